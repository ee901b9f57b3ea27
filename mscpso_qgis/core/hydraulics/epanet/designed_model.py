"""One open EPANET project that takes on any design. Every possible twin follows the network's own links."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from ctypes import c_double
from dataclasses import replace
from functools import lru_cache
from itertools import starmap
from typing import Any

import numpy as np

from ...problem import limits
from ...problem.load_cases import LoadCase
from ...problem.network import Floats, Ints
from ...problem.problem import Problem
from ...toolkit import Link, LinkType, Project, library
from ...units import Quantity
from ..engine import NEVER_SLOW, Solutions
from ..headloss import area
from .simulator import OPEN, Simulator, State, thread_pipe

_PREPARED_CALLS = 50_000


class DesignedModel:
    def __init__(self, problem: Problem, project: Project, pressure_driven: bool) -> None:
        """Without `pressure_driven` every demand is met, so that a poor design shows how far off it is."""
        network, choices = problem.network, problem.choices
        self._problem, self._network, self._project = problem, network, project
        twinned = np.flatnonzero(choices.may_have_twin)
        self._parents = choices.links[twinned]
        twins = [self._add_twin(parent) for parent in self._parents]
        if not pressure_driven and network.required_pressure is not None:
            project.call("setdemandmodel", 0, *project.get("getdemandmodel", returns="iddd")[1:])
        self.simulator = Simulator(project, network, problem.extended, twins)
        if problem.extended:
            # A tank held at its brim can make EPANET step second by second. The search cannot afford such
            # designs, unless the existing network is one too.
            own_steps = len(self.simulator.read_steps(problem.cases[0], 0, [], None)[0])
            self.simulator.most_steps = max(10 * problem.steps + 1000, 2 * own_steps)
        self._twins = np.array(twins, dtype=np.intp)
        # Rows are the pipes that may change, then their twins. A cell is a row's option.
        self._links = np.concatenate([choices.links, self._twins])
        self._pipe = np.concatenate([np.arange(len(choices.links)), twinned])
        self._variable = choices.variable[self._pipe]
        self._diameter = np.vstack([choices.diameter, choices.twin_diameter[twinned]])
        self._roughness = np.vstack([choices.roughness, choices.twin_roughness[twinned]])
        self._first_cell = np.arange(len(self._links)) * self._diameter.shape[1]
        self._cells = np.full(len(self._links), -1)  # what the project holds; -1 for none of the options
        self._call_for = lru_cache(_PREPARED_CALLS)(self._prepare_call)
        self._set_pipe = library(hold_gil=True).EN_setpipedata
        self._kinds, self._tanks = limits.kinds_in_force(problem), limits.tanks(network)

    def _add_twin(self, parent: int) -> int:
        network = self._network
        kind = LinkType.CVPIPE if network.check_valve[parent] else LinkType.PIPE
        ends = network.node_ids[network.start[parent]], network.node_ids[network.end[parent]]
        link = self._project.get("addlink", f"mscpso-twin-{parent}", kind, *ends, returns="i")
        self._project.call("setpipedata", link, *thread_pipe(network))
        return int(link) - 1

    def _prepare_call(self, cell: int) -> tuple[Any, ...]:
        """The arguments of EN_setpipedata, which unlike EN_setlinkvalue leaves no drift in minor losses."""
        network, units = self._network, self._network.file_units
        row, option = divmod(cell, self._diameter.shape[1])
        like, diameter = self._problem.choices.links[self._pipe[row]], self._diameter[row, option]
        data = (
            network.length[like] / units.factor(Quantity.LENGTH),
            diameter / units.factor(Quantity.DIAMETER),
            self._roughness[row, option],
            network.minor_loss[like],
        )
        return (
            self._project.handle,
            int(self._links[row]) + 1,
            *map(c_double, data if diameter else thread_pipe(network)),
        )

    def apply(self, design: Ints, scale: Floats | None = None) -> None:
        """`scale` multiplies each changeable pipe's headloss, which makes sizes between the catalogue's."""
        cells = design[self._variable] + self._first_cell
        self._take_on(cells)
        if scale is not None:
            rows = np.flatnonzero(scale[self._pipe] != 1)
            for cell, factor in zip(cells[rows].tolist(), scale[self._pipe[rows]].tolist(), strict=True):
                handle, link, length, diameter, roughness, minor = self._call_for(cell)
                self._set_pipe(
                    handle,
                    link,
                    c_double(length.value * factor),
                    diameter,
                    roughness,
                    c_double(minor.value * factor),
                )
            cells[rows] = -1

    def _take_on(self, cells: Ints) -> None:
        is_changed, self._cells = cells != self._cells, cells
        deque(starmap(self._set_pipe, map(self._call_for, cells[is_changed].tolist())), 0)
        if len(self._twins):
            # A check valve cannot be closed, and stays a thread instead.
            switched = is_changed[-len(self._twins) :] & ~self._network.check_valve[self._parents]
            present = self._diameter.take(cells[-len(self._twins) :][switched]) > 0
            for link, status in zip(self._twins[switched].tolist(), present.tolist(), strict=True):
                self._project.call("setlinkvalue", link + 1, Link.INITSTATUS, float(status))

    def state(self, case: LoadCase, poll: Callable[[], None] | None = None) -> State:
        """The applied design's solution, with each twin's flow added to its parent's."""
        state = self.simulator.run(case, poll)
        if not len(self._twins):
            return state
        state.flow[:, self._parents] += state.flow[:, self._twins]
        own = (slice(None), slice(len(self._network.link_ids)))
        return replace(state, flow=state.flow[own], status=state.status[own], setting=state.setting[own])

    def solve(self, designs: Ints, case: LoadCase, poll: Callable[[], None]) -> Solutions:
        kinds, network = self._kinds, self._network
        needs_status = limits.MIN_VELOCITY in kinds or limits.MAX_HEADLOSS in kinds
        quantities = 3 if needs_status else 2 if limits.MAX_VELOCITY in kinds else 1
        cells = designs.T[:, self._variable] + self._first_cell
        rows: list[list[Floats]] = []
        first_row, solved = [], []
        for own in cells:
            self._take_on(own)
            first_row.append(len(rows))
            solved.append(self.simulator.read_steps(case, quantities, rows, poll)[1])
        head, *read = (np.array(column) for column in zip(*rows, strict=True))
        head *= network.file_units.factor(Quantity.LENGTH)
        steps = np.diff([*first_row, len(rows)])
        pressure = (head - network.elevation)[:, : network.junction_count]
        by_step = {limits.MIN_PRESSURE: pressure, limits.MAX_PRESSURE: pressure}
        if read:
            by_step |= self._pipe_values(case, cells.repeat(steps, axis=0), head, *read)
        values = {
            kind: (np.minimum if kind in limits.LOWER_BOUNDS else np.maximum)
            .reduceat(by_step[kind], first_row)
            .T
            if len(rows) > len(steps)
            else by_step[kind].T
            for kind in kinds
            if kind != limits.TANK_LEVEL
        }
        if limits.TANK_LEVEL in kinds:
            values[limits.TANK_LEVEL] = head[steps.cumsum() - 1][:, self._tanks].T
        return Solutions(values, np.array(solved), steps=len(rows))

    def _pipe_values(
        self, case: LoadCase, cells: Ints, head: Floats, flow: Floats, status: Floats | None = None
    ) -> dict[str, Floats]:
        """(step, link) values, with the worse of a pipe and its twin."""
        network = self._network
        diameter = np.empty(flow.shape)
        diameter[:, : len(network.diameter)], diameter[:, self._links] = (
            network.diameter,
            self._diameter.take(cells),
        )
        is_real = diameter > 0
        is_real[:, list(case.closed)] = False
        velocity = (
            np.abs(flow)
            * is_real
            * network.file_units.factor(Quantity.FLOW)
            / area(np.where(is_real, diameter, 1))
        )
        values = {}
        if status is not None:
            is_open = is_real & (self.simulator.full_status(status, case) >= OPEN)
            values[limits.MIN_VELOCITY] = self._of_pairs(np.where(is_open, velocity, NEVER_SLOW), np.minimum)
            drop = np.abs(head[:, network.start] - head[:, network.end]) * self._of_pairs(
                is_open, np.logical_or
            )
            values[limits.MAX_HEADLOSS] = drop * network.per_length
        return values | {limits.MAX_VELOCITY: self._of_pairs(velocity, np.maximum)}

    def _of_pairs(self, values: Floats, worse: np.ufunc) -> Floats:
        values[:, self._parents] = worse(values[:, self._parents], values[:, self._twins])
        return values[:, : len(self._network.link_ids)]
