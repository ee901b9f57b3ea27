"""A design as what is to be bought, whether the search chose it or the engineer did."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from .choices import KEEP, WORKS
from .network import Ints
from .problem import Problem
from .tables import CatalogSize


@dataclass(frozen=True)
class Purchase:
    work: str  # REPLACE, PARALLEL or LINE; or FIXED for a pipe that is priced as it stands
    size: CatalogSize | None  # None for one of those whose diameter is not in the catalogue
    cost: float | None


@dataclass(frozen=True, eq=False)
class Works:
    pipes: Mapping[int, Purchase]  # by link; the others stay as they are, for free

    @property
    def pipe_cost(self) -> float:
        return sum(purchase.cost or 0.0 for purchase in self.pipes.values())


def works_of(problem: Problem, design: Ints) -> Works:
    choices = problem.choices
    columns = (
        choices.chosen(table, design).tolist() for table in (choices.work, choices.size, choices.pipe_cost)
    )
    return Works(
        {
            link: Purchase(WORKS[work], problem.catalog[size], cost)
            for link, work, size, cost in sorted(zip(choices.links.tolist(), *columns, strict=True))
            if size != KEEP
        }
    )
