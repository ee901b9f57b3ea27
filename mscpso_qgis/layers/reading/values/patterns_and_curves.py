"""The patterns and curves that elements name, or spell out in a field."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from ....core.i18n import tr
from ....core.inputs.inp.rows import safe_id
from ....core.problem.network import JUNCTION, PUMP, RESERVOIR, TANK, VALVE
from ..elements import Element
from ..problems import Findings, some
from .ids import Labels

_PATTERNS = {JUNCTION: "pattern", RESERVOIR: "head_pattern", PUMP: "speed_pattern"}
_CURVES = {
    PUMP: ("curve", "curve_points", "HEAD"),
    VALVE: ("curve", "curve_points", "HEADLOSS"),
    TANK: ("volume_curve", "volume_points", "VOLUME"),
}


def resolve_patterns(elements: Sequence[Element], wn: Any, always_inline: bool, findings: Findings) -> None:
    """Leave in each element the name of a pattern of `wn`, or None."""
    defined = set(wn.pattern_name_list)
    labels = Labels(defined)
    made: dict[tuple[float, ...], str] = {}
    undefined = defaultdict(list)
    for element in elements:
        quantity = _PATTERNS.get(element.kind, "")
        if not (text := element.values.get(quantity)):
            continue
        multipliers = _multipliers(text)
        if safe_id(text) in defined:
            element.values[quantity] = safe_id(text)
        elif multipliers and (always_inline or len(multipliers) > 1):
            if multipliers not in made:
                made[multipliers] = labels.numbered("pattern")
                wn.add_pattern(made[multipliers], list(multipliers))
            element.values[quantity] = made[multipliers]
        else:
            element.values[quantity] = None
            if not (defined and text == wn.options.hydraulic.pattern):
                undefined[text].append(element)
    if undefined and defined:
        for name, users in undefined.items():
            for element in users:
                findings.error("bad_value", tr("The template has no pattern {name}.", name=name), element)
    elif undefined:
        findings.warnings.append(
            tr(
                "The layers name patterns ({names}) that they do not define, so base values are used. "
                "Give the patterns in a TEMPLATE_INP.",
                names=some(undefined),
            )
        )
    if any(len(multipliers) > 1 for multipliers in made) and not wn.options.time.duration:
        findings.warnings.append(
            tr(
                "The layers have patterns but no duration, so only time zero is checked. "
                "Give one in a TEMPLATE_INP."
            )
        )


def resolve_curves(elements: Sequence[Element], wn: Any, findings: Findings) -> None:
    """Leave in each element the name of a curve of `wn`, or None. Points in a field win."""
    defined = set(wn.curve_name_list)
    labels = Labels(defined)
    for element in elements:
        if element.kind not in _CURVES or element.values.get("valve_type", "GPV") != "GPV":
            continue
        quantity, points_quantity, curve_type = _CURVES[element.kind]
        name, points = safe_id(element.values.get(quantity) or ""), element.values.get(points_quantity)
        # The points that import_inp wrote stay behind when the user names another of the template's curves.
        old = element.fallbacks.get(quantity)
        is_stale = name in defined and old in defined and _same_points(wn.get_curve(old).points, points or [])
        if (
            points
            and not is_stale
            and not (name in defined and _same_points(wn.get_curve(name).points, points))
        ):
            name = labels.numbered("curve")
            wn.add_curve(name, curve_type, points)
        elif name and name not in defined:
            message = tr(
                "Its curve {name} is not defined. Give a TEMPLATE_INP that has it, or its points.", name=name
            )
            findings.error("missing_value", message, element)
        element.values[quantity] = name or None


def _multipliers(text: str) -> tuple[float, ...]:
    try:
        numbers = tuple(float(word.replace(",", ".")) for word in text.replace(", ", " ").split())
    except ValueError:
        return ()
    return numbers if math.isfinite(sum(numbers)) else ()


def _same_points(a: Sequence[Sequence[float]], b: Sequence[Sequence[float]]) -> bool:
    pairs = [pair for one, other in zip(a, b, strict=False) for pair in zip(one, other, strict=True)]
    return len(a) == len(b) and all(math.isclose(x, y, rel_tol=1e-9) for x, y in pairs)
