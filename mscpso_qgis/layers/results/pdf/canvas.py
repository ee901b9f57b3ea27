"""Measures and paints text and shapes. Lengths are in the report's pixels, 760 to the width of the text."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from qgis.PyQt.QtCore import QByteArray, QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

from ....core.outputs.palette import INK
from ....core.outputs.report.document import Label
from ....core.outputs.report.markup import Markup, svg

NAVY, GREY, HAIRLINE, SHADE = "#12395b", "#555555", "#d5dbe0", "#eef2f5"
FAMILY = "Arial"  # Windows and macOS have it, and Linux gives its nearest
_ASCENT = 1.02  # from the top of a line to its baseline, in font sizes
_OVERSIZE = 20  # fonts come in whole pixels, so text is set large and scaled down


@dataclass(frozen=True)
class Type:
    size: float = 12.5
    bold: bool = False
    colour: str = INK
    italic: bool = False

    @property
    def leading(self) -> float:
        return 1.35 * self.size


@dataclass(frozen=True)
class Strip:
    """A piece of the report as wide as the page, which is never split."""

    height: float
    paint: Callable[[float], None]  # given its top
    space_before: float = 0.0  # dropped at the top of a page
    holds_next: bool = False  # stays on one page with the strip after it
    header: Strip | None = None  # repeated above it at the top of a page


class Canvas:
    def __init__(self, painter: QPainter) -> None:
        self._painter = painter
        self._fonts = cache(self._font)
        self.width_of = cache(self._width_of)

    def _font(self, style: Type) -> tuple[QFont, QFontMetricsF]:
        font = QFont(FAMILY)
        font.setStyleHint(QFont.StyleHint.SansSerif)
        font.setPixelSize(round(style.size * _OVERSIZE))
        font.setBold(style.bold)
        font.setItalic(style.italic)
        return font, QFontMetricsF(font, self._painter.device())

    def _width_of(self, text: str, style: Type) -> float:
        return float(self._fonts(style)[1].horizontalAdvance(text)) / _OVERSIZE

    def wrapped(self, text: str, style: Type, width: float) -> list[str]:
        """A word that is wider than the line, such as a path or a checksum, is broken too."""
        lines = [""]
        for word in text.split():
            joined = f"{lines[-1]} {word}".lstrip()
            if self.width_of(joined, style) <= width:
                lines[-1] = joined
                continue
            if lines[-1]:
                lines.append("")
            for piece in [word] if self.width_of(word, style) <= width else word:
                if lines[-1] and self.width_of(lines[-1] + piece, style) > width:
                    lines.append("")
                lines[-1] += piece
        return lines

    def text(self, lines: list[str], style: Type, x: float, top: float, right_aligned: bool = False) -> None:
        painter = self._painter
        painter.save()
        painter.scale(1 / _OVERSIZE, 1 / _OVERSIZE)
        painter.setFont(self._fonts(style)[0])
        painter.setPen(QColor(style.colour))
        for number, line in enumerate(lines):
            left = x - self.width_of(line, style) * right_aligned
            baseline = top + number * style.leading + _ASCENT * style.size
            painter.drawText(QPointF(left * _OVERSIZE, baseline * _OVERSIZE), line)
        painter.restore()

    def label(self, label: Label, top: float) -> None:
        style = Type(label.size, label.bold, label.colour, label.italic)
        left = -self.width_of(label.text, style) * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
        self._painter.save()
        self._painter.translate(label.x, top + label.y)
        self._painter.rotate(label.angle)
        self.text([label.text], style, left, label.baseline - _ASCENT * style.size)
        self._painter.restore()

    def fill(self, x: float, top: float, width: float, height: float, colour: str) -> None:
        self._painter.fillRect(QRectF(x, top, width, height), QColor(colour))

    def outline(self, x: float, top: float, width: float, height: float, colour: str) -> None:
        for y in (top, top + height):
            self.fill(x - 0.4, y - 0.4, width + 0.8, 0.8, colour)
        for side in (x, x + width):
            self.fill(side - 0.4, top, 0.8, height, colour)

    def drawing(
        self, content: Markup, x: float, top: float, size: tuple[int, int], clipped: bool = True
    ) -> None:
        place = QRectF(x, top, *size)
        self._painter.save()
        if clipped:
            self._painter.setClipRect(place)
        QSvgRenderer(QByteArray(svg(*size, content).encode())).render(self._painter, place)
        self._painter.restore()
