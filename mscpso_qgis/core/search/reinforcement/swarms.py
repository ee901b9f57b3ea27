"""MSC-PSO over sets of runs, in epochs. Each particle moves, and then flies on some worker.

The master swarm improves the best design. A slave swarm does without one of its runs, so that it must find
other ways, and chooses anew once it stops gaining.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...hydraulics.batched.engine import BatchedEngine
from ...parameters import Settings
from ...problem.choices import KEEP
from ...problem.network import Ints
from ...problem.problem import Problem
from ..effort import PROGRESS_BEFORE_DOWNSIZING, Effort, Stages
from ..session import Session
from ..swarm.equations import MASTER
from ..tuning import ForReinforcing, ForRepair
from .bench import Bench
from .drifts import find_drifts
from .flight import Landing, Plan, fly
from .relaxed_start import RelaxedStart, start_from_relaxation
from .scenes import Scene, binding_scenes, broken_cases, merged
from .scouting import Scouting

_NO_TABOO = np.zeros(0, dtype=np.intp)


@dataclass(eq=False)
class _Swarm:
    leader: Ints | None = None  # the master's has passed EPANET, and a slave's only the scenes
    positions: list[Ints] = field(default_factory=list)
    taboo: Ints = field(default_factory=_NO_TABOO.copy)  # variables that it does not buy
    gains: list[tuple[Ints, Ints]] = field(default_factory=list)  # variables and options, that the leader lacks
    idle: int = 0  # epochs since the leader last gained


def buys_runs(problem: Problem) -> bool:
    """Most pipes may stay as they are, and only pipes are priced. Outages have a stage of their own."""
    choices = problem.choices
    is_plain = not (problem.prices_more_than_pipes or any(case.outage is not None for case in problem.cases))
    return is_plain and (choices.size == KEEP).any(axis=1).mean() > ForReinforcing.kept_share


class RunSwarms:
    def __init__(self, session: Session, settings: Settings, stages: Stages) -> None:
        self._session, self._scorer, self._incumbent = session, session.scorer, session.incumbent
        self._settings, self._stages, self._rng = settings, stages, np.random.default_rng(settings.seed)
        self._bench, problem, engine = Bench(session), session.scorer.problem, session.scorer.engine
        self._cheapest = self._bench.runs.cheapest
        self._scouting = Scouting(self._bench.runs, problem.choices, self._rng)
        self._swarms = [_Swarm() for _ in range(1 + settings.slave_swarms * stages.run_swarms)]
        self._particles = -(-ForReinforcing.flights // len(self._swarms)) if stages.run_swarms else 1
        self._scenes: tuple[Scene, ...] = ()
        self._idle_repairs = 0
        whole_step = engine.work_of(ForReinforcing.step_designs)
        self._is_frozen = isinstance(engine, BatchedEngine) and (
            not problem.extended or whole_step > ForReinforcing.slowest_whole_step
        )
        fixed, per_link = ForReinforcing.step_work
        self._step_work = fixed + (per_link * len(problem.network.start) if self._is_frozen else whole_step)

    def search(self, effort: Effort) -> None:
        """Until the budget is spent or nothing gains. A second call goes on from there."""
        scorer, master = self._scorer, self._swarms[MASTER]
        scorer.budget = min(scorer.budget, scorer.work + effort.share * ForReinforcing.steps * self._step_work)
        self._session.team.expect(scorer.budget)
        if master.leader is None:
            self._start()
        while master.leader is not None and scorer.share_spent < ForReinforcing.last_epoch:
            import os
            if self._incumbent.best_cost < float(os.environ.get('STOP', 0)): print('work', round(self._scorer.work/1e6), end=' '); return
            purchases = len(self._bench.runs.bought(master.leader))
            if not purchases or self._idle_repairs > effort.patience * ForReinforcing.patience * (purchases + 1):
                return
            self._fly([(swarm, plan) for swarm in self._swarms for plan in self._plans(swarm, master.leader)])

    def _price(self, design: Ints | None) -> float:
        return np.inf if design is None else self._scorer.problem.choices.price_of(design)

    def _start(self) -> None:
        """Repairs of the existing network and, if those buy many pipes or fail, relaxations too."""
        bench, master, incumbent = self._bench, self._swarms[MASTER], self._incumbent
        bench.work, bench.drifts = 0.0, find_drifts(self._session, self._cheapest)
        broken = broken_cases(bench, self._cheapest, range(len(bench.problem.cases)))[0]
        self._scenes = binding_scenes(bench, self._cheapest, broken) or ((0, 0),)
        self._scorer.work += bench.work
        self._fly([(master, self._plan(self._cheapest, None, _NO_TABOO)) for _ in range(ForReinforcing.first_repairs)])
        if master.leader is None or bench.runs.density(master.leader) > 1:
            self._start_from_relaxations()
        master.leader = incumbent.passed[0] if incumbent.passed else None

    def _start_from_relaxations(self) -> None:
        work = ForReinforcing.relaxed_share * self._scorer.budget
        count = work / (ForReinforcing.relaxed_steps * self._step_work)
        count = int(np.clip(count, 1, ForReinforcing.relaxed_starts))
        plans = [RelaxedStart(self._seed(), work / count, self._stages) for _ in range(count)]
        landings = [self._land(one) for one in self._session.team.map(start_from_relaxation, plans)]
        designs = sorted((one.best for one in landings if one.best is not None), key=self._price)
        for number, swarm in enumerate(self._swarms[: len(designs)]):
            swarm.leader, swarm.positions = designs[number], designs[number :: len(self._swarms)]
        for landing in landings:
            if landing.position is not None and not self._incumbent.passed:
                self._incumbent.offer(landing.position)
        self._record()

    def _seed(self) -> int:
        return int(self._rng.integers(2**31))

    def _plan(self, start: Ints, leader: Ints | None, taboo: Ints) -> Plan:
        scorer, is_first = self._scorer, self._swarms[MASTER].leader is None
        share_left = (scorer.budget - scorer.work) / (len(self._swarms) * self._particles)
        return Plan(
            seed=self._seed(),
            start=start,
            leader=leader,
            taboo=taboo,
            record=None if is_first else self._incumbent.passed[0],
            scenes=self._scenes,
            drifts=self._bench.drifts,
            is_frozen=self._is_frozen,
            work=0.0 if is_first else min(ForReinforcing.flight_steps * self._step_work, share_left),
            most_work=max(ForReinforcing.repair_share[is_first] * scorer.budget, ForRepair.steps * self._step_work),
        )

    def _plans(self, swarm: _Swarm, best: Ints) -> list[Plan]:
        is_astray = self._price(swarm.leader) > ForReinforcing.astray * self._price(best)
        base = swarm.leader
        if self._bench.runs.density(best) > 1:  # a scout would take too long to catch up
            is_behind = self._price(base) > ForReinforcing.behind * self._price(best)
            if is_behind or (swarm.idle > ForReinforcing.idle_epochs and self._price(base) > self._price(best)):
                swarm.leader, swarm.taboo, swarm.idle = best, _NO_TABOO, 0
        elif swarm is not self._swarms[MASTER] and (is_astray or swarm.idle >= ForReinforcing.idle_epochs):
            if base is None or is_astray or self._rng.random() < ForReinforcing.afresh:
                base, swarm.taboo = best, _NO_TABOO
            swarm.leader = None
        if swarm.leader is None:
            scouts = (self._scouting.scout(base, swarm.taboo) for _ in range(self._particles))
            return [self._plan(start, None, taboo) for start, taboo in scouts]
        starts = (self._moved(swarm, swarm.leader, particle) for particle in range(self._particles))
        return [self._plan(start, swarm.leader, swarm.taboo) for start in starts]

    def _moved(self, swarm: _Swarm, leader: Ints, particle: int) -> Ints:
        """Eqs. 11 and 13 on whole districts: each takes the sizes of whichever pulls it most."""
        rng, settings = self._rng, self._settings
        if particle < len(swarm.gains):  # its inertia: it makes its last change again, on the leader
            moved, (variables, options) = leader.copy(), swarm.gains[particle]
            moved[variables] = options
            return moved
        own = swarm.positions[particle % len(swarm.positions)] if swarm.positions else leader
        others = [one.leader for one in self._swarms if one is not swarm and one.leader is not None]
        sources = np.array([own, leader, others[rng.integers(len(others))] if others else own])
        differing = np.flatnonzero((sources != own).any(axis=0))
        if not (len(differing) and self._stages.run_swarms):
            return own
        centres = rng.choice(differing, ForReinforcing.districts)
        district = self._bench.runs.distances(centres, rng).argmin(axis=0)
        between = settings.c3 * ForReinforcing.pull_between[swarm is not self._swarms[MASTER]]
        pulls = np.array([[settings.c1], [settings.c2], [between]]) * rng.random((3, len(centres)))
        moved = sources[pulls.argmax(axis=0)[district], np.arange(len(own))]
        moved[swarm.taboo] = self._cheapest[swarm.taboo]
        return moved

    def _fly(self, flights: list[tuple[_Swarm, Plan]]) -> None:
        before = self._incumbent.best_cost
        landings = [self._land(one) for one in self._session.team.map(fly, [plan for _, plan in flights])]
        for swarm in self._swarms:
            own = [(plan, landing) for (its, plan), landing in zip(flights, landings, strict=True) if its is swarm]
            self._remember(swarm, own)
        master = self._swarms[MASTER]
        if self._incumbent.best_cost < before or (master.leader is not None and self._incumbent.passed):
            master.leader = self._incumbent.passed[0]  # step 3.3: a slave's particle may lead the master
        if self._incumbent.best_cost < before * (1 - ForReinforcing.gain):
            self._idle_repairs = 0
        master.gains = self._gains(flights, landings)[: self._particles - 1]
        for swarm in self._swarms:
            if swarm.leader is not None:
                self._scouting.note(swarm.leader)
        self._record()
        import os
        if os.environ.get("L"): print(round(self._scorer.work/1e6), [(round(self._price(s.leader)/1e3,1), len(s.taboo), [round(self._price(p)/1e3) for p in s.positions]) for s in self._swarms], self._idle_repairs, len(self._scenes))

    def _gains(self, flights: list[tuple[_Swarm, Plan]], landings: list[Landing]) -> list[tuple[Ints, Ints]]:
        """What particles changed in their leaders for the better, the largest gain first."""
        best, gains = self._swarms[MASTER].leader, []
        for (_, plan), landing in zip(flights, landings, strict=True):
            if plan.leader is not None and landing.best is not None and best is not None:
                changed = np.flatnonzero(landing.best != plan.leader)
                gain = self._price(plan.leader) - self._price(landing.best)
                if gain > 0 and (best[changed] == plan.leader[changed]).mean() > 0.5:
                    gains.append((gain, changed, landing.best[changed]))
        return [(changed, options) for _, changed, options in sorted(gains, key=lambda one: -one[0])]

    def _remember(self, swarm: _Swarm, flights: list[tuple[Plan, Landing]]) -> None:
        found = [(landing.best, plan.taboo) for plan, landing in flights if landing.best is not None]
        swarm.positions = [landing.position for _, landing in flights if landing.position is not None]
        swarm.idle += 1
        if swarm.leader is None and found and swarm is not self._swarms[MASTER]:
            swarm.leader, swarm.taboo = min(found, key=lambda one: self._scouting.rank(one[0]))
            swarm.positions, swarm.idle = [], 0
        elif found:
            best = min((design for design, _ in found), key=self._price)
            if self._price(best) < self._price(swarm.leader) * (1 - ForReinforcing.headway):
                swarm.idle = 0
            swarm.leader = min(swarm.leader, best, key=self._price)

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
        best = self._price(incumbent.passed[0] if incumbent.passed else self._scorer.problem.choices.count - 1)
        slaves = [best if one.leader is None else min(self._price(one.leader), 3 * best) for one in self._swarms[1:]]
        slaves += [best] * (self._settings.slave_swarms - len(slaves))
        self._scorer.control.record([best, *slaves], incumbent.best_feasible)
