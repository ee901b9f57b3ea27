"""When nothing is feasible: the cheapest design that comes about as close to the limits as any."""

from __future__ import annotations

import numpy as np

from ...problem.bounds import Bounds
from ...problem.network import Ints
from ..incumbent import Incumbent
from ..refiner import Refiner
from ..scorer import Scorer

_SHARE, _MARGIN = 1.02, 0.01  # how much further an unmet limit is given up, to buy no useless pipe
_ATTEMPTS = 6


def find_closest(scorer: Scorer, incumbent: Incumbent, refiner: Refiner, searched: bool) -> None:
    """Ease the limits to what is attainable, and size the network for those.

    What is attainable is shown by the search's closest design or, with no search, by the largest sizes.
    """
    shown_by = refiner.best.options if searched else scorer.problem.choices.count - 1
    kinds = [limit.name for limit in scorer.problem.limits if searched or limit.larger_helps]
    position = refiner.envelope.position_of(shown_by) if searched else None
    eased: set[int] = set()
    for _ in range(_ATTEMPTS):
        for case in sorted(set(scorer.active) - eased):
            if not _ease(scorer, scorer.active[case], kinds, shown_by):
                return
            eased.add(case)
        design = refiner.design_from(position)
        if design is None or (searched and design.violation):
            return
        incumbent.bring_in_cases(design.options)
        if len(scorer.active) == len(eased):
            break
        position = refiner.envelope.position_of(design.options)
    if design and not incumbent.judge(design.options):
        incumbent.closest = design.options


def _ease(scorer: Scorer, limits: Bounds, kinds: list[str], design: Ints) -> bool:
    solutions = scorer.engine.solve(design[:, None], limits.case, None, scorer.control.poll)
    margins = limits.margins(solutions.values)
    for kind in kinds if solutions.solved[0] else ():
        margin = margins[kind][:, 0]
        limits.bounds[kind] += np.where(margin < 0, _SHARE * margin - _MARGIN, 0) / limits.weights[kind]
    return bool(solutions.solved[0])
