"""A spanning forest from the sources, and a basis of short loops."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...problem.network import Flags, Floats, Ints, Network


@dataclass(frozen=True, eq=False)
class Forest:
    """Sources are merged into one root, numbered after the junctions, so a path between two is a loop."""

    order: Ints  # the junctions that are reached, each after its parent
    parent: Ints  # per junction
    link: Ints  # the link from its parent
    direction: Floats  # 1 where that link is drawn towards the junction, else -1
    chords: list[int]  # the other usable links, nearest the sources first

    def flows(self, demand: Floats, link_count: int) -> Floats:
        """Link flows that meet the demands with nothing in the chords. Demands may have a second axis."""
        carried = [*(demand.tolist() if demand.ndim == 1 else demand.copy()), 0.0]
        parent = self.parent.tolist()
        for node in self.order[::-1].tolist():
            carried[parent[node]] += carried[node]
        flows = np.zeros((link_count, *demand.shape[1:]))
        flows[self.link] = (self.direction * np.array(carried[:-1]).T).T
        return flows


def grow_forest(start: Ints, end: Ints, usable: Ints, junctions: int) -> Forest:
    tails, heads = np.minimum(start, junctions).tolist(), np.minimum(end, junctions).tolist()
    touching: list[list[int]] = [[] for _ in range(junctions + 1)]
    for link in usable.tolist():
        touching[tails[link]].append(link)
        touching[heads[link]].append(link)
    parent, via, direction = np.full(junctions, -1), np.zeros(junctions, dtype=np.intp), np.ones(junctions)
    order, chords, seen, queue = [], [], set(), deque([junctions])
    while queue:
        node = queue.popleft()
        for link in touching[node]:
            if link in seen:
                continue
            seen.add(link)
            other = tails[link] + heads[link] - node
            if other == junctions or parent[other] >= 0:
                chords.append(link)
            else:
                parent[other], via[other], direction[other] = node, link, 1 if heads[link] == other else -1
                order.append(other)
                queue.append(other)
    return Forest(np.array(order, dtype=np.intp), parent, via, direction, chords)


def joining(start: Ints, end: Ints, firm: Ints, candidates: Ints, junctions: int) -> Ints:
    """The first of the candidates that it takes, beside the firm links, to reach all that can be reached."""
    tails, heads = np.minimum(start, junctions), np.minimum(end, junctions)
    graph = sparse.coo_matrix((np.ones(len(firm)), (tails[firm], heads[firm])), (junctions + 1,) * 2)
    zone = connected_components(graph, directed=False)[1]
    merged = np.arange(zone.max() + 1)
    taken = []
    for link in candidates.tolist():
        one, other = merged[zone[tails[link]]], merged[zone[heads[link]]]
        if one != other:
            merged[merged == one] = other
            taken.append(link)
    return np.array(taken, dtype=np.intp)


def short_loops(
    forest: Forest, start: Ints, end: Ints, private: Sequence[int], poll: Callable[[], None]
) -> sparse.csr_matrix:
    """(loop, link) of ±1. Each chord closes the shortest path through the forest and the earlier chords.

    The `private` chords come last, and each lies on its own loop alone.
    """
    root = len(forest.parent)
    tails, heads = np.minimum(start, root).tolist(), np.minimum(end, root).tolist()
    exits: list[list[tuple[int, int, int]]] = [[] for _ in range(root + 1)]

    def connect(link: int) -> None:
        exits[tails[link]].append((heads[link], link, 1))
        exits[heads[link]].append((tails[link], link, -1))

    for link in forest.link.tolist():
        connect(link)
    rows, columns, signs = [], [], []
    for loop, chord in enumerate([*forest.chords, *private]):
        poll()
        for link, sign in [(chord, 1), *_shortest_path(exits, heads[chord], tails[chord])]:
            rows.append(loop)
            columns.append(link)
            signs.append(sign)
        if loop < len(forest.chords):
            connect(chord)
    shape = len(forest.chords) + len(private), len(start)
    return sparse.csr_matrix((np.array(signs, dtype=float), (rows, columns)), shape)


def paths_from_sources(forest: Forest, nodes: Sequence[int], link_count: int) -> sparse.csr_matrix:
    """(node, link) of ±1, through the forest."""
    rows, passed = [], []
    for row, node in enumerate(nodes):
        while node < len(forest.parent):
            rows.append(row)
            passed.append(node)
            node = forest.parent[node]
    return sparse.csr_matrix(
        (forest.direction[passed], (rows, forest.link[passed])), (len(nodes), link_count)
    )


def _shortest_path(exits: list[list[tuple[int, int, int]]], origin: int, goal: int) -> list[tuple[int, int]]:
    came_by, queue = {origin: (origin, 0, 0)}, deque([origin])
    while goal not in came_by:
        node = queue.popleft()
        for other, link, sign in exits[node]:
            if other not in came_by:
                came_by[other] = (node, link, sign)
                queue.append(other)
    path = []
    while goal != origin:
        goal, link, sign = came_by[goal]
        path.append((link, sign))
    return path


def branches(network: Network, usable: Flags) -> Flags:
    """Per link: usable, and on no loop or path between sources, so that the demands alone set its flow."""
    forest = grow_forest(network.start, network.end, np.flatnonzero(usable), network.junction_count)
    root = network.junction_count
    depth, parent = [0] * (root + 1), forest.parent.tolist()
    for node in forest.order.tolist():
        depth[node] = depth[parent[node]] + 1
    top = list(range(root + 1))  # how far up the forest each junction's path is already known to be looped

    def find(node: int) -> int:
        while top[node] != node:
            top[node] = top[top[node]]
            node = top[node]
        return node

    for chord in forest.chords:
        one, other = find(min(network.start[chord], root)), find(min(network.end[chord], root))
        while one != other:
            one, other = (one, other) if depth[one] >= depth[other] else (other, one)
            top[one] = parent[one]
            one = find(one)
    is_branch = np.zeros(len(usable), dtype=bool)
    is_branch[[forest.link[node] for node in forest.order.tolist() if top[node] == node]] = True
    return is_branch
