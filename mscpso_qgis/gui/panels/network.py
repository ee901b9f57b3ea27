"""Where the network comes from, and what was read from it."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProject, QgsRectangle
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFormLayout, QRadioButton, QStackedWidget, QWidget

from ...core.errors import DependencyError, InputError, MscPsoError
from ...core.i18n import tr
from ...dependencies import require_engine
from ...layers.reading.layer_roles import guess_fields, guess_layers
from ...layers.reading.parameters import LAYER_PARAMETERS, NODES, PIPES, ROLES
from ...layers.reading.problems import ERROR
from ...layers.reading.snapshot import take_snapshot
from ..jobs import Job
from ..layer_watch import LayerWatch
from ..map_view import MapView, Place
from ..runs import Loaded, Source, load
from ..widgets.basics import Text, column, folded, icon, reveal, row
from ..widgets.editors import FieldEditor, InpEditor
from ..widgets.form import parameters_named, with_labels
from ..widgets.rows_view import Row, RowsView
from .base import Panel, scrolling

_MAIN = ("PIPES", "NODES", "RESERVOIRS", "FLOW_UNITS")
_SCHEME = ("DEM", "TOTAL_DEMAND")
_MORE = ("TANKS", "PUMPS", "VALVES", "TEMPLATE_INP")
_FIELDS = tuple(name for name, parameter in LAYER_PARAMETERS.items() if parameter.kind == "field")
_OPTIONS = tuple(name for name in LAYER_PARAMETERS if name not in (*_MAIN, *_SCHEME, *_MORE, *_FIELDS))
_QUIET_MS = 400  # after the last edit, before the network is read again


class NetworkPanel(Panel):
    source_changed = pyqtSignal()
    read = pyqtSignal()  # `loaded` is new

    def __init__(self, map_view: MapView) -> None:
        super().__init__(tr("Network"), icon("mIconLineLayer"))
        self.loaded: Loaded | None = None
        self.job = Job(self, quiet=True)
        self._watches: dict[str, LayerWatch] = {}
        self._stale = True
        self._guessing = False
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(_QUIET_MS)
        self.from_layers = QRadioButton(tr("Layers in this project"))
        self.from_inp = QRadioButton(tr("EPANET INP file"))
        self.from_layers.setChecked(True)
        self._map = map_view
        self._pages = QStackedWidget()
        main = self.form(*_MAIN)
        self._scheme = folded(tr("New scheme: terrain and total demand"), self.form(*_SCHEME))
        self._pages.addWidget(
            scrolling(
                main,
                self._scheme,
                folded(tr("Tanks, pumps, valves and template"), self.form(*_MORE)),
                folded(tr("Headloss formula, units and snapping"), self.form(*_OPTIONS)),
                folded(tr("Fields"), self.form(*_FIELDS)),
            )
        )
        self._pages.addWidget(scrolling(self._inp_form()))
        self.summary = Text()
        self.problems = RowsView(ends_in_prose=True)
        self.problems.setFixedHeight(7 * self.fontMetrics().height())
        self.problems.hide()
        choice = row(self.from_layers, self.from_inp, None)
        column(self, choice, self._pages, self.summary, self.problems, margin=0).setStretch(1, 1)

        self.problems.chosen.connect(self._go_to)
        self.from_inp.toggled.connect(lambda checked: self._pages.setCurrentIndex(int(checked)))
        self.from_inp.toggled.connect(self.source_changed)
        self.crs.crsChanged.connect(self.source_changed)
        self.source_changed.connect(self.invalidate)
        for name, editor in self.editors.items():
            editor.changed.connect(self._follow_layers if name in (*ROLES, "DEM") else self.invalidate)
        for role in ROLES:
            self.editors[role].field.activated.connect(self.stop_guessing)
        self._timer.timeout.connect(self._read)
        self.job.succeeded.connect(self.show_loaded)
        self.job.failed.connect(self._show_failure)

    def _inp_form(self) -> QFormLayout:
        self.editors["INP"] = InpEditor()
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs.setNotSetText(tr("Not known"))
        self.crs.setCrs(QgsCoordinateReferenceSystem())
        layout = QFormLayout()
        layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        layout.addRow(tr("INP file"), self.editors["INP"])
        layout.addRow(tr("CRS of its coordinates"), self.crs)
        layout.addRow(Text(tr("Check draws the network on the map as it is. The file is never changed.")))
        return layout

    def layers(self) -> dict[str, Any]:
        """The layers in use, by parameter name."""
        chosen = {name: self.editors[name].value() for name in (*ROLES, "DEM")}
        return {
            name: layer
            for name, layer in chosen.items()
            if layer is not None and self.from_layers.isChecked()
        }

    def source(self) -> Source:
        if self.from_inp.isChecked():
            if self.editors["INP"].value() is None:
                raise InputError(tr("Choose an INP file."))
            return Source(inp=Path(self.editors["INP"].value()), crs=self.crs.crs())
        if PIPES not in self.layers():
            raise InputError(tr("Choose the layer of pipes, or click Load example to try the plugin."))
        values = {name: self.editors[name].value() for name in LAYER_PARAMETERS}
        snapshot = take_snapshot(values, QgsProject.instance())
        # In lists, the features stay as they were whatever happens to the layers, and no file is held open.
        copies = {
            role: replace(layer, store=list(layer.features())) for role, layer in snapshot.layers.items()
        }
        return Source(snapshot=replace(snapshot, layers=copies))

    def pick_layers(self) -> None:
        """Guess the layers, and fill the gaps as more are added, until the user chooses."""
        chosen = {role: self.editors[role].value() for role in ROLES}
        self._guessing = self._guessing or all(layer is None for layer in chosen.values())
        if self._guessing and self.from_layers.isChecked():
            for role, layer in guess_layers(QgsProject.instance()).items():
                if chosen[role] is None and layer not in chosen.values():
                    self.editors[role].set_value(layer)

    def stop_guessing(self) -> None:
        self._guessing = False

    def _follow_layers(self) -> None:
        layers = {name: self.editors[name].value() for name in (*ROLES, "DEM")}
        self._watches = {name: LayerWatch(layer) for name, layer in layers.items() if layer is not None}
        for watch in self._watches.values():
            watch.changed.connect(self.invalidate)
        self._list_fields(keep_missing=False)
        self.invalidate()

    def _list_fields(self, *, keep_missing: bool) -> None:
        """A chosen field that left its layer is kept, so that reading says so instead of using another."""
        layers = {role: layer for role in ROLES if (layer := self.editors[role].value()) is not None}
        recognised: dict[str, str] = {}
        for role, layer in layers.items():
            recognised = guess_fields(role, layer) | recognised
        for name in _FIELDS:
            editor, parent = self.editors[name], LAYER_PARAMETERS[name].parent
            holders = [layer for role, layer in layers.items() if parent in (role, "")]
            if isinstance(editor, FieldEditor):
                fields = dict.fromkeys(field for layer in holders for field in layer.fields().names())
                editor.set_fields(list(fields), recognised.get(name), keep_missing)

    def invalidate(self) -> None:
        self.loaded, self._stale = None, True
        self.job.abandon()
        self._timer.start()

    def refresh(self) -> None:
        """Catch up with changes made while the dialog was closed."""
        if self._stale:
            self._timer.start()

    def shut_down(self) -> None:
        self._timer.stop()
        self._watches = {}
        self.job.abandon()

    def _read(self) -> None:
        if not self.window().isVisible():
            return
        self._stale = False
        self._list_fields(keep_missing=True)
        self.problems.hide()
        try:
            source = self.source()
            self.summary.say(tr("Reading the network…"), "muted")
            self.summary.repaint()
            require_engine()
        except DependencyError:
            self.summary.say(tr("The network is read once the missing packages are installed."), "muted")
        except InputError as error:
            self.summary.say(with_labels(str(error)), "muted")
        else:
            self.job.start(tr("Reading the network…"), partial(load, source))

    def show_loaded(self, loaded: Loaded) -> None:
        self.loaded = loaded
        reading = loaded.reading
        warnings = reading.warnings if reading else loaded.require_model().warnings
        rows = []
        if reading is not None:
            pipes = self.layers().get(PIPES)
            extent = pipes.extent() if pipes is not None else QgsRectangle()
            signs = {True: icon("mIconCritical"), False: icon("mIconWarning")}
            for one in reading.problems:
                point = None if one.point is None else QgsGeometry.fromPointXY(one.point)
                place = None if point is None else Place(point, reading.crs, extent)
                rows.append(self._row(one.message, signs[one.severity == ERROR], place))
            if loaded.model is None and NODES not in self.layers():
                self._scheme.setCollapsed(False)
        clickable = any(isinstance(one.target, Place) for one in rows)
        # A warning about a feature is among the problems already.
        listed = {one.message for one in reading.problems} if reading else set()
        rows += [self._row(warning, icon("mIconInfo")) for warning in warnings if warning not in listed]
        self.problems.show_rows([""], rows)
        self.problems.setVisible(bool(rows))
        lines = [loaded.summary()]
        if loaded.model is None:
            lines.append(tr("The errors below must be mended before a run."))
        if clickable:
            lines.append(tr("Click a problem to see it on the map."))
        self.summary.say(" ".join(filter(None, lines)), "good" if loaded.model else "bad")
        self.read.emit()

    def _row(self, message: str, sign: QIcon, place: Place | None = None) -> Row:
        """A click leads to the place, or else to the setting that the message names."""
        named = (self.editors[name] for name in parameters_named(message) if name in self.editors)
        return Row([with_labels(message)], place or next(named, None), sign)

    def _go_to(self, target: Place | QWidget) -> None:
        if isinstance(target, Place):
            self._map.zoom_to(target)
        else:
            reveal(target)

    def _show_failure(self, error: MscPsoError) -> None:
        self.summary.say(str(error), "bad")
