"""MSC-PSO over sets of runs.

The master swarm is led by the best design. A slave swarm does without one of its runs, so that it must find
other ways, and chooses anew once it stops gaining.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...parameters import Settings
from ...problem.network import Ints
from .flight import Landing, Launch
from .runs import Runs
from .scouting import Scouting
from .tuning import ForRunSwarms


@dataclass(eq=False)
class _Swarm:
    leader: Ints | None = None  # a slave's need only be feasible in the scenes
    positions: list[Ints] = field(default_factory=list)
    taboo: tuple[int, ...] = ()  # variables that it does not buy
    idle: int = 0  # epochs since the leader last gained


class RunSwarms:
    def __init__(self, runs: Runs, settings: Settings, rng: np.random.Generator, particles: int) -> None:
        """`particles` are of all swarms. None leaves a lone one, to measure what the swarms give."""
        alone = not particles
        self._runs, self._settings, self._rng, self._alone = runs, settings, rng, alone
        self._scouting, self._master = Scouting(runs, rng), _Swarm()
        self._slaves = [_Swarm() for _ in range(0 if alone else settings.slave_swarms)]
        self._swarms = [self._master, *self._slaves]
        self._particles = 1 if alone else -(-particles // len(self._swarms))
        self._gains: list[tuple[Ints, Ints]] = []  # changes that paid, which the best design lacks

    def _price(self, design: Ints | None) -> float:
        return np.inf if design is None else self._runs.price(design)

    @property
    def slave_costs(self) -> list[float | None]:
        return [None if swarm.leader is None else self._price(swarm.leader) for swarm in self._slaves]

    def lead(self, designs: list[Ints]) -> None:
        for swarm, design in zip(self._swarms, sorted(designs, key=self._price), strict=False):
            swarm.leader, swarm.positions = design, [design]

    def launches(self, best: Ints) -> list[Launch]:
        """Each particle's, swarm by swarm."""
        self._master.leader = best  # step 3.3: a slave's particle may lead the master
        self._scouting.note(best)
        return [launch for swarm in self._swarms for launch in self._launches_of(swarm, best)]

    def _launches_of(self, swarm: _Swarm, best: Ints) -> list[Launch]:
        leader, particles = swarm.leader, range(self._particles)
        is_dense = self._runs.density(best) > 1  # a scout would then take too long to catch up
        is_astray = self._price(leader) > ForRunSwarms.astray[is_dense] * self._price(best)
        if swarm is not self._master and (is_astray or swarm.idle >= ForRunSwarms.idle_epochs[is_dense]):
            if leader is None or is_astray or is_dense or self._rng.random() < ForRunSwarms.afresh:
                leader, swarm.taboo = best, ()
            swarm.leader, swarm.idle = (best if is_dense else None), 0
        leader = best if leader is None else leader
        if swarm.leader is None:
            return [self._scouting.scout(leader, swarm.taboo) for _ in particles]
        return [Launch(self._moved(swarm, leader, particle), leader, swarm.taboo) for particle in particles]

    def _moved(self, swarm: _Swarm, leader: Ints, particle: int) -> Ints:
        """Eqs. 11 and 13 on whole districts: each takes the sizes of whichever pulls it most."""
        rng, settings = self._rng, self._settings
        if swarm is self._master and particle < min(len(self._gains), self._particles - 1):
            moved, (variables, options) = leader.copy(), self._gains[particle]
            moved[variables] = options  # inertia: the same change again
            return moved
        own = swarm.positions[particle % len(swarm.positions)] if swarm.positions else leader
        others = [one.leader for one in self._swarms if one is not swarm and one.leader is not None]
        sources = np.array([own, leader, others[rng.integers(len(others))] if others else own])
        differing = np.flatnonzero((sources != own).any(axis=0))
        if self._alone or not len(differing):
            return own
        district = self._runs.distances(rng.choice(differing, ForRunSwarms.districts), rng).argmin(axis=0)
        between = settings.c3 * ForRunSwarms.pull_between[swarm is not self._master]
        pulls = np.array([[settings.c1], [settings.c2], [between]]) * rng.random((3, ForRunSwarms.districts))
        moved = sources[pulls.argmax(axis=0)[district], np.arange(len(own))]
        moved[list(swarm.taboo)] = self._runs.cheapest[list(swarm.taboo)]
        return moved

    def remember(self, launches: list[Launch], landings: list[Landing], best: Ints) -> None:
        flights = list(zip(launches, landings, strict=True))
        for number, swarm in enumerate(self._swarms):
            self._remember(swarm, flights[number * self._particles : (number + 1) * self._particles])
        gains = []
        for launch, landing in flights:
            if launch.leader is not None and landing.best is not None:
                changed = np.flatnonzero(landing.best != launch.leader)
                gain = self._price(launch.leader) - self._price(landing.best)
                if gain > 0 and (best[changed] == launch.leader[changed]).mean() > 0.5:
                    gains.append((gain, changed, landing.best[changed]))
        self._gains = [(changed, options) for _, changed, options in sorted(gains, key=lambda one: -one[0])]

    def _remember(self, swarm: _Swarm, flights: list[tuple[Launch, Landing]]) -> None:
        found = [(landing.best, launch.taboo) for launch, landing in flights if landing.best is not None]
        swarm.positions = [landing.position for _, landing in flights if landing.position is not None]
        swarm.idle += 1
        if not found:
            return
        if swarm.leader is None:
            leader, swarm.taboo = min(found, key=lambda one: self._scouting.rank(one[0]))
            swarm.positions, swarm.idle = [], 0
        else:
            leader = min([swarm.leader, *(design for design, _ in found)], key=self._price)
            if self._price(leader) < self._price(swarm.leader) * (1 - ForRunSwarms.headway):
                swarm.idle = 0
        swarm.leader = leader
        self._scouting.note(leader)
