"""The default method: MSC-PSO over flow routes, seeded from a relaxation, with its leaders refined.

Each swarm's leader holds one route through the loops. A round reroutes the leaders, flies the swarms between
the routes, rounds the promising ones to catalogue sizes, and flies the swarms again over those sizes.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..hydraulics.epanet_engine import EpanetEngine
from ..parameters import Settings
from ..problem.existing import existing_design
from . import exact, paper
from .descent import Depth, Design
from .effort import EFFORTS, Stages
from .flights import Continuum, Districts, F, fly_over_sizes
from .referee import Referee
from .refiner import Refiner
from .relaxation import Relaxed
from .response import Responder
from .routes import Rerouter
from .scorer import Scorer
from .shave import shave
from .swarms import MASTER, Swarms, msc_pso

H = dict(
    its=12,
    gtol=0.01,
    cnt=3,
    reroute=10,
    budget=1.0,
    stall=3,
    parts=2,
    acc=0.001,
    gacc=0.3,
    sp=60,
    si=25,
    blend=1,
    log=0,
    patience=1,
    pen=0.01,
)
_GAIN = 1e-4  # a smaller share of the cost does not count as progress
_ROUNDING, _POLISH = Depth(steps=60, patience=2), Depth(steps=150, patience=1)


@dataclass(eq=False)
class Leader:
    route: Relaxed  # the best that its swarm has found
    current: Relaxed  # where rerouting stands, which may be a little dearer
    design: Design
    idle: int = 0  # rounds since the route last gained
    found: list[Relaxed] = field(default_factory=list)  # this round's routes, to be rounded


def search(
    scorer: Scorer, referee: Referee, epanet: EpanetEngine, settings: Settings, stages: Stages, hopeless: bool
) -> bool:
    """True if the best design is proven optimal. A `hopeless` problem only gets its closest design."""
    problem, effort = scorer.problem, EFFORTS[settings.effort]
    scorer.budget = effort.budget(problem) * H["budget"]
    responder = Responder(scorer, epanet)
    run = _Rounds(responder, referee, settings, stages)
    run.refiner.offer(existing_design(problem)[0])
    run.refiner.offer(problem.choices.count - 1)
    if exact.is_enumerable(scorer):
        exact.enumerate_designs(scorer, referee)
        proven = bool(referee.passed)
    else:
        run.seed(1)
        proven = not hopeless and exact.has_fixed_flows(problem) and exact.solve_branched(responder, referee)
        if not (proven or hopeless):
            run.until_stalled(effort.patience * H["patience"])
    if referee.passed:
        shave(responder, referee)
    else:
        run.refiner.trim_closest(_ROUNDING)
    run.record()
    return proven


class _Rounds:
    def __init__(self, responder: Responder, referee: Referee, settings: Settings, stages: Stages) -> None:
        self._scorer, self._referee, self._stages = responder.scorer, referee, stages
        self._rng = rng = np.random.default_rng(settings.seed)
        self.refiner = Refiner(responder, referee, rng)
        self._rerouter = Rerouter(responder.layout, self.refiner.hull, rng)
        self._districts = Districts(responder.layout, rng)
        self._tuning = replace(
            paper.plan(self._scorer.problem, settings).tuning, particles=settings.particles or H["sp"]
        )
        self._iterations = settings.iterations or H["si"]
        self._leaders: list[Leader] = []
        self.credit = {}

    @property
    def _is_spent(self) -> bool:
        # Without a feasible design there is nothing to return, so the search may overdraw.
        return self._scorer.share_spent >= (1 if self._referee.passed else 1.5)

    @property
    def _routing_is_spent(self) -> bool:
        """Routes stop early enough for the last of them to be rounded."""
        return self._scorer.share_spent + min(0.4, 2 * self.refiner.rounding_work / self._scorer.budget) >= 1

    def _new_leader(self) -> Leader | None:
        route = self.refiner.new_route()
        if route is None:
            return None
        is_needed = not self._leaders or self.refiner.is_worth_rounding(route)
        return Leader(
            route, route, self.refiner.round(route, _ROUNDING) if is_needed else self._unrefined(route)
        )

    def _unrefined(self, route: Relaxed) -> Design:
        options = self.refiner.hull.design_at(np.ceil(route.position).astype(np.intp))
        return Design(options, route.value, np.inf, route.basis)

    def seed(self, count: int) -> None:
        """Start swarms, unless one has already used much of the budget."""
        for _ in range(count):
            if not self._leaders or self._scorer.share_spent < 0.15:
                self._leaders += filter(None, [self._new_leader()])
                self.record()

    def record(self) -> None:
        """A slave swarm shows what its route should cost once rounded, and the master the best design."""
        best = self.refiner.best.cost
        slaves = [max(leader.route.value * (1 + self.refiner.gap), best) for leader in self._leaders[1:]]
        slaves += [slaves[-1] if slaves else best] * (self._tuning.slaves - len(slaves))
        self._scorer.control.record(
            [best, *(min(cost, 3 * best) for cost in slaves)], self._referee.best_feasible
        )

    def until_stalled(self, patience: int) -> None:
        self.seed(self._tuning.slaves)
        swarms, idle, round_ = self._route_swarms(), 0, 0
        while idle < patience and not self._is_spent:
            round_ += 1
            before = self.refiner.best
            for name, stage in (
                ("reroute", self._reroute),
                ("route_swarms", lambda: self._fly_over_routes(swarms, round_)),
                ("round", self._round_routes),
                ("size_swarms", self._fly_over_sizes),
                ("polish", self._polish),
                ("restarts", lambda: self._restart(swarms)),
            ):
                if getattr(self._stages, name, True) and (name == "round" or not self._is_spent):
                    c0, w0, r0 = (
                        self._referee.best_cost,
                        self._scorer.work,
                        min([l.route.value for l in self._leaders] or [1]),
                    )
                    import time

                    t0 = time.process_time()
                    stage()
                    k = self.credit.setdefault(name, np.zeros(4))
                    k += [
                        100 * (1 - self._referee.best_cost / c0) if 0 < c0 < np.inf else 0,
                        100 * (1 - min([l.route.value for l in self._leaders] or [1]) / (r0 or 1)),
                        (self._scorer.work - w0) / 1e6,
                        time.process_time() - t0,
                    ]
            after = self.refiner.best
            gained = after.violation < 0.98 * before.violation or (
                not after.violation and after.cost < before.cost * (1 - _GAIN)
            )
            idle = 0 if gained else idle + (1 if self._referee.passed else 3)
            self.record()

    @property
    def _leeway(self) -> float:
        """How much dearer a route may be and still be walked through, or turn out better once rounded."""
        return 1 + H["acc"] + H["gacc"] * self.refiner.gap

    def _consider(self, leader: Leader, route: Relaxed) -> None:
        if route.revision != leader.route.revision:
            leader.route = self.refiner.relaxation.solve(leader.route.position, leader.route.basis) or route
        if route.value < leader.route.value * (1 - _GAIN):
            leader.idle = 0
        if route.value < leader.route.value:
            leader.route = route
        if route.value < leader.route.value * self._leeway:
            leader.current = route
            leader.found.append(route)
        master = self._leaders[MASTER]
        if leader is not master and route.value < master.route.value * (1 - _GAIN):
            master.route = master.current = route  # step 3.3: a slave's particle may lead the master

    def _relax(self, leader: Leader, position: np.ndarray, held: np.ndarray | None = None) -> Relaxed | None:
        tolerance = _GAIN + H["gtol"] * self.refiner.gap
        bar = leader.route.value * self._leeway if leader.route.revision == self._scorer.revision else np.inf
        route = self.refiner.relaxation.solve(position, leader.current.basis, held, H["its"], tolerance, bar)
        if route:
            self._consider(leader, route)
        self._scorer.control.progress(self._scorer.share_spent)
        return route

    def _reroute(self) -> None:
        for _ in range(H["reroute"]):
            for leader in self._leaders:
                move = (
                    None
                    if self._routing_is_spent
                    else self._rerouter.exchange(leader.current, int(self._rng.integers(1, H["cnt"])))
                )
                if move:
                    self._relax(leader, *move)

    def _route_swarms(self) -> Swarms | None:
        if not self._leaders:
            return None
        top = self.refiner.hull.top
        tuning = replace(
            self._tuning, particles=H["parts"], slaves=len(self._leaders) - 1, max_step=float(top.max())
        )
        start = np.repeat(
            np.column_stack([leader.route.position for leader in self._leaders]), tuning.particles, axis=1
        )
        swarms = Swarms(msc_pso, tuning, Continuum(top), top, start, np.inf)
        swarms.own_best[:] = start
        return swarms

    def _fly_over_routes(self, swarms: Swarms | None, iteration: int) -> None:
        """One iteration of Eqs. 11-14, in which a particle's score is that of its relaxed position."""
        if swarms is None:
            return
        for swarm, leader in enumerate(self._leaders):
            first = swarms.members(swarm).start
            swarms.leader[:, swarm] = swarms.own_best[:, first] = leader.route.position
            swarms.leader_score[swarm] = swarms.own_score[first] = leader.route.value
        swarms.move(iteration, self._districts.uniform(F["reg"]))
        values = np.full(swarms.position.shape[1], np.inf)
        for particle, position in enumerate(swarms.position.T.astype(float)):
            is_new = min(np.abs(position - leader.route.position).max() for leader in self._leaders) >= 1
            route = (
                is_new
                and not self._routing_is_spent
                and self._relax(self._leaders[particle // swarms.tuning.particles * H["blend"]], position)
            )
            if route:
                values[particle], swarms.position[:, particle] = route.value, route.position
        swarms.remember(values)

    def _round_routes(self) -> None:
        """Where rounding costs much, routes tell less about designs, so more of them are tried."""
        found = sorted(
            ((route, leader) for leader in self._leaders for route in leader.found),
            key=lambda one: one[0].value,
        )
        left = 2 if self.refiner.gap < 0.01 else 6
        for route, leader in found:
            if left and self.refiner.is_worth_rounding(route):
                left = 0 if self._is_spent else left - 1
                leader.design = min(
                    leader.design, self.refiner.round(route, _ROUNDING), key=lambda one: one.rank
                )
        for leader in self._leaders:
            leader.found.clear()
            leader.idle += 1

    def _fly_over_sizes(self) -> None:
        scorer, best = self._scorer, self.refiner.best
        starts = [best.options, *(leader.design.options for leader in self._leaders[1:])]
        tuning = replace(self._tuning, slaves=len(starts) - 1)
        # On EPANET a flight would use up the budget, so it shrinks to fit.
        affordable = (
            0.03
            * scorer.budget
            / (scorer.work_of(tuning.particles * len(starts) * self._iterations) * len(scorer.active))
        )
        tuning = replace(tuning, particles=min(tuning.particles, int(affordable * tuning.particles)))
        if tuning.particles >= 2:
            leader = fly_over_sizes(
                scorer, self._referee, starts, tuning, self._iterations, H["pen"] * best.cost, self._rng
            )[MASTER]
            if (leader != best.options).any():
                self.refiner.refine(leader, best.basis, _ROUNDING)

    def _polish(self) -> None:
        best = self.refiner.best
        self.refiner.refine(best.options, best.basis, _POLISH)

    def _restart(self, swarms: Swarms | None) -> None:
        for swarm, leader in enumerate(self._leaders):
            if swarm != MASTER and swarms and leader.idle >= H["stall"] and self._scorer.share_spent < 0.9:
                self._leaders[swarm] = leader = self._new_leader() or leader
                members = swarms.members(swarm)
                swarms.position[:, members] = swarms.own_best[:, members] = leader.route.position[:, None]
                swarms.own_score[members], swarms.velocity[:, members] = leader.route.value, 0
