"""The most headloss per length of an open pipe."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...i18n import translatable
from ...units import Quantity
from ..kinds import np
from ..parameter import number
from .limit import HEADS, STATUSES, Linearised, Loaded, Slope, Solved
from .velocity import PipeLimit

if TYPE_CHECKING:
    from ..network import Flags, Floats
    from ..state import Evidence


class MaxHeadloss(PipeLimit):
    name, label = "max_headloss", translatable("Headloss too high")
    quantity, reads = Quantity.UNIT_HEADLOSS, STATUSES
    sentence = translatable("Pipe {id} loses {value}, {excess} above the maximum of {bound}.")
    parameter = number(
        translatable("Maximum unit headloss"),
        translatable("The highest headloss per length allowed in any pipe, in every load case."),
        quantity=Quantity.UNIT_HEADLOSS,
        positive=True,
    )

    def value(self, solved: Solved) -> Floats:
        return solved.gradient

    def slopes(self, at: Linearised) -> list[Slope]:
        weight = self.weight * np.sign(at.flow) * self.network.per_length
        return [Slope(HEADS, self.network.start, weight), Slope(HEADS, self.network.end, -weight)]

    def rules_out(self, pipes: Loaded, bound: Floats) -> Flags:
        return np.abs(pipes.loss) > (bound * self.network.length)[self.problem.choices.links, None]

    def observe(self, evidence: Evidence) -> tuple[Floats, float]:
        return evidence.gradient, self.given
