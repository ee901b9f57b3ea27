"""Sends the particles of a slave swarm away from what has been bought so far."""

from __future__ import annotations

import numpy as np

from ...problem.choices import Choices
from ...problem.network import Ints
from ..tuning import ForReinforcing, ForRuin
from .runs import Runs


class Scouting:
    def __init__(self, runs: Runs, choices: Choices, rng: np.random.Generator) -> None:
        self._runs, self._cost, self._rng = runs, choices.cost, rng
        self._known = np.zeros(len(runs.cheapest), dtype=bool)  # some leader has bought it
        self._tries = np.zeros(len(runs.cheapest))  # at doing without it

    def note(self, leader: Ints) -> None:
        self._known[self._runs.bought(leader)] = True

    def rank(self, design: Ints) -> float:
        """Its cost, with a discount on what is new, since that has had no time to improve."""
        paid = self._cost[np.arange(len(design)), design]
        return float(paid.sum() - ForReinforcing.novelty * paid[~self._known].sum())

    def scout(self, design: Ints, taboo: Ints) -> tuple[Ints, Ints]:
        """A start and its taboo: without one more run or its neighbours, and with less of the rest."""
        runs, rng, bought = self._runs, self._rng, self._runs.bought(design)
        paid, chains = self._cost[np.arange(len(design)), design], runs.chains(bought)
        urge = [np.sqrt(paid[chain].sum()) / (1 + self._tries[chain].mean()) ** 2 for chain in chains]
        chain = np.array(chains[np.argmax(urge * rng.lognormal(0, ForReinforcing.shuffle, len(urge)))])
        self._tries[chain] += 1
        dearest = chain[paid[chain].argmax()]
        others = rng.choice(bought, min(rng.integers(ForRuin.most_dropped + 1), len(bought)), replace=False)
        start, dropped = design.copy(), np.union1d(chain, others)
        start[dropped] = runs.cheapest[dropped]
        return start, np.union1d(taboo, [dearest, *runs.around(dearest, design, rng)])
