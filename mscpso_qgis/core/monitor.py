"""How a run talks to whoever started it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Iteration:
    """One point of the convergence plot."""

    number: int
    swarm_best: tuple[float, ...]  # penalised cost of each swarm's leader, the master first
    best_feasible: float | None  # the cheapest certified design so far


class Monitor:
    """Silent, and never cancels. Front ends override what they show; calls come from the run's thread."""

    def info(self, message: str) -> None:
        """A line for the log."""

    def warn(self, message: str) -> None:
        """Something the engineer should read before trusting the result."""

    def progress(self, percent: float) -> None:
        """From 0 to 100, never going back."""

    def existing_cost(self, cost: float | None) -> None:
        """Called once before the search. None where there is nothing to compare with."""

    def iteration(self, point: Iteration) -> None:
        """The search finished an iteration."""

    def existing_point(self, cost: float, resilience: float) -> None:
        """Called once before a search for the front, where the existing network has a place beside it."""

    def front(self, points: tuple[tuple[float, float], ...]) -> None:
        """The cost and network resilience along the front so far, not yet certified."""

    def cancelled(self) -> bool:
        return False
