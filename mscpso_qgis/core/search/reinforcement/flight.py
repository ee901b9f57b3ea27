"""One particle's share of an epoch: a pure function of its plan, which any worker may run."""

from __future__ import annotations

from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

import numpy as np

from ...hydraulics.batched.engine import BatchedEngine
from ...problem.network import Floats, Ints
from ..sensitivity.margins import critical_steps
from ..session import Session
from ..tuning import ForFlights
from .bench import Bench, Run
from .repair import Repair
from .ruin import Ruined, ruin
from .trials import FrozenMoments, Trials, WholeCases

Scene = tuple[int, int]  # a load case, and a time in it


@dataclass(frozen=True, eq=False)
class Plan:
    seed: int
    start: Ints  # it need not be feasible
    leader: Ints  # of the particle's swarm: the moments are frozen as they are under this design
    leader_cost: float  # a cheaper design is put to EPANET
    scenes: tuple[Scene, ...]
    drifts: Floats
    work: float
    most_work: float  # after which even the first repair gives up
    is_frozen: bool
    taboo: Ints  # variables that the particle's swarm does not buy


@dataclass(frozen=True, eq=False)
class Landing:
    position: Ints | None = None  # where the particle ends, feasible in the scenes
    passed: Ints | None = None  # a design under the leader's cost that EPANET has passed
    scenes: tuple[Scene, ...] = ()  # with those that it found to bind
    work: float = 0.0
    evaluations: int = 0
    repairs: int = 0


_benches: WeakKeyDictionary[Session, Bench] = WeakKeyDictionary()


def bench_of(session: Session) -> Bench:
    if session not in _benches:
        _benches[session] = Bench(session)
    return _benches[session]


def fly(session: Session, plan: Plan) -> Landing:
    bench = bench_of(session)
    bench.drifts, bench.work, bench.evaluations = plan.drifts, 0.0, 0
    flight = _Flight(bench, plan)
    position, best = flight.wander()
    passed = None if best is None else flight.confirmed(best)
    return Landing(position, passed, flight.scenes, bench.work, bench.evaluations, flight.repairs)


def binding_scenes(runs: dict[int, Run | None], most_cases: int) -> tuple[Scene, ...]:
    """The worst moments of the load cases that a design breaks most."""
    lowest = {case: run.margins.min() if run else -np.inf for case, run in runs.items()}
    scenes: list[Scene] = []
    for case in sorted((case for case in runs if lowest[case] < 0), key=lowest.__getitem__)[:most_cases]:
        run = runs[case]
        times = run.period.times[critical_steps(run.period)].tolist() if run else [0]
        scenes += [(case, time) for time in times[: ForFlights.moments]]
    return tuple(scenes)


def merged(*lists: tuple[Scene, ...]) -> tuple[Scene, ...]:
    """A load case keeps only its latest few moments."""
    times: dict[int, list[int]] = {}
    for case, time in dict.fromkeys(scene for scenes in lists for scene in scenes):
        times.setdefault(case, []).append(time)
    return tuple((case, time) for case, own in times.items() for time in own[-ForFlights.most_moments :])


class _Flight:
    def __init__(self, bench: Bench, plan: Plan) -> None:
        self._bench, self._plan, self._rng = bench, plan, np.random.default_rng(plan.seed)
        self._price = bench.problem.choices.price_of
        self.scenes, self.repairs = plan.scenes, 0
        self._taboo = np.isin(np.arange(len(plan.start)), plan.taboo)

    def _repair_around(self, reference: Ints, clearance: float = 0.0) -> Repair:
        bench, cases = self._bench, list(dict.fromkeys(case for case, _ in self.scenes))
        trials: Trials = WholeCases(bench, [bench.bounds(case, False) for case in cases], clearance)
        if self._plan.is_frozen and isinstance(bench.engine, BatchedEngine):
            runs = {case: run for case in cases if (run := bench.run(reference, case))}
            if len(runs) == len(cases):
                steps = {
                    (case, int(np.abs(runs[case].period.times - time).argmin())): None
                    for case, time in self.scenes
                }
                trials = FrozenMoments(bench, bench.engine, reference, runs, list(steps), clearance)
        return Repair(trials, self._rng)

    def wander(self) -> tuple[Ints | None, Ints | None]:
        """Where it ends, and the cheapest design on the way."""
        bench, plan, rng = self._bench, self._plan, self._rng
        repair = self._repair_around(plan.leader)
        until = bench.work + plan.work
        design: Ints | None = plan.leader
        if plan.leader_cost == np.inf or (plan.start != plan.leader).any():
            bar = ForFlights.worst_start * plan.leader_cost
            design = repair.run(Ruined(plan.start, self._taboo), bar, bench.work + plan.most_work)
            self.repairs += 1
        if design is None:
            if plan.leader_cost == np.inf:
                return None, None
            design = plan.leader
        best = design
        while bench.work < until and (design != bench.runs.cheapest).any():
            ruined, cost = ruin(design, self._taboo, bench.runs, rng), self._price(design)
            bar = cost + ForFlights.heat * (cost - self._price(ruined.design)) * rng.exponential()
            found = repair.run(ruined, bar, until + plan.work)
            self.repairs += 1
            if found is not None:
                design = found
                best = min(best, design, key=self._price)
        if self._price(best) >= plan.leader_cost:
            return design, None
        return design, repair.trimmed(best)

    def confirmed(self, design: Ints | None) -> Ints | None:
        """The design once EPANET passes it, repaired for what the scenes did not show."""
        for attempt in range(ForFlights.attempts):
            if design is None or self._price(design) >= self._plan.leader_cost:
                break
            broken, miss = self._broken(design)
            if not broken:
                return design
            self.scenes = merged(self.scenes, broken)
            repair = self._repair_around(design, miss + ForFlights.clearance * 4**attempt)
            until = self._bench.work + self._plan.most_work
            design = repair.run(Ruined(design, self._taboo), self._plan.leader_cost, until)
        return None

    def _broken(self, design: Ints) -> tuple[tuple[Scene, ...], float]:
        """The scenes that it breaks, and by how much if only at the tight accuracy."""
        bench, known = self._bench, {case for case, _ in self.scenes}
        lowest: dict[int, float] = {}
        for cases in (sorted(known), sorted(set(range(len(bench.problem.cases))) - known)):
            runs: dict[int, Run | None] = {}
            for case in cases:
                run = bench.run(design, case)
                lowest[case] = run.margins.min() if run else -np.inf
                if lowest[case] < 0:
                    runs[case] = run
            if runs:
                return binding_scenes(runs, ForFlights.joining_cases), 0.0
        for case in (case for case, margin in lowest.items() if margin < ForFlights.clear):
            run = bench.run(design, case, tight=True)  # some real models never reach that accuracy
            if run and run.margins.min() < 0:
                return binding_scenes({case: run}, 1), min(-run.margins.min(), ForFlights.clear)
        return (), 0.0
