"""What an INP file's numbers mean in a WNTR model, and the rows for which that model has no place."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from wntr.epanet.util import FlowUnits, HydParam, to_si

from ...units import FOOT, PSI_PER_FOOT, US_FLOW_UNITS
from ..inp.rows import Row

_KPA_PER_METRE = 6.895 * PSI_PER_FOOT / FOOT


class Scales:
    """The model's value of one file unit, by WNTR's factors. A file's kPa are metres in the model."""

    def __init__(self, options: Any, flow_units: str | None = None) -> None:
        self.flow_units = flow_units or options.inpfile_units
        self.kpa = options.inpfile_pressure_units == "KPA" and self.flow_units not in US_FLOW_UNITS

        def scale(quantity: Any, **facts: bool) -> float:
            return float(to_si(FlowUnits[self.flow_units], 1.0, quantity, **facts))

        self.flow = scale(HydParam.Flow)
        self.length = scale(HydParam.Length)
        self.diameter = scale(HydParam.PipeDiameter)
        self.volume = scale(HydParam.Volume)
        self.power = scale(HydParam.Power)
        self.roughness = scale(HydParam.RoughnessCoeff, darcy_weisbach=options.headloss == "D-W")
        self.pressure = 1 / _KPA_PER_METRE if self.kpa else scale(HydParam.Pressure)
        self.emitter = scale(HydParam.EmitterCoeff) * (
            _KPA_PER_METRE**options.emitter_exponent if self.kpa else 1
        )

    def setting(self, link: Any) -> float:
        kind = getattr(link, "valve_type", "")
        return self.pressure if kind in ("PRV", "PSV", "PBV") else self.flow if kind == "FCV" else 1.0

    def attribute(self, element: Any, name: str) -> float:
        """Of a value in a control or rule. Fill and drain times are hours in the file."""
        if name == "setting":
            return self.setting(element)
        lengths = dict.fromkeys(("head", "level"), self.length)
        flows = dict.fromkeys(("demand", "flow"), self.flow)
        times = dict.fromkeys(("filltime", "draintime"), 3600.0)
        return {**lengths, **flows, **times, "pressure": self.pressure}.get(name, 1.0)

    def curve(self, kind: str | None) -> tuple[float, float]:
        if kind == "VOLUME":
            return self.length, self.volume
        if kind is None:
            return 1.0, 1.0
        return self.flow, 1.0 if kind == "EFFICIENCY" else self.length


@dataclass
class Carried:
    """Rides on the model, so that a template's quality, energy and other data reach the new file."""

    flow_units: str  # of `rows` and of `unused_curves`
    rows: list[Row] = field(default_factory=list)
    unused_curves: set[str] = field(default_factory=set)  # their points are as the file gave them
    node_comments: dict[str, str] = field(default_factory=dict)
    link_comments: dict[str, str] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()


def carried(wn: Any) -> Carried:
    return getattr(wn, "mscpso_carried", None) or Carried(wn.options.hydraulic.inpfile_units)
