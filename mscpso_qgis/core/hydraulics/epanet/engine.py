"""EPANET as the search's engine: opened once per thread and driven in memory."""

from __future__ import annotations

import threading
from collections.abc import Callable

from ...problem.load_cases import LoadCase
from ...problem.network import Floats, Ints
from ...problem.problem import Problem
from ...toolkit import Project
from ..engine import Solutions
from .designed_model import DesignedModel

_CELLS_PER_BLOCK = 40_000  # links times steps times designs
_THREADED_LINKS = 150  # a smaller network solves in less time than the GIL takes to change hands


class EpanetEngine:
    name = "epanet"

    def __init__(self, problem: Problem, open_project: Callable[[], Project]) -> None:
        self._problem, self._open_project = problem, open_project
        self._local = threading.local()
        self._links = len(problem.network.link_ids)
        self.block_size = max(1, min(256, _CELLS_PER_BLOCK // (problem.steps * self._links)))

    @property
    def model(self) -> DesignedModel:
        """This thread's own."""
        if not hasattr(self._local, "model"):
            self._local.model = DesignedModel(self._problem, self._open_project(), pressure_driven=False)
        model: DesignedModel = self._local.model
        return model

    def gains_from_threads(self, designs: int) -> bool:
        return self._links >= _THREADED_LINKS and designs >= 4

    def work_of(self, designs: int) -> float:
        return 150 + designs * (20 + self._problem.steps * (10 + 2 * self._links))

    def prepare(self, case: LoadCase) -> None:
        """Each thread sets the case up in its own project."""

    def solve(
        self, designs: Ints, case: LoadCase, start: Floats | None, poll: Callable[[], None]
    ) -> Solutions:
        return self.model.solve(designs, case, poll)
