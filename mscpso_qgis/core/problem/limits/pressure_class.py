"""A bought pipe's rating covers the highest pressure that it sees, at rest too."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from ...i18n import translatable
from ..kinds import np
from .limit import (
    Limit,
    Linearised,
    Slope,
    Solved,
)

if TYPE_CHECKING:
    from ..load_cases import LoadCase
    from ..network import Flags, Floats, Ints
    from ..problem import Problem
    from ..state import Evidence, State

_UNRATED = 2000.0  # metres, which no pipe sees; infinity would spoil the slopes
_STILL = 0.02  # metres; with less between a pipe's ends, nothing flows in it


class PressureClass(Limit):
    name, label = "pressure_class", translatable("Pressure above the pipe's class")
    at_rest = of_links = True
    larger_helps = False
    slack = 1e-4  # EPANET's noise where nothing flows
    sentence = translatable("Pipe {id} sees {value}, {excess} above its rating of {bound}.")
    advice = translatable(
        "No pressure class that this pipe may have was found to hold. "
        "Add a higher one to the catalogue, or lower the pressure with a valve or a break tank."
    )

    def __init__(self, problem: Problem) -> None:
        from ..ground import outline

        super().__init__(problem)
        choices = problem.choices
        self._points = outline(
            self.network, problem.ground, choices.links.tolist() * self.in_force, crests=False
        )
        self.rows = len(self._points.link)
        self._pipe = choices.pipe_of[self._points.link]

    @property
    def in_force(self) -> bool:
        return any(size.rating for size in self.problem.catalog) and len(self.problem.choices.links) > 0

    @cached_property
    def _ratings(self) -> Floats:
        """(pipe, option). Nothing is known of a pipe that stays in the ground."""
        choices = self.problem.choices
        ratings = np.array([size.rating or _UNRATED for size in self.problem.catalog])
        return np.where(choices.is_new, ratings[choices.size], _UNRATED)

    def holds_in(self, case: LoadCase) -> bool:
        return True

    def bound(self, case: LoadCase, tight: bool) -> Floats:
        return np.full(self.rows, self.slack)

    def value(self, solved: Solved) -> Floats:
        return self._points.pressure(solved.head) - solved.chosen(self._ratings)[self._pipe]

    def slopes(self, at: Linearised) -> list[Slope]:
        return self._points.slopes(self.weight)

    def own_effects(self, at: Linearised, changes: Any, bound: Floats) -> list[tuple[Ints, Ints, Floats]]:
        gain = self._ratings.take(changes.target_cell) - self._ratings.take(changes.origin_cell)
        rows, entries = changes.touching(self._points.link)
        return [(rows, entries, gain[entries])]

    @cached_property
    def resting(self) -> Floats:
        """Per pipe that may change, its highest pressure at rest in the network as it stands."""
        highest = np.full(len(self.problem.choices.links), -np.inf)
        for state in (state for state in self._resting_states if state.balanced):
            np.maximum.at(highest, self._pipe, self._points.pressure(state.head.T)[:, 0])
        return highest

    @property
    def _resting_states(self) -> list[State]:
        return [self.problem.existing.run(case, False) for case in self.problem.cases if case.at_rest]

    def unusable(self) -> Flags | None:
        """Where nothing flows at rest, the pressure then is the same in every design."""
        network = self.network
        for state in self._resting_states:
            drop = np.abs(state.head[:, network.start] - state.head[:, network.end])
            if (drop * (state.is_open & network.is_pipe)).max() > _STILL:
                return None
        needed = np.minimum(self.resting - _STILL, self._ratings.max(axis=1))
        return self._ratings < needed[:, None]

    def observe(self, evidence: Evidence) -> tuple[Floats, Floats]:
        network = evidence.network
        at_node = evidence.state.head - network.elevation
        at_node[:, : network.junction_count] = evidence.pressure(unreal=-np.inf)
        highest = np.fmax(
            np.maximum(at_node[:, network.start], at_node[:, network.end]), evidence.between(np.max)
        )
        return highest, np.array([(size and size.rating) or np.inf for size in evidence.written.sizes])
