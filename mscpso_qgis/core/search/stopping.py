"""A search's clock, cancel button and progress."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

from ..monitor import Iteration, Monitor


class Stopped(Exception):
    """Unwinds the search when the time is up or the user cancels."""


class Control:
    def __init__(self, monitor: Monitor, time_limit: float | None) -> None:
        self.monitor = monitor
        self.reason = "finished"
        self.history: list[Iteration] = []
        self._time_limit = time_limit
        self._started = monotonic()
        self._shown = self._spared = 0.0
        self._stage = (0.0, 1.0)

    @property
    def seconds(self) -> float:
        return monotonic() - self._started

    @property
    def remaining(self) -> float:
        return math.inf if self._time_limit is None else max(self._time_limit - self.seconds, 0.01)

    def poll(self) -> None:
        if self.reason != "cancelled" and self.monitor.cancelled():
            self.reason = "cancelled"
        is_late = self._time_limit is not None and self.seconds >= self._time_limit * (1 - self._spared)
        if is_late and self.reason == "finished":
            self.reason = "time_limit"
        if is_late or self.reason == "cancelled":
            raise Stopped

    @contextmanager
    def sparing(self, share: float) -> Iterator[None]:
        """Keeps that share of the time limit for what comes after."""
        self._spared = share
        yield
        self._spared = 0.0

    @contextmanager
    def stage(self, start: float, end: float) -> Iterator[None]:
        """Meanwhile, progress runs between these shares of the whole."""
        self._stage = (start, end)
        yield
        self._stage = (0.0, 1.0)

    def progress(self, fraction: float) -> None:
        fraction = self._stage[0] + min(fraction, 1.0) * (self._stage[1] - self._stage[0])
        if self._time_limit is not None:
            fraction = max(fraction, self.seconds / self._time_limit)
        if min(fraction, 1.0) >= self._shown + 0.002:
            self._shown = min(fraction, 1.0)
            self.monitor.progress(97 * self._shown)  # the rest is certification

    def record(self, swarm_best: list[float], best_feasible: float | None) -> None:
        self.history.append(Iteration(len(self.history) + 1, tuple(swarm_best), best_feasible))
        self.monitor.iteration(self.history[-1])
