"""The coordinates and vertices of an INP file. They affect no result, so senseless rows are skipped."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator

from ...problem.model import Point
from ..tables.numbers import parse_number
from .rows import InpText, safe_id


def read_coordinates(inp: InpText, nodes: Collection[str]) -> dict[str, Point]:
    return dict(_points(inp, "COORDINATES", set(nodes)))


def read_vertices(inp: InpText, links: Collection[str]) -> dict[str, tuple[Point, ...]]:
    found = defaultdict(list)
    for name, point in _points(inp, "VERTICES", set(links)):
        found[name].append(point)
    return {name: tuple(points) for name, points in found.items()}


def _points(inp: InpText, section: str, known: set[str]) -> Iterator[tuple[str, Point]]:
    for _, _, words, _ in inp.rows([section]):
        name = words[0] if words[0] in known else safe_id(words[0])
        if name in known and len(words) > 2:
            try:
                x, y = _coordinate(words[1]), _coordinate(words[2])
            except ValueError:
                continue
            if abs(x) < 1e15 and abs(y) < 1e15:
                yield name, (x, y)


def _coordinate(word: str) -> float:
    try:
        return float(word)
    except ValueError:
        return parse_number(word, ",") or 0.0
