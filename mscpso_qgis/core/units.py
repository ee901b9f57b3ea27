"""Conversion between users' units and the SI units that the core works in."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from .i18n import with_decimal_mark

FOOT = 0.3048
INCH = 0.0254
PSI_PER_FOOT = 0.4333

# EPANET's own rounded factors, in the order of its unit codes. Exact ones would shift its heads.
FLOW_PER_CFS = {
    "CFS": 1.0,
    "GPM": 448.831,
    "MGD": 0.64632,
    "IMGD": 0.5382,
    "AFD": 1.9837,
    "LPS": 28.317,
    "LPM": 1699.0,
    "MLD": 2.4466,
    "CMH": 101.94,
    "CMD": 2446.6,
}
SI_DIGITS = ".12g"  # they drop the noise of a round trip through SI, so that 6 in stays 6
US_FLOW_UNITS = ("CFS", "GPM", "MGD", "IMGD", "AFD")
_FLOW_LABELS = {
    "CFS": "ft³/s",
    "GPM": "gpm",
    "MGD": "mgd",
    "IMGD": "Imgd",
    "AFD": "ac·ft/d",
    "LPS": "L/s",
    "LPM": "L/min",
    "MLD": "ML/d",
    "CMH": "m³/h",
    "CMD": "m³/d",
}


class Quantity(Enum):
    LENGTH = "length"  # also heads, levels and elevations
    DIAMETER = "diameter"
    PRESSURE = "pressure"  # held as metres of head above the node
    VELOCITY = "velocity"
    UNIT_HEADLOSS = "unit headloss"  # held as m/m
    FLOW = "flow"
    UNIT_COST = "unit cost"  # held per metre


_METRIC = {
    Quantity.LENGTH: ("m", 1.0),
    Quantity.DIAMETER: ("mm", 0.001),
    Quantity.PRESSURE: ("m", 1.0),
    Quantity.VELOCITY: ("m/s", 1.0),
    Quantity.UNIT_HEADLOSS: ("m/km", 0.001),
    Quantity.UNIT_COST: ("/m", 1.0),
}
_US = {
    Quantity.LENGTH: ("ft", FOOT),
    Quantity.DIAMETER: ("in", INCH),
    Quantity.PRESSURE: ("psi", FOOT / PSI_PER_FOOT),
    Quantity.VELOCITY: ("ft/s", FOOT),
    Quantity.UNIT_HEADLOSS: ("ft/kft", 0.001),
    Quantity.UNIT_COST: ("/ft", 1 / FOOT),
}


@dataclass(frozen=True)
class Units:
    us: bool
    flow: str  # a key of FLOW_PER_CFS
    specific_gravity: float = 1.0  # scales psi, as it does in EPANET

    @classmethod
    def choose(cls, choice: str, flow: str, specific_gravity: float = 1.0) -> Units:
        """The units that the UNITS parameter (`auto`, `metric`, `us`) means for a network."""
        return cls(flow in US_FLOW_UNITS if choice == "auto" else choice == "us", flow, specific_gravity)

    def factor(self, quantity: Quantity) -> float:
        """SI value of one unit."""
        if quantity is Quantity.FLOW:
            return FOOT**3 / FLOW_PER_CFS[self.flow]
        if quantity is Quantity.PRESSURE and self.us:
            return _US[quantity][1] / self.specific_gravity
        return (_US if self.us else _METRIC)[quantity][1]

    def label(self, quantity: Quantity) -> str:
        if quantity is Quantity.FLOW:
            return _FLOW_LABELS[self.flow]
        return (_US if self.us else _METRIC)[quantity][0]

    def to_si(self, quantity: Quantity, value: float) -> float:
        return value * self.factor(quantity)

    def from_si(self, quantity: Quantity, value: float) -> float:
        return float(format(value / self.factor(quantity), SI_DIGITS))

    def show(self, quantity: Quantity, value: float) -> str:
        """An SI value as text with its unit, for messages."""
        number = self.from_si(quantity, value)
        digits = f"{number:.2g}" if 0 < abs(number) < 0.1 else f"{number:.2f}".rstrip("0").rstrip(".")
        return f"{with_decimal_mark(digits)} {self.label(quantity)}"
