"""A file for each kind of device that can be chosen. `decision.py` says what one consists of.

The choice of pipes, which the search follows by its slopes, is in `choices.py` one level up.
"""

from ..kinds import registered
from .decision import Decision

DECISIONS: tuple[type[Decision], ...] = registered(
    __name__,
    "source.SourceHead",
    "tank.TankSize",
    "pump.PumpChoice",
    "valve.ValveSetting",
)
