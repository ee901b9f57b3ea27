"""Joins the pipe ends and nodes that lie within the snapping tolerance, the nearest first.

What a short pipe joins already is never pulled together, so a wide tolerance closes gaps and loses no pipe.
"""

from __future__ import annotations

import math

from qgis.core import QgsPointXY

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE
from ..elements import Link, Node, links_by_node
from .draft import DETOUR, SIDES, SLIP_OF_THE_PEN, Drawing
from .lengths import SHORTEST
from .proximity import close_pairs, clusters

_SAME_LEVEL = 1.0  # m
_STRICTEST = {"min_pressure": max, "max_pressure": min, "min_head": max}


def snap(drawing: Drawing, links: list[Link]) -> None:
    settled = {node for link in drawing.links if link.named_ends for node in link.ends}
    sites = {
        link.start for link in drawing.links if link.start is not None and link.end is None and not link.path
    }
    made = _attach_ends(drawing, links)
    nodes = [n for n in (*drawing.nodes, *made) if n.place is not None and n not in drawing.inline]
    joiner = _Joiner(drawing, settled, sites)
    if not settled.issuperset(nodes):
        for step, (gap, one, other) in enumerate(
            close_pairs([n.place for n in nodes], drawing.tolerance, drawing.ground)
        ):
            if step % 2000 == 0:
                drawing.findings.stop_if_cancelled()
            joiner.join(nodes[one], nodes[other], gap)
    drawing.nodes[:] = [node for node in (*drawing.nodes, *made) if node not in joiner.merged]
    for node in made:
        if node not in joiner.merged:
            drawing.node_labels.give(node)


def _attach_ends(drawing: Drawing, links: list[Link]) -> list[Node]:
    """Each end takes the node that it is exactly on. Returns the nodes made for the others."""
    ends = [
        (link, side, link.path[tip])
        for link in links
        for side, _, tip in SIDES
        if link.path and getattr(link, side) is None
    ]
    exactly = min(drawing.tolerance, SHORTEST)
    loose = []
    for end, node in zip(ends, drawing.nodes_at([point for _, _, point in ends], exactly), strict=True):
        if node is None:
            loose.append(end)
        else:
            setattr(end[0], end[1], node)
    made: dict[int, Node] = {}
    leaders = clusters([point for _, _, point in loose], exactly, drawing.ground)
    for (link, side, _), leader in zip(loose, leaders, strict=True):
        if leader not in made:
            made[leader] = Node(JUNCTION, place=loose[leader][2], at_pipe_end=True)
        node = made[leader]
        setattr(link, side, node)
        if node.z is None and link.line is not None and link.line.constGet().is3D():
            line = link.line.constGet()
            z = line.zAt(0 if (side == "start") != link.reversed else line.numPoints() - 1)
            node.z = z if math.isfinite(z) else None
    return list(made.values())


class _Joiner:
    def __init__(self, drawing: Drawing, settled: set[Node], sites: set[Node]) -> None:
        """`settled` nodes are connected by fields, and `sites` have a pump or valve on them."""
        self.merged: dict[Node, Node] = {}
        self._drawing, self._settled, self._sites = drawing, settled, sites
        self._incident = links_by_node(drawing.links)

    def join(self, one: Node, other: Node, gap: float) -> None:
        place = other.place
        stays, goes = sorted(map(self._survivor, (one, other)), key=self._rank)
        if stays is goes or (goes.label and not self._are_one(stays, goes, gap)):
            return
        if self._drawing.are_joined(stays, goes, self._incident):
            return
        self._report(stays, goes, gap, place)
        self.merged[goes] = stays
        for link in self._incident[goes]:
            link.start, link.end = (stays if end is goes else end for end in (link.start, link.end))
        self._incident[stays] += self._incident.pop(goes)
        for marked in (self._settled, self._sites):
            if goes in marked:
                marked.add(stays)
        if goes.label:
            _absorb(stays, goes)
        elif not stays.label and stays.z is None:
            stays.z = goes.z

    def _survivor(self, node: Node) -> Node:
        while node in self.merged:
            node = self.merged[node]
        return node

    def _rank(self, node: Node) -> tuple[int, ...]:
        """A node that was made for pipe ends has no label yet."""
        return (
            node.kind == JUNCTION,
            not node.label,
            not node.template_name,
            node not in self._settled,
            node.role is None,
            node.feature_id or 0,
        )

    def _are_one(self, stays: Node, goes: Node, gap: float) -> bool:
        """Nothing that bears on the pipes is lost if they become one."""
        if goes.kind != JUNCTION or goes.template_name or goes.unreadable:
            return False
        if {stays, goes} <= self._settled or {stays, goes} <= self._sites:
            return False
        draws = [bool(node.values.get("demand") or node.values.get("emitter")) for node in (stays, goes)]
        if stays.kind != JUNCTION:
            return not goes.values.get("emitter")
        if all(draws) and stays.values.get("pattern") != goes.values.get("pattern"):
            return False
        heights = [node.values["elevation"] for node in (stays, goes) if "elevation" in node.values]
        return not heights or max(heights) - min(heights) <= _SAME_LEVEL + gap

    def _report(self, stays: Node, goes: Node, gap: float, place: QgsPointXY | None) -> None:
        findings, facts = self._drawing.findings, {"gap": self._drawing.shown(gap)}
        if goes.role is not None:
            message = tr("It is {gap} from node {id}, and the two are taken as one.", id=stays.label, **facts)
            if goes.values.get("demand") and stays.values.get("demand"):
                message += " " + tr("Their demands are added up.")
            elif goes.values.get("demand") and stays.kind != JUNCTION:
                message += " " + tr("Its demand is drawn at the source, passes no pipe, and is left out.")
            findings.doubt("merged_node", message, goes)
        elif gap > SLIP_OF_THE_PEN and self._incident[goes]:
            others = self._incident[stays]
            facts["element"] = others[0].title if stays.role is None and others else stays.title
            message = tr("{element} is joined to it across a gap of {gap}.", **facts)
            findings.doubt("gap_closed", message, self._incident[goes][0], place)


def _absorb(stays: Node, goes: Node) -> None:
    if stays.kind != JUNCTION:
        return
    if goes.values.get("demand") and not stays.values.get("demand"):
        stays.values["pattern"] = goes.values.get("pattern")
    for quantity, value in goes.values.items():
        if stays.values.get(quantity) is None:
            stays.values[quantity] = value
        elif value is not None and quantity in ("demand", "own_demand", "emitter"):
            stays.values[quantity] += value
        elif quantity in _STRICTEST:
            stays.values[quantity] = _STRICTEST[quantity](stays.values[quantity], value)


def drop_stubs(drawing: Drawing) -> None:
    """Leaves out the pipes that are shorter than the tolerance and lead nowhere."""
    incident = links_by_node(drawing.links)
    gone: list[Link | Node] = []
    for pipe in drawing.links:
        if pipe.kind != PIPE or not pipe.path or len(pipe.ends) < 2 or pipe.unreadable:
            continue
        free = [node for node in pipe.ends if node.at_pipe_end and len(incident[node]) == 1]
        if pipe.start is pipe.end:
            longest = DETOUR * drawing.tolerance
        elif len(free) == 1 and not pipe.named_ends:
            longest = drawing.tolerance
        else:
            continue
        if max(pipe.values.get("length") or 0.0, drawing.drawn_length(pipe)) <= longest:
            gone += [pipe, *free]
    drawing.leave_out(gone)
    for pipe in (one for one in gone if isinstance(one, Link)):
        message = tr(
            "It is {length} long and leads nowhere, so it is left out.",
            length=drawing.shown(drawing.drawn_length(pipe)),
        )
        drawing.findings.leave_out("stub", message, pipe)
