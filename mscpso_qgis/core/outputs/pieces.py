"""Where the pieces and the joint of a split pipe lie on its line."""

from __future__ import annotations

from collections.abc import Sequence

from ..problem.model import Point
from ..result import WHOLE
from .inp_writer import point_along


def piece_of(line: Sequence[Point], span: tuple[float, float]) -> list[Point]:
    if span == WHOLE:
        return list(line)
    (start, passed), (end, reached) = (point_along(line, share) for share in span)
    return [start, *line[passed + 1 : reached + 1], end]
