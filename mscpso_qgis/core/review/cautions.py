"""Ways in which a design is worse than the existing network, though no limit says so."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..i18n import tr
from ..problem.network import RESERVOIR
from ..problem.problem import Problem
from ..problem.tables import SIZE
from ..units import Quantity
from .certifier import Certificate

_LEAST_DELIVERY = 1e-5  # m³/s
_NOTICEABLE = 0.95  # of what it receives today


def cautions(problem: Problem, new: Certificate, old: Certificate, existing_cost: float) -> Iterator[str]:
    network, choices = problem.network, problem.choices
    if new.design is None:
        return
    is_worse = new.assessment.breaches or choices.price_of(new.design) > 1.001 * existing_cost
    if is_worse and not old.assessment.breaches and SIZE in choices.actions:
        yield tr(
            "The existing network meets every limit, and this design is no better. "
            "To let pipes stay as they are, give them the action replace."
        )
    if new.assessment.breaches:
        return
    before, after = old.assessment.inflow, new.assessment.inflow
    is_reservoir = np.array(network.node_types) == RESERVOIR
    for node in np.flatnonzero(is_reservoir & (before > _LEAST_DELIVERY) & (after < _NOTICEABLE * before)):
        yield tr(
            "Reservoir {id} receives {before} today, and {after} in this design. "
            "No limit protects that flow. If it is needed, model it as a junction's demand.",
            id=network.node_labels[node],
            before=problem.units.show(Quantity.FLOW, before[node]),
            after=problem.units.show(Quantity.FLOW, max(after[node], 0)),
        )
    is_short = new.assessment.short_of_flow[new.position[: len(network.link_ids)]]
    for valve in np.flatnonzero(is_short & ~old.assessment.short_of_flow):
        yield tr(
            "Valve {id} passes its set flow today, and falls short of it in this design. "
            "No limit protects that flow.",
            id=network.link_labels[valve],
        )
