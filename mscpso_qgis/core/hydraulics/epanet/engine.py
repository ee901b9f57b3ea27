"""EPANET as the search's engine: opened once per thread and driven in memory."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable

import numpy as np

from ...problem.load_cases import LoadCase
from ...problem.network import Floats, Ints
from ...problem.problem import Problem
from ..engine import Solutions
from .designed_model import DesignedModel
from .variants import Variants, most_open

_CELLS_PER_BLOCK = 40_000  # links times steps times designs
_THREADED_LINKS = 150  # a smaller network solves in less time than the GIL takes to change hands


class EpanetEngine:
    name = "epanet"

    def __init__(self, problem: Problem, new_variants: Callable[[], Variants]) -> None:
        self._problem, self._new_variants = problem, new_variants
        self._local = threading.local()
        self._links = len(problem.network.link_ids)
        self.block_size = max(1, min(256, _CELLS_PER_BLOCK // (problem.steps * self._links)))
        combinations = math.prod(len(device.options) for device in problem.choices.devices)
        # About the share of designs for which a project must be opened.
        self._reopened = 0.5 * max(1 - most_open(problem) / combinations, 0)

    @property
    def variants(self) -> Variants:
        """This thread's own."""
        if not hasattr(self._local, "variants"):
            self._local.variants = self._new_variants()
        variants: Variants = self._local.variants
        return variants

    @property
    def model(self) -> DesignedModel:
        """With the devices as they are."""
        return self.variants.of(None)

    def gains_from_threads(self, designs: int) -> bool:
        return self._links >= _THREADED_LINKS and designs >= 4

    def work_of(self, designs: int) -> float:
        opening = self._reopened * (3000 + 60 * self._links)
        return 150 + designs * (20 + self._problem.steps * (10 + 2 * self._links) + opening)

    def prepare(self, case: LoadCase) -> None:
        """Each thread sets the case up in its own project."""

    def solve(
        self, designs: Ints, case: LoadCase, start: Floats | None, poll: Callable[[], None]
    ) -> Solutions:
        choices, count = self._problem.choices, designs.shape[1]
        if choices.devices:
            variant = np.unique(designs[choices.pipe_variables :], axis=1, return_inverse=True)[1].ravel()
            groups = [np.flatnonzero(variant == one) for one in range(variant.max() + 1)]
        elif count > self.block_size:  # as the batched solver may hand over
            groups = np.array_split(np.arange(count), -(-count // self.block_size))
        else:
            return self.model.solve(designs, case, poll)
        parts = []
        for some in groups:
            poll()
            parts.append(self.variants.of(designs[:, some[0]]).solve(designs[:, some], case, poll))
        return Solutions.joined(parts, groups)
