"""Settles a problem with few enough designs by trying them all."""

from __future__ import annotations

import math

import numpy as np

from ..effort import SECOND
from ..incumbent import NEAR_MISS, Incumbent
from ..scorer import Scorer

_ENUMERATION_WORK = 0.6 * SECOND
_SLOWER = 8  # times as much with devices or energy, for which the search takes longer too
_BATCH = 4096


def is_enumerable(scorer: Scorer) -> bool:
    counts = scorer.problem.choices.count.tolist()
    return len(counts) < 40 and scorer.engine.work_of(math.prod(counts)) * min(
        len(scorer.problem.cases), 4
    ) <= _ENUMERATION_WORK * (_SLOWER if scorer.problem.prices_more_than_pipes else 1)


def enumerate_designs(scorer: Scorer, incumbent: Incumbent) -> None:
    """Try every design from the cheapest up, until the price alone rules out the rest."""
    choices = scorer.problem.choices
    designs = np.indices(choices.count.tolist(), dtype=np.int16).reshape(choices.variable_count, -1)
    designs = designs[:, np.argsort(choices.price(designs), kind="stable")]
    first = 0
    while first < designs.shape[1] and choices.price_of(designs[:, first]) < incumbent.best_cost:
        batch, revision = designs[:, first : first + _BATCH], scorer.revision
        scores, done = scorer.score(batch), _BATCH
        near = np.flatnonzero((scores.violation <= NEAR_MISS) & (scores.cost < incumbent.best_cost))
        for column in near[np.argsort(scores.cost[near], kind="stable")].tolist():
            if incumbent.judge(batch[:, column]):
                break
            if scorer.revision != revision:
                done = 0 if scorer.problem.costs else column + 1
                break
        else:
            incumbent.review(batch, scores, attempts=0)
        first += done
        scorer.control.progress(first / designs.shape[1])
