"""Demand that comes from elsewhere than a junction's own field."""

from __future__ import annotations

import math
from collections import defaultdict

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE
from ..drawing.topology import Drawing
from ..elements import Node
from ..fields.units import Unit
from ..problems import some


def add_point_demands(drawing: Drawing, points: list[Node], layer: str) -> None:
    """QGISRed keeps a junction's further demands as points on top of it."""
    points = [point for point in points if point.values.get("demand")]
    placed = [point for point in points if point.place is not None]
    there = dict(zip(placed, drawing.nodes_at([point.place for point in placed]), strict=True))
    listed = defaultdict(list)
    for point in points:
        if (node := there.get(point)) is not None and node.kind == JUNCTION:
            listed[node].append(point.values["demand"])
        else:
            message = tr(
                "Feature {number} of “{layer}” is on no junction.", number=point.feature_id, layer=layer
            )
            drawing.findings.error("unconnected_node", message, point=point.place)
    for node, demands in listed.items():
        own = node.values.get("demand") or 0.0
        repeats_them = any(math.isclose(own, one) for one in (demands[0], sum(demands)))
        node.values["demand"] = sum(demands) + (0.0 if repeats_them else own)
    if listed:
        facts = {"layer": layer, "ids": some(node.label for node in listed)}
        drawing.findings.warnings.append(
            tr(
                "The demands in “{layer}” are added to these junctions, under each "
                "junction's pattern: {ids}.",
                **facts,
            )
        )


def spread_demand(drawing: Drawing, total: float, unit: Unit) -> None:
    """`total` is in `unit`. Each pipe gives its share to its two ends, or to the one that is a junction."""
    junctions = [node for node in drawing.nodes if node.kind == JUNCTION]
    for node in junctions:
        node.values.setdefault("own_demand", node.values.get("demand") or 0.0)
    own = math.fsum(node.values["own_demand"] for node in junctions)
    rest = total * unit.factor - own
    facts = {"total": total, "own": own / unit.factor, "rest": rest / unit.factor, "unit": unit.label}
    if rest < -1e-9 * abs(own):
        message = tr(
            "TOTAL_DEMAND is {total:g} {unit}, but the junctions' own demands add up to {own:g}.", **facts
        )
        drawing.findings.error("bad_value", message)
        return
    served: defaultdict[Node, float] = defaultdict(float)
    for pipe in drawing.links:
        ends = [node for node in pipe.ends if node.kind == JUNCTION]
        for node in ends if pipe.kind == PIPE and not pipe.twin_of else ():
            served[node] += (pipe.values.get("length") or 0.0) / len(ends)
    length = math.fsum(served.values())
    for node in junctions if length > 0 else ():
        node.values["demand"] = node.values["own_demand"] + max(rest, 0.0) * served[node] / length
    if own:
        message = tr(
            "Junctions keep their own demands, {own:g} {unit} in all. "
            "The other {rest:g} is spread by length.",
            **facts,
        )
        drawing.findings.warnings.append(message)
    else:
        drawing.findings.log.append(
            tr("{total:g} {unit} is spread over the junctions by pipe length.", **facts)
        )


def check_some_demand(drawing: Drawing) -> None:
    junctions = [node for node in drawing.nodes if node.kind == JUNCTION]
    if not junctions or any(n.values.get("demand") or n.values.get("emitter") for n in junctions):
        return
    if any("demand" in node.values or "demand" in node.unreadable for node in junctions):
        drawing.findings.warnings.append(tr("No junction has any demand."))
    else:
        message = tr(
            "No demand was found. Fill a demand field, name it in DEMAND_FIELD, or give a TOTAL_DEMAND."
        )
        drawing.findings.error("missing_value", message)
