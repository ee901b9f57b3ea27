"""MSC-PSO over sets of runs. Each swarm's leader is a design that EPANET has passed."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...hydraulics.batched.engine import BatchedEngine
from ...parameters import Settings
from ...problem.network import Ints
from ..effort import PROGRESS_BEFORE_DOWNSIZING, Effort, Stages
from ..session import Session
from ..swarm.equations import MASTER
from ..tuning import ForFlights, ForReinforcing
from .bench import Bench
from .flight import Landing, Plan, Scene, binding_scenes, fly, merged
from .relaxed_start import RelaxedStart, start_from_relaxation


@dataclass(eq=False)
class _Swarm:
    leader: Ints
    cost: float = np.inf
    positions: list[Ints] = field(default_factory=list)
    taboo: Ints = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    idle: int = 0  # epochs since the leader last gained


class Reinforcer:
    def __init__(self, session: Session, settings: Settings, stages: Stages) -> None:
        self._session, self._scorer, self._incumbent = session, session.scorer, session.incumbent
        self._settings, self._stages, self._rng = settings, stages, np.random.default_rng(settings.seed)
        self._bench = bench = Bench(session)
        self._cheapest, self._price = bench.runs.cheapest, bench.problem.choices.price_of
        count = 1 + settings.slave_swarms if stages.run_swarms else 1
        self._swarms = [_Swarm(self._cheapest) for _ in range(count)]
        self._particles = -(-ForReinforcing.flights // count) if stages.run_swarms else 1
        self._scenes: tuple[Scene, ...] = ()
        self._idle_repairs = 0
        engine = self._scorer.engine
        whole_step = engine.work_of(ForReinforcing.step_designs)
        self._is_frozen = isinstance(engine, BatchedEngine) and (
            not bench.problem.extended or whole_step > ForReinforcing.slowest_whole_step
        )
        links = len(bench.problem.network.start)
        self._step_work = 6000 + 12 * links if self._is_frozen else 6000 + whole_step

    def start(self) -> None:
        bench, cases = self._bench, range(len(self._scorer.problem.cases))
        runs = {case: run for case in cases if not (run := bench.run(self._cheapest, case)) or run.margins.min() < 0}
        self._scenes = binding_scenes(runs, len(runs)) or ((0, 0),)
        bench.drifts = bench.find_drifts()
        self._scorer.work += bench.work
        self._epoch(ForReinforcing.first_particles, work=0.0)
        master = self._swarms[MASTER]
        if master.cost == np.inf or len(bench.runs.bought(master.leader)) > ForReinforcing.few_purchases:
            self._start_from_relaxations()

    def _start_from_relaxations(self) -> None:
        scorer = self._scorer
        work = ForReinforcing.relaxed_share * scorer.budget
        count = int(np.clip(work / (ForReinforcing.relaxed_steps * self._step_work), 1, ForReinforcing.relaxed_starts))
        plans = [RelaxedStart(self._seed(), work / count) for _ in range(count)]
        landings = list(self._session.team.map(start_from_relaxation, plans))
        landings.sort(key=lambda one: np.inf if one.passed is None else self._price(one.passed))
        for number, landing in enumerate(landings):
            swarm = self._swarms[number % len(self._swarms)]
            self._land(swarm, landing)
            swarm.positions = [landing.passed] if landing.passed is not None and number >= len(self._swarms) else []
        self._record()

    def until_stalled(self, effort: Effort) -> None:
        scorer = self._scorer
        while scorer.share_spent < 1 and self._incumbent.best_cost > self._price(self._cheapest):
            import os
            if self._incumbent.best_cost < float(os.environ.get('STOP', 0)): print('work', round(scorer.work/1e6), end=' '); return
            purchases = len(self._bench.runs.bought(self._swarms[MASTER].leader))
            if self._idle_repairs > effort.patience * ForReinforcing.patience * (purchases + 1):
                return
            self._epoch(self._particles, ForReinforcing.flight_steps * self._step_work)

    def _seed(self) -> int:
        return int(self._rng.integers(2**31))

    def _epoch(self, particles: int, work: float) -> None:
        before, most = self._incumbent.best_cost, ForReinforcing.most_share * self._scorer.budget
        most = min(most, ForReinforcing.most_steps * self._step_work)
        for swarm in self._swarms[MASTER + 1 :]:
            if work and (swarm.idle >= ForReinforcing.idle_epochs or not len(swarm.taboo)):
                self._renounce(swarm)
        members = [(swarm, particle) for particle in range(particles) for swarm in self._swarms]
        plans = [
            Plan(self._seed(), self._moved(swarm, particle), swarm.leader, swarm.cost, self._scenes, self._bench.drifts, work, most, self._is_frozen, swarm.taboo)
            for swarm, particle in members
        ]
        for swarm in self._swarms:
            swarm.idle, swarm.positions = swarm.idle + 1, []
        for (swarm, _), landing in zip(members, self._session.team.map(fly, plans), strict=True):
            self._land(swarm, landing)
        if self._incumbent.best_cost < before * (1 - ForReinforcing.gain):
            self._idle_repairs = 0
        self._record()
        import os
        if os.environ.get("L"): print(round(self._scorer.work/1e6), [(round(s.cost/1e3,1), len(s.taboo), [round(self._price(p)/1e3) for p in s.positions]) for s in self._swarms], self._idle_repairs, len(self._scenes))
        master = self._swarms[MASTER]
        for swarm in self._swarms[MASTER + 1 :]:
            if swarm.cost < master.cost:  # step 3.3: a slave's particle may lead the master
                master.leader, master.cost = swarm.leader, swarm.cost

    def _renounce(self, swarm: _Swarm) -> None:
        """A slave swarm gives up one of the dearer runs for good, and so must find other ways."""
        master, runs, rng = self._swarms[MASTER], self._bench.runs, self._rng
        if master.cost == np.inf:
            return
        if swarm.cost > ForReinforcing.astray * master.cost or rng.random() < ForReinforcing.afresh:
            swarm.leader, swarm.taboo = master.leader, swarm.taboo[:0]
        chains = runs.chains(runs.bought(swarm.leader))
        paid = self._scorer.problem.choices.cost[np.arange(len(swarm.leader)), swarm.leader]
        odds = np.sqrt([paid[chain].sum() + 1e-9 for chain in chains])
        chain = np.array(chains[rng.choice(len(chains), p=odds / odds.sum())])
        dearest = chain[paid[chain].argmax()]
        swarm.taboo = np.union1d(swarm.taboo, [dearest, *runs.around(dearest, swarm.leader, rng)])
        swarm.leader = swarm.leader.copy()
        swarm.leader[chain] = self._cheapest[chain]
        swarm.cost, swarm.positions, swarm.idle = np.inf, [], 0

    def _land(self, swarm: _Swarm, landing: Landing) -> None:
        scorer = self._scorer
        scorer.work, scorer.evaluations = scorer.work + landing.work, scorer.evaluations + landing.evaluations
        self._scenes, self._idle_repairs = merged(self._scenes, landing.scenes), self._idle_repairs + landing.repairs
        if landing.position is not None:
            swarm.positions.append(landing.position)
        if landing.passed is not None:
            self._incumbent.adopt(landing.passed)
            if self._price(landing.passed) < swarm.cost:
                swarm.leader, swarm.cost, swarm.idle = landing.passed, self._price(landing.passed), 0
        scorer.control.progress(PROGRESS_BEFORE_DOWNSIZING * min(scorer.share_spent, 1))

    def _record(self) -> None:
        best = self._incumbent.best_cost if self._incumbent.passed else self._price(self._scorer.problem.choices.count - 1)
        slaves = [min(swarm.cost, 3 * best) for swarm in self._swarms[MASTER + 1 :]]
        slaves += [best] * (self._settings.slave_swarms - len(slaves))
        self._scorer.control.record([best, *slaves], self._incumbent.best_feasible)

    def _moved(self, swarm: _Swarm, particle: int) -> Ints:
        """Each district takes its sizes from the particle, its leader or another swarm's, as the pulls fall."""
        rng, settings = self._rng, self._settings
        own = swarm.positions[particle % len(swarm.positions)] if swarm.positions else swarm.leader
        others = [one.leader for one in self._swarms if one is not swarm and one.cost < np.inf]
        if not self._stages.run_swarms:
            return own
        if swarm.cost == np.inf:
            kept = min(particle and rng.random(), 1) if particle else 1
            return np.where(rng.random(len(own)) < kept**2, own, self._cheapest)
        sources = np.array([own, swarm.leader, others[rng.integers(len(others))] if others else own])
        differing = np.flatnonzero((sources != own).any(axis=0))
        if not len(differing):
            return own
        centres = rng.choice(differing, ForReinforcing.districts)
        district = self._bench.runs.distances(centres, rng).argmin(axis=0)
        between = ForReinforcing.pull_between[swarm is not self._swarms[MASTER]]
        pulls = np.array([[settings.c1], [settings.c2], [between * settings.c3]]) * rng.random((3, len(centres)))
        moved = sources[pulls.argmax(axis=0)[district], np.arange(len(own))]
        moved[swarm.taboo] = self._cheapest[swarm.taboo]
        return moved
