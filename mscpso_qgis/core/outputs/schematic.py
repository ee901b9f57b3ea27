"""Places the nodes that have no coordinates, so that any network can be drawn. Points are complex numbers."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, TypeAlias
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import spsolve
from scipy.spatial import cKDTree

from ..i18n import tr
from ..problem.model import Model, Point
from ..problem.network import Flags, Floats, Ints, Network

Points: TypeAlias = NDArray[np.complexfloating[Any, Any]]
Springs = tuple[Ints, Ints, Floats, Floats]  # node moved, other node, distance in links, weight

_ALL_PAIRS_UP_TO = 300  # nodes; above it, distances are kept to near neighbours and a few far pivots
_PIVOTS = 24
_SPRING_UPDATES = 40_000_000  # bounds the work on a city
_CLEARANCE = 0.4  # between any two nodes, in links
_LAID_OUT: WeakKeyDictionary[Model, list[Point]] = WeakKeyDictionary()  # layers and report share a layout


def known_points(model: Model) -> dict[int, Point]:
    """The usable coordinates, by node index. Nodes that all share one point have none."""
    points = ((index, model.coordinates.get(node)) for index, node in enumerate(model.network.node_ids))
    known = {index: point for index, point in points if point and all(map(math.isfinite, point))}
    return {} if len(known) > 1 and len(set(known.values())) == 1 else known


def node_positions(model: Model, warn: Callable[[str], None] = lambda _: None) -> list[Point]:
    """A point for every node, in the network's order. Coordinates that the model has are never moved."""
    known = known_points(model)
    missing = [label for index, label in enumerate(model.network.node_labels) if index not in known]
    if not missing:
        return list(known.values())
    if known:
        ids = ", ".join(missing[:10]) + (", …" if len(missing) > 10 else "")
        warn(
            tr(
                "Nodes with no coordinates are drawn near their neighbours ({count}): {ids}",
                count=len(missing),
                ids=ids,
            )
        )
    else:
        warn(tr("The network has no coordinates, so it is drawn as a schematic, not to scale."))
    if model not in _LAID_OUT:
        points = _lay_out(model.network, known)
        _LAID_OUT[model] = [known.get(i, (float(p.real), float(p.imag))) for i, p in enumerate(points)]
    return _LAID_OUT[model]


def link_paths(model: Model, positions: list[Point]) -> list[list[Point]]:
    """Each link's line. Its bends are kept only where both its ends are in their true place."""
    network, known = model.network, known_points(model)
    paths = []
    for link, start, end in zip(network.link_ids, network.start.tolist(), network.end.tolist(), strict=True):
        bends = model.vertices.get(link, ()) if start in known and end in known else ()
        paths.append([positions[start], *(p for p in bends if all(map(math.isfinite, p))), positions[end]])
    return paths


def _lay_out(network: Network, known: dict[int, Point]) -> Points:
    graph = _connected_graph(network)
    near = _near_springs(graph)
    free = np.ones(graph.shape[0], dtype=bool)
    points = _schematic(graph, near)
    lengths = network.length[network.length > 0]
    link_length = float(np.median(lengths)) if len(lengths) else 100.0
    if not known:
        points = _spread(points, free) * link_length
        return points - complex(points.real.min(), points.imag.min())
    free[list(known)] = False
    anchors = np.array([complex(*point) for point in known.values()])
    origin = anchors.mean()
    points, link_length = _pin(graph, points, free, anchors - origin, link_length)
    moving = free[near[0]]
    springs = (near[0][moving], near[1][moving], near[2][moving], near[3][moving])
    return _spread(_relax(points / link_length, springs, 30), free) * link_length + origin


def _connected_graph(network: Network) -> sparse.csr_matrix:
    """The links as a symmetric matrix, with islands tied together so that they come out side by side."""
    count = len(network.node_ids)

    def matrix(start: Ints, end: Ints) -> sparse.csr_matrix:
        links = sparse.csr_matrix((np.ones(len(start)), (start, end)), shape=(count, count))
        return ((links + links.T) > 0).astype(float)

    _, island = csgraph.connected_components(matrix(network.start, network.end))
    first = np.unique(island, return_index=True)[1]
    ties = np.arange(1, len(first))
    return matrix(np.r_[network.start, first[ties]], np.r_[network.end, first[(ties - 1) // 2]])


def _near_springs(graph: sparse.csr_matrix) -> Springs:
    """A spring between nodes up to three links apart, or fewer where a hub would make too many."""
    count = graph.shape[0]
    step = graph + sparse.identity(count, format="csr")
    within = [step]
    while len(within) < 3 and (within[-1] @ np.diff(step.indptr)).sum() < 100 * count:
        within.append(((within[-1] @ step) > 0).astype(float))
    reach = sum(within[1:], within[0]).tocoo()
    apart = reach.row != reach.col
    distance = len(within) + 1 - reach.data[apart]
    return reach.row[apart], reach.col[apart], distance, distance**-2


def _schematic(graph: sparse.csr_matrix, near: Springs) -> Points:
    """Distances on the page follow distances in links: scaling from pivots, then stress majorisation."""
    count = graph.shape[0]
    if count <= _ALL_PAIRS_UP_TO:
        pivots, distance = np.arange(count), csgraph.dijkstra(graph)
    else:
        pivots, distance = _far_pivots(graph)
    centred = distance**2 - (distance**2).mean(axis=1, keepdims=True)
    centred -= centred.mean(axis=0)
    axes = np.linalg.svd(centred, full_matrices=False)
    x, y = axes[2][0] * axes[1][0] ** 0.5, axes[2][-1 if count < 2 else 1] * axes[1][min(1, count - 1)] ** 0.5
    points = x + 1j * y
    points *= distance.mean() / (np.abs(points[pivots, None] - points).mean() or 1)
    points += 0.1 * np.exp(2j * np.pi * np.random.default_rng(0).random(count))  # parts equal branches

    pivot, node = np.nonzero(distance)
    far = distance[pivot, node]
    springs = (node, pivots[pivot], far, far**-2)
    if len(pivots) < count:
        # A pivot stands for the nodes around it, and a far one for more of them.
        weight = np.minimum(count / len(pivots), far) * far**-2
        springs = (
            np.r_[node, near[0]],
            np.r_[pivots[pivot], near[1]],
            np.r_[far, near[2]],
            np.r_[weight, near[3]],
        )
    return _relax(points, springs, int(np.clip(_SPRING_UPDATES // (len(springs[0]) + 1), 10, 200)))


def _far_pivots(graph: sparse.csr_matrix) -> tuple[Ints, Floats]:
    pivots, rows = [], []
    nearest = np.full(graph.shape[0], np.inf)
    for _ in range(_PIVOTS):
        pivots.append(int(nearest.argmax()))
        rows.append(csgraph.dijkstra(graph, indices=pivots[-1]))
        nearest = np.minimum(nearest, rows[-1])
    return np.array(pivots), np.array(rows)


def _sum_by_node(nodes: Ints, moves: Points, count: int) -> Points:
    return np.bincount(nodes, moves.real, count) + 1j * np.bincount(nodes, moves.imag, count)


def _relax(points: Points, springs: Springs, rounds: int) -> Points:
    node, other, distance, weight = springs
    total = np.maximum(np.bincount(node, weight, len(points)), 1e-12)
    for _ in range(rounds):
        gap = points[node] - points[other]
        pull = gap * (weight * (distance / np.maximum(np.abs(gap), 1e-9) - 1))
        points = points + 0.9 * _sum_by_node(node, pull, len(points)) / total
    return points


def _pin(
    graph: sparse.csr_matrix, points: Points, free: Flags, anchors: Points, link_length: float
) -> tuple[Points, float]:
    """Turn and scale the schematic onto the known points, and bend it to meet them. Gives its scale too."""
    points = points - points[~free].mean()
    if len(anchors) > 1:
        link_length = float(np.linalg.norm(anchors) / np.linalg.norm(points[~free]))
        points = max(points, points.conj(), key=lambda side: abs(np.vdot(side[~free], anchors)))
        points = points * np.exp(1j * np.angle(np.vdot(points[~free], anchors)))
    points = points * link_length
    laplacian = csgraph.laplacian(graph).tocsr()[free]
    misfit = anchors - points[~free]
    points[free] += spsolve(laplacian[:, free].tocsc().astype(complex), -(laplacian[:, ~free] @ misfit))
    points[~free] = anchors
    return points, link_length


def _spread(points: Points, free: Flags) -> Points:
    """Push each free node away from the nearest other one until none is hidden."""
    turn = np.exp(2j * np.pi * np.random.default_rng(1).random(len(points)))
    for _ in range(20 if len(points) > 1 else 0):
        plane = np.c_[points.real, points.imag]
        distance, nearest = cKDTree(plane).query(plane, k=2)
        crowded = free & (distance[:, 1] < _CLEARANCE)
        if not crowded.any():
            break
        away = points - points[nearest[:, 1]] + 0.02 * turn
        points = points + crowded * away / np.abs(away) * 0.6 * (1.1 * _CLEARANCE - distance[:, 1])
    return points
