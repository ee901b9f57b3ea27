"""The linear program at one solved point, whose rows are added as they turn out to matter."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..problem.network import Floats, Ints
from .moment import Changes
from .response import Response
from .simplex import Optimum, minimise

_ROWS_PER_ROUND = 80
_ROUNDS = 6
_NEGLIGIBLE = 2e-3  # of margin


def _empty() -> Ints:
    return np.zeros(0, dtype=np.intp)


@dataclass(frozen=True, eq=False)
class Basis:
    """What one program tells the next, by keys that do not depend on the point."""

    watched: Ints = field(default_factory=_empty)
    binding: Ints = field(default_factory=_empty)
    columns: Ints = field(default_factory=_empty)


class Program:
    def __init__(self, response: Response, changes: Changes, watched: Ints) -> None:
        self.response, self.changes = response, changes
        self.work = 0.0
        self.rows, self.effects = _empty(), np.zeros((0, len(changes.variable)))
        rows = np.flatnonzero(np.isin(response.keys, watched))
        if len(response.moments) > len(response.periods):
            # Of a row's several moments, start with the worst.
            rows = rows[np.argsort(response.margin[rows], kind="stable")]
            rows = rows[np.unique(response.keys[rows], return_index=True)[1]]
        self._add(np.union1d(rows, self._broken(response.margin, 0.0)))

    @property
    def margin(self) -> Floats:
        return self.response.margin[self.rows]

    def _add(self, rows: Ints) -> None:
        if len(rows):
            self.work += 300 + len(rows) * (
                0.08 * self.response.layout.junctions + 0.015 * len(self.changes.link)
            )
            self.rows = np.concatenate([self.rows, rows])
            self.effects = np.vstack([self.effects, self.response.effects(rows, self.changes)])

    def _broken(self, margin: Floats, tolerance: float) -> Ints:
        broken = margin < -tolerance
        broken[self.rows] = False
        rows = np.flatnonzero(broken & self.response.lowest_around(margin) if broken.any() else broken)
        return rows[np.argsort(margin[rows], kind="stable")[:_ROWS_PER_ROUND]]

    def watch_after(self, amounts: Floats, tolerance: float = 0.0) -> bool:
        """Add the rows that making these changes would break. False if there are none."""
        rows = self._broken(self.response.predict(self.changes, amounts), tolerance)
        self._add(rows)
        return bool(len(rows))

    def solve(
        self, lower: Floats, upper: Floats, keys: Ints, penalty: float, basis: Basis
    ) -> tuple[Optimum, Floats, Basis]:
        """The optimum, the amount of each change within its bounds, and the next program's start."""
        columns, binding = (
            np.flatnonzero(np.isin(keys, basis.columns)),
            np.isin(self.response.keys[self.rows], basis.binding),
        )
        for round_ in range(_ROUNDS):
            margin = self.margin + self.effects @ lower
            start = columns, np.append(binding, np.zeros(len(margin) - len(binding), dtype=bool))
            optimum = minimise(
                self.changes.cost,
                self.effects,
                margin,
                upper - lower,
                penalty,
                start,
                self.response.layout.poll,
            )
            self.work += 700 + (optimum.pivots + 3) * (70 + 0.001 * self.effects.size + 0.02 * len(lower))
            amounts, columns, binding = (
                lower + optimum.values,
                np.flatnonzero(optimum.basic),
                optimum.prices > 0,
            )
            if round_ == _ROUNDS - 1 or not self.watch_after(amounts, _NEGLIGIBLE):
                break
        row_keys, left = self.response.keys[self.rows], self.margin + self.effects @ amounts
        near = left < 0.05 * np.abs(self.effects).max(axis=1, initial=0)
        return optimum, amounts, Basis(row_keys[binding | near], row_keys[binding], keys[columns])
