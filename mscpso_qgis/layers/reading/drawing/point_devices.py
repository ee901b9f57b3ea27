"""A pump or valve that is drawn as a point becomes a link between two nodes in the same place."""

from __future__ import annotations

from collections import defaultdict

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE, PUMP, RESERVOIR
from ..elements import Link, Node, components, links_by_node
from .topology import Drawing

_OUTLET = "_dn"
ONE_WAY_VALVES = ("PRV", "PSV", "FCV", "PBV")


def is_one_way(link: Link) -> bool:
    return link.kind == PUMP or link.values.get("valve_type") in ONE_WAY_VALVES


def is_point_device(link: Link) -> bool:
    has_ends = link.start is not None or (link.values.get("from_node") and link.values.get("to_node"))
    return link.kind != PIPE and not link.path and link.place is not None and not has_ends


def place_devices(drawing: Drawing, devices: list[Link]) -> dict[str, Node]:
    """Start each device at a node, made if need be. Returns them by device id, which pipes may name."""
    labelled = {node.label: node for node in drawing.nodes}
    named = {link.values.get(side) for link in drawing.links for side in ("from_node", "to_node")}
    made_at: dict[tuple[float, float], Node] = {}
    for device, node in zip(devices, drawing.nodes_at([device.place for device in devices]), strict=True):
        if node is not None and node.label.endswith(_OUTLET):
            node = labelled.get(node.label.removesuffix(_OUTLET), node)
        spot = (device.place.x(), device.place.y()) if device.place is not None else (0.0, 0.0)
        if node is None and (node := made_at.get(spot)) is None:
            is_free = device.label not in labelled
            label = (
                drawing.node_labels.keep(device.label)
                if is_free
                else drawing.node_labels.like(f"{device.label}_up")
            )
            node = made_at[spot] = drawing.add_junction(device.place, label)
            node.at_device = True
        if node.at_device and device.values.get("elevation") is not None:
            node.values["elevation"] = device.values["elevation"]
        # A result layer has both nodes already.
        outlet = node.label + _OUTLET
        device.start, device.end = node, labelled.get(outlet) if outlet in named else None
    return {device.label: device.start for device in devices if device.start and not device.label_made_up}


def insert_devices(drawing: Drawing, devices: list[Link]) -> None:
    """Give each device a second node, and move the pipes downstream of it there."""
    pending = [device for device in devices if device.end is None]
    incident = links_by_node(link for link in drawing.links if link.end is not None)
    outlets: dict[Node, Node] = {}
    undirected = []
    for device in pending:
        site = device.start
        if site is None:
            continue
        if site not in outlets:
            moved = _downstream(device, site, incident[site], drawing)
            outlets[site] = outlet = drawing.add_junction(
                site.place, drawing.node_labels.like(site.label + _OUTLET)
            )
            outlet.at_device, outlet.between = True, (site, site, 0.0)
            for link in moved:
                _move(link, site, outlet)
            incident[outlet], incident[site] = moved, [link for link in incident[site] if link not in moved]
            if is_one_way(device) and site.kind == JUNCTION and moved and not _named_outlet(device, moved):
                undirected.append(device)
        device.end = outlets[site]
    if undirected:
        _point_downstream(drawing, undirected, incident)


def _named_outlet(device: Link, links: list[Link]) -> list[Link]:
    return [link for link in links if link.label == device.values.get("to_link")]


def _downstream(device: Link, site: Node, links: list[Link], drawing: Drawing) -> list[Link]:
    """At a junction between two pipes this is a first guess, which `_point_downstream` corrects."""
    if not links:
        drawing.findings.error("unconnected_node", tr("It is on no pipe."), device)
    if site.kind != JUNCTION:
        return links
    if named := _named_outlet(device, links):
        return [next((link for link in named if link.start is site), named[0])]
    if len(links) > 2 and (
        is_one_way(device) or device.values.get("status") == "closed" or device.values.get("setting")
    ):
        message = tr(
            "It is where {count} pipes meet. Move it along the pipe that it belongs to.", count=len(links)
        )
        drawing.findings.error("direction", message, device)
    if len(links) != 2 or links[0] is links[1]:
        return []
    return [links[0] if links[0].start is site and links[1].start is not site else links[1]]


def _move(link: Link, old: Node, new: Node) -> None:
    if link.start is old:
        link.start = new
    else:
        link.end = new


def _point_downstream(drawing: Drawing, devices: list[Link], incident: dict[Node, list[Link]]) -> None:
    """Water comes from the side that is nearer a source. Failing that, the pipes' own direction tells."""
    pairs = {(device.start, device.end) for device in devices}
    zones = components(drawing.nodes, [link for link in drawing.links if (link.start, link.end) not in pairs])
    zone_of = {node: index for index, zone in enumerate(zones) for node in zone}
    beside = defaultdict(set)
    for device in devices:
        a, b = (zone_of[node] for node in device.ends)
        beside[a].add(b)
        beside[b].add(a)
    from_source = _steps({zone_of[node] for node in drawing.nodes if node.kind != JUNCTION}, beside)
    from_reservoir = _steps({zone_of[node] for node in drawing.nodes if node.kind == RESERVOIR}, beside)
    for device in devices:
        site, outlet = device.ends
        a, b = zone_of[site], zone_of[outlet]
        before, after = incident[site][0], incident[outlet][0]
        is_drawn_through = before.end is site and after.start is outlet
        if a not in from_source:
            continue  # an island, which is reported as one
        if from_source[a] != from_source[b]:
            turn = from_source[a] > from_source[b]
        elif device.kind == PUMP and from_reservoir.get(a) != from_reservoir.get(b):
            turn = from_reservoir[a] > from_reservoir[b]
        else:
            turn = False
            facts = {"before": before.label, "after": after.label}
            if is_drawn_through:
                message = tr(
                    "Water can reach it from both sides. "
                    "It points from {before} to {after}, as they are drawn.",
                    **facts,
                )
                drawing.findings.doubt("direction", message, device)
            else:
                message = tr(
                    "Water can reach it from both sides. Draw {before} and {after} in the direction of flow, "
                    "or name the pipe downstream in a field to_pipe.",
                    **facts,
                )
                drawing.findings.error("direction", message, device)
        if turn:
            _move(before, site, outlet)
            _move(after, outlet, site)
        facts = {"device": device.title, "pipe": (before if turn else after).label}
        drawing.findings.log.append(tr("{device} delivers into {pipe}.", **facts))


def _steps(starts: set[int], beside: dict[int, set[int]]) -> dict[int, int]:
    steps = dict.fromkeys(starts, 0)
    queue = list(starts)
    for zone in queue:
        for other in beside[zone] - steps.keys():
            steps[other] = steps[zone] + 1
            queue.append(other)
    return steps
