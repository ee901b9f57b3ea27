"""The units that fields are in, and the tag by which our own layers record them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ....core.units import FLOW_PER_CFS, FOOT, INCH, PSI_PER_FOOT, US_FLOW_UNITS, Quantity, Units
from ..parameters import HEADLOSS_FORMULAS
from .other_tools import GENERAL, SCHEMA_OF_KEY, Schema

METRIC, US, SI = SYSTEMS = ("metric", "us", "si")
UNITS_FIELD = "msc_units"
LOWEST_C = 20.0  # of Hazen-Williams, and above any roughness of the other formulas

_PSI = FOOT / PSI_PER_FOOT
_FACTORS = {
    "m": 1.0,
    "km": 1000.0,
    "cm": 0.01,
    "mm": 0.001,
    "ft": FOOT,
    "in": INCH,
    "0.001 ft": FOOT / 1000,
    "psi": _PSI,
    "kPa": _PSI / 6.895,
    "bar": _PSI / 0.06895,
    "W": 1.0,
    "kW": 1000.0,
    "hp": 745.699872,
    "m³": 1.0,
    "ft³": FOOT**3,
    "m³/s": 1.0,
    "": 1.0,
}
_USUAL = {  # metric, us, si
    "length": ("m", "ft", "m"),
    "diameter": ("mm", "in", "m"),
    "roughness": ("mm", "0.001 ft", "m"),
    "pressure": ("m", "psi", "m"),
    "power": ("kW", "hp", "W"),
    "volume": ("m³", "ft³", "m³"),
}
_METRES = dict.fromkeys(("m", "meters", "metres", "metros", "msnm"), "m")
_FEET = dict.fromkeys(("ft", "feet", "pies"), "ft")
# The words that may end a field's name, and the unit that each means.
NAMED_UNITS: dict[str, dict[str, str]] = {
    "length": {**_METRES, **_FEET, "km": "km"},
    "diameter": {
        **_METRES,
        **_FEET,
        **dict.fromkeys(("in", "inch", "inches", "pol", "polegadas", "pulg", "plg", "pulgadas"), "in"),
        "mm": "mm",
        "cm": "cm",
    },
    "roughness": {"mm": "mm", "c": "", "hw": ""},
    "pressure": {**_METRES, **_FEET, "mca": "m", "psi": "psi", "kpa": "kPa", "bar": "bar"},
    "setting": {"mca": "m", "psi": "psi", "kpa": "kPa", "bar": "bar"},
    "power": {"kw": "kW", "hp": "hp"},
    "volume": {"m3": "m³", "ft3": "ft³"},
    "flow": {
        **{unit.lower(): unit for unit in FLOW_PER_CFS},
        **{"ls": "LPS", "lmin": "LPM", "m3h": "CMH", "m3d": "CMD", "m3dia": "CMD", "m3s": "m³/s"},
    },
}


class Unit(NamedTuple):
    label: str
    factor: float  # to the SI of a WNTR model


def unit_named(name: str) -> Unit:
    if name not in FLOW_PER_CFS:
        return Unit(name, _FACTORS[name])
    # WNTR's own factor, so that a flow is written to the INP just as it was read.
    from wntr.epanet.util import FlowUnits

    return Unit(Units(False, name).label(Quantity.FLOW), FlowUnits[name].factor)


def system_of(flow: str) -> str:
    return US if flow in US_FLOW_UNITS else METRIC


@dataclass(frozen=True)
class FieldUnits:
    flow: str  # a key of FLOW_PER_CFS, which the SI system overrules
    headloss: str
    system: str
    diameter: str = ""  # where it does not follow the system
    schema: Schema = GENERAL

    @classmethod
    def of_file(cls, flow: str, headloss: str) -> FieldUnits:
        return cls(flow, headloss, system_of(flow))

    def of(self, dimension: str, named: str = "") -> Unit:
        """`named` is the unit in the field's name, if it has one."""
        if dimension == "roughness" and self.headloss != "D-W":
            return Unit(self.headloss, 1.0)
        if named:
            return unit_named(named)
        if dimension == "diameter" and self.diameter:
            return unit_named(self.diameter)
        if dimension == "flow":
            return unit_named("m³/s" if self.system == SI else self.flow)
        if dimension == "emitter":
            flow, pressure = self.of("flow"), self.of("pressure")
            return Unit(f"{flow.label}/√{pressure.label}", flow.factor / math.sqrt(pressure.factor))
        return unit_named(_USUAL[dimension][SYSTEMS.index(self.system)] if dimension in _USUAL else "")

    def of_setting(self, valve_type: str) -> Unit:
        return self.of({"FCV": "flow", "TCV": "number"}.get(valve_type, "pressure"))


@dataclass(frozen=True)
class Tag:
    """The text of UNITS_FIELD, such as `LPS H-W metric multiplier=0.45`."""

    units: FieldUnits  # of the fields that we wrote
    source: FieldUnits  # of the user's own fields beside them
    options: Mapping[str, float] = field(default_factory=dict)  # facts about the model that no field holds

    def __str__(self) -> str:
        words = [self.units.flow, self.units.headloss, self.units.system]
        if self.source != self.units:
            source = self.source
            words.append(f"source={source.flow}/{source.system}/{source.diameter}/{source.schema.key}")
        return " ".join([*words, *(f"{key}={value:.12g}" for key, value in self.options.items())])

    @classmethod
    def parse(cls, text: str) -> Tag | None:
        try:
            flow, headloss, system, *rest = text.split()
            pairs = dict(word.split("=") for word in rest)
            own_flow, own_system, diameter, key = pairs.pop("source", f"{flow}/{system}//general").split("/")
            options = {name: float(value) for name, value in pairs.items()}
        except ValueError:
            return None
        known = (
            {flow, own_flow} <= set(FLOW_PER_CFS)
            and {system, own_system} <= set(SYSTEMS)
            and headloss in HEADLOSS_FORMULAS
            and diameter in ("", "mm", "in", "m")
            and key in SCHEMA_OF_KEY
            and all(0 <= value < math.inf for value in options.values())
        )
        if not known:
            return None
        source = FieldUnits(own_flow, headloss, own_system, diameter, SCHEMA_OF_KEY[key])
        return cls(FieldUnits(flow, headloss, system), source, options)
