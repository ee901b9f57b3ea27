"""Finds the slips in a connected drawing: loose ends, stray nodes, islands and things drawn twice."""

from __future__ import annotations

import math

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE
from ....core.units import Quantity, Units
from ..drawing.lengths import SHORTEST
from ..drawing.point_devices import is_one_way
from ..drawing.proximity import clusters, touches
from ..drawing.topology import Drawing
from ..elements import Link, Node, components, links_by_node
from ..problems import some

# A dead end this close to another pipe was surely, or perhaps, meant to join it. In metres.
_SURELY_A_GAP, _PERHAPS_A_GAP = 1.0, 5.0
_FAR_FROM_ITS_PIPE = 10.0

Incident = dict[Node, list[Link]]


def check_connections(drawing: Drawing, units: Units, can_find_elevation: bool) -> None:
    """Also takes out the junctions that are on no pipe."""
    incident = links_by_node(drawing.links)
    for link in drawing.links:
        _check_link(link, drawing, units)
    _check_dead_ends(drawing, incident, units, can_find_elevation)
    drawing.findings.stop_if_cancelled()
    for node in drawing.nodes:
        _check_node(node, bool(incident[node]), drawing)
    drawing.nodes[:] = [node for node in drawing.nodes if incident[node]]
    _check_overlaps(drawing, incident)
    _check_supply(drawing, incident)


def _check_link(link: Link, drawing: Drawing, units: Units) -> None:
    findings = drawing.findings
    is_empty = link.role is not None and link.place is None and "geometry" not in link.unreadable
    if link.start is None or link.end is None:
        if is_empty:
            findings.error("empty_geometry", tr("It has no geometry."), link)
        return
    if is_empty and link.kind == PIPE and not link.values.get("length"):
        findings.error("empty_geometry", tr("It has no geometry, and no length."), link)
    elif is_empty:
        findings.doubt("empty_geometry", tr("It has no geometry, and is connected by its fields."), link)
    elif link.start is link.end:
        findings.error("zero_length", tr("Both its ends are at node {id}.", id=link.start.label), link)
    elif link.kind == PIPE and link.measured and link.values["length"] < SHORTEST:
        findings.error("zero_length", tr("It has no length."), link)
    elif link.named_ends and link.path and drawing.ground.is_to_scale:
        for node, tip in ((link.start, link.path[0]), (link.end, link.path[-1])):
            gap = 0.0 if node.place is None else drawing.ground.gap(node.place, tip)
            if gap > max(_FAR_FROM_ITS_PIPE, drawing.tolerance):
                facts = {"id": node.label, "gap": units.show(Quantity.LENGTH, gap)}
                message = tr("Its fields connect it to node {id}, which is {gap} from its end.", **facts)
                findings.doubt("end_mismatch", message, link, tip)


def _check_node(node: Node, is_connected: bool, drawing: Drawing) -> None:
    findings = drawing.findings
    is_empty = node.role is not None and node.place is None
    if "geometry" in node.unreadable or (is_connected and not is_empty):
        return
    if is_connected:
        findings.doubt(
            "empty_geometry", tr("It has no geometry, and is connected by the pipes' fields."), node
        )
    elif is_empty:
        findings.error("empty_geometry", tr("It has no geometry."), node)
    elif node.kind != JUNCTION or node.values.get("demand") or node.values.get("emitter"):
        findings.error(
            "unconnected_node", tr("No pipe reaches it. Snap it to one, or raise SNAP_TOLERANCE."), node
        )
    else:
        findings.doubt("unconnected_node", tr("No pipe reaches it. It has no demand, and is left out."), node)


def _check_dead_ends(drawing: Drawing, incident: Incident, units: Units, can_find_elevation: bool) -> None:
    ends = [n for n in drawing.nodes if n.kind == JUNCTION and n.place is not None and len(incident[n]) == 1]
    ends = [
        end for end in ends if incident[end][0].path and not incident[end][0].named_ends and not end.at_device
    ]
    drawn = [link for link in drawing.links if link.path] if ends else []
    closest: dict[Node, tuple[float, Link]] = {}
    radius = _PERHAPS_A_GAP + drawing.tolerance
    for touch in touches([end.place for end in ends], [link.path for link in drawn], radius, drawing.ground):
        end, link = ends[touch.point], drawn[touch.path]
        # A short stub is always near the pipes that it hangs from.
        own = incident[end][0]
        is_stub = own.beyond(end) in link.ends and drawing.ground.length(own.path) <= 2 * touch.gap
        if link is not own and not is_stub and touch.gap < closest.get(end, (math.inf,))[0]:
            closest[end] = (touch.gap, link)
    for end in ends:
        pipe = incident[end][0]
        if not end.at_pipe_end:
            if end in closest and closest[end][0] <= _SURELY_A_GAP:
                facts = {"gap": units.show(Quantity.LENGTH, closest[end][0]), "id": closest[end][1].label}
                message = tr("It is a dead end {gap} from pipe {id}, and does not join it.", **facts)
                drawing.findings.doubt("dangling_end", message, end)
            continue
        lacks_elevation = not can_find_elevation and not end.z
        if end in closest and (drawing.ground.is_to_scale or pipe.measured):
            gap, other = closest[end]
            facts = {"gap": units.show(Quantity.LENGTH, gap), "id": other.label}
            message = tr(
                "Its end is {gap} from pipe {id}, and does not join it. Snap it, raise SNAP_TOLERANCE, "
                "or draw a node at the end if it is meant.",
                **facts,
            )
            blocks = gap <= _SURELY_A_GAP
        elif drawing.has_junctions:
            message, blocks = tr("It ends here with no node and no other pipe."), False
        else:
            continue
        if blocks or (lacks_elevation and drawing.has_junctions):
            end.unreadable += ("elevation",)
            drawing.findings.error("dangling_end", message, pipe, end.place)
        else:
            drawing.findings.doubt("dangling_end", message, pipe, end.place)


def _check_overlaps(drawing: Drawing, incident: Incident) -> None:
    """Only where the drawing makes the connections: a model may have parallel pipes and stacked nodes."""
    first: dict[tuple[object, ...], Link] = {}
    for link in drawing.links:
        if link.kind == PIPE and link.path and not link.named_ends and link.start is not link.end:
            halves = drawing.ground.plane(link.path).mean(axis=0).round(1) if len(link.path) > 2 else (0, 0)
            if (under := first.setdefault((frozenset(link.ends), *halves), link)) is not link:
                message = tr("It lies on top of {id}, and both are used.", id=under.label)
                drawing.findings.doubt("overlap", message, link)
    nodes = [n for n in drawing.nodes if n.place is not None and not all(k.named_ends for k in incident[n])]
    for node, leader in zip(
        nodes, clusters([n.place for n in nodes], drawing.tolerance, drawing.ground), strict=True
    ):
        other = nodes[leader]
        if other is not node and not any(link.beyond(node) is other for link in incident[node]):
            message = tr("It is in the same place as node {id}, but is not connected to it.", id=other.label)
            drawing.findings.doubt("overlap", message, node)


def _check_supply(drawing: Drawing, incident: Incident) -> None:
    sources = [node for node in drawing.nodes if node.kind != JUNCTION]
    if not sources:
        message = tr(
            "No reservoir or tank is on the network. "
            "Give a RESERVOIRS or TANKS layer, or a type field in NODES."
        )
        drawing.findings.error("no_source", message)
        return
    for group in components(drawing.nodes, drawing.links):
        links = list(dict.fromkeys(k for node in group for k in incident[node] if k.start is not k.end))
        if links and all(node.kind == JUNCTION for node in group):
            facts = {"nodes": some(node.label for node in group), "links": some(link.label for link in links)}
            message = tr("It is part of an island with no source. Links: {links}. Nodes: {nodes}.", **facts)
            drawing.findings.error("island", message, links[0])
    reached = set(sources)
    for node in sources:
        for link in incident[node]:
            other = link.beyond(node)
            if other is not None and other not in reached and (link.start is node or not _is_directed(link)):
                reached.add(other)
                sources.append(other)
    for link in drawing.links:
        if link.end in reached and link.start not in reached and not link.template_name:
            message = tr(
                "It points towards the source, so no water gets past it. Reverse it if that is a slip."
            )
            drawing.findings.doubt("direction", message, link)


def _is_directed(link: Link) -> bool:
    return is_one_way(link) or bool(link.values.get("check_valve"))
