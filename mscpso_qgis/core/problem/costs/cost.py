"""What a running cost consists of."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..limits.limit import Measure

if TYPE_CHECKING:
    from ..state import Evidence


class RunningCost(Measure):
    """One row: a cost a year, in the model as given. The search adds its present worth to the price."""

    @property
    def in_force(self) -> bool:
        raise NotImplementedError

    @property
    def weight(self) -> float:
        return self.problem.criteria.present_worth

    def observe(self, evidence: Evidence) -> float:
        """The cost a year of the written model."""
        raise NotImplementedError
