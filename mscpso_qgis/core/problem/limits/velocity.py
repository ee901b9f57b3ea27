"""The least and the most velocity in an open pipe."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import translatable
from ...units import Quantity
from ..kinds import np
from ..parameter import number
from .limit import FAR, FLOWS, PIPE_WEIGHT, STATUSES, Limit, Linearised, Loaded, Slope, Solved

if TYPE_CHECKING:
    from ..load_cases import LoadCase
    from ..network import Flags, Floats, Ints
    from ..state import Evidence


class PipeLimit(Limit):
    """One bound for every open pipe."""

    of_links = only_when_open = True

    @property
    def in_force(self) -> bool:
        return bool(self.given)

    @property
    def weight(self) -> float:
        return super().weight * PIPE_WEIGHT / self.given

    def bound(self, case: LoadCase, tight: bool) -> Floats:
        return np.where(self.network.is_pipe, self.given, -FAR if self.is_lower else FAR)


class _Velocity(PipeLimit):
    quantity = Quantity.VELOCITY

    def value(self, solved: Solved) -> Floats:
        return solved.slowest if self.is_lower else solved.fastest

    def slopes(self, at: Linearised) -> list[Slope]:
        return [
            Slope(FLOWS, np.arange(self.rows), self.weight * np.sign(at.flow) / at.area(not self.is_lower))
        ]

    def own_effects(self, at: Linearised, changes: Any, bound: Floats) -> list[tuple[Ints, Ints, Floats]]:
        """As `flow ≤ bound · area`, the limit is linear in both."""
        effect = -self.weight * bound[changes.link] * at.growth(not self.is_lower, changes)
        return [(changes.link, np.arange(len(effect)), effect)]

    def rules_out(self, pipes: Loaded, bound: Floats) -> Flags:
        flow, bound = np.abs(pipes.flow), bound[self.problem.choices.links, None]
        return flow < bound * pipes.wide_area if self.is_lower else flow > bound * pipes.narrow_area

    def observe(self, evidence: Evidence) -> tuple[Floats, float]:
        judged = evidence.network.is_pipe & (evidence.state.is_open | (not self.is_lower))
        return np.where(judged, evidence.velocity, np.inf if self.is_lower else 0), self.given


class MinVelocity(_Velocity):
    name, label = "min_velocity", translatable("Velocity too low")
    is_lower, larger_helps, reads = True, False, STATUSES
    sentence = translatable("Pipe {id} runs at {value}, {excess} below the minimum of {bound}.")
    parameter = number(
        translatable("Minimum velocity"),
        translatable("The lowest velocity allowed in any open pipe, in every load case but outages."),
        quantity=Quantity.VELOCITY,
        minimum=0,
    )

    def holds_in(self, case: LoadCase) -> bool:
        """An outage is brief, and leaves dead ends that no size would keep moving."""
        return super().holds_in(case) and case.outage is None


class MaxVelocity(_Velocity):
    name, label, reads = "max_velocity", translatable("Velocity too high"), FLOWS
    sentence = translatable("Pipe {id} runs at {value}, {excess} above the maximum of {bound}.")
    parameter = number(
        translatable("Maximum velocity"),
        translatable("The highest velocity allowed in any pipe, in every load case."),
        quantity=Quantity.VELOCITY,
        positive=True,
    )
