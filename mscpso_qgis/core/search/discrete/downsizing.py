"""The last pass: no single pipe of the answer can go down a size and stay feasible."""

from __future__ import annotations

import numpy as np

from ...problem.choices import Choices
from ...problem.network import Flags, Ints
from ..effort import EFFORTS, PROGRESS_BEFORE_DOWNSIZING, SECOND
from ..incumbent import Incumbent
from ..scorer import Scorer
from ..sensitivity.margins import Margins, Sensitivity
from ..sensitivity.steady_state import Changes, Point
from ..tuning import ForDownsizing

_ENGINE_ERROR = 2e-3  # of margin; a design that misses by less is for EPANET to judge
_CHUNK = 128


def downsize(sensitivity: Sensitivity, incumbent: Incumbent) -> None:
    if incumbent.passed:
        _Downsizer(sensitivity, incumbent).run()


class _Downsizer:
    """Reductions are the columns of a (2, n) array: a variable, and the option that it would take."""

    def __init__(self, sensitivity: Sensitivity, incumbent: Incumbent) -> None:
        self._sensitivity, self._scorer, self._incumbent = sensitivity, sensitivity.scorer, incumbent
        scorer, self._choices = self._scorer, sensitivity.layout.problem.choices
        self._started, self._allowance = scorer.work, _allowance(scorer)
        scorer.active = {case: scorer.limits_of(case) for case in scorer.active}  # as given, not as moved

    def run(self) -> None:
        cost = np.inf
        while self._incumbent.best_cost < cost and self._may_go_on():
            cost, design = self._incumbent.best_cost, self._incumbent.passed[0]
            reductions = _reductions(self._choices, design)
            work = self._scorer.engine.work_of(reductions.shape[1]) * len(self._scorer.active)
            response = (
                self._sensitivity.at(Point.at(design))
                if work > ForDownsizing.unscreened_seconds * SECOND
                else None
            )
            # Where one simulation is slow, a chunk must not overshoot the allowance by much.
            size = int(np.clip(0.1 * self._allowance * reductions.shape[1] / work, 4, _CHUNK))
            for first in range(0, reductions.shape[1], size):
                if not self._may_go_on():
                    return
                some = reductions[:, first : first + size]
                self._take(some if response is None else some[:, self._plausible(response, design, some)])

    def _may_go_on(self) -> bool:
        share = (self._scorer.work - self._started) / self._allowance
        self._scorer.control.progress(PROGRESS_BEFORE_DOWNSIZING + (1 - PROGRESS_BEFORE_DOWNSIZING) * share)
        return share < 1

    def _take(self, reductions: Ints) -> None:
        cost = self._choices.cost
        while reductions.size and self._may_go_on():
            design, (variable, target) = self._incumbent.passed[0], reductions
            reductions = reductions[:, cost[variable, target] < cost[variable, design[variable]]]
            reductions = reductions[:, self._holds(_trials(design, reductions, together=False))]
            if reductions.size:
                reductions = reductions[:, self._settle(design, reductions) :]

    def _settle(self, design: Ints, reductions: Ints) -> int:
        """How many of the first were taken or refused. EPANET is slow, so it judges many at once."""
        counts = np.unique(np.geomspace(1, reductions.shape[1], 8).round().astype(np.intp))[1:]
        trials = _trials(design, reductions, together=True)[:, counts - 1]
        holding = np.flatnonzero(self._holds(trials))
        if len(holding) and self._incumbent.judge(trials[:, holding[-1]], move_bounds=False):
            return int(counts[holding[-1]])
        for count, trial in enumerate(_trials(design, reductions, together=False).T, 1):
            if self._incumbent.judge(trial, move_bounds=False) or not self._may_go_on():
                return count
        return reductions.shape[1]

    def _holds(self, trials: Ints) -> Flags:
        if not trials.shape[1]:
            return np.zeros(0, dtype=bool)
        return self._scorer.score(trials).violation <= _ENGINE_ERROR

    def _plausible(self, response: Margins, design: Ints, reductions: Ints) -> Flags:
        """False where the linear model says that one fails, even if it overstates the harm by a third."""
        layout, (variable, target) = response.layout, reductions
        changes = Changes(layout, variable, design[variable], target, whole=True)
        self._scorer.work += len(variable) * len(response.moments) * (100 + 0.1 * layout.junctions)
        plausible = np.ones(len(variable), dtype=bool)
        for column, amounts in enumerate(np.eye(len(variable))):
            layout.poll()
            margin = (1 - ForDownsizing.trust) * response.margin + ForDownsizing.trust * response.predict(
                changes, amounts
            )
            plausible[column] = margin.min() > -1e-3
        return plausible


def _allowance(scorer: Scorer) -> float:
    """Only a city, or a long period with many pipes, uses it up."""
    return max(scorer.budget, EFFORTS["normal"].budget(scorer.problem), ForDownsizing.least_seconds * SECOND)


def _trials(design: Ints, reductions: Ints, together: bool) -> Ints:
    """A design per reduction: with it alone, or `together` with all before it."""
    trials = np.repeat(design[:, None], reductions.shape[1], axis=1)
    for column, (variable, target) in enumerate(reductions.T):
        trials[variable, column : None if together else column + 1] = target
    return trials


def _reductions(choices: Choices, design: Ints) -> Ints:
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
    return np.array([variable[order], target[order]])
