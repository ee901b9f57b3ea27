"""What a certified design costs, and the energy that it takes."""

from __future__ import annotations

from ..problem.problem import Problem
from ..problem.works import chosen_options
from .certifier import Certificate


def yearly_energy(problem: Problem, certificate: Certificate) -> float | None:
    """In kWh: the pumps' mean power in the model as given, times the hours. None where that is unknown."""
    base = certificate.assessment.base
    return base.mean_power * problem.criteria.hours_per_year if base.state.balanced else None


def yearly_cost(problem: Problem, certificate: Certificate) -> float:
    base = certificate.assessment.base
    return sum(cost.observe(base) for cost in problem.costs) if base.state.balanced else 0.0


def device_cost(problem: Problem, certificate: Certificate) -> float:
    return sum(option.cost for _, option in chosen_options(problem, certificate.works.devices))


def total_cost(problem: Problem, certificate: Certificate) -> float:
    capital = certificate.works.pipe_cost + device_cost(problem, certificate)
    return capital + problem.criteria.present_worth * yearly_cost(problem, certificate)
