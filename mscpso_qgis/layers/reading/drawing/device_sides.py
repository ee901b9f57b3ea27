"""Which pipes lie downstream of a pump or valve that is drawn as a point."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PUMP, RESERVOIR
from ..elements import Link, Node, distances
from ..problems import some
from .draft import Drawing

_ONE_WAY_VALVES = ("PRV", "PSV", "FCV", "PBV", "CV")
_THROUGH_A_WALL = 1000.0  # counted in devices: the cost of passing what is shut, or against a device


def is_one_way(link: Link) -> bool:
    return link.kind == PUMP or link.values.get("valve_type") in _ONE_WAY_VALVES


class Sides:
    """Water comes from the side that has the fewest such devices between it and a source."""

    def __init__(
        self, drawing: Drawing, devices: Mapping[Node, list[Link]], incident: Mapping[Node, list[Link]]
    ) -> None:
        self._drawing, self._devices, self._incident = drawing, devices, incident

    def downstream(self, site: Node) -> list[Link]:
        links, device = self._incident.get(site, []), self._devices[site][0]
        if site.kind != JUNCTION:
            return links
        if named := [link for link in links if link.label == device.values.get("to_link")]:
            return [next((link for link in named if link.start is site), named[0])]
        if len(links) > 2:
            matters = any(
                is_one_way(d) or d.is_closed or d.values.get("setting") for d in self._devices[site]
            )
            return self._at_a_tee(device, site, links) if matters else []
        if len(links) != 2 or links[0] is links[1]:
            return []
        before, after = links[::-1] if links[0].start is site and links[1].start is not site else links
        return [self._in_line(device, site, before, after) if is_one_way(device) else after]

    def _in_line(self, device: Link, site: Node, before: Link, after: Link) -> Link:
        findings, feeding = self._drawing.findings, self._feeding(device, site, [before, after])
        facts = {"before": before.label, "after": after.label}
        if not feeding:
            return after  # on an island, which is reported as one
        if feeding == [after]:
            after = before
        elif len(feeding) == 2 and before.end is site and after.start is site:
            message = tr(
                "Water can reach it from both sides. It points from {before} to {after}, as they are drawn.",
                **facts,
            )
            if before.label == after.label:  # two parts of one line
                message = tr(
                    "Water can reach it from both sides. It points the way that {after} is drawn.", **facts
                )
            findings.doubt("direction", message, device)
        elif len(feeding) == 2:
            message = tr(
                "Water can reach it from both sides. Draw {before} and {after} in the direction of flow, "
                "or name the pipe downstream in a field to_pipe.",
                **facts,
            )
            findings.error("direction", message, device)
        findings.log.append(tr("{device} delivers into {pipe}.", device=device.title, pipe=after.label))
        return after

    def _at_a_tee(self, device: Link, site: Node, links: list[Link]) -> list[Link]:
        size = device.values.get("diameter") or math.nan
        alike = [link for link in links if math.isclose(link.values.get("diameter", 0), size, rel_tol=0.02)]
        chosen = alike if len(alike) == 1 else []
        if is_one_way(device):
            feeding = self._feeding(device, site, links)
            if not chosen or chosen == feeding or chosen[0] in feeding:
                chosen = [link for link in links if link not in feeding]
        facts = {"count": len(links), "ids": some(link.label for link in chosen)}
        if not chosen:
            message = tr(
                "It is where {count} pipes meet. Move it along the pipe that it belongs to, "
                "or name that pipe in a field to_pipe.",
                **facts,
            )
            self._drawing.findings.error("direction", message, device)
        else:
            message = tr("It is where {count} pipes meet, and is taken to lead into: {ids}.", **facts)
            self._drawing.findings.doubt("device_at_tee", message, device)
        return chosen

    def _feeding(self, device: Link, site: Node, links: list[Link]) -> list[Link]:
        """The links by which water arrives. A pump between two sources draws from the reservoir."""
        feeding = self._cheapest(self._from_sources, site, links)
        if device.kind == PUMP and len(feeding) == len(links):
            return self._cheapest(self._from_reservoirs, site, links) or feeding
        return feeding

    def _cheapest(self, reached: dict[Node, float], site: Node, links: list[Link]) -> list[Link]:
        far = [link.beyond(site) or site for link in links]
        costs = [
            reached.get(node, math.inf) + self._cost(node, link)
            for node, link in zip(far, links, strict=True)
        ]
        return [link for link, cost in zip(links, costs, strict=True) if cost == min(costs) < math.inf]

    @cached_property
    def _from_sources(self) -> dict[Node, float]:
        return distances((n for n in self._drawing.nodes if n.kind != JUNCTION), self._incident, self._cost)

    @cached_property
    def _from_reservoirs(self) -> dict[Node, float]:
        return distances((n for n in self._drawing.nodes if n.kind == RESERVOIR), self._incident, self._cost)

    def _cost(self, node: Node, link: Link) -> float:
        here = self._devices.get(node, []) if node.kind == JUNCTION else []
        is_directed = is_one_way(link) or link.values.get("check_valve")
        is_shut = link.is_closed or (bool(here) and all(d.is_closed and not is_one_way(d) for d in here))
        if is_shut or (is_directed and link.start is not node):
            return _THROUGH_A_WALL
        return float(is_one_way(link) + any(map(is_one_way, here)))
