"""Reads the [ENERGY] section. It changes no head, so a row that makes no sense is left out with a warning."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from ..i18n import tr
from ..problem.network import Network
from ..problem.pumping import PumpEnergy, Pumping
from ..toolkit import EpanetError, Project, Time
from ..units import Quantity
from .inp.rows import InpText, safe_id, starts

_USUAL_EFFICIENCY = 75.0
_Values = dict[str, Any]  # by the first letters of EPANET's keyword


def read_pumping(inp: InpText, project: Project, network: Network, warn: Callable[[str], None]) -> Pumping:
    if not len(network.pumps):
        return Pumping(network)
    own: dict[str, _Values] = {network.link_ids[pump]: {} for pump in network.pumps}
    common: _Values = {"EFFI": _USUAL_EFFICIENCY, "PRIC": 0.0, "PATT": (1.0,), "DEMA": 0.0}
    for row in inp.rows(("ENERGY",)):
        try:
            first, keyword, value = row.words[0], row.words[-2][:4].upper(), safe_id(row.words[-1])
            if starts(first, "DEMA"):
                common["DEMA"] = _number(value)
                continue
            values = (
                own[safe_id(row.words[1])] if starts(first, "PUMP") else {"GLOB": common}[first[:4].upper()]
            )
            if keyword == "PATT":
                values[keyword] = _pattern(project, value)
            elif keyword == "EFFI" and values is not common:
                values[keyword] = curve_points(project, value, network.file_units.factor(Quantity.FLOW), 1.0)
            elif keyword in ("PRIC", "EFFI"):
                values[keyword] = _number(value)
            else:
                raise KeyError(keyword)
        except (LookupError, ValueError, EpanetError):
            warn(
                inp.about(
                    row, tr("This row is not understood, so the pumps' energy is worked out without it.")
                )
            )
    pumps = tuple(
        _pump(common | {name: one for name, one in values.items() if one}) for values in own.values()
    )
    step, start = project.time(Time.PATTERNSTEP), project.time(Time.PATTERNSTART)
    return Pumping(network, pumps, float(common["DEMA"]), max(step, 1), start)


def _pump(values: _Values) -> PumpEnergy:
    is_curve = isinstance(values["EFFI"], tuple)
    return PumpEnergy(
        values["EFFI"] if is_curve else ((0.0, values["EFFI"]),), is_curve, values["PRIC"], values["PATT"]
    )


def _number(word: str) -> float:
    if not 0 <= float(word) < math.inf:
        raise ValueError(word)
    return float(word)


def _pattern(project: Project, name: str) -> tuple[float, ...]:
    index = project.get("getpatternindex", name, returns="i")
    steps = range(1, project.get("getpatternlen", index, returns="i") + 1)
    return tuple(project.get("getpatternvalue", index, step, returns="d") for step in steps)


def curve_points(
    project: Project, name: str, x_unit: float, y_unit: float
) -> tuple[tuple[float, float], ...]:
    index = project.get("getcurveindex", name, returns="i")
    places = range(1, project.get("getcurvelen", index, returns="i") + 1)
    points = (project.get("getcurvevalue", index, place, returns="dd") for place in places)
    return tuple((x * x_unit, y * y_unit) for x, y in points)
