"""What all flights on one worker share: the engines, EPANET's runs, and the count of their work."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...problem.limits.limit import WORST
from ...problem.network import Floats, Ints
from ..sensitivity.margins import Sensitivity, total_margins
from ..sensitivity.steady_state import Period, Point
from ..session import Session
from .new_runs import NewRuns
from .runs import Runs

FAR_SHORT = -1e4  # every margin of a design that finds no solution
_KEPT_CELLS = 1_000_000  # links times steps, of the runs that are kept


@dataclass(frozen=True, eq=False)
class Run:
    """EPANET's, of one design in one load case."""

    period: Period
    margins: Floats  # each row's worst


class Bench:
    def __init__(self, session: Session) -> None:
        self._epanet, self._judge, scorer = session.epanet, session.incumbent, session.scorer
        self.problem, self.engine, self.runs = scorer.problem, scorer.engine, Runs(scorer.problem)
        self.new_runs = NewRuns(self.problem, self.runs)
        self.layout = Sensitivity(scorer, session.epanet).layout
        self.limits = sorted(self.problem.limits, key=lambda limit: limit.moment != WORST)  # as the rows run
        self.work, self.evaluations = 0.0, 0
        self.drifts: Floats = np.zeros((*self.problem.choices.cost.shape, 0))  # see drifts.py
        kept = max(_KEPT_CELLS // (self.problem.steps * len(self.problem.network.start)), 1)
        self.bounds, self._kept_run = lru_cache(kept)(scorer.limits_of), lru_cache(kept)(self._run)

    def charge(self, work: float, evaluations: int = 0) -> None:
        self.work, self.evaluations = self.work + work, self.evaluations + evaluations

    def lowest_margin(self, design: Ints, case: int, tight: bool = False) -> float | None:
        self.charge(self._epanet.work_of(1), 1)
        return self._judge.lowest_margin(design, case, tight)

    def run(self, design: Ints, case: int) -> Run | None:
        """A run that was kept is charged like a new one, or the design would depend on the worker."""
        self.charge(self._epanet.work_of(1), 1)
        return self._kept_run(design.astype(np.int16).tobytes(), case)

    def _run(self, packed: bytes, case: int) -> Run | None:
        self.layout.poll()
        design, model = np.frombuffer(packed, np.int16).astype(np.intp), self._epanet.model
        model.apply(design)
        state = model.state(self.problem.cases[case], self.layout.poll)
        if not (state.balanced and np.isfinite(state.head).all()):
            return None
        period = Period(self.layout, Point.at(design), self.bounds(case), state)
        return Run(period, np.concatenate([period.margins.min(axis=0), total_margins(period)]))

    def drift(self, designs: Ints) -> Floats:
        """(row, design)"""
        bought = np.flatnonzero((designs != self.runs.cheapest[:, None]).any(axis=1))
        return self.drifts[bought[:, None], designs[bought]].sum(axis=0).T
