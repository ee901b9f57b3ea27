"""Fits a network to a page, and cuts it into enlarged sheets where one page has no room for its labels."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from ...problem.model import Point
from .document import FIGURE_WIDTH
from .map_labels import length_of, point_along

_TALLEST, _MARGIN = 830, 30  # with its heading and legend, a map fits on Letter paper
_SPARE, _NEARLY_ALL = 10.0, 0.85  # pixels with which a label surely fits, and the share that should
_MOST_SHEETS, _PIPES_A_SHEET = 6, 60
_MOST_PIPES = 2000  # more would be a thicket on any few sheets
_ZOOMS = (1.5, 2, 2.5, 3, 4, 6, 8, 12, 16, 24, 32)


@dataclass(frozen=True)
class Sheet:
    """A view of points whose x and y have the same unit, with y up."""

    centre: Point
    per_pixel: float
    height: int
    name: str = ""
    span: Point = (0.0, 0.0)  # of its own part of the network, without the overlap

    def place(self, point: Point) -> Point:
        return (
            FIGURE_WIDTH / 2 + (point[0] - self.centre[0]) / self.per_pixel,
            self.height / 2 - (point[1] - self.centre[1]) / self.per_pixel,
        )

    def corners(self) -> list[Point]:
        (x, y), wide, tall = self.centre, self.span[0] / 2, self.span[1] / 2
        return [(x - wide, y + tall), (x + wide, y + tall), (x + wide, y - tall), (x - wide, y - tall)]

    def shows(self, placed: Sequence[Point]) -> bool:
        xs, ys = zip(*placed, strict=True)
        return max(xs) >= 0 and min(xs) <= FIGURE_WIDTH and max(ys) >= 0 and min(ys) <= self.height


def _extent(points: Sequence[Point]) -> tuple[Point, float, float]:
    xs, ys = zip(*points, strict=True)
    return ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2), max(xs) - min(xs), max(ys) - min(ys)


def overview(points: Sequence[Point], on_half_a_page: bool) -> Sheet:
    centre, wide, tall = _extent(points)
    height = _TALLEST // 2 if on_half_a_page else _TALLEST
    per_pixel = max(wide / (FIGURE_WIDTH - 2 * _MARGIN), tall / (height - 2 * _MARGIN)) or 1.0
    return Sheet(centre, per_pixel, round(tall / per_pixel) + 2 * _MARGIN)


def enlargements(whole: Sheet, lines: Sequence[Sequence[Point]], room: float) -> list[Sheet]:
    """For `lines` whose labels need `room`. None where the overview will do, or a few sheets will not."""
    lengths = [length_of(line) for line in lines]

    def legible(per_pixel: float) -> float:
        return sum(length >= (room + _SPARE) * per_pixel for length in lengths) / len(lengths)

    if not 0 < len(lines) <= _MOST_PIPES or legible(whole.per_pixel) >= _NEARLY_ALL:
        return []
    middles, sheets = [point_along(line, 0.5)[0] for line in lines], []
    for zoom in _ZOOMS:
        tiles = _tiles(middles, whole.per_pixel / zoom)
        if len(tiles) > min(_MOST_SHEETS, 1 + len(lines) // _PIPES_A_SHEET):
            break
        sheets = tiles
        if legible(sheets[0].per_pixel) >= _NEARLY_ALL:
            break
    return sheets if sheets and legible(sheets[0].per_pixel) >= 0.4 else []


def _tiles(points: Sequence[Point], per_pixel: float) -> list[Sheet]:
    """Those of a grid that hold a point, in reading order. Neighbours overlap by their margins."""
    (x, y), wide, tall = _extent(points)
    columns = math.ceil(wide / per_pixel / (FIGURE_WIDTH - 2 * _MARGIN)) or 1
    rows = math.ceil(tall / per_pixel / (_TALLEST - 2 * _MARGIN)) or 1
    least = 2 * _MARGIN * per_pixel
    across, down = max(wide / columns, least), max(tall / rows, least)
    left, top = x - across * columns / 2, y + down * rows / 2
    used = {
        (min(int((top - py) / down), rows - 1), min(int((px - left) / across), columns - 1))
        for px, py in points
    }
    height = min(max(round(down / per_pixel) + 4 * _MARGIN, 300), _TALLEST)
    return [
        Sheet(
            (left + (column + 0.5) * across, top - (row + 0.5) * down),
            per_pixel,
            height,
            name,
            (across, down),
        )
        for (row, column), name in zip(sorted(used), ascii_uppercase, strict=False)
    ]
