"""Simulates designs in scenes: whole load cases, or the single moments of them that bind.

Margins are (row, column). The rows are the layout's, and then those of the limits on a whole period.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...hydraulics.batched.engine import BatchedEngine
from ...hydraulics.batched.moments import Moment
from ...hydraulics.engine import Solutions
from ...problem.bounds import Bounds
from ...problem.network import Floats, Ints
from ...problem.state import OPEN
from ..sensitivity.steady_state import Period, Point
from .bench import FAR_SHORT, Bench, Run


class Trials:
    """What both kinds share."""

    def __init__(self, bench: Bench, bounds: Sequence[Bounds], clearance: float) -> None:
        self.bench, self.layout, self._bounds = bench, bench.layout, bounds
        self._clearance = clearance

    def __len__(self) -> int:
        return len(self._bounds)

    def margins(self, designs: Ints, scenes: Ints) -> Floats:
        """Column i is design i in scene i."""
        raise NotImplementedError

    def stand_on(self, design: Ints, scenes: Sequence[int]) -> Floats:
        """One design's margins in some scenes. Later trials start from its flows."""
        raise NotImplementedError

    def period(self, design: Ints, scene: int) -> Period | None:
        """The solution of the design that it last stood on there, if there is one."""
        raise NotImplementedError

    def _stacked(self, bounds: Bounds, solutions: Solutions) -> list[Floats]:
        margins = bounds.margins(solutions.values)
        return [margins[name] for name in self.bench.names]


class WholeCases(Trials):
    """Each scene is a load case with all its time steps, on whichever engine the search has."""

    def margins(self, designs: Ints, scenes: Ints) -> Floats:
        bench, engine, parts = self.bench, self.bench.engine, []
        for scene in np.unique(scenes).tolist():
            bounds, own = self._bounds[scene], designs[:, scenes == scene]
            solutions = engine.solve(own, bounds.case, None, self.layout.poll)
            parts.append(np.where(solutions.solved, np.vstack(self._stacked(bounds, solutions)) - self._clearance, FAR_SHORT))
            bench.charge(engine.work_of(own.shape[1]), own.shape[1])
        return np.hstack(parts)[:, np.argsort(np.argsort(scenes, kind="stable"))]

    def stand_on(self, design: Ints, scenes: Sequence[int]) -> Floats:
        return self.margins(np.repeat(design[:, None], len(scenes), axis=1), np.array(scenes))

    def period(self, design: Ints, scene: int) -> Period | None:
        return self.bench.period(design, self._bounds[scene])


class FrozenMoments(Trials):
    """Each scene is one time step, with tanks and controls as they are under a reference design.

    Margins are set to be EPANET's at that design. The limits on a whole period follow a linear model.
    """

    def __init__(
        self, bench: Bench, engine: BatchedEngine, reference: Ints, runs: Mapping[int, Run], steps: Sequence[tuple[int, int]], clearance: float
    ) -> None:
        """`runs` are the reference's, by load case, and `steps` are pairs of a load case and its step."""
        super().__init__(bench, [runs[case].period.limits for case, _ in steps], clearance)
        self._moments = [Moment(runs[case].period.case, runs[case].period.state, step) for case, step in steps]
        self._solver = engine.moments(self._moments)
        self._is_linear = bench.problem.extended
        limits = self.layout.limits if self._is_linear else bench.limits
        self._names = [limit.name for limit in limits]
        self._weights = np.repeat([limit.weight for limit in limits], [limit.rows for limit in limits])
        self._weights = self._weights.astype(np.float32)[:, None]
        bounds = [np.concatenate([one.bounds[name] for name in self._names]) for one in self._bounds]
        self._offsets = (-self._weights * np.column_stack(bounds)).astype(np.float32)
        self._totals = np.zeros((0, len(steps)))
        if self._is_linear:
            self._totals = np.column_stack([runs[case].margins[self.layout.size :] for case, _ in steps])
            self._totals -= bench.drift(reference[:, None])
        self._restart: Floats | None = None
        self._latest: deque[tuple[Ints, Ints, Floats]] = deque(maxlen=4)
        self._standing: dict[int, tuple[Floats, Floats]] = {}
        ours = self.stand_on(reference, range(len(steps)))[: self.layout.size]
        true = np.column_stack([runs[case].at(step) for case, step in steps])
        self._offsets[: self.layout.size] += np.where(np.abs(true - ours) < 0.5, true - ours, 0)
        self._offsets -= clearance

    def margins(self, designs: Ints, scenes: Ints) -> Floats:
        size = self._solver.block_size
        blocks = (slice(first, first + size) for first in range(0, len(scenes), size))
        parts = [self._solve(designs[:, block], scenes[block], keep=False)[0] for block in blocks]
        return parts[0] if len(parts) == 1 else np.hstack(parts)

    def _solve(self, designs: Ints, scenes: Ints, keep: bool) -> tuple[Floats, Solutions]:
        self.layout.poll()
        own = scenes[:1] if (scenes == scenes[0]).all() else scenes
        start = None if self._restart is None else self._restart[:, own]
        if keep and start is not None:
            start = self._own_flows(designs[:, 0], scenes)
        solutions = self._solver.solve(designs, scenes, start, keep)
        if not keep:
            self._latest.append((designs, scenes, solutions.restart))
        self.bench.charge(self._solver.work_of(len(scenes)), len(scenes))
        margins = np.vstack([solutions.values[name] for name in self._names]) * self._weights
        margins += self._offsets[:, own]
        if len(self._totals):
            totals = self._totals[:, own] + self.bench.drift(designs)
            margins = np.vstack([margins, totals.astype(margins.dtype)])
        margins[:, ~solutions.solved] = FAR_SHORT
        return margins, solutions

    def _own_flows(self, design: Ints, scenes: Ints) -> Floats:
        """A design that was just tried needs no iteration."""
        start = self._restart.copy()
        for designs, tried, restart in self._latest:
            same = np.flatnonzero((designs == design[:, None]).all(axis=0))
            start[:, tried[same]] = restart[:, same]
        self._latest.clear()
        return start[:, scenes]

    def stand_on(self, design: Ints, scenes: Sequence[int]) -> Floats:
        margins, solutions = self._solve(np.repeat(design[:, None], len(scenes), axis=1), np.array(scenes), True)
        if self._restart is None:
            self._restart = solutions.restart
        self._restart[:, list(scenes)] = solutions.restart
        for column, scene in enumerate(scenes):
            self._standing.pop(scene, None)
            if solutions.solved[column]:
                self._standing[scene] = solutions.head[:, column], solutions.flow[:, column]
        return margins

    def period(self, design: Ints, scene: int) -> Period | None:
        if scene not in self._standing:
            return None
        (head, flow), (_, state, step) = self._standing[scene], self._moments[scene]
        status = np.where(self.bench.problem.network.check_valve, OPEN * (flow > 1e-7), state.status[step])
        row = slice(step, step + 1)
        moment = replace(
            state, times=state.times[row], head=head[None].astype(float), flow=flow[None].astype(float),
            status=status[None], demand=state.demand[row], setting=state.setting[row],
        )
        return Period(self.layout, Point.at(design), self._bounds[scene], moment)
