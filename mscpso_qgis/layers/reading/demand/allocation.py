"""Gives each point or building to the nearest pipe, and spreads each zone over the pipes inside it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsSpatialIndex

from ....compat import GeometryType
from ....core.i18n import tr
from ....core.problem.network import JUNCTION, Floats, Ints
from ..drawing.draft import Drawing
from ..drawing.proximity import Segments
from ..elements import Link, Node
from .consumers import Consumers

FAR = 100.0  # m; longer than a service pipe usually is
_ANOTHER_PLACE = 10_000.0  # m


@dataclass(frozen=True, eq=False)
class Allocation:
    """A row for each draw from a pipe: one for a point or a building, and several for a zone."""

    consumers: Consumers
    pipes: Sequence[Link]
    consumer: Ints
    pipe: Ints
    position: Floats  # the share of the pipe's length from its start
    tap: Floats  # that place, in the CRS of the pipes
    distance: Floats  # m; 0 in a zone
    weight: Floats  # they add up to the consumers' own

    def shares_of_end(self) -> Floats:
        """The nearer end takes more of a draw. Beside a source, the junction takes all."""
        is_junction = np.array([[node.kind == JUNCTION for node in pipe.ends] for pipe in self.pipes])[
            self.pipe
        ]
        return np.where(is_junction.all(axis=1), self.position, is_junction[:, 1])

    def by_junction(self) -> dict[Node, float]:
        at_end = self.weight * self.shares_of_end()
        sums = (
            np.bincount(self.pipe, one, len(self.pipes)).tolist() for one in (self.weight - at_end, at_end)
        )
        weights: dict[Node, float] = {}
        for pipe, *parts in zip(self.pipes, *sums, strict=True):
            for node, part in zip(pipe.ends, parts, strict=True):
                if part:
                    weights[node] = weights.get(node, 0.0) + part
        return weights


def allocate(consumers: Consumers, pipes: Sequence[Link], drawing: Drawing) -> Allocation | None:
    """None, after an error, if the consumers are nowhere near the pipes."""
    findings, scale = drawing.findings, drawing.ground.scale
    is_placed = np.isfinite(consumers.places[:, 0])
    placed = np.flatnonzero(is_placed)
    segments = Segments([pipe.path for pipe in pipes], drawing.ground)
    segment, share, gap = segments.nearest(consumers.places[placed] * scale)
    findings.stop_if_cancelled()
    tap = (segments.start[segment] + share[:, None] * segments.run[segment]) / scale
    rows = np.column_stack(
        [
            placed,
            segments.path[segment],
            segments.share_of_path(segment, share),
            tap,
            gap,
            np.ones(len(placed)),
        ]
    )
    if zones := [*_Zones(pipes, drawing).draws(consumers, placed, gap)]:
        in_zones = np.array(zones)
        rows = np.concatenate([rows[~np.isin(placed, in_zones[:, 0])], in_zones])
        rows = rows[np.argsort(rows[:, 0], kind="stable")]
    consumer, pipe = rows[:, :2].astype(np.int64).T
    weight = consumers.weights[consumer] * rows[:, 6]
    if not weight.any() or rows[:, 5].min() > _ANOTHER_PLACE:
        message = tr(
            "No consumer of “{layer}” that draws water is near a pipe. Check its CRS.", layer=consumers.layer
        )
        findings.error("bad_geometry", message)
        return None
    for index in np.flatnonzero(~is_placed & (consumers.weights > 0)).tolist():
        message = tr("It has no place, so its demand is shared among the others.")
        consumers.report(index, "empty_geometry", message, findings)
    weight *= consumers.weights.sum() / weight.sum()
    for row in np.flatnonzero((rows[:, 5] > FAR) & (weight > 0)).tolist():
        facts = {"id": pipes[pipe[row]].label, "gap": drawing.shown(rows[row, 5])}
        message = tr("It draws from pipe {id}, the nearest that can serve it, which is {gap} away.", **facts)
        consumers.report(int(consumer[row]), "far_consumer", message, findings)
    return Allocation(consumers, pipes, consumer, pipe, rows[:, 2], rows[:, 3:5], rows[:, 5], weight)


class _Zones:
    """A zone is a polygon with pipes inside it. So is a building over a main, which is then its nearest."""

    def __init__(self, pipes: Sequence[Link], drawing: Drawing) -> None:
        self._pipes, self._drawing = pipes, drawing

    def draws(self, consumers: Consumers, placed: Ints, gaps: Floats) -> Iterator[tuple[float, ...]]:
        """Rows of consumer, pipe, position, x, y, distance and part of the consumer's weight."""
        east, north = self._drawing.ground.scale
        for index, gap in zip(placed.tolist(), gaps.tolist(), strict=True):
            if (outline := consumers.outlines[index]) is None:
                continue
            if index % 500 == 0:
                self._drawing.findings.stop_if_cancelled()
            box = outline.boundingBox()
            if gap > box.width() * east + box.height() * north:
                continue
            inside = [*self._inside(outline, sorted(self._index.intersects(box)))]
            total = sum(length for *_, length in inside)
            for pipe, position, place, length in inside:
                yield index, pipe, position, place.x(), place.y(), 0.0, length / total

    @cached_property
    def _lines(self) -> list[QgsGeometry]:
        return [QgsGeometry.fromPolylineXY(pipe.path) for pipe in self._pipes]

    @cached_property
    def _index(self) -> QgsSpatialIndex:
        index = QgsSpatialIndex()
        for number, line in enumerate(self._lines):
            index.addFeature(number, line.boundingBox())
        return index

    def _inside(
        self, outline: QgsGeometry, near: list[int]
    ) -> Iterator[tuple[int, float, QgsPointXY, float]]:
        """Each stretch of pipe: the pipe, the position and the place of its middle, and its length."""
        if not near:
            return
        outline = outline if outline.isGeosValid() else outline.makeValid()
        engine = QgsGeometry.createGeometryEngine(outline.constGet())
        engine.prepareGeometry()
        for number in near:
            line = self._lines[number]
            if not engine.intersects(line.constGet()):
                continue
            cut = line if engine.contains(line.constGet()) else line.intersection(outline)
            for part in cut.asGeometryCollection():
                if part.type() == GeometryType.Line and part.length() > 0:
                    middle = part.interpolate(part.length() / 2)
                    position = line.lineLocatePoint(middle) / line.length()
                    yield number, position, middle.asPoint(), self._drawing.ground.length(part.asPolyline())
