"""The minimum pressure that a pressure-sustaining valve asks of its inlet.

Where such a valve is the only supply of a demand and its inlet falls below the setting, EPANET holds it
wide open and reports good pressures beyond it. A real valve would close and leave those nodes dry.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cache

import numpy as np

from ..i18n import tr
from ..units import Quantity, Units
from .choices import Choices
from .connectivity import cut_off
from .load_cases import LoadCase
from .network import Flags, Floats, Network

_SLACK = 1e-3  # metres; EPANET holds a working valve's inlet only about this close to its setting


def sustained_pressure(network: Network, setting: Floats) -> Floats:
    return setting * network.pressure_unit - _SLACK


def with_sustained_pressures(
    cases: tuple[LoadCase, ...], network: Network, choices: Choices, units: Units, warn: Callable[[str], None]
) -> tuple[LoadCase, ...]:
    """Valves whose setting may change are left to the certificate, which sees each moment's."""
    valves = np.flatnonzero(network.sustaining & ~network.controlled & (network.setting > 0)).tolist()
    valves = [one for one in valves if not any(d.is_link and d.index == one for d in choices.devices)]
    pressure = sustained_pressure(network, network.setting)
    twinned = set(choices.links[choices.may_have_twin].tolist())

    @cache
    def beyond(valve: int, closed: tuple[int, ...]) -> Flags:
        """The junctions that only this valve supplies."""
        usable = ~network.closed | network.controlled
        usable[[link for link in closed if link not in twinned]] = False
        unreached = cut_off(network, usable)
        usable[valve] = False
        alone = cut_off(network, usable) & ~unreached
        return alone & alone[network.end[valve]]

    binding: set[int] = set()

    def raised(case: LoadCase) -> LoadCase:
        for valve in valves:
            fed, inlet = beyond(valve, case.closed), network.start[valve]
            draws = (fed & network.has_demand[: len(fed)]).any() or fed[list(case.extra_demand)].any()
            if draws and pressure[valve] > case.min_pressure[inlet]:
                case = replace(case, min_pressure=case.min_pressure.copy())
                case.min_pressure[inlet] = pressure[valve]
                binding.add(valve)
        return case

    cases = tuple(map(raised, cases))
    for valve in sorted(binding):
        warn(
            tr(
                "Valve {valve} closes below {pressure} and is the only supply of the nodes beyond it, "
                "so node {node} must keep that pressure.",
                valve=network.link_labels[valve],
                pressure=units.show(Quantity.PRESSURE, pressure[valve] + _SLACK),
                node=network.node_labels[network.start[valve]],
            )
        )
    return cases
