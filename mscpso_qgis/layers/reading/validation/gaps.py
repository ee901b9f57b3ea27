"""Finds the ends that nearly join, and the snapping tolerance that would join them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ....core.i18n import tr
from ....core.problem.network import JUNCTION
from ..drawing.draft import Drawing
from ..drawing.proximity import touches
from ..drawing.tees import is_near_by_pipe
from ..elements import Link, Node
from ..values.elevations import NEXT_DOOR

# A dead end this close to another pipe was surely, or perhaps, meant to join it. In metres.
SURELY_A_GAP, _PERHAPS_A_GAP = 1.0, 5.0
_SHORT_WAY_ROUND = 10.0  # m; closing a gap that pipes bridge within this would change no head
_ROUND_TOLERANCES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 4, 5, 7, 10, 15, 20)
_SAME_FAMILY = 1.25  # a gap this much wider than the last is the same slip

Incident = dict[Node, list[Link]]


class Gap(NamedTuple):
    width: float  # m
    link: Link


def find_gaps(drawing: Drawing, incident: Incident) -> dict[Node, Gap]:
    """From each dead end, and each node on no pipe, to the nearest link that it does not join."""
    ends = [
        n for n in drawing.nodes if n.place is not None and (not incident[n] or _is_dead_end(n, incident))
    ]
    drawn = [link for link in drawing.links if link.path] if ends else []
    radius = _PERHAPS_A_GAP + drawing.tolerance
    gaps: dict[Node, Gap] = {}
    for touch in touches([end.place for end in ends], [link.path for link in drawn], radius, drawing.ground):
        end, link = ends[touch.point], drawn[touch.path]
        if link in incident[end] or (end in gaps and gaps[end].width <= touch.gap):
            continue
        if not is_near_by_pipe(drawing, incident, end, link, touch, _SHORT_WAY_ROUND + 2 * touch.gap):
            gaps[end] = Gap(touch.gap, link)
    return gaps


def _is_dead_end(node: Node, incident: Incident) -> bool:
    links = incident[node]
    return (
        node.kind == JUNCTION
        and len(links) == 1
        and bool(links[0].path)
        and not links[0].named_ends
        and not node.at_device
    )


def report_dead_ends(
    drawing: Drawing, incident: Incident, gaps: dict[Node, Gap], can_find_elevation: bool
) -> list[float]:
    """Returns the widths of the gaps that stop the run."""
    findings, blocking = drawing.findings, []
    for end in (n for n in drawing.nodes if n.place is not None and _is_dead_end(n, incident)):
        pipe, gap = incident[end][0], gaps.get(end)
        facts = {"gap": drawing.shown(gap.width), "id": gap.link.label} if gap else {}
        if not end.at_pipe_end:
            if gap and gap.width <= SURELY_A_GAP:
                message = tr("It is a dead end {gap} from pipe {id}, and does not join it.", **facts)
                findings.doubt("dangling_end", message, end)
            continue
        is_stub = drawing.drawn_length(pipe) <= NEXT_DOOR
        lacks_elevation = drawing.has_junctions and not (can_find_elevation or end.z or is_stub)
        if gap and (drawing.ground.is_to_scale or pipe.measured):
            message = tr(
                "Its end is {gap} from pipe {id}, and does not join it. Snap it, raise SNAP_TOLERANCE, "
                "or draw a node at the end if it is meant.",
                **facts,
            )
            if blocks := gap.width <= SURELY_A_GAP or lacks_elevation:
                blocking.append(gap.width)
        elif drawing.has_junctions:
            message, blocks = tr("It ends here with no node and no other pipe."), lacks_elevation
        else:
            continue
        if blocks:
            end.unreadable += ("elevation",)
        (findings.error if blocks else findings.doubt)("dangling_end", message, pipe, end.place)
    return blocking


def tolerance_for(blocking: Sequence[float], others: Iterable[float]) -> float:
    """A round number that closes the blocking gaps, and those that are hardly wider."""
    widest = max(blocking)
    for width in sorted(others):
        if widest < width <= _SAME_FAMILY * widest:
            widest = width
    return float(next((one for one in _ROUND_TOLERANCES if one > widest * 1.01), math.ceil(widest * 1.01)))
