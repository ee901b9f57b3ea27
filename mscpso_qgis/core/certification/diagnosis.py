"""Says in an engineer's terms why a design breaks its limits."""

from __future__ import annotations

from ..problem.problem import Problem
from ..problem.result import Violation
from .certifier import Certificate


def diagnose(
    problem: Problem, closest: Certificate, violations: tuple[Violation, ...], stopped: str
) -> tuple[str, ...]:
    return tuple(violation.message for violation in violations[:3])
