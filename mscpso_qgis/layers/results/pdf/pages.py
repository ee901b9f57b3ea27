"""Breaks the report's strips into numbered pages."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF
from qgis.PyQt.QtGui import QFont, QFontInfo, QPageSize, QPainter, QPdfWriter

from ....core.errors import OutputError
from ....core.i18n import tr
from ....core.outputs.report.document import FIGURE_WIDTH, Document
from ....resources import plugin_version
from .blocks import SMALL, strips_of
from .canvas import FAMILY, HAIRLINE, Canvas, Strip

_MARGIN, _FOOT = 68.0, 12.0  # 16 mm, and what the foot takes from the text

Page = list[tuple[Strip, float]]


def pdf_bytes(document: Document) -> bytes:
    if not QFontInfo(QFont(FAMILY)).family():  # as on a bare server, where the pages would come out blank
        raise OutputError(tr("Qt finds no font here, so it cannot write a PDF. Save the report as HTML."))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer, papers = QPdfWriter(buffer), QPageSize.PageSizeId
    writer.setPageSize(QPageSize(papers.Letter if document.on_letter_paper else papers.A4))
    writer.setPageMargins(QMarginsF())
    writer.setTitle(f"{document.title}: {document.subject}")
    writer.setCreator(f"MSC-PSO {plugin_version()}")
    zoom = writer.width() / (FIGURE_WIDTH + 2 * _MARGIN)
    depth = writer.height() / zoom - 2 * _MARGIN - _FOOT
    painter = QPainter(writer)
    try:
        painter.scale(zoom, zoom)
        painter.translate(_MARGIN, _MARGIN)
        canvas = Canvas(painter)
        pages = _paginated(strips_of(canvas, document), depth)
        for number, page in enumerate(pages, 1):
            if number > 1:
                writer.newPage()
            for strip, top in page:
                strip.paint(top)
            _foot(
                canvas,
                document,
                tr("Page {number} of {count}", number=number, count=len(pages)),
                depth + _FOOT,
            )
    finally:
        painter.end()
    return bytes(buffer.data())


def _foot(canvas: Canvas, document: Document, numbering: str, top: float) -> None:
    subject = canvas.wrapped(f"{document.title}: {document.subject}", SMALL, 0.8 * FIGURE_WIDTH)
    canvas.fill(0, top, FIGURE_WIDTH, 0.6, HAIRLINE)
    canvas.text([subject[0] + "…" * (len(subject) > 1)], SMALL, 0, top + 4)
    canvas.text([numbering], SMALL, FIGURE_WIDTH, top + 4, right_aligned=True)


def _paginated(strips: Sequence[Strip], depth: float) -> list[Page]:
    pages: list[Page] = [[]]
    top = 0.0
    for run in _held_together(strips, depth):
        if pages[-1] and top + _height(run) > depth:
            pages.append([])
            run, top = [*filter(None, [run[0].header]), *run], 0.0
        for strip in run:
            top += strip.space_before if pages[-1] else 0.0
            pages[-1].append((strip, top))
            top += strip.height
    return pages


def _height(run: Sequence[Strip]) -> float:
    return sum(strip.space_before + strip.height for strip in run)


def _held_together(strips: Sequence[Strip], depth: float) -> Iterator[list[Strip]]:
    """Runs that stay on one page. One that no page could hold is given up."""
    run: list[Strip] = []
    for strip in strips:
        run.append(strip)
        if not strip.holds_next or strip is strips[-1]:
            yield from [run] if _height(run) <= depth else ([one] for one in run)
            run = []
