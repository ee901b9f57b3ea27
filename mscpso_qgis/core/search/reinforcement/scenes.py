"""Which moments of which load cases the flights simulate."""

from __future__ import annotations

from collections.abc import Iterable

from ...problem.network import Ints
from ..sensitivity.margins import critical_steps
from .bench import FAR_SHORT, Bench
from .tuning import ForFlights

Scene = tuple[int, int]  # a load case, and a time in it


def broken_cases(bench: Bench, design: Ints, cases: Iterable[int]) -> tuple[dict[int, float], list[int]]:
    """The lowest margin of those that EPANET finds broken, and the cases that come close."""
    broken, close = {}, []
    for case in cases:
        lowest = bench.lowest_margin(design, case)
        if lowest is None or lowest < 0:
            broken[case] = FAR_SHORT if lowest is None else lowest
        elif lowest < ForFlights.clear:
            close.append(case)
    return broken, close


def binding_scenes(bench: Bench, design: Ints, broken: dict[int, float]) -> tuple[Scene, ...]:
    """The worst moments of the load cases that a design breaks most."""
    scenes: list[Scene] = []
    for case in sorted(broken, key=broken.__getitem__)[: ForFlights.joining_cases]:
        run = bench.run(design, case) if bench.problem.extended else None
        times = run.period.times[critical_steps(run.period)].tolist() if run else [0]
        scenes += [(case, time) for time in times[: ForFlights.moments]]
    return tuple(scenes)


def merged(known: tuple[Scene, ...], new: tuple[Scene, ...]) -> tuple[Scene, ...]:
    """A load case keeps only its latest few moments."""
    times: dict[int, list[int]] = {}
    for case, time in dict.fromkeys(known + new):
        times.setdefault(case, []).append(time)
    return tuple((case, time) for case, own in times.items() for time in own[-ForFlights.most_moments :])
