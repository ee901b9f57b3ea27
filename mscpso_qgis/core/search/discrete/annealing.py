"""Simulated annealing of a small reinforcement or pumped scheme, in many chains at once.

A pipe is bought whole or not at all, and a new main draws flow to itself. Slopes foresee neither, nor
what another pump or tank does over a period. So where simulation is cheap enough, a search that uses none
finds designs that the rounds miss.
"""

from __future__ import annotations

import numpy as np

from ...problem.choices import Choices
from ...problem.network import Ints
from ..incumbent import Incumbent
from ..scorer import Restarts, Scorer
from ..tuning import ForAnnealing


def anneal(scorer: Scorer, incumbent: Incumbent, rng: np.random.Generator) -> None:
    problem, choices = scorer.problem, scorer.problem.choices
    is_pumped = problem.extended and problem.prices_more_than_pipes
    count = ForAnnealing.period_chains if is_pumped else ForAnnealing.chains
    steps = _affordable_steps(scorer, count) if is_pumped or choices.is_reinforcement else 0
    if not (steps and incumbent.passed):
        return
    designs, everyone = (
        np.repeat(incumbent.passed[0][:, None], count, axis=1),
        np.arange(count),
    )
    running = incumbent.best_cost - choices.price_of(incumbent.passed[0])
    cost, violation = choices.price(designs) + running, np.zeros(count)
    restarts, penalty, started = Restarts(count), ForAnnealing.first_penalty, scorer.work
    for step, heat in enumerate(np.geomspace(*ForAnnealing.heat, steps), 1):
        penalty *= 1.01 if np.mean(violation == 0) < ForAnnealing.feasible_share else 0.99
        weight = penalty * incumbent.best_cost
        bar = cost + weight * violation + heat * incumbent.best_cost * rng.exponential(size=count)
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


def _affordable_steps(scorer: Scorer, chains: int) -> int:
    choices = scorer.problem.choices
    if choices.variable_count > ForAnnealing.most_variables:
        return 0
    fewest, most = (steps * choices.variable_count for steps in ForAnnealing.steps_per_variable)
    steps = int(ForAnnealing.share * scorer.budget / (scorer.engine.work_of(chains) * len(scorer.active)))
    return min(steps, most) if steps >= fewest else 0


def _moved(choices: Choices, designs: Ints, rng: np.random.Generator) -> Ints:
    moved, cheapest = designs.copy(), choices.cost.argmin(axis=1)
    for odds in ForAnnealing.change_odds:
        chains = np.flatnonzero(rng.random(designs.shape[1]) < odds)
        variable = rng.integers(0, len(moved), len(chains))
        sizes = rng.geometric(0.5, len(chains)) * (2 * rng.integers(0, 2, len(chains)) - 1)
        resized = np.minimum(np.maximum(moved[variable, chains] + sizes, 0), choices.count[variable] - 1)
        moved[variable, chains] = np.where(
            rng.random(len(chains)) < ForAnnealing.keep_odds * choices.is_reinforcement,
            cheapest[variable],
            resized,
        )
    return moved
