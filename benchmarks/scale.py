"""Time and memory against size, and how a run keeps time. Each network runs in a process of its own."""

from __future__ import annotations

import resource
import tempfile
import time
from argparse import Namespace
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from math import inf
from pathlib import Path

from mscpso_qgis.core.inp_run import optimize_file
from mscpso_qgis.core.monitor import Iteration, Monitor
from mscpso_qgis.core.run import optimize_model

from .design_quality import money
from .problems import benchmark, present, table_row

NETWORKS = ("ky4", "kl", "large", "city-2500", "city-10000", "city-40000")
TIME_LIMITS = {"ky7-fire": 8, "ltown-day": 8, "city-10000": 15, "city-40000": 60}


class Stopwatch(Monitor):
    """Notes the first feasible design, and the longest that a cancel would have gone unnoticed."""

    def __init__(self, stops_at_first: bool = False) -> None:
        self.started = self._asked = time.perf_counter()
        self.first_feasible, self.longest_deaf = inf, 0.0
        self._stops_at_first = stops_at_first

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self.started

    def iteration(self, point: Iteration) -> None:
        if point.best_feasible is not None:
            self.first_feasible = min(self.first_feasible, self.seconds)

    def cancelled(self) -> bool:
        self.longest_deaf = max(self.longest_deaf, time.perf_counter() - self._asked)
        self._asked = time.perf_counter()
        return self._stops_at_first and self.first_feasible < inf


def measure(name: str) -> list[str]:
    started, effort = time.perf_counter(), "quick" if name.startswith("city") else "normal"
    model, settings = benchmark(name).load(EFFORT=effort)
    watch = Stopwatch()
    result = optimize_model(model, settings, watch)
    return [
        name,
        f"{model.network.is_pipe.sum():,}",
        f"`{effort}`",
        money(result.cost if result.feasible else inf),
        f"{time.perf_counter() - started:.0f}",
        f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f}",
        f"{watch.first_feasible:.1f}",
    ]


def measure_timekeeping(name: str) -> list[str]:
    """One run from the file to the files under a time limit, and one that is stopped at its first design."""
    problem, limit = benchmark(name), TIME_LIMITS.get(name, 10)
    model, settings = problem.load()
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "network.inp").write_bytes(model.text.encode(model.encoding))
        limited = Stopwatch()
        values = problem.parameters | {"TIME_LIMIT": limit}
        result = optimize_file(Path(folder, "network.inp"), values, Path(folder, "results"), limited)
        whole = limited.seconds
    stopped = Stopwatch(stops_at_first=True)
    optimize_model(model, settings, stopped)
    seconds = (whole, result.seconds, limited.longest_deaf, stopped.seconds - stopped.first_feasible)
    return [name, str(limit), *(f"{one:.1f}" for one in seconds)]


def _print_table(columns: list[str], row_of: Callable[[str], list[str]], names: Iterable[str]) -> None:
    print(table_row(columns, header=True))
    for name in names:
        with ProcessPoolExecutor(1) as pool:
            print(table_row(pool.submit(row_of, name).result()), flush=True)


def main(options: Namespace) -> None:
    columns = ["Network", "Pipes", "Effort", "Cost", "Seconds", "Peak MB", "First feasible, s"]
    _print_table(columns, measure, options.networks or present(NETWORKS))


def timekeeping(options: Namespace) -> None:
    columns = ["Network", "`TIME_LIMIT`", "Whole run, s", "Of that the search, s"]
    columns += ["Longest between polls, s", "From Stop to the result, s"]
    _print_table(columns, measure_timekeeping, options.networks or present(TIME_LIMITS))
