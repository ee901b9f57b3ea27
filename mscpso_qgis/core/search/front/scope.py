"""The stretch of the front that is wanted: all of it, all above a level, or the place of one level."""

from __future__ import annotations

import numpy as np

from ...problem.network import Floats
from .archive import Archive
from .tuning import ForStages


class Scope:
    def __init__(self, archive: Archive, level: float, whole: bool) -> None:
        self._archive, self._level, self._whole = archive, level, whole
        self.low, self.width = 0.0, 1.0

    def narrow(self, share_spent: float) -> None:
        """It starts wide, since good designs at a level grow out of those around it."""
        reach = ForStages.narrowest ** min(share_spent / ForStages.narrowing, 1)
        centre = float(self._archive.place_of(self._level))
        self.low = max(centre - reach, 0.0)
        self.width = (1.0 if self._whole else centre + reach) - self.low

    def places(self, shares: Floats) -> Floats:
        """Those shares of the way through it. Short of the level, half of it lies at the front's end."""
        return np.asarray(self.low + self.width * shares).clip(0, 1)

    def draw(self, rng: np.random.Generator, count: int) -> Floats:
        return self.places(rng.uniform(-ForStages.overhang, 1 + ForStages.overhang, count))
