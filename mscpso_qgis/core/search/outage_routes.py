"""Routes for a network that must stand outages.

Drying one pipe of a loop, as the usual rerouting does, rarely helps there, and each trial costs a simulation
of every binding outage. So a few routes each move their mains where the prices point, and trade districts.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ..problem.network import Floats
from .incumbent import Incumbent
from .refiner import Refiner
from .relaxation.moving_mains import MainMover, Move
from .relaxation.successive_lp import Relaxed
from .sensitivity.margins import Sensitivity
from .tuning import ForOutages, ForRounds


class OutageRoutes:
    def __init__(
        self, sensitivity: Sensitivity, incumbent: Incumbent, refiner: Refiner, rng: np.random.Generator
    ) -> None:
        self._layout, self._scorer = sensitivity.layout, sensitivity.scorer
        self._incumbent, self._refiner, self._rng = incumbent, refiner, rng
        self._mover = MainMover(sensitivity, refiner.relaxation, rng)
        self._failed: set[Move] = set()
        self._probed: dict[Relaxed, list[Move]] = {}  # the moves that each has refused
        self._routes: list[Relaxed] = []
        self._near: list[Relaxed] = []  # all that came close to the best of their time

    @staticmethod
    def apply_to(sensitivity: Sensitivity, refiner: Refiner) -> bool:
        """Once an outage binds, unless the relaxation is too poor a guide."""
        scorer = sensitivity.scorer
        binds = any(limits.case.outage is not None for limits in scorer.active.values())
        choices = scorer.problem.choices
        return binds and not (refiner.relaxation.is_rough or choices.is_reinforcement or choices.devices)

    def improve(self, starts: Sequence[Relaxed], patience: int) -> list[Relaxed]:
        """At least as many routes as `starts`, the best first."""
        for route in starts:
            self._routes.append(self._descend(self._current(route)))
        while len(self._routes) < ForOutages.routes and self._scorer.share_spent < ForOutages.start_share:
            if not (start := self._refiner.new_route()):
                break
            self._routes.append(self._descend(start))
        idle, best = 0, self._settle()
        while idle < ForOutages.trades * patience and len(self._routes) > 1 and self._may_go_on:
            idle += 1
            self._routes.sort(key=lambda route: route.value)
            if idle % ForOutages.idle_before_probe:
                self._trade()
            else:
                self._probe(idle // ForOutages.idle_before_probe - 1)
            if min(route.value for route in self._routes) < best * (1 - ForOutages.gain):
                idle, best = 0, self._settle()
        self._routes.sort(key=lambda route: route.value)
        self._round()
        return self._routes

    @property
    def _may_go_on(self) -> bool:
        return self._scorer.share_spent < ForOutages.share

    @property
    def _worth_rounding(self) -> float:
        return min(route.value for route in self._routes) * ForOutages.worth_rounding

    def _current(self, route: Relaxed) -> Relaxed:
        is_current = route.revision == self._scorer.revision
        return route if is_current else self._relax(route.position, route, np.inf) or route

    def _settle(self) -> float:
        """Try the best route in every outage, and return its value in those that bind."""
        best = min(self._routes, key=lambda route: route.value)
        self._incumbent.bring_in_cases(self._refiner.rounded_up(best.position - 0.1))
        self._routes = [self._current(route) for route in self._routes]
        return min(route.value for route in self._routes)

    def _relax(self, position: Floats, near: Relaxed, give_up_above: float) -> Relaxed | None:
        route = self._refiner.relaxation.solve(
            position, near.basis, None, ForRounds.relaxation_steps, ForOutages.tolerance, give_up_above
        )
        if route and self._routes and route.value < self._worth_rounding:
            self._near.append(route)
        return route

    def _descend(self, route: Relaxed, is_deep: bool = False) -> Relaxed:
        """A deep descent also tries the doubtful moves, and those that failed on other routes."""
        least_gain, most_tries, spread = ForOutages.probe if is_deep else ForOutages.descent
        refused = self._probed.pop(route, []) if is_deep else []
        failed = set() if is_deep else self._failed
        while self._may_go_on:
            moves = self._mover.moves(route, spread).items()
            hopeful = (
                move
                for move, gain in moves
                if gain >= least_gain * route.value and (gain > 0 or move.is_long)
            )
            fresh = (one for one in hopeful if one not in failed and not any(map(one.is_like, refused)))
            for move in islice(fresh, most_tries):
                moved = self._relax(move.made(route.position), route, route.value)
                if moved and moved.value < route.value * (1 - ForOutages.gain):
                    route = moved
                    break
                self._failed.add(move)
                refused.append(move)
            else:
                break
        if is_deep:
            self._probed[route] = refused
        return route

    def _probe(self, turn: int) -> None:
        """Where trades stall: try a good route's doubtful moves too, and then bring in a new route."""
        routes = self._routes
        if (place := ForOutages.probed[turn % len(ForOutages.probed)]) is not None:
            place %= len(routes)
            routes[place] = self._descend(routes[place], is_deep=True)
        elif start := self._refiner.new_route():
            routes[:] = [*map(self._current, routes[:-1]), self._descend(start)]

    def _round(self) -> None:
        """Rounding adds more than the good routes differ by, so many unlike ones are rounded."""
        near = [one for one in self._near if one.revision == self._scorer.revision]
        bar, ranks = self._worth_rounding, dict[Relaxed, tuple[float, float]]()
        for route in sorted([*self._routes, *near], key=lambda route: route.value):
            is_late = len(ranks) >= ForOutages.roundings[0] or self._scorer.share_spent > ForOutages.late
            if ranks and (is_late or route.value > bar):
                break
            unlike = (np.count_nonzero(np.abs(route.position - one.position) > 0.5) for one in ranks)
            if all(count >= ForOutages.unlike for count in unlike):
                ranks[route] = self._refiner.round(route).rank
        for route in sorted(ranks, key=ranks.__getitem__)[: ForOutages.roundings[1]]:
            if self._scorer.share_spent < 1:
                self._refiner.round(route)

    def _trade(self) -> None:
        """A good route takes one district from another. The child replaces the most alike that it beats."""
        routes, rng = self._routes, self._rng
        own = int(rng.integers(-(-len(routes) // 2)))
        route, other = routes[own], routes[(own + int(rng.integers(1, len(routes)))) % len(routes)]
        differing = np.flatnonzero(np.abs(route.position - other.position) > 0.5)
        if not len(differing):
            return
        distance = self._distances(rng.choice(differing))
        taken = distance <= np.quantile(distance, rng.uniform(*ForOutages.district))
        bar = route.value * ForOutages.bar
        child = self._relax(np.where(taken, other.position, route.position), route, bar)
        if not (child and child.value < bar and self._is_new(child)):
            return
        child = self._descend(child)
        beaten = [place for place, one in enumerate(routes) if one.value > child.value]
        if beaten and self._is_new(child):
            routes[min(beaten, key=lambda place: np.abs(routes[place].position - child.position).sum())] = (
                child
            )

    def _is_new(self, route: Relaxed) -> bool:
        return all(abs(route.value - one.value) > ForOutages.gain * one.value for one in self._routes)

    def _distances(self, variable: int) -> Floats:
        """Of each variable from this one, along the pipes."""
        network, choices = self._layout.problem.network, self._layout.problem.choices
        nodes, size = network.start[choices.links[self._layout.first_pipe]], len(network.node_ids)
        graph = sparse.csr_matrix(
            (network.length * network.is_pipe + 1, (network.start, network.end)), (size, size)
        )
        return np.minimum(dijkstra(graph, False, nodes[variable])[nodes], graph.sum())
