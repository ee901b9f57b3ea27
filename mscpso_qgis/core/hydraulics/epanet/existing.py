"""What EPANET tells of the network as it stands, by which some limits set their bounds."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from ...inputs.inp.load import open_project
from ...inputs.inp.rows import InpText
from ...inputs.pump_energy import read_pumping
from ...problem.load_cases import LoadCase
from ...problem.model import Model
from ...problem.network import VALVE, Ints
from ...problem.pumping import Pumping
from ...problem.state import State
from ...toolkit import Link, LinkType
from ...units import Quantity
from ..pumps import read_pumps
from .simulator import Simulator

_ANY_DIAMETER = 0.3  # for a pipe that has none yet; pressures at rest hardly depend on it


class ExistingNetwork:
    def __init__(self, model: Model, extended: bool, warn: Callable[[str], None]) -> None:
        self._model, self._network, self._extended = model, model.network, extended
        self._runs: dict[tuple[LoadCase, bool], State] = {}
        self.pumping = Pumping(model.network)
        self.constant_power: list[int] = []
        if len(model.network.pumps):
            with open_project(model.text) as project:
                inp = InpText(model.text, model.name, made=model.path is None)
                self.pumping = read_pumping(inp, project, model.network, warn)
                self.constant_power = [
                    link for link, curve in read_pumps(project, model.network).items() if not curve.flows
                ]

    def run(self, case: LoadCase, tight: bool) -> State:
        network = self._network
        if (case, tight) not in self._runs:
            with open_project(self._model.text) as project:
                diameter = network.file_units.from_si(Quantity.DIAMETER, _ANY_DIAMETER)
                for link in np.flatnonzero(network.is_pipe & ~network.has_diameter & case.at_rest):
                    project.call("setlinkvalue", link + 1, Link.DIAMETER, diameter)
                simulator = Simulator(project, network, self._extended)
                simulator.set_tight(tight)
                self._runs[case, tight] = simulator.run(case)
        return self._runs[case, tight]

    def valves(self, kind: str) -> Ints:
        return np.array([link for link, own in self._valve_kinds.items() if own == kind], dtype=np.intp)

    @cached_property
    def _valve_kinds(self) -> dict[int, str]:
        valves = [link for link, kind in enumerate(self._network.link_types) if kind == VALVE]
        if not valves:
            return {}
        with open_project(self._model.text) as project:
            return {link: LinkType(project.get("getlinktype", link + 1, returns="i")).name for link in valves}
