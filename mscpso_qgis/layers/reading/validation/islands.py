"""Pipes that no source reaches are left out or refused, as ISLANDS says."""

from __future__ import annotations

from dataclasses import dataclass, field

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE
from ....core.units import Quantity
from ..drawing.draft import Drawing
from ..elements import Link, Node, components
from ..problems import some
from .gaps import SURELY_A_GAP, Gap, Incident, tolerance_for

_SMALL_SHARE = 0.05  # of the length of all pipes


@dataclass(eq=False)
class Island:
    nodes: list[Node]
    links: list[Link]
    gaps: list[float] = field(default_factory=list)  # to any other part
    gap_to_supply: float | None = None

    @property
    def length(self) -> float:
        return _length(self.links)

    @property
    def draws_water(self) -> bool:
        return any(
            n.values.get("demand") or n.values.get("emitter") or "demand" in n.unreadable for n in self.nodes
        )


def settle_islands(
    drawing: Drawing, incident: Incident, gaps: dict[Node, Gap], choice: str | None
) -> list[Island]:
    """Returns those that stop the run."""
    islands = _find(drawing, incident, gaps)
    # A pump or valve by itself was meant to be on a pipe.
    idle = [one for one in islands if not one.draws_water and any(link.kind == PIPE for link in one.links)]
    if choice == "skip":
        skipped = islands
    elif choice is None and sum(one.length for one in idle) < _SMALL_SHARE * _length(drawing.links):
        skipped = [one for one in idle if one.gap_to_supply is None or one.gap_to_supply > SURELY_A_GAP]
    else:
        skipped = []
    drawing.leave_out([element for one in skipped for element in (*one.nodes, *one.links)])
    for island in skipped:
        _report_skipped(island, drawing)
    if near := [one.gap_to_supply for one in skipped if one.gap_to_supply is not None]:
        tolerance = tolerance_for(near, (gap.width for gap in gaps.values()))
        if tolerance > drawing.tolerance:
            drawing.findings.settings["SNAP_TOLERANCE"] = tolerance
            message = tr(
                "A SNAP_TOLERANCE of {value:g} would join pipes that are now left out.", value=tolerance
            )
            drawing.findings.warnings.append(message)
    gone = set(skipped)
    refused = [one for one in islands if one not in gone]
    for island in refused:
        facts = {"nodes": some(n.label for n in island.nodes), "links": some(k.label for k in island.links)}
        message = tr("It is part of an island with no source. Links: {links}. Nodes: {nodes}.", **facts)
        drawing.findings.error("island", message + _how_near(island, drawing), island.links[0])
    return refused


def _find(drawing: Drawing, incident: Incident, gaps: dict[Node, Gap]) -> list[Island]:
    islands, island_of = [], {}
    for group in components(drawing.nodes, drawing.links):
        if all(node.kind == JUNCTION for node in group):
            links = list(dict.fromkeys(link for node in group for link in incident[node]))
            if any(len(set(link.ends)) == 2 for link in links):
                islands.append(Island(group, links))
                island_of.update(dict.fromkeys(group, islands[-1]))
    for node, gap in gaps.items():
        sides = [island_of.get(one) for one in (node, *gap.link.ends[:1])]
        if not incident[node] or len(set(sides)) < 2:
            continue
        for island in filter(None, sides):
            island.gaps.append(gap.width)
            if None in sides:
                island.gap_to_supply = min(gap.width, island.gap_to_supply or gap.width)
    return islands


def _report_skipped(island: Island, drawing: Drawing) -> None:
    message = tr("No source reaches it, so it is left out.") + _how_near(island, drawing)
    for link in island.links:
        drawing.findings.leave_out("island", message, link)
    for node in island.nodes:
        if demand := node.values.get("demand"):
            shown = drawing.units.show(Quantity.FLOW, demand)
            message = tr("No source reaches it, so it is left out with its demand of {demand}.", demand=shown)
            drawing.findings.leave_out("island", message, node)


def _how_near(island: Island, drawing: Drawing) -> str:
    if island.gap_to_supply is None:
        return ""
    return " " + tr("A gap of {gap} parts it from the network.", gap=drawing.shown(island.gap_to_supply))


def _length(links: list[Link]) -> float:
    return sum(link.values.get("length") or 0.0 for link in links if link.kind == PIPE)
