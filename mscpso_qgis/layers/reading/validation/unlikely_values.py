"""Values that EPANET takes without complaint, but that are seldom meant."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from statistics import median

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE
from ....core.units import Quantity, Units
from ..elements import Link, Node
from ..problems import Findings

_LARGE_STEP = 20.0  # m; less may be a riser, or the shore
_LARGEST_STREET = 20  # pipes


def check_slips(nodes: Sequence[Node], links: Sequence[Link], units: Units, findings: Findings) -> None:
    pipes = [link for link in links if link.kind == PIPE]
    junctions = [node for node in nodes if node.kind == JUNCTION]
    _check_elevations([node for node in junctions if "elevation" in node.values], pipes, units, findings)
    for node in junctions:
        if (node.values.get("demand") or 0) < 0:
            findings.doubt("bad_value", tr("Its demand is negative, so water enters the network here."), node)
    _check_groups(pipes, findings)


def _check_elevations(nodes: Sequence[Node], pipes: Sequence[Link], units: Units, findings: Findings) -> None:
    """A junction that is too low meets any minimum pressure, so the run itself would not show it."""
    height = {node: node.values["elevation"] for node in nodes}
    if not any(height.values()):
        if len(height) > 2:
            findings.warnings.append(tr("Every junction has an elevation of 0. Check that this is meant."))
        return
    usual = median(filter(None, height.values()))
    beside: dict[Node, Node] = {}
    for pipe in pipes:
        if len(ends := [node for node in pipe.ends if node in height]) == 2:
            other, odd = sorted(ends, key=lambda node: abs(height[node] - usual))
            # No pipe climbs more than its length, and 0 is a shapefile's usual blank.
            possible = (pipe.values.get("length") or 0) if height[odd] else 0
            if abs(height[odd] - height[other]) > max(possible, _LARGE_STEP):
                beside.setdefault(odd, other)
    for odd, other in beside.items():
        if odd.role or odd.at_pipe_end:  # one made along a pipe only repeats its neighbour's slip
            message = tr(
                "Its elevation is {value}, but that of junction {id}, next to it, is {other}.",
                value=units.show(Quantity.LENGTH, height[odd]),
                id=other.label,
                other=units.show(Quantity.LENGTH, height[other]),
            )
            findings.doubt("bad_value", message, odd)


def _check_groups(pipes: Sequence[Link], findings: Findings) -> None:
    """A utility's own "group" field often holds a class of asset, which should not tie sizes together."""
    sizes = Counter(pipe.values["group"] for pipe in pipes if pipe.values.get("group"))
    for group, count in sizes.most_common(1):
        if count > _LARGEST_STREET or count == len(pipes) > 2:
            findings.warnings.append(
                tr(
                    "{count} pipes are in the group “{group}”, and so get one size. "
                    "If that is not meant, have GROUP_FIELD read no field.",
                    count=count,
                    group=group,
                )
            )
