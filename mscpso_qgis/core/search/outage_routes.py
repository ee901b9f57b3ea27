"""Routes for a network that must stand outages.

Drying one pipe of a loop, as the usual rerouting does, rarely helps there, and each trial costs a simulation
of every binding outage. So a few routes each move their mains where the prices point, and trade districts.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ..problem.network import Flags, Floats
from .discrete.rounding import Depth
from .incumbent import Incumbent
from .refiner import Refiner
from .relaxation.moving_mains import MainMover, Move
from .relaxation.successive_lp import Relaxed
from .sensitivity.margins import Sensitivity
from .tuning import ForOutages, ForRounding, ForRounds


class OutageRoutes:
    def __init__(
        self, sensitivity: Sensitivity, incumbent: Incumbent, refiner: Refiner, rng: np.random.Generator
    ) -> None:
        self._layout, self._scorer = sensitivity.layout, sensitivity.scorer
        self._incumbent, self._refiner, self._rng = incumbent, refiner, rng
        self._mover = MainMover(sensitivity, refiner.relaxation, rng)
        self._failed: set[Move] = set()
        self._probed: dict[Relaxed, list[Move]] = {}  # the moves that each has refused
        self._leapt: list[Move] = []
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
        self._round_districts(self._round())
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
        if route and (not self._routes or route.value < self._worth_rounding):
            self._near.append(route)
        return route

    def _descend(self, route: Relaxed, is_deep: bool = False, away_from: Relaxed | None = None) -> Relaxed:
        """A deep descent also tries the doubtful moves, and those that failed on other routes."""
        least_gain, most_tries, spread = ForOutages.probe if is_deep else ForOutages.descent
        refused = self._probed.pop(route, []) if is_deep else []
        failed = set() if is_deep else self._failed
        while self._may_go_on:
            moves = self._mover.moves(route, spread).items()
            hopeful: Iterator[Move] = (
                move
                for move, gain in moves
                if gain >= least_gain * route.value and (gain > 0 or move.is_long)
            )
            if away_from:
                least = ForOutages.staying * self._apart(route.position, away_from)
                hopeful = iter(
                    [one for one in hopeful if self._apart(one.made(route.position), away_from) > least]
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
        """Where trades stall: in turn, try a good route's doubtful moves, and leap from it."""
        routes = self._routes
        place = ForOutages.probed[turn // 2 % len(ForOutages.probed)] % len(routes)
        if turn % 2:
            self._leap(routes[place])
        else:
            routes[place] = self._descend(routes[place], is_deep=True)

    def _leap(self, route: Relaxed) -> None:
        """Move a whole main although it costs more, and settle there: an unlike route may be as good."""
        bar, moves = route.value * ForOutages.bar, self._mover.moves(route, ForOutages.probe[2])
        far = (one for one in moves if self._apart(one.made(route.position), route) > ForOutages.leap)
        for move in islice((one for one in far if not any(map(one.is_like, self._leapt))), ForOutages.leaps):
            self._leapt.append(move)
            child = self._relax(move.made(route.position), route, bar) if self._may_go_on else None
            if child and child.value < bar and self._apart(child.position, route) > ForOutages.leap:
                self._admit(self._descend(child, away_from=route))

    def _apart(self, position: Floats, route: Relaxed) -> float:
        """The prices of the sizes in which they differ, as a share of the cost."""
        envelope = self._refiner.envelope
        own, other = (
            envelope.cost[envelope.everyone, one.round().astype(np.intp)]
            for one in (position, route.position)
        )
        return float(np.abs(own - other).sum() / max(other.sum(), 1e-9))

    def _round(self) -> list[Relaxed]:
        """Rounding adds more than the good routes differ by, and about as much to routes that are alike.

        So the next to be rounded is one that is cheap, and like one that rounded well or like none.
        Returns them, the one with the best design first.
        """
        bar, ranks = self._worth_rounding, dict[Relaxed, tuple[float, float]]()
        waiting = dict.fromkeys(
            [*self._routes[:1], *(one for one in self._near if one.value < bar)], (np.inf, 0.0)
        )
        for _ in range(ForOutages.roundings):
            route = min(waiting, key=lambda one: one.value + waiting[one][1])
            design = self._refiner.round(route)
            ranks[route] = design.rank
            gap = bar * (ForOutages.bar - 1) if design.violation else max(design.cost - route.value, 0)
            for one, (nearest, _) in list(waiting.items()):
                if np.count_nonzero(np.abs(one.position - route.position) > 0.5) < ForOutages.unlike:
                    del waiting[one]
                elif (apart := self._apart(one.position, route)) < nearest:
                    waiting[one] = apart, gap / (1 + apart / ForOutages.halving)
            if not waiting or self._scorer.share_spent > ForOutages.late:
                break
        return sorted(ranks, key=ranks.__getitem__)

    def _round_districts(self, routes: Sequence[Relaxed]) -> None:
        """Round one district of the best design afresh, from a good route, and keep the luck of the rest."""
        refiner, rng = self._refiner, self._rng
        for turn in range(ForOutages.districts):
            best, route = refiner.best, routes[turn % min(len(routes), ForOutages.donors)]
            fresh = refiner.rounded_up(
                route.position - 1 + rng.uniform(*ForRounding.lift, len(route.position))
            )
            differing = np.flatnonzero(fresh != best.options)
            if len(differing) and self._scorer.share_spent < ForOutages.overdraft:
                start = np.where(self._district(rng.choice(differing)), fresh, best.options)
                refiner.refine(start, route.basis, Depth(*ForOutages.depth), best.cost * ForOutages.give_up)

    def _trade(self) -> None:
        """A good route takes one district from another."""
        routes, rng = self._routes, self._rng
        own = int(rng.integers(-(-len(routes) // 2)))
        route, other = routes[own], routes[(own + int(rng.integers(1, len(routes)))) % len(routes)]
        differing = np.flatnonzero(np.abs(route.position - other.position) > 0.5)
        if not len(differing):
            return
        taken = self._district(rng.choice(differing))
        bar = route.value * ForOutages.bar
        child = self._relax(np.where(taken, other.position, route.position), route, bar)
        if child and child.value < bar and self._is_new(child):
            self._admit(self._descend(child))

    def _admit(self, child: Relaxed) -> None:
        """In place of the most alike that it beats."""
        routes = self._routes
        beaten = [place for place, one in enumerate(routes) if one.value > child.value]
        if beaten and self._is_new(child):
            routes[min(beaten, key=lambda place: self._apart(child.position, routes[place]))] = child

    def _is_new(self, route: Relaxed) -> bool:
        return all(abs(route.value - one.value) > ForOutages.gain * one.value for one in self._routes)

    def _district(self, variable: int) -> Flags:
        """The variables that lie nearest to this one along the pipes."""
        network, choices = self._layout.problem.network, self._layout.problem.choices
        nodes, size = network.start[choices.links[self._layout.first_pipe]], len(network.node_ids)
        graph = sparse.csr_matrix(
            (network.length * network.is_pipe + 1, (network.start, network.end)), (size, size)
        )
        distance = np.minimum(dijkstra(graph, False, nodes[variable])[nodes], graph.sum())
        return np.asarray(distance <= np.quantile(distance, self._rng.uniform(*ForOutages.district)))
