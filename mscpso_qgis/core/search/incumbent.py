"""Keeps the best designs, admitting only those that EPANET passes in every load case.

When EPANET disagrees with the search, the search is told: the broken case joins it, or the bound moves.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..hydraulics.epanet.variants import Variants
from ..problem.bounds import Bounds
from ..problem.network import Floats, Ints
from .blocks import running_cost
from .outage_screen import OutageScreen
from .scorer import UNSOLVED, Scorer, Scores

NEAR_MISS = 0.02  # a violation this small may be the search's own error, so EPANET should decide
_CASES_PER_REVIEW = 10
_KEPT = 5  # fallbacks, should the written file fail where the open project passed
_CLEARANCE = 1e-4  # of margin, beyond a disagreement
_DRIFT = 0.02  # of margin; engines that differ by more do so for that design alone

_Broken = dict[int, tuple[float, dict[str, Floats]]]  # by load case: the lowest margin, and all of them


class Incumbent:
    def __init__(self, scorer: Scorer, variants: Variants) -> None:
        self._scorer, self._variants = scorer, variants
        self._running = 0.0  # the running costs of the design that was judged last
        self.passed: list[Ints] = []  # the cheapest first
        self.best_cost = np.inf
        self.closest: Ints | None = None  # the least violation, while nothing has passed
        self._closest_key = (np.inf, np.inf)
        self._closest_revision = scorer.revision
        self._screen = OutageScreen(scorer.problem)
        self._verdicts: dict[bytes, bool] = {}

    @property
    def best_feasible(self) -> float | None:
        return float(self.best_cost) if self.passed else None

    def offer(self, design: Ints) -> None:
        self.review(design[:, None], self._scorer.score(design[:, None]))

    def review(self, designs: Ints, scores: Scores, attempts: int = 3) -> None:
        """Judge the cheapest of a scored batch that would be a new best."""
        hopeful = np.flatnonzero((scores.violation == 0) & (scores.cost < self.best_cost))
        revision = self._scorer.revision
        for column in hopeful[np.argsort(scores.cost[hopeful], kind="stable")][:attempts]:
            if self.judge(designs[:, column]):
                return
            if self._scorer.revision != revision:
                design = designs[:, column]
                self.note_closest(
                    design, self._scorer.score(design[:, None]).violation[0], scores.cost[column]
                )
                return
        if not self.passed and len(scores.cost):
            column = np.lexsort((scores.cost, scores.violation))[0]
            self.note_closest(designs[:, column], scores.violation[column], scores.cost[column])

    @property
    def closest_violation(self) -> float:
        if self.closest is not None and self._closest_revision != self._scorer.revision:
            scores = self._scorer.score(self.closest[:, None])
            self._closest_key = (max(scores.violation[0], _CLEARANCE), scores.cost[0])
        self._closest_revision = self._scorer.revision
        return self._closest_key[0]

    def note_closest(self, design: Ints, violation: float, cost: float) -> None:
        violation = max(violation, _CLEARANCE)
        if not self.passed and (violation, cost) < (self.closest_violation, self._closest_key[1]):
            self.closest, self._closest_key = design.astype(np.intp), (violation, cost)

    def judge(self, design: Ints, move_bounds: bool = True) -> bool:
        design = design.astype(np.intp)
        key = design.astype(np.int16).tobytes()
        if key not in self._verdicts:
            self._verdicts[key] = self._passes(design, move_bounds)
            if self._verdicts[key]:
                self.adopt(design, self._running)
        return self._verdicts[key]

    def adopt(self, design: Ints, running_cost: float = 0.0) -> None:
        """One that EPANET has passed, here or on a worker."""
        cost = self._scorer.problem.choices.price_of(design) + running_cost
        if cost < self.best_cost:
            self.best_cost, self.passed = cost, [design, *self.passed[: _KEPT - 1]]

    def afresh(self, scorer: Scorer) -> Incumbent:
        """One that knows no design yet, on the same EPANET projects."""
        return Incumbent(scorer, self._variants)

    def lowest_margin(self, design: Ints, case: int, tight: bool) -> float | None:
        """In EPANET, which teaches the search nothing. None if it finds no solution."""
        self._variants.of(design).simulator.set_tight(tight)
        margins = self._margins(design, self._scorer.limits_of(case, tight), tight)
        return _lowest(margins) if margins else None

    def _passes(self, design: Ints, move_bounds: bool) -> bool:
        for tight in (False, True):
            broken = self._broken(design, range(len(self._scorer.problem.cases)), tight)
            if broken:
                if move_bounds:
                    self._tighten(design, broken)
                self._admit(broken)
                return False
        return True

    def bring_in_cases(self, design: Ints) -> None:
        """Add load cases that a design breaks, whether or not it meets those that the search already has."""
        others = [case for case in range(len(self._scorer.problem.cases)) if case not in self._scorer.active]
        self._admit(self._broken(design, others, tight=False))

    def _broken(self, design: Ints, cases: Iterable[int], tight: bool) -> _Broken:
        self._variants.of(design).simulator.set_tight(tight)
        broken: _Broken = {}
        for batch in self._screen.batches(cases, tight):
            for case in batch:
                margins = self._margins(design, self._scorer.limits_of(case, tight), tight)
                if margins is None and tight:  # some real models never reach the tight accuracy
                    continue
                lowest = _lowest(margins) if margins else -UNSOLVED
                self._screen.note(case, lowest)
                if not lowest >= 0:
                    broken[case] = (lowest, margins or {})
            if broken:
                break
        return broken

    def _margins(self, design: Ints, limits: Bounds, tight: bool) -> dict[str, Floats] | None:
        scorer, problem = self._scorer, self._scorer.problem
        scorer.control.poll()
        solutions = self._variants.of(design).solve(design[:, None], limits.case, scorer.control.poll)
        scorer.work += 200 + solutions.steps * (10 + 2 * len(problem.network.link_ids))
        if limits.case.is_base and not tight:
            self._running = float(np.sum(running_cost(problem, solutions)))
        return limits.margins(solutions.values) if solutions.solved[0] else None

    def _admit(self, broken: _Broken) -> None:
        scorer = self._scorer
        joining = sorted(set(broken) - set(scorer.active), key=lambda case: (broken[case][0], case))
        for case in _distinct(joining, broken)[:_CASES_PER_REVIEW]:
            scorer.active[case] = scorer.limits_of(case)
            scorer.revision += 1

    def _tighten(self, design: Ints, broken: _Broken) -> None:
        scorer = self._scorer
        for case in sorted(set(broken) & set(scorer.active)):
            limits = scorer.active[case]
            solutions = scorer.engine.solve(design[:, None], limits.case, None, scorer.control.poll)
            for kind, believed in limits.margins(solutions.values).items():
                true = broken[case][1].get(kind, believed)
                fooled = ((true < 0) & (believed >= 0) & (believed < _DRIFT))[:, 0]
                if fooled.any():
                    limits.bounds[kind][fooled] += (believed[fooled, 0] + _CLEARANCE) / limits.weights[kind]
                    scorer.revision += 1


def _lowest(margins: dict[str, Floats]) -> float:
    return float(min(one.min(initial=np.inf) for one in margins.values()))


def _distinct(cases: list[int], broken: _Broken) -> list[int]:
    """Leave out a case whose worst place an earlier one breaks nearly as badly: one fix may do."""
    kept: list[int] = []
    worst: Floats | None = None
    for case in cases:
        lowest, margins = broken[case]
        flat = np.concatenate(list(margins.values()))[:, 0] if margins else None
        if not kept or (flat is not None and (worst is None or worst[flat.argmin()] > 0.9 * lowest)):
            kept.append(case)
            if flat is not None:
                worst = flat if worst is None else np.minimum(worst, flat)
    return kept
