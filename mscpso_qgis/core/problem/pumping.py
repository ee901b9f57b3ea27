"""The power that pumps take, by EPANET's formula, and the model's own prices for it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..units import FOOT
from .limits.limit import FLOWS, HEADS, Linearised, Slope, Solved
from .network import Floats, Ints, Network

_KILOWATTS = 0.7457 / 8.814 / FOOT**4  # per m³/s and metre of water, with EPANET's rounded constants
_STOPPED = 1e-6  # m³/s


@dataclass(frozen=True)
class PumpEnergy:
    efficiency: tuple[tuple[float, float], ...]  # (m³/s, percent); one point holds at every flow
    is_curve: bool
    price: float  # per kWh
    tariff: tuple[float, ...]  # multiplies the price, a pattern step each


@dataclass(frozen=True, eq=False)
class Pumping:
    """Arrays are (pump, column), with the pumps in the network's order."""

    network: Network
    pumps: tuple[PumpEnergy, ...] = ()
    demand_charge: float = 0.0  # per day and kW of the peak
    pattern_step: int = 3600
    pattern_start: int = 0

    def power(self, solved: Solved) -> Floats:
        """In kW."""
        flow, lift = self._duty(solved)
        return self.power_at(flow, lift, solved.speed)

    def _duty(self, solved: Solved) -> tuple[Floats, Floats]:
        network, pumps, head = self.network, self.network.pumps, solved.head
        return solved.flow[pumps], head[network.end[pumps]] - head[network.start[pumps]]

    def power_at(self, flow: Floats, lift: Floats, speed: Floats) -> Floats:
        percent = np.empty(flow.shape)
        for row, pump in enumerate(self.pumps):
            relative = np.where(speed[row] > 0, speed[row], 1.0) if pump.is_curve else 1.0
            full_speed = np.interp(flow[row] / relative, *zip(*pump.efficiency, strict=True))
            percent[row] = 100 - (100 - full_speed) / relative**0.1  # Sarbu and Borza, as in EPANET 2.2
        useful = _KILOWATTS * self.network.specific_gravity * flow * np.abs(lift) * (flow > _STOPPED)
        return useful * 100 / np.clip(percent, 1, 100)

    def prices(self, times: Ints) -> Floats:
        step = (times + self.pattern_start) // self.pattern_step
        return np.array([pump.price * np.take(pump.tariff, step, mode="wrap") for pump in self.pumps])

    def slopes(self, at: Linearised, weight: Floats | float) -> list[Slope]:
        """Of one row: the sum of each pump's power times its weight."""
        network, now = self.network, slice(at.step, at.step + 1)
        flow, lift, speed = (one[:, now] for one in (*self._duty(at.period), at.period.speed))
        power = self.power_at(flow, lift, speed)
        per_flow = (self.power_at(flow * 1.001, lift, speed) - power) / np.maximum(0.001 * flow, 1e-12)
        per_lift = self.power_at(flow, np.ones(lift.shape), speed) * np.sign(lift)
        per_flow, per_lift = per_flow[:, 0] * weight, per_lift[:, 0] * weight
        pumps = network.pumps
        terms = (
            (FLOWS, pumps, per_flow),
            (HEADS, network.end[pumps], per_lift),
            (HEADS, network.start[pumps], -per_lift),
        )
        running = np.flatnonzero(power[:, 0])
        return [Slope(of, index[[row]], slope[[row]]) for of, index, slope in terms for row in running]
