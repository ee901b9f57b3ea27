"""Runs the least-cost search and then, where resilience is asked for, the search for the front."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from time import monotonic

import numpy as np

from ...i18n import tr
from ...interruption import heeding
from ...monitor import Iteration, Monitor
from ...parameters import Settings
from ...problem.front import Front, FrontPoint
from ...problem.limits.resilience import MinNetworkResilience
from ...problem.model import Model
from ...problem.network import Ints
from ...problem.problem import Problem
from ...review.certifier import Certifier
from .. import run_search
from ..effort import EFFORTS, SECOND
from ..run_search import Outcome
from ..scorer import Scorer
from ..session import open_session
from ..stopping import Control, Stopped
from ..workers.machine import cores_to_use
from .archive import Archive
from .certification import Certification
from .exploration import Exploration, FrontStages
from .tuning import ForCertification, ForEffort

_ALL_STAGES = FrontStages()


def search(model: Model, problem: Problem, settings: Settings, monitor: Monitor, whole: bool) -> Outcome:
    """With `whole`, the outcome has the front. The paper's methods treat a level like any other limit."""
    if not (whole or (settings.min_network_resilience and settings.method == "hybrid")):
        return run_search.search(model, problem, settings, monitor)
    relay = _LeastCostRelay(monitor, settings.time_limit)
    least = run_search.search(model, _with_level(problem, None), settings, relay)
    if least.stopped == "cancelled" and not monitor.cancelled():
        least = replace(least, stopped="time_limit")
    return _extend(model, problem, settings, monitor, least, whole)


def _extend(
    model: Model, problem: Problem, settings: Settings, monitor: Monitor, least: Outcome, whole: bool
) -> Outcome:
    """From the outcome of a least-cost search that knew no level."""
    level, started = settings.min_network_resilience or 0.0, monotonic() - least.seconds
    certification = Certification(model, _with_level(problem, None), cores_to_use(settings.workers))
    first = next(filter(None, map(certification.point, least.designs)), None)
    if least.split and level and Certifier(model, problem).certify(least.split).assessment.breaches:
        least = replace(least, split=None, proven_optimal=False)
    if first is None or (not whole and (least.split or first.resilience >= level)):
        return replace(least, front=() if whole else None)

    def control_until(share: float, progress: tuple[float, float]) -> Control:
        limit = settings.time_limit
        return Control(_Relay(monitor, *progress), limit and max(share * limit - monotonic() + started, 1e-3))

    monitor.info(
        tr("Searching for the designs that trade cost against network resilience.")
        if whole
        else tr("The least-cost design is not resilient enough, so the search goes on from it.")
    )
    searching = control_until(ForEffort.time[1 if whole else 2], ForEffort.progress)
    try:
        with heeding(searching.poll):
            archive, scorer = explore(model, problem, settings, searching, first.design, whole)
    except Stopped:  # in its set-up
        return _with_front(replace(least, stopped=searching.reason), (first,), first, level, whole)
    certifying = control_until(1.0, (ForEffort.progress[1], 97))
    _certify(certification, archive, level, scorer.budget * whole, certifying)
    stops = [one for one in (certifying.reason, searching.reason, least.stopped) if one != "finished"]
    outcome = replace(
        least,
        stopped="cancelled" if "cancelled" in stops else next(iter(stops), "finished"),
        evaluations=least.evaluations + scorer.evaluations,
        seconds=monotonic() - started,
    )
    return _with_front(outcome, certification.front(), first, level, whole)


def explore(
    model: Model,
    problem: Problem,
    settings: Settings,
    control: Control,
    least_cost: Ints,
    whole: bool,
    stages: FrontStages = _ALL_STAGES,
) -> tuple[Archive, Scorer]:
    """The search alone, without certificates."""
    with open_session(model, _with_level(problem, 0.0), settings, control, name_engine=False) as session:
        scorer = session.scorer
        scorer.watched, scorer.budget = MinNetworkResilience.name, _budget(scorer, settings, whole)
        exploration = Exploration(session, settings.min_network_resilience or 0.0, whole, settings.seed)
        with suppress(Stopped):
            exploration.run(least_cost, stages)
    return exploration.archive, scorer


def _with_level(problem: Problem, level: float | None) -> Problem:
    """At zero the engines work the index out, and it binds nothing."""
    return replace(problem, criteria=replace(problem.criteria, **{MinNetworkResilience.name: level}))  # type: ignore[arg-type]


def _budget(scorer: Scorer, settings: Settings, whole: bool) -> float:
    effort = EFFORTS[settings.effort]
    usual = ForEffort.over_least_cost * effort.budget(scorer.problem)
    slow = min(
        scorer.engine.work_of(ForEffort.slow_designs) * len(scorer.active), ForEffort.slow_seconds * SECOND
    )
    extra = min(ForEffort.extra_seconds, ForEffort.extra_per_variable * scorer.problem.choices.variable_count)
    budget = max(usual + effort.share * extra * SECOND, effort.share * slow)
    return budget if whole else ForEffort.one_level * budget


def _certify(
    certification: Certification, archive: Archive, level: float, budget: float, control: Control
) -> None:
    """With no budget, only the level's design. A few are certified even after a stop."""
    if not len(archive):
        return
    certification.at_level(archive, level)
    archive.keep(archive.resilience >= min(level, archive.resilience[-1]))
    if budget:
        grace = min(
            ForCertification.grace_seconds * SECOND // certification.work, ForCertification.grace_designs
        )
        count = int(np.clip(ForCertification.share * budget / certification.work, *ForCertification.designs))
        with suppress(Stopped):
            for share in certification.along(archive, count, int(grace), control):
                control.progress(share)


def _with_front(outcome: Outcome, points: Front, first: FrontPoint, level: float, whole: bool) -> Outcome:
    """The result is the front's first design or, if none reaches the level, the most resilient."""
    front = tuple(point for point in points if point.resilience >= level)
    front = front[:1] + front[1:][1 - ForCertification.designs[1] :]  # finding the level may have added a few
    best = front[0] if front else points[-1]
    outcome = replace(outcome, front=front if whole else None)
    if not front and outcome.stopped == "finished":
        highest = tr(
            "The highest network resilience that was reached within the other limits is {value}, and this "
            "design has it. Lower MIN_NETWORK_RESILIENCE, offer larger sizes, or let more pipes change.",
            value=f"{np.floor(best.resilience * 1e4) / 1e4:.4f}",
        )
        outcome = replace(outcome, proofs=(highest,))
    if best is first and front:
        return outcome
    return replace(outcome, designs=(best.design,), proven_optimal=False)


class _Relay(Monitor):
    """Shows one part of the run as a span of its progress."""

    def __init__(self, monitor: Monitor, first: float, last: float) -> None:
        self._monitor, self._first, self._last = monitor, first, last

    def info(self, message: str) -> None:
        self._monitor.info(message)

    def progress(self, percent: float) -> None:
        self._monitor.progress(self._first + (self._last - self._first) * percent / 100)

    def front(self, points: tuple[tuple[float, float], ...]) -> None:
        self._monitor.front(points)

    def cancelled(self) -> bool:
        return self._monitor.cancelled()


class _LeastCostRelay(_Relay):
    """Once a design is feasible, it stops the least-cost search at its share of the time limit."""

    def __init__(self, monitor: Monitor, time_limit: float | None) -> None:
        super().__init__(monitor, 0, ForEffort.progress[0])
        self._until = monotonic() + ForEffort.time[0] * (time_limit or np.inf)
        self._has_design = False

    def warn(self, message: str) -> None:
        self._monitor.warn(message)

    def iteration(self, point: Iteration) -> None:
        self._has_design = point.best_feasible is not None
        self._monitor.iteration(point)

    def cancelled(self) -> bool:
        return super().cancelled() or (self._has_design and monotonic() > self._until)
