"""A pump or valve that is drawn as a point becomes a link between two nodes in the same place."""

from __future__ import annotations

from collections import defaultdict

from ....core.i18n import tr
from ....core.problem.network import PIPE, VALVE
from ..elements import Link, Node, links_by_node
from .device_sides import Sides
from .draft import SLIP_OF_THE_PEN, Drawing
from .proximity import Touch, touches

_OUTLET = "_dn"


def is_point_device(link: Link) -> bool:
    has_ends = link.start is not None or (link.values.get("from_node") and link.values.get("to_node"))
    return link.kind != PIPE and not link.path and link.place is not None and not has_ends


def place_devices(drawing: Drawing, devices: list[Link]) -> dict[str, Node]:
    """Start each device at a node, made if need be. Returns them by device id, which pipes may name."""
    labelled = {node.label: node for node in drawing.nodes}
    named = {link.values.get(side) for link in drawing.links for side in ("from_node", "to_node")}
    made_at: dict[tuple[float, float], Node] = {}
    nearest = drawing.nodes_at([device.place for device in devices])
    for device, node, pipe in zip(devices, nearest, _only_pipes(drawing, devices, nearest), strict=True):
        is_inline = pipe is not None and device.label not in named
        if is_inline:
            node = None
        elif node is not None and node.label.endswith(_OUTLET):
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
            if pipe is not None and is_inline:
                drawing.inline[node] = pipe
        if node.at_device and device.values.get("elevation") is not None:
            node.values["elevation"] = device.values["elevation"]
        # A result layer has both nodes already.
        outlet = node.label + _OUTLET
        device.start, device.end = node, labelled.get(outlet) if outlet in named else None
    return {device.label: device.start for device in devices if device.start and not device.label_made_up}


def _only_pipes(drawing: Drawing, devices: list[Link], nodes: list[Node | None]) -> list[Link | None]:
    """The pipe that each device is plainly on. A wide tolerance must not pull a valve onto a tee."""
    pipes = [link for link in drawing.links if link.kind == PIPE and link.path] if devices else []
    near: defaultdict[int, list[Touch]] = defaultdict(list)
    for touch in touches(
        [d.place for d in devices], [p.path for p in pipes], drawing.tolerance, drawing.ground
    ):
        near[touch.point].append(touch)
    found: list[Link | None] = [None] * len(devices)
    for index, listed in near.items():
        best, *others = sorted(listed, key=lambda touch: touch.gap)
        pipe, node = pipes[best.path], nodes[index]
        rivals = [pipe.path[0], pipe.path[-1], *([node.place] if node else [])]
        gaps = [
            *(drawing.ground.gap(devices[index].place, one) for one in rivals),
            *(one.gap for one in others),
        ]
        if min(gaps) > max(SLIP_OF_THE_PEN, 2 * best.gap):
            found[index] = pipe
    return found


def insert_devices(drawing: Drawing, devices: list[Link]) -> None:
    """Give each device a second node, and move the pipes downstream of it there."""
    at_site: defaultdict[Node, list[Link]] = defaultdict(list)
    for device in devices:
        if device.start is not None and device.end is None:
            at_site[device.start].append(device)
    if not at_site:
        return
    incident = links_by_node(link for link in drawing.links if link.end is not None)
    sides = Sides(drawing, at_site, incident)
    downstream = {site: sides.downstream(site) for site in at_site}
    idle, check_valves = [], []
    for site, own in at_site.items():
        if not incident[site]:
            idle += [device for device in own if not _report_stray(device, drawing)]
        if own[0].values.get("valve_type") == "CV" and len(own) == 1 and not own[0].is_closed:
            check_valves.append(own[0])
            _make_one_way(site, incident[site], downstream[site], own[0], drawing)
            continue
        if set(own) <= set(idle):
            continue
        outlet = drawing.add_junction(site.place, drawing.node_labels.like(site.label + _OUTLET))
        outlet.at_device, outlet.between = True, (site, site, 0.0)
        for link in downstream[site]:
            _move(link, site, outlet)
        for device in own:
            device.end = outlet
    drawing.leave_out([*idle, *(device.start for device in idle if device.start and device.start.at_device)])
    drawing.links[:] = [link for link in drawing.links if link not in check_valves]
    for device in idle:
        drawing.findings.leave_out(
            "unconnected_node", tr("It is open and on no pipe, and is left out."), device
        )


def _report_stray(device: Link, drawing: Drawing) -> bool:
    """False for an open isolating valve, which would change nothing wherever it belongs."""
    values = device.values
    is_plain = values.get("valve_type", "OPEN") == "OPEN" and not values.get("setting")
    if device.kind == VALVE and is_plain and not device.is_closed:
        return False
    drawing.findings.error("unconnected_node", tr("It is on no pipe."), device)
    return True


def _make_one_way(
    site: Node, links: list[Link], downstream: list[Link], valve: Link, drawing: Drawing
) -> None:
    """EPANET's check valve is part of a pipe: here of those that leave the site, or of the one that comes."""
    upstream = [link for link in links if link not in downstream]
    leaving = len(downstream) == 1 or len(upstream) != 1
    for pipe in downstream if leaving else upstream:
        if pipe.kind != PIPE:
            drawing.findings.error("direction", tr("A check valve needs a pipe beside it."), valve)
            continue
        if (pipe.start is site) != leaving:
            pipe.start, pipe.end, pipe.path, pipe.reversed = (
                pipe.end,
                pipe.start,
                pipe.path[::-1],
                not pipe.reversed,
            )
        pipe.values["check_valve"] = pipe.fallbacks["check_valve"] = True


def _move(link: Link, old: Node, new: Node) -> None:
    if link.start is old:
        link.start = new
    else:
        link.end = new
