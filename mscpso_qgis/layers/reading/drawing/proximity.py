"""Finds the points that lie near lines, through a k-d tree, in time that grows with their number."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from qgis.core import QgsPointXY
from scipy.spatial import cKDTree

from .projection import Ground


class Touch(NamedTuple):
    point: int
    path: int
    position: float  # the index of the segment plus the share of it
    gap: float


def touches(
    points: Sequence[QgsPointXY], paths: Sequence[Sequence[QgsPointXY]], radius: float, ground: Ground
) -> list[Touch]:
    """For each point and each path within `radius` of it, the nearest place on the path."""
    if not points or not paths:
        return []
    xy = ground.plane(points)
    vertices = ground.plane(list(chain.from_iterable(paths)))
    sizes = np.array([len(path) for path in paths])
    first_vertex = np.cumsum(sizes) - sizes
    tail = np.delete(np.arange(len(vertices)), first_vertex + sizes - 1)
    path_of = np.repeat(np.arange(len(paths)), sizes - 1)
    start, run = vertices[tail], vertices[tail + 1] - vertices[tail]
    length = np.hypot(*run.T)

    # A long segment is searched in pieces, as one circle around it would take in half the town.
    pieces = np.maximum(1, np.ceil(length / max(length.mean(), radius))).astype(int)
    segment = np.repeat(np.arange(len(tail)), pieces)
    middle = (np.arange(len(segment)) - (np.cumsum(pieces) - pieces)[segment] + 0.5) / pieces[segment]
    centres = start[segment] + middle[:, None] * run[segment]
    near = cKDTree(xy).query_ball_point(centres, (length / pieces)[segment] / 2 + 2 * radius)
    segment = np.repeat(segment, [len(found) for found in near])
    point = np.fromiter(chain.from_iterable(near), dtype=int, count=len(segment))

    offset = xy[point] - start[segment]
    share = np.clip((offset * run[segment]).sum(axis=1) / np.maximum(length[segment] ** 2, 1e-300), 0, 1)
    gap = np.hypot(*(offset - share[:, None] * run[segment]).T)
    path = path_of[segment]
    position = tail[segment] - first_vertex[path] + share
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
