"""Simulates one INP model in every load case and keeps each element's worst moment."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..hydraulics.epanet.simulator import Simulator, State
from ..hydraulics.headloss import area
from ..problem import limits
from ..problem.connectivity import cut_off
from ..problem.load_cases import LoadCase
from ..problem.network import PUMP, Flags, Floats, Network
from ..problem.problem import Problem
from ..problem.sustaining_valves import sustained_pressure
from ..toolkit import Project

UNDELIVERED, DISCONNECTED, UNBALANCED = "undelivered", "disconnected", "unbalanced"
_SHORT_OF_FLOW, _FORCED_OPEN = 6, 7  # EPANET's states for a valve that cannot hold its flow, or its pressure
_NO_FLOW = 1e-6  # m³/s; EPANET's closed links leak up to this


@dataclass(frozen=True)
class Breach:
    kind: str
    element: int  # a node, a link, or -1 for the whole network
    value: float
    bound: float
    case: int
    time: int

    @property
    def excess(self) -> float:
        return abs(self.value - self.bound)


class Worst:
    """Per element, the columns of the moment with the lowest key so far."""

    def __init__(self, size: int) -> None:
        self.key = np.full(size, np.inf)
        self.columns: dict[str, Floats] = {}

    def update(self, key: Floats, **columns: Floats | np.ndarray | int) -> None:
        key = np.nan_to_num(key, nan=-1e300, posinf=1e300)
        moment, everyone = key.argmin(axis=0), np.arange(key.shape[1])
        lower = key[moment, everyone] < self.key
        self.key[lower] = key[moment, everyone][lower]
        for name, values in columns.items():
            column = self.columns.setdefault(name, np.zeros(len(self.key)))
            column[lower] = np.broadcast_to(values, key.shape)[moment, everyone][lower]


class Assessment:
    """`problem.network` must be the project's own. Numbers come from the model's own options."""

    def __init__(
        self,
        problem: Problem,
        project: Project,
        tank_floors: tuple[Floats, Floats],
        poll: Callable[[], None],
    ) -> None:
        """`tank_floors` hold at the model's accuracy and at the tight one."""
        self.problem = problem
        network = self.network = problem.network
        self.nodes, self.links = Worst(len(network.node_ids)), Worst(len(network.link_ids))
        self.headloss = np.zeros(len(network.link_ids))
        self.breaches: dict[tuple[str, int], Breach] = {}
        self._is_pipe, self._tanks = network.is_pipe, limits.tanks(network)
        self._junctions = network.junction_count
        self._cut_off: dict[bytes, np.ndarray] = {}
        # These three are of the model as given.
        self.resilience: float | None = None
        self.inflow = np.zeros(len(network.node_ids))  # the mean over the period
        self.short_of_flow = np.zeros(len(network.link_ids), dtype=bool)
        simulator = Simulator(project, network, problem.extended)
        for tight in (False, True):
            simulator.set_tight(tight)
            found: dict[tuple[str, int], Breach] = {}
            for index, case in enumerate(problem.cases):
                poll()
                state = simulator.run(case, poll)
                if not tight:
                    self._record(state, index, case)
                if state.balanced or not tight:
                    floor = tank_floors[tight] if index == 0 and problem.extended else None
                    for breach in self._judge(state, index, case, floor):
                        known = found.get((breach.kind, breach.element))
                        if known is None or breach.excess > known.excess:
                            found[breach.kind, breach.element] = breach
            self.breaches = found | self.breaches

    def _velocity(self, state: State) -> Floats:
        diameter = self.network.diameter
        return np.abs(state.flow) * (diameter > 0) / area(np.where(diameter > 0, diameter, 1))

    def _gradient(self, state: State) -> Floats:
        network = self.network
        drop = np.abs(state.head[:, network.start] - state.head[:, network.end])
        return drop * state.is_open * network.per_length

    def _record(self, state: State, index: int, case: LoadCase) -> None:
        network, junctions = self.network, self._junctions
        pressure = state.head - network.elevation
        minimum = np.zeros(pressure.shape)
        minimum[:, :junctions] = self._minimum(state, case)
        key = pressure - minimum
        # A junction shows its lowest margin, unless the only limit it breaks is the maximum.
        over = pressure[:, :junctions] - case.max_pressure
        key[:, :junctions] = np.where(over > 0, 1e-6 / (1 + np.abs(over)), key[:, :junctions])
        times = state.times[:, None]
        self.nodes.update(key, head=state.head, demand=state.demand, minimum=minimum, case=index, time=times)
        velocity = self._velocity(state)
        key = -np.where(network.diameter > 0, velocity, np.abs(state.flow))
        if self.problem.min_velocity:
            slow = state.is_open & self._is_pipe & (velocity < self.problem.min_velocity)
            too_fast = velocity > (self.problem.max_velocity or np.inf)
            key = np.where(too_fast, key - 2e6, np.where(slow, velocity - 1e6, key))
        self.links.update(key, flow=state.flow, velocity=velocity)
        self.headloss = np.fmax(self.headloss, self._gradient(state).max(axis=0))
        if index == 0 and state.balanced:
            self.resilience = todini_index(network, state, case.min_pressure)
            seconds = np.diff(state.times, append=state.times[-1] + 1)
            self.inflow = np.average(state.demand, axis=0, weights=seconds)
            self.short_of_flow = (state.status == _SHORT_OF_FLOW).any(axis=0)

    def _judge(self, state: State, index: int, case: LoadCase, tank_floor: Floats | None) -> list[Breach]:
        problem, network = self.problem, self.network
        if not state.balanced:
            return [Breach(UNBALANCED, -1, 0.0, 0.0, index, int(state.times[-1]))]
        breaches = []

        def check(
            kind: str, values: Floats, bound: Floats | float, lower: bool, slack: float = limits.ROUNDING
        ) -> None:
            bounds = np.broadcast_to(bound, values.shape)
            margin = (values - bounds) * (1 if lower else -1)
            for element in np.flatnonzero(~(margin.min(axis=0) >= -slack)).tolist():
                moment = margin[:, element].argmin()
                value, time = float(values[moment, element]), int(state.times[moment])
                breaches.append(Breach(kind, element, value, float(bounds[moment, element]), index, time))

        unreached = self._unreached(state)
        stranded = unreached & self._draws(state)
        check(DISCONNECTED, stranded.astype(float), 0.0, lower=False)
        # Around a stranded demand EPANET's heads are an artefact, so no limit is held against them.
        unreal = unreached & stranded.any(axis=1, keepdims=True)
        pressure = (state.head - network.elevation)[:, : self._junctions]
        for_minima, for_maxima = np.where(unreal, np.inf, pressure), np.where(unreal, -np.inf, pressure)
        check(limits.MIN_PRESSURE, for_minima, self._minimum(state, case), lower=True)
        check(limits.MAX_PRESSURE, for_maxima, case.max_pressure, lower=False)
        check(UNDELIVERED, for_minima, limits.pressure_for_delivery(network, case), lower=True)
        if problem.max_velocity:
            check(
                limits.MAX_VELOCITY, self._velocity(state) * self._is_pipe, problem.max_velocity, lower=False
            )
        if problem.min_velocity:
            velocity = np.where(state.is_open & self._is_pipe, self._velocity(state), np.inf)
            check(limits.MIN_VELOCITY, velocity, problem.min_velocity, lower=True)
        if problem.max_headloss:
            check(limits.MAX_HEADLOSS, self._gradient(state), problem.max_headloss, lower=False)
        if tank_floor is not None:
            for tank, floor in zip(self._tanks.tolist(), tank_floor, strict=True):
                if state.head[-1, tank] < floor - limits.TANK_ROUNDING:
                    level, least = (
                        state.head[-1, tank] - network.elevation[tank],
                        floor - network.elevation[tank],
                    )
                    breaches.append(
                        Breach(limits.TANK_LEVEL, tank, level, least, index, int(state.times[-1]))
                    )
        return breaches

    def _minimum(self, state: State, case: LoadCase) -> Floats:
        """(time, junction): the case's, or the setting of a sustaining valve that EPANET forces open."""
        network = self.network
        minimum = np.tile(case.min_pressure, (len(state.times), 1))
        for valve in np.flatnonzero(network.sustaining).tolist():
            inlet = minimum[:, network.start[valve]]
            forced = (state.status[:, valve] == _FORCED_OPEN) & (state.flow[:, valve] > _NO_FLOW)
            np.maximum(inlet, sustained_pressure(network, state.setting[:, valve]), out=inlet, where=forced)
        return minimum

    def _draws(self, state: State) -> Flags:
        """(time, junction): it draws or feeds water."""
        draws = np.abs(state.demand[:, : self._junctions]) > 0
        if self.network.required_pressure is not None:
            draws |= self.network.has_demand[: self._junctions]
        return draws

    def _unreached(self, state: State) -> Flags:
        """(time, junction): it has no open path to a source."""
        rows = []
        for is_open in state.is_open:
            if is_open.tobytes() not in self._cut_off:
                self._cut_off[is_open.tobytes()] = cut_off(self.network, is_open)
            rows.append(self._cut_off[is_open.tobytes()])
        return np.array(rows)


def todini_index(network: Network, state: State, min_pressure: Floats) -> float | None:
    """The share of the spare input power that reaches the consumers (Todini 2000), at its lowest."""
    junctions = network.junction_count
    drawn = np.maximum(state.demand[:, :junctions], 0)
    needed = drawn @ (network.elevation[:junctions] + min_pressure)
    delivered = (drawn * state.head[:, :junctions]).sum(axis=1)
    fed = -state.demand
    fed[:, :junctions] = np.maximum(fed[:, :junctions], 0)
    pumps = np.flatnonzero(np.array(network.link_types) == PUMP)
    lift = state.head[:, network.end[pumps]] - state.head[:, network.start[pumps]]
    spare = (fed * state.head).sum(axis=1) + (state.flow[:, pumps] * lift).sum(axis=1) - needed
    meaningful = (spare > 1e-12) & drawn.any(axis=1)
    return float(((delivered - needed)[meaningful] / spare[meaningful]).min()) if meaningful.any() else None
