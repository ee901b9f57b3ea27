"""The one definition of each design and search parameter, shared by every front end."""

# ruff: noqa: RUF009  (_define returns a dataclass field)

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from .errors import InputError
from .i18n import tr, translatable
from .problem.tables import ACTIONS, TableSource
from .units import Quantity

METHODS = ("hybrid", "msc-pso", "com-mcpso", "col-mcpso", "pso")
DESIGN, SEARCH, ADVANCED = "design", "search", "advanced"


@dataclass(frozen=True)
class Parameter:
    name: str  # upper case, as in Processing
    group: str  # DESIGN, SEARCH or ADVANCED
    kind: str  # table, number, integer, flag, choice or ids
    label: str  # untranslated, like `help`
    help: str
    default: Any = None
    required: bool = False
    choices: tuple[str, ...] = ()
    quantity: Quantity | None = None
    minimum: float = -math.inf
    maximum: float = math.inf
    positive: bool = False


def _define(group: str, kind: str, label: str, help: str, default: Any = None, **rules: Any) -> Any:
    return field(default=default, metadata=dict(group=group, kind=kind, label=label, help=help, **rules))


@dataclass(frozen=True, kw_only=True)
class Settings:
    """Checked parameter values, in the user's units. `None` means no limit, or the automatic value."""

    catalog: TableSource = _define(
        DESIGN,
        "table",
        translatable("Pipe catalogue"),
        translatable("Internal diameter and cost per length of each size, and optionally its roughness."),
        required=True,
    )
    min_pressure: float = _define(
        DESIGN,
        "number",
        translatable("Minimum pressure"),
        translatable("The lowest pressure allowed at a junction."),
        required=True,
        quantity=Quantity.PRESSURE,
    )
    max_pressure: float | None = _define(
        DESIGN,
        "number",
        translatable("Maximum pressure"),
        translatable("The highest pressure allowed at any junction."),
        quantity=Quantity.PRESSURE,
        positive=True,
    )
    min_velocity: float | None = _define(
        DESIGN,
        "number",
        translatable("Minimum velocity"),
        translatable("The lowest velocity allowed in any open pipe, in every load case."),
        quantity=Quantity.VELOCITY,
        minimum=0,
    )
    max_velocity: float | None = _define(
        DESIGN,
        "number",
        translatable("Maximum velocity"),
        translatable("The highest velocity allowed in any pipe, in every load case."),
        quantity=Quantity.VELOCITY,
        positive=True,
    )
    max_headloss: float | None = _define(
        DESIGN,
        "number",
        translatable("Maximum unit headloss"),
        translatable("The highest headloss per length allowed in any pipe, in every load case."),
        quantity=Quantity.UNIT_HEADLOSS,
        positive=True,
    )
    units: str = _define(
        DESIGN,
        "choice",
        translatable("Units"),
        translatable(
            "Of the limits and results. metric: m, mm, m/s, m/km. us: psi, ft, in, ft/s, ft/kft. "
            "auto: by the network's flow unit. Flows are always in the network's flow unit."
        ),
        "auto",
        choices=("auto", "metric", "us"),
    )
    pressure_at: str = _define(
        DESIGN,
        "choice",
        translatable("Minimum pressure holds at"),
        translatable("demand: at junctions with demand, and zero at the others. all: at every junction."),
        "demand",
        choices=("demand", "all"),
    )
    period: str = _define(
        DESIGN,
        "choice",
        translatable("Period"),
        translatable(
            "snapshot: time zero. extended: every time step. auto: extended where the model has a duration."
        ),
        "auto",
        choices=("auto", "snapshot", "extended"),
    )
    default_action: str = _define(
        DESIGN,
        "choice",
        translatable("Default action"),
        translatable(
            "For pipes with no action of their own. size: any catalogue size. fixed: as it is. "
            "replace: keep it for free or buy any size. parallel: keep it, with or without a new twin."
        ),
        "size",
        choices=ACTIONS,
    )
    node_limits: TableSource | None = _define(
        DESIGN,
        "table",
        translatable("Limits per node"),
        translatable("Columns: id, and any of min_pressure, max_pressure, min_head."),
    )
    pipe_options: TableSource | None = _define(
        DESIGN,
        "table",
        translatable("Options per pipe"),
        translatable("Columns: id, and any of action, series, group, cost_factor."),
    )
    load_cases: TableSource | None = _define(
        DESIGN,
        "table",
        translatable("Load cases"),
        translatable(
            "Columns: case, node, and any of demand_factor, extra_demand, min_pressure, max_pressure, "
            "closed_pipe. The model as given is always checked too."
        ),
    )
    fire_flow: float | None = _define(
        DESIGN,
        "number",
        translatable("Fire flow"),
        translatable("Adds one load case per hydrant, with this flow drawn there."),
        quantity=Quantity.FLOW,
        positive=True,
    )
    fire_pressure: float | None = _define(
        DESIGN,
        "number",
        translatable("Pressure during a fire"),
        translatable("The minimum pressure in the fire cases. Without it the usual minimum holds."),
        quantity=Quantity.PRESSURE,
    )
    fire_nodes: tuple[str, ...] = _define(
        DESIGN,
        "ids",
        translatable("Hydrants"),
        translatable("Junction ids, separated by commas. None means every junction with demand."),
        (),
    )
    method: str = _define(
        SEARCH,
        "choice",
        translatable("Method"),
        translatable(
            "hybrid finds the cheapest designs. The others are the published swarm methods, for comparison."
        ),
        "hybrid",
        choices=METHODS,
    )
    effort: str = _define(
        SEARCH,
        "choice",
        translatable("Effort"),
        translatable("How long the hybrid method keeps looking for a cheaper design."),
        "normal",
        choices=("quick", "normal", "thorough"),
    )
    seed: int = _define(
        SEARCH,
        "integer",
        translatable("Seed"),
        translatable("The same seed and inputs give the same design, unless a time limit cuts in."),
        0,
        minimum=0,
    )
    time_limit: float | None = _define(
        SEARCH,
        "number",
        translatable("Time limit (s)"),
        translatable("The search then stops and returns the best design so far."),
        positive=True,
    )
    particles: int | None = _define(
        ADVANCED,
        "integer",
        translatable("Particles per swarm"),
        translatable("Automatic: pipes times sizes over 3 (Eq. 30), at most 200."),
        minimum=1,
    )
    iterations: int | None = _define(
        ADVANCED,
        "integer",
        translatable("Iterations"),
        translatable("Automatic: 250. In the hybrid method it is the length of each flight of the swarms."),
        minimum=1,
        maximum=1_000_000,
    )
    slave_swarms: int = _define(
        ADVANCED,
        "integer",
        translatable("Slave swarms"),
        translatable("The number of swarms beside the master."),
        2,
        minimum=0,
        maximum=100,
    )
    w_max: float = _define(
        ADVANCED,
        "number",
        translatable("First inertia weight"),
        translatable("The inertia weight in the first iteration (Eq. 29)."),
        0.9,
        minimum=0,
        maximum=10,
    )
    w_min: float = _define(
        ADVANCED,
        "number",
        translatable("Last inertia weight"),
        translatable("The inertia weight that the decay tends to (Eq. 29)."),
        0.5,
        minimum=0,
        maximum=10,
    )
    lambda_: float = _define(
        ADVANCED,
        "number",
        translatable("Inertia decay"),
        translatable("The factor λ by which the inertia weight decays in each iteration (Eq. 29)."),
        0.95,
        minimum=0,
        maximum=1,
    )
    c1: float = _define(
        ADVANCED,
        "number",
        translatable("Pull of a particle's best (c1)"),
        translatable("The cognitive acceleration coefficient."),
        2.0,
        minimum=0,
        maximum=100,
    )
    c2: float = _define(
        ADVANCED,
        "number",
        translatable("Pull of a swarm's leader (c2)"),
        translatable("The social acceleration coefficient."),
        2.0,
        minimum=0,
        maximum=100,
    )
    c3: float = _define(
        ADVANCED,
        "number",
        translatable("Pull between swarms (c3)"),
        translatable("The acceleration coefficient that links the master and the slave swarms."),
        2.0,
        minimum=0,
        maximum=100,
    )
    max_step: float | None = _define(
        ADVANCED,
        "number",
        translatable("Largest step"),
        translatable(
            "The velocity limit, as a diameter. Automatic: 3/4 of the widest gap between sizes (Eq. 31)."
        ),
        quantity=Quantity.DIAMETER,
        positive=True,
    )
    penalty: float | None = _define(
        ADVANCED,
        "number",
        translatable("Penalty per violation"),
        translatable("Automatic: 90% of the bound in Eq. 33."),
        minimum=0,
    )
    psi: float = _define(
        ADVANCED,
        "number",
        translatable("Radius of the polar start"),
        translatable("The share ψ of the distance between the two polar points (Eq. 16)."),
        0.6,
        positive=True,
        maximum=1,
    )
    polar_init: bool = _define(
        ADVANCED,
        "flag",
        translatable("Start from two polar points"),
        translatable("Slave swarms start near the all-smallest and the all-largest design."),
        True,
    )
    engine: str = _define(
        ADVANCED,
        "choice",
        translatable("Hydraulic engine"),
        translatable(
            "auto: the batched solver wherever it is exact. EPANET certifies the result either way."
        ),
        "auto",
        choices=("auto", "epanet"),
    )

    def __post_init__(self) -> None:
        for attribute in fields(self):
            parameter = PARAMETERS[_public_name(attribute.name)]
            object.__setattr__(self, attribute.name, _checked(parameter, getattr(self, attribute.name)))
        values = self.values()
        for low, high in (
            ("MIN_PRESSURE", "MAX_PRESSURE"),
            ("MIN_VELOCITY", "MAX_VELOCITY"),
            ("W_MIN", "W_MAX"),
        ):
            if None not in (values[low], values[high]) and values[low] > values[high]:
                raise InputError(
                    tr(
                        "{low} ({low_value:g}) is above {high} ({high_value:g}).",
                        low=low,
                        low_value=values[low],
                        high=high,
                        high_value=values[high],
                    )
                )
        if self.fire_flow is None and (self.fire_nodes or self.fire_pressure is not None):
            raise InputError(tr("FIRE_PRESSURE and FIRE_NODES need a FIRE_FLOW."))

    @classmethod
    def from_values(cls, values: Mapping[str, Any]) -> Settings:
        """From values keyed by parameter name, in any letter case. Text is accepted for numbers."""
        attributes = {_public_name(attribute.name): attribute.name for attribute in fields(cls)}
        for name in values:
            if _public_name(name) not in attributes:
                raise InputError(tr("There is no parameter named {name}.", name=name))
        return cls(**{attributes[_public_name(name)]: value for name, value in values.items()})

    def values(self) -> dict[str, Any]:
        """Every value, keyed by parameter name."""
        return {_public_name(attribute.name): getattr(self, attribute.name) for attribute in fields(self)}


def _public_name(name: str) -> str:
    return name.upper().rstrip("_")


PARAMETERS = {
    _public_name(attribute.name): Parameter(
        _public_name(attribute.name), default=attribute.default, **attribute.metadata
    )
    for attribute in fields(Settings)
}


def _checked(parameter: Parameter, value: Any) -> Any:
    if value is None or (isinstance(value, str) and not value.strip()):
        if parameter.required:
            raise InputError(tr("{name} is required.", name=parameter.name))
        return parameter.default
    if parameter.kind in ("number", "integer"):
        return _checked_number(parameter, value)
    if parameter.kind == "ids":
        ids = re.split(r"[,;\n]", str(value)) if isinstance(value, str | int) else value
        return tuple(str(one).strip() for one in ids if str(one).strip())
    if parameter.kind == "flag":
        return _checked_choice(parameter, value, ("true", "yes", "1", "false", "no", "0")) in (
            "true",
            "yes",
            "1",
        )
    if parameter.kind == "choice":
        return _checked_choice(parameter, value, parameter.choices)
    return value


def _checked_choice(parameter: Parameter, value: Any, choices: tuple[str, ...]) -> str:
    choice = str(value).strip().lower()
    if choice not in choices:
        raise InputError(
            tr(
                "{name} must be one of {choices}, not “{value}”.",
                name=parameter.name,
                choices=", ".join(choices),
                value=value,
            )
        )
    return choice


def _checked_number(parameter: Parameter, value: Any) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    facts = {"name": parameter.name, "value": value}
    if not abs(number) < 1e15:
        raise InputError(tr("{name} must be a number, not “{value}”.", **facts))
    if parameter.kind == "integer" and not number.is_integer():
        raise InputError(tr("{name} must be a whole number, not {value}.", **facts))
    if parameter.positive and number <= 0:
        raise InputError(tr("{name} must be above zero, not {value}.", **facts))
    if number < parameter.minimum:
        raise InputError(
            tr("{name} must be at least {bound}, not {value}.", bound=parameter.minimum, **facts)
        )
    if number > parameter.maximum:
        raise InputError(tr("{name} must be at most {bound}, not {value}.", bound=parameter.maximum, **facts))
    return int(number) if parameter.kind == "integer" else number
