"""How every limit's margin answers to changes of size, around one solved point.

Margins are one flat vector of rows: a block per critical moment of each binding load case, then the limits
on a whole period. Only rows that are asked for are computed, so nothing is dense in pipes times nodes.
"""

from __future__ import annotations

from collections.abc import Callable
from weakref import WeakKeyDictionary

import numpy as np

from ...hydraulics.epanet.designed_model import DesignedModel
from ...hydraulics.epanet.engine import EpanetEngine
from ...hydraulics.linearisation import Lineariser
from ...problem.limits.limit import LAST, MEAN, WORST
from ...problem.network import Flags, Floats, Ints
from ..effort import PROGRESS_BEFORE_DOWNSIZING
from ..scorer import Scorer
from ..tuning import ForRelaxation
from .steady_state import Changes, Layout, Period, Point, SteadyState
from .whole_period import WholePeriod, switching_heads, tank_areas


class _Variant:
    """What differs with the options that the devices take."""

    def __init__(
        self, model: DesignedModel, layout: Layout | None, poll: Callable[[], None], follow_switches: bool
    ) -> None:
        problem, project = model.problem, model.simulator.project
        lineariser = Lineariser(problem.network, project)
        self.layout = layout.of_variant(problem, lineariser) if layout else Layout(problem, lineariser, poll)
        self.tank_areas = tank_areas(project, problem.network)
        self.switches = switching_heads(project, problem.network) if follow_switches else None


class Sensitivity:
    def __init__(self, scorer: Scorer, epanet: EpanetEngine, follow_switches: bool = False) -> None:
        self.scorer, self._models = scorer, epanet.variants
        self._follows = follow_switches or any(one.moment == MEAN for one in scorer.problem.measures)
        first = _Variant(epanet.model, None, scorer.control.poll, self._follows)
        self.layout, self.tanks = first.layout, scorer.problem.network.tanks
        self._variants = WeakKeyDictionary({epanet.model: first})

    def at(self, point: Point) -> Margins | None:
        """None where EPANET finds no solution."""
        scorer, periods = self.scorer, {}
        model = self._models.of(point.design)
        if model not in self._variants:
            self._variants[model] = _Variant(model, self.layout, scorer.control.poll, self._follows)
        variant = self._variants[model]
        model.apply(point.design, point.scale)
        scorer.evaluations += 1
        for case, limits in scorer.active.items():
            scorer.control.poll()
            state = model.state(limits.case, scorer.control.poll)
            links, steps = len(state.flow[0]), len(state.times)
            scorer.work += (
                1200 + 4 * links + steps * (30 + 2 * links) + min(steps - 1, 30) * (700 + 3 * links)
            )
            if variant.switches is not None and limits.case.is_base:
                scorer.work += min(steps - 1, 2 * ForRelaxation.switching_samples) * (600 + 3 * links)
            if not (state.balanced and np.isfinite(state.head).all()):
                return None
            periods[case] = Period(variant.layout, point, limits, state)
        scorer.control.progress(PROGRESS_BEFORE_DOWNSIZING * min(scorer.share_spent, 1))
        return Margins(variant, periods)


class Margins:
    def __init__(self, variant: _Variant, periods: dict[int, Period]) -> None:
        self.layout, self.periods, self._tanks = variant.layout, periods, variant.layout.problem.network.tanks
        self.moments = [
            SteadyState(period, step) for period in periods.values() for step in critical_steps(period)
        ]
        case_of = {period: case for case, period in periods.items()}
        size = self.layout.size
        self._first_total = len(self.moments) * size
        self._totals = [limit for limit in self.layout.problem.limits if limit.moment != WORST]
        self._has_tanks = any(limit.moment == LAST for limit in self._totals)
        self._whole = {
            period: WholePeriod(period, variant.tank_areas, variant.switches)
            for period in periods.values()
            if self._has_tanks or (period is periods[0] and variant.switches is not None)
        }
        self._total_effects: dict[Changes, Floats] = {}
        base, totals = periods[0], total_margins(periods[0])
        self.running_cost = 0.0
        for cost in self.layout.problem.costs:
            yearly = cost.value(base)[0]
            self.running_cost += cost.weight * float(
                base.state.mean(yearly) if cost.moment == MEAN else yearly.max()
            )
        self._costs: dict[Changes, Floats] = {}
        self.margin = np.concatenate([*(moment.margin for moment in self.moments), totals])
        worst = [*(period.margins.min(axis=0) for period in periods.values()), totals]
        self.worst_violation = -float(min(one.min(initial=0) for one in worst))
        # A row's key is the same at every point and moment, so that a basis carries over.
        keys = [case_of[moment.period] * size + np.arange(size) for moment in self.moments]
        self.keys = np.concatenate([*keys, -1 - np.arange(len(totals))])

    def cost(self, changes: Changes) -> Floats:
        """Per column, the change of price and of the running costs."""
        if changes not in self._costs:
            effects = (
                self._whole[self.periods[0]].total(cost, changes) for cost in self.layout.problem.costs
            )
            self._costs[changes] = changes.cost + sum(changes.by_column(one)[:, 0] for one in effects)
        return self._costs[changes]

    def lowest_around(self, margin: Floats) -> Flags:
        blocks = margin[: self._first_total].reshape(-1, self.layout.size)
        return np.concatenate(
            [*map(self.layout.lowest_around, blocks), np.ones(len(margin) - blocks.size, dtype=bool)]
        )

    def effects(self, rows: Ints, changes: Changes) -> Floats:
        """(row, column) change of margin."""
        size, effects = self.layout.size, np.empty((len(rows), len(changes.variable)))
        block = np.where(rows >= self._first_total, -1, rows // size)
        for index in sorted(set(block.tolist())):
            self.layout.poll()
            own = (block == index).nonzero()[0]
            if index < 0:
                entries = self._of_totals(changes)[:, rows[own] - self._first_total]
            else:
                moment = self.moments[index]
                entries, of_sources = moment.effects(rows[own] % size, changes)
                if self._has_tanks:
                    rise = self._whole[moment.period].rise(changes, moment.step)
                    entries += rise @ of_sources[self._tanks - self.layout.junctions]
            effects[own] = changes.by_column(entries).T
        return effects

    def predict(self, changes: Changes, amounts: Floats) -> Floats:
        """Every row's margin after making each change by its amount."""
        parts, rise = (
            [],
            np.zeros((len(self.layout.problem.network.node_ids), 1)) if self._has_tanks else None,
        )
        for moment in self.moments:
            if rise is not None:
                rise[self._tanks, 0] = amounts[changes.column] @ self._whole[moment.period].rise(
                    changes, moment.step
                )
            parts.append(moment.predict(changes, amounts, rise))
        if self._totals:
            parts.append(
                self.margin[self._first_total :] + amounts[changes.column] @ self._of_totals(changes)
            )
        return np.concatenate(parts)

    def _of_totals(self, changes: Changes) -> Floats:
        """(entry, row) effects on the limits of a whole period, which hold in the model as given."""
        if changes not in self._total_effects:
            whole, end = self._whole[self.periods[0]], len(self.periods[0].times)
            self._total_effects[changes] = np.hstack(
                [
                    whole.rise(changes, end) if one.moment == LAST else whole.total(one, changes)
                    for one in self._totals
                ]
            )
        return self._total_effects[changes]


def total_margins(period: Period) -> Floats:
    """Of the limits on a whole period."""
    totals = np.zeros(0)
    for limit in (one for one in period.layout.problem.limits if one.moment != WORST):
        values = limit.value(period).T
        value = values[-1] if limit.moment == LAST else period.state.mean(values)
        totals = np.append(totals, limit.weight * (value - period.limits.bounds[limit.name]))
    return totals


def critical_steps(period: Period) -> list[int]:
    """Few time steps that between them hold the worst moments of the tightest rows."""
    if len(period.margins) == 1:
        return [0]
    worst = period.margins.min(axis=0)
    shown = np.full(len(worst), np.inf)
    steps: list[int] = []
    while len(steps) < ForRelaxation.critical_moments:
        hidden = np.flatnonzero(shown > worst + 0.02 + 0.2 * np.abs(worst))
        if not len(hidden):
            break
        steps.append(int(period.margins[:, hidden[worst[hidden].argmin()]].argmin()))
        shown = np.minimum(shown, period.margins[steps[-1]])
    return steps
