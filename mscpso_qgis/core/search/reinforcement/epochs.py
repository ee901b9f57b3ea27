"""The search over runs from the top: its start, its budget, and the flights of each epoch."""

from __future__ import annotations

import numpy as np

from ...hydraulics.batched.engine import BatchedEngine
from ...hydraulics.engine import Engine
from ...parameters import Settings
from ...problem.choices import KEEP
from ...problem.network import Ints
from ...problem.problem import Problem
from ..effort import EFFORTS, PROGRESS_BEFORE_DOWNSIZING, Effort, Stages
from ..session import Session
from ..tuning import ForAnnealing
from .bench import Bench
from .drifts import find_drifts
from .flight import Landing, Launch, Plan, fly
from .relaxed_start import RelaxedStart, start_from_relaxation
from .scenes import Scene, binding_scenes, broken_cases, merged
from .swarms import RunSwarms
from .tuning import ForEpochs, ForRepair


def buys_runs(problem: Problem, engine: Engine) -> bool:
    """Most pipes may stay, and only pipes are priced. Outages and small snapshots have other stages."""
    choices = problem.choices
    if problem.prices_more_than_pipes or any(case.outage is not None for case in problem.cases):
        return False
    is_small = choices.variable_count <= ForAnnealing.most_variables and not problem.extended
    if is_small or (choices.size == KEEP).any(axis=1).mean() <= ForEpochs.kept_share:
        return False
    return EFFORTS["normal"].budget(problem) > ForEpochs.fewest_steps * _step_work(problem, engine)


def _freezes_moments(problem: Problem, engine: Engine) -> bool:
    is_slow = engine.work_of(ForEpochs.step_designs) > ForEpochs.slowest_whole_step
    return isinstance(engine, BatchedEngine) and (is_slow or not problem.extended)


def _step_work(problem: Problem, engine: Engine) -> float:
    fixed, per_link = ForEpochs.step_work
    if _freezes_moments(problem, engine):
        return fixed + per_link * len(problem.network.start)
    return fixed + engine.work_of(ForEpochs.step_designs)


class Epochs:
    def __init__(self, session: Session, settings: Settings, stages: Stages, first: Effort) -> None:
        self._session, self._scorer, self._incumbent = session, session.scorer, session.incumbent
        self._settings, self._stages, self._rng = settings, stages, np.random.default_rng(settings.seed)
        self._bench, problem, engine = Bench(session), session.scorer.problem, session.scorer.engine
        self._runs = self._bench.runs
        self._is_frozen, self._step_work = _freezes_moments(problem, engine), _step_work(problem, engine)
        steps = min(session.scorer.budget / self._step_work, self._steps(first))
        particles = int(min(steps / (ForEpochs.fewest_epochs * ForEpochs.flight_steps), ForEpochs.particles))
        self._swarms = RunSwarms(self._runs, settings, self._rng, max(particles, 1) * stages.run_swarms)
        self._scenes: tuple[Scene, ...] = ()
        self._idle_repairs = 0  # since the best design last gained

    def _steps(self, effort: Effort) -> float:
        return effort.share * ForEpochs.steps[self._scorer.problem.extended]

    def until_stalled(self, effort: Effort) -> None:
        """Or until the budget is spent. A second call goes on from there."""
        scorer, incumbent = self._scorer, self._incumbent
        whole_budget = scorer.budget
        scorer.budget = min(whole_budget, scorer.work + self._steps(effort) * self._step_work)
        self._session.team.expect(scorer.budget)
        if not self._scenes:
            self._start(whole_budget)
        while incumbent.passed and scorer.share_spent < ForEpochs.last_epoch:
            best, cost = incumbent.passed[0], incumbent.best_cost
            purchases = len(self._runs.bought(best))
            counted = purchases + ForEpochs.more_patience[scorer.problem.extended]
            if not purchases or self._idle_repairs > effort.patience * ForEpochs.patience * counted:
                return
            launches = self._swarms.launches(best)
            work = min(
                ForEpochs.flight_steps * self._step_work, (scorer.budget - scorer.work) / len(launches)
            )
            landings = self._fly(launches, best, work)
            self._swarms.remember(launches, landings, incumbent.passed[0])
            if incumbent.best_cost < cost * (1 - ForEpochs.gain):
                self._idle_repairs = 0
            self._record()

    def _start(self, whole_budget: float) -> None:
        """Repairs of the existing network and, if those buy many pipes or fail, relaxations too."""
        bench, cheapest = self._bench, self._runs.cheapest
        bench.drifts = find_drifts(self._session, cheapest)
        broken = broken_cases(bench, cheapest, range(len(bench.problem.cases)))[0]
        self._scenes = binding_scenes(bench, cheapest, broken) or ((0, 0),)
        self._scorer.work += bench.work
        landings = self._fly([Launch(cheapest)] * ForEpochs.first_repairs, None, 0.0)
        self._record()
        found = [landing.best for landing in landings if landing.best is not None]
        if min(map(self._runs.density, found), default=np.inf) > 1:
            budget = self._scorer.budget
            self._scorer.budget += ForEpochs.relaxed_extra * budget
            self._start_from_relaxations(ForEpochs.relaxed_share * budget if found else whole_budget)

    def _start_from_relaxations(self, work: float) -> None:
        count = int(np.clip(work / (ForEpochs.relaxed_steps * self._step_work), 1, ForEpochs.relaxed_starts))
        plans = [RelaxedStart(self._seed(), work / count, self._stages) for _ in range(count)]
        landings = [self._land(one) for one in self._session.team.map(start_from_relaxation, plans)]
        self._swarms.lead([landing.best for landing in landings if landing.best is not None])
        for landing in landings:
            if landing.position is not None and not self._incumbent.passed:
                self._incumbent.offer(landing.position)
        self._record()

    def _seed(self) -> int:
        return int(self._rng.integers(2**31))

    def _fly(self, launches: list[Launch], record: Ints | None, work: float) -> list[Landing]:
        most_work = ForEpochs.repair_share[record is None] * self._scorer.budget
        most_work = max(most_work, ForRepair.steps * self._step_work)
        shared = record, self._scenes, self._bench.drifts, self._is_frozen, work, most_work
        plans = [Plan(self._seed(), launch, *shared) for launch in launches]
        return [self._land(landing) for landing in self._session.team.map(fly, plans)]

    def _land(self, landing: Landing) -> Landing:
        scorer = self._scorer
        scorer.work += landing.work
        scorer.evaluations += landing.evaluations
        self._scenes = merged(self._scenes, landing.scenes)
        self._idle_repairs += landing.repairs
        if landing.has_passed and landing.best is not None:
            self._incumbent.adopt(landing.best)
        scorer.control.progress(PROGRESS_BEFORE_DOWNSIZING * min(scorer.share_spent, 1))
        return landing

    def _record(self) -> None:
        incumbent = self._incumbent
        best = incumbent.best_feasible or self._runs.price(self._scorer.problem.choices.count - 1)
        slaves = [min(cost or best, 3 * best) for cost in self._swarms.slave_costs]
        slaves += [best] * (self._settings.slave_swarms - len(slaves))
        self._scorer.control.record([best, *slaves], incumbent.best_feasible)
