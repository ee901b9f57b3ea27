"""The frame that the report's charts share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from ...problem.model import Point
from ..summary import number
from .document import FIGURE_WIDTH, Label, Part
from .markup import Markup, stroke

LEFT, RIGHT = 100.0, FIGURE_WIDTH - 24.0
GRID, FAINT_INK = "#dddddd", "#555555"


def round_step(span: float, most: int, factors: Sequence[float] = (1, 2, 5, 10)) -> float:
    """The least round step of which `most` cover the span."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * factor for factor in factors if power * factor * most >= span * (1 - 1e-9))


def _tick_text(value: float, step: float) -> str:
    return number(value, max(0, -math.floor(math.log10(step) + 1e-9)))


class Axes:
    """`ys` is widened to round values, and a curve is cut where it leaves them."""

    def __init__(self, xs: tuple[float, float], ys: tuple[float, float], top: float, bottom: float) -> None:
        self.top, self.bottom = top, bottom
        self._first, self._last = xs[0], xs[1] if xs[1] > xs[0] else xs[0] + 1
        most = max(3, round((bottom - top) / 36))
        self._step = round_step(max(ys[1] - ys[0], abs(ys[1]) * 1e-3) or 1.0, most)
        lowest = math.floor(ys[0] / self._step + 1e-9)
        self._rungs = range(lowest, max(math.ceil(ys[1] / self._step - 1e-9), lowest + 1) + 1)
        self.low, self.high = self._step * self._rungs[0], self._step * self._rungs[-1]

    def x(self, value: float) -> float:
        return LEFT + (RIGHT - LEFT) * (value - self._first) / (self._last - self._first)

    def y(self, value: float) -> float:
        return self.bottom - (self.bottom - self.top) * (value - self.low) / (self.high - self.low)

    def frame(self, x_title: str, y_title: str, x_step: float = 0.0) -> list[Part]:
        x_step = x_step or round_step(self._last - self._first, 8)
        xs = [x_step * n for n in range(math.ceil(self._first / x_step), int(self._last / x_step + 1e-9) + 1)]
        ys = [self._step * rung for rung in self._rungs]
        return [
            stroke([[(LEFT, self.y(y)), (RIGHT, self.y(y))] for y in ys], GRID, 0.8),
            stroke([[(self.x(x), self.bottom), (self.x(x), self.bottom + 4)] for x in xs], FAINT_INK, 0.8),
            stroke([[(LEFT, self.bottom), (RIGHT, self.bottom)]], FAINT_INK, 0.8),
            *(Label(_tick_text(y, self._step), LEFT - 8, self.y(y), "end") for y in ys),
            *(Label(_tick_text(x, x_step), self.x(x), self.bottom + 13) for x in xs),
            Label(x_title, (LEFT + RIGHT) / 2, self.bottom + 30),
            Label(y_title, 30, (self.top + self.bottom) / 2, angle=-90),
        ]

    def curve(self, points: Iterable[Point], colour: str, width: float, **more: object) -> Markup:
        """NaN leaves a gap."""
        lines: list[list[Point]] = []
        for segment in pairwise(points):
            if inside := self._inside(*segment):
                start, end = ((round(self.x(x), 1), round(self.y(y), 1)) for x, y in inside)
                if not lines or lines[-1][-1] != start:
                    lines.append([start])
                lines[-1].append(end)
        return stroke(lines, colour, width, **more)

    def _inside(self, start: Point, end: Point) -> list[Point]:
        (x1, y1), (x2, y2) = start, end
        if not math.isfinite(y1 + y2) or max(y1, y2) < self.low or min(y1, y2) > self.high:
            return []
        if y1 == y2:
            return [start, end]
        cut = [min(max(y, self.low), self.high) for y in (y1, y2)]
        return [(x1 + (x2 - x1) * (y - y1) / (y2 - y1), y) for y in cut]
