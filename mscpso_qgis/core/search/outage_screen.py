"""Spares the search most runs of the outages that are far from binding. The certificate runs them all."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..problem.problem import Problem

_SUSPECTS, _FEWEST_SUSPECTS = 0.15, 20  # the share of the outages that came closest, and their least number
_CLEAR = 2.0  # of margin, which is far more than EPANET's accuracy can move


class OutageScreen:
    def __init__(self, problem: Problem) -> None:
        self._is_outage = np.array([case.outage is not None for case in problem.cases])
        self._margin = np.full(len(problem.cases), -np.inf)  # each outage's lowest, when it was last run
        self._may_flip = problem.extended or problem.network.has_controls

    def note(self, case: int, margin: float) -> None:
        if self._is_outage[case]:
            self._margin[case] = margin

    def batches(self, cases: Iterable[int], tight: bool) -> list[list[int]]:
        """A design that breaks a case of one batch need not run the next.

        The `tight` runs of a design must follow its others.
        """
        if tight:
            return [[case for case in cases if self._may_flip or not self._margin[case] > _CLEAR]]
        margins = np.sort(self._margin[self._is_outage])
        count = max(int(_SUSPECTS * len(margins)), _FEWEST_SUSPECTS)
        is_far = self._margin > (margins[count] if count < len(margins) else np.inf)
        cases = list(cases)
        return [[case for case in cases if is_far[case] == far] for far in (False, True)]
