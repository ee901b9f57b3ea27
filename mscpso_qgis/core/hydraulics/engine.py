"""What the search asks of a hydraulic engine."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from ..problem.load_cases import LoadCase
from ..problem.network import Flags, Floats, Ints

NEVER_SLOW = 1e6  # stands for the velocity of a closed pipe, which has no minimum


@dataclass(frozen=True, eq=False)
class Solutions:
    """Many designs solved for one case. The last axis of each array is the design."""

    # By kind of limit, each element's worst value over the period. A pipe and its twin count as one.
    values: dict[str, Floats]
    solved: Flags
    restart: Floats | None = None  # pass it back as `start` to begin from these flows
    steps: int = 0  # time steps taken, over all the designs
    flow: Floats | None = None  # per link, and
    head: Floats | None = None  # per node, where they were asked for

    def take_over(self, columns: Ints, again: Solutions) -> None:
        """Puts another attempt at some columns in their place."""
        self.solved[columns] = again.solved
        for kind, values in self.values.items():
            values[:, columns] = again.values[kind]
        for own, other in ((self.flow, again.flow), (self.head, again.head)):
            if own is not None:
                own[:, columns] = other


class Engine(Protocol):
    name: str
    block_size: int  # how many designs to solve in one call

    def gains_from_threads(self, designs: int) -> bool: ...

    def work_of(self, designs: int) -> float:
        """To solve that many designs in one load case, in the unit of search/effort.py."""

    def prepare(self, case: LoadCase) -> object:
        """Do once, on the calling thread, whatever `solve` needs for a case."""

    def solve(
        self, designs: Ints, case: LoadCase, start: Floats | None, poll: Callable[[], None]
    ) -> Solutions:
        """Solve the columns of `designs`. Safe to call from several threads."""
