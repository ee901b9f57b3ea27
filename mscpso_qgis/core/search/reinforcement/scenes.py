"""Which moments of which load cases the flights simulate."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..sensitivity.margins import critical_steps
from ..tuning import ForFlights
from .bench import Run

Scene = tuple[int, int]  # a load case, and a time in it


def binding_scenes(runs: Iterable[tuple[int, Run | None]]) -> tuple[Scene, ...]:
    """The worst moments of the load cases that a design breaks most."""
    broken = []
    for case, run in runs:
        if run is None:
            broken.append((-np.inf, case, [0]))
        elif run.lowest < 0:
            broken.append((run.lowest, case, run.period.times[critical_steps(run.period)].tolist()))
    worst = sorted(broken)[: ForFlights.joining_cases]
    return tuple((case, time) for _, case, times in worst for time in times[: ForFlights.moments])


def merged(known: tuple[Scene, ...], new: tuple[Scene, ...]) -> tuple[Scene, ...]:
    """A load case keeps only its latest few moments."""
    times: dict[int, list[int]] = {}
    for case, time in dict.fromkeys(known + new):
        times.setdefault(case, []).append(time)
    return tuple((case, time) for case, own in times.items() for time in own[-ForFlights.most_moments :])
