"""Gives the features selected on the map a value in a table, so that no layer has to be edited."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QGroupBox, QLabel

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.problem.network import JUNCTION, PIPE
from ..core.problem.tables import ACTIONS, FIXED, Cell
from .layer_watch import LayerWatch
from .numbers import parse_number
from .results.run import Run
from .runs import DEVICE
from .scenarios.collection import Scenarios
from .scenarios.locking import with_locks
from .scenarios.sizes import pipes_named, sizes_of
from .tables.cells import Sheet
from .tables.editor import TableEditor
from .widgets.basics import button, narrow_combo, row
from .widgets.form import choice_label

if TYPE_CHECKING:
    from .panels.network import NetworkPanel


class Selection(QObject):
    """Result layers cover the network's own, so a selection in those is repeated in the shown run's."""

    cautioned = pyqtSignal(str)
    changed = pyqtSignal()  # or the network was read again

    def __init__(self, network: NetworkPanel, scenarios: Scenarios, series: Callable[[], list[str]]) -> None:
        super().__init__()
        self._network, self._scenarios, self.series = network, scenarios, series
        self._watches: list[LayerWatch] = []
        self._repeated_in: Run | None = None
        self._repeating = False
        network.read.connect(self._watch_layers)
        scenarios.changed.connect(self._follow_run)
        scenarios.selected.connect(self._give_way)
        for signal in (network.read, scenarios.selected):
            signal.connect(self.changed)

    def _watch_layers(self) -> None:
        self._watches = [LayerWatch(layer) for layer in self._network.layers().values()]
        for watch in self._watches:
            watch.selected.connect(self._repeat)
            watch.selected.connect(self.changed)

    def _follow_run(self) -> None:
        if self._scenarios.current is not self._repeated_in:
            self._repeated_in = self._scenarios.current
            if any(map(self._in_own_layers, (PIPE, JUNCTION))):
                self._repeat()

    def _repeat(self) -> None:
        run = self._scenarios.current
        if run is not None and not self._repeating:
            self._repeating = True
            for kind, layer in run.layers.present().items():
                if layer not in self._network.layers().values():
                    run.layers.select(kind, self._in_own_layers(kind))
            self._repeating = False

    def _give_way(self, kind: str) -> None:
        """To a selection in a result layer, under which the earlier one would count unseen."""
        run, loaded = self._scenarios.current, self._network.loaded
        if run is not None and loaded is not None and loaded.reading is not None and not self._repeating:
            self._repeating = True
            roles = {one.role for one in (loaded.reading.nodes if kind == JUNCTION else loaded.reading.links)}
            for role, layer in self._network.layers().items():
                if role in roles and layer is not run.layer(kind):
                    layer.removeSelection()
            self._repeating = False

    def _in_own_layers(self, kind: str) -> set[str]:
        loaded, layers = self._network.loaded, self._network.layers()
        if loaded is None or loaded.model is None or loaded.reading is None:
            return set()
        network, reading = loaded.model.network, loaded.reading
        selected = {role: set(layers[role].selectedFeatureIds()) for role in reading.layers if role in layers}
        labels, origins = (
            (network.node_labels, reading.nodes) if kind == JUNCTION else (network.link_labels, reading.links)
        )
        return {
            label
            for label, origin in zip(labels, origins, strict=True)
            if origin.feature_id in selected.get(origin.role or "", ())
        }

    def devices(self) -> dict[tuple[str, str], bool]:
        """The type and id of each source, tank, pump and valve, and whether it is selected."""
        loaded, run = self._network.loaded, self._scenarios.current
        found: dict[tuple[str, str], bool] = {}
        if loaded is not None and loaded.model is not None:
            network = loaded.model.network
            for kind, types, labels in (
                (JUNCTION, network.node_types, network.node_labels),
                (DEVICE, network.link_types, network.link_labels),
            ):
                chosen = {*self._in_own_layers(kind), *(run.layers.selection(kind) if run else ())}
                pairs = (pair for pair in zip(types, labels, strict=True) if pair[0] not in (JUNCTION, PIPE))
                found |= {pair: pair[1] in chosen for pair in pairs}
        return found

    def fixed_or_locked(self, sheet: Sheet) -> Sheet:
        """In a design's layer, Fixed means the size shown. The old size, unpriced, is a false saving."""
        ids, run = self.ids(PIPE), self._scenarios.current
        if run is None or run.opened is None or not run.result.is_design:
            return sheet.with_value(ids, "action", FIXED)
        own, sizes = self._in_own_layers(PIPE), sizes_of(run.result)
        bought = [pipe for pipe in pipes_named(run.result, ids) if sizes[pipe.id] is not None]
        locked = [pipe for pipe in bought if pipe.id not in own]
        if locked:
            message = tr(
                "Pipes locked at their size in {run}, and still priced: {count}. "
                "To keep a pipe as it exists, select it in your own layer or a Check's.",
                run=run.name,
                count=len(locked),
            )
            self.cautioned.emit(message)
        elif bought:
            message = tr(
                "Fixed keeps a pipe as it exists, and leaves it out of the cost. "
                "To keep its size in {run}, lock it under Results ▸ Pipes.",
                run=run.name,
            )
            self.cautioned.emit(message)
        kept = sorted(set(ids) - {pipe.id for pipe in locked}, key=ids.index)
        return with_locks(sheet.with_value(kept, "action", FIXED), run.result, locked)

    def ids(self, kind: str) -> list[str]:
        """Of the pipes or junctions selected in the network's layers or in the shown run's."""
        loaded, run = self._network.loaded, self._scenarios.current
        if loaded is None or loaded.model is None:
            raise InputError(tr("The network has not been read yet. See the Network page."))
        network = loaded.model.network
        labels, kinds, origins = (
            (network.node_labels, network.node_types, loaded.reading and loaded.reading.nodes)
            if kind == JUNCTION
            else (network.link_labels, network.link_types, loaded.reading and loaded.reading.links)
        )
        chosen = {*self._in_own_layers(kind), *(run.layers.selection(kind) if run else ())}
        if run is not None and run.opened is not None and kind == PIPE:
            chosen |= {run.result.links[pipe.link].id for pipe in pipes_named(run.result, chosen)}
        pairs = zip(labels, origins or (), strict=False)
        made_up = {label for label, origin in pairs if origin.element and origin.element.label_made_up}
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
        self.column, self.value = narrow_combo(10), narrow_combo()
        self.set_button = button(tr("Set"), self._assign, "mIconSelected")
        layout = row(self.column, QLabel("="), self.value, self.set_button)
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
            if text and not sheet.columns[sheet.place_of(name)].takes_text:
                cell = parse_number(text)
                if cell is None:
                    raise InputError(
                        tr(
                            "{name} must be a number with no thousands separator, not “{value}”.",
                            name=self.column.currentText(),
                            value=text,
                        )
                    )
            if (name, cell) == ("action", FIXED):
                sheet = self._selection.fixed_or_locked(sheet)
            else:
                sheet = sheet.with_value(self._selection.ids(self._kind), name, cell)
            self._table.model.replace(sheet)
        except InputError as error:
            self._table.failed.emit(error)
