"""Finds the slips in a connected drawing: loose ends, stray nodes, islands and things drawn twice."""

from __future__ import annotations

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE
from ..drawing.device_sides import is_one_way
from ..drawing.draft import Drawing
from ..drawing.lengths import SHORTEST
from ..drawing.proximity import clusters
from ..drawing.tees import crossings
from ..elements import Link, Node, links_by_node
from .gaps import Gap, Incident, find_gaps, report_dead_ends, tolerance_for
from .islands import Island, settle_islands

_FAR_FROM_ITS_PIPE = 10.0  # m


def check_connections(drawing: Drawing, islands: str | None, can_find_elevation: bool) -> None:
    """Also takes out the junctions that are on no pipe, and the islands that may go."""
    findings, incident = drawing.findings, links_by_node(drawing.links)
    gaps = find_gaps(drawing, incident)
    refused: list[Island] = []
    has_stray_source = any(node.kind != JUNCTION for node in drawing.nodes)  # which is reported as that
    if has_source := any(node.kind != JUNCTION and incident[node] for node in drawing.nodes):
        refused = settle_islands(drawing, incident, gaps, islands)
        kept = {*drawing.nodes, *drawing.links}
        gaps = {node: gap for node, gap in gaps.items() if node in kept and gap.link in kept}
    findings.stop_if_cancelled()
    nowhere = [
        k
        for k in drawing.links
        if k.kind == PIPE and k.role and k.place is None and not (k.ends or k.unreadable)
    ]
    if islands == "skip":
        drawing.leave_out(nowhere)
        for link in nowhere:
            findings.leave_out("empty_geometry", tr("It has no geometry, and is left out."), link)
    for link in drawing.links:
        _check_link(link, drawing)
    blocking = report_dead_ends(drawing, incident, gaps, can_find_elevation)
    for node in drawing.nodes:
        if _check_node(node, bool(incident[node]), gaps.get(node), drawing) and node in gaps:
            blocking.append(gaps[node].width)
    drawing.nodes[:] = [node for node in drawing.nodes if incident[node]]
    _check_overlaps(drawing, incident)
    if has_source:
        _check_directions(drawing, incident)
    elif not has_stray_source:
        message = tr(
            "No reservoir or tank is on the network. "
            "Give a RESERVOIRS or TANKS layer, or a type field in NODES."
        )
        findings.error("no_source", message)
    blocking += [min(island.gaps) for island in refused if island.gaps]
    if (
        blocking
        and (tolerance := tolerance_for(blocking, (gap.width for gap in gaps.values()))) > drawing.tolerance
    ):
        findings.settings["SNAP_TOLERANCE"] = tolerance
    _check_crossings(drawing, refused)
    if any(not island.gaps for island in refused) or (nowhere and islands != "skip"):
        findings.settings["ISLANDS"] = "skip"


def _check_crossings(drawing: Drawing, refused: list[Island]) -> None:
    if all(link.named_ends for link in drawing.links if link.path):
        return
    found = crossings(drawing)
    island_of = {link: island for island in refused for link in island.links}
    if any(island_of.get(one) is not island_of.get(other) for _, one, other in found):
        drawing.findings.settings["JOIN_CROSSINGS"] = True
    if found:
        drawing.findings.log.append(
            tr(
                "Places where pipes cross and do not join: {count}. JOIN_CROSSINGS joins them.",
                count=len(found),
            )
        )


def _check_link(link: Link, drawing: Drawing) -> None:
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
                facts = {"id": node.label, "gap": drawing.shown(gap)}
                message = tr("Its fields connect it to node {id}, which is {gap} from its end.", **facts)
                findings.doubt("end_mismatch", message, link, tip)


def _check_node(node: Node, is_connected: bool, gap: Gap | None, drawing: Drawing) -> bool:
    """True when it stops the run for want of a pipe."""
    findings = drawing.findings
    is_empty = node.role is not None and node.place is None
    if "geometry" in node.unreadable or (is_connected and not is_empty):
        return False
    if is_connected:
        findings.doubt(
            "empty_geometry", tr("It has no geometry, and is connected by the pipes' fields."), node
        )
    elif is_empty:
        findings.error("empty_geometry", tr("It has no geometry."), node)
    elif node.kind != JUNCTION or node.values.get("demand") or node.values.get("emitter"):
        message = tr("No pipe reaches it. Snap it to one, or raise SNAP_TOLERANCE.")
        if gap:
            message += " " + tr("Pipe {id} is {gap} away.", id=gap.link.label, gap=drawing.shown(gap.width))
        findings.error("unconnected_node", message, node)
        return True
    else:
        findings.leave_out(
            "unconnected_node", tr("No pipe reaches it. It has no demand, and is left out."), node
        )
    return False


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
        is_beside = other is node or any(link.beyond(node) is other for link in incident[node])
        if not is_beside and not drawing.are_joined(node, other, incident):
            message = tr("It is in the same place as node {id}, but is not connected to it.", id=other.label)
            drawing.findings.doubt("overlap", message, node)


def _check_directions(drawing: Drawing, incident: Incident) -> None:
    sources = [node for node in drawing.nodes if node.kind != JUNCTION]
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
