"""Which junctions have an open path to a source."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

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
