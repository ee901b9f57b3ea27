"""Single moments, of which each column has its own: demands, heads of sources, speeds and settings."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...problem.limits.limit import Measure
from ...problem.load_cases import LoadCase
from ...problem.network import Floats, Ints
from ...problem.problem import Problem
from ...problem.state import ACTIVE, OPEN, State
from ..engine import Solutions
from .batch import Batch
from .controls import Controls
from .equipment import FIXED, Kind
from .layout import Layout
from .newton import CAREFUL, QUICK, Balance, Newton
from .switches import CLOSED, SwitchStates

_CELLS_PER_BLOCK = 300_000  # links times designs: large enough to pay for the calls, and it stays in cache
_BEYOND_ITS_CURVE = 5  # a state that EPANET reports of an open pump


class Moment(NamedTuple):
    """One time step of one load case, as EPANET solved it for some design."""

    case: LoadCase
    state: State
    step: int


class MomentSolver:
    """Tank levels, and whatever controls and rules have set, stay as each moment has them.

    Check valves, pumps, pressure and flow valves, and the links of full or empty tanks settle anew.
    """

    def __init__(
        self,
        problem: Problem,
        moments: Sequence[Moment],
        layout_of: Callable[[LoadCase], Layout],
        measures: Sequence[Measure],
    ) -> None:
        network = problem.network
        self._links = len(network.start)
        self.block_size = block_size(self._links)
        layouts = [layout_of(moment.case) for moment in moments]
        distinct = list(dict.fromkeys(layouts))
        self._group = np.array([distinct.index(layout) for layout in layouts], dtype=np.intp)
        self._place = np.zeros(len(moments), dtype=np.intp)
        self.groups = []
        for group, layout in enumerate(distinct):
            members = np.flatnonzero(self._group == group)
            self._place[members] = np.arange(len(members))
            self.groups.append(MomentGroup(problem, layout, [moments[one] for one in members], measures))

    def work_of(self, columns: int) -> float:
        """For columns a few pipes away from the design whose `restart` they get."""
        calls = max(-(-columns // self.block_size), min(len(self.groups), columns), 1)
        return calls * (1500 + 1.5 * self._links) + columns * (0.5 + 0.05 * self._links)

    def solve(
        self, designs: Ints, moment: Ints, start: Floats | None = None, keep: bool = False
    ) -> Solutions:
        """Column i is design i in moment `moment[i]`. With `keep`, flows, heads and statuses come too.

        `start` has a column of some `restart` for each, or one for all. It may come from another solver of
        the same engine, and it helps most if it is of the same load case and time.
        """
        if len(self.groups) == 1 or not len(moment):
            return self.groups[0].solve(designs, moment, start, keep)
        group = self._group[moment]
        members = [np.flatnonzero(group == one) for one in np.unique(group)]
        parts = [
            self.groups[group[some[0]]].solve(
                designs[:, some], self._place[moment[some]], _columns(start, some), keep
            )
            for some in members
        ]
        return Solutions.joined(parts, members)


class MomentGroup:
    """The moments that share a layout. Tables are (row, moment)."""

    def __init__(
        self,
        problem: Problem,
        layout: Layout,
        moments: Sequence[Moment],
        measures: Sequence[Measure],
        controls: Controls | None = None,
    ) -> None:
        """With `controls` there is one moment, the first of its run, and junctions' pressures work them anew."""
        self._controls = controls
        self._choices, self.layout, self._measures = problem.choices, layout, measures
        junctions, live, switches = problem.network.junction_count, layout.live, layout.switches

        def table(name: str) -> Any:
            return np.stack([getattr(state, name)[step] for _, state, step in moments], axis=1)

        head = np.nan_to_num(table("head"))
        self._cases, self._source_head = [moment.case for moment in moments], head[junctions:]
        self._times, self._lasts = table_of_times(moments)
        forest_flow = layout.forest_flows(table("demand")[:junctions])
        self._branch_flow = forest_flow[live:]
        known = np.nan_to_num(table("flow"))[layout.links[:live]]
        self._first_guess = layout.circulation_near(known - forest_flow[:live])
        self._offset = layout.offsets(self._source_head)
        exact = [forest_flow[:live], layout.static_pressure(self._source_head)]
        # Where a branch has one flow, its headloss is a table.
        exact.append(
            layout.pipes.branch_losses(self._branch_flow) if len(moments) == 1 else self._branch_flow
        )
        self._tables = {dtype: [one.astype(dtype) for one in exact] for dtype in (np.float32, np.float64)}
        self.status, self.setting = _as_set(
            layout, table("status")[switches.links], table("setting")[switches.links]
        )
        if controls and (rows := controls.pressure_rows):
            status, setting = controls.first_states(layout.closed, head[problem.network.tanks])
            self.status[rows], self.setting[rows] = status[rows], setting[rows]
        self._full, self._empty = (
            one[switches.tank] for one in switches.equipment.tanks.at_limits(head[problem.network.tanks])
        )
        border = switches.links[switches.border]
        self._border_loss = head[problem.network.start[border]] - head[problem.network.end[border]]
        self._height = _restart_height(problem, layout)
        self._signature = sum(layout.closed) % 2**20 + len(layout.closed)

    def solve(self, designs: Ints, moment: Ints, start: Floats | None, keep: bool = False) -> Solutions:
        """What single precision does not solve is tried again in double."""
        solutions = self.attempt(designs, moment, start, np.float32, keep)
        if not solutions.solved.all():
            unsolved = np.flatnonzero(~solutions.solved)
            solutions.take_over(
                unsolved, self.attempt(designs[:, unsolved], moment[unsolved], None, np.float64, keep)
            )
        return solutions

    def attempt(
        self, designs: Ints, moment: Ints, start: Floats | None, dtype: Any, keep: bool = False
    ) -> Solutions:
        layout, is_one = self.layout, len(self._cases) == 1
        shared = moment[:1] if len(moment) and (is_one or (moment == moment[0]).all()) else moment

        def own(table: Any) -> Any:
            return table if is_one else table.take(shared, axis=1)

        forest_flow, static_pressure, branches = self._tables[dtype]
        cells = layout.pipes.cells(designs)
        circulation, states = self._starting_point(cells, moment, shared, start, dtype)
        tolerance = QUICK if dtype is np.float32 else CAREFUL
        with np.errstate(all="ignore"):  # a design that diverges is reported as unsolved
            newton = Newton(
                layout,
                cells,
                own(forest_flow),
                own(self._offset),
                circulation,
                states,
                tolerance,
                self._controls,
            )
            balance = newton.run(is_cold=start is None)
            if is_one:
                branch_loss = branches.take(cells[layout.live :])
            else:
                coefficients = layout.pipes.coefficients(cells[layout.live :], dtype)
                branch_loss = layout.pipes.headloss(coefficients, own(branches))[0]
            batch = Batch(
                layout,
                self._choices,
                designs,
                cells,
                balance,
                own(self._branch_flow),
                own(self._source_head),
                own(static_pressure),
                branch_loss,
                self._cases,
                self._times[shared],
                self._lasts[shared],
                moment,
            )
            return Solutions(
                {measure.name: batch.value_of(measure) for measure in self._measures},
                balance.solved,
                self._restart(balance, moment),
                flow=batch.flow if keep else None,
                head=batch.head if keep else None,
                status=batch.status if keep else None,
            )

    def _starting_point(
        self, cells: Ints, moment: Ints, shared: Ints, start: Floats | None, dtype: Any
    ) -> tuple[Floats, SwitchStates | None]:
        layout, switches = self.layout, self.layout.switches
        if start is not None and (start[-1] != self._signature).any():
            start = None  # its rows are another layout's
        circulation = (
            self._first_guess.take(shared, axis=1) if start is None else start[: layout.loops]
        ).astype(dtype)
        if not len(switches):
            return circulation, None
        status, setting = self.status.take(moment, axis=1), self.setting.take(moment, axis=1)
        if start is None:
            border_loss = self._border_loss.take(moment, axis=1)
        else:
            last = start[layout.loops :][: len(switches)].astype(np.int8)
            np.copyto(status, last, where=(last >= 0) & switches.settle_themselves(status, setting))
            border_loss = start[layout.loops + len(switches) :][: len(switches.border)]
        out_of_service = layout.pipes.out_of_service.take(cells[layout.switch_rows])
        states = SwitchStates(switches, status, setting, out_of_service, dtype)
        states.border_loss[:] = border_loss
        states.full, states.empty = self._full.take(moment, axis=1), self._empty.take(moment, axis=1)
        return circulation, states

    def _restart(self, balance: Balance, moment: Ints) -> Floats:
        """Loop flows, the statuses that settled by themselves, the border's headlosses, and a signature."""
        layout, switches = self.layout, self.layout.switches
        restart = np.zeros((self._height, len(moment)), balance.flow.dtype)
        restart[: layout.loops], restart[-1] = balance.circulation, self._signature
        status, border_loss = (
            restart[layout.loops :][: len(switches)],
            restart[layout.loops + len(switches) : -1],
        )
        if balance.status is not None and balance.setting is not None:
            status[:] = np.where(
                switches.settle_themselves(balance.status, balance.setting), balance.status, -1
            )
            border_loss[: len(switches.border)] = balance.border_loss
        if not balance.solved.all():
            lost = np.flatnonzero(~balance.solved)
            restart[: layout.loops, lost] = self._first_guess[:, moment[lost]]
            status[:, lost], border_loss[:, lost] = -1, 0
        return restart


def block_size(links: int) -> int:
    return max(8, min(2048, _CELLS_PER_BLOCK // links))


def table_of_times(moments: Sequence[Moment]) -> tuple[Ints, Ints]:
    times = np.array([state.times[step : step + 2][[0, -1]] for _, state, step in moments])
    return times[:, 0], times[:, 1] - times[:, 0]


def _columns(start: Floats | None, some: Ints) -> Floats | None:
    return start if start is None or start.shape[1] == 1 else start[:, some]


def _restart_height(problem: Problem, layout: Layout) -> int:
    """Enough for any layout of the problem."""
    network, equipment = problem.network, layout.switches.equipment
    switches = np.count_nonzero(equipment.may_close | equipment.always_closed | ~network.is_pipe)
    most_closed = max(len(layout.closed), *(len(case.closed) for case in problem.cases))
    return int(len(network.start) - network.junction_count + 2 * (switches + most_closed) + 1)


def _as_set(layout: Layout, reported: Ints, setting: Floats) -> tuple[Ints, Floats]:
    """The switches' statuses and settings, from what the toolkit reports of them."""
    switches, equipment = layout.switches, layout.switches.equipment
    links, kind = switches.links, switches.kind[:, None]
    status = np.where(reported == _BEYOND_ITS_CURVE, OPEN, reported).astype(np.int8)
    status[np.isin(links, layout.closed) & layout.network.is_pipe[links]] = OPEN  # but out of service
    status[equipment.always_closed[links]] = CLOSED
    status[switches.pumps][setting[switches.pumps] == 0] = CLOSED
    # A fixed valve reports a setting of zero.
    may_be_fixed = ((equipment.setting[links] == FIXED) | layout.network.controlled[links])[:, None]
    is_fixed = (kind >= Kind.PRV) & may_be_fixed & (setting == 0) & (status != ACTIVE)
    return status, np.where(is_fixed, FIXED, setting)
