"""Newton's method on loop flows, for many designs of one network at once.

Flows are `q = q0 + Bᵀz`, where `q0` meets the demands through a forest and `B` holds the loops.
The residual is `B(h(q) - a0)`, `a0` being the fixed heads' share, and its matrix is `B diag(dh/dq) Bᵀ`.
Arrays are (link, design).
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...problem.network import Flags, Floats, Ints
from .ldl import BatchedLdl, Product
from .loop_basis import grow_forest, short_loops

_MOST_PRODUCTS_PER_LINK = 60  # beyond this EPANET's compiled factorisation is as quick
_CELLS_OF_A_PATH_MATRIX = 5_000  # a network this small sums its paths in one product

# Headloss and slope of the looped links, from their coefficients and flows.
Losses = Callable[[Sequence[Floats], Floats], tuple[Floats, Floats]]


class Unreachable(Exception):
    """Some junction has no open path to a source."""


@dataclass(frozen=True, eq=False)
class Tolerance:
    absolute: float  # metres of imbalance around a loop
    iterations: int


class LoopSystem:
    """The structure of a network with given links open. Links are renumbered: looped ones, then branches."""

    def __init__(self, start: Ints, end: Ints, usable: Ints, junctions: int, twin_of: dict[int, int]) -> None:
        """Each twin gets a loop of its own with its parent, so that an absent twin is a loop held at zero."""
        self.forest = forest = grow_forest(start, end, usable, junctions)
        if len(forest.order) < junctions:
            raise Unreachable
        twins = np.arange(len(twin_of))
        pairs = sparse.csr_matrix(
            (np.repeat([1.0, -1.0], len(twins)), (np.tile(twins, 2), [*twin_of, *twin_of.values()])),
            (len(twins), len(start)),
        )
        basis = sparse.vstack([short_loops(forest, start, end), pairs]).tocsr()
        self.looped = np.unique(basis.indices).astype(np.intp)
        self.branches = np.setdiff1d(forest.link, self.looped)
        self._ldl = BatchedLdl(basis[:, self.looped], _MOST_PRODUCTS_PER_LINK * max(len(start), 1000))
        self.basis = self._ldl.basis
        self.twin_loops = np.argsort(self._ldl.order)[len(forest.chords) :]
        self._around, self._against = Product(self.basis), Product(-self.basis.T)
        self._sum_of = Product(abs(self.basis))
        self._plan_descent(junctions, len(start))

    def _plan_descent(self, junctions: int, link_count: int) -> None:
        """Each junction's own link, and its ancestors 1, 2, 4, ... links up the forest."""
        forest = self.forest
        row = np.zeros(link_count, dtype=np.intp)
        row[np.concatenate([self.looped, self.branches])] = np.arange(len(self.looped) + len(self.branches))
        shape = (junctions + 1, len(self.looped) + len(self.branches))
        self._own_drop = Product(
            sparse.csr_matrix((forest.direction, (np.arange(junctions), row[forest.link])), shape)
        )
        ancestor = np.append(forest.parent, junctions)
        self._jumps = []
        while (ancestor < junctions).any():
            self._jumps.append(ancestor)
            ancestor = ancestor[ancestor]
        if shape[0] * shape[1] <= _CELLS_OF_A_PATH_MATRIX:
            paths = np.vstack([self.drops(np.eye(shape[1])), np.zeros(shape[1])])
            self._own_drop, self._jumps = Product(sparse.csr_matrix(paths)), []

    def drops(self, headloss: Floats) -> Floats:
        """Headloss from each junction's source, by doubling the reach of every junction in each step."""
        drop = self._own_drop(headloss)
        for ancestor in self._jumps:
            drop += drop.take(ancestor, axis=0)
        return drop[:-1]

    def circulation_near(self, flow: Floats) -> Floats:
        """The loop flows that come closest to adding `flow` to the looped links."""
        return self._ldl.solve(np.ones((len(flow), 1)), self._around(flow[:, None].copy()))

    def solve(
        self,
        losses: Losses,
        coefficients: Sequence[Floats],
        forest_flow: Floats,
        fixed_heads: Floats,
        circulation: Floats,
        tolerance: Tolerance,
    ) -> tuple[Floats, Floats, Floats, Flags]:
        """Flows, headlosses and loop flows in the precision of `circulation`, and which designs converged."""
        dtype, count = circulation.dtype, coefficients[0].shape[1]
        flow = self._against(-circulation)
        flow += forest_flow.astype(dtype)[:, None]
        offset = -fixed_heads.astype(dtype)[:, None]
        noise = 4 * np.finfo(dtype).eps
        finished: list[tuple[Ints, Floats, Floats, Floats, Flags]] = []
        active = np.arange(count)
        for iteration in range(tolerance.iterations + 1):
            headloss, slope = losses(coefficients, flow)
            if not iteration:
                # Designs that share a start have shared its powers of flow, and part ways here.
                flow, circulation = (one.repeat(count // one.shape[1], axis=1) for one in (flow, circulation))
            residual = self._around(headloss)
            residual += offset
            error = abs(residual).max(axis=0, initial=0)
            done = error <= tolerance.absolute
            if iteration > 4:
                # Absurd designs lose kilometres of head, and rounding alone then exceeds the tolerance.
                done |= error <= noise * self._sum_of(np.abs(headloss)).max(axis=0, initial=0)
            left = len(active) - np.count_nonzero(done)
            if not left or iteration == tolerance.iterations:
                finished.append((active, flow, headloss, circulation, done))
                break
            if left < 0.7 * len(active) and len(active) * len(flow) > 4000:
                finished.append((active, flow, headloss, circulation, done))
                stay = (~done).nonzero()[0]
                active = active[stay]
                flow, slope, residual, circulation, *coefficients = (
                    one.take(stay, axis=1) for one in (flow, slope, residual, circulation, *coefficients)
                )
            step = self._ldl.solve(slope, residual)
            circulation -= step
            self._against.add_to(flow, step)
        # Each set of arrays holds the final columns of the designs that left with it, and stale ones besides.
        _, *whole = finished[0]
        for columns, *parts in finished[1:]:
            for target, part in zip(whole, parts, strict=True):
                target[..., columns] = part
        return whole[0], whole[1], whole[2], whole[3]
