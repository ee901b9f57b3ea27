"""Builds HTML and SVG. Any plain string is escaped, so users' text cannot become markup."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from html import escape

from ...problem.model import Point

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LETTER_WIDTH = 0.62  # in font sizes; enough for the widest of the usual fonts


class Markup(str):
    """Text that is markup already."""


def tag(name: str, *children: str, **attributes: object) -> Markup:
    """An element. In attribute names `_` stands for `-`, and a last one is dropped (`class_`)."""
    opening = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_escaped(_attribute(value))}"'
        for key, value in attributes.items()
    )
    return Markup(f"<{name}{opening}>{join(children)}</{name}>")


def _attribute(value: object) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".") if isinstance(value, float) else str(value)


def join(parts: Iterable[str]) -> Markup:
    return Markup("".join(part if isinstance(part, Markup) else _escaped(part) for part in parts))


def _escaped(text: str) -> str:
    return escape(_NOT_IN_XML.sub("\ufffd", text))


def svg(width: int, height: int, content: Markup, **attributes: object) -> Markup:
    box = f"0 0 {width} {height}"
    return tag("svg", content, xmlns="http://www.w3.org/2000/svg", viewBox=box, **attributes)


def stroke(lines: Iterable[Sequence[Point]], colour: str, width: float, **more: object) -> Markup:
    """Many lines as one element, which keeps a city's map small."""
    outline = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in line) for line in lines if len(line) > 1)
    style = {"stroke_linecap": "round", "stroke_linejoin": "round", **more}
    return (
        tag("path", d=outline, fill="none", stroke=colour, stroke_width=width, **style)
        if outline
        else Markup()
    )


def dashed(pattern: str) -> dict[str, object]:
    return {"stroke_dasharray": pattern, "stroke_linecap": "butt"}


def polygon(points: Iterable[Point], fill: str, **more: object) -> Markup:
    return tag("polygon", points=" ".join(f"{x:.1f},{y:.1f}" for x, y in points), fill=fill, **more)


def line_sample(colour: str, width: float, **more: object) -> Markup:
    return stroke([[(1, 7), (27, 7)]], colour, width, **{"stroke_linecap": "butt", **more})


def text_width(text: str, size: float) -> float:
    """A guess, since the reader's font is not known. Chinese, Japanese and Korean letters are square."""
    return size * sum(1.0 if letter >= "\u2e80" else _LETTER_WIDTH for letter in text)


def shortened(text: str, letters: int = 16) -> str:
    return text if len(text) <= letters else text[: letters - 1] + "…"
