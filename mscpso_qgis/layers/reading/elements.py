"""Nodes and links while they are being read. Their values are in the SI units of a WNTR model."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ...core.i18n import tr, translatable
from ...core.problem.network import JUNCTION, PIPE, PUMP, RESERVOIR, TANK, VALVE

_TITLES = {
    PIPE: translatable("Pipe {id}"),
    PUMP: translatable("Pump {id}"),
    VALVE: translatable("Valve {id}"),
    JUNCTION: translatable("Junction {id}"),
    RESERVOIR: translatable("Reservoir {id}"),
    TANK: translatable("Tank {id}"),
}
LINK_KINDS = (PIPE, PUMP, VALVE)


class Original(NamedTuple):
    """A value as it stands in the user's own field."""

    field: str
    raw: Any
    factor: float | None  # None: in the UNITS of the run
    is_formula: bool = False  # of several fields


@dataclass(eq=False, slots=True)
class Element:
    kind: str
    label: str = ""  # the user's id, or one made up
    values: dict[str, Any] = field(default_factory=dict)  # by quantity
    place: QgsPointXY | None = None  # in the CRS of the pipes
    role: str | None = None
    feature_id: int | None = None
    attributes: list[Any] = field(default_factory=list)
    geometry: QgsGeometry | None = None  # in its layer's CRS
    originals: dict[str, Original] = field(default_factory=dict)
    fallbacks: dict[str, Any] = field(default_factory=dict)  # for what neither fields nor template give
    unreadable: tuple[str, ...] = ()  # quantities already reported, so not to be called missing too
    label_made_up: bool = False
    is_result: bool = False  # a feature of a result layer
    template_name: str = ""  # the element of the template that it stands for
    name: str = ""  # its id in the INP

    @property
    def title(self) -> str:
        title = tr(_TITLES[self.kind], id=self.label)
        if self.label_made_up and self.feature_id is not None:
            return tr("{element} (feature {number})", element=title, number=self.feature_id)
        return title

    @property
    def only_in_template(self) -> bool:
        return self.role is None and bool(self.template_name)


@dataclass(eq=False, slots=True)
class Node(Element):
    z: float | None = None
    at_pipe_end: bool = False  # made where pipes end with no node
    at_device: bool = False  # made for a pump or valve that is drawn as a point
    between: tuple[Node, Node, float] | None = None  # it lies this share of the way along a pipe


@dataclass(eq=False, slots=True)
class Link(Element):
    path: list[QgsPointXY] = field(default_factory=list)  # in the CRS of the pipes; empty for a point
    line: QgsGeometry | None = None  # the same vertices in its layer's CRS, with Z and M
    start: Node | None = None
    end: Node | None = None
    named_ends: bool = False
    reversed: bool = False  # `path` runs against `line`
    measured: bool = False  # its length comes from the drawing
    whole: str = ""  # the id of the feature that it is a part of
    parts: int = 1
    share: float = 1.0  # of that feature's length
    twin_of: str = ""
    is_controlled: bool = False

    @property
    def ends(self) -> tuple[Node, ...]:
        return tuple(node for node in (self.start, self.end) if node is not None)

    @property
    def is_closed(self) -> bool:
        """For good: a template's controls may open one of its links."""
        return self.values.get("status") == "closed" and not self.is_controlled

    def beyond(self, node: Node) -> Node | None:
        return self.end if self.start is node else self.start


def links_by_node(links: Iterable[Link]) -> defaultdict[Node, list[Link]]:
    incident = defaultdict(list)
    for link in links:
        for node in link.ends:
            incident[node].append(link)
    return incident


def distances(
    starts: Iterable[Node],
    incident: Mapping[Node, list[Link]],
    cost: Callable[[Node, Link], float],
    limit: float = math.inf,
) -> dict[Node, float]:
    """The least cost of reaching each node, where below `limit`. `cost` is of leaving a node by a link."""
    order = count()
    queue = [(0.0, next(order), node) for node in starts]
    reached: dict[Node, float] = {}
    while queue:
        so_far, _, node = heapq.heappop(queue)
        if node in reached:
            continue
        reached[node] = so_far
        for link in incident.get(node, ()):
            other = link.beyond(node)
            if other is not None and other not in reached and (total := so_far + cost(node, link)) < limit:
                heapq.heappush(queue, (total, next(order), other))
    return reached


def components(nodes: Iterable[Node], links: Iterable[Link]) -> list[list[Node]]:
    """The groups of nodes that the links join."""
    incident = links_by_node(links)
    seen: set[Node] = set()
    groups = []
    for first in nodes:
        if first in seen:
            continue
        seen.add(first)
        group = [first]
        for node in group:
            for link in incident[node]:
                other = link.beyond(node)
                if other is not None and other not in seen:
                    seen.add(other)
                    group.append(other)
        groups.append(group)
    return groups
