"""Traces a node's low pressure back along the water's way to its cause."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..hydraulics.epanet.simulator import Simulator
from ..i18n import tr
from ..inputs.inp.load import open_project
from ..problem.network import PUMP, VALVE, Flags, Floats, Network
from ..problem.problem import Problem
from ..problem.state import ACTIVE
from ..units import Quantity
from .assessment import Breach
from .certifier import Certificate
from .infeasibility_proofs import bottleneck


def trace_supply(problem: Problem, closest: Certificate, breach: Breach) -> str | None:
    """None where nothing that the search had to leave as it is explains the shortfall."""
    network, show = closest.assessment.network, problem.units.show
    with open_project(closest.text) as project:
        case = closest.written.case(problem.cases[breach.case])
        state = Simulator(project, network, problem.extended).run(case)
    step = min(int(np.searchsorted(state.times, breach.time)), len(state.times) - 1)
    nodes, links = _way_up(network, state.flow[step], state.is_open[step], breach.element)
    if not nodes:
        return tr("At that moment it has no open path to a source.")
    head, needed = state.head[step, nodes], network.elevation[breach.element] + breach.bound
    if head[-1] < needed:
        return _too_high(problem, nodes[-1], needed, head[-1], state.flow[step, closest.written.link_place])
    original = closest.written.original[links]
    loss = np.diff(head) * ~may_grow(problem, closest)[original]
    if not links or loss.max() < breach.excess / 2:
        return None
    worst = int(loss.argmax())
    link = links[worst]
    if network.link_types[link] != VALVE:
        return bottleneck(problem, int(original[worst]), loss[worst])
    valve = problem.network.link_labels[original[worst]]
    if original[worst] in problem.existing.valves("FCV") and state.status[step, link] == ACTIVE:
        return tr(
            "Valve {valve} limits the flow to {flow}, which is too little for the nodes beyond it.",
            valve=valve,
            flow=show(Quantity.FLOW, network.file_units.to_si(Quantity.FLOW, state.setting[step, link])),
        )
    return tr(
        "Valve {valve} takes away {loss} of head on the way to it. Check its setting.",
        valve=valve,
        loss=show(Quantity.LENGTH, loss[worst]),
    )


def _too_high(problem: Problem, top: int, needed: float, head: float, flow: Floats) -> str:
    """`top` is a source or a pump's outlet, and `flow` is in the input's order of links."""
    network, show = problem.network, problem.units.show
    facts = {"needed": show(Quantity.LENGTH, needed), "head": show(Quantity.LENGTH, head)}
    if top >= network.junction_count:
        return tr(
            "It stands too high for its supply: it needs a head of {needed}, "
            "and node {source} gives only {head}.",
            source=network.node_labels[top],
            **facts,
        )
    pumps = [link for link in np.flatnonzero(network.end == top) if network.link_types[link] == PUMP]
    return tr(
        "It stands too high for its supply: it needs a head of {needed}, and pump {pump} gives only {head}.",
        pump=network.link_labels[max(pumps, key=lambda pump: flow[pump])],
        **facts,
    )


def may_grow(problem: Problem, closest: Certificate) -> Flags:
    """Per link of the input: the design leaves it a larger option."""
    choices = problem.choices
    grows = np.zeros(len(problem.network.link_ids), dtype=bool)
    grows[choices.links] = (closest.design < choices.count - 1)[choices.variable]
    return grows


def _way_up(network: Network, flow: Floats, is_open: Flags, node: int) -> tuple[list[int], list[int]]:
    """The nodes and links to a source or a pump's outlet, by the largest inflows. Empty if there is no way.

    It backtracks, since the flow to a dead end without demand has no direction to follow.
    """
    inflows: dict[int, list[tuple[float, int, int]]] = defaultdict(list)
    outlets = set()
    for link in np.flatnonzero(is_open).tolist():
        start, end = int(network.start[link]), int(network.end[link])
        if network.link_types[link] == PUMP:
            outlets.add(end)
        else:
            inflows[end].append((flow[link], link, start))
            inflows[start].append((-flow[link], link, end))
    nodes, links, seen = [node], [], {node}
    while nodes and nodes[-1] < network.junction_count and nodes[-1] not in outlets:
        ways = [way for way in inflows[nodes[-1]] if way[2] not in seen]
        if ways:
            _, link, upstream = max(ways)
            seen.add(upstream)
            nodes.append(upstream)
            links.append(link)
        else:
            del nodes[-1], links[-1:]
    return nodes, links
