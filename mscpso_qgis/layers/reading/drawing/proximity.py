"""Finds what lies near what, through k-d trees, in time that grows with the number of features."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from qgis.core import QgsPointXY
from scipy.spatial import cKDTree

from ....core.problem.network import Floats, Ints
from .projection import Ground

Paths = Sequence[Sequence[QgsPointXY]]

_PAIRS_AT_ONCE = 1_000_000
_FIRST_CANDIDATES = 8


class Touch(NamedTuple):
    point: int
    path: int
    position: float  # the index of the segment plus the share of it
    gap: float


def counted_off(counts: Ints) -> tuple[Ints, Ints]:
    """For counts 2 and 3: the owners 0 0 1 1 1, and the ranks 0 1 0 1 2.

    In 64 bits, like every index here: NumPy 1 on Windows would choose 32, in which their products overflow.
    """
    counts = counts.astype(np.int64)
    owner = np.repeat(np.arange(len(counts), dtype=np.int64), counts)
    return owner, np.arange(len(owner), dtype=np.int64) - (np.cumsum(counts) - counts)[owner]


class Segments:
    """The straight parts of some paths, in metres on the plane."""

    def __init__(self, paths: Paths, ground: Ground) -> None:
        vertices = ground.plane(list(chain.from_iterable(paths)))
        self.path, self.rank = counted_off(np.array([len(path) - 1 for path in paths]))
        tail = np.arange(len(self.path), dtype=np.int64) + self.path
        self.start, self.run = vertices[tail], vertices[tail + 1] - vertices[tail]
        self.length = np.hypot(*self.run.T)

    def pieces(self, at_least: float) -> tuple[Ints, Floats, Floats]:
        """Each piece's segment, centre and half length. One circle around a long segment would take in
        half the town."""
        counts = np.maximum(1, np.ceil(self.length / max(self.length.mean(), at_least)))
        segment, rank = counted_off(counts)
        centres = self.start[segment] + ((rank + 0.5) / counts[segment])[:, None] * self.run[segment]
        return segment, centres, (self.length / counts / 2)[segment]

    def project(self, xy: Floats, segment: Ints) -> tuple[Floats, Floats]:
        """The share of each segment that is nearest its point, and the distance."""
        offset, run = xy - self.start[segment], self.run[segment]
        share = np.clip((offset * run).sum(axis=-1) / np.maximum(self.length[segment] ** 2, 1e-300), 0, 1)
        return share, np.linalg.norm(offset - share[..., None] * run, axis=-1)

    def share_of_path(self, segment: Ints, share: Floats) -> Floats:
        reach = np.cumsum(self.length) - self.length
        before = reach[segment] - reach[segment - self.rank[segment]]
        whole = np.bincount(self.path, self.length)[self.path[segment]]
        return np.clip((before + share * self.length[segment]) / np.maximum(whole, 1e-300), 0, 1)

    def nearest(self, xy: Floats) -> tuple[Ints, Floats, Floats]:
        """For each point: the nearest segment however far, the share of it, and the distance."""
        owner, centres, halves = self.pieces(1.0)
        tree, slack = cKDTree(centres), halves.max()
        segment, pending = np.zeros(len(xy), dtype=np.int64), np.arange(len(xy), dtype=np.int64)
        count = _FIRST_CANDIDATES
        while len(pending):
            count, unsure = min(count, len(centres)), []
            for rows in np.array_split(pending, len(pending) * count // _PAIRS_AT_ONCE + 1):
                reach, found = (one.reshape(len(rows), count) for one in tree.query(xy[rows], count))
                gaps = self.project(xy[rows, None], owner[found])[1]
                segment[rows] = owner[found[np.arange(len(rows)), gaps.argmin(axis=1)]]
                # A piece that was not looked at may still be nearer than its centre is.
                unsure.append(rows[gaps.min(axis=1) > reach[:, -1] - slack])
            pending = np.concatenate(unsure) if count < len(centres) else pending[:0]
            count *= 4
        return segment, *self.project(xy, segment)

    def crossings(self) -> tuple[Ints, Floats, Ints, Floats]:
        """Where two paths meet: a segment of one and the share of it, and the same of the other."""
        owner, centres, halves = self.pieces(1.0)
        pairs = owner[cKDTree(centres).query_pairs(2 * halves.max() + 1e-6, output_type="ndarray")]
        pairs = pairs[self.path[pairs[:, 0]] != self.path[pairs[:, 1]]]
        one, other = np.divmod(np.unique(pairs[:, 0] * len(self.path) + pairs[:, 1]), len(self.path))
        turn = _cross(self.run[one], self.run[other])
        at_an_angle = np.abs(turn) > 1e-9 * self.length[one] * self.length[other]
        one, other, turn = one[at_an_angle], other[at_an_angle], turn[at_an_angle]
        offset = self.start[other] - self.start[one]
        shares = np.array([_cross(offset, self.run[other]), _cross(offset, self.run[one])]) / turn
        meet = (np.abs(shares - 0.5) <= 0.5 + 1e-9).all(axis=0)
        return one[meet], shares[0, meet].clip(0, 1), other[meet], shares[1, meet].clip(0, 1)


def _cross(a: Floats, b: Floats) -> Floats:
    return a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]


def touches(points: Sequence[QgsPointXY], paths: Paths, radius: float, ground: Ground) -> list[Touch]:
    """For each point and each path within `radius` of it, the nearest place on the path."""
    if not points or not paths:
        return []
    xy, segments = ground.plane(points), Segments(paths, ground)
    segment, centres, halves = segments.pieces(radius)
    near = cKDTree(xy).query_ball_point(centres, halves + 2 * radius)
    segment = np.repeat(segment, [len(found) for found in near])
    point = np.fromiter(chain.from_iterable(near), dtype=np.int64, count=len(segment))
    share, gap = segments.project(xy[point], segment)
    path, position = segments.path[segment], segments.rank[segment] + share
    within = np.flatnonzero(gap <= radius)
    within = within[np.argsort(gap[within], kind="stable")]
    nearest = within[np.unique(point[within] * len(paths) + path[within], return_index=True)[1]]
    return list(
        map(Touch._make, zip(*(a[nearest].tolist() for a in (point, path, position, gap)), strict=True))
    )


def nearest(
    targets: Sequence[QgsPointXY], points: Sequence[QgsPointXY], radius: float, ground: Ground
) -> list[int | None]:
    """For each point, the nearest target within `radius`. Of targets in the very same place, the first."""
    if not targets or not points:
        return [None] * len(points)
    distinct, first = np.unique(ground.plane(targets), axis=0, return_index=True)
    gaps, found = cKDTree(distinct).query(ground.plane(points))
    return [index if gap <= radius else None for gap, index in zip(gaps, first[found].tolist(), strict=True)]


def close_pairs(points: Sequence[QgsPointXY], radius: float, ground: Ground) -> list[tuple[float, int, int]]:
    """The distance and the indices of every two points within `radius` of each other, the nearest first."""
    if not points:
        return []
    xy = ground.plane(points)
    one, other = cKDTree(xy).query_pairs(radius, output_type="ndarray").T
    return sorted(zip(np.hypot(*(xy[one] - xy[other]).T).tolist(), one.tolist(), other.tolist(), strict=True))


def clusters(points: Sequence[QgsPointXY], radius: float, ground: Ground) -> list[int]:
    """For each point, the first point that gathers it: one within `radius` that no earlier point gathered."""
    if not points:
        return []
    distinct, first, which = np.unique(ground.plane(points), axis=0, return_index=True, return_inverse=True)
    near = cKDTree(distinct).query_ball_point(distinct, radius)
    leader = [-1] * len(distinct)
    for place in np.argsort(first).tolist():
        if leader[place] < 0:
            for other in near[place]:
                if leader[other] < 0:
                    leader[other] = int(first[place])
    return [leader[place] for place in which.ravel().tolist()]
