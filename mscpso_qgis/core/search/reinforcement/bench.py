"""What all flights on one worker share: the engines, EPANET's runs, and the count of their work."""

from __future__ import annotations

from collections import OrderedDict
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...problem.bounds import Bounds
from ...problem.limits.limit import LAST, WORST
from ...problem.network import Floats, Ints
from ..sensitivity.margins import Sensitivity
from ..sensitivity.steady_state import Changes, Period, Point
from ..session import Session
from .runs import Runs

FAR_SHORT = -1e4  # every margin of a design that finds no solution
_KEPT_CELLS = 2_000_000  # links times steps, of the runs that are kept


@dataclass(frozen=True, eq=False)
class Run:
    """EPANET's, of one design in one load case."""

    period: Period
    margins: Floats  # each row's worst

    def at(self, step: int) -> Floats:
        return self.period.margins[step]


class Bench:
    def __init__(self, session: Session) -> None:
        self._scorer, self._epanet = session.scorer, session.epanet
        self.problem, self.engine = session.scorer.problem, session.scorer.engine
        self._sensitivity = Sensitivity(session.scorer, session.epanet, follow_switches=True)
        self.layout, self.runs = self._sensitivity.layout, Runs(self.problem)
        self.limits = sorted(self.problem.limits, key=lambda limit: limit.moment != WORST)
        self.names = [limit.name for limit in self.limits]
        self._totals = self.limits[len(self.layout.limits) :]
        self.bounds = lru_cache(256)(self._scorer.limits_of)
        self.work, self.evaluations = 0.0, 0
        self.drifts: Floats = np.zeros((*self.problem.choices.cost.shape, 0))
        self._kept: OrderedDict[tuple[bytes, int, bool], Run | None] = OrderedDict()

    def charge(self, work: float, evaluations: int = 0) -> None:
        self.work, self.evaluations = self.work + work, self.evaluations + evaluations

    def period(self, design: Ints, bounds: Bounds, tight: bool = False) -> Period | None:
        model = self._epanet.model
        model.apply(design)
        model.simulator.set_tight(tight)
        try:
            state = model.state(bounds.case, self.layout.poll)
        finally:
            model.simulator.set_tight(False)
        self.charge(self._epanet.work_of(1), 1)
        if not (state.balanced and np.isfinite(state.head).all()):
            return None
        return Period(self.layout, Point.at(design), bounds, state)

    def run(self, design: Ints, case: int, tight: bool = False) -> Run | None:
        """A run that was kept is charged like a new one, or the design would depend on the worker."""
        key = design.astype(np.int16).tobytes(), case, tight
        if key in self._kept:
            self.charge(self._epanet.work_of(1), 1)
        else:
            self._kept[key] = self._run(design, case, tight)
            if len(self._kept) > max(_KEPT_CELLS // (self.problem.steps * len(self.problem.network.start)), 1):
                self._kept.popitem(last=False)
        self._kept.move_to_end(key)
        return self._kept[key]

    def _run(self, design: Ints, case: int, tight: bool) -> Run | None:
        self.layout.poll()
        period = self.period(design, self.bounds(case, tight), tight)
        if period is None:
            return None
        margins = [period.margins.min(axis=0)]
        for limit in self._totals:
            values = limit.value(period).T
            value = values[-1] if limit.moment == LAST else period.state.mean(values)
            margins.append(limit.weight * (value - period.limits.bounds[limit.name]))
        return Run(period, np.concatenate(margins))

    def find_drifts(self) -> Floats:
        """(variable, option, row): what each does alone to the limits on a whole period, by their slopes."""
        choices, cheapest = self.problem.choices, self.runs.cheapest
        table = np.zeros((*choices.cost.shape, sum(limit.rows for limit in self._totals)))
        response = self._sensitivity.at(Point.at(cheapest)) if self._totals else None
        if response:
            variable, target = np.nonzero(choices.exists)
            changes = Changes(self.layout, variable, cheapest[variable], target, whole=True)
            rows = np.arange(len(response.margin) - table.shape[2], len(response.margin))
            table[variable, target] = response.effects(rows, changes).T
        return table

    def drift(self, designs: Ints) -> Floats:
        """(row, design)"""
        bought = np.flatnonzero((designs != self.runs.cheapest[:, None]).any(axis=1))
        return self.drifts[bought[:, None], designs[bought]].sum(axis=0).T
