"""Time and memory against size. Each network runs in a process of its own, from reading to the result."""

from __future__ import annotations

import resource
import time
from argparse import Namespace
from concurrent.futures import ProcessPoolExecutor
from math import inf

from mscpso_qgis.core.monitor import Iteration, Monitor
from mscpso_qgis.core.run import optimize_model

from .design_quality import money
from .problems import benchmark, present, table_row

NETWORKS = ("ky4", "kl", "large", "city-2500", "city-10000", "city-40000")


class Stopwatch(Monitor):
    """Notes the first feasible design, and the longest that a cancel would have gone unnoticed."""

    def __init__(self) -> None:
        self.started = self._asked = time.perf_counter()
        self.first_feasible, self.longest_deaf = inf, 0.0

    def iteration(self, point: Iteration) -> None:
        if point.best_feasible is not None:
            self.first_feasible = min(self.first_feasible, time.perf_counter() - self.started)

    def cancelled(self) -> bool:
        self.longest_deaf = max(self.longest_deaf, time.perf_counter() - self._asked)
        self._asked = time.perf_counter()
        return False

    @property
    def since_asked(self) -> float:
        return time.perf_counter() - self._asked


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
        f"{watch.longest_deaf:.1f}",
        f"{watch.since_asked:.1f}",
    ]


def main(options: Namespace) -> None:
    columns = ["Network", "Pipes", "Effort", "Cost", "Seconds", "Peak MB", "First feasible, s"]
    print(table_row([*columns, "Cancel noticed within, s", "Result then ready in, s"], header=True))
    for name in options.networks or present(NETWORKS):
        with ProcessPoolExecutor(1) as pool:
            print(table_row(pool.submit(measure, name).result()), flush=True)
