"""Settles a problem with few enough designs by trying them all."""

from __future__ import annotations

import math

import numpy as np

from ..effort import SECOND
from ..incumbent import NEAR_MISS, Incumbent
from ..scorer import Scorer

_ENUMERATION_WORK = 0.6 * SECOND
_BATCH = 4096


def is_enumerable(scorer: Scorer) -> bool:
    counts = scorer.problem.choices.count.tolist()
    return (
        len(counts) < 40
        and scorer.engine.work_of(math.prod(counts)) * min(len(scorer.problem.cases), 4) <= _ENUMERATION_WORK
    )


def enumerate_designs(scorer: Scorer, incumbent: Incumbent) -> None:
    """Try every design from the cheapest up, until one passes."""
    choices = scorer.problem.choices
    designs = np.indices(choices.count.tolist(), dtype=np.int16).reshape(choices.variable_count, -1)
    designs = designs[:, np.argsort(choices.price(designs), kind="stable")]
    first = 0
    while first < designs.shape[1]:
        batch, revision = designs[:, first : first + _BATCH], scorer.revision
        scores, done = scorer.score(batch), _BATCH
        for column in np.flatnonzero(scores.violation <= NEAR_MISS).tolist():
            if incumbent.judge(batch[:, column]):
                return
            if scorer.revision != revision:
                done = column + 1
                break
        else:
            incumbent.review(batch, scores, attempts=0)
        first += done
        scorer.control.progress(first / designs.shape[1])
