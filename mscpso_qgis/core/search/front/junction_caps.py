"""Chooses every pipe's size at once, when each size has a price and uniform junctions a reward.

A junction's uniformity is its mean diameter over its largest. Give each junction a cap in place of that
largest, and a pipe's best size depends only on the caps at its two ends. Dynamic programming then finds the
best caps on a spanning tree. So a whole run of pipe can change together, where no one pipe of it would.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components, dijkstra, minimum_spanning_tree

from ...problem.network import Floats, Ints
from ...problem.problem import Problem
from ...problem.uniformity import Uniformity, ratio

BARRED = np.float32(1e20)
_SAME = 1 + 1e-4  # files round their diameters


class Tree:
    """A random spanning forest of the pipes that may change, by levels from its roots."""

    def __init__(self, start: Ints, end: Ints, nodes: int, rng: np.random.Generator) -> None:
        order = rng.permutation(len(start))
        pairs = np.minimum(start, end).astype(np.int64) * nodes + np.maximum(start, end)
        ranks = np.unique(pairs[order], return_index=True)[1]  # one of any parallel pipes
        graph = sparse.csr_matrix((ranks + 1.0, (start[order[ranks]], end[order[ranks]])), (nodes, nodes))
        forest = minimum_spanning_tree(graph)
        roots = np.unique(connected_components(forest, directed=False)[1], return_index=True)[1]
        depth = dijkstra(forest, False, roots, unweighted=True, min_only=True)
        pipes = order[forest.data.astype(np.intp) - 1]
        is_down = depth[start[pipes]] < depth[end[pipes]]
        parent, child = np.where(is_down, [start[pipes], end[pipes]], [end[pipes], start[pipes]])
        by_level = np.lexsort((parent, depth[child]))
        self.pipes, self.is_down = pipes[by_level], is_down[by_level]
        self.chords = np.setdiff1d(np.arange(len(start)), pipes)
        parent, child = parent[by_level], child[by_level]
        edges = [0, *(np.flatnonzero(np.diff(depth[child])) + 1).tolist(), len(child)]
        self.levels = [
            (slice(first, last), parent[first:last], child[first:last], *np.unique(parent[first:last], True))
            for first, last in pairwise(edges)
        ]


class JunctionCaps:
    """Around one design. Arrays end in an axis of trials, each with its own prices."""

    def __init__(
        self, problem: Problem, uniformity: Uniformity, design: Ints, options: Ints, worth: Floats, reach: int
    ) -> None:
        """`options` are (choice, pipe), and `worth` is the resilience per unit of a junction's uniformity."""
        network, choices = problem.network, problem.choices
        self._start, self._end = network.start[choices.links], network.end[choices.links]
        sources, pipes = (0, len(network.node_ids) - len(worth)), np.arange(len(choices.links))
        parts = uniformity.parts(lambda table: choices.chosen(table, design)[:, None])
        alike, count, widest = (np.pad(one[:, 0], sources) for one in (ratio(*parts), *parts[1:]))
        ladder, self._own = np.unique(uniformity.widest), reach
        below, above = ladder.searchsorted(widest / _SAME), ladder.searchsorted(widest * _SAME)
        steps = np.arange(reach)[:, None]
        caps = np.vstack(
            [ladder.take(below - reach + steps, mode="clip"), widest, ladder.take(above + steps, mode="clip")]
        )
        caps[:, widest == 0] = np.inf
        share = (np.pad(np.maximum(worth, 0), sources) / np.maximum(count, 1)).astype(np.float32)
        self._fixed_gain = (share * np.pad(uniformity.fixed_total, sources) / caps).T[:, :, None]
        self._too_low = (caps * _SAME < np.pad(uniformity.fixed_widest, sources)).T[:, :, None] * BARRED
        total, wide, number = (
            table[pipes, options][:, None]
            for table in (uniformity.total, uniformity.widest, uniformity.count)
        )
        # (choice, cap, pipe) at each end. A twin also adds to the number of pipes that the mean is over.
        first, second = (
            share[node] * (total / caps[:, node] - alike[node] * number) for node in (self._start, self._end)
        )
        fits_first, fits_second = (wide <= caps[:, node] * _SAME for node in (self._start, self._end))
        self._gain = np.where(
            fits_first[:, :, None] & fits_second[:, None], first[:, :, None] + second[:, None], -BARRED
        ).astype(np.float32)

    @property
    def size(self) -> int:
        return self._gain.size

    def best(self, prices: Floats, tree: Tree) -> Ints:
        """(pipe, trial) choices, for (choice, trial, pipe) prices in units of resilience."""
        pair = prices[0] - self._gain[0, :, :, None]
        for price, gain in zip(prices[1:], self._gain[1:], strict=True):
            np.minimum(pair, price - gain[:, :, None], out=pair)
        pair = pair.transpose(3, 0, 1, 2)  # (pipe, cap at its start, cap at its end, trial)
        total = np.repeat(self._too_low - self._fixed_gain, pair.shape[3], axis=2)
        # A pipe outside the tree sees the cap at its other end stay.
        np.add.at(total, self._start[tree.chords], pair[tree.chords, :, self._own])
        np.add.at(total, self._end[tree.chords], pair[tree.chords, self._own])
        below = pair[tree.pipes]  # (pipe, child's cap, parent's cap, trial)
        below[tree.is_down] = below[tree.is_down].transpose(0, 2, 1, 3)
        for span, _, child, parents, firsts in reversed(tree.levels):
            below[span] += total[child, :, None]
            total[parents] += np.add.reduceat(below[span].min(axis=1), firsts)
        cap, follows = total.argmin(axis=1), below.argmin(axis=1)
        rows, trials = np.arange(len(below))[:, None], np.arange(pair.shape[3])
        for span, parent, child, _, _ in tree.levels:
            cap[child] = follows[rows[span], cap[parent], trials]
        gain = self._gain[:, cap[self._start], cap[self._end], np.arange(len(self._start))[:, None]]
        return np.asarray((prices.transpose(0, 2, 1) - gain).argmin(axis=0))
