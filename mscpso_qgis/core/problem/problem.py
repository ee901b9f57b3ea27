"""The frozen sizing problem (Eqs. 17-22): a network, each pipe's choices, the load cases and the limits."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..parameters import Settings
from ..size_limits import MAX_PERIOD_CELLS
from ..units import Quantity, Units
from .choices import Choices, build_choices
from .load_cases import LoadCase, build_cases
from .network import Network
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
    min_velocity: float | None
    max_velocity: float | None
    max_headloss: float | None

    @property
    def steps(self) -> int:
        """About how many hydraulic solutions one case takes."""
        return 1 + self.extended * self.network.duration // max(self.network.hydraulic_step, 1)


def build_problem(
    network: Network, tables: Tables, settings: Settings, units: Units, warn: Callable[[str], None]
) -> Problem:
    def in_si(quantity: Quantity, value: float | None) -> float | None:
        return units.to_si(quantity, value) if value else None

    if settings.period == "extended" and not network.duration:
        warn(tr("The model has no duration, so only time zero is checked."))
    choices = build_choices(network, tables, settings.default_action, warn)
    cases = build_cases(network, tables, settings, units)
    problem = Problem(
        network=network,
        units=units,
        catalog=tables.catalog,
        choices=choices,
        cases=with_sustained_pressures(cases, network, choices, units, warn),
        extended=settings.period != "snapshot" and network.duration > 0,
        min_velocity=in_si(Quantity.VELOCITY, settings.min_velocity),
        max_velocity=in_si(Quantity.VELOCITY, settings.max_velocity),
        max_headloss=in_si(Quantity.UNIT_HEADLOSS, settings.max_headloss),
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
