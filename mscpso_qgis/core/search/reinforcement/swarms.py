"""MSC-PSO over sets of runs, in epochs. Each particle moves, and then flies on some worker.

The master swarm improves the best design. A slave swarm does without one of its runs, so that it must find
other ways, and chooses anew once it stops gaining.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...hydraulics.batched.engine import BatchedEngine
from ...parameters import Settings
from ...problem.network import Ints
from ..effort import PROGRESS_BEFORE_DOWNSIZING, Effort, Stages
from ..session import Session
from ..swarm.equations import MASTER
from ..tuning import ForReinforcing
from .bench import Bench
from .flight import Landing, Plan, fly
from .relaxed_start import RelaxedStart, start_from_relaxation
from .scenes import Scene, binding_scenes, merged
from .scouting import Scouting

_NO_TABOO = np.zeros(0, dtype=np.intp)


@dataclass(eq=False)
class _Swarm:
    leader: Ints | None = None  # the master's has passed EPANET, and a slave's only the scenes
    positions: list[Ints] = field(default_factory=list)
    taboo: Ints = field(default_factory=_NO_TABOO.copy)  # variables that it does not buy
    idle: int = 0  # epochs since the leader last gained


class Reinforcer:
    def __init__(self, session: Session, settings: Settings, stages: Stages) -> None:
        self._team, self._scorer, self._incumbent = session.team, session.scorer, session.incumbent
        self._settings, self._stages, self._rng = settings, stages, np.random.default_rng(settings.seed)
        self._bench = Bench(session)
        problem, engine = self._scorer.problem, self._scorer.engine
        self._cheapest, self._scouting = self._bench.runs.cheapest, Scouting(self._bench.runs, problem.choices, self._rng)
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

    def _price(self, design: Ints | None) -> float:
        return np.inf if design is None else self._scorer.problem.choices.price_of(design)

    def start(self) -> None:
        """Repairs of the existing network and, if those buy many pipes or fail, relaxations too."""
        self._team.warm_up()
        bench, master = self._bench, self._swarms[MASTER]
        runs = ((case, bench.run(self._cheapest, case)) for case in range(len(bench.problem.cases)))
        self._scenes = binding_scenes(runs) or ((0, 0),)
        bench.drifts = bench.find_drifts()
        self._scorer.work += bench.work
        self._fly([
            (master, self._plan(self._cheapest, None, _NO_TABOO, 0)) for _ in range(ForReinforcing.first_repairs)
        ])
        if master.leader is None or len(bench.runs.bought(master.leader)) > ForReinforcing.few_purchases:
            self._start_from_relaxations()

    def _start_from_relaxations(self) -> None:
        work = ForReinforcing.relaxed_share * self._scorer.budget
        count = work / (ForReinforcing.relaxed_steps * self._step_work)
        count = int(np.clip(count, 1, ForReinforcing.relaxed_starts))
        plans = [RelaxedStart(self._seed(), work / count) for _ in range(count)]
        landings = [self._land(one) for one in self._team.map(start_from_relaxation, plans)]
        designs = sorted((one.best for one in landings if one.best is not None), key=self._price)
        for number, swarm in enumerate(self._swarms[: len(designs)]):
            swarm.leader = min(swarm.leader, designs[number], key=self._price)
            swarm.positions = designs[number :: len(self._swarms)]
        self._record()

    def until_stalled(self, effort: Effort) -> None:
        master = self._swarms[MASTER]
        if self._incumbent.passed and master.leader is None:
            master.leader = self._incumbent.passed[0]
        while master.leader is not None and self._scorer.share_spent < 1:
            import os
            if self._incumbent.best_cost < float(os.environ.get('STOP', 0)): print('work', round(self._scorer.work/1e6), end=' '); return
            purchases = len(self._bench.runs.bought(master.leader))
            if not purchases or self._idle_repairs > effort.patience * ForReinforcing.patience * (purchases + 1):
                return
            self._fly([(swarm, plan) for swarm in self._swarms for plan in self._plans(swarm, master.leader)])

    def _seed(self) -> int:
        return int(self._rng.integers(2**31))

    def _plan(self, start: Ints, leader: Ints | None, taboo: Ints, steps: float) -> Plan:
        return Plan(
            seed=self._seed(),
            start=start,
            leader=leader,
            taboo=taboo,
            record=self._incumbent.passed[0] if self._swarms[MASTER].leader is not None else None,
            scenes=self._scenes,
            drifts=self._bench.drifts,
            is_frozen=self._is_frozen,
            work=steps * self._step_work,
            most_work=ForReinforcing.most_steps * self._step_work,
        )

    def _plans(self, swarm: _Swarm, best: Ints) -> list[Plan]:
        is_astray = self._price(swarm.leader) > ForReinforcing.astray * self._price(best)
        if swarm is not self._swarms[MASTER] and (is_astray or swarm.idle >= ForReinforcing.idle_epochs):
            base = swarm.leader
            if base is None or is_astray or self._rng.random() < ForReinforcing.afresh:
                base, swarm.taboo = best, _NO_TABOO
            swarm.leader = None
        if swarm.leader is None:
            scouts = (self._scouting.scout(base, swarm.taboo) for _ in range(self._particles))
            return [self._plan(start, None, taboo, ForReinforcing.flight_steps) for start, taboo in scouts]
        starts = (self._moved(swarm, swarm.leader, particle) for particle in range(self._particles))
        return [self._plan(start, swarm.leader, swarm.taboo, ForReinforcing.flight_steps) for start in starts]

    def _moved(self, swarm: _Swarm, leader: Ints, particle: int) -> Ints:
        """Eqs. 11 and 13 on whole districts: each takes the sizes of whichever pulls it most."""
        rng, settings = self._rng, self._settings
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
        landings = [self._land(one) for one in self._team.map(fly, [plan for _, plan in flights])]
        for swarm in self._swarms:
            own = [(plan, landing) for (its, plan), landing in zip(flights, landings, strict=True) if its is swarm]
            self._remember(swarm, own)
        master = self._swarms[MASTER]
        if self._incumbent.best_cost < before:
            master.leader = self._incumbent.passed[0]  # step 3.3: a slave's particle may lead the master
        if self._incumbent.best_cost < before * (1 - ForReinforcing.gain):
            self._idle_repairs = 0
        for swarm in self._swarms:
            if swarm.leader is not None:
                self._scouting.note(swarm.leader)
        self._record()
        import os
        if os.environ.get("L"): print(round(self._scorer.work/1e6), [(round(self._price(s.leader)/1e3,1), len(s.taboo), [round(self._price(p)/1e3) for p in s.positions]) for s in self._swarms], self._idle_repairs, len(self._scenes))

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
