"""Catches fields whose values belong to another unit or another headloss formula."""

from __future__ import annotations

import math
from collections.abc import Sequence
from statistics import median

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PLACEHOLDER_DIAMETER
from ..elements import Link, Node
from ..fields.attribute_table import formula_in_name
from ..fields.attributes import AttributeReader
from ..fields.conventions import Conventions
from ..fields.units import LOWEST_C, Unit
from ..problems import Findings

# In metres: what a pipe can be at all, and what the middle pipe of a network is, by the field's unit.
_POSSIBLE_DIAMETER = (0.002, 10.0)
_USUAL_DIAMETER = {"in": (0.015, 1.22), "other": (0.015, 2.5)}
_ROUGHNESS = {"H-W": (LOWEST_C, 200.0), "D-W": (1e-7, 0.02), "C-M": (0.005, 0.1)}
_SLOWEST = 0.005  # m/s, were the whole demand to pass through one usual pipe
_FASTEST = 20.0  # m/s, were each source to deliver through the largest pipe
_SMALL_MAIN = 0.075  # m


def check_diameters(
    pipes: Sequence[Link], reader: AttributeReader, conventions: Conventions, findings: Findings
) -> None:
    if "diameter" not in reader.used:
        return
    column, unit = reader.used["diameter"]
    for pipe in pipes:
        if 0 < pipe.values.get("diameter", 0) <= PLACEHOLDER_DIAMETER * unit.factor * 1.01:
            del pipe.values["diameter"]  # a model's mark for a pipe that is not there yet
    sized = [pipe for pipe in pipes if pipe.values.get("diameter", 0) > 0]
    if not sized:
        return
    typical = median(pipe.values["diameter"] for pipe in sized)
    is_stated = conventions.diameters_stated or column.unit
    low, high = _POSSIBLE_DIAMETER if is_stated else _USUAL_DIAMETER.get(unit.label, _USUAL_DIAMETER["other"])
    facts = {"field": column.name, "layer": reader.sheet.layer.name, "unit": unit.label}
    is_from_a_model = reader.sheet.tag is not None  # which records the unit
    if not low <= typical <= high and not is_from_a_model:
        message = tr(
            "The field {field} of “{layer}” has diameters around {value:g}, which is not "
            "plausible in {unit}. "
            "State their unit in DIAMETER_UNITS, or that of every field in LAYER_UNITS.",
            value=typical / unit.factor,
            **facts,
        )
        findings.error("units", message)
        return
    for pipe in sized:
        diameter = pipe.values["diameter"]
        is_possible = _POSSIBLE_DIAMETER[0] <= diameter <= _POSSIBLE_DIAMETER[1]
        is_odd = diameter < _USUAL_DIAMETER["other"][0] <= typical or diameter > max(20 * typical, 2.5)
        if not is_possible or (is_odd and not is_from_a_model):
            message = tr(
                "Its {field} is {value:g}, which is not plausible in {unit}.",
                value=diameter / unit.factor,
                **facts,
            )
            # Models do use huge pipes as connectors.
            blocks = not is_possible and not (diameter > _POSSIBLE_DIAMETER[1] and is_stated)
            (findings.error if blocks else findings.doubt)("units", message, pipe)


def check_roughness(
    pipes: Sequence[Link], reader: AttributeReader, conventions: Conventions, findings: Findings
) -> None:
    formula = conventions.model.headloss
    rough = [pipe for pipe in pipes if pipe.values.get("roughness", 0) > 0]
    if not rough or "roughness" not in reader.used:
        return
    column, unit = reader.used["roughness"]
    low, high = _ROUGHNESS[formula]
    typical = median(pipe.values["roughness"] for pipe in rough)
    tag = reader.sheet.tag
    is_recorded = tag is not None and tag.units.headloss == formula
    facts = {"field": column.name, "layer": reader.sheet.layer.name, "formula": formula}
    named = formula_in_name(column)
    if named not in (None, formula) and low <= typical <= high and not is_recorded:
        message = tr(
            "The field {field} of “{layer}” is a roughness for {other}, and the formula is {formula}. "
            "Set HEADLOSS, or name another field in ROUGHNESS_FIELD.",
            other=named,
            **facts,
        )
        findings.error("units", message)
        return
    if not low <= typical <= high:
        message = tr(
            "The field {field} of “{layer}” has values around {value:g}, which is no "
            "roughness for {formula}. "
            "Set HEADLOSS to the formula that they belong to.",
            value=typical / unit.factor,
            **facts,
        )
        if is_recorded:
            findings.warnings.append(message)
        else:
            findings.error("units", message)
        return
    for pipe in rough:
        if not low <= (value := pipe.values["roughness"]) <= high:
            message = tr(
                "Its {field} is {value:g}, which is no roughness for {formula}.",
                value=value / unit.factor,
                **facts,
            )
            written = value / unit.factor
            is_of_another = written < 5 if formula == "H-W" else written > 3 * LOWEST_C
            (findings.error if is_of_another and not is_recorded else findings.doubt)("units", message, pipe)


def check_demand(nodes: Sequence[Node], links: Sequence[Link], flow: Unit, findings: Findings) -> None:
    """Demands in m³/s that pass for L/s would make every pipe the smallest, and look like a fine saving."""
    total = sum(max(node.values.get("demand") or 0.0, 0.0) for node in nodes)
    diameters = [link.values["diameter"] for link in links if link.values.get("diameter", 0) > 0]
    typical = median(diameters) if diameters else _SMALL_MAIN
    if 0 < total < _SLOWEST * math.pi / 4 * typical**2:
        findings.warnings.append(
            tr(
                "The demands add up to only {total:.3g} {unit}, which is very little for these pipes. "
                "Check their unit.",
                total=total / flow.factor,
                unit=flow.label,
            )
        )
    sources = max(sum(node.kind != JUNCTION for node in nodes), 1)
    if diameters and total > sources * _FASTEST * math.pi / 4 * max(diameters) ** 2:
        findings.warnings.append(
            tr(
                "The demands add up to {total:g} {unit}, which is far too much for these pipes. "
                "Check their unit.",
                total=total / flow.factor,
                unit=flow.label,
            )
        )
