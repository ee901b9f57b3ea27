"""What the input pages have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.gui import QgsScrollArea
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFrame, QLayout, QWidget

from ..widgets.basics import column
from ..widgets.editors import Editor
from ..widgets.form import form

if TYPE_CHECKING:
    from ..tables.editor import TableEditor


class Panel(QWidget):
    def __init__(self, title: str, icon: QIcon) -> None:
        super().__init__()
        self.title, self.icon = title, icon
        self.editors: dict[str, Editor] = {}
        self.tables: dict[str, TableEditor] = {}

    def form(self, *names: str) -> QLayout:
        return form(names, self.editors)


def scrolling(*items: QWidget | QLayout) -> QgsScrollArea:
    content = QWidget()
    column(content, *items, margin=0).addStretch()
    area = QgsScrollArea()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidgetResizable(True)
    area.setWidget(content)
    return area
