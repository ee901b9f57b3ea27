"""The limits of one load case as arrays of bounds, and how far solved values lie inside them."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from .limits.limit import FAR
from .load_cases import LoadCase
from .network import Floats
from .problem import Problem


class Bounds:
    """By the limit's name. The search tightens them where EPANET disagrees."""

    def __init__(self, problem: Problem, case: LoadCase, tight: bool = False) -> None:
        self.case = case
        self.weights = {limit.name: limit.weight for limit in problem.limits}
        self.bounds = {
            one.name: one.bound(case, tight)
            if one.holds_in(case)
            else np.full(one.rows, -np.sign(one.weight) * FAR)
            for one in problem.limits
        }

    def margins(self, values: Mapping[str, Floats]) -> dict[str, Floats]:
        """Negative where a limit is broken. `values` are (row, design)."""
        margins = {}
        for kind, bound in self.bounds.items():
            margin = values[kind] - bound.astype(values[kind].dtype)[:, None]
            if self.weights[kind] != 1:
                margin *= self.weights[kind]
            margins[kind] = margin
        return margins
