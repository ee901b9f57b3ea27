"""How much searching each EFFORT buys.

Work is counted, never timed, so that a seed gives the same design on any machine. Its unit is roughly a
microsecond of one core of a recent server, and each stage charges an estimate from the sizes that it handles.
"""

from __future__ import annotations

from dataclasses import dataclass

from ..problem.problem import Problem

SECOND = 1e6
PROGRESS_BEFORE_DOWNSIZING = 0.85
_LEAST_SECONDS = 0.8


@dataclass(frozen=True)
class Effort:
    share: float  # of the normal budget
    patience: int  # rounds in a row without a gain, after which the search stops

    def budget(self, problem: Problem) -> float:
        """The most work. A search that stops gaining ends sooner."""
        links = len(problem.network.link_ids)
        # The relaxation is a poor guide to a reinforcement, which therefore takes more trials.
        seconds = max(3 + 0.06 * links, 0.18 * links * problem.choices.is_reinforcement)
        seconds = min(seconds, 45 + 0.03 * links, 150 + 0.006 * links)
        if problem.choices.devices:  # each option has routes of its own
            seconds *= 2
        if problem.extended or len(problem.cases) > 4:
            seconds += 30
        if problem.extended and problem.costs:  # each slope then follows the whole period
            seconds += min(0.25 * links, 30)
        if any(case.outage is not None for case in problem.cases):
            seconds += 32  # a trial simulates every outage that binds
        return (_LEAST_SECONDS + self.share * seconds) * SECOND


EFFORTS = {"quick": Effort(0.08, 2), "normal": Effort(1.0, 12), "thorough": Effort(8.0, 60)}


@dataclass(frozen=True)
class Stages:
    """The benchmark switches each stage off, to measure what it gives."""

    anneal: bool = True
    move_mains: bool = True
    reroute: bool = True
    route_swarms: bool = True
    size_swarms: bool = True
    polish: bool = True
    restarts: bool = True
    run_swarms: bool = True
