"""Network resilience (Prasad and Park 2004), as Wang et al. (2015) computed it:

    Σ Cj Qj (Hj - Hj required) / (Σ sources Q H + Σ pumps Q lift - Σ Qj Hj required)

Cj is the junction's uniformity. A source's flow is signed, so a tank that fills subtracts. A design's index
is the least over its time steps and load cases.
"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from ...i18n import translatable
from ..kinds import np
from ..parameter import number
from .limit import FAR, FLOWS, ROUNDING, Limit, Linearised, Slope, Solved

if TYPE_CHECKING:
    from ..load_cases import LoadCase
    from ..network import Floats
    from ..problem import Problem
    from ..state import Evidence
    from ..uniformity import Uniformity

_PER_INDEX = 50.0  # of margin; a metre of head everywhere is worth about a fiftieth
_NO_DEMAND = 1e-6  # m³/s; a moment at which no junction draws more has no index
_NO_POWER = 1e-9  # m⁴/s


class Gradient(NamedTuple):
    """How the index at one moment answers to each of these, the others being held."""

    of_heads: Floats  # per node
    of_flows: Floats  # per link
    of_uniformity: Floats  # per junction


class MinNetworkResilience(Limit):
    name, label = "min_network_resilience", translatable("Too little resilience")
    quantity, of_network, is_lower, larger_helps = None, True, True, False
    decimals = 4
    sentence = translatable("The network resilience is {value}, {excess} below the minimum of {bound}.")
    advice = translatable(
        "No sizes were found that give that resilience with the other limits. Lower MIN_NETWORK_RESILIENCE."
    )
    parameter = number(
        translatable("Minimum network resilience"),
        translatable(
            "From 0 to 1. Prasad and Park's index rises with spare pressure, "
            "and with pipes of like size at each junction."
        ),
        minimum=0,
        maximum=1,
        topic="limits",
    )

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.rows, self.reads = 1, FLOWS

    @property
    def weight(self) -> float:
        return _PER_INDEX

    def bound(self, case: LoadCase, tight: bool) -> Floats:
        return np.array([self.given - ROUNDING if self.given else -FAR])

    @cached_property
    def uniformity(self) -> Uniformity:
        from ..uniformity import Uniformity

        return Uniformity(self.network, self.problem.choices)

    @cached_property
    def _inflow(self) -> Any:
        """Takes the links' flows to what each node draws."""
        from scipy import sparse

        network, links = self.network, np.arange(len(self.network.start))
        ends = np.append(network.end, network.start), np.tile(links, 2)
        return sparse.csr_matrix(
            (np.repeat([1.0, -1.0], len(links)), ends), (len(network.node_ids), len(links))
        )

    def _powers(self, solved: Solved) -> tuple[Floats, Floats, Floats]:
        """What each node draws, each junction's spare power, and the denominator: that plus all losses."""
        network, head, flow, required = self.network, solved.head, solved.flow, solved.case.min_pressure
        drawn, pumps = self._inflow @ flow, network.pumps
        spare = np.maximum(drawn[: len(required)], 0)
        spare *= solved.pressure - required[:, None]
        spare[required < -FAR / 2] = 0
        lift = head[network.end[pumps]] - head[network.start[pumps]]
        lost = (flow[pumps] * lift).sum(axis=0) - np.einsum("nc,nc->c", drawn, head)
        return drawn, spare, spare.sum(axis=0) + lost

    def value(self, solved: Solved) -> Floats:
        drawn, spare, available = self._powers(solved)
        index = (spare * self.uniformity(solved.chosen)).sum(axis=0) / np.maximum(available, _NO_POWER)
        is_drawn = drawn[: len(spare)].max(axis=0, initial=0) > _NO_DEMAND
        return np.where(is_drawn, np.maximum(index, -1), 1.0)[None]

    def slopes(self, at: Linearised) -> list[Slope]:
        """None: uniformity has a kink at every good design, so only `search/front` follows this limit."""
        return []

    def gradient(self, at: Linearised) -> Gradient:
        network, solved, junctions = self.network, at.period, self.network.junction_count
        drawn, spare, available = (one[..., at.step] for one in self._powers(solved))
        uniformity, available = self.uniformity(solved.chosen)[:, 0], max(float(available), _NO_POWER)
        index, head, pumps = float(spare @ uniformity) / available, solved.head[:, at.step], network.pumps
        of_heads = index * drawn
        of_heads[:junctions] = np.where(drawn[:junctions] > 0, uniformity, index) * drawn[:junctions]
        np.add.at(of_heads, network.end[pumps], -index * at.flow[pumps])
        np.add.at(of_heads, network.start[pumps], index * at.flow[pumps])
        of_flows = index * (self._inflow[junctions:].T @ head[junctions:])
        of_flows[pumps] -= index * (head[network.end[pumps]] - head[network.start[pumps]])
        return Gradient(of_heads / available, of_flows / available, spare / available)

    def observe(self, evidence: Evidence) -> tuple[Floats, float]:
        return np.nan_to_num(resilience_by_step(evidence), nan=1.0, neginf=0.0)[
            :, None
        ], self.given or -np.inf


def resilience_by_step(evidence: Evidence) -> Floats:
    """NaN at a moment with no demand, and -inf where the sources cannot give the required heads."""
    from ..uniformity import uniformity_of

    network, state, junctions = evidence.network, evidence.state, evidence.network.junction_count
    minimum, pumps = evidence.case.min_pressure, network.pumps
    drawn = np.maximum(state.demand[:, :junctions], 0)
    # A junction that has no minimum, or is cut off, has nothing to spare.
    spare = np.nan_to_num(np.where(minimum < -FAR / 2, 0, evidence.pressure(np.nan) - minimum))
    fed = -state.demand
    fed[:, :junctions] = np.maximum(fed[:, :junctions], 0)
    lift = state.head[:, network.end[pumps]] - state.head[:, network.start[pumps]]
    supplied = (fed * state.head).sum(axis=1) + (state.flow[:, pumps] * lift).sum(axis=1)
    available = supplied - (drawn * (state.head[:, :junctions] - spare)).sum(axis=1)
    index = (drawn * spare) @ uniformity_of(network) / np.maximum(available, _NO_POWER)
    index[available <= _NO_POWER] = -np.inf
    return np.where(drawn.max(axis=1, initial=0) > _NO_DEMAND, index, np.nan)
