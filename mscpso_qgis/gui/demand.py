"""What a network's demand comes to once its patterns and multiplier are counted."""

from __future__ import annotations

from collections import defaultdict

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.outputs.summary import number
from ..core.problem.model import Model
from ..core.units import Quantity


def base_demands(model: Model) -> dict[str | None, float]:
    """Summed by the name of their pattern. Empty for a model that WNTR cannot hold."""
    sums: dict[str | None, float] = defaultdict(float)
    try:
        for _, node in model.wntr.junctions():
            for demand in node.demand_timeseries_list:
                sums[demand.pattern_name] += demand.base_value
    except InputError:
        return {}
    return sums


def demand_note(model: Model) -> str:
    """Empty where the demand is just the sum of the base demands."""
    sums = base_demands(model)
    if not sums:
        return ""
    wn, units = model.wntr, model.network.file_units
    start, step = int(wn.options.time.pattern_start), max(int(wn.options.time.pattern_timestep), 1)
    factors = {name: list(wn.get_pattern(name).multipliers) for name in sums if name in wn.pattern_name_list}
    totals = [
        wn.options.hydraulic.demand_multiplier
        * sum(
            base * (one[period % len(one)] if (one := factors.get(name)) else 1)
            for name, base in sums.items()
        )
        for period in range(start // step, (start + model.network.duration) // step + 1)
    ]
    base, low, high = (
        number(units.from_si(Quantity.FLOW, one), 2) for one in (sum(sums.values()), min(totals), max(totals))
    )
    facts = {"low": low, "high": high, "unit": units.label(Quantity.FLOW)}
    if low != high:
        return tr("With its patterns, the demand runs from {low} to {high} {unit}.", **facts)
    return (
        tr("With its patterns and multiplier, the demand is {high} {unit}.", **facts) if high != base else ""
    )
