"""Builds HTML and SVG. Any plain string is escaped, so users' text cannot become markup."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from ...i18n import tr

MAX_ROWS = 300  # in one table; the layers and CSV files hold the rest


class Markup(str):
    """Text that is markup already."""


def tag(name: str, *children: str, **attributes: object) -> Markup:
    """An element. In attribute names `_` stands for `-`, and a last one is dropped (`class_`)."""
    opening = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(_attribute(value))}"'
        for key, value in attributes.items()
    )
    return Markup(f"<{name}{opening}>{join(children)}</{name}>")


def _attribute(value: object) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".") if isinstance(value, float) else str(value)


def join(parts: Iterable[str]) -> Markup:
    return Markup("".join(part if isinstance(part, Markup) else escape(part) for part in parts))


def section(title: str, *content: str) -> Markup:
    fits_a_page = sum(part.count("<tr>") + part.count("<li>") for part in content) <= 20
    return tag("section", tag("h2", title), *content, class_="whole" if fits_a_page else "long")


def note(text: str) -> Markup:
    return tag("p", text, class_="note")


def bullets(lines: Sequence[str]) -> Markup:
    return join([tag("ul", *(tag("li", line) for line in lines[:MAX_ROWS])), _left_out(len(lines))])


def table(
    header: Sequence[str], rows: Sequence[Sequence[str]], align: str, total: Sequence[str] = ()
) -> Markup:
    """`align` has a letter per column: t for text, n for numbers. A table with a total is never cut."""

    def row(cell: str, values: Sequence[str]) -> Markup:
        return tag("tr", *(tag(cell, v, class_=a) for v, a in zip(values, align, strict=True)))

    shown = rows if total else rows[:MAX_ROWS]
    body = [row("td", values) for values in shown] + ([row("th", total)] if total else [])
    head = tag("thead", row("th", header)) if header else ""
    return join([tag("table", head, tag("tbody", *body)), "" if total else _left_out(len(rows))])


def _left_out(count: int) -> str:
    if count <= MAX_ROWS:
        return ""
    return note(tr("The first {shown} of {count} are shown.", shown=MAX_ROWS, count=count))


def svg(width: int, height: int, label: str, *content: str) -> Markup:
    return tag("svg", *content, viewBox=f"0 0 {width} {height}", role="img", aria_label=label)


def legend(*groups: Iterable[tuple[Markup, str]]) -> Markup:
    """A line per group of (drawing in a 28 by 14 box, text)."""

    def entry(drawing: Markup, text: str) -> Markup:
        return tag("span", tag("svg", drawing, viewBox="0 0 28 14", aria_hidden="true"), text)

    return join(tag("p", *(entry(*item) for item in group), class_="legend") for group in groups)


def line_sample(colour: str, width: float, dashes: str = "none") -> Markup:
    return tag("path", d="M1 7H27", stroke=colour, stroke_width=width, stroke_dasharray=dashes)
