"""What the input pages have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.gui import QgsScrollArea
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFrame, QLayout, QWidget

from ...core.parameters import PARAMETERS
from ..widgets.basics import column, folded
from ..widgets.editors import Editor
from ..widgets.form import add_row, form

if TYPE_CHECKING:
    from ..tables.editor import TableEditor


class Panel(QWidget):
    def __init__(self, title: str, icon: QIcon) -> None:
        super().__init__()
        self.title, self.icon = title, icon
        self.editors: dict[str, Editor] = {}
        self.tables: dict[str, TableEditor] = {}
        self.folds: dict[str, Fold] = {}  # by the topic of the parameters that they take

    def form(self, *names: str) -> QLayout:
        return form(names, self.editors)

    def fold(self, topic: str, title: str) -> QWidget:
        """The place for every parameter of this topic that no page lays out by name."""
        self.folds[topic] = Fold(title, self.editors)
        return self.folds[topic].box


class Fold:
    """Its title counts the values that are set, so that a limit never acts unseen."""

    def __init__(self, title: str, editors: dict[str, Editor]) -> None:
        self._title, self._editors = title, editors
        self._names: list[str] = []
        self._form = form((), editors)
        self.box = folded(title, self._form)
        self.box.hide()

    def add(self, name: str) -> None:
        add_row(self._form, name, self._editors)
        self._names.append(name)
        self._editors[name].changed.connect(self._count)
        self.box.show()

    def _count(self) -> None:
        count = sum(self._editors[one].state() not in (None, PARAMETERS[one].default) for one in self._names)
        self.box.setTitle(f"{self._title} ({count})" if count else self._title)


def scrolling(*items: QWidget | QLayout, margin: int = 0, grows: QWidget | None = None) -> QgsScrollArea:
    """`grows` is the item that takes the spare height."""
    content = QWidget()
    layout = column(content, *items, margin=margin)
    if grows is None:
        layout.addStretch()
    else:
        layout.setStretchFactor(grows, 1)
    area = QgsScrollArea()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidgetResizable(True)
    area.setWidget(content)
    return area
