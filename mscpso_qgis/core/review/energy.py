"""The energy of a certified design."""

from __future__ import annotations

from ..problem.problem import Problem
from .certifier import Certificate


def yearly_energy(problem: Problem, certificate: Certificate) -> float | None:
    """In kWh: the pumps' mean power in the model as given, times the hours. None where that is unknown."""
    base = certificate.assessment.base
    return base.mean_power * problem.criteria.hours_per_year if base.state.balanced else None
