"""What a certified design costs, and the energy that it takes."""

from __future__ import annotations

from ..problem.problem import Problem
from ..problem.tables import SIZE
from ..problem.works import Works, chosen_options
from .certifier import Certificate


def yearly_energy(problem: Problem, certificate: Certificate) -> float | None:
    """In kWh: the pumps' mean power in the model as given, times the hours. None where that is unknown."""
    base = certificate.assessment.base
    return base.mean_power * problem.criteria.hours_per_year if base.state.balanced else None


def yearly_cost(problem: Problem, certificate: Certificate) -> float:
    base = certificate.assessment.base
    return sum(cost.observe(base) for cost in problem.costs) if base.state.balanced else 0.0


def device_cost(problem: Problem, works: Works) -> float:
    return sum((option.cost for _, option in chosen_options(problem, works.devices)), 0.0)


def capital(problem: Problem, works: Works, keeping_is_free: bool = False) -> float:
    """With `keeping_is_free`, the existing network is priced on the same terms as a search's design."""
    if keeping_is_free:
        sized = {link: one for link, one in works.pipes.items() if problem.choices.actions[link] == SIZE}
        works = Works(sized, works.devices)
    return works.pipe_cost + device_cost(problem, works)


def total_cost(problem: Problem, certificate: Certificate, keeping_is_free: bool = False) -> float:
    running = problem.criteria.present_worth * yearly_cost(problem, certificate)
    return capital(problem, certificate.works, keeping_is_free) + running
