"""The designs that trade cost against network resilience. EPANET has certified each."""

from __future__ import annotations

from dataclasses import dataclass

from .network import Ints


@dataclass(frozen=True, eq=False)
class FrontPoint:
    cost: float  # of pipes, devices and priced energy
    resilience: float
    design: Ints  # the search's options


Front = tuple[FrontPoint, ...]  # by rising cost and resilience
