"""Takes the hybrid search from a position to a route, and from a route to a certified design."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..problem.network import Floats, Ints
from .discrete.rounding import Depth, Design, Rounding
from .incumbent import Incumbent
from .relaxation.convex_envelope import Envelope
from .relaxation.lagrangian import Lagrangian
from .relaxation.linear_program import Basis
from .relaxation.successive_lp import Relaxation, Relaxed
from .sensitivity.margins import Sensitivity
from .tuning import ForRounding, ForStarts

_FAILED_REVIEW = 1e-6  # the violation of a design that only EPANET's own run refuses
_ROUNDING, _POLISH = Depth(*ForRounding.depth), Depth(*ForRounding.polish)


class Refiner:
    def __init__(self, sensitivity: Sensitivity, incumbent: Incumbent, rng: np.random.Generator) -> None:
        self._sensitivity, self._scorer = sensitivity, sensitivity.scorer
        self._incumbent, self._rng = incumbent, rng
        self.envelope = Envelope(sensitivity.layout)
        self.relaxation = Relaxation(sensitivity, self.envelope)
        self._rounding = Rounding(sensitivity, self.relaxation, rng)
        self._best: Design | None = None
        self.rounding_work = 0.0  # of the last rounding
        self._gaps: list[float] = []
        self._rounded: set[bytes] = set()

    @property
    def gap(self) -> float:
        """What a good rounding adds to a route's cost in this problem, as a share."""
        return max(0.0, float(np.quantile(self._gaps, ForRounding.gap_quantile))) if self._gaps else 0.0

    @property
    def best(self) -> Design:
        """The incumbent's best or, while nothing has passed, the closest."""
        incumbent, basis = self._incumbent, self._best.basis if self._best else Basis()
        if incumbent.passed:
            return Design(incumbent.passed[0], incumbent.best_cost, 0.0, basis)
        options = self._scorer.problem.choices.count - 1 if incumbent.closest is None else incumbent.closest
        return Design(
            options, self._scorer.problem.choices.price_of(options), incumbent.closest_violation, basis
        )

    def _priced_start(self) -> Floats:
        """From random sizes, so that each start finds its own route."""
        top = self.envelope.top
        lagrangian = Lagrangian(
            self._sensitivity, self.envelope, top * self._rng.uniform(*ForStarts.spread, len(top))
        )
        for _ in range(min(ForStarts.pricing_rounds[0] + len(top) // 100, ForStarts.pricing_rounds[1])):
            if not lagrangian.step():
                break
        return lagrangian.position

    def first_route(self) -> Relaxed | None:
        """Where controls fill the tanks, a random start may fall short with no slope to lead it back."""
        route = self.route_of(self.best) if self.relaxation.is_rough and self._incumbent.passed else None
        return self._in_binding_cases(route) if route else self.new_route()

    def new_route(self) -> Relaxed | None:
        start = self._priced_start()
        self._incumbent.offer(self.rounded_up(start + ForStarts.round_up))
        self._mend(start.round())
        return self._in_binding_cases(self.relaxation.solve(start) or self.route_of(self.best))

    def _in_binding_cases(self, route: Relaxed | None) -> Relaxed | None:
        # A route that ignores the load cases that bind it is no guide to a design.
        while (
            route
            and len(self._scorer.problem.cases) > len(self._scorer.active)
            and self._scorer.share_spent < ForStarts.case_share
        ):
            self._incumbent.bring_in_cases(self.rounded_up(route.position - 0.1))
            if route.revision == self._scorer.revision:
                break
            route = self.relaxation.solve(route.position, route.basis, iterations=5) or route
        if route:
            self._incumbent.offer(self.rounded_up(route.position))
        return route

    def _mend(self, position: Floats) -> None:
        """Cruder than a descent, but it copes with thousands of short junctions."""
        if self.envelope.price(position) > ForRounding.worth_mending * self._incumbent.best_cost:
            return
        lagrangian = Lagrangian(self._sensitivity, self.envelope, np.ceil(position))
        until = self._scorer.share_spent + ForRounding.mending_share
        for _ in range(ForRounding.mending_rounds):
            if not lagrangian.mend() or self._scorer.share_spent > until:
                break
        self._incumbent.offer(self.rounded_up(lagrangian.position))

    def rounded_up(self, position: Floats) -> Ints:
        position = self.envelope.with_whole_devices(position)
        return self.envelope.design_at(np.clip(np.ceil(position), 0, self.envelope.top).astype(np.intp))

    def route_of(self, design: Design) -> Relaxed | None:
        return self.relaxation.solve(self.envelope.position_of(design.options), design.basis, reach=0.5)

    def is_worth_rounding(self, route: Relaxed) -> bool:
        hopeful = route.value * (1 + ForRounding.optimism * self.gap) < self._incumbent.best_cost
        return hopeful and _signature(route.position) not in self._rounded

    def round(self, route: Relaxed) -> Design:
        before = self._scorer.work
        self._rounded.add(_signature(route.position))
        steps = np.minimum(
            route.position + self._rng.uniform(*ForRounding.lift, len(route.position)), self.envelope.top
        )
        start = self.envelope.design_at(steps.astype(np.intp))
        design = self.refine(
            start, route.basis, give_up_above=self._incumbent.best_cost * ForRounding.give_up
        )
        self.rounding_work = self._scorer.work - before
        if design.violation:
            self._mend(self.envelope.position_of(design.options))
        elif route.value > 0:
            self._gaps.append(design.cost / route.value - 1)
        return design

    def refine(
        self, options: Ints, basis: Basis, depth: Depth = _ROUNDING, give_up_above: float = np.inf
    ) -> Design:
        """Descend, and descend again whenever EPANET's verdict teaches the search something."""
        scorer, incumbent = self._scorer, self._incumbent
        for _ in range(ForRounding.attempts if incumbent.passed else 4 * ForRounding.attempts):
            revision = scorer.revision
            design = self._rounding.refine(options, basis, depth, give_up_above)
            options, basis = design.options, design.basis
            if design.violation:
                incumbent.note_closest(options, design.violation, design.cost)
            elif design.cost < incumbent.best_cost and not incumbent.judge(options):
                design = replace(design, violation=_FAILED_REVIEW)
            if revision == scorer.revision or scorer.share_spent > ForRounding.overdraft:
                break
        if design.rank <= self.best.rank:
            self._best = design
        return design

    def polish(self) -> None:
        self.refine(self.best.options, self.best.basis, _POLISH)

    def design_from(self, position: Floats | None) -> Design | None:
        """Relax and round with no word from the incumbent, from a position or from scratch."""
        route = self.relaxation.solve(self._priced_start() if position is None else position)
        if route is None:
            return None
        return self._rounding.refine(self.rounded_up(route.position), route.basis, _ROUNDING)


def _signature(position: Floats) -> bytes:
    return np.ceil(position - 0.3).astype(np.int16).tobytes()
