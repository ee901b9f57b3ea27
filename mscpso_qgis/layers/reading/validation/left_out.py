"""Features that are no part of the network: copies, and what is out of service."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE, VALVE
from ..drawing.projection import Ground
from ..elements import Element, Link
from ..fields.kinds import OFF_THE_MAIN
from ..fields.service_state import GONE
from ..problems import Findings, some


def without_copies(elements: list[Element], findings: Findings) -> list[Element]:
    """A feature that was pasted twice has the same id, values and geometry as its original."""
    first: dict[tuple[str, str], Element] = {}
    kept = []
    for element in elements:
        other = first.setdefault((element.kind, element.label), element)
        if other is element or not element.label or not _is_copy(element, other):
            kept.append(element)
        else:
            findings.doubt("overlap", tr("It is in its layer twice, and is read once."), other)
    return kept


def _is_copy(one: Element, other: Element) -> bool:
    if one.values != other.values or one.geometry is None or other.geometry is None:
        return False
    has_direction = one.kind != PIPE or one.values.get("check_valve") or one.values.get("status") == "cv"
    return bool(
        one.geometry.equals(other.geometry)
        or (not has_direction and one.geometry.isGeosEqual(other.geometry))
    )


def retire(elements: Sequence[Element], ground: Ground, findings: Findings) -> set[Element]:
    """Those to leave out. A junction stays for the pipes on it, and draws nothing."""
    marked = [element for element in elements if GONE in element.values]
    gone = {element for element in marked if element.kind != JUNCTION}
    aside = [one for one in elements if one.kind == VALVE and one.values.get("valve_type") == OFF_THE_MAIN]
    for valve in (one for one in aside if isinstance(one, Link) and one.path):
        valve.values["valve_type"] = "OPEN"  # a line is a branch of its own
    aside = [one for one in aside if one.values["valve_type"] == OFF_THE_MAIN]
    findings.forget({*gone, *aside})
    for element in marked:
        facts = dict(zip(("field", "value"), element.values[GONE], strict=True))
        if element in gone:
            if not element.label:
                element.label, element.label_made_up = "?", True
            if isinstance(element, Link) and element.kind == PIPE and element.path:
                element.values.setdefault("length", ground.length(element.path))
            findings.leave_out(GONE, tr("Its {field} is “{value}”, so it is left out.", **facts), element)
        elif element.values.get("demand") or element.values.get("emitter"):
            element.values.update(demand=0.0, emitter=None)
            findings.leave_out(GONE, tr("Its {field} is “{value}”, so it draws no water.", **facts), element)
    if aside:
        ids = some(valve.label or str(valve.feature_id) for valve in aside)
        findings.warnings.append(
            tr("Air valves, washouts and hydrants shut no main, and are left out: {ids}.", ids=ids)
        )
    return {*gone, *aside}
