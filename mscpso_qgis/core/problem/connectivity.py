"""Which junctions have an open path to a source."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .network import Flags, Network


def cut_off(network: Network, is_open: Flags) -> Flags:
    """Per junction."""
    root = network.junction_count
    ends = np.minimum(network.start[is_open], root), np.minimum(network.end[is_open], root)
    graph = sparse.csr_matrix((np.ones(len(ends[0])), ends), (root + 1, root + 1))
    component = connected_components(graph, directed=False)[1]
    return np.asarray(component[:root] != component[root])
