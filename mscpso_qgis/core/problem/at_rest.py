"""The load cases with no demand, in which pressures are highest."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from .limits.limit import FAR
from .load_cases import LoadCase
from .network import Network
from .state import NO_FLOW, State

_TRICKLE = 1e-4  # of the demand: it loses no head, and keeps the reducing valves working as they really do


def resting_cases(
    network: Network, constant_power: list[int], run: Callable[[LoadCase], State]
) -> tuple[LoadCase, ...]:
    """With the tanks as they start and, since that may stop the pumps, again with them full.

    A pump of constant power would lift without bound where its water has nowhere to go, so it is stopped.
    """
    free = np.full(network.junction_count, np.inf)
    rest = LoadCase("at rest", np.full(len(free), -FAR), free, _TRICKLE, at_rest=True)
    cases = [rest, replace(rest, name="at rest, tanks full", full_tanks=True)][: 1 + bool(len(network.tanks))]
    for place, state in enumerate([run(case) for case in cases if constant_power]):
        trickle = 2 * np.abs(state.demand[0, : len(free)]).sum() + NO_FLOW
        stopped = (
            pump for pump in constant_power if state.setting[0, pump] and state.flow[0, pump] <= trickle
        )
        cases[place] = replace(cases[place], closed=tuple(stopped))
    return tuple(cases)
