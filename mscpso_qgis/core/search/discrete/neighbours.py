"""The last pass where a larger pipe may be cheaper too: no single change of the answer gains."""

from __future__ import annotations

import numpy as np

from ...problem.network import Ints
from ..incumbent import Incumbent
from ..scorer import Scorer
from ..tuning import ForDownsizing


def descend(scorer: Scorer, incumbent: Incumbent) -> None:
    """Tries a size up and down in each pipe, and every option of each device."""
    choices, until = scorer.problem.choices, scorer.work + ForDownsizing.neighbour_share * scorer.budget
    chunk = int(np.clip(0.1 * (until - scorer.work) / scorer.engine.work_of(len(scorer.active)), 4, 256))
    is_device = np.arange(choices.variable_count)[:, None] >= choices.pipe_variables
    cost = np.inf
    while incumbent.best_cost < cost:
        cost, design = incumbent.best_cost, incumbent.passed[0]
        distance = np.abs(np.arange(choices.cost.shape[1]) - design[:, None])
        variable, target = np.nonzero(choices.exists & (distance > 0) & ((distance == 1) | is_device))
        order = np.argsort(
            choices.cost[variable, target] - choices.cost[variable, design[variable]], kind="stable"
        )
        for first in range(0, len(order), chunk):
            if scorer.work > until:
                return
            _take(
                scorer,
                incumbent,
                variable[order[first : first + chunk]],
                target[order[first : first + chunk]],
            )


def _take(scorer: Scorer, incumbent: Incumbent, variable: Ints, target: Ints) -> None:
    trials = np.repeat(incumbent.passed[0][:, None], len(variable), axis=1)
    trials[variable, np.arange(len(variable))] = target
    scores = scorer.score(trials)
    gaining = np.flatnonzero((scores.violation == 0) & (scores.cost < incumbent.best_cost))
    for column in gaining[np.argsort(scores.cost[gaining], kind="stable")]:
        trial = incumbent.passed[0].copy()
        trial[variable[column]] = target[column]
        incumbent.offer(trial)
