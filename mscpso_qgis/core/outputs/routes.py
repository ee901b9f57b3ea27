"""The way through a network that a profile follows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..problem.network import Flags, Floats, Network

_NO_FLOW = 1e-6  # m³/s; EPANET's closed links leak up to this
_AGAINST_THE_FLOW, _CLOSED = 1e3, 1e9  # weights that are taken only where there is no other way
_STEP = 1e-6  # a sparse matrix takes a weight of zero for no link


@dataclass(frozen=True)
class Route:
    nodes: list[int]
    links: list[int]  # one fewer


def shortest_route(network: Network, start: int, end: int) -> Route | None:
    weight = network.length * network.is_pipe + _CLOSED * (network.closed & ~network.controlled)
    return _lightest(network, np.r_[weight, weight], [start], end)


def supply_route(network: Network, flow: Floats, is_open: Flags, node: int) -> Route | None:
    """From a reservoir or tank, by the way that most of the node's water takes."""
    carried, into = np.r_[flow, -flow].clip(min=0), np.r_[network.end, network.start]
    inflow = np.bincount(into, carried, len(network.node_ids))
    share = np.maximum(carried, _NO_FLOW) / np.maximum(inflow[into], _NO_FLOW)
    # Shares multiply along a route, so their logarithms add.
    weight = np.where(carried > _NO_FLOW, -np.log(share), _AGAINST_THE_FLOW)
    weight += _CLOSED * ~np.r_[is_open, is_open]
    sources = [source for source in range(network.junction_count, len(network.node_ids)) if source != node]
    return _lightest(network, weight, sources, node) if sources else None


def _lightest(network: Network, weight: Floats, starts: Sequence[int], end: int) -> Route | None:
    """`weight` is of each link forwards, then of each link backwards."""
    tails, heads = np.r_[network.start, network.end], np.r_[network.end, network.start]
    heaviest_first = np.argsort(weight, kind="stable")[::-1].tolist()
    arcs = {(int(tails[arc]), int(heads[arc])): arc for arc in heaviest_first}  # the lightest of parallels
    kept, count = list(arcs.values()), len(network.node_ids)
    graph = sparse.csr_matrix((weight[kept] + _STEP, (tails[kept], heads[kept])), shape=(count, count))
    distance, before, _ = csgraph.dijkstra(graph, indices=starts, return_predecessors=True, min_only=True)
    if not np.isfinite(distance[end]):
        return None
    nodes, links = [end], []
    while before[nodes[-1]] >= 0:
        nodes.append(int(before[nodes[-1]]))
        links.append(arcs[nodes[-1], nodes[-2]] % len(network.start))
    return Route(nodes[::-1], links[::-1])
