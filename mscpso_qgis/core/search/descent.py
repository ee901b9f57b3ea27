"""Turns a design into the cheapest feasible one nearby: search the linear model, verify, and linearise again."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..problem.limits import MAX_VELOCITY, MIN_VELOCITY
from ..problem.network import Floats, Ints
from .moment import Changes, Point
from .program import Basis, Program
from .relaxation import Relaxation
from .response import Responder, Response
from .tabu import walk

_MOST_SOLVED_CHANGES = 1000


@dataclass(frozen=True, eq=False)
class Design:
    options: Ints
    cost: float
    violation: float
    basis: Basis

    @property
    def rank(self) -> tuple[float, float]:
        return self.violation, self.cost


@dataclass(frozen=True)
class Depth:
    columns: int = 120
    chains: int = 12
    steps: int = 60
    patience: int = 2


class Descent:
    def __init__(self, responder: Responder, relaxation: Relaxation, rng: np.random.Generator) -> None:
        self._responder, self._relaxation, self._rng = responder, relaxation, rng
        self._scorer, self._choices = responder.scorer, responder.layout.problem.choices

    def refine(self, options: Ints, basis: Basis, depth: Depth, give_up_above: float = np.inf) -> Design:
        best = Design(options, self._choices.price_of(options), np.inf, basis)
        idle = 0
        seen = set()
        for iteration in range(60):
            response = self._responder.at(Point.at(options))
            if response is None:
                break
            seen.add(options.tobytes())
            candidates, basis = self._candidates(options, response, basis, depth)
            scores = self._scorer.score(candidates)
            column = np.lexsort((scores.cost, scores.violation))[0]
            found = Design(candidates[:, column], scores.cost[column], scores.violation[column], basis)
            idle += 1
            if found.rank < best.rank:
                best, idle = found, 0
            is_overdrawn = (
                self._scorer.share_spent > 1 and (iteration >= 5 or best.violation == 0) and iteration
            )
            if idle >= depth.patience or (iteration and scores.cost.min() > give_up_above) or is_overdrawn:
                break
            # The model's favourite may miss by a little. Standing on it, the model sees how to mend that.
            hopeful = [
                c
                for c in range(candidates.shape[1])
                if (scores.cost[c] < best.cost or best.violation > 0)
                and candidates[:, c].tobytes() not in seen
            ]
            options = candidates[:, hopeful[0]] if hopeful else best.options
        return replace(best, basis=basis)

    def _candidates(
        self, options: Ints, response: Response, basis: Basis, depth: Depth
    ) -> tuple[Ints, Basis]:
        watched = basis.watched
        rows, prices, basis = self._relaxation.prices(options, response, basis)
        changes = self._promising(options, response, rows, prices, depth.columns)
        program = Program(
            response, changes, np.concatenate([watched, basis.watched, self._threatened(response, changes)])
        )
        price_of = dict(zip(rows.tolist(), prices.tolist(), strict=True))
        for _ in range(3):
            row_prices = np.array([price_of.get(row, 0.0) for row in program.rows.tolist()])
            taken = walk(
                changes.variable,
                changes.cost,
                program.effects,
                program.margin,
                row_prices,
                depth.chains,
                depth.steps,
                self._rng,
                response.layout.poll,
            )
            self._scorer.work += depth.steps * (80 + 0.002 * depth.chains * program.effects.size)
            if not any([program.watch_after(one.astype(float)) for one in taken[:2]]):
                break
        self._scorer.work += program.work
        left = program.margin[:, None] + program.effects @ taken.T
        close = response.keys[program.rows[(left.min(axis=1) < -program.effects.min(axis=1, initial=0))]]
        candidates = np.repeat(options[:, None], len(taken) + 1, axis=1)
        chain, column = np.nonzero(taken)
        candidates[changes.variable[column], chain] = changes.target[column]
        distinct = list({one.tobytes(): one for one in candidates.T}.values())
        return np.array(distinct).T, replace(basis, watched=np.union1d(basis.watched, close))

    def _promising(self, options: Ints, response: Response, rows: Ints, prices: Floats, most: int) -> Changes:
        """The changes with the lowest reduced cost."""
        hull, layout = self._relaxation.hull, response.layout
        near = np.abs(np.arange(self._choices.cost.shape[1]) - options[:, None]) <= 2
        step = np.clip(
            hull.position_of(options).astype(np.intp)[:, None] + np.array([-1, 0, 1]), 0, hull.top[:, None]
        )
        np.put_along_axis(near, np.take_along_axis(hull.option, step, axis=1), True, axis=1)
        near[hull.everyone, self._choices.cost.argmin(axis=1)] = True
        near[hull.everyone, options] = False
        variable, target = np.nonzero(near & self._choices.exists)
        # Allowing for diverted flow takes a solve per pipe, so a large network is first sifted without it.
        for whole, count in ((False, _MOST_SOLVED_CHANGES), (True, most)):
            if len(variable) > count:
                changes = Changes(layout, variable, options[variable], target, whole)
                reduced = changes.cost - prices[prices > 0] @ response.effects(rows[prices > 0], changes)
                reduced *= self._rng.lognormal(0, 0.5, len(reduced))
                keep = np.sort(np.argsort(reduced, kind="stable")[:count])
                variable, target = variable[keep], target[keep]
                solves = whole * len(changes.links) + np.count_nonzero(prices)
                self._scorer.work += len(response.moments) * (1000 + 0.05 * solves * layout.junctions)
        return Changes(layout, variable, options[variable], target, whole=True)

    def _threatened(self, response: Response, changes: Changes) -> Ints:
        """Keys of the rows that the changes are likely to break."""
        margin = np.where(response.lowest_around(response.margin), response.margin, np.inf)
        for index, moment in enumerate(response.moments):
            for kind in {MAX_VELOCITY, MIN_VELOCITY} & set(response.layout.spans):
                rows = index * response.layout.size + response.layout.spans[kind].start + changes.link
                margin[rows[response.margin[rows] + moment._area_effect(kind, changes) < 0]] = -1
        order = np.argsort(margin, kind="stable")
        return response.keys[order[: np.count_nonzero(margin < 0) + 12]]
