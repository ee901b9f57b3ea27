"""The last pass: no single pipe of the answer can go down a size and stay feasible."""

from __future__ import annotations

import numpy as np

from ..problem.choices import Choices
from ..problem.network import Flags, Ints
from .effort import SECOND
from .moment import Changes, Point
from .referee import NEAR_MISS, Referee
from .response import Responder

_WORK_WITHOUT_SCREENING = 6 * SECOND
_CHUNK = 128


def shave(responder: Responder, referee: Referee) -> None:
    scorer, choices = responder.scorer, responder.layout.problem.choices
    while referee.passed:
        start = design = referee.passed[0]
        variable, target = _reductions(choices, design)
        if scorer.engine.work_of(len(variable)) * len(scorer.active) > _WORK_WITHOUT_SCREENING:
            plausible = _plausible(responder, design, variable, target)
            variable, target = variable[plausible], target[plausible]
        for first in range(0, len(variable), _CHUNK):
            some = slice(first, first + _CHUNK)
            trials = np.repeat(design[:, None], len(variable[some]), axis=1)
            trials[variable[some], np.arange(trials.shape[1])] = target[some]
            for column in np.flatnonzero(scorer.score(trials).violation <= NEAR_MISS):
                trial = design.copy()
                trial[variable[some][column]] = target[some][column]
                is_hopeful = choices.price_of(trial) < referee.best_cost
                if (
                    is_hopeful
                    and scorer.score(trial[:, None]).violation[0] <= NEAR_MISS
                    and referee.judge(trial)
                ):
                    design = trial
        if design is start:
            return


def _reductions(choices: Choices, design: Ints) -> tuple[Ints, Ints]:
    """The cheaper options of each variable, down to the next smaller diameter, the largest saving first."""
    everyone, options = np.arange(len(design)), np.arange(choices.cost.shape[1])
    saving = choices.cost[everyone, design, None] - choices.cost
    cheaper = (saving > 0) & choices.exists
    first_pipe = np.searchsorted(choices.variable, everyone)
    diameter = (choices.diameter + choices.twin_diameter)[first_pipe]
    next_down = np.where(cheaper & (diameter < diameter[everyone, design, None]), diameter, 0).max(axis=1)
    near = (diameter >= next_down[:, None]) | (options == design[:, None] - 1) | (choices.cost == 0)
    variable, target = np.nonzero(cheaper & near)
    order = np.argsort(-saving[variable, target], kind="stable")
    return variable[order], target[order]


def _plausible(responder: Responder, design: Ints, variable: Ints, target: Ints) -> Flags:
    """False where the linear model says that a reduction fails, even if it overstates the harm by a third."""
    plausible = np.ones(len(variable), dtype=bool)
    response = responder.at(Point.at(design))
    if response is None:
        return plausible
    for first in range(0, len(variable), _CHUNK):
        some = slice(first, first + _CHUNK)
        changes = Changes(responder.layout, variable[some], design[variable[some]], target[some], whole=True)
        for column, amounts in enumerate(np.eye(len(changes.variable))):
            responder.layout.poll()
            margin = 0.25 * response.margin + 0.75 * response.predict(changes, amounts)
            plausible[first + column] = margin.min() > -1e-3
    return plausible
