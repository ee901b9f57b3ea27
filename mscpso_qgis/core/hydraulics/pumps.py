"""Pump curves as EPANET interprets them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..problem.network import PUMP, Floats, Network
from ..toolkit import Link, Project
from ..units import Quantity

_LEAST_FLOW = 1e-6


@dataclass(frozen=True)
class PumpCurve:
    flows: tuple[float, ...]  # empty for a constant-power pump
    heads: tuple[float, ...]

    @cached_property
    def exponent(self) -> float:
        """Of flow in the formula through three points, or zero if the curve is no such formula."""
        if len(self.flows) != 3 or self.flows[0] != 0:
            return 0.0
        shutoff, middle, last = self.heads
        return math.log((shutoff - last) / (shutoff - middle)) / math.log(self.flows[2] / self.flows[1])

    def gain(self, flow: Floats, speed: float, power: float) -> tuple[Floats, Floats]:
        """The head added, and how fast it falls with flow. `power` is gain times flow, if constant."""
        flow = np.maximum(flow, _LEAST_FLOW)
        if not self.flows:
            return power / flow, power / flow**2
        flow = flow / speed
        if exponent := self.exponent:
            shutoff, middle, _ = self.heads
            fall = (shutoff - middle) * (flow / self.flows[1]) ** exponent
            return (shutoff - fall) * speed**2, exponent * fall / flow * speed
        flows, heads = np.array(self.flows), np.array(self.heads)
        segment = np.clip(np.searchsorted(flows, flow) - 1, 0, len(flows) - 2)
        slope = -(np.diff(heads) / np.diff(flows))[segment]
        return (heads[segment] - slope * (flow - flows[segment])) * speed**2, slope * speed


def read_curve(project: Project, curve: int) -> Floats:
    """Its x and its y, in the file's units."""
    points = range(1, project.get("getcurvelen", curve, returns="i") + 1)
    return np.array([project.get("getcurvevalue", curve, point, returns="dd") for point in points]).T


def read_pumps(project: Project, network: Network) -> dict[int, PumpCurve]:
    units = network.file_units
    pumps = {}
    for link in (link for link, kind in enumerate(network.link_types) if kind == PUMP):
        points: list[tuple[float, float]] = []
        if project.get("getpumptype", link + 1, returns="i") != 0:
            curve = int(project.get("getlinkvalue", link + 1, Link.PUMP_HCURVE, returns="d"))
            points = read_curve(project, curve).T.tolist()
        if len(points) == 1:
            flow, head = points[0]
            points = [(0.0, 1.33334 * head), (flow, head), (2 * flow, 0.0)]
        pumps[link] = PumpCurve(
            tuple(units.to_si(Quantity.FLOW, flow) for flow, _ in points),
            tuple(units.to_si(Quantity.LENGTH, head) for _, head in points),
        )
    return pumps
