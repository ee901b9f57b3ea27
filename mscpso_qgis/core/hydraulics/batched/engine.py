"""The batched solver as the search's engine. A design that it cannot solve exactly goes to EPANET."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial

import numpy as np

from ...problem.load_cases import LoadCase
from ...problem.network import Floats, Ints
from ...problem.problem import Problem
from ...problem.state import State
from ..engine import NEVER_SLOW, Solutions
from ..epanet.engine import EpanetEngine
from ..headloss import Headloss, area
from ..pumps import read_pumps
from .newton import LoopSystem, Tolerance, Unreachable

_CELLS_PER_BLOCK = 300_000  # links times designs: large enough to pay for the calls, and it stays in cache
_QUICK = Tolerance(absolute=3e-4, iterations=25)
_CAREFUL = Tolerance(absolute=1e-6, iterations=80)
_SHUT = 1e12  # the slope of an absent twin
_THREADED_CELLS = 120_000  # with fewer, a second thread only waits for the GIL


class BatchedEngine:
    name = "batched"

    def __init__(self, problem: Problem, epanet: EpanetEngine) -> None:
        """Raises `Unreachable` or `TooMuchFill` where the network does not suit it."""
        self._problem, self._epanet = problem, epanet
        # Once it has freed a block this large, glibc stops handing smaller ones back to the system, and
        # so stops faulting the solver's temporaries in again on every call.
        np.empty(30_000_000, dtype=np.uint8)
        self._pipes = _Pipes(problem)
        self._systems: dict[tuple[int, ...], LoopSystem] = {}
        self._solvers: dict[LoadCase, _CaseSolver | None] = {}
        self.block_size = max(8, min(2048, _CELLS_PER_BLOCK // len(self._pipes.start)))
        self._solvers[problem.cases[0]] = self._new_solver(problem.cases[0])

    def _new_solver(self, case: LoadCase) -> _CaseSolver:
        network, pipes = self._problem.network, self._pipes
        model = self._epanet.model
        model.apply(self._problem.choices.count - 1)
        state = model.state(case)
        pumps = {}
        for link, curve in read_pumps(model.simulator.project, network).items():
            if state.is_open[0, link]:
                gain = state.head[0, network.end[link]] - state.head[0, network.start[link]]
                pumps[link] = partial(
                    curve.gain, speed=state.setting[0, link], power=gain * state.flow[0, link]
                )
            elif state.setting[0, link] and not network.closed[link]:
                raise Unreachable  # it is shut by this design's heads, and may run with another's
        closed = network.closed | ~network.is_pipe
        closed[list(pumps)] = False
        closed[list(case.closed)] = True
        if closed[list(pipes.twin_of.values())].any():
            raise Unreachable
        key = tuple(np.flatnonzero(closed))
        if key not in self._systems:
            usable = np.flatnonzero(~closed)
            self._systems[key] = LoopSystem(
                pipes.start, pipes.end, usable, network.junction_count, pipes.twin_of
            )
        return _CaseSolver(self._problem, pipes, self._systems[key], case, state, pumps)

    def gains_from_threads(self, designs: int) -> bool:
        return designs * len(self._pipes.start) >= _THREADED_CELLS

    def work_of(self, designs: int) -> float:
        links = len(self._pipes.start)
        return 600 + 3 * links + designs * (0.5 + 0.1 * links)

    def prepare(self, case: LoadCase) -> _CaseSolver | None:
        if case not in self._solvers:
            try:
                self._solvers[case] = self._new_solver(case)
            except Unreachable:
                self._solvers[case] = None
        return self._solvers[case]

    def solve(
        self, designs: Ints, case: LoadCase, start: Floats | None, poll: Callable[[], None]
    ) -> Solutions:
        solver = self.prepare(case)
        if solver is None:
            return self._epanet.solve(designs, case, None, poll)
        solutions = solver.solve(designs, start, np.float32)
        retries = (
            lambda some: solver.solve(some, None, np.float64),
            lambda some: self._epanet.solve(some, case, None, poll),
        )
        for retry in retries:
            if not solutions.solved.all():
                unsolved = np.flatnonzero(~solutions.solved)
                again = retry(designs[:, unsolved])
                solutions.solved[unsolved] = again.solved
                for kind, values in solutions.values.items():
                    values[:, unsolved] = again.values[kind]
        return solutions


class _Pipes:
    """(link, option) tables of the network's links followed by every possible twin."""

    def __init__(self, problem: Problem) -> None:
        network, choices = problem.network, problem.choices
        twinned = choices.may_have_twin
        count, width = len(network.link_ids), choices.size.shape[1]
        self.like = np.concatenate([np.arange(count), choices.links[twinned]])
        self.twin_of = dict(enumerate(choices.links[twinned].tolist(), count))
        self.start, self.end = network.start[self.like], network.end[self.like]
        changing = np.concatenate([choices.links, np.arange(count, len(self.like))])
        self.variable = np.zeros(len(self.like), dtype=np.intp)  # any will do for a row that is constant
        self.variable[changing] = np.concatenate([choices.variable, choices.variable[twinned]])
        diameter, roughness = (
            np.repeat(a[self.like, None], width, 1) for a in (network.diameter, network.roughness)
        )
        diameter[changing] = np.vstack([choices.diameter, choices.twin_diameter[twinned]])
        roughness[changing] = np.vstack([choices.roughness, choices.twin_roughness[twinned]])
        self.present = (diameter > 0) & network.is_pipe[self.like, None]
        diameter, roughness = np.where(self.present, diameter, 1.0), np.where(self.present, roughness, 1.0)
        self.headloss = Headloss(network)
        length, minor = network.length[self.like, None], network.minor_loss[self.like, None]
        self.coefficients = self.headloss.coefficients(length, diameter, roughness, minor)
        self.per_area = self.present / area(diameter)


class _CaseSolver:
    def __init__(
        self,
        problem: Problem,
        pipes: _Pipes,
        system: LoopSystem,
        case: LoadCase,
        state: State,
        pumps: Mapping[int, Callable[[Floats], tuple[Floats, Floats]]],
    ) -> None:
        """`state` is EPANET's for some design: the boundary and a first guess."""
        head, demand, flow = state.head[0], state.demand[0], state.flow[0]
        self._choices, self._speed = problem.choices, state.setting[:1, problem.network.pumps].T
        network, junctions = problem.network, problem.network.junction_count
        self._pipes, self._system, self.case = pipes, system, case
        self._limits, self._elevation, self._head = (
            problem.measures,
            network.elevation[:junctions, None],
            head,
        )
        self._link_count = len(network.link_ids)
        looped, branches, forest = system.looped, system.branches, system.forest
        self._links = np.concatenate([looped, branches])
        self._variables = pipes.variable[self._links]
        self._offsets = self._links[:, None] * pipes.present.shape[1]
        forest_flow = forest.flows(demand[:junctions], len(pipes.start))
        self._forest_flow, self._branch_flow = forest_flow[looped], forest_flow[branches, None]
        fixed = np.where(np.arange(len(head)) < junctions, 0.0, head)
        fixed_drop = fixed[pipes.start] - fixed[pipes.end]
        self._fixed_heads = system.basis @ fixed_drop[looped]
        self._static_pressure = (
            -system.drops(-fixed_drop[self._links, None]) - network.elevation[:junctions, None]
        )
        self._pumps = {int(np.searchsorted(looped, link)): pumps[link] for link in pumps if link in looped}
        self._twin_rows = np.searchsorted(looped, np.array(list(pipes.twin_of), dtype=np.intp))
        one_way = (network.check_valve | ~network.is_pipe)[pipes.like]
        self._one_way = np.flatnonzero(one_way[looped])
        self._per_length = network.per_length[pipes.like[self._links], None]

        # A branch's flow is known, so its headloss is a table.
        branch_loss = np.zeros(pipes.present.shape)
        flows = np.repeat(self._branch_flow, branch_loss.shape[1], axis=1)
        branch_loss[branches] = pipes.headloss([table[branches] for table in pipes.coefficients], flows)[0]
        for link in set(pumps) - set(looped.tolist()):
            branch_loss[link] = -pumps[link](forest_flow[[link]])[0]
        if (forest_flow[branches][one_way[branches]] < 0).any():
            raise Unreachable
        self._tables = {
            dtype: [table.astype(dtype) for table in (branch_loss, pipes.per_area, *pipes.coefficients)]
            for dtype in (np.float32, np.float64)
        }
        self._first_guess = np.zeros((system.basis.shape[0], 1))
        if len(looped):
            known = np.zeros(len(pipes.start))
            known[: len(flow)] = np.nan_to_num(flow)
            self._first_guess = system.circulation_near((known - forest_flow)[looped])
            self._first_guess[system.twin_loops] = 0

    def _losses(self, coefficients: Sequence[Floats], flow: Floats) -> tuple[Floats, Floats]:
        if len(self._twin_rows):
            *coefficients, shut = coefficients
        headloss, slope = self._pipes.headloss(coefficients, flow)
        for row, gain in self._pumps.items():
            lift, fall = gain(flow[row])
            headloss[row], slope[row] = -lift, fall
        if len(self._twin_rows):
            # An absent twin takes its parent's headloss and no flow, which balances their loop.
            headloss[self._twin_rows] = np.where(
                shut > 0, headloss[self._parent_rows], headloss[self._twin_rows]
            )
            slope[self._twin_rows] += shut
        return headloss, slope

    def solve(self, designs: Ints, start: Floats | None, dtype: type[np.float32 | np.float64]) -> Solutions:
        system, count, looped = self._system, designs.shape[1], len(self._system.looped)
        branch_loss, per_area, *tables = self._tables[dtype]
        cells = designs.take(self._variables, axis=0) + self._offsets
        coefficients = [table.take(cells[:looped]) for table in tables]
        circulation = (self._first_guess if start is None else start).astype(dtype)
        if len(self._twin_rows):
            present = self._pipes.present.take(cells[self._twin_rows])
            circulation = np.broadcast_to(circulation, (len(circulation), count)).copy()
            circulation[system.twin_loops] *= present
            coefficients.append((~present * _SHUT).astype(dtype))
        careful = dtype is np.float64
        with np.errstate(all="ignore"):  # a design that diverges is reported as unsolved
            flow, headloss, circulation, solved = system.solve(
                self._losses,
                coefficients,
                self._forest_flow,
                self._fixed_heads,
                circulation,
                _CAREFUL if careful else _QUICK,
            )
            if len(self._one_way):
                solved &= (flow[self._one_way] >= 0).all(axis=0)
            if not solved.all():
                circulation[:, ~solved] = self._first_guess
            headloss = np.concatenate([headloss, branch_loss.take(cells[looped:])])
            pressure = self._static_pressure.astype(dtype) - system.drops(headloss)
            batch = _Batch(self, designs, cells, per_area, flow, headloss, pressure)
            return Solutions({limit.name: limit.value(batch) for limit in self._limits}, solved, circulation)

    @property
    def _parent_rows(self) -> Ints:
        return np.searchsorted(self._system.looped, self._pipes.like[self._link_count :])


class _Batch:
    """Solved designs. Its private arrays are in the solver's order: the looped links, then the branches."""

    def __init__(
        self,
        solver: _CaseSolver,
        designs: Ints,
        cells: Ints,
        per_area: Floats,
        flow: Floats,
        loss: Floats,
        pressure: Floats,
    ) -> None:
        self._solver, self._cells, self._per_area, self._flow, self._loss = (
            solver,
            cells,
            per_area,
            flow,
            loss,
        )
        self.pressure, self._designs, self.case = pressure, designs, solver.case
        self.times = self.lasts = np.zeros(1, dtype=np.intp)

    @cached_property
    def flow(self) -> Floats:
        branches = self._solver._branch_flow.repeat(self.pressure.shape[1], axis=1)
        return self._by_link(np.concatenate([self._flow, branches]), 0, np.add)

    @property
    def speed(self) -> Floats:
        return self._solver._speed.repeat(self.pressure.shape[1], axis=1)

    def chosen(self, table: Floats) -> Floats:
        return np.take_along_axis(
            table, self._designs[self._solver._choices.variable].astype(np.intp), axis=1
        )

    @cached_property
    def head(self) -> Floats:
        head = np.repeat(self._solver._head[:, None], self.pressure.shape[1], axis=1)
        head[: len(self.pressure)] = self.pressure + self._solver._elevation
        return head

    @cached_property
    def _velocity(self) -> Floats:
        velocity = self._per_area.take(self._cells)
        velocity[: len(self._flow)] *= np.abs(self._flow)
        velocity[len(self._flow) :] *= np.abs(self._solver._branch_flow).astype(velocity.dtype)
        return velocity

    @property
    def fastest(self) -> Floats:
        return self._by_link(self._velocity, 0, np.maximum)

    @property
    def slowest(self) -> Floats:
        velocity = np.where(self._per_area.take(self._cells) == 0, NEVER_SLOW, self._velocity)
        return self._by_link(velocity, NEVER_SLOW, np.minimum)

    @property
    def gradient(self) -> Floats:
        return self._by_link(
            np.abs(self._loss) * self._solver._per_length.astype(self._loss.dtype), 0, np.maximum
        )

    def _by_link(self, values: Floats, closed: float, joined: np.ufunc) -> Floats:
        """Back in the network's order, with a pipe and its twin as one."""
        pipes, count = self._solver._pipes, self._solver._link_count
        ordered = np.full((len(pipes.start), values.shape[1]), closed, values.dtype)
        ordered[self._solver._links] = values
        ordered[pipes.like[count:]] = joined(ordered[pipes.like[count:]], ordered[count:])
        return ordered[:count]
