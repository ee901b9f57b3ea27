"""The hybrid method's two uses of MSC-PSO (Eqs. 11-14): over routes, and over sizes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ..problem.network import Floats, Ints
from .moment import Layout
from .referee import Referee
from .scorer import Restarts, Scorer
from .swarms import Ladder, Swarms, Tuning, msc_pso, uniform_from

F = dict(mut=1.5, pen=1.0, step=2.0, spread=3.0, reg=6)


class Districts:
    """Random partitions of the network into connected districts."""

    def __init__(self, layout: Layout, rng: np.random.Generator) -> None:
        network, self._rng = layout.problem.network, rng
        size = len(network.node_ids)
        self._graph = sparse.csr_matrix(
            (np.ones(len(network.start)), (network.start, network.end)), (size, size)
        )
        self._node = network.start[layout.problem.choices.links[layout.first_pipe]]

    def draw(self, count: int) -> Ints:
        """Each variable's district, numbered from 0."""
        centres = np.unique(self._rng.choice(self._node, count))
        nearest = dijkstra(self._graph, False, centres, True, unweighted=True, min_only=True)[2]
        return np.unique(nearest[self._node], return_inverse=True)[1]

    def uniform(self, count: int) -> Callable[[tuple[int, ...]], Floats]:
        """One r per district and particle. With one per pipe, a move would shred both routes that it blends."""
        district = self.draw(count)
        return lambda shape: self._rng.random((count, shape[1]), dtype=np.float32)[district]


class Continuum(Ladder):
    """Positions anywhere between the smallest and the largest size."""

    def __init__(self, top: Ints) -> None:
        super().__init__(np.column_stack([np.zeros(len(top)), top]))

    def snap(self, position: Floats, count: Ints) -> Ints:
        return np.clip(position, 0, self.rungs[:, -1:])  # type: ignore[no-any-return]

    def positions(self, options: Ints) -> Floats:
        return options.astype(np.float32)


def fly_over_sizes(
    scorer: Scorer,
    referee: Referee,
    leaders: Sequence[Ints],
    tuning: Tuning,
    iterations: int,
    penalty: float,
    rng: np.random.Generator,
) -> list[Ints]:
    """Each swarm starts around its leader, the master's first. Returns the leaders that they end with."""
    choices = scorer.problem.choices
    count, variables = choices.count, choices.variable_count
    ladder = Ladder(np.minimum(np.arange(choices.cost.shape[1]), count[:, None] - 1))

    def mutated(options: Ints, changes: float) -> Ints:
        cells = rng.integers(0, options.size, int(changes * options.shape[1]))
        options = options.astype(np.int16)
        options.reshape(-1)[cells] += rng.choice(
            np.array([-2, -1, -1, -1, 1, 1, 1, 2], dtype=np.int16), len(cells)
        )
        return np.clip(options, 0, count[:, None] - 1)

    start = np.repeat(np.column_stack(leaders), tuning.particles, axis=1)
    swarms = Swarms(
        msc_pso,
        replace(tuning, max_step=F["step"]),
        ladder,
        count,
        mutated(start, min(F["spread"], variables)),
        np.inf,
    )
    restarts, uniform = Restarts(start.shape[1]), uniform_from(rng)
    for iteration in range(1, iterations + 1):
        price = choices.price(swarms.options)
        solve = np.flatnonzero(price < swarms.own_score)
        designs = swarms.options.take(solve, axis=1)
        scores = scorer.score(designs, restarts, solve, price[solve])
        penalised = np.full(len(price), np.inf)
        penalised[solve] = scores.cost + F["pen"] * penalty * scores.violation
        swarms.remember(penalised)
        referee.review(designs, scores)
        swarms.move(iteration, uniform)
        swarms.place(mutated(swarms.options, min(F["mut"], variables / 8)))
        scorer.work += 150 + 0.03 * swarms.options.size
    return list(swarms.options_at(swarms.leader).astype(np.intp).T)
