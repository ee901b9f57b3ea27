"""One particle's share of an epoch: a pure function of its plan, which any worker may run."""

from __future__ import annotations

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from ...hydraulics.batched.engine import BatchedEngine
from ...problem.network import Floats, Ints
from ..session import Session
from ..tuning import ForFlights
from .bench import Bench, Run
from .repair import Repair
from .ruin import Ruined, ruin
from .scenes import Scene, binding_scenes, merged
from .trials import FrozenMoments, Trials, WholeCases


@dataclass(frozen=True, eq=False)
class Plan:
    seed: int
    start: Ints  # it need not be feasible
    leader: Ints | None  # of the particle's swarm
    taboo: Ints  # variables that it does not buy
    record: Ints | None  # the best design; a cheaper one is put to EPANET
    scenes: tuple[Scene, ...]
    drifts: Floats
    is_frozen: bool
    work: float  # after which no more repairs begin
    most_work: float  # for one repair


@dataclass(frozen=True, eq=False)
class Landing:
    position: Ints | None  # where the particle ends
    best: Ints | None  # the cheapest design on its way
    has_passed: bool  # in EPANET, and not only in the scenes
    scenes: tuple[Scene, ...]  # with those that it found to bind
    work: float
    evaluations: int
    repairs: int = 0


_benches: WeakKeyDictionary[Session, Bench] = WeakKeyDictionary()


def fly(session: Session, plan: Plan) -> Landing:
    if session not in _benches:
        _benches[session] = Bench(session)
    bench = _benches[session]
    bench.drifts, bench.work, bench.evaluations = plan.drifts, 0.0, 0
    flight = _Flight(bench, plan)
    position, best = flight.wander()
    is_record = best is not None and flight.price(best) < flight.record
    if best is not None and is_record:
        best = flight.confirmed(best)
    return Landing(position, best, is_record, flight.scenes, bench.work, bench.evaluations, flight.repairs)


class _Flight:
    def __init__(self, bench: Bench, plan: Plan) -> None:
        self._bench, self._plan, self._rng = bench, plan, np.random.default_rng(plan.seed)
        self.price, self.scenes, self.repairs = bench.problem.choices.price_of, plan.scenes, 0
        self.record = np.inf if plan.record is None else self.price(plan.record)
        self._taboo = np.isin(np.arange(len(plan.start)), plan.taboo)

    def _repair_around(self, reference: Ints, clearance: float = 0.0) -> Repair:
        bench, cases = self._bench, list(dict.fromkeys(case for case, _ in self.scenes))
        trials: Trials = WholeCases(bench, [bench.bounds(case, False) for case in cases], clearance)
        if self._plan.is_frozen and isinstance(bench.engine, BatchedEngine):
            runs = {case: run for case in cases if (run := bench.run(reference, case))}
            if len(runs) == len(cases):
                steps = [(case, int(np.abs(runs[case].period.times - time).argmin())) for case, time in self.scenes]
                trials = FrozenMoments(bench, bench.engine, reference, runs, list(dict.fromkeys(steps)), clearance)
        return Repair(trials, self._rng)

    def _repaired(self, repair: Repair, ruined: Ruined, bar: float) -> Ints | None:
        self.repairs += 1
        return repair.run(ruined, bar, self._bench.work + self._plan.most_work)

    def wander(self) -> tuple[Ints | None, Ints | None]:
        """Where it ends, and the cheapest design on the way."""
        bench, plan, rng = self._bench, self._plan, self._rng
        repair = self._repair_around(plan.start if plan.record is None else plan.record)
        until, design = bench.work + plan.work, plan.leader
        if design is None or (plan.start != design).any():
            found = self._repaired(repair, Ruined(plan.start, self._taboo), ForFlights.worst_start * self.record)
            design = design if found is None else found
        if design is None:
            return None, None
        best = design
        while bench.work < until and (design != bench.runs.cheapest).any():
            ruined, cost = ruin(design, self._taboo, bench.runs, rng), self.price(design)
            heat = ForFlights.heat * (cost - self.price(ruined.design))
            found = self._repaired(repair, ruined, cost + heat * rng.exponential())
            if found is not None:
                design, best = found, min(best, found, key=self.price)
        return design, repair.trimmed(best) if self.price(best) < self.record else best

    def confirmed(self, design: Ints) -> Ints | None:
        """The design once EPANET passes it, repaired for what the scenes did not show."""
        for attempt in range(1, ForFlights.attempts + 1):
            broken, miss = self._broken(design)
            if not broken:
                return design
            self.scenes = merged(self.scenes, broken)
            if attempt < ForFlights.attempts:
                repair = self._repair_around(design, miss + ForFlights.clearance * attempt**2)
                found = self._repaired(repair, Ruined(design, self._taboo), self.record)
                if found is None:
                    break
                design = found
        return None

    def _broken(self, design: Ints) -> tuple[tuple[Scene, ...], float]:
        """The scenes that it breaks, and by how much if only at the tight accuracy."""
        bench, known, close = self._bench, {case for case, _ in self.scenes}, []

        def run_of(case: int) -> tuple[int, Run | None]:
            run = bench.run(design, case)
            if run and run.lowest < ForFlights.clear:
                close.append(case)
            return case, run

        for cases in (known, set(range(len(bench.problem.cases))) - known):
            if broken := binding_scenes(map(run_of, sorted(cases))):
                return broken, 0.0
        for case in close:
            run = bench.run(design, case, tight=True)  # some real models never reach that accuracy
            if run and run.lowest < 0:
                return binding_scenes([(case, run)]), min(-run.lowest, ForFlights.clear)
        return (), 0.0
