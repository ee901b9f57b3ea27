"""The pumps' energy bill: by the kWh, and with the model's own prices also by the peak."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...errors import InputError
from ...i18n import tr, translatable
from ..kinds import np
from ..limits.limit import MEAN, SETTINGS, Linearised, Slope, Solved
from ..parameter import text
from .cost import RunningCost

if TYPE_CHECKING:
    from ..network import Floats, Ints
    from ..state import Evidence

MODEL = "model"


class Energy(RunningCost):
    name, reads, moment = "energy_price", SETTINGS, MEAN
    parameter = text(
        translatable("Energy price per kWh"),
        translatable(
            "With a price, the search makes the cost of pipes, devices and energy together least. "
            "Write model for the prices and tariffs in the model itself."
        ),
        words=(MODEL,),
        minimum=0,
        topic="costs",
    )

    @property
    def in_force(self) -> bool:
        price, pumping = self.problem.criteria.energy_price, self.problem.pumping
        if price == MODEL and not (pumping.demand_charge or any(pump.price for pump in pumping.pumps)):
            raise InputError(tr("ENERGY_PRICE is model, but the model has no pump with a price in [ENERGY]."))
        return bool(price and pumping.pumps)

    def _yearly(self, times: Ints) -> Floats:
        """(pump, time): what a kW would cost in a year."""
        criteria, pumping = self.problem.criteria, self.problem.pumping
        is_own = criteria.energy_price == MODEL
        prices = pumping.prices(times) if is_own else np.full((len(pumping.pumps), 1), criteria.energy_price)
        return prices * criteria.hours_per_year

    def value(self, solved: Solved) -> Floats:
        return (self.problem.pumping.power(solved) * self._yearly(solved.times)).sum(axis=0, keepdims=True)

    def slopes(self, at: Linearised) -> list[Slope]:
        return self.problem.pumping.slopes(at, self.weight * self._yearly(at.period.times[[at.step]])[:, 0])

    def observe(self, evidence: Evidence) -> float:
        return float(evidence.state.mean(evidence.power * self._yearly(evidence.state.times).T).sum())


class DemandCharge(RunningCost):
    """EPANET adds it to the cost of each day."""

    name, reads = "demand_charge", SETTINGS

    @property
    def in_force(self) -> bool:
        return self.problem.criteria.energy_price == MODEL and self._per_kilowatt > 0

    @property
    def _per_kilowatt(self) -> float:
        return self.problem.pumping.demand_charge * self.problem.criteria.hours_per_year / 24

    def value(self, solved: Solved) -> Floats:
        counts = (solved.lasts > 0) | (solved.times == 0)  # the last moment of a period takes no time
        return self._per_kilowatt * self.problem.pumping.power(solved).sum(axis=0, keepdims=True) * counts

    def slopes(self, at: Linearised) -> list[Slope]:
        return self.problem.pumping.slopes(at, self.weight * self._per_kilowatt)

    def observe(self, evidence: Evidence) -> float:
        return self._per_kilowatt * float(evidence.power.sum(axis=1)[: max(len(evidence.power) - 1, 1)].max())
