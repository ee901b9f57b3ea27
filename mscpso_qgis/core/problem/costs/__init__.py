"""A file for each cost that only a simulation can tell. `cost.py` says what one consists of."""

from ..kinds import registered
from .cost import RunningCost

COSTS: tuple[type[RunningCost], ...] = registered(
    __name__,
    "energy.Energy",
    "energy.DemandCharge",
)
