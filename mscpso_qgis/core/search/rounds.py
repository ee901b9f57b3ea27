"""MSC-PSO over flow routes, seeded from a relaxation, with its leaders refined and fed back.

Each swarm's leader holds one route through the loops. A round reroutes the leaders, flies the swarms between
the routes, rounds the promising ones to catalogue sizes, and flies the swarms again over those sizes.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from ..parameters import Settings
from ..problem.network import Flags, Floats
from .discrete.annealing import anneal
from .discrete.rounding import Design
from .effort import Stages
from .incumbent import Incumbent
from .outage_routes import OutageRoutes
from .refiner import Refiner
from .relaxation.rerouting import Rerouter
from .relaxation.successive_lp import Relaxed
from .sensitivity.margins import Sensitivity
from .swarm import paper
from .swarm.equations import MASTER
from .swarm.routes_and_sizes import RouteSwarms, fly_over_sizes
from .tuning import ForRounds, ForSwarms


@dataclass(eq=False)
class Leader:
    route: Relaxed  # the best that its swarm has found
    current: Relaxed  # where rerouting stands, which may be a little dearer
    design: Design | None = None  # the best rounding of its routes
    idle: int = 0  # rounds since the route last gained
    found: list[Relaxed] = field(default_factory=list)  # this round's routes, to be rounded


@dataclass(eq=False)
class _Occasional:
    """A stage that sits out one more round each time that it gains nothing."""

    run: Callable[[], None]
    failures: int = 0
    due: int = 0


class Rounds:
    def __init__(
        self, sensitivity: Sensitivity, incumbent: Incumbent, settings: Settings, stages: Stages
    ) -> None:
        self._layout, self._scorer = sensitivity.layout, sensitivity.scorer
        self._sensitivity, self._incumbent, self._stages = sensitivity, incumbent, stages
        self._rng = np.random.default_rng(settings.seed)
        self.refiner = Refiner(sensitivity, incumbent, self._rng)
        self._rerouter = Rerouter(sensitivity.layout, self.refiner.envelope, self._rng)
        self._tuning = replace(
            paper.plan(self._scorer.problem, settings).tuning,
            particles=settings.particles or ForSwarms.size_particles,
        )
        self._iterations = settings.iterations or ForSwarms.size_iterations
        self._leaders: list[Leader] = []

    @property
    def _left(self) -> float:
        """The share of the budget. It may be overdrawn while no design is feasible."""
        return (1 if self._incumbent.passed else ForRounds.overdraft) - self._scorer.share_spent

    @property
    def _may_route(self) -> bool:
        """Routes stop early enough for the last of them to be rounded."""
        return self._left > min(
            ForRounds.most_reserve, ForRounds.reserve * self.refiner.rounding_work / self._scorer.budget
        )

    def add_swarm(self) -> None:
        route = self.refiner.new_route() if self._leaders else self.refiner.first_route()
        if route:
            if not self._leaders and self._incumbent.passed:
                self.record()
            design = None if self._leaders else self.refiner.round(route)
            self._leaders.append(Leader(route, route, design, found=[route]))
        self.record()

    def record(self) -> None:
        """The master shows the best design, and a slave swarm what its route should cost once rounded."""
        best = self.refiner.best.cost
        slaves = [
            min(max(one.route.value * (1 + self.refiner.gap), best), 3 * best) for one in self._leaders[1:]
        ]
        slaves += [best] * (self._tuning.slaves - len(slaves))
        self._scorer.control.record([best, *slaves], self._incumbent.best_feasible)

    def until_stalled(self, patience: int) -> None:
        for _ in range(self._tuning.slaves):
            if self._scorer.share_spent < ForRounds.slave_share:
                self.add_swarm()
        stages, incumbent = self._stages, self._incumbent
        if stages.anneal:
            anneal(self._scorer, incumbent, self._rng)
        routes = [leader.route for leader in self._leaders]
        if routes and stages.move_mains and OutageRoutes.apply_to(self._sensitivity, self.refiner):
            found = OutageRoutes(self._sensitivity, incumbent, self.refiner, self._rng).improve(
                routes, patience
            )
            routes = found[: len(routes)]
            self._leaders = [Leader(route, route) for route in routes]
            self.record()
        swarms = (
            RouteSwarms(self._layout, self.refiner.envelope, self._tuning, routes, self._rng)
            if routes
            else None
        )
        finishers = ((stages.size_swarms, self._fly_over_sizes), (stages.polish, self.refiner.polish))
        occasional = [_Occasional(run) for is_on, run in finishers if is_on]
        idle = number = 0
        while idle < patience and self._left > 0:
            number, before = number + 1, self.refiner.best
            if stages.reroute:
                self._reroute()
            if stages.route_swarms and swarms:
                swarms.fly(number, [leader.route for leader in self._leaders], self._relax)
            self._round_routes()
            for stage in occasional:
                if number >= stage.due and self._left > 0:
                    cost = incumbent.best_cost
                    stage.run()
                    stage.failures = 0 if incumbent.best_cost < cost else stage.failures + 1
                    stage.due = number + 1 + stage.failures
            if stages.restarts and swarms:
                self._restart_idle(swarms)
            after = self.refiner.best
            if after.violation < ForRounds.closer * before.violation or (
                not after.violation and after.cost < before.cost * (1 - ForRounds.gain)
            ):
                idle = 0
                self._feed_back(after)
            else:
                idle += 1 if incumbent.passed else 2
            self.record()

    def _bar(self, leader: Leader) -> float:
        """A route up to this value may be walked through, or turn out better once rounded."""
        is_current = leader.route.revision == self._scorer.revision
        return (
            leader.route.value * (ForRounds.bar + ForRounds.bar_per_gap * self.refiner.gap)
            if is_current
            else np.inf
        )

    def _relax(self, swarm: int, position: Floats, held: Flags | None = None) -> Relaxed | None:
        if not self._may_route:
            return None
        leader, tolerance = (
            self._leaders[swarm],
            ForRounds.gain + ForRounds.tolerance_per_gap * self.refiner.gap,
        )
        relaxation = self.refiner.relaxation
        route = relaxation.solve(
            position, leader.current.basis, held, ForRounds.relaxation_steps, tolerance, self._bar(leader)
        )
        if route:
            self._consider(leader, route)
        return route

    def _consider(self, leader: Leader, route: Relaxed) -> None:
        if route.revision != leader.route.revision:
            leader.route = self.refiner.relaxation.solve(leader.route.position, leader.route.basis) or route
        if route.value < leader.route.value * (1 - ForRounds.gain):
            leader.idle = 0
        if route.value < leader.route.value:
            leader.route = route
        if route.value < self._bar(leader):
            leader.current = route
            leader.found.append(route)
        master = self._leaders[MASTER]
        if route.value < master.route.value * (1 - ForRounds.gain):
            master.route = master.current = route  # step 3.3: a slave's particle may lead the master

    def _reroute(self) -> None:
        for _ in range(ForRounds.reroutes):
            for swarm, leader in enumerate(self._leaders):
                move = self._rerouter.exchange(leader.current, int(self._rng.integers(1, 3)))
                if move:
                    self._relax(swarm, *move)
        for _ in range(ForRounds.switches * bool(self._scorer.problem.choices.devices)):
            for swarm, leader in enumerate(self._leaders):
                position = self._rerouter.switch(leader.current)
                if position is not None:
                    self._relax(swarm, position)

    def _round_routes(self) -> None:
        """Where rounding costs much, routes tell less about designs, so more of them are tried."""
        found = [(route, leader) for leader in self._leaders for route in leader.found]
        left = ForRounds.roundings[self.refiner.gap >= ForRounds.small_gap]
        for route, leader in sorted(found, key=lambda one: one[0].value):
            if left and self.refiner.is_worth_rounding(route):
                design = self.refiner.round(route)
                left = left - 1 if self._left > 0 else 0
                if leader.design is None or design.rank < leader.design.rank:
                    leader.design = design
        for leader in self._leaders:
            leader.found.clear()
            leader.idle += 1

    def _fly_over_sizes(self) -> None:
        scorer, best = self._scorer, self.refiner.best
        slaves = (
            one.design.options if one.design else self.refiner.rounded_up(one.route.position)
            for one in self._leaders[1:]
        )
        starts, particles = [best.options, *slaves], self._tuning.particles
        # On EPANET, or with many load cases, a full flight would use up the budget.
        work = self._iterations * scorer.engine.work_of(particles * len(starts)) * len(scorer.active)
        particles = min(particles, int(particles * ForSwarms.flight_share * scorer.budget / work))
        if particles >= 4:
            tuning = replace(self._tuning, slaves=len(starts) - 1, particles=particles)
            leader = fly_over_sizes(scorer, self._incumbent, starts, tuning, self._iterations, self._rng)
            if (leader != best.options).any():
                self.refiner.refine(leader, best.basis)

    def _restart_idle(self, swarms: RouteSwarms) -> None:
        for swarm, leader in enumerate(self._leaders):
            if (
                swarm != MASTER
                and leader.idle >= ForRounds.idle_before_restart
                and self._left > ForRounds.restart_share
            ):
                route = self.refiner.new_route()
                if route:
                    self._leaders[swarm] = Leader(route, route, found=[route])
                    swarms.restart(swarm, route)

    def _feed_back(self, design: Design) -> None:
        """Whole sizes can jump to a route that the relaxation's small steps never reach."""
        route = self.refiner.route_of(design) if self._leaders and self._may_route else None
        if route:
            self._consider(self._leaders[MASTER], route)
