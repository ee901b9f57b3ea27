"""A synthetic city of any size: a jittered street grid on rolling ground, a reservoir per 5,000 pipes."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import minimum_spanning_tree

_BLOCK = 110.0  # metres
_PIPES_PER_JUNCTION = 1.25
_PIPES_PER_SOURCE = 5000


def city_inp(pipes: int, seed: int = 0) -> str:
    rng = np.random.default_rng(seed)
    side = round(math.sqrt(pipes / _PIPES_PER_JUNCTION))
    grid = np.arange(side * side).reshape(side, side)
    x, y = (np.indices(grid.shape).reshape(2, -1) + rng.uniform(-0.25, 0.25, (2, grid.size))) * _BLOCK
    ground = (
        20
        + 9 * np.sin(x / 900) * np.cos(y / 1300)
        + 5 * np.sin((x + y) / 2100)
        + rng.normal(0, 0.4, grid.size)
    )
    start = np.concatenate([grid[:-1].ravel(), grid[:, :-1].ravel()])
    end = np.concatenate([grid[1:].ravel(), grid[:, 1:].ravel()])
    rank = rng.permutation(len(start))
    tree = minimum_spanning_tree(sparse.csr_matrix((rank + 1.0, (start, end)), (grid.size, grid.size)))
    fed = rng.choice(grid.size, -(-pipes // _PIPES_PER_SOURCE), replace=False)
    in_tree = np.isin(rank + 1, tree.data)
    streets = np.sort(np.argsort(~in_tree * (1 + rng.random(len(rank))))[: pipes - len(fed)])
    lengths = np.hypot(x[start] - x[end], y[start] - y[end])
    demands = rng.lognormal(-2.2, 0.6, grid.size)
    lines = ["[TITLE]", f"Synthetic city of {pipes} pipes", "[JUNCTIONS]"]
    lines += [f"J{node} {ground[node]:.2f} {demands[node]:.3f}" for node in range(grid.size)]
    lines += ["[RESERVOIRS]", *(f"R{source} 85" for source in range(len(fed))), "[PIPES]"]
    lines += [f"P{link} J{start[link]} J{end[link]} {lengths[link]:.1f} 150 130" for link in streets]
    lines += [f"F{source} R{source} J{node} 50 150 130" for source, node in enumerate(fed)]
    lines += ["[OPTIONS]", "Units LPS", "[COORDINATES]"]
    lines += [f"J{node} {x[node]:.1f} {y[node]:.1f}" for node in range(grid.size)]
    lines += [f"R{source} {x[node] + 35:.1f} {y[node] + 35:.1f}" for source, node in enumerate(fed)]
    return "\n".join([*lines, "[END]", ""])
