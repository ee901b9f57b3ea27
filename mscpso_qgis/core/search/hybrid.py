"""The default method: settle the problem exactly where that is cheap, and otherwise search."""

from __future__ import annotations

from dataclasses import replace

from ..parameters import Settings
from .discrete.closest_design import find_closest
from .discrete.downsizing import downsize
from .discrete.neighbours import descend
from .discrete.starting_designs import offer_starters
from .effort import EFFORTS, Effort, Stages
from .exact.branched import has_fixed_flows, solve_branched
from .exact.enumeration import enumerate_designs, is_enumerable
from .reinforcement.epochs import Epochs, buys_runs
from .rounds import Rounds
from .sensitivity.margins import Sensitivity
from .session import Session

_SECOND_WIND = 2**32  # added to the seed, so that a longer search does not repeat the first


def search(session: Session, settings: Settings, stages: Stages, hopeless: bool) -> bool:
    """True if the best design is proven optimal. A `hopeless` problem only gets its closest design.

    More than the normal effort begins with the very same search, and so never ends dearer.
    """
    effort, normal = EFFORTS[settings.effort], EFFORTS["normal"]
    first, control = min(effort, normal, key=lambda one: one.share), session.scorer.control
    hybrid = _Hybrid(session, settings, stages)
    with control.stage(0, first.share / effort.share):
        proven = hybrid.begin(first, hopeless)
    if effort is not first and hybrid.may_gain:
        with control.stage(first.share / effort.share, 1):
            hybrid.go_on(replace(effort, share=effort.share - first.share))
    if not session.incumbent.passed:
        searched = not hopeless or is_enumerable(session.scorer)
        find_closest(session.scorer, session.incumbent, hybrid.rounds.refiner, searched)
        hybrid.finish(proven)
    return proven


class _Hybrid:
    def __init__(self, session: Session, settings: Settings, stages: Stages) -> None:
        self._session, self._scorer, self._incumbent = session, session.scorer, session.incumbent
        self._problem, self._settings, self._stages = session.scorer.problem, settings, stages
        self._sensitivity = Sensitivity(session.scorer, session.epanet)
        self.rounds = Rounds(self._sensitivity, session.incumbent, settings, stages)
        self._epochs: Epochs | None = None
        self.may_gain = False

    def begin(self, effort: Effort, hopeless: bool) -> bool:
        scorer, incumbent, rounds = self._scorer, self._incumbent, self.rounds
        is_for_runs = not hopeless and buys_runs(self._problem, scorer.engine)
        scorer.budget = effort.budget(self._problem)
        offer_starters(scorer, incumbent)
        if incumbent.passed:
            rounds.record()
        proven = False
        if incumbent.best_cost <= self._problem.choices.cost.min(axis=1).sum():
            proven = True
        elif is_enumerable(scorer):
            enumerate_designs(scorer, incumbent)
            proven = bool(incumbent.passed)
        elif is_for_runs and not has_fixed_flows(self._problem):
            self._epochs, self.may_gain = Epochs(self._session, self._settings, self._stages, effort), True
            self._epochs.until_stalled(effort)
            return False
        elif not hopeless:
            rounds.add_swarm()
            proven = has_fixed_flows(self._problem) and solve_branched(
                self._sensitivity, rounds.refiner.relaxation, incumbent
            )
            self.may_gain = not proven
            if not proven:
                rounds.until_stalled(self._patience(effort))
        if incumbent.passed:
            self.finish(proven)
        return proven

    def go_on(self, effort: Effort) -> None:
        self._scorer.work, self._scorer.budget = 0.0, effort.budget(self._problem)
        if self._epochs:
            self._epochs.until_stalled(effort)
            return
        settings = replace(self._settings, seed=self._settings.seed + _SECOND_WIND)
        self.rounds = Rounds(self._sensitivity, self._incumbent, settings, self._stages)
        self.rounds.add_swarm()
        self.rounds.until_stalled(self._patience(effort))
        if self._incumbent.passed:
            self.finish(proven=False)

    def _patience(self, effort: Effort) -> int:
        choices = self._problem.choices
        return effort.patience * (2 if choices.is_reinforcement or choices.devices else 1)

    def finish(self, proven: bool) -> None:
        if not self._problem.prices_more_than_pipes:
            downsize(self._sensitivity, self._incumbent)
        elif self._incumbent.passed and not proven:
            descend(self._scorer, self._incumbent)
        self.rounds.record()
