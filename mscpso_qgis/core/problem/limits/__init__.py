"""A file for each limit. `limit.py` says what one consists of, and results list them in this order."""

from ..kinds import registered
from .limit import Limit

LIMITS: tuple[type[Limit], ...] = registered(
    __name__,
    "pressure.MinPressure",
    "pressure.MaxPressure",
    "velocity.MinVelocity",
    "velocity.MaxVelocity",
    "headloss.MaxHeadloss",
    "tank_level.TankLevel",
)
