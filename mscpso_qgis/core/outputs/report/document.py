"""The blocks that a report is made of. All their text is plain, whoever wrote it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ..palette import INK
from ..tables.table import Table
from .markup import Markup, join

PASS, FAIL, CAUTION = "pass", "fail", "caution"
FIGURE_WIDTH = 760  # spans the page's text
SAMPLE_SIZE = (28, 14)  # of a drawing in a legend

Key: TypeAlias = tuple[Markup, str]  # a drawing, and what it stands for


@dataclass(frozen=True)
class Heading:
    text: str
    is_minor: bool = False


@dataclass(frozen=True)
class Note:
    """A remark on the block before it."""

    text: str


@dataclass(frozen=True)
class Bullets:
    lines: Sequence[str]


@dataclass(frozen=True)
class Callout:
    tone: str  # PASS, FAIL or CAUTION
    title: str
    lines: Sequence[str]
    note: str = ""


@dataclass(frozen=True)
class KeyFigures:
    figures: Sequence[tuple[str, str]]  # label and value


@dataclass(frozen=True)
class Label:
    """Text in a figure. It is kept out of the SVG because Qt would turn it into outlines."""

    text: str
    x: float
    y: float  # of the middle of a capital letter
    anchor: str = "middle"  # or "start" or "end"
    size: float = 11.5
    bold: bool = False
    italic: bool = False
    colour: str = INK
    angle: float = 0.0  # degrees clockwise

    @property
    def baseline(self) -> float:
        """Below `y`."""
        return 0.36 * self.size


Part: TypeAlias = Markup | Label  # the markup is SVG that Qt's SVG Tiny can draw too


@dataclass(frozen=True)
class Figure:
    description: str
    height: int
    parts: Sequence[Part]
    legend: Sequence[Sequence[Key]] = ()  # each group starts a line
    caption: str = ""

    @property
    def shapes(self) -> Markup:
        return join(part for part in self.parts if isinstance(part, Markup))

    @property
    def labels(self) -> list[Label]:
        """They go on top of the shapes."""
        return [part for part in self.parts if isinstance(part, Label) and part.text]


Block: TypeAlias = Heading | Note | Bullets | Callout | KeyFigures | Figure | Table


@dataclass(frozen=True)
class Document:
    title: str
    subject: str  # the project or else the network, for the foot of each page
    title_block: Sequence[tuple[str, str]]  # label and value, three to a row
    blocks: Sequence[Block]
    on_letter_paper: bool
