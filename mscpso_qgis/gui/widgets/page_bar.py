"""The row of buttons that turns the pages. It lies across the top, since a dock is narrow."""

from __future__ import annotations

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QButtonGroup, QSizePolicy, QStackedWidget, QToolButton, QWidget

from .basics import row

_LOOK = (
    "QToolButton { padding: 1px 0; background: transparent; border: none; border-radius: 4px }"
    " QToolButton:hover, QToolButton:focus { background: rgba(128, 128, 128, 40) }"
    " QToolButton:checked { background: rgba(43, 140, 214, 70) }"
)


class PageBar(QWidget):
    def __init__(self, pages: QStackedWidget) -> None:
        super().__init__()
        self._pages, self._buttons = pages, QButtonGroup(self)
        self.setStyleSheet(_LOOK)
        self.setLayout(row())
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.layout().setSpacing(0)
        pages.currentChanged.connect(self._follow)

    def add_page(self, page: QWidget, title: str, icon: QIcon) -> None:
        made, metrics = QToolButton(), self.fontMetrics()
        made.setText(title)
        made.setIcon(icon)
        made.setIconSize(QSize(metrics.height() + 2, metrics.height() + 2))
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        made.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        made.setMinimumWidth(metrics.horizontalAdvance(title) + 6)
        made.setCheckable(True)
        made.clicked.connect(lambda: self._pages.setCurrentWidget(page))
        self._buttons.addButton(made, self._pages.count())
        self.layout().addWidget(made, made.minimumWidth() + 20)
        self._pages.addWidget(page)

    def _follow(self, place: int) -> None:
        if place >= 0:
            self._buttons.button(place).setChecked(True)
