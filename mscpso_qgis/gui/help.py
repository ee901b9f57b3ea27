"""The manual that ships with the plugin, read offline."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QColor, QDesktopServices, QImage, QTextCursor, QTextDocument, QTextTable
from qgis.PyQt.QtWidgets import QDialog, QListWidget, QListWidgetItem, QTextBrowser, QWidget

from ..core.i18n import tr
from ..resources import DOCS_DIR
from .widgets.basics import row

TUTORIAL = "tutorial.md"
_FIRST = (
    TUTORIAL,
    "workbench.md",
    "how-to.md",
    "from-mains-and-buildings.md",
    "report.md",
    "install.md",
    "inputs.md",
    "layers.md",
)
_FOR_DEVELOPERS = ("architecture.md", "contributing.md")  # reached by links, but not listed
_PICTURE_WIDTH = 640


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("MSC-PSO manual"))
        self.setWindowFlag(Qt.WindowType.WindowContextHelpButtonHint, False)
        self.page = TUTORIAL
        self.contents, self.text = QListWidget(), QTextBrowser()
        others = sorted(path.name for path in DOCS_DIR.glob("*.md") if path.name not in _FOR_DEVELOPERS)
        for name in dict.fromkeys(name for name in (*_FIRST, *others) if name in others):
            title = (DOCS_DIR / name).read_text("utf-8").partition("\n")[0].lstrip("# ")
            QListWidgetItem(title, self.contents).setData(Qt.ItemDataRole.UserRole, name)
        self.contents.setFixedWidth(self.contents.sizeHintForColumn(0) + 16)
        self.contents.currentItemChanged.connect(lambda item: self.turn_to(_name(item)))
        self.text.setOpenLinks(False)
        self.text.anchorClicked.connect(self._follow)
        self.setLayout(row(self.contents, self.text))
        self.resize(self.contents.width() + _PICTURE_WIDTH + 90, 600)

    def turn_to(self, topic: str) -> None:
        """`topic` is a link as the pages write them, such as `inputs.md#catalogue`."""
        name, _, heading = topic.partition("#")
        path = DOCS_DIR / (name or self.page)
        if path.suffix != ".md" or not path.is_file():
            return
        self.page = path.name
        self.show()
        self.raise_()
        self._lay_out(path)
        self.contents.blockSignals(True)
        names = [_name(self.contents.item(place)) for place in range(self.contents.count())]
        self.contents.setCurrentRow(names.index(self.page) if self.page in names else -1)
        self.contents.blockSignals(False)
        document = self.text.document()
        headings = (block for block in _blocks(document) if block.blockFormat().headingLevel())
        found = next((block for block in headings if anchor(block.text()) == heading), document.firstBlock())
        self.text.setTextCursor(QTextCursor(found))
        document.pageCount()  # finishes the layout, so that the scroll bar has its whole range
        top = document.documentLayout().blockBoundingRect(found).top()
        self.text.verticalScrollBar().setValue(int(top - document.documentMargin()))

    def _lay_out(self, path: Path) -> None:
        document, markdown = self.text.document(), path.read_text("utf-8")
        # Qt would take the first cell of a table for the end of the code above it.
        document.setMarkdown(markdown.replace("```\n\n|", "```\n\n\N{NO-BREAK SPACE}\n\n|"))
        document.setDocumentMargin(14)
        for name in re.findall(r"!\[[^]]*]\(([^)]+)\)", markdown):
            picture = QImage(str(path.parent / name))
            smooth = Qt.TransformationMode.SmoothTransformation
            sharp = picture.scaledToWidth(int(_PICTURE_WIDTH * self.devicePixelRatioF()), smooth)
            sharp.setDevicePixelRatio(self.devicePixelRatioF())
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), sharp)
        cursor = QTextCursor(document)
        cursor.beginEditBlock()
        for block in _blocks(document):
            if block.blockFormat().headingLevel():
                spaced = block.blockFormat()
                spaced.setTopMargin(16)
                spaced.setBottomMargin(6)
                QTextCursor(block).setBlockFormat(spaced)
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                ruled = table.format()
                ruled.setBorderCollapse(True)
                ruled.setBorderBrush(QColor("#b4b8bd"))
                ruled.setBorder(1)
                ruled.setCellSpacing(0)
                ruled.setCellPadding(4)
                ruled.setBottomMargin(8)
                table.setFormat(ruled)
        cursor.endEditBlock()
        document.markContentsDirty(0, document.characterCount())

    def _follow(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
        else:
            self.turn_to(link.toString())


def anchor(heading: str) -> str:
    """What a link to this heading ends in."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _name(item: QListWidgetItem) -> str:
    return str(item.data(Qt.ItemDataRole.UserRole))


def _blocks(document: QTextDocument) -> Iterator[Any]:
    return map(document.findBlockByNumber, range(document.blockCount()))
