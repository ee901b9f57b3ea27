"""A load case as EPANET solved it, and what the certificate reads from that."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .connectivity import cut_off
from .load_cases import LoadCase
from .network import Flags, Floats, Ints, Network
from .sustaining_valves import sustained_pressure

# EPANET's link states. Lower ones are closed, and the last two are of a valve that cannot hold its setting.
OPEN, ACTIVE, SHORT_OF_FLOW, FORCED_OPEN = 3, 4, 6, 7
NO_FLOW = 1e-6  # m³/s; EPANET's closed links leak up to this


@dataclass(frozen=True, eq=False)
class State:
    """In SI units. Arrays are (time, node) or (time, link)."""

    times: Ints
    head: Floats
    flow: Floats
    status: Ints
    demand: Floats
    setting: Floats  # of pumps and valves, in the file's units
    balanced: bool  # EPANET converged at every step

    @property
    def is_open(self) -> Flags:
        return self.status >= OPEN

    def mean(self, values: Floats) -> Floats:
        """Over the period, each step counting for as long as it lasts."""
        seconds = np.diff(self.times, append=self.times[-1]) if len(self.times) > 1 else None
        return np.average(values, axis=0, weights=seconds)


@dataclass(frozen=True, eq=False)
class Evidence:
    """One run of the written model, whose network has its own order."""

    network: Network
    case: LoadCase
    state: State
    tight: bool

    @cached_property
    def velocity(self) -> Floats:
        diameter = self.network.diameter
        return (
            np.abs(self.state.flow) * (diameter > 0) / (np.pi / 4 * np.where(diameter > 0, diameter, 1) ** 2)
        )

    @cached_property
    def gradient(self) -> Floats:
        network, head = self.network, self.state.head
        return np.abs(head[:, network.start] - head[:, network.end]) * self.state.is_open * network.per_length

    @cached_property
    def minimum(self) -> Floats:
        """(time, junction): the case's, or the setting of a sustaining valve that EPANET forces open."""
        network, state = self.network, self.state
        minimum = np.tile(self.case.min_pressure, (len(state.times), 1))
        for valve in np.flatnonzero(network.sustaining).tolist():
            inlet = minimum[:, network.start[valve]]
            forced = (state.status[:, valve] == FORCED_OPEN) & (state.flow[:, valve] > NO_FLOW)
            np.maximum(inlet, sustained_pressure(network, state.setting[:, valve]), out=inlet, where=forced)
        return minimum

    @cached_property
    def unreached(self) -> Flags:
        """(time, junction): it has no open path to a source."""
        return np.array([cut_off(self.network, is_open) for is_open in self.state.is_open])

    @cached_property
    def stranded(self) -> Flags:
        """(time, junction): it is unreached, and draws or feeds water."""
        network = self.network
        draws = np.abs(self.state.demand[:, : network.junction_count]) > 0
        if network.required_pressure is not None:
            draws |= network.has_demand[: network.junction_count]
        return self.unreached & draws

    def pressure(self, unreal: float) -> Floats:
        """(time, junction). `unreal` stands for EPANET's heads around a stranded demand, an artefact."""
        pressure = (self.state.head - self.network.elevation)[:, : self.network.junction_count]
        return np.where(self.unreached & self.stranded.any(axis=1, keepdims=True), unreal, pressure)
