"""Runs of pipe: those that a design has bought, and new ones along the cheapest paths."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...problem.network import Flags, Floats, Ints
from ...problem.problem import Problem
from ..tuning import ForRuns

Move = tuple[tuple[int, ...], tuple[int, ...]]  # variables, and the options that they take
_LOSS_EXPONENT = 4.87


class Runs:
    def __init__(self, problem: Problem) -> None:
        network, choices = problem.network, problem.choices
        self._network, self._choices, self._nodes = network, choices, len(network.node_ids)
        self.cheapest = choices.cost.argmin(axis=1)
        # (variable, option): the next one towards the cheapest that costs less.
        self.below = np.repeat(self.cheapest[:, None], choices.cost.shape[1], axis=1)
        options = np.arange(choices.cost.shape[1])
        for option in options:
            between = (options - self.cheapest[:, None]) * (option - options) > 0
            gap = np.where(between & (choices.cost < choices.cost[:, [option]]), np.abs(option - options), np.inf)
            self.below[between.any(axis=1) & np.isfinite(gap).any(axis=1), option] = gap.argmin(axis=1)[np.isfinite(gap).any(axis=1)]
        self._everyone = np.arange(choices.variable_count)
        self._variable = np.full(len(network.start), -1)
        self._variable[choices.links] = choices.variable
        self.link = choices.links[np.searchsorted(choices.variable, self._everyone)]
        self._ends: list[set[int]] = [set() for _ in self._everyone]
        for link, variable in zip(choices.links.tolist(), choices.variable.tolist(), strict=True):
            self._ends[variable] ^= {int(network.start[link]), int(network.end[link])}
        # Of links side by side, a path takes the largest.
        low, high = np.minimum(network.start, network.end), np.maximum(network.start, network.end)
        between = {(int(low[link]), int(high[link])): int(link) for link in np.argsort(network.diameter)}
        self._between = between | {(b, a): link for (a, b), link in between.items()}
        tails, heads = np.array(list(self._between)).T
        numbers = np.array(list(self._between.values())) + 1.0
        self._graph = sparse.csr_matrix((numbers, (tails, heads)), (self._nodes, self._nodes))
        self._entries = self._graph.data.astype(np.intp) - 1
        self._length = np.where(network.is_pipe, network.length, 0) + 1.0
        self._sizes = np.unique([size.diameter for size in problem.catalog])
        prices = np.array([(size.diameter, size.cost) for size in problem.catalog])
        self._unit_cost = [max(prices[prices[:, 0] == size, 1].min(), 1e-9) for size in self._sizes]
        laid = np.where(choices.twin_diameter > 0, choices.twin_diameter, choices.diameter)
        laid = laid[np.searchsorted(choices.variable, self._everyone)]
        self._option_for = [
            np.minimum((laid * (choices.cost > 0) < size * 0.999).cumprod(axis=1).sum(axis=1), choices.count - 1)
            for size in self._sizes
        ]

    def bought(self, design: Ints) -> Ints:
        return np.flatnonzero(design != self.cheapest)

    def density(self, design: Ints) -> float:
        """1 for a few purchases, and up to a few times that for many, which must be traded in larger sets."""
        return float(np.clip(len(self.bought(design)) / ForRuns.few_purchases, 1, ForRuns.most_density))

    def chains(self, variables: Ints) -> list[list[int]]:
        """The variables as runs of pipes end to end, cut where they fork."""
        at_node: dict[int, list[int]] = {}
        for variable in variables.tolist():
            for node in self._ends[variable]:
                at_node.setdefault(node, []).append(variable)
        chain_of = {variable: [variable] for variable in variables.tolist()}
        for meeting in at_node.values():
            if len(meeting) == 2 and chain_of[meeting[0]] is not chain_of[meeting[1]]:
                joined = chain_of[meeting[0]] + chain_of[meeting[1]]
                chain_of.update(dict.fromkeys(joined, joined))
        return list({chain[0]: chain for chain in chain_of.values()}.values())

    def distances(self, variables: Ints, rng: np.random.Generator) -> Floats:
        """(one of `variables`, variable): how far apart they lie along the pipes, roughly."""
        self._graph.data = (self._length * rng.lognormal(0, 0.3, len(self._length)))[self._entries]
        far = dijkstra(self._graph, indices=self._network.start[self.link[variables]])
        return np.minimum(far[:, self._network.start[self.link]], far[:, self._network.end[self.link]])

    def around(self, variable: int, design: Ints, rng: np.random.Generator) -> Ints:
        """A few unbought variables that lie the fewest links from one, and could take its place."""
        far = dijkstra(self._graph, indices=self._network.start[self.link[variable]], unweighted=True)
        far = far[self._network.start[self.link]] + far[self._network.end[self.link]]
        nearest = np.argsort(far, kind="stable")[: rng.integers(*ForRuns.neighbours)]
        return nearest[design[nearest] == self.cheapest[nearest]]

    def new(
        self,
        design: Ints,
        head: Floats,
        worth: Floats,
        odds: Floats,
        barred: Flags,
        allowance: float,
        rng: np.random.Generator,
    ) -> list[Move]:
        """Runs that carry water from a high `head` to where it is `worth` more.

        They start at variables drawn by their `odds`, keep off the `barred` ones, and stay within a price.
        """
        choices, network, moves = self._choices, self._network, []
        diameter = np.where(network.is_pipe, np.maximum(network.diameter, 1e-3), np.inf)
        diameter[choices.links] = choices.nominal_diameter[self._everyone, design][choices.variable]
        paid = choices.cost[self._everyone, design]
        for seed in rng.choice(len(odds), ForRuns.seeds, p=odds / odds.sum()).tolist():
            link = self.link[seed]
            size = np.searchsorted(self._sizes, diameter[link] * rng.uniform(*ForRuns.growth))
            size = min(size, len(self._sizes) - 1)
            target = self._option_for[size]
            # At the best size, a pipe's headloss is worth about a quarter of its price.
            loss = rng.uniform(*ForRuns.loss_share) * self._unit_cost[size] * self._length
            weight = loss * (self._sizes[size] / diameter) ** _LOSS_EXPONENT + 1e-3 * loss
            price = np.where((target > design) & ~barred, choices.cost[self._everyone, target] - paid, np.inf)
            renewed = np.append(np.maximum(price, 0), np.inf)[self._variable] + loss
            is_renewed = renewed < weight
            weight = np.minimum(weight, renewed) * rng.lognormal(0, ForRuns.detours, len(weight))
            weight[network.closed & ~network.controlled] = np.inf
            self._graph.data = weight[self._entries]
            origin = int((network.start, network.end)[rng.integers(2)][link])
            far, previous = dijkstra(self._graph, indices=origin, return_predecessors=True, limit=2 * allowance)
            drive = (head[origin] - head) * (worth - worth[origin])
            reach = np.median(loss) * rng.uniform(*ForRuns.reach)
            promise = np.sqrt(np.maximum(drive, 0)) / (far + reach) * rng.lognormal(0, ForRuns.shuffle, len(far))
            for node in np.argsort(-promise)[: ForRuns.ends].tolist():
                variables = []
                while promise[node] > 0 and node != origin or variables and node != origin:
                    step = self._between[int(previous[node]), node]
                    node = int(previous[node])
                    variables.append(int(self._variable[step]) if is_renewed[step] else -1)
                variables = sorted(set(variables) - {-1})
                if len(variables) > 1 and price[variables].sum() < allowance:
                    moves.append((tuple(variables), tuple(target[variables].tolist())))
        return moves
