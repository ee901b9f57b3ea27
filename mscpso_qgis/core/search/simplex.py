"""A dual simplex for the small, dense linear programs that the search solves by the thousand.

HiGHS, through SciPy, cannot start from the last basis or be cancelled. Here every variable is boxed, so any
basis is dual feasible, and a program that differs a little from the last one takes a few pivots.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack

from ..problem.network import Flags, Floats, Ints

_FEASIBLE, _PIVOT = 1e-7, 1e-9


@dataclass(frozen=True, eq=False)
class Optimum:
    values: Floats
    prices: Floats  # per row, from zero to the penalty
    basic: Flags  # per column
    pivots: int


def minimise(
    cost: Floats,
    effects: Floats,
    margin: Floats,
    upper: Floats,
    penalty: float,
    start: tuple[Ints, Flags],
    poll: Callable[[], None],
) -> Optimum:
    """The least `cost·y` for `0 ≤ y ≤ upper`, each unit of `margin + effects·y` below zero costing `penalty`.

    `start` names the columns that are probably basic and the rows that probably bind.
    """
    rows, count = effects.shape
    reach = np.abs(margin) + np.abs(effects) @ upper + 1
    upper = np.concatenate([upper, reach, reach])  # each row's surplus, then its shortfall
    cost = np.concatenate([cost, np.zeros(rows), np.full(rows, penalty)])
    basis, inverse = _first_basis(effects, *start)

    def across(weights: Floats) -> Floats:
        return np.concatenate([weights @ effects, -weights, weights])

    def basic_values() -> Floats:
        values = np.where(side < 0, upper, 0.0)
        return -inverse @ (margin + effects @ values[:count] - values[count:][:rows] + values[count + rows :])

    reduced = cost - across(cost[basis] @ inverse)
    side = np.where(reduced < 0, -1.0, 1.0)  # 1 at the lower bound, -1 at the upper, 0 basic
    side[basis] = 0
    level, pivots = basic_values(), 0
    while rows and pivots < 50 + 10 * rows:
        outside = np.maximum(-level, level - upper[basis])
        outside[outside < _FEASIBLE] = 0
        leaving = int((outside * outside / np.einsum("ij,ij->i", inverse, inverse)).argmax())
        if not outside[leaving]:
            break
        pivots += 1
        if pivots % 32 == 0:
            poll()
        direction = -1.0 if level[leaving] < 0 else 1.0
        row = across(inverse[leaving])
        helpful = (row * side * direction > _PIVOT).nonzero()[0]
        if not len(helpful):
            break
        size = np.abs(row[helpful])
        order = (np.abs(reduced[helpful]) / size).argsort(kind="stable")
        helpful = helpful[order]
        # Columns whose whole range is not enough to mend the row just flip to their other bound.
        stop = min(
            int((size[order] * upper[helpful]).cumsum().searchsorted(outside[leaving])), len(helpful) - 1
        )
        entering = helpful[stop]
        reduced -= reduced[entering] / row[entering] * row
        side[helpful[:stop]] *= -1
        side[entering], side[basis[leaving]] = 0, -direction
        if entering < count:
            column = inverse @ effects[:, entering]
        else:
            column = inverse[:, (entering - count) % rows] * (-1 if entering < count + rows else 1)
        _pivot(inverse, column, leaving)
        basis[leaving] = entering
        level = basic_values()
    values = np.where(side < 0, upper, 0.0)
    values[basis] = np.clip(level, 0, upper[basis])
    prices = np.clip(reduced[count : count + rows], 0, penalty)
    return Optimum(
        values[:count], np.where(side[count : count + rows] == 0, 0, prices), side[:count] == 0, pivots
    )


def _pivot(inverse: Floats, column: Floats, row: int) -> None:
    scaled = inverse[row] / column[row]
    inverse -= column[:, None] * scaled
    inverse[row] = scaled


def _first_basis(effects: Floats, columns: Ints, binding: Flags) -> tuple[Ints, Floats]:
    """All surpluses, with as many of `columns` as fit swapped in for those of the `binding` rows."""
    rows, count = effects.shape
    basis, inverse = count + np.arange(rows), -np.eye(rows)
    tight = np.flatnonzero(binding)
    if not (len(tight) and len(columns)):
        return basis, inverse
    block = effects[np.ix_(tight, columns)]
    if len(tight) >= len(columns):
        columns = columns[_independent(block)]
        tight = tight[_independent(effects[np.ix_(tight, columns)].T)]
    else:
        tight = tight[_independent(block.T)]
        columns = columns[_independent(effects[np.ix_(tight, columns)])]
    if len(tight) != len(columns) or not len(tight):
        return basis, inverse
    core = np.linalg.inv(effects[np.ix_(tight, columns)])
    inverse[:, tight] = effects[:, columns] @ core
    inverse[np.ix_(tight, tight)] = core
    basis[tight] = columns
    return basis, inverse


def _independent(matrix: Floats) -> Ints:
    """A well-conditioned set of columns."""
    if not matrix.size:
        return np.zeros(0, dtype=np.intp)
    triangle, order, *_ = lapack.dgeqp3(matrix)
    diagonal = np.abs(triangle.diagonal())
    return np.asarray(order[: np.count_nonzero(diagonal > 1e-6 * max(diagonal[0], 1e-3))] - 1)
