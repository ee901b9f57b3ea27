"""What the user changed between two runs."""

from __future__ import annotations

from typing import Any

from ...core.i18n import tr
from ...core.parameters import PARAMETERS, Parameter
from ...core.result import Result
from ..numbers import editable_number
from ..widgets.form import choice_label


def differences(before: Result, after: Result) -> list[str]:
    found = [tr("Network")] * (_network(before) != _network(after))
    earlier = before.settings.values()
    for name, value in after.settings.values().items():
        parameter = PARAMETERS[name]
        if parameter.kind in ("number", "integer", "choice"):
            if earlier[name] != value:
                old, new = _shown(parameter, earlier[name], before), _shown(parameter, value, after)
                found.append(f"{tr(parameter.label)}: {old} → {new}")
        elif getattr(earlier[name], "rows", earlier[name]) != getattr(value, "rows", value):
            found.append(tr(parameter.label))
    return found


def _network(result: Result) -> tuple[Any, ...]:
    return result.model.text, result.model.node_limits, result.model.pipe_options


def _shown(parameter: Parameter, value: Any, result: Result) -> str:
    if value is None:
        return "–"
    if parameter.kind == "choice":
        return choice_label(parameter.name, value).partition(":")[0]  # without its explanation
    unit = f"\N{NO-BREAK SPACE}{result.units.label(parameter.quantity)}" if parameter.quantity else ""
    return editable_number(value) + unit
