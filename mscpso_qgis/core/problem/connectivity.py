"""Which junctions have an open path to a source."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, connected_components

from .network import Flags, Network


def cut_off(network: Network, is_open: Flags) -> Flags:
    """Per junction. Many load cases and time steps ask the same, so do not change the answer."""
    return _cut_off(network, is_open.tobytes())


@lru_cache(32)
def _cut_off(network: Network, flags: bytes) -> Flags:
    is_open = np.frombuffer(flags, dtype=bool)
    root = network.junction_count
    ends = np.minimum(network.start[is_open], root), np.minimum(network.end[is_open], root)
    graph = sparse.csr_matrix((np.ones(len(ends[0])), ends), (root + 1, root + 1))
    component = connected_components(graph, directed=False)[1]
    return np.asarray(component[:root] != component[root])


def only_upstream(network: Network, is_open: Flags, feeds: Flags) -> Flags:
    """Per junction: water could reach it only backwards through a pump or a check valve, if at all.

    EPANET may leave such a link open while next to nothing flows. Junctions that `feeds` marks are sources.
    """
    return _only_upstream(network, is_open.tobytes(), feeds.tobytes())


@lru_cache(32)
def _only_upstream(network: Network, flags: bytes, feeds: bytes) -> Flags:
    is_open, root = np.frombuffer(flags, dtype=bool), network.junction_count
    both_ways = is_open & ~network.check_valve
    both_ways[network.pumps] = False
    start, end = np.minimum(network.start, root), np.minimum(network.end, root)
    fed = np.flatnonzero(np.frombuffer(feeds, dtype=bool))
    tails = np.concatenate([start[is_open], end[both_ways], np.full(len(fed), root)])
    heads = np.concatenate([end[is_open], start[both_ways], fed])
    graph = sparse.csr_matrix((np.ones(len(tails)), (tails, heads)), (root + 1, root + 1))
    unreached = np.ones(root + 1, dtype=bool)
    unreached[breadth_first_order(graph, root, return_predecessors=False)] = False
    return unreached[:root]
