"""Words for what a result stores as keys, where a person reads it and not a script."""

from __future__ import annotations

from collections.abc import Mapping

from ..i18n import tr, translatable, with_decimal_mark
from ..problem.load_cases import BASE_CASE
from ..problem.network import JUNCTION, PIPE, PUMP, RESERVOIR, TANK, VALVE
from ..result import LinkResult, Result
from ..units import Quantity, Units

TYPE_LABELS = {
    JUNCTION: translatable("Junction"),
    RESERVOIR: translatable("Reservoir"),
    TANK: translatable("Tank"),
    PIPE: translatable("Pipe"),
    PUMP: translatable("Pump"),
    VALVE: translatable("Valve"),
}
_FIRE = "fire at "


def labelled(keys: str, labels: Mapping[str, str]) -> str:
    """For a field that may list several keys."""
    return ", ".join(tr(labels[key]) if key in labels else key for key in keys.split(", "))


def case_label(name: str) -> str:
    if name.startswith(_FIRE):
        return tr("Fire at {id}", id=name.removeprefix(_FIRE))
    return tr("As modelled") if name == BASE_CASE else name


def case_and_time(result: Result, moment: str) -> tuple[str, str]:
    """The two parts of a `worst_case` field."""
    name, _, time = moment.rpartition(" ") if result.extended else (moment, "", "")
    return name, time


def moment_label(result: Result, moment: str) -> str:
    """Without the case where there is only one, so empty for a single moment."""
    name, time = case_and_time(result, moment)
    return ", ".join(filter(None, (case_label(name) if len(result.cases) > 1 else "", time)))


def with_currency(result: Result, label: str, per: str = "") -> str:
    unit = getattr(result.settings, "currency", None) or ""
    return f"{label} ({unit}{per})" if unit or per else label


def diameter_label(diameter: float | None, units: Units) -> str:
    return "" if diameter is None else with_decimal_mark(f"{units.from_si(Quantity.DIAMETER, diameter):.5g}")


def size_label(link: LinkResult, units: Units) -> str:
    """A pipe's size on a map or plot. Empty for a pump or a valve."""
    return diameter_label(link.diam_new, units)
