"""Simulates designs in scenes: whole load cases, or the single moments of them that bind.

Margins are (row, column). The rows are the layout's, and then those of the limits on a whole period.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...hydraulics.batched.engine import BatchedEngine
from ...hydraulics.batched.moments import Moment
from ...problem.network import Floats, Ints
from ...problem.state import NO_FLOW, OPEN, State
from ..sensitivity.steady_state import Period, Point
from .bench import FAR_SHORT, Bench, Run

_MOST_DISAGREEMENT = 0.5  # of margin; a row that differs by more is cut off, or has no limit


class Trials(ABC):
    def __init__(self, bench: Bench, cases: Sequence[int]) -> None:
        self.bench, self.layout, self._cases = bench, bench.layout, cases
        self.clearance = 0.0  # taken off every margin

    def __len__(self) -> int:
        return len(self._cases)

    @abstractmethod
    def margins(self, designs: Ints, scenes: Ints) -> Floats:
        """Column i is design i in scene i."""

    @abstractmethod
    def stand_on(self, design: Ints, scenes: Sequence[int]) -> Floats:
        """One design's margins in some scenes. Later trials start from its flows."""

    @abstractmethod
    def period(self, design: Ints, scene: int) -> Period | None:
        """The solution of the design that it last stood on there, if there is one."""


class WholeCases(Trials):
    """Each scene is a load case with all its time steps, on whichever engine the search has."""

    def margins(self, designs: Ints, scenes: Ints) -> Floats:
        bench, engine, parts = self.bench, self.bench.engine, []
        for scene in np.unique(scenes).tolist():
            bounds, own = bench.bounds(self._cases[scene]), designs[:, scenes == scene]
            for first in range(0, own.shape[1], engine.block_size):
                self.layout.poll()
                block = own[:, first : first + engine.block_size]
                solutions = engine.solve(block, bounds.case, None, self.layout.poll)
                margins = bounds.margins(solutions.values)
                stacked = np.vstack([margins[limit.name] for limit in bench.limits]) - self.clearance
                parts.append(np.where(solutions.solved, stacked, FAR_SHORT))
                designs_worth = max(block.shape[1], solutions.steps // bench.problem.steps)
                bench.charge(engine.work_of(designs_worth), block.shape[1])
        return np.hstack(parts)[:, np.argsort(np.argsort(scenes, kind="stable"))]

    def stand_on(self, design: Ints, scenes: Sequence[int]) -> Floats:
        return self.margins(np.repeat(design[:, None], len(scenes), axis=1), np.array(scenes))

    def period(self, design: Ints, scene: int) -> Period | None:
        run = self.bench.run(design, self._cases[scene])
        return run.period if run else None


class FrozenMoments(Trials):
    """Each scene is one time step, with tanks and controls as they are under a reference design.

    Margins are set to be EPANET's at that design. The limits on a whole period follow their drifts.
    """

    def __init__(
        self,
        bench: Bench,
        engine: BatchedEngine,
        reference: Ints,
        runs: Mapping[int, Run],
        steps: Sequence[tuple[int, int]],
    ) -> None:
        """`runs` are the reference's, by load case, and `steps` are pairs of a load case and its step."""
        super().__init__(bench, [case for case, _ in steps])
        periods, size = [runs[case].period for case in self._cases], self.layout.size
        self._moments = [
            Moment(one.case, one.state, step) for one, (_, step) in zip(periods, steps, strict=True)
        ]
        self._solver = engine.moments(self._moments)
        limits = self.layout.limits if bench.problem.extended else bench.limits
        self._names = [limit.name for limit in limits]
        weights = np.repeat([limit.weight for limit in limits], [limit.rows for limit in limits])[:, None]
        bounds = [np.concatenate([one.limits.bounds[name] for name in self._names]) for one in periods]
        self._weights, self._offsets = (
            weights.astype(np.float32),
            (-weights * np.transpose(bounds)).astype(np.float32),
        )
        self._totals = np.column_stack([runs[case].margins[len(weights) :] for case in self._cases])
        if len(self._totals):
            self._totals -= bench.drift(reference[:, None])
        self._restart: Any = None
        self._latest: deque[tuple[Ints, Ints, Any]] = deque(maxlen=4)
        self._standing: dict[int, tuple[Floats, Floats]] = {}
        true = np.column_stack([runs[case].period.margins[step] for case, step in steps])
        error = true - self.stand_on(reference, range(len(steps)))[:size]
        self._offsets[:size] += np.where(np.abs(error) < _MOST_DISAGREEMENT, error, 0)

    def margins(self, designs: Ints, scenes: Ints) -> Floats:
        size, parts = self._solver.block_size, []
        for first in range(0, len(scenes), size):
            block, own = designs[:, first : first + size], scenes[first : first + size]
            margins, solutions = self._solve(block, own, self._restart[:, _once(own)], keep=False)
            self._latest.append((block, own, solutions.restart))
            parts.append(margins)
        return parts[0] if len(parts) == 1 else np.hstack(parts)

    def _solve(self, designs: Ints, scenes: Ints, start: Floats | None, keep: bool) -> tuple[Floats, Any]:
        self.layout.poll()
        solutions = self._solver.solve(designs, scenes, start, keep)
        self.bench.charge(self._solver.work_of(len(scenes)), len(scenes))
        margins = np.vstack([solutions.values[name] for name in self._names]) * self._weights
        margins += self._offsets[:, _once(scenes)]
        if len(self._totals):
            totals = self._totals[:, _once(scenes)] + self.bench.drift(designs)
            margins = np.vstack([margins, totals.astype(margins.dtype)])
        margins -= self.clearance
        margins[:, ~solutions.solved] = FAR_SHORT
        return margins, solutions

    def stand_on(self, design: Ints, scenes: Sequence[int]) -> Floats:
        own = np.array(scenes)
        while self._latest:  # a design that was just tried needs no iteration
            designs, tried, restart = self._latest.popleft()
            same = np.flatnonzero((designs == design[:, None]).all(axis=0))
            self._restart[:, tried[same]] = restart[:, same]
        start = None if self._restart is None else self._restart[:, own]
        margins, solutions = self._solve(np.repeat(design[:, None], len(own), axis=1), own, start, keep=True)
        if self._restart is None:
            self._restart = solutions.restart
        self._restart[:, own] = solutions.restart
        for column, scene in enumerate(scenes):
            self._standing.pop(scene, None)
            if solutions.solved[column]:
                self._standing[scene] = solutions.head[:, column], solutions.flow[:, column]
        return margins

    def period(self, design: Ints, scene: int) -> Period | None:
        if scene not in self._standing:
            return None
        (head, flow), (_, state, step) = self._standing[scene], self._moments[scene]
        status = np.where(self.bench.problem.network.check_valve, OPEN * (flow > NO_FLOW), state.status[step])
        own = (head.astype(float), flow.astype(float), status, state.demand[step], state.setting[step])
        moment = State(state.times[step : step + 1], *(row[None] for row in own), balanced=True)  # type: ignore[misc]
        return Period(self.layout, Point.at(design), self.bench.bounds(self._cases[scene]), moment)


def _once(scenes: Ints) -> Ints:
    """One scene where all are the same, which then broadcasts."""
    return scenes[:1] if (scenes == scenes[0]).all() else scenes
