"""The model under each combination of device options.

Each is its own INP text, as the certificate's will be.
"""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable
from dataclasses import replace

from ...inputs.inp.rows import InpText
from ...inputs.pump_energy import read_pumping
from ...problem.decisions.decision import Edit
from ...problem.network import Ints
from ...problem.problem import Problem
from ...problem.works import device_edits
from ...toolkit import Node, Project
from ...units import Quantity
from .designed_model import DesignedModel

_OPEN_LINKS = 100_000  # in all the projects that one thread keeps open


class Variants:
    """For one thread."""

    def __init__(
        self,
        problem: Problem,
        write: Callable[[list[Edit]], str],
        open_project: Callable[[str], Project],
        pressure_driven: bool,
    ) -> None:
        self._problem, self._write, self._open_project = problem, write, open_project
        self._pressure_driven = pressure_driven
        self._open: OrderedDict[tuple[int, ...], DesignedModel] = OrderedDict()

    @property
    def text(self) -> str:
        """With the devices as they are."""
        return self._write([])

    def of(self, design: Ints | None) -> DesignedModel:
        """With None, the devices as they are."""
        key = () if design is None else tuple(design[self._problem.choices.pipe_variables :].tolist())
        if key not in self._open:
            if len(self._open) >= most_open(self._problem):
                self._open.popitem(last=False)[1].simulator.project.close()
            self._open[key] = self._new(key)
        self._open.move_to_end(key)
        return self._open[key]

    def _new(self, devices: tuple[int, ...]) -> DesignedModel:
        problem, network, edits = self._problem, self._problem.network, device_edits(self._problem, devices)
        text = self._write(edits)
        project = self._open_project(text)
        if edits:
            elevation = project.node_values(Node.ELEVATION) * network.file_units.factor(Quantity.LENGTH)
            pumping = read_pumping(InpText(text), project, network, lambda _: None)
            problem = replace(
                problem, pumping=pumping, tank_rise=(elevation - network.elevation)[network.tanks, None]
            )
        return DesignedModel(problem, project, self._pressure_driven)


def most_open(problem: Problem) -> int:
    return min(max(_OPEN_LINKS // len(problem.network.link_ids), 4), 64)
