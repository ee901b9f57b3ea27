"""Sends the particles of a slave swarm away from what has been bought so far."""

from __future__ import annotations

import numpy as np

from ...problem.network import Ints
from .flight import Launch
from .runs import Runs
from .tuning import ForRuin, ForRunSwarms


class Scouting:
    def __init__(self, runs: Runs, rng: np.random.Generator) -> None:
        self._runs, self._rng = runs, rng
        self._known = np.zeros(len(runs.cheapest), dtype=bool)  # some leader has bought it
        self._tries = np.zeros(len(runs.cheapest))  # at doing without it

    def note(self, leader: Ints) -> None:
        self._known[self._runs.bought(leader)] = True

    def rank(self, design: Ints) -> float:
        """Its cost, with a discount on what is new, since that has had no time to improve."""
        paid = self._runs.paid(design)
        return float(paid.sum() - ForRunSwarms.novelty * paid[~self._known].sum())

    def scout(self, design: Ints, taboo: tuple[int, ...]) -> Launch:
        """Without one more run or its neighbours, the dear and untried first, and with less of the rest."""
        runs, rng, bought = self._runs, self._rng, self._runs.bought(design)
        paid, chains = runs.paid(design), runs.chains(bought)
        urge = [np.sqrt(paid[chain].sum()) / (1 + self._tries[chain].mean()) ** 2 for chain in chains]
        chain = chains[np.argmax(urge * rng.lognormal(0, ForRunSwarms.shuffle, len(urge)))]
        self._tries[chain] += 1
        dearest = chain[paid[chain].argmax()]
        others = rng.choice(bought, min(rng.integers(ForRuin.most_dropped + 1), len(bought)), replace=False)
        start = runs.without(design, np.union1d(chain, others))
        return Launch(start, None, (*taboo, dearest, *runs.around(dearest, design, rng).tolist()))
