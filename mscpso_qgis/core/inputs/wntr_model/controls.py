"""Simple controls and rules, from EPANET's reading into WNTR's objects and from those into INP lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

from wntr.network import LinkStatus
from wntr.network.controls import (
    AndCondition,
    Comparison,
    Control,
    ControlAction,
    ControlCondition,
    OrCondition,
    Rule,
    SimTimeCondition,
    TimeOfDayCondition,
    ValueCondition,
)
from wntr.utils.ordered_set import OrderedSet

from ...toolkit import Count, Project
from ..inp.rows import Row, starts
from ..inp.validation import number
from .scales import Scales

# In the order of EPANET's codes.
_RELATIONS = ("=", "<>", "<=", ">=", "<", ">")
_VARIABLES = (
    *("demand", "head", "head", "level", "pressure", "flow", "status", "setting", "power"),
    *("time", "clocktime", "filltime", "draintime"),
)
_STATUSES = (None, LinkStatus.Open, LinkStatus.Closed, LinkStatus.Active)
_BELOW, _ABOVE, _TIMER, _TIME_OF_DAY = range(4)
_OR, _NODE, _SYSTEM = 3, 6, 8


class SystemDemandCondition(ControlCondition):
    """EPANET's SYSTEM DEMAND, which WNTR lacks."""

    def __init__(self, model: Any, relation: str, threshold: float) -> None:
        super().__init__()
        self._model, self._relation, self._threshold = model, Comparison.parse(relation), threshold

    def requires(self) -> Any:
        return OrderedSet()

    def evaluate(self) -> bool:
        total = sum(max(junction.demand or 0, 0) for _, junction in self._model.junctions())
        return bool(self._relation(total, self._threshold))


class _EqualityCondition(ValueCondition):
    """For a tank, ValueCondition turns into a class that refuses = and <>. EPANET allows them."""

    def __new__(cls, *_: Any) -> _EqualityCondition:
        return object.__new__(cls)


def add_controls(wn: Any, project: Project, rows: Sequence[Row], scales: Scales) -> None:
    for index, row in enumerate(rows, 1):
        name = f"control {index}"
        wn.add_control(name, Control(*_control(wn, project, index, row, scales), name=name))
    taken = set()
    for index in range(1, project.count(Count.RULES) + 1):
        rule = _rule(wn, project, index, scales)
        wn.add_control(f"{rule.name} {index}" if rule.name in taken else rule.name, rule)
        taken.add(rule.name)


def _control(wn: Any, project: Project, index: int, row: Row, scales: Scales) -> tuple[Any, Any]:
    """Its condition and action. The row tells OPEN from a setting of 1, which the toolkit does not."""
    kind, *_, seconds = project.get("getcontrol", index, returns="iidid")
    link, setting = wn.get_link(row.words[1]), number(row.words[2])
    if setting is None or link.link_type == "Pipe":
        opens = bool(setting) or starts(row.words[2], "OPEN")
        action = ControlAction(link, "status", LinkStatus.Open if opens else LinkStatus.Closed)
    else:
        attribute = "base_speed" if link.link_type == "Pump" else "setting"
        action = ControlAction(link, attribute, setting * scales.setting(link))
    if kind in (_TIMER, _TIME_OF_DAY):
        return (SimTimeCondition if kind == _TIMER else TimeOfDayCondition)(wn, "=", seconds), action
    node = wn.get_node(row.words[5])
    watched = "pressure" if node.node_type == "Junction" else "level"
    threshold = (number(row.words[7]) or 0.0) * scales.attribute(node, watched)
    return ValueCondition(node, watched, "<" if kind == _BELOW else ">", threshold), action


def _rule(wn: Any, project: Project, index: int, scales: Scales) -> Any:
    premises, thens, elses, priority = project.get("getrule", index, returns="iiid")
    terms: list[Any] = []
    for place in range(1, premises + 1):
        joint, *premise = project.get("getpremise", index, place, returns="iiiiiid")
        condition = _condition(wn, project, premise, scales)
        terms.append(OrCondition(terms.pop(), condition) if joint == _OR and terms else condition)

    def actions(getter: str, count: int) -> Iterator[Any]:
        for place in range(1, count + 1):
            link_index, status, setting = project.get(getter, index, place, returns="iid")
            link = wn.get_link(project.get("getlinkid", link_index, returns="s"))
            if status > 0:
                yield ControlAction(link, "status", _STATUSES[status])
            else:
                yield ControlAction(link, "setting", setting * scales.setting(link))

    return Rule(
        reduce(AndCondition, terms),
        list(actions("getthenaction", thens)),
        list(actions("getelseaction", elses)),
        priority=priority,
        name=project.get("getruleID", index, returns="s"),
    )


def _condition(wn: Any, project: Project, premise: list[Any], scales: Scales) -> Any:
    subject, index, variable, relation, status, value = premise
    name, relation = _VARIABLES[variable], _RELATIONS[relation]
    if subject == _SYSTEM:
        if name == "demand":
            return SystemDemandCondition(wn, relation, value * scales.flow)
        return (SimTimeCondition if name == "time" else TimeOfDayCondition)(wn, relation, value)
    if subject == _NODE:
        element = wn.get_node(project.get("getnodeid", index, returns="s"))
    else:
        element = wn.get_link(project.get("getlinkid", index, returns="s"))
    if status > 0:
        name, value = "status", _STATUSES[status]
    elif not name.endswith("time"):  # EPANET has turned those into seconds
        value *= scales.attribute(element, name)
    watches_level = subject == _NODE and name in ("level", "head", "pressure")
    kind = _EqualityCondition if watches_level and relation in ("=", "<>") else ValueCondition
    return kind(element, name, relation, value)


def control_lines(wn: Any, scales: Scales) -> Iterator[str]:
    for _, control in wn.controls():
        if isinstance(control, Control):
            condition = control.condition
            link, _, value = _action(control.actions()[0], scales)
            if isinstance(condition, SimTimeCondition | TimeOfDayCondition):
                when = f"AT {_clock_word(condition)} {_time(condition._threshold)}"
            else:
                node, name = condition._source_obj, condition._source_attr
                side = "BELOW" if condition._relation in (Comparison.lt, Comparison.le) else "ABOVE"
                level = condition._threshold / scales.attribute(node, name)
                when = f"IF NODE {node.name} {side} {level:.15g}"
            yield f"LINK {link.name} {value} {when}"


def rule_lines(wn: Any, scales: Scales) -> Iterator[str]:
    for key, rule in wn.controls():
        if not isinstance(rule, Control):
            yield f"RULE {(rule.name or key).replace(' ', '_')}"
            yield from _premises(rule.condition, "IF", scales)
            for first, actions in (("THEN", rule._then_actions), ("ELSE", rule._else_actions)):
                for place, action in enumerate(actions):
                    link, name, value = _action(action, scales)
                    joint = "AND" if place else first
                    yield f"{joint} {link.link_type.upper()} {link.name} {name} IS {value}"
            if rule.priority:
                yield f"PRIORITY {float(rule.priority):.15g}"
            yield ""


def clock(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02d}:{second:02d}"


def _time(seconds: float) -> str:
    """EPANET rounds a control's time down, which takes a second off some clock readings."""
    whole = int(seconds)
    if whole >= 0 and int(3600 * (whole // 3600 + whole // 60 % 60 / 60 + whole % 60 / 3600)) == whole:
        return clock(whole)
    return f"{(whole + 0.01) / 3600:.15g}"


def _clock_word(condition: Any) -> str:
    return "TIME" if isinstance(condition, SimTimeCondition) else "CLOCKTIME"


def _status(value: float) -> str:
    return str(LinkStatus(int(value)).name).upper()


def _action(action: Any, scales: Scales) -> tuple[Any, str, str]:
    link, name = action.target()
    if name == "status":
        return link, "STATUS", _status(action._value)
    return link, "SETTING", f"{action._value / scales.setting(link):.15g}"


def _premises(whole: Any, joint: str, scales: Scales) -> Iterator[str]:
    pending = [(joint, whole)]
    while pending:
        joint, condition = pending.pop()
        if isinstance(condition, AndCondition | OrCondition):
            second = "OR" if isinstance(condition, OrCondition) else "AND"
            pending += [(second, condition._condition_2), (joint, condition._condition_1)]
            continue
        relation, threshold = condition._relation.symbol, condition._threshold
        if isinstance(condition, SimTimeCondition | TimeOfDayCondition):
            yield f"{joint} SYSTEM {_clock_word(condition)} {relation} {_time(threshold)}"
        elif isinstance(condition, SystemDemandCondition):
            yield f"{joint} SYSTEM DEMAND {relation} {threshold / scales.flow:.15g}"
        else:
            element, name = condition._source_obj, condition._source_attr
            kind = getattr(element, "node_type", None) or element.link_type
            is_status = name == "status" and threshold in (0, 1, 2)
            value = _status(threshold) if is_status else f"{threshold / scales.attribute(element, name):.15g}"
            yield f"{joint} {kind.upper()} {element.name} {name.upper()} {relation} {value}"
