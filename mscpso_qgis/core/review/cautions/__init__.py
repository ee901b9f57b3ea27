"""What a senior engineer would look at before signing. Each check is a plain function of a `Subject`.

A caution must be something that an engineer would act on, so each has a threshold well clear of the usual.
"""

from __future__ import annotations

from ...inputs.inp.load import open_project
from ...problem.problem import Problem
from ...result import Caution
from ..certifier import Certificate
from . import equipment, flows, fragility, pressures
from .subject import Subject

_CHECKS = (
    equipment.energy,
    fragility.fragile,
    pressures.line_pressure,
    pressures.static_pressure,
    flows.velocity,
    equipment.pump_duty,
    equipment.tank_cycle,
    flows.source_share,
    flows.reservoir_inflow,
    flows.valve_flow,
)


def review(problem: Problem, new: Certificate, old: Certificate | None) -> tuple[Caution, ...]:
    """`old` is `new` itself where the network is only checked."""
    base = new.assessment.base
    if not base.state.balanced or base.stranded.any():
        return ()  # its flows and heads mean nothing, and the violations say so
    with open_project(new.text) as project:
        subject = Subject(problem, new, old, project)
        return tuple(caution for check in _CHECKS for caution in check(subject))
