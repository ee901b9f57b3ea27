"""EPANET as the search's engine: opened once per thread and driven in memory."""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Callable
from ctypes import c_double
from itertools import repeat

import numpy as np

from ..problem import limits
from ..problem.cases import LoadCase
from ..problem.network import Flags, Floats, Ints
from ..problem.problem import Problem
from ..toolkit import Link, LinkType, Project, library
from ..units import Quantity
from .engine import Solutions
from .headloss import area
from .simulator import OPEN, Simulator, State, thread_pipe

_NEVER_SLOW = 1e6  # the velocity that stands for a closed pipe's, which has no minimum
_WORK_PER_BLOCK = 20_000  # links times steps


class DesignedModel:
    """One EPANET project that takes on any design. Every possible twin follows the network's own links."""

    def __init__(self, problem: Problem, project: Project, pressure_driven: bool) -> None:
        """Without `pressure_driven` every demand is met, so that a poor design shows how far off it is."""
        network, choices = problem.network, problem.choices
        self._problem = problem
        self._twinned = np.flatnonzero(choices.may_have_twin)
        self._parents = choices.links[self._twinned]
        twins = [self._add_twin(project, parent) for parent in self._parents]
        if not pressure_driven and network.required_pressure is not None:
            project.call("setdemandmodel", 0, *project.get("getdemandmodel", returns="iddd")[1:])
        self.simulator = Simulator(project, network, problem.extended, twins)
        self._twin_links = np.array(twins, dtype=np.intp)
        self._links = np.concatenate([choices.links, self._twin_links])
        self._pipe = np.concatenate([np.arange(len(choices.links)), self._twinned])
        self._variable = choices.variable[self._pipe]
        self._rows = np.arange(len(self._links))
        self._diameter = np.vstack([choices.diameter, choices.twin_diameter[self._twinned]])
        self._roughness = np.vstack([choices.roughness, choices.twin_roughness[self._twinned]])
        like = choices.links[self._pipe]
        self._length = network.length[like] / network.file_units.factor(Quantity.LENGTH)
        self._minor_loss = network.minor_loss[like]
        self._diameter_unit = network.file_units.factor(Quantity.DIAMETER)
        self._applied = np.full(len(self._links), -1)
        self._applied_scale = np.ones(len(self._links))
        self.kinds = limits.kinds_in_force(problem)
        self._tanks = limits.tanks(network)
        self._junctions = network.junction_count
        self._per_length = 1 / np.maximum(network.length, 1e-9)
        self._fixed_diameter = np.concatenate([network.diameter, np.zeros(len(twins))])

    def _add_twin(self, project: Project, parent: int) -> int:
        network = self._problem.network
        kind = LinkType.CVPIPE if network.check_valve[parent] else LinkType.PIPE
        ends = network.node_ids[network.start[parent]], network.node_ids[network.end[parent]]
        return int(project.get("addlink", f"mscpso-twin-{parent}", kind, *ends, returns="i")) - 1

    def apply(self, design: Ints, scale: Floats | None = None) -> None:
        """`scale` multiplies each changeable pipe's headloss, which makes sizes between the catalogue's."""
        option = design[self._variable]
        factor = np.ones(len(option)) if scale is None else scale[self._pipe]
        changed = np.flatnonzero((option != self._applied) | (factor != self._applied_scale))
        self._applied, self._applied_scale = option, factor
        factor, option = factor[changed], option[changed]
        diameter = self._diameter[changed, option]
        data = np.array(
            [
                self._length[changed] * factor,
                diameter / self._diameter_unit,
                self._roughness[changed, option],
                self._minor_loss[changed] * factor,
            ]
        )
        if len(self._twinned):
            self._switch_twins(changed, diameter > 0, data)
        columns = (map(c_double, column) for column in data.tolist())
        links, handle = (self._links[changed] + 1).tolist(), self.simulator.project.handle
        deque(map(library(hold_gil=True).EN_setpipedata, repeat(handle), links, *columns), 0)

    def _switch_twins(self, changed: Ints, present: Flags, data: Floats) -> None:
        network = self._problem.network
        data[:, ~present] = np.array(thread_pipe(network))[:, None]  # EPANET cannot close a check valve
        for row, is_present in zip(changed.tolist(), present.tolist(), strict=True):
            twin = row - len(self._problem.choices.links)
            if twin >= 0 and not network.check_valve[self._parents[twin]]:
                self.simulator.project.call(
                    "setlinkvalue", self._links[row] + 1, Link.INITSTATUS, float(is_present)
                )

    def state(self, case: LoadCase, poll: Callable[[], None] | None = None) -> State:
        """The applied design's solution, with each twin's flow added to its parent's."""
        state = self.simulator.run(case, poll)
        count = len(self._problem.network.link_ids)
        state.flow[:, self._parents] += state.flow[:, self._twin_links]
        links = (slice(None), slice(count))
        return State(
            state.times,
            state.head,
            state.flow[links],
            state.status[links],
            state.demand,
            state.setting[links],
            state.balanced,
        )

    def values(
        self, case: LoadCase, poll: Callable[[], None] | None = None
    ) -> tuple[dict[str, Floats], bool]:
        """The applied design's worst values by kind of limit, and whether EPANET converged."""
        network, kinds = self._problem.network, self.kinds
        units = network.file_units
        needs_status = limits.MIN_VELOCITY in kinds or limits.MAX_HEADLOSS in kinds
        quantities = 3 if needs_status else 2 if limits.MAX_VELOCITY in kinds else 1
        _, read, balanced = self.simulator.run_raw(case, quantities, poll)
        head = read[0] * units.factor(Quantity.LENGTH)
        pressure = head[:, : self._junctions] - network.elevation[: self._junctions]
        values = {limits.MIN_PRESSURE: pressure.min(axis=0)}
        if limits.MAX_PRESSURE in kinds:
            values[limits.MAX_PRESSURE] = pressure.max(axis=0)
        if limits.TANK_LEVEL in kinds:
            values[limits.TANK_LEVEL] = head[-1, self._tanks]
        if quantities > 1:
            values |= self._velocities(read, case)
        if limits.MAX_HEADLOSS in kinds:
            flowing = self.simulator.full_status(read[2], case) >= OPEN
            flowing[:, self._parents] |= flowing[:, self._twin_links]
            drop = np.abs(head[:, network.start] - head[:, network.end]) * flowing[:, : len(network.start)]
            values[limits.MAX_HEADLOSS] = drop.max(axis=0) * self._per_length
        return values, balanced

    def _velocities(self, read: list[Floats], case: LoadCase) -> dict[str, Floats]:
        network = self._problem.network
        diameter = self._fixed_diameter.copy()
        diameter[self._links] = self._diameter[self._rows, self._applied]
        real = diameter > 0
        real[list(case.closed)] = False
        per_flow = real * network.file_units.factor(Quantity.FLOW) / area(np.where(real, diameter, 1))
        velocity = np.abs(read[1]) * per_flow
        values = {limits.MAX_VELOCITY: self._of_pairs(velocity.max(axis=0), np.maximum)}
        if len(read) > 2:
            flowing = real & (self.simulator.full_status(read[2], case) >= OPEN)
            values[limits.MIN_VELOCITY] = self._of_pairs(
                np.where(flowing, velocity, _NEVER_SLOW).min(axis=0), np.minimum
            )
        return values

    def _of_pairs(self, values: Floats, worse: np.ufunc) -> Floats:
        values[self._parents] = worse(values[self._parents], values[self._twin_links])
        return values[: len(values) - len(self._twin_links)]


class EpanetEngine:
    name = "epanet"
    speed = 1

    def __init__(self, problem: Problem, open_project: Callable[[], Project]) -> None:
        self._problem = problem
        self._open_project = open_project
        self._local = threading.local()
        self.block_size = max(1, min(64, _WORK_PER_BLOCK // (problem.steps * len(problem.network.link_ids))))

    @property
    def model(self) -> DesignedModel:
        """This thread's own."""
        if not hasattr(self._local, "model"):
            self._local.model = DesignedModel(self._problem, self._open_project(), pressure_driven=False)
        model: DesignedModel = self._local.model
        return model

    def prepare(self, case: LoadCase) -> None:
        """Each thread sets the case up in its own project."""

    def solve(
        self, designs: Ints, case: LoadCase, start: Floats | None, poll: Callable[[], None]
    ) -> Solutions:
        model = self.model
        runs = []
        for design in designs.T:
            model.apply(design)
            runs.append(model.values(case, poll))
        return Solutions(
            {kind: np.array([values[kind] for values, _ in runs]).T for kind in model.kinds},
            np.array([balanced for _, balanced in runs]),
        )
