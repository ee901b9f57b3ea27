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
from ..tuning import ForAnnealing


def anneal(scorer: Scorer, incumbent: Incumbent, rng: np.random.Generator) -> None:
    choices, steps = scorer.problem.choices, _affordable_steps(scorer)
    if not (steps and incumbent.passed):
        return
    designs, everyone = (
        np.repeat(incumbent.passed[0][:, None], ForAnnealing.chains, axis=1),
        np.arange(ForAnnealing.chains),
    )
    running = incumbent.best_cost - choices.price_of(incumbent.passed[0])
    cost, violation = choices.price(designs) + running, np.zeros(ForAnnealing.chains)
    restarts, penalty, started = Restarts(ForAnnealing.chains), ForAnnealing.first_penalty, scorer.work
    for step, heat in enumerate(np.geomspace(*ForAnnealing.heat, steps), 1):
        penalty *= 1.01 if np.mean(violation == 0) < ForAnnealing.feasible_share else 0.99
        weight = penalty * incumbent.best_cost
        bar = (
            cost + weight * violation + heat * incumbent.best_cost * rng.exponential(size=ForAnnealing.chains)
        )
        moved = _moved(choices, designs, rng)
        price = choices.price(moved)
        hopeful = everyone[(price < bar) & (moved != designs).any(axis=0)]
        if len(hopeful):
            scores = scorer.score(moved[:, hopeful], restarts, hopeful, price[hopeful])
            incumbent.review(moved[:, hopeful], scores)
            accepted = scores.cost + weight * scores.violation < bar[hopeful]
            chains = hopeful[accepted]
            designs[:, chains], cost[chains] = moved[:, chains], scores.cost[accepted]
            violation[chains] = scores.violation[accepted]
        if step % ForAnnealing.steps_between_culls == 0:
            best, *_, worst = np.split(np.argsort(cost + weight * violation, kind="stable"), 4)
            for values in (designs, cost, violation):
                values[..., worst] = values[..., best]
    scorer.budget += scorer.work - started


def _affordable_steps(scorer: Scorer) -> int:
    choices = scorer.problem.choices
    if not choices.is_reinforcement or choices.variable_count > ForAnnealing.most_variables:
        return 0
    fewest, most = (steps * choices.variable_count for steps in ForAnnealing.steps_per_variable)
    steps = int(
        ForAnnealing.share * scorer.budget / (scorer.engine.work_of(ForAnnealing.chains) * len(scorer.active))
    )
    return min(steps, most) if steps >= fewest else 0


def _moved(choices: Choices, designs: Ints, rng: np.random.Generator) -> Ints:
    moved, cheapest = designs.copy(), choices.cost.argmin(axis=1)
    for odds in ForAnnealing.change_odds:
        chains = np.flatnonzero(rng.random(ForAnnealing.chains) < odds)
        variable = rng.integers(0, len(moved), len(chains))
        sizes = rng.geometric(0.5, len(chains)) * (2 * rng.integers(0, 2, len(chains)) - 1)
        resized = np.minimum(np.maximum(moved[variable, chains] + sizes, 0), choices.count[variable] - 1)
        moved[variable, chains] = np.where(
            rng.random(len(chains)) < ForAnnealing.keep_odds, cheapest[variable], resized
        )
    return moved
