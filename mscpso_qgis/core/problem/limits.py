"""The limits of one load case as arrays of bounds, and how far solved values lie inside them."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from .load_cases import LoadCase
from .network import TANK, Floats, Ints, Network
from .problem import Problem

MIN_PRESSURE, MAX_PRESSURE, TANK_LEVEL = "min_pressure", "max_pressure", "tank_level"
MIN_VELOCITY, MAX_VELOCITY, MAX_HEADLOSS = "min_velocity", "max_velocity", "max_headloss"
PIPE_LIMITS = (MIN_VELOCITY, MAX_VELOCITY, MAX_HEADLOSS)
LOWER_BOUNDS = (MIN_PRESSURE, MIN_VELOCITY, TANK_LEVEL)

ROUNDING = 1e-9  # of EPANET's unit conversions; not an engineering tolerance
TANK_ROUNDING = 1e-6  # the same, after a period's worth of sums
_FAR = 1e9  # stands for no limit, and unlike infinity survives arithmetic

# Margins share one scale, metres of head. Missing a pipe's limit by 100% weighs this many.
_PIPE_LIMIT_WEIGHT = 10.0


def tanks(network: Network) -> Ints:
    return np.flatnonzero(np.array(network.node_types) == TANK)


def kinds_in_force(problem: Problem) -> tuple[str, ...]:
    maxima = {id(case.max_pressure): case.max_pressure for case in problem.cases}
    in_force = {
        MIN_PRESSURE: True,
        MAX_PRESSURE: any(np.isfinite(maximum).any() for maximum in maxima.values()),
        MIN_VELOCITY: problem.min_velocity is not None,
        MAX_VELOCITY: problem.max_velocity is not None,
        MAX_HEADLOSS: problem.max_headloss is not None,
        TANK_LEVEL: problem.extended and len(tanks(problem.network)) > 0,
    }
    return tuple(kind for kind, holds in in_force.items() if holds)


def weight(problem: Problem, kind: str) -> float:
    """Margin per unit of the limited value; negative for an upper bound."""
    size = _PIPE_LIMIT_WEIGHT / getattr(problem, kind) if kind in PIPE_LIMITS else 1.0
    return size if kind in LOWER_BOUNDS else -size


def pressure_for_delivery(network: Network, case: LoadCase) -> Floats:
    """Per junction, the pressure below which pressure-driven demand goes undelivered."""
    needed = np.full(network.junction_count, -_FAR)
    if network.required_pressure is not None:
        needed[network.has_demand[: len(needed)]] = network.required_pressure
        needed[list(case.extra_demand)] = network.required_pressure
    return needed


class Limits:
    """Bounds by kind: per junction, per link or per tank. The search tightens them where EPANET disagrees."""

    def __init__(self, problem: Problem, kinds: tuple[str, ...], case: LoadCase, tank_floor: Floats) -> None:
        self.case = case
        self.weights = {kind: weight(problem, kind) for kind in kinds}
        self.bounds = {kind: self._bound(problem, kind, tank_floor) for kind in kinds}

    def _bound(self, problem: Problem, kind: str, tank_floor: Floats) -> Floats:
        if kind == MIN_PRESSURE:
            return (
                np.maximum(self.case.min_pressure, pressure_for_delivery(problem.network, self.case))
                - ROUNDING
            )
        if kind == MAX_PRESSURE:
            return np.minimum(self.case.max_pressure, _FAR) + ROUNDING
        if kind == TANK_LEVEL:
            # An emergency is what the stored water is for, so only the model as given must refill.
            return tank_floor - (TANK_ROUNDING if self.case is problem.cases[0] else _FAR)
        return np.where(
            problem.network.is_pipe, getattr(problem, kind), -_FAR if kind in LOWER_BOUNDS else _FAR
        )

    def margins(self, values: Mapping[str, Floats]) -> dict[str, Floats]:
        """Negative where a limit is broken. `values` are (element, design)."""
        margins = {}
        for kind, bound in self.bounds.items():
            margin = values[kind] - bound.astype(values[kind].dtype)[:, None]
            if self.weights[kind] != 1:
                margin *= self.weights[kind]
            margins[kind] = margin
        return margins
