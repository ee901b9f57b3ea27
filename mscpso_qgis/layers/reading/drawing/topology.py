"""Connects the links: by their end-node fields where they have them, and else by the drawing."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise

from qgis.core import QgsGeometry, QgsPointXY

from ....core.i18n import tr
from ....core.inputs.tables.ids import AmbiguousId, IdIndex
from ....core.problem.network import JUNCTION, PIPE
from ..elements import Link, Node
from ..problems import Findings
from ..values.ids import Labels
from .geometry import along, part_of
from .projection import Ground
from .proximity import clusters, nearest, touches

_SIDES = (("start", "from_node", 0), ("end", "to_node", -1))


@dataclass(eq=False)
class Drawing:
    """The network while it is being connected."""

    nodes: list[Node]
    links: list[Link]
    ground: Ground
    tolerance: float  # m
    node_labels: Labels
    has_junctions: bool  # the user drew them, so a pipe end without one is a slip
    findings: Findings

    def add_junction(self, place: QgsPointXY | None, label: str = "") -> Node:
        node = Node(JUNCTION, label, place=place)
        if not label:
            self.node_labels.give(node)
        self.nodes.append(node)
        return node

    def nodes_at(self, points: list[QgsPointXY]) -> list[Node | None]:
        """The nearest node within the tolerance of each point. A source wins over a junction on top of it."""
        placed = sorted((n for n in self.nodes if n.place is not None), key=lambda n: n.kind == JUNCTION)
        found = nearest([node.place for node in placed], points, self.tolerance, self.ground)
        return [None if index is None else placed[index] for index in found]


def connect(drawing: Drawing, links: list[Link], aliases: dict[str, Node]) -> None:
    """`aliases` has further ids by which end-node fields may name a node."""
    _connect_named(drawing, links, aliases)
    drawing.findings.stop_if_cancelled()
    for link in links:
        _orient(link, drawing.ground)
    _connect_drawn(drawing, links)
    drawing.findings.stop_if_cancelled()
    _split_at_tees(drawing, links)


def _connect_named(drawing: Drawing, links: list[Link], aliases: dict[str, Node]) -> None:
    named = {**aliases, **{node.label: node for node in reversed(drawing.nodes) if not node.label_made_up}}
    index, nodes = IdIndex(list(named)), list(named.values())
    unknown = defaultdict(list)
    for link in links:
        for side, quantity, _ in _SIDES:
            if label := link.values.get(quantity):
                link.named_ends = True
                try:
                    found = index.find(label)
                except AmbiguousId:
                    found = None
                if found is None:
                    unknown[label].append((link, side))
                else:
                    setattr(link, side, nodes[found])
    if not drawing.has_junctions:
        _make_named_junctions(drawing, unknown)
        return
    for label, ends in unknown.items():
        for link, _ in ends:
            link.unreadable += ("ends",)
            drawing.findings.error("unknown_node", tr("No node has the id {id} of its end.", id=label), link)


def _make_named_junctions(drawing: Drawing, unknown: dict[str, list[tuple[Link, str]]]) -> None:
    """Pipes may be drawn either way, so a node is where the pipes that name it meet."""
    gap = drawing.ground.gap
    places: dict[str, QgsPointXY] = {}
    for label, ends in sorted(unknown.items(), key=lambda entry: len(entry[1]) == 1):
        drawn = [(link, side) for link, side in ends if link.path]
        if not drawn:
            continue
        link, side = drawn[0]
        tips = [link.path[0], link.path[-1]][:: 1 if side == "start" else -1]
        other = link.end if side == "start" else link.start
        far = (
            other.place
            if other
            else places.get(link.values.get("to_node" if side == "start" else "from_node", ""))
        )
        if len(drawn) == 1 and far is not None:
            places[label] = max(tips, key=lambda tip: gap(tip, far))
        else:
            paths = [one.path for one, _ in drawn]
            places[label] = min(
                tips, key=lambda tip: sum(min(gap(tip, p[0]), gap(tip, p[-1])) for p in paths)
            )
    there = dict(zip(places, drawing.nodes_at(list(places.values())), strict=True))
    for label, ends in unknown.items():
        node = there.get(label)
        if node is None:
            node = drawing.add_junction(places.get(label), label)
            node.at_pipe_end = True
        for link, side in ends:
            setattr(link, side, node)


def _orient(link: Link, ground: Ground) -> None:
    """Make the path run from the named start to the named end."""
    if not link.named_ends or not link.path:
        return
    places = [None if node is None else node.place for node in (link.start, link.end)]
    tips = (link.path[0], link.path[-1])
    forward, backward = (
        sum(ground.gap(place, tip) for place, tip in zip(places, order, strict=True) if place is not None)
        for order in (tips, tips[::-1])
    )
    if backward < forward:
        link.path, link.reversed = link.path[::-1], True


def _connect_drawn(drawing: Drawing, links: list[Link]) -> None:
    ends = [
        (link, side, link.path[tip])
        for link in links
        for side, _, tip in _SIDES
        if link.path and getattr(link, side) is None
    ]
    loose = []
    for end, node in zip(ends, drawing.nodes_at([point for _, _, point in ends]), strict=True):
        if node is None:
            loose.append(end)
        else:
            setattr(end[0], end[1], node)
    made: dict[int, Node] = {}
    leaders = clusters([point for _, _, point in loose], drawing.tolerance, drawing.ground)
    for (link, side, _), leader in zip(loose, leaders, strict=True):
        if leader not in made:
            made[leader] = drawing.add_junction(loose[leader][2])
            made[leader].at_pipe_end = True
        node = made[leader]
        setattr(link, side, node)
        if node.z is None and link.line is not None and link.line.constGet().is3D():
            line = link.line.constGet()
            z = line.zAt(0 if (side == "start") != link.reversed else line.numPoints() - 1)
            node.z = z if math.isfinite(z) else None


def _split_at_tees(drawing: Drawing, links: list[Link]) -> None:
    pipes = [link for link in links if link.kind == PIPE and link.path and link.start and link.end]
    nodes = [node for node in drawing.nodes if node.place is not None]
    settled = {node for link in drawing.links if link.named_ends for node in link.ends}
    cuts = defaultdict(list)
    if len(settled) < len(nodes) or not all(pipe.named_ends for pipe in pipes):
        found = touches([n.place for n in nodes], [p.path for p in pipes], drawing.tolerance, drawing.ground)
        for touch in found:
            node, pipe = nodes[touch.point], pipes[touch.path]
            # Where fields give both the node and the pipe their connections, the drawing has no say.
            if node is pipe.start or node is pipe.end or (pipe.named_ends and node in settled):
                continue
            if all(drawing.ground.gap(node.place, pipe.path[tip]) > drawing.tolerance for tip in (0, -1)):
                cuts[pipe].append((touch.position, node))
    _merge_close_cuts(drawing, cuts)
    for pipe in pipes:
        is_ring = pipe.start is pipe.end and drawing.ground.length(pipe.path) > 4 * drawing.tolerance
        if is_ring and pipe not in cuts and len(pipe.path) > 2:  # EPANET needs two ends
            position = (len(pipe.path) - 1) / 2
            cuts[pipe].append((position, drawing.add_junction(along(pipe.path, position))))
    drawing.links[:] = [
        part
        for link in drawing.links
        for part in (_parts(link, cuts[link], drawing.ground) if link in cuts else [link])
    ]


def _merge_close_cuts(drawing: Drawing, cuts: dict[Link, list[tuple[float, Node]]]) -> None:
    """Branches that end on either side of a pipe, at one place along it, share a junction."""
    merged: dict[Node, Node] = {}

    def survivor(node: Node) -> Node:
        while node in merged:
            node = merged[node]
        return node

    for pipe, found in cuts.items():
        kept: list[tuple[float, Node]] = []
        for position, node in sorted(found, key=lambda cut: cut[0]):
            places = [along(pipe.path, at) for at, _ in (*kept[-1:], (position, node))]
            if not kept or drawing.ground.gap(*places) > drawing.tolerance:
                kept.append((position, node))
                continue
            # Of two drawn nodes the second is left off the pipe, and is reported.
            stays, goes = sorted(map(survivor, (kept[-1][1], node)), key=lambda one: one.at_pipe_end)
            if goes.at_pipe_end and goes is not stays:
                merged[goes] = stays
        cuts[pipe] = kept
    for pipe, found in cuts.items():
        cuts[pipe] = [(position, survivor(node)) for position, node in found]
    for link in drawing.links if merged else ():
        link.start, link.end = (node and survivor(node) for node in (link.start, link.end))
    drawing.nodes[:] = [node for node in drawing.nodes if node not in merged]


def _parts(pipe: Link, cuts: list[tuple[float, Node]], ground: Ground) -> Iterator[Link]:
    if pipe.start is None or pipe.end is None:
        return
    last = len(pipe.path) - 1
    stops = [(0.0, pipe.start), *sorted(cuts, key=lambda cut: cut[0]), (float(last), pipe.end)]
    reach = [0.0, *accumulate(ground.gap(a, b) for a, b in pairwise(pipe.path))]
    shares = [_interpolated(reach, position) / reach[-1] for position, _ in stops]
    for index, ((begin, start), (finish, end)) in enumerate(pairwise(stops)):
        inner = pipe.path[math.floor(begin) + 1 : math.ceil(finish)]
        path = [along(pipe.path, begin), *inner, along(pipe.path, finish)]
        span = (last - finish, last - begin) if pipe.reversed else (begin, finish)
        line = QgsGeometry.fromPolylineXY(path) if pipe.line is None else _piece(pipe.line, *span)
        part = part_of(pipe, line, path, shares[index + 1] - shares[index], len(cuts) + 1)
        part.start, part.end = start, end
        if index > 0:
            start.between = start.between or (pipe.start, pipe.end, shares[index])
        yield part


def _piece(line: QgsGeometry, begin: float, finish: float) -> QgsGeometry:
    reach = [0.0, *accumulate(a.distance(b) for a, b in pairwise(line.asPolyline()))]
    return QgsGeometry(
        line.constGet().curveSubstring(_interpolated(reach, begin), _interpolated(reach, finish))
    )


def _interpolated(values: list[float], position: float) -> float:
    index = min(int(position), len(values) - 2)
    return values[index] + (position - index) * (values[index + 1] - values[index])
