"""Changes of route. The hard choice in a looped network is which pipe of each loop stays small."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, minimum_spanning_tree

from ..problem.network import Flags, Floats, Ints
from .hull import Hull
from .moment import Layout
from .relaxation import Relaxed


class Tree:
    """The spanning tree of the largest flows. Each other link closes one loop."""

    def __init__(self, layout: Layout, flow: Floats) -> None:
        network, root = layout.problem.network, layout.junctions
        self._start, self._end = np.minimum(network.start, root), np.minimum(network.end, root)
        low, high = np.minimum(self._start, self._end), np.maximum(self._start, self._end)
        order = np.argsort(-np.abs(flow), kind="stable")
        first = np.unique(low[order] * (root + 1) + high[order], return_index=True)[1]
        first = first[low[order[first]] != high[order[first]]]
        tree = minimum_spanning_tree(
            sparse.csr_matrix((first + 1.0, (low[order[first]], high[order[first]])), (root + 1, root + 1))
        ).tocoo()
        links = order[tree.data.astype(np.intp) - 1]
        self._parent = breadth_first_order(tree.tocsr(), root, directed=False)[1]
        self._link = np.zeros(root + 1, dtype=np.intp)
        self._link[np.where(self._parent[tree.row] == tree.col, tree.row, tree.col)] = links
        self.chords = np.setdiff1d(np.flatnonzero(~network.closed | network.controlled), links)

    def loop(self, chord: int) -> tuple[Ints, Floats]:
        """Its links in order, and whether each is drawn along (1) or against (-1) the way round."""
        up, down = self._ancestors(self._end[chord]), self._ancestors(self._start[chord])
        while up and down and up[-1] == down[-1]:
            up.pop()
            down.pop()
        nodes = np.array(up + down[::-1], dtype=np.intp)
        signs = np.where(self._start[self._link[nodes]] == nodes, 1.0, -1.0)
        signs[len(up) :] *= -1
        return np.append(chord, self._link[nodes]), np.append(1.0, signs)

    def _ancestors(self, node: int) -> list[int]:
        path = []
        while self._parent[node] >= 0:
            path.append(node)
            node = self._parent[node]
        return path


class Rerouter:
    def __init__(self, layout: Layout, hull: Hull, rng: np.random.Generator) -> None:
        self._layout, self._hull, self._rng = layout, hull, rng
        choices = layout.problem.choices
        self._variable = np.full(len(layout.problem.network.start), -1)
        self._variable[choices.links] = choices.variable
        self._area = layout.corridors.narrow_area.take(
            layout.first_cell[layout.first_pipe, None] + hull.option
        )

    def exchange(self, route: Relaxed, count: int = 1) -> tuple[Floats, Flags] | None:
        """Push flow round a loop until another of its pipes runs dry, and resize the loop for the new flows."""
        rng, flow = self._rng, route.flow.copy()
        tree = Tree(self._layout, flow)
        position, held = route.position.copy(), np.zeros(len(route.position), dtype=bool)
        touched = None
        for _ in range(20 if len(tree.chords) else 0):
            links, signs = tree.loop(rng.choice(tree.chords))
            variable = self._variable[links]
            if touched is not None and _ < 15 and not touched[links].any():
                continue
            shrinkable = (variable >= 0) & (position[variable] > 0.3) & ~held[variable]
            if not shrinkable.any():
                continue
            odds = shrinkable / (np.abs(flow[links]) + 0.1 * np.abs(flow[links]).mean() + 1e-12) ** POW
            closing = rng.choice(len(links), p=odds / odds.sum())
            keeps = (
                min(
                    self._area[variable[closing], 0]
                    / self._area_at(variable[closing], position[variable[closing]]),
                    1,
                )
                ** 1.3
            )
            flow[links] -= signs * signs[closing] * flow[links[closing]] * (1 - keeps)
            for link, one in zip(links[variable >= 0], variable[variable >= 0], strict=True):
                position[one] = self._position_for(one, link, route, flow)
            position[variable[closing]], held[variable[closing]] = 0, True
            touched = np.zeros(len(flow), dtype=bool) if touched is None else touched
            touched[links] = True
            count -= 1
            if not count:
                break
        return (position, held) if held.any() else None

    def _area_at(self, variable: int, position: float) -> float:
        return float(np.interp(position, np.arange(self._area.shape[1]), self._area[variable]))

    def _position_for(self, variable: int, link: int, route: Relaxed, flow: Floats) -> float:
        """The size that carries the new flow about as hard as the route's sized pipes carry theirs."""
        links = self._layout.problem.choices.links[self._layout.first_pipe]
        old, top = route.position[variable], self._hull.top[variable]
        if old > 0.3:
            wanted = self._area_at(variable, old) * (abs(flow[link]) / (abs(route.flow[link]) + 1e-12)) ** 0.8
        else:
            sized = np.flatnonzero(route.position > 0.3)
            areas = self._area[sized, route.position[sized].round().astype(int)]
            wanted = (
                np.median(areas / (np.abs(route.flow[links[sized]]) + 1e-12) ** 0.8) * abs(flow[link]) ** 0.8
            )
        return float(np.interp(wanted, self._area[variable, : top + 1], np.arange(top + 1)))


POW = 0.5
