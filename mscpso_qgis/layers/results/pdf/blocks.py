"""Turns each block of the report into strips."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate

from ....core.outputs.report.document import (
    CAUTION,
    FAIL,
    FIGURE_WIDTH,
    PASS,
    SAMPLE_SIZE,
    Block,
    Bullets,
    Callout,
    Document,
    Figure,
    Heading,
    Key,
    KeyFigures,
    Note,
)
from ....core.outputs.tables.table import Table
from .canvas import GREY, HAIRLINE, NAVY, Canvas, Strip, Type
from .tables import table_strips

BODY, SMALL = Type(), Type(10.5, colour=GREY)
_TONES = {PASS: ("#007a59", "#e9f6f1"), FAIL: ("#b84a00", "#fdf0e6"), CAUTION: ("#a8487e", "#f9eef4")}
_TITLE_COLUMNS = (0.46, 0.3, 0.24)
_PAD, _MOST_LINES = 9.0, 12


def strips_of(canvas: Canvas, document: Document) -> list[Strip]:
    strips = list(_text(canvas, document.title, Type(24, True, NAVY)))
    for row in range(0, len(document.title_block), len(_TITLE_COLUMNS)):
        pairs = document.title_block[row : row + len(_TITLE_COLUMNS)]
        boxes = _boxes(
            canvas, pairs, [FIGURE_WIDTH * share for share in _TITLE_COLUMNS], Type(bold=True), NAVY
        )
        strips.append(replace(boxes, space_before=0 if row else 8))
    for block in document.blocks:
        if isinstance(block, Note):
            strips[-1] = replace(strips[-1], holds_next=True)
        strips += _block(canvas, block)
    return strips


def _block(canvas: Canvas, block: Block) -> Iterator[Strip]:
    match block:
        case Heading(text, is_minor):
            style = Type(bold=True) if is_minor else Type(15, True, NAVY)
            for strip in _text(canvas, text, style, space=12 if is_minor else 18):
                yield replace(strip, holds_next=True)
            rule = partial(canvas.fill, 0, width=FIGURE_WIDTH * (not is_minor), height=1.6, colour=NAVY)
            yield Strip(1 if is_minor else 9, rule, space_before=2, holds_next=True)
        case Note(text):
            yield from _text(canvas, text, SMALL, space=5)
        case Bullets(lines):
            for line in lines:
                yield Strip(0, partial(canvas.text, ["•"], BODY, 4), space_before=2, holds_next=True)
                yield from _text(canvas, line, BODY, left=16)
        case Callout():
            yield from _callout(canvas, block)
        case KeyFigures(figures):
            yield from _key_figures(canvas, figures)
        case Figure():
            yield from _figure(canvas, block)
        case Table():
            yield from table_strips(canvas, block)


def _text(canvas: Canvas, text: str, style: Type, left: float = 0.0, space: float = 0.0) -> Iterator[Strip]:
    lines = canvas.wrapped(text, style, FIGURE_WIDTH - left - min(left, _PAD)) if text else []
    for at, line in enumerate(lines):
        holds = at < len(lines) - 1 and at in (0, len(lines) - 2)  # no line is left alone on a page
        yield Strip(style.leading, partial(canvas.text, [line], style, left), space * (at == 0), holds)


def _callout(canvas: Canvas, callout: Callout) -> Iterator[Strip]:
    edge, shade = _TONES[callout.tone]

    def shaded(strip: Strip) -> Strip:
        def paint(top: float) -> None:
            # Strips overlap a little, or viewers show a seam between them.
            canvas.fill(0, top - 0.5, FIGURE_WIDTH, strip.height + 0.5, shade)
            canvas.fill(0, top - 0.5, 5, strip.height + 0.5, edge)
            strip.paint(top)

        return replace(strip, paint=paint)

    def gap(height: float, holds_next: bool = True) -> Strip:
        return Strip(height, lambda _: None, holds_next=holds_next)

    strips = [replace(gap(_PAD), space_before=10)]
    strips += [replace(one, holds_next=True) for one in _text(canvas, callout.title, Type(15, True), 18)]
    for text, style in (*((line, BODY) for line in callout.lines), (callout.note, SMALL)):
        strips += [gap(4), *_text(canvas, text, style, 18)] if text else []
    strips[-1] = replace(strips[-1], holds_next=True)
    return map(shaded, [*strips, gap(_PAD, holds_next=False)])


def _boxes(
    canvas: Canvas, pairs: Sequence[tuple[str, str]], widths: Sequence[float], style: Type, colour: str
) -> Strip:
    cells = [
        (
            width,
            canvas.wrapped(label, SMALL, width - 2 * _PAD),
            canvas.wrapped(value, style, width - 2 * _PAD),
        )
        for (label, value), width in zip(pairs, widths, strict=False)
    ]
    above = 5 + SMALL.leading * max(len(label) for _, label, _ in cells)
    height = above + 6 + style.leading * min(max(len(value) for *_, value in cells), _MOST_LINES)

    def paint(top: float) -> None:
        for x, (width, label, value) in zip((0.0, *accumulate(widths)), cells, strict=False):
            canvas.outline(x, top, width, height, colour)
            canvas.text(label, SMALL, x + _PAD, top + 5)
            canvas.text(value[:_MOST_LINES], style, x + _PAD, top + above)

    return Strip(height, paint)


def _key_figures(canvas: Canvas, figures: Sequence[tuple[str, str]]) -> Iterator[Strip]:
    style = Type(15, True)
    needs = [2 * _PAD + 1 + max(canvas.width_of(a, SMALL), canvas.width_of(b, style)) for a, b in figures]
    for number, row in enumerate(_flowed(needs)):
        widths = [needs[at] * FIGURE_WIDTH / sum(needs[one] for one in row) for at in row]
        boxes = _boxes(canvas, [figures[at] for at in row], widths, style, HAIRLINE)
        yield replace(boxes, space_before=0 if number else 10)


def _flowed(widths: Sequence[float]) -> list[list[int]]:
    """The indices on each line, when things of these widths are set side by side."""
    lines: list[list[int]] = []
    for at, width in enumerate(widths):
        if not lines or sum(widths[one] for one in lines[-1]) + width > FIGURE_WIDTH:
            lines.append([])
        lines[-1].append(at)
    return lines


def _figure(canvas: Canvas, figure: Figure) -> Iterator[Strip]:
    def paint(top: float) -> None:
        canvas.drawing(figure.shapes, 0, top, (FIGURE_WIDTH, figure.height))
        for label in figure.labels:
            canvas.label(label, top)

    strips = [Strip(figure.height, paint, space_before=2)]
    for group in figure.legend:
        strips += _legend(canvas, group)
    strips += _text(canvas, figure.caption, SMALL, space=5)
    yield from (replace(strip, holds_next=True) for strip in strips[:-1])
    yield strips[-1]


def _legend(canvas: Canvas, keys: Sequence[Key]) -> Iterator[Strip]:
    style, indent = Type(11), SAMPLE_SIZE[0] + 5
    widths = [indent + canvas.width_of(text, style) + 14 for _, text in keys]

    def paint(line: list[int], top: float) -> None:
        for at, x in zip(line, (0.0, *accumulate(widths[one] for one in line)), strict=False):
            canvas.drawing(keys[at][0], x, top, SAMPLE_SIZE, clipped=False)
            canvas.text([keys[at][1]], style, x + indent, top)

    return (Strip(SAMPLE_SIZE[1], partial(paint, line), space_before=5) for line in _flowed(widths))
