"""The frozen sizing problem (Eqs. 17-22): a network, each pipe's choices, the load cases and the limits."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..size_limits import MAX_PERIOD_CELLS
from ..units import Units
from .choices import Choices, build_choices
from .criteria import Criteria
from .limits import LIMITS, Limit
from .load_cases import LoadCase, build_cases
from .network import Network
from .state import State
from .sustaining_valves import with_sustained_pressures
from .tables import CatalogSize, Tables


@dataclass(frozen=True, eq=False)
class Problem:
    network: Network
    units: Units  # the user's, for messages
    catalog: tuple[CatalogSize, ...]
    choices: Choices
    cases: tuple[LoadCase, ...]
    extended: bool
    criteria: Criteria
    existing: Callable[[LoadCase, bool], State]  # EPANET's run of the network as it stands, tight or not

    @cached_property
    def limits(self) -> tuple[Limit, ...]:
        return tuple(limit for kind in LIMITS if (limit := kind(self)).in_force)

    def given(self, name: str) -> Any:
        """A parameter's value, in SI units."""
        value = getattr(self.criteria, name)
        quantity = next(one for one in fields(self.criteria) if one.name == name).metadata.get("quantity")
        return value if value is None or quantity is None else self.units.to_si(quantity, value)

    @cached_property
    def has_diameters(self) -> bool:
        return bool(self.network.has_diameter[self.choices.links].all())

    @property
    def steps(self) -> int:
        """About how many hydraulic solutions one case takes."""
        return 1 + self.extended * self.network.duration // max(self.network.hydraulic_step, 1)


def build_problem(
    network: Network,
    tables: Tables,
    criteria: Criteria,
    units: Units,
    existing: Callable[[LoadCase, bool], State],
    warn: Callable[[str], None],
) -> Problem:
    if criteria.period == "extended" and not network.duration:
        warn(tr("The model has no duration, so only time zero is checked."))
    choices = build_choices(network, tables, criteria.default_action, warn)
    cases = build_cases(network, tables, criteria, units)
    problem = Problem(
        network=network,
        units=units,
        catalog=tables.catalog,
        choices=choices,
        cases=with_sustained_pressures(cases, network, choices, units, warn),
        extended=criteria.is_extended(network.duration),
        criteria=criteria,
        existing=existing,
    )
    if problem.steps * (len(network.node_ids) + np.size(network.start)) > MAX_PERIOD_CELLS:
        raise InputError(
            tr(
                "Time steps times nodes and links is above the limit of {limit}. "
                "Shorten the model's duration, or set PERIOD to snapshot.",
                limit=MAX_PERIOD_CELLS,
            )
        )
    return problem
