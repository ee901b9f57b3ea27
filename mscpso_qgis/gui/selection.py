"""Gives the features selected on the map a value in a table, so that no layer has to be edited."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGroupBox, QLabel

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.problem.network import PIPE
from ..core.problem.tables import ACTIONS, Cell
from .numbers import parse_number
from .tables.editor import TableEditor
from .widgets.basics import button, row
from .widgets.form import choice_label

if TYPE_CHECKING:
    from .panels.network import NetworkPanel


class Selection(QObject):
    cautioned = pyqtSignal(str)

    def __init__(
        self,
        network: NetworkPanel,
        result_layers: Callable[[str], Iterable[QgsVectorLayer]],
        series: Callable[[], list[str]],
    ) -> None:
        super().__init__()
        self._network, self._result_layers, self.series = network, result_layers, series

    def ids(self, kind: str) -> list[str]:
        """Of the pipes or junctions selected in the network's layers or in the shown run's."""
        loaded = self._network.loaded
        if loaded is None or loaded.model is None:
            raise InputError(tr("The network has not been read yet. See the Network page."))
        network = loaded.model.network
        labels, kinds = (
            (network.link_labels, network.link_types)
            if kind == PIPE
            else (network.node_labels, network.node_types)
        )
        chosen, made_up = set(), set()
        if loaded.reading is not None:
            layers = self._network.layers()
            selected = {role: set(layers[role].selectedFeatureIds()) for role in loaded.reading.layers}
            origins = loaded.reading.links if kind == PIPE else loaded.reading.nodes
            for label, origin in zip(labels, origins, strict=True):
                if origin.feature_id in selected.get(origin.role or "", ()):
                    chosen.add(label)
                if origin.element is not None and origin.element.label_made_up:
                    made_up.add(label)
        for layer in self._result_layers(kind):
            if layer.fields().indexOf("id") >= 0:
                features = layer.getFeatures(QgsFeatureRequest(layer.selectedFeatureIds()))
                chosen.update(str(feature["id"]) for feature in features)
        ids = [label for label, one in zip(labels, kinds, strict=True) if one == kind and label in chosen]
        if not ids:
            none = (
                tr("No pipe is selected on the map.")
                if kind == PIPE
                else tr("No junction is selected on the map.")
            )
            hint = tr("Click Check to draw the network, then select in those layers.")
            raise InputError(none if loaded.reading else f"{none} {hint}")
        if made_up.intersection(ids):
            self.cautioned.emit(
                tr(
                    "Some of these features have no id, so they are listed by made-up ones. "
                    "Select them again if you add or delete features."
                )
            )
        return ids


class SelectionBar(QGroupBox):
    def __init__(self, selection: Selection, kind: str, table: TableEditor) -> None:
        super().__init__(
            tr("Pipes selected on the map") if kind == PIPE else tr("Junctions selected on the map")
        )
        self._selection, self._kind, self._table = selection, kind, table
        self.column, self.value = QComboBox(), QComboBox()
        self.value.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.value.setMinimumContentsLength(8)
        self.column.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.set_button = button(tr("Set"), self._assign, "mIconSelected")
        layout = row(self.column, QLabel("="), self.value, self.set_button)
        layout.setStretch(2, 1)
        self.setLayout(layout)
        self.column.currentIndexChanged.connect(self._offer_values)
        table.model.modelReset.connect(self._offer_columns)
        table.model.headerDataChanged.connect(self._offer_columns)
        self._offer_columns()

    def showEvent(self, event: Any) -> None:
        if self.column.currentData() == "series":
            self._offer_values()
        super().showEvent(event)

    def _offer_columns(self) -> None:
        """With the table's own titles, whose units may not be those of the limits."""
        columns = [one for one in self._table.sheet.columns if one.name not in (None, "id")]
        chosen = self.column.currentData()
        self.column.blockSignals(True)
        self.column.clear()
        for one in columns:
            self.column.addItem(one.title(self._table.model.units).replace("\n", " "), one.name)
        self.column.setCurrentIndex(max(self.column.findData(chosen), 0))
        self.column.blockSignals(False)
        if self.column.currentData() != chosen:
            self._offer_values()

    def _offer_values(self) -> None:
        name = self.column.currentData()
        self.value.clear()
        self.value.setEditable(name != "action")
        for action in ACTIONS if name == "action" else ():
            self.value.addItem(choice_label("DEFAULT_ACTION", action), action)
        if name == "series":
            self.value.addItems(self._selection.series())

    def _assign(self) -> None:
        sheet, name = self._table.sheet, self.column.currentData()
        text = self.value.currentData() if name == "action" else self.value.currentText().strip()
        try:
            cell: Cell = text or None
            if text and sheet.columns[sheet.place_of(name)].is_number:
                cell = parse_number(text)
                if cell is None:
                    raise InputError(
                        tr(
                            "{name} must be a number with no thousands separator, not “{value}”.",
                            name=self.column.currentText(),
                            value=text,
                        )
                    )
            self._table.model.replace(sheet.with_value(self._selection.ids(self._kind), name, cell))
        except InputError as error:
            self._table.failed.emit(error)
