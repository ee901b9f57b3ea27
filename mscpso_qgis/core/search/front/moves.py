"""Small changes to designs, which need no slopes and so also serve devices, groups and rough models."""

from __future__ import annotations

import numpy as np

from ...problem.network import Ints
from ...problem.problem import Problem
from .tuning import ForMoves


class Moves:
    def __init__(self, problem: Problem, rng: np.random.Generator) -> None:
        network, choices, self._rng = problem.network, problem.choices, rng
        self._top, self._width = choices.count - 1, choices.nominal_diameter
        node = np.append(network.start[choices.links], network.end[choices.links])
        order = np.argsort(node, kind="stable")
        _, first, degree = np.unique(node[order], return_index=True, return_counts=True)
        spread = first[:, None] + np.arange(degree.max(initial=1)) % degree[:, None]
        self._meeting = np.tile(choices.variable, 2)[order][spread]  # (node, n) variables, some repeated

    def changed(self, designs: Ints) -> Ints:
        """Each column after one move, or a few. `designs` is overwritten."""
        for odds in ForMoves.move_odds:
            columns = np.flatnonzero(self._rng.random(designs.shape[1]) < odds)
            kind = self._rng.choice(3, len(columns), p=ForMoves.kind_odds)
            self._step(designs, columns[kind == 0])
            if len(self._meeting):
                self._match(designs, columns[kind == 1], everyone=False)
                self._match(designs, columns[kind == 2], everyone=True)
        return designs

    def _step(self, designs: Ints, columns: Ints) -> None:
        variable = self._rng.integers(len(designs), size=len(columns))
        moved = designs[variable, columns] + self._rng.choice(ForMoves.steps, len(columns))
        designs[variable, columns] = np.clip(moved, 0, self._top[variable])

    def _match(self, designs: Ints, columns: Ints, everyone: bool) -> None:
        """One pipe at a node takes the size of another, or all take one size."""
        rng, count = self._rng, len(columns)
        meeting = rng.permuted(self._meeting[rng.integers(len(self._meeting), size=count)], axis=1)
        model, shift = meeting[:, 0], rng.choice(ForMoves.shifts, count) * everyone
        width = self._width[model, np.clip(designs[model, columns] + shift, 0, self._top[model])]
        moved = (
            meeting
            if everyone
            else meeting[np.arange(count), (meeting != model[:, None]).argmax(axis=1), None]
        )
        designs[moved, columns[:, None]] = np.abs(self._width[moved] - width[:, None, None]).argmin(axis=2)
