"""The moves that are worth simulating: single sizes and whole runs, up and down."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...problem.limits.pressure import MinPressure
from ...problem.network import Flags, Floats, Ints
from ..sensitivity.steady_state import Changes, Period, SteadyState
from ..tuning import ForMoves
from .runs import Move, Runs
from .trials import Trials


@dataclass(frozen=True, eq=False)
class Guide:
    """What the linearised network expects of every change of one variable, on the rows that matter now."""

    variable: Ints
    target: Ints
    cost: Floats
    effects: Floats  # (change, row)
    need: Floats  # per row: its shortfall, or a little where it is only tight
    head: Floats  # per node, at the tightest moment
    worth: Floats  # per node: the margin that a unit of inflow gives


def guide(trials: Trials, design: Ints, scenes: list[int], margins: Floats, focus: Flags) -> Guide:
    """`margins` and `focus` are (row, scene). Rows in focus have been short, and count if they are tight."""
    layout, choices = trials.layout, trials.layout.problem.choices
    is_short = margins.min() < 0
    tightness = np.where((margins < 0) if is_short else focus, margins, np.inf)
    if not np.isfinite(tightness).any():
        tightness = margins.copy()
    for column in range(len(scenes)):
        own = tightness[: layout.size, column]
        own[~layout.lowest_around(own)] = np.inf
    places = np.argsort(tightness, axis=None, kind="stable")[: min(ForMoves.rows, np.isfinite(tightness).sum())]
    rows, columns = np.divmod(places, len(scenes))
    need = np.where(is_short, -margins[rows, columns], ForMoves.tight ** 2 / (ForMoves.tight + np.abs(margins[rows, columns])))
    is_open = choices.exists & (np.arange(choices.cost.shape[1]) != design[:, None])
    variable, target = np.nonzero(is_open)
    changes = Changes(layout, variable, design[variable], target, whole=False)
    effects, first = np.zeros((len(variable), len(rows))), None
    is_total, drifts = rows >= layout.size, trials.bench.drifts
    if is_total.any():
        effects[:, is_total] = (drifts[variable, target] - drifts[variable, design[variable]])[:, rows[is_total] - layout.size]
        rows, columns = np.where(is_total, 0, rows), np.where(is_total, -1, columns)
    for column in dict.fromkeys(columns[~is_total].tolist()):
        period = trials.period(design, scenes[column])
        if period is None:
            continue
        steps = np.where(columns == column, period.margins[:, rows].argmin(axis=0), -1)
        for step in list(dict.fromkeys(steps[steps >= 0].tolist()))[: ForMoves.moments]:
            moment, own = SteadyState(period, step), steps == step
            effects[:, own] = changes.by_column(moment.effects(rows[own], changes)[0])
            first = first or (moment, own)
            trials.bench.charge(600 + 1.2 * len(period.flow) + 0.1 * len(variable))
    if first is None:
        nowhere = np.zeros(len(layout.problem.network.node_ids))
        return Guide(variable, target, changes.cost, effects, need, nowhere, nowhere)
    moment, own = first
    span, weights = layout.spans[MinPressure.name], np.zeros(len(moment.period.head))
    at_nodes = own & (rows >= span.start) & (rows < span.stop)
    weights[rows[at_nodes] - span.start] = need[at_nodes]
    head = moment.period.state.head[moment.step]
    return Guide(variable, target, changes.cost, effects, need, head, moment.linear.worth_of_inflow(weights))


def upward(
    guide: Guide, runs: Runs, design: Ints, barred: Flags, allowance: float, rng: np.random.Generator
) -> list[Move]:
    """Purchases within the `allowance`: the single sizes that give most for the money, and new runs."""
    gain = np.minimum(guide.effects, guide.need * ForMoves.overshoot).sum(axis=1)
    usable = np.flatnonzero((guide.cost > 0) & (guide.cost < allowance) & (gain > 0) & ~barred[guide.variable])
    if not len(usable):
        return []
    variable, gain, cost = guide.variable[usable], gain[usable], guide.cost[usable]
    merit = gain / cost
    odds = np.zeros(len(design))
    np.maximum.at(odds, variable, merit)
    # A pipe's larger sizes cost more for little more, and must not crowd the other pipes out.
    merit *= (merit / odds[variable]) ** ForMoves.own_rivalry
    merit *= gain**rng.uniform(*ForMoves.boldness) * rng.lognormal(0, ForMoves.shuffle, len(merit))
    best = usable[np.argsort(-merit, kind="stable")[: ForMoves.singles]]
    singles = [([one], [option]) for one, option in zip(guide.variable[best].tolist(), guide.target[best].tolist(), strict=True)]
    return singles + runs.new(design, guide.head, guide.worth, odds, barred, allowance, rng)
