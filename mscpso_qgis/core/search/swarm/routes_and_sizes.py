"""The hybrid method's two uses of MSC-PSO (Eqs. 11-14): over routes, and over sizes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...problem.network import Floats, Ints
from ..incumbent import Incumbent
from ..relaxation.convex_envelope import Envelope
from ..relaxation.successive_lp import Relaxed
from ..scorer import Restarts, Scorer
from ..sensitivity.steady_state import Layout
from ..tuning import ForSwarms
from .equations import MASTER, Ladder, Swarms, Tuning, msc_pso, uniform_from

_SIZE_STEPS = np.array([-2, -1, -1, -1, 1, 1, 1, 2], dtype=np.int16)


class _Continuum(Ladder):
    """Positions anywhere between the smallest and the largest size."""

    def snap(self, position: Floats, count: Ints) -> Floats:
        return np.clip(position, 0, self.rungs[:, -1:])

    def positions(self, options: Floats) -> Floats:
        return options.astype(np.float32)


class RouteSwarms:
    """Particles in the relaxed problem. Each is relaxed after its move, and scores what that gives."""

    def __init__(
        self,
        layout: Layout,
        envelope: Envelope,
        tuning: Tuning,
        routes: Sequence[Relaxed],
        rng: np.random.Generator,
    ) -> None:
        network, size, self._rng = layout.problem.network, len(layout.problem.network.node_ids), rng
        self._graph = sparse.csr_matrix(
            (np.ones(len(network.start)), (network.start, network.end)), (size, size)
        )
        choices = layout.problem.choices
        at_devices = [network.start[one.index] if one.is_link else one.index for one in choices.devices]
        self._node = np.array([*network.start[choices.links[layout.first_pipe]], *at_devices], dtype=np.intp)
        tuning = replace(
            tuning,
            particles=ForSwarms.route_particles,
            slaves=len(routes) - 1,
            max_step=float(envelope.top.max()),
        )
        ladder = _Continuum(np.column_stack([np.zeros(len(envelope.top)), envelope.top]))
        self._swarms = Swarms(
            msc_pso,
            tuning,
            ladder,
            envelope.top,
            np.zeros((len(envelope.top), ForSwarms.route_particles * len(routes))),
            np.inf,
        )
        for swarm, route in enumerate(routes):
            self.restart(swarm, route)

    def restart(self, swarm: int, route: Relaxed) -> None:
        swarms, members = self._swarms, self._swarms.members(swarm)
        swarms.position[:, members] = swarms.own_best[:, members] = route.position[:, None]
        swarms.own_score[members], swarms.velocity[:, members] = route.value, 0

    def fly(
        self, iteration: int, leaders: Sequence[Relaxed], relax: Callable[[int, Floats], Relaxed | None]
    ) -> None:
        """One iteration. `relax` takes a swarm and a position, and keeps the leaders up to date."""
        swarms = self._swarms
        for swarm, route in enumerate(leaders):
            first = swarms.members(swarm).start
            swarms.leader[:, swarm] = swarms.own_best[:, first] = route.position
            swarms.leader_score[swarm] = swarms.own_score[first] = route.value
        # One r per district. With one per pipe, a move would shred both of the routes that it blends.
        district = self._random_districts()
        swarms.move(
            iteration,
            lambda shape: self._rng.random((ForSwarms.districts, shape[1]), dtype=np.float32)[district],
        )
        values = np.full(swarms.position.shape[1], np.inf)
        for particle, position in enumerate(swarms.position.T.astype(float)):
            if min(np.abs(position - route.position).max() for route in leaders) >= 1:
                found = relax(particle // ForSwarms.route_particles, position)
                if found:
                    values[particle], swarms.position[:, particle] = found.value, found.position
        swarms.remember(values)

    def _random_districts(self) -> Ints:
        centres = np.unique(self._rng.choice(self._node, ForSwarms.districts))
        nearest = dijkstra(self._graph, False, centres, True, unweighted=True, min_only=True)[2]
        return centres.searchsorted(nearest[self._node])


def fly_over_sizes(
    scorer: Scorer,
    incumbent: Incumbent,
    leaders: Sequence[Ints],
    tuning: Tuning,
    iterations: int,
    rng: np.random.Generator,
) -> Ints:
    """Each swarm starts around one of `leaders`, the master's first. Returns the master's last leader."""
    choices = scorer.problem.choices
    running = incumbent.best_cost - choices.price_of(incumbent.passed[0]) if incumbent.passed else 0
    count, penalty = choices.count, ForSwarms.penalty * max(choices.price_of(leaders[MASTER]) + running, 1e-9)
    ladder = Ladder(np.minimum(np.arange(choices.cost.shape[1]), count[:, None] - 1))

    def mutated(options: Ints, changes: float) -> Ints:
        cells = rng.integers(0, options.size, int(min(changes, len(count) / 4) * options.shape[1]))
        options = options.astype(np.int16, order="C")
        options.reshape(-1)[cells] += rng.choice(_SIZE_STEPS, len(cells))
        return np.clip(options, 0, count[:, None] - 1)

    start = mutated(np.repeat(np.column_stack(leaders), tuning.particles, axis=1), ForSwarms.first_mutations)
    swarms = Swarms(msc_pso, replace(tuning, max_step=2.0), ladder, count, start, np.inf)
    restarts, uniform = Restarts(start.shape[1]), uniform_from(rng)
    for iteration in range(1, iterations + 1):
        price = choices.price(swarms.options)
        solve = np.flatnonzero(price < swarms.own_score)
        designs = swarms.options.take(solve, axis=1)
        scores = scorer.score(designs, restarts, solve, price[solve])
        penalised = np.full(len(price), np.inf)
        penalised[solve] = scores.cost + penalty * scores.violation
        swarms.remember(penalised)
        incumbent.review(designs, scores)
        swarms.move(iteration, uniform)
        swarms.place(mutated(swarms.options, ForSwarms.mutations))
        scorer.work += 1500 + 0.05 * swarms.options.size
    return swarms.options_at(swarms.leader)[:, MASTER].astype(np.intp)
