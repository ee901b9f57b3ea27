"""EPANET's runs of the network as it stands, by which some limits set their bounds."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from ...inputs.inp.load import open_project
from ...problem.load_cases import LoadCase
from ...problem.model import Model
from ...problem.state import State
from .simulator import Simulator


def existing_runs(model: Model, extended: bool) -> Callable[[LoadCase, bool], State]:
    @cache
    def run(case: LoadCase, tight: bool) -> State:
        with open_project(model.text) as project:
            simulator = Simulator(project, model.network, extended)
            simulator.set_tight(tight)
            return simulator.run(case)

    return run
