"""A node, tank, pump, valve or pipe over the period, as it exists and as proposed.

It is ready to draw: times are hours, values are in the user's units, and NaN leaves a gap in a line.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..hydraulics.headloss import area
from ..i18n import tr, translatable
from ..problem.network import JUNCTION, PIPE, PUMP, RESERVOIR, TANK, VALVE, Floats
from ..result import LinkResult, NodeResult, Result
from ..units import Quantity
from .labels import case_label
from .replay import Replay, Solution, find_node, replay, required_pressure, worst_case_of

_TITLES = {
    JUNCTION: translatable("Junction {id}"),
    RESERVOIR: translatable("Reservoir {id}"),
    TANK: translatable("Tank {id}"),
    PIPE: translatable("Pipe {id}"),
    PUMP: translatable("Pump {id}"),
    VALVE: translatable("Valve {id}"),
}


@dataclass(frozen=True, eq=False)
class Curve:
    """A polyline. A value that holds until the next time step is drawn as a stair already."""

    hours: Floats
    values: Floats


@dataclass(frozen=True, eq=False)
class Plot:
    label: str
    unit: str
    proposed: Curve
    existing: Curve | None
    limits: tuple[tuple[str, float], ...]  # level lines, with their labels


@dataclass(frozen=True, eq=False)
class TimeSeries:
    """Where the result is not `extended`, each curve is a single point."""

    title: str
    case: int  # an index into the result's cases
    plots: tuple[Plot, ...]  # the one that matters most comes first


@dataclass(frozen=True)
class _Measure:
    label: str
    quantity: Quantity
    read: Callable[[Solution, int], Floats]  # in SI, from a solution and the element's place in it
    limits: tuple[tuple[str, float | None], ...] = ()
    is_continuous: bool = False


def node_series(result: Result, label: str, case: int | None = None) -> TimeSeries:
    """In the node's worst case, unless `case` says otherwise. Raises InputError for an unknown id."""
    node = find_node(result, label)
    solved = replay(result, worst_case_of(result, node) if case is None else case)
    return _series(result, solved, node, _node_measures(result, node, solved))


def link_series(result: Result, label: str, case: int | None = None) -> TimeSeries:
    """In the model as given, unless `case` says otherwise. Raises InputError for an unknown id."""
    link = next((one for one in result.links if one.id == label), None)
    if link is None:
        raise InputError(tr("This design has no pipe, pump or valve {id}.", id=label))
    return _series(result, replay(result, case or 0), link, _link_measures(result, link))


def _node_measures(result: Result, node: NodeResult, solved: Replay) -> Iterator[_Measure]:
    if node.type == JUNCTION:
        maxima = result.cases[solved.case].max_pressure
        limits = (
            (tr("Minimum pressure"), required_pressure(result, node, solved.case)),
            (tr("Maximum pressure"), None if node.joint else float(maxima[node.node])),
        )
        yield _Measure(tr("Pressure"), Quantity.PRESSURE, _above_elevation, limits)
        yield _Measure(tr("Demand"), Quantity.FLOW, _inflow)
    elif node.type == TANK:
        empty, full = solved.proposed.tank_range[:, solved.proposed.node_index[node.id]].tolist()
        limits = ((tr("Minimum level"), empty), (tr("Maximum level"), full))
        yield _Measure(tr("Level"), Quantity.LENGTH, _above_elevation, limits, is_continuous=True)
        yield _Measure(tr("Inflow"), Quantity.FLOW, _inflow)
    else:
        yield _Measure(tr("Outflow"), Quantity.FLOW, lambda solution, place: -_inflow(solution, place))
        yield _Measure(tr("Head"), Quantity.LENGTH, lambda solution, place: solution.head[:, place])


def _link_measures(result: Result, link: LinkResult) -> Iterator[_Measure]:
    yield _Measure(tr("Flow"), Quantity.FLOW, _flow)
    if link.type == PIPE:
        settings, factor = result.settings, result.units.factor(Quantity.VELOCITY)
        bounds = {
            tr("Minimum velocity"): settings.min_velocity,
            tr("Maximum velocity"): settings.max_velocity,
        }
        limits = tuple((label, bound * factor) for label, bound in bounds.items() if bound)
        yield _Measure(tr("Velocity"), Quantity.VELOCITY, _velocity, limits)
    elif link.type == PUMP:
        yield _Measure(tr("Head gain"), Quantity.LENGTH, _head_gain)
    else:
        yield _Measure(tr("Headloss"), Quantity.LENGTH, lambda *both: np.abs(_head_gain(*both)))


def _above_elevation(solution: Solution, node: int) -> Floats:
    return solution.head[:, node] - solution.network.elevation[node]


def _inflow(solution: Solution, node: int) -> Floats:
    return solution.state.demand[:, node]


def _flow(solution: Solution, link: int) -> Floats:
    return solution.state.flow[:, link] * solution.state.is_open[:, link]


def _velocity(solution: Solution, link: int) -> Floats:
    return np.abs(_flow(solution, link)) / area(solution.network.diameter[link])


def _head_gain(solution: Solution, link: int) -> Floats:
    network = solution.network
    gain = solution.head[:, network.end[link]] - solution.head[:, network.start[link]]
    return np.where(solution.state.is_open[:, link], gain, np.nan)


def _series(
    result: Result, solved: Replay, element: NodeResult | LinkResult, measures: Iterator[_Measure]
) -> TimeSeries:
    def curve(solution: Solution | None, measure: _Measure) -> Curve | None:
        if solution is None:
            return None
        index = solution.node_index if isinstance(element, NodeResult) else solution.link_index
        if element.id not in index:
            return None
        hours = solution.state.times / 3600
        values = measure.read(solution, index[element.id]) / result.units.factor(measure.quantity)
        if not solution.state.balanced:
            values[-1] = np.nan
        return (
            Curve(hours, values)
            if measure.is_continuous
            else Curve(hours.repeat(2)[1:], values.repeat(2)[:-1])
        )

    plots = []
    for measure in measures:
        limits = tuple(
            (label, result.units.from_si(measure.quantity, bound))
            for label, bound in measure.limits
            if bound is not None and np.isfinite(bound)
        )
        if proposed := curve(solved.proposed, measure):
            unit = result.units.label(measure.quantity)
            plots.append(Plot(measure.label, unit, proposed, curve(solved.existing, measure), limits))
    title = tr(_TITLES[element.type], id=element.id)
    if len(result.cases) > 1:
        title += f" ({case_label(result.cases[solved.case].name)})"
    return TimeSeries(title, solved.case, tuple(plots))
