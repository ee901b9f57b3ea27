"""A linear model of the limits on a whole period, such as the tanks' last levels, for frozen moments."""

from __future__ import annotations

import numpy as np

from ...problem.limits.limit import WORST
from ...problem.network import Floats, Ints
from ..scorer import Scorer
from ..sensitivity.margins import Sensitivity
from ..sensitivity.steady_state import Changes, Point
from ..session import Session

_CELLS_PER_TASK = 400_000  # variables times links; each task simulates the period again
_MOST_TASKS = 4


def find_drifts(session: Session, design: Ints) -> Floats:
    """(variable, option, row): what each option does alone to the margins of `design`, by their slopes."""
    problem = session.scorer.problem
    if all(limit.moment == WORST for limit in problem.limits):
        return np.zeros((*problem.choices.cost.shape, 0))
    count = min(1 + len(design) * len(problem.network.start) // _CELLS_PER_TASK, _MOST_TASKS)
    parts = [(design, some) for some in np.array_split(np.arange(len(design)), count)]
    return np.concatenate(list(session.team.map(_drifts_of, parts)))


def _drifts_of(session: Session, part: tuple[Ints, Ints]) -> Floats:
    (design, variables), problem = part, session.scorer.problem
    rows = sum(limit.rows for limit in problem.limits if limit.moment != WORST)
    table = np.zeros((len(variables), problem.choices.cost.shape[1], rows), dtype=np.float32)
    scorer = Scorer(problem, session.scorer.engine, session.scorer.control, None)
    scorer.active = {0: scorer.limits_of(0)}
    response = Sensitivity(scorer, session.epanet, follow_switches=True).at(Point.at(design))
    if response:
        place, target = np.nonzero(problem.choices.exists[variables])
        changes = Changes(response.layout, variables[place], design[variables[place]], target, whole=True)
        table[place, target] = response.effects(np.arange(len(response.margin))[-rows:], changes).T
    return table
