"""What reading the network found: its problems by kind, the settings that settle them, and its summary."""

from __future__ import annotations

import html
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsGeometry, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from ...core.i18n import tr, translatable
from ...layers.reading.problems import ERROR, PROBLEM_LABELS, WARNING, Problem, by_kind
from ...layers.results.table import FeatureTable
from ..map_view import MapView, Place
from ..runs import Loaded
from ..widgets.basics import Text, button, column, folded, icon, reveal, row
from ..widgets.editors import Editor
from ..widgets.form import parameters_named, with_labels
from ..widgets.rows_view import Row, RowsView

if TYPE_CHECKING:
    from ...layers.reading.outcome import Reading

_ROWS_OF_A_KIND = 20  # the map has them all


class FindingsView(QWidget):
    def __init__(self, map_view: MapView, editors: Mapping[str, Editor]) -> None:
        super().__init__()
        self._map, self._editors = map_view, editors
        self._reading: Reading | None = None
        self.rows = RowsView(ends_in_prose=True)
        self.rows.setFixedHeight(7 * self.fontMetrics().height())
        self.rows.chosen.connect(self._go_to)
        self.settle_button = button("", self._settle)
        self.problems_button = button(tr("Map the problems"), self._map_problems)
        self.consumers_button = button(tr("Map the consumers"), self._map_consumers)
        self.consumers_button.setToolTip(tr("Who draws from where"))
        self._buttons = (self.settle_button, self.problems_button, self.consumers_button)
        column(self, self.rows, row(*self._buttons, None), margin=0)
        self.clear()

    def clear(self) -> None:
        self._reading = None
        for widget in (self.rows, *self._buttons):
            widget.hide()

    def show_loaded(self, loaded: Loaded, pipes: QgsVectorLayer | None) -> bool:
        """True if some row has a place on the map."""
        self.clear()
        reading = self._reading = loaded.reading
        rows, warnings = [], reading.notes if reading else loaded.require_model().warnings
        problems = _problems(reading) if reading else []
        notes = [self._row(warning, icon("mIconInfo")) for warning in warnings]
        if reading is not None:
            extent = pipes.extent() if pipes is not None else QgsRectangle()
            errors = [one for one in problems if one.severity == ERROR]
            rows = self._grouped(reading, errors, extent)
            notes += self._grouped(reading, [one for one in problems if one.severity != ERROR], extent)
            self._offer(reading)
        self.rows.show_rows([""], [*rows, *notes])
        self.rows.setVisible(bool(self.rows.rows))
        is_placed = any(isinstance(one.target, Place) for one in self.rows.rows)
        self.problems_button.setVisible(is_placed)
        return is_placed

    def _grouped(self, reading: Reading, problems: list[Problem], extent: QgsRectangle) -> list[Row]:
        rows = []
        for kind, group in by_kind(problems).items():
            stops = group[0].severity == ERROR
            sign = icon("mIconCritical" if stops else "mIconWarning")
            if len(group) > 1:
                remedy = reading.remedy(kind) if stops else ""
                rows.append(self._row(f"{tr(PROBLEM_LABELS[kind])} ({len(group)}). {remedy}".rstrip(), sign))
            for one in group[:_ROWS_OF_A_KIND]:
                point = None if one.point is None else QgsGeometry.fromPointXY(one.point)
                place = None if point is None else Place(point, reading.crs, extent)
                rows.append(self._row(one.message, sign if len(group) == 1 else QIcon(), place))
        return rows

    def _row(self, message: str, sign: QIcon, place: Place | None = None) -> Row:
        """A click leads to the place, or else to the setting that the message names."""
        named = (self._editors[name] for name in parameters_named(message) if name in self._editors)
        return Row([with_labels(message)], place or next(named, None), sign)

    def _offer(self, reading: Reading) -> None:
        """One setting at a time, the one that keeps most of the network first."""
        self.consumers_button.setVisible(reading.demand.allocation is not None and not reading.settings)
        for name, value in list(reading.settings.items())[:1]:
            labels = {
                "SNAP_TOLERANCE": translatable("Close gaps up to {value:g} m"),
                "JOIN_CROSSINGS": translatable("Join pipes that cross"),
                "ISLANDS": translatable("Leave out the islands"),
            }
            self.settle_button.setText(tr(labels[name], value=value))
            self.settle_button.show()

    def _settle(self) -> None:
        for name, value in list(self._reading.settings.items())[:1] if self._reading else ():
            self._editors[name].set_value(value)

    def _map_problems(self) -> None:
        from ...layers.results.features import problem_table
        from ...layers.results.styles import style_problems

        if self._reading is not None:
            table = problem_table(replace(self._reading, problems=tuple(_problems(self._reading))))
            _show(table, tr("Problems"), "problems", style_problems)

    def _map_consumers(self) -> None:
        from ...layers.results.allocation import allocation_table, style_allocation

        if self._reading is not None and (table := allocation_table(self._reading)) is not None:
            _show(table, tr("Who draws from where"), "allocation", style_allocation)

    def _go_to(self, target: Place | QWidget) -> None:
        if isinstance(target, Place):
            self._map.zoom_to(target)
        else:
            reveal(target)


def _problems(reading: Reading) -> list[Problem]:
    """A blank diameter is worth a look among filled ones, and is the rule in a new scheme."""
    is_new_scheme = len(reading.unsized) * 2 > reading.pipe_count
    return [
        *reading.problems,
        *(() if is_new_scheme else (replace(one, severity=WARNING) for one in reading.unsized)),
    ]


def _show(table: FeatureTable, title: str, key: str, style: Callable[[Any], None]) -> None:
    """In place of the one that was shown before."""
    project = QgsProject.instance()
    project.removeMapLayers(
        [
            i
            for i, one in project.mapLayers().items()
            if one.customProperty("mscpso/shown") == key and one.providerType() == "memory"
        ]
    )
    layer = table.to_layer(title)
    layer.setCustomProperty("mscpso/shown", key)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    style(layer)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)


class UnderstoodView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.text = Text()
        self.text.setTextFormat(Qt.TextFormat.RichText)
        self.box = folded(tr("What was understood"), self.text)
        self.box.setCollapsed(False)
        column(self, self.box, margin=0)
        self.hide()

    def show_reading(self, reading: Reading | None) -> None:
        lines = (
            (f"<b>{html.escape(name)}:</b> {html.escape(text)}" for name, text in reading.understood)
            if reading
            else ()
        )
        self.text.setText("<br>".join(lines))
        self.setVisible(reading is not None)
