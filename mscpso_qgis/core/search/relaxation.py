"""The relaxed problem, in which a pipe may mix two neighbouring sizes, solved by successive linear programs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..problem.network import Flags, Floats, Ints
from .hull import Hull
from .moment import Changes
from .program import Basis, Program
from .response import Responder, Response

_HELD_ITERATIONS = 2


@dataclass(frozen=True, eq=False)
class Relaxed:
    position: Floats
    value: float  # its cost, with what mending its last violations would add
    basis: Basis
    flow: Floats  # per link, at the tightest moment
    revision: int  # of the scorer's limits


class Relaxation:
    def __init__(self, responder: Responder, hull: Hull) -> None:
        self._responder, self.hull = responder, hull

    def penalty(self, cost: float) -> float:
        """The price of a metre of violation: dearer than any way of mending it."""
        return 5 * max(cost, 0.05 * float(self.hull.cost.max(axis=1).sum()), 1e-9)

    def solve(
        self,
        position: Floats,
        basis: Basis | None = None,
        held: Flags | None = None,
        iterations: int = 30,
        tolerance: float = 1e-4,
        give_up_above: float = np.inf,
        reach: float = 1.0,
    ) -> Relaxed | None:
        """`held` variables stay where they are at first, while the rest adapts to them."""
        hull, basis = self.hull, basis or Basis()
        limit, last_step = np.full(len(position), reach), np.zeros(len(position))
        flow, result, previous = None, None, np.inf
        for iteration in range(iterations):
            response = self._responder.at(hull.point(position, flow))
            if response is None:
                if result is None or iteration > 8:
                    break
                position, limit = position - last_step / 2, limit / 2
                last_step = last_step / 2
                continue
            flow = response.moments[0].flow
            holding = held is not None and iteration < _HELD_ITERATIONS
            changes, lower, upper, keys = self._segments(
                position, limit * ~held if held is not None and holding else limit
            )
            cost = hull.price(position)
            penalty = self.penalty(cost)
            program = Program(response, changes, basis.watched)
            _, amounts, basis = program.solve(lower, upper, keys, penalty, basis)
            self._responder.scorer.work += program.work
            step = np.bincount(changes.variable, amounts, len(position))
            position = np.clip(position + step, 0, hull.top)
            position = np.where(np.abs(position - position.round()) < 1e-6, position.round(), position)
            shortfall = -np.minimum(program.margin + program.effects @ amounts, 0).sum()
            value = cost + float(changes.cost @ amounts) + penalty * (shortfall if shortfall > 1e-5 else 0)
            result = Relaxed(position, value, basis, flow, self._responder.scorer.revision)
            limit = np.where(
                step * last_step < 0, np.maximum(np.abs(step), limit / 8) / 2, np.minimum(limit * 1.3, 1.0)
            )
            last_step = step
            gain, previous = abs(previous - value), value
            if holding:
                continue
            if gain < tolerance * value or (iteration > 1 and value - 4 * gain > give_up_above):
                break
        return result

    def prices(self, design: Ints, response: Response, basis: Basis) -> tuple[Ints, Floats, Basis]:
        """Rows of a solved design's response, and their shadow prices."""
        position = self.hull.position_of(design)
        changes, lower, upper, keys = self._segments(position, np.ones(len(position)))
        program = Program(response, changes, basis.watched)
        optimum, _, after = program.solve(lower, upper, keys, self.penalty(self.hull.price(position)), basis)
        self._responder.scorer.work += program.work
        return program.rows, optimum.prices, after

    def _segments(self, position: Floats, limit: Floats) -> tuple[Changes, Floats, Floats, Ints]:
        """The stretches of hull within reach, as columns with bounds on how much more of each is taken."""
        hull = self.hull
        step = position.astype(np.intp)[:, None] + np.array([-1, 0, 1])
        now = np.clip(position[:, None] - step, 0, 1)
        lower = np.clip((position - limit)[:, None] - step, 0, 1) - now
        upper = np.clip((position + limit)[:, None] - step, 0, 1) - now
        usable = (step >= 0) & (step < hull.top[:, None]) & (upper - lower > 1e-9)
        variable, step = np.nonzero(usable)[0], step[usable]
        changes = Changes(
            self._responder.layout,
            variable,
            hull.option[variable, step],
            hull.option[variable, step + 1],
            False,
        )
        return changes, lower[usable], upper[usable], variable * hull.option.shape[1] + step
