"""Elevations for the nodes whose fields give none."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, RESERVOIR
from ..drawing.draft import Drawing
from ..elements import Link, Node, links_by_node
from ..fields.units import Unit
from ..problems import Findings, some
from .terrain import WIDE_DISAGREEMENT, Relief

NEXT_DOOR = 5.0  # m of pipe, over which a neighbour tells a node's elevation


def fill_elevations(drawing: Drawing, terrain: Relief | None, unit: Unit) -> None:
    """From the terrain model, the template, the geometry's Z or the nodes nearby, in that order."""
    findings = drawing.findings
    wanting = [node for node in drawing.nodes if _wants_elevation(node)]
    if terrain is not None:
        _from_terrain(terrain, unit, wanting, findings)
    for node in wanting:
        if "elevation" in node.fallbacks:
            node.values.setdefault("elevation", node.fallbacks["elevation"])
    # Layers that are 3D by accident have a Z of 0 throughout.
    with_z = [node for node in wanting if "elevation" not in node.values and node.z]
    for node in with_z if terrain is None else ():
        node.values["elevation"] = (node.z or 0.0) * unit.factor
    if with_z and terrain is None:
        facts = {"unit": unit.label, "ids": some(node.label for node in with_z)}
        findings.warnings.append(
            tr("The Z of the geometry, in {unit}, is taken as the elevation of: {ids}.", **facts)
        )
    if terrain is None:
        _interpolate([node for node in wanting if "elevation" not in node.values], drawing.links, findings)
    for node in wanting:
        if "elevation" in node.values or node.unreadable:
            continue
        node.unreadable += ("elevation",)
        if terrain is not None and node.place is not None:
            findings.error("off_dem", tr("“{dem}” has no elevation here.", dem=terrain.name), node)
        elif node.role is None:
            message = tr(
                "It was made where pipes end, and has no elevation. Draw a node here, or give a DEM."
            )
            findings.error("missing_elevation", message, node)
        else:
            findings.error("missing_elevation", tr("It has no elevation. Fill it in, or give a DEM."), node)


def _wants_elevation(node: Node) -> bool:
    if "elevation" in node.values or "elevation" in node.unreadable:
        return False
    has = node.values.keys() | node.fallbacks.keys()
    return node.kind == JUNCTION or ("init_level" in has and (node.kind != RESERVOIR or "head" not in has))


def _from_terrain(terrain: Relief, usual: Unit, wanting: Sequence[Node], findings: Findings) -> None:
    count = 0
    for index, node in enumerate(wanting):
        if index % 1000 == 0:
            findings.stop_if_cancelled()
        if (value := terrain.at(node.place)) is not None:
            node.values["elevation"] = value
            count += 1
    facts = {"dem": terrain.name, "unit": terrain.unit.label, "count": count}
    findings.log.append(tr("Elevations sampled from “{dem}” ({unit}): {count}.", **facts))
    if terrain.unit != usual:
        findings.warnings.append(
            tr(
                "“{dem}” is read in {unit}, since it then agrees with the elevations that nodes have.",
                **facts,
            )
        )
    elif count and (terrain.misfit or 0) > WIDE_DISAGREEMENT:
        findings.warnings.append(
            tr(
                "“{dem}”, read in {unit}, differs widely from the elevations that nodes have. "
                "Check its unit.",
                **facts,
            )
        )
    elif count and terrain.misfit is None and usual.label != "m":
        findings.warnings.append(
            tr("“{dem}” is read in {unit}, like the layers. If it is in metres, convert it first.", **facts)
        )


def _interpolate(nodes: Sequence[Node], links: Sequence[Link], findings: Findings) -> None:
    """Only for nodes made on a pipe, at a stub or for a device, whose neighbours say much about them."""
    incident = links_by_node(links if nodes else ())

    def is_near_others(node: Node) -> bool:
        own = incident[node]
        is_on_a_pipe = node.between is not None or sum(link.share < 1 for link in own) > 1
        return is_on_a_pipe or any((link.values.get("length") or 0.0) <= NEXT_DOOR for link in own)

    pending = [node for node in nodes if node.role is None and (not node.at_pipe_end or is_near_others(node))]
    done: list[Node] = []
    for by_neighbours in (False, True, False):
        progress = True
        while progress:
            pending = [node for node in pending if "elevation" not in node.values]
            found = {n: _mean(_weights(n, incident[n] if by_neighbours else None)) for n in pending}
            solved = {node: value for node, value in found.items() if value is not None}
            for node, value in solved.items():
                node.values["elevation"] = value
            done += solved
            progress = bool(solved)
    guessed = [node.label for node in done if node.between is None or node.between[0] is not node.between[1]]
    if guessed:
        findings.warnings.append(
            tr(
                "These junctions were made on pipes, and their elevation is interpolated: {ids}.",
                ids=some(guessed),
            )
        )


def _weights(node: Node, links: Sequence[Link] | None) -> list[tuple[Node | None, float]]:
    if links is not None:
        near = [(link.beyond(node), 1 / max(link.values.get("length") or 0, 0.001)) for link in links]
        return [(other, weight) for other, weight in near if other and "elevation" in other.values]
    if node.between is None:
        return []
    start, end, share = node.between
    return [(start, 1 - share), (end, share)]


def _mean(weights: Sequence[tuple[Node | None, float]]) -> float | None:
    known = [
        (node.values["elevation"], weight) for node, weight in weights if node and "elevation" in node.values
    ]
    if not known or len(known) < len(weights):
        return None
    return math.fsum(value * weight for value, weight in known) / math.fsum(weight for _, weight in known)
