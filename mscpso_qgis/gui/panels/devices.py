"""Priced options for sources, tanks, pumps and valves."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...core.i18n import tr
from ...core.outputs.labels import TYPE_LABELS
from ...core.problem.decisions import DECISIONS
from ..selection import Selection
from ..tables.editor import TableEditor
from ..widgets.basics import Text, button, column, narrow_combo, row


class DeviceOptions(QWidget):
    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self._devices: list[tuple[str, str]] = []  # each one's type and id
        self.chooser, self.table = narrow_combo(), TableEditor("DEVICE_OPTIONS")
        self.add_button = button(tr("Add an option"), self._add, "symbologyAdd")
        hint = Text(
            tr(
                "Choose a device, or select it on the map, and give it a row for each option. "
                "The search takes exactly one of them."
            )
        )
        column(self, hint, row(self.chooser, self.add_button), self.table, margin=6)
        selection.changed.connect(self._list_devices)
        self.table.changed.connect(self._unfold_columns)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._list_devices()

    def _list_devices(self) -> None:
        if not self.isVisible():
            return
        found, before = self._selection.devices(), self.chooser.currentText()
        self._devices = list(found)
        self.chooser.clear()
        self.chooser.addItems([f"{tr(TYPE_LABELS[kind])} {label}" for kind, label in found])
        selected = [place for place, device in enumerate(found) if found[device]]
        self.chooser.setCurrentIndex(selected[-1] if selected else max(self.chooser.findText(before), 0))
        self.add_button.setEnabled(bool(found))
        self._unfold_columns()

    def _unfold_columns(self) -> None:
        """Those of the kinds of device that have rows."""
        listed = self.table.sheet.values_of("id")
        kinds = {kind for kind, label in self._devices if label in listed}
        self.table.unfold([name for one in DECISIONS if one.type in kinds for name in one.columns])

    def _add(self) -> None:
        """A device's first row keeps it as it is, so that an option is bought only where it pays."""
        self.table.finish_typing()
        sheet, (_, label) = self.table.sheet, self._devices[self.chooser.currentIndex()]
        rows: list[dict[str, Any]] = [{"id": label}]
        if label not in sheet.values_of("id"):
            rows.insert(0, {"id": label, "cost": 0})
        self.table.model.write(
            {
                (down, sheet.place_of(name)): cell
                for down, cells in enumerate(rows, len(sheet.rows))
                for name, cell in cells.items()
            }
        )
        cost = self.table.model.index(len(self.table.sheet.rows) - 1, sheet.place_of("cost"))
        self.table.view.setFocus()
        self.table.view.setCurrentIndex(cost)
