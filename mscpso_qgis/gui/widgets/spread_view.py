"""The table view under the editable and the read-only tables."""

from __future__ import annotations

from itertools import filterfalse
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, Qt
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableView

_WIDEST_COLUMN, _NARROWEST_PROSE = 30, 9  # in line heights


class SpreadView(QTableView):
    """Each column gets the width that it needs, and an equal share of what is left."""

    def show_model(self, model: QAbstractTableModel) -> None:
        self.setModel(model)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(100)
        for signal in (model.modelReset, model.headerDataChanged):
            signal.connect(self.spread)

    def ends_in_prose(self) -> bool:
        """Whether the last column wraps, and so takes just what the others leave."""
        return False

    def spread(self) -> None:
        model, metrics, room = self.model(), self.fontMetrics(), self.viewport().width()
        needs = {}
        for place in filterfalse(self.isColumnHidden, range(model.columnCount())):
            title = str(model.headerData(place, Qt.Orientation.Horizontal) or "")
            need = max(*map(metrics.horizontalAdvance, title.split("\n")), self.sizeHintForColumn(place)) + 10
            needs[place] = min(need, _WIDEST_COLUMN * metrics.height(), room)
        if needs and self.ends_in_prose():
            last, _ = needs.popitem()
            needs[last] = max(room - sum(needs.values()), _NARROWEST_PROSE * metrics.height())
        elif self.wordWrap() and sum(needs.values()) > room:
            needs = dict.fromkeys(needs, room // len(needs))
        for place, need in needs.items():
            self.setColumnWidth(place, need + max(room - sum(needs.values()), 0) // len(needs))

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self.spread()
