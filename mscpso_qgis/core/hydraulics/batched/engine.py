"""The batched solver as the search's engine. A design that it cannot solve exactly goes to EPANET."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ...problem.limits.limit import WORST
from ...problem.load_cases import LoadCase
from ...problem.network import Floats, Ints
from ...problem.problem import Problem
from ...problem.state import State
from ..engine import Solutions
from ..epanet.engine import EpanetEngine
from .equipment import Equipment
from .layout import Layout
from .moments import Moment, MomentGroup, MomentSolver, block_size

_THREADED_CELLS = 120_000  # with fewer, a second thread only waits for the GIL


class BatchedEngine:
    name = "batched"

    def __init__(
        self, problem: Problem, epanet: EpanetEngine, poll: Callable[[], None] = lambda: None
    ) -> None:
        """Raises `Unreachable` or `TooMuchFill` where the network does not suit it."""
        self._problem, self._epanet, self._poll = problem, epanet, poll
        # Once it has freed a block this large, glibc stops handing smaller ones back to the system, and
        # so stops faulting the solver's temporaries in again on every call.
        np.empty(30_000_000, dtype=np.uint8)
        self._links = len(problem.network.start) + int(problem.choices.may_have_twin.sum())
        self.block_size = block_size(self._links)
        self._equipment = Equipment(epanet.model.simulator.project, problem.network, problem.extended)
        state = self._reference(problem.cases[0])
        flow = np.nan_to_num(np.abs(state.flow))
        self._usual_flow = flow.min(axis=0) + 1e-3 * flow.mean(axis=0)
        self._layouts: dict[tuple[int, ...], Layout] = {}
        self._solvers = {problem.cases[0]: self._new_solver(problem.cases[0], state)}

    def _reference(self, case: LoadCase) -> State:
        """EPANET's run of the largest design, which gives the demands and a first guess."""
        self._epanet.model.apply(self._problem.choices.count - 1)
        return self._epanet.model.state(case, self._poll)

    def _layout_of(self, case: LoadCase) -> Layout:
        if case.closed not in self._layouts:
            self._layouts[case.closed] = Layout(
                self._problem, self._equipment, case.closed, self._usual_flow, self._poll
            )
        return self._layouts[case.closed]

    def _new_solver(self, case: LoadCase, state: State) -> MomentGroup:
        return MomentGroup(
            self._problem, self._layout_of(case), [Moment(case, state, 0)], self._problem.measures
        )

    def moments(self, moments: Sequence[Moment]) -> MomentSolver:
        limits = [limit for limit in self._problem.limits if limit.moment == WORST]
        return MomentSolver(self._problem, moments, self._layout_of, limits)

    def gains_from_threads(self, designs: int) -> bool:
        if self._problem.extended:
            return self._epanet.gains_from_threads(designs)
        return designs * self._links >= _THREADED_CELLS

    def work_of(self, designs: int) -> float:
        if self._problem.extended:
            return self._epanet.work_of(designs)
        return 600 + 3 * self._links + designs * (0.5 + 0.1 * self._links)

    def prepare(self, case: LoadCase) -> MomentGroup:
        if case not in self._solvers:
            self._solvers[case] = self._new_solver(case, self._reference(case))
        return self._solvers[case]

    def solve(
        self, designs: Ints, case: LoadCase, start: Floats | None, poll: Callable[[], None]
    ) -> Solutions:
        if self._problem.extended:
            return self._epanet.solve(designs, case, None, poll)
        solutions = self.prepare(case).solve(designs, np.zeros(designs.shape[1], dtype=np.intp), start)
        if not solutions.solved.all():
            unsolved = np.flatnonzero(~solutions.solved)
            solutions.take_over(unsolved, self._epanet.solve(designs[:, unsolved], case, None, poll))
        return solutions
