"""One particle's share of an epoch: a pure function of its plan, which any worker may run."""

from __future__ import annotations

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from ...hydraulics.batched.engine import BatchedEngine
from ...problem.network import Floats, Ints
from ..session import Session
from .bench import Bench
from .repair import Repair
from .ruin import Ruined, ruin
from .scenes import Scene, binding_scenes, broken_cases, merged
from .trials import FrozenMoments, Trials, WholeCases
from .tuning import ForFlights


@dataclass(frozen=True, eq=False)
class Launch:
    start: Ints  # it need not be feasible
    leader: Ints | None = None  # of the particle's swarm, to fall back on
    taboo: tuple[int, ...] = ()  # variables that it does not buy


@dataclass(frozen=True, eq=False)
class Plan:
    seed: int
    launch: Launch
    record: Ints | None  # the best design; a cheaper one is put to EPANET
    scenes: tuple[Scene, ...]
    drifts: Floats
    is_frozen: bool  # the scenes are single moments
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
        self._taboo = np.isin(np.arange(len(plan.launch.start)), plan.launch.taboo)

    def _trials_around(self, reference: Ints) -> Trials:
        bench, cases = self._bench, list(dict.fromkeys(case for case, _ in self.scenes))
        if self._plan.is_frozen and isinstance(bench.engine, BatchedEngine):
            runs = {case: run for case in cases if (run := bench.run(reference, case))}
            if len(runs) == len(cases):
                steps = [
                    (case, int(np.abs(runs[case].period.times - time).argmin())) for case, time in self.scenes
                ]
                return FrozenMoments(bench, bench.engine, reference, runs, list(dict.fromkeys(steps)))
        return WholeCases(bench, cases)

    def _repaired(self, repair: Repair, ruined: Ruined, bar: float) -> Ints | None:
        self.repairs += 1
        return repair.run(ruined, bar, self._bench.work + self._plan.most_work)

    def wander(self) -> tuple[Ints | None, Ints | None]:
        """Where it ends, and the cheapest design on the way."""
        bench, plan, rng = self._bench, self._plan, self._rng
        repair = Repair(self._trials_around(plan.launch.start if plan.record is None else plan.record), rng)
        until, design = bench.work + plan.work, plan.launch.leader
        if design is None or (plan.launch.start != design).any():
            found = self._repaired(
                repair, Ruined(plan.launch.start, self._taboo), ForFlights.worst_start * self.record
            )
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
        for attempt in range(1, ForFlights.attempts * (2 if self._plan.record is None else 1) + 1):
            if not (broken := self._broken(design)):
                return design
            self.scenes = merged(self.scenes, binding_scenes(self._bench, design, broken))
            trials = self._trials_around(design)
            believed = trials.stand_on(design, range(len(trials))).min()
            unseen = min(believed - min(broken.values()), ForFlights.clear) if believed >= 0 else 0
            trials.clearance = unseen + ForFlights.clearance * attempt**2
            found = self._repaired(Repair(trials, self._rng), Ruined(design, self._taboo), self.record)
            if found is None:
                break
            design = found
        return None

    def _broken(self, design: Ints) -> dict[int, float]:
        """The load cases of the scenes come first, as they are the likeliest to break."""
        bench, known, close = self._bench, {case for case, _ in self.scenes}, []
        for cases in (known, set(range(len(bench.problem.cases))) - known):
            broken, near = broken_cases(bench, design, sorted(cases))
            close += near
            if broken:
                return broken
        for case in close:
            lowest = bench.lowest_margin(design, case, tight=True)
            if lowest is not None and lowest < 0:  # some real models never reach that accuracy
                return {case: lowest}
        return {}
