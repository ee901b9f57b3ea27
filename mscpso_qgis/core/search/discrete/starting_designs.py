"""Obvious designs, tried first so that even a search that is stopped at once has something to return."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...problem.existing import existing_design, same_diameter
from ...problem.network import Ints
from ...problem.problem import Problem
from ..incumbent import Incumbent
from ..scorer import Scorer
from ..tuning import ForStarts


def offer_starters(scorer: Scorer, incumbent: Incumbent) -> None:
    tried: set[bytes] = set()
    for number, design in enumerate(_starters(scorer.problem)):
        if incumbent.passed or (number >= ForStarts.always_tried and scorer.share_spent > ForStarts.share):
            return
        if design.tobytes() not in tried:
            tried.add(design.tobytes())
            incumbent.offer(design)


def _starters(problem: Problem) -> Iterator[Ints]:
    choices, nearest = problem.choices, existing_design(problem)
    largest = choices.count - 1
    yield nearest
    new, old = choices.chosen(choices.diameter, nearest), problem.network.diameter[choices.links]
    shrinks = (new < old) & ~same_diameter(new, old)
    yield np.minimum(nearest + (np.bincount(choices.variable, shrinks, len(nearest)) > 0), largest)
    yield largest
    # The largest sizes can drain a tank, or break a maximum pressure or a minimum velocity.
    yield np.minimum(nearest + 1, largest)
    for down in range(1, ForStarts.sizes_down + 1):
        yield np.maximum(largest - down, 0)
