"""A sheet as a Qt model, with a spare row at the end and undo."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QObject, Qt, pyqtSignal

from ...core.problem.tables import Cell
from ...core.units import Units
from ..numbers import editable_number, parse_number
from ..widgets.basics import as_html
from .cells import Sheet

Role = Qt.ItemDataRole
_UNDO_STEPS = 50


class SheetModel(QAbstractTableModel):
    edited = pyqtSignal()

    def __init__(self, parameter: str, parent: QObject) -> None:
        super().__init__(parent)
        self.sheet = Sheet.empty(parameter)
        self.units: Units | None = None
        self._past: list[Sheet] = []

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    def replace(self, sheet: Sheet, *, undoable: bool = True) -> None:
        self._remember()
        if not undoable:
            self._past.clear()
        self._reset(sheet)

    def undo(self) -> None:
        if self._past:
            self._reset(self._past.pop())

    def write(self, texts: Mapping[tuple[int, int], Cell]) -> None:
        """Set cells by row and column, keeping the view's cursor where it is."""
        sheet = self.sheet.with_cells(texts)
        if sheet == self.sheet:
            return
        self._remember()
        before, after = self.rowCount(), len(sheet.rows) + 1
        if after > before:
            self.beginInsertRows(self.index(-1, -1), before, after - 1)
        self.sheet = sheet
        if after > before:
            self.endInsertRows()
        self.dataChanged.emit(self.index(0, 0), self.index(after - 1, self.columnCount() - 1))
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, after - 1)
        self.edited.emit()

    def set_units(self, units: Units | None) -> None:
        self.units = units
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.columnCount() - 1)

    def _remember(self) -> None:
        self._past = [*self._past[-_UNDO_STEPS:], self.sheet]

    def _reset(self, sheet: Sheet) -> None:
        self.beginResetModel()
        self.sheet = sheet
        self.endResetModel()
        self.edited.emit()

    def rowCount(self, _parent: Any = None) -> int:
        return len(self.sheet.rows) + 1

    def columnCount(self, _parent: Any = None) -> int:
        return len(self.sheet.columns)

    def flags(self, _index: Any) -> Any:
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Any, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            # As a spreadsheet would count them, which is how messages name a row.
            number = str(section + len(self.sheet.head) + 1) if section < len(self.sheet.rows) else "+"
            return number if role == Role.DisplayRole else None
        if section >= len(self.sheet.columns):
            return None
        column = self.sheet.columns[section]
        if role == Role.DisplayRole:
            return column.title(self.units)
        return as_html(column.help) if role == Role.ToolTipRole else None

    def data(self, index: Any, role: int = Role.DisplayRole) -> Any:
        if role == Role.TextAlignmentRole and self.sheet.columns[index.column()].is_number:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role not in (Role.DisplayRole, Role.EditRole) or index.row() >= len(self.sheet.rows):
            return None
        cell = self.sheet.rows[index.row()][index.column()]
        if isinstance(cell, int | float):
            return editable_number(cell) if self.sheet.columns[index.column()].is_number else f"{cell:.15g}"
        return cell or ""

    def setData(self, index: Any, value: Any, role: int = Role.EditRole) -> bool:
        text = str(value).strip()
        if text != (self.data(index) or "").strip():
            number = parse_number(text) if self.sheet.columns[index.column()].is_number else None
            self.write({(index.row(), index.column()): (text or None) if number is None else number})
        return True
