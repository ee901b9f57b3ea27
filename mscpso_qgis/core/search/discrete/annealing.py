"""Simulated annealing of a small reinforcement, in many chains at once.

A pipe is bought whole or not at all, and a new main draws flow to itself. Slopes foresee neither, so where
simulation is cheap enough, a search that uses none finds layouts that the rounds miss.
"""

from __future__ import annotations

import numpy as np

from ...problem.choices import Choices
from ...problem.network import Ints
from ..incumbent import Incumbent
from ..scorer import Restarts, Scorer

_CHAINS = 128
_MOST_VARIABLES = 100  # with more, the rounds do better in the same time
_STEPS_PER_VARIABLE = (10, 40)  # the fewest that are of use, and the most
_BUDGET_SHARE = 0.6  # on top of the rounds' own
_HOT, _COLD = 0.05, 0.001  # temperatures, as shares of the best cost
_FIRST_PENALTY = 0.03  # of the best cost, per metre of violation
_FEASIBLE_SHARE = 0.05  # of the chains, which the penalty is steered to
_CHANGE_ODDS = (1.0, 0.5, 0.2)  # of a first, second and third change in one move
_KEEP_ODDS = 0.25  # that a change gives up a purchase
_STEPS_BETWEEN_CULLS = 30


def anneal(scorer: Scorer, incumbent: Incumbent, rng: np.random.Generator) -> None:
    choices, steps = scorer.problem.choices, _affordable_steps(scorer)
    if not (steps and incumbent.passed):
        return
    designs, everyone = np.repeat(incumbent.passed[0][:, None], _CHAINS, axis=1), np.arange(_CHAINS)
    cost, violation = choices.price(designs), np.zeros(_CHAINS)
    restarts, penalty, started = Restarts(_CHAINS), _FIRST_PENALTY, scorer.work
    for step, heat in enumerate(np.geomspace(_HOT, _COLD, steps), 1):
        penalty *= 1.01 if np.mean(violation == 0) < _FEASIBLE_SHARE else 0.99
        weight = penalty * incumbent.best_cost
        bar = cost + weight * violation + heat * incumbent.best_cost * rng.exponential(size=_CHAINS)
        moved = _moved(choices, designs, rng)
        price = choices.price(moved)
        hopeful = everyone[(price < bar) & (moved != designs).any(axis=0)]
        if len(hopeful):
            scores = scorer.score(moved[:, hopeful], restarts, hopeful, price[hopeful])
            incumbent.review(moved[:, hopeful], scores)
            accepted = scores.cost + weight * scores.violation < bar[hopeful]
            chains = hopeful[accepted]
            designs[:, chains], cost[chains] = moved[:, chains], price[chains]
            violation[chains] = scores.violation[accepted]
        if step % _STEPS_BETWEEN_CULLS == 0:
            best, *_, worst = np.split(np.argsort(cost + weight * violation, kind="stable"), 4)
            for values in (designs, cost, violation):
                values[..., worst] = values[..., best]
    scorer.budget += scorer.work - started


def _affordable_steps(scorer: Scorer) -> int:
    choices = scorer.problem.choices
    if not choices.is_reinforcement or choices.variable_count > _MOST_VARIABLES:
        return 0
    fewest, most = (steps * choices.variable_count for steps in _STEPS_PER_VARIABLE)
    steps = int(_BUDGET_SHARE * scorer.budget / (scorer.engine.work_of(_CHAINS) * len(scorer.active)))
    return min(steps, most) if steps >= fewest else 0


def _moved(choices: Choices, designs: Ints, rng: np.random.Generator) -> Ints:
    moved, cheapest = designs.copy(), choices.cost.argmin(axis=1)
    for odds in _CHANGE_ODDS:
        chains = np.flatnonzero(rng.random(_CHAINS) < odds)
        variable = rng.integers(0, len(moved), len(chains))
        sizes = rng.geometric(0.5, len(chains)) * (2 * rng.integers(0, 2, len(chains)) - 1)
        resized = np.minimum(np.maximum(moved[variable, chains] + sizes, 0), choices.count[variable] - 1)
        moved[variable, chains] = np.where(rng.random(len(chains)) < _KEEP_ODDS, cheapest[variable], resized)
    return moved
