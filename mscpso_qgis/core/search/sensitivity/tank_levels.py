"""How changes of size move the tanks' levels through a period."""

from __future__ import annotations

import numpy as np

from ...problem.network import Floats, Network
from ...toolkit import Node, Project
from ...units import Quantity
from ..tuning import ForRelaxation
from .steady_state import Changes, Period, SteadyState


def tank_areas(project: Project, network: Network) -> Floats:
    """The mean cross-section of each tank."""
    low, high, bottom, top = (
        project.node_values(what)[network.tanks]
        for what in (Node.MINVOLUME, Node.MAXVOLUME, Node.MINLEVEL, Node.MAXLEVEL)
    )
    return np.maximum(
        (high - low) / np.maximum(top - bottom, 1e-6) * network.file_units.factor(Quantity.LENGTH) ** 2, 1e-3
    )


class TankLevels:
    """Integrates the tanks' linearised inflows over sampled time steps. Controls keep their timing."""

    def __init__(self, period: Period, areas: Floats) -> None:
        self._period, self._areas = period, areas
        times = period.state.times
        # An odd stride keeps the samples from falling on the same hours of every day.
        stride = max(1, (len(times) - 1) // ForRelaxation.tank_samples) | 1
        self._steps = np.arange(0, len(times) - 1, stride)
        self._spans = np.diff(np.append(times[self._steps], times[-1]))
        middles = (self._steps + np.append(self._steps[1:], len(times) - 1)) // 2
        self._moments = [SteadyState(period, int(step)) for step in middles[: len(self._steps)]]
        self._rises: dict[Changes, list[Floats]] = {}

    def rise(self, changes: Changes, step: int) -> Floats:
        """(entry, tank) change of level by a time step."""
        if changes not in self._rises:
            self._rises[changes] = self._integrate(changes)
        return self._rises[changes][int(np.searchsorted(self._steps, step))]

    def _integrate(self, changes: Changes) -> list[Floats]:
        layout = self._period.layout
        network = layout.problem.network
        nodes = network.tanks
        inflow = -layout.lineariser.outflow[nodes].tocoo()
        rises = [np.zeros((len(changes.link), len(nodes)))]
        for moment, seconds in zip(self._moments, self._spans, strict=True):
            layout.poll()
            per_flow = inflow.data * seconds / self._areas[inflow.row]
            of_heads = np.zeros((len(network.node_ids), len(nodes)))
            of_links, of_sources = moment.linear.sensitivities(of_heads, inflow.col, inflow.row, per_flow)
            pushed = rises[-1] + of_links[changes.link] * moment.extra_headloss(changes)[:, None]
            # Implicit in the levels, so that a long step settles and does not ring.
            rises.append(pushed @ np.linalg.pinv(np.eye(len(nodes)) - of_sources[nodes - layout.junctions]))
        return rises
