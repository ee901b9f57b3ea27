"""Rule-based controls, for columns that each have their own clock."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...problem.network import Flags, Floats
from ...problem.problem import Problem
from ...problem.state import ACTIVE, OPEN
from ...toolkit import Count, Project
from ...units import FOOT, Quantity
from .batch import Batch
from .controls import DAY
from .equipment import FIXED, Kind
from .switches import CLOSED, Switches, SwitchStates

# The toolkit's codes.
Variable = IntEnum(
    "Variable",
    "DEMAND HEAD GRADE LEVEL PRESSURE FLOW STATUS SETTING POWER TIME CLOCKTIME FILLTIME DRAINTIME",
    start=0,
)
Relation = IntEnum("Relation", "EQ NE LE GE LT GT", start=0)
_OR, _LINK, _SYSTEM = 3, 7, 8
_STATUSES = {1: OPEN, 2: CLOSED, 3: ACTIVE}
_TOLERANCE = 1e-3  # of a premise in the file's units, and of an action's setting in feet or ft³/s
_STILL = 1e-6 * FOOT**3


class Premise(NamedTuple):
    joined_by: int
    subject: int
    element: int
    variable: int
    relation: int
    status: int
    value: float


class Action(NamedTuple):
    link: int
    status: int | None
    setting: float


class Rule(NamedTuple):
    premises: list[Premise]
    then: list[Action]
    otherwise: list[Action]
    priority: float


def read_rules(project: Project) -> list[Rule]:
    """In the order in which they claim a link."""

    def actions(getter: str, rule: int, count: int) -> list[Action]:
        read = (project.get(getter, rule, place + 1, returns="iid") for place in range(count))
        return [Action(link - 1, _STATUSES.get(status), value) for link, status, value in read]

    rules = []
    for rule in range(1, project.count(Count.RULES) + 1):
        premises, then, otherwise, priority = project.get("getrule", rule, returns="iiid")
        read = (
            Premise(*project.get("getpremise", rule, place + 1, returns="iiiiiid"))
            for place in range(premises)
        )
        rules.append(
            Rule(
                [premise._replace(element=premise.element - 1) for premise in read],
                actions("getthenaction", rule, then),
                actions("getelseaction", rule, otherwise),
                priority,
            )
        )
    return sorted(rules, key=lambda rule: -rule.priority)


def can_follow(rules: Sequence[Rule], problem: Problem) -> bool:
    """The batch knows no demand by category, no pipe's setting, and no flow without its twin's."""
    twinned = problem.choices.links[problem.choices.may_have_twin]
    for premise in (premise for rule in rules for premise in rule.premises):
        if premise.subject == _SYSTEM and premise.variable == Variable.DEMAND:
            return False
        if premise.subject == _LINK and (
            (premise.variable == Variable.SETTING and problem.network.is_pipe[premise.element])
            or (premise.variable == Variable.FLOW and premise.element in twinned)
        ):
            return False
    return True


@dataclass(frozen=True, eq=False)
class Instant:
    """The end of one of the rules' own time steps. Only the tanks have moved since the last solution."""

    batch: Batch
    time: Floats
    since: Floats  # seconds
    volume: Floats
    inflow: Floats


class Rules:
    """Those of one layout."""

    def __init__(self, rules: Sequence[Rule], switches: Switches) -> None:
        self._rules, self._equipment = rules, switches.equipment
        self._row_of = {link: row for row, link in enumerate(switches.links.tolist())}

    def act(self, states: SwitchStates, at: Instant, among: Flags) -> Flags:
        """Says in which of the columns a link was changed."""
        claims = []
        unclaimed: dict[int, Flags] = {}
        for rule in self._rules:
            holds = self._holds(rule, states, at)
            for actions, where in ((rule.then, holds), (rule.otherwise, ~holds)):
                for action in actions:
                    free = unclaimed.get(action.link, among)
                    claims.append((action, free & where))
                    unclaimed[action.link] = free & ~where
        changed = np.zeros(len(among), dtype=bool)
        for action, where in claims:
            if where.any():
                changed |= self._take(action, states, where)
        return changed

    def _holds(self, rule: Rule, states: SwitchStates, at: Instant) -> Flags:
        """OR binds more tightly than AND."""
        holds = clause = np.ones(len(at.time), dtype=bool)
        for premise in rule.premises:
            if premise.joined_by == _OR:
                clause = clause | self._is_met(premise, states, at)
            else:
                holds, clause = holds & clause, self._is_met(premise, states, at)
        return holds & clause

    def _is_met(self, premise: Premise, states: SwitchStates, at: Instant) -> Flags:
        if premise.variable in (Variable.TIME, Variable.CLOCKTIME):
            return self._is_time(premise, at)
        if premise.status:
            row = self._row_of.get(premise.element)
            fixed = CLOSED if self._equipment.always_closed[premise.element] else OPEN
            fixed = CLOSED if premise.element in at.batch.case.closed else fixed
            status = np.full(len(at.time), fixed) if row is None else np.maximum(states.status[row], CLOSED)
            same = np.where(status > ACTIVE, OPEN, status) == _STATUSES[premise.status]
            return np.asarray(
                (same & (premise.relation == Relation.EQ)) | (~same & (premise.relation == Relation.NE))
            )
        excess = self._value(premise, states, at) - premise.value  # NaN meets no premise
        # EPANET's tolerance widens < and >, and narrows <= and >=.
        if premise.relation in (Relation.EQ, Relation.NE):
            return (
                np.abs(excess) <= _TOLERANCE
                if premise.relation == Relation.EQ
                else np.abs(excess) >= _TOLERANCE
            )
        excess = excess if premise.relation in (Relation.GT, Relation.GE) else -excess
        return excess >= (_TOLERANCE if premise.relation in (Relation.LE, Relation.GE) else -_TOLERANCE)

    def _is_time(self, premise: Premise, at: Instant) -> Flags:
        first, last, due = at.time - at.since + 1, at.time, int(premise.value)
        if premise.variable == Variable.CLOCKTIME:
            first, last = ((one + self._equipment.clock.start_of_day) % DAY for one in (first, last))
        if premise.relation in (Relation.EQ, Relation.NE):
            passed = np.where(last < first, (due >= first) | (due <= last), (due >= first) & (due <= last))
            return passed if premise.relation == Relation.EQ else ~passed
        compare = (np.less_equal, np.greater_equal, np.less, np.greater)[premise.relation - Relation.LE]
        return np.asarray(compare(last, due))

    def _value(self, premise: Premise, states: SwitchStates, at: Instant) -> Floats:
        """In the file's units."""
        network, tanks, element = self._equipment.network, self._equipment.tanks, premise.element
        metres, flow_unit = (network.file_units.factor(one) for one in (Quantity.LENGTH, Quantity.FLOW))
        unknown = np.full(len(at.time), np.nan)
        if premise.variable == Variable.FLOW:
            return np.asarray(np.abs(at.batch.flow[element]) / flow_unit)
        if premise.variable == Variable.SETTING:
            row = self._row_of.get(element)
            setting = (
                np.full(len(at.time), self._equipment.setting[element])
                if row is None
                else states.setting[row]
            )
            return np.where(setting == FIXED, np.nan, setting)
        if premise.variable == Variable.DEMAND:
            arrives, leaves = (
                at.batch.flow[ends == element].sum(axis=0) for ends in (network.end, network.start)
            )
            return np.asarray((arrives - leaves) / flow_unit)
        tank = int(network.tanks.searchsorted(element)) if element in network.tanks else None
        if premise.variable in (Variable.FILLTIME, Variable.DRAINTIME):
            if tank is None:
                return unknown
            limit, sign = (tanks.most, 1) if premise.variable == Variable.FILLTIME else (tanks.least, -1)
            inflow = at.inflow[tank]
            return np.where(inflow * sign > _STILL, (limit[tank] - at.volume[tank]) / inflow, np.nan)
        head = at.batch.head[element] if tank is None else tanks.head_at(at.volume)[tank]
        if premise.variable in (Variable.HEAD, Variable.GRADE):
            return np.asarray(head / metres)
        unit = network.pressure_unit if premise.variable == Variable.PRESSURE else metres
        return np.asarray((head - network.elevation[element]) / unit)

    def _take(self, action: Action, states: SwitchStates, where: Flags) -> Flags:
        row, kind = self._row_of[action.link], self._equipment.kind[action.link]
        status, setting = states.status[row], states.setting[row]
        is_pump = Kind.FORMULA_PUMP <= kind <= Kind.POWER_PUMP
        if action.status in (OPEN, CLOSED):
            acts = where & ((status >= OPEN) != (action.status == OPEN))
            status[acts] = action.status
            if kind not in (Kind.PIPE, Kind.GPV):
                setting[acts] = float(action.status == OPEN) if is_pump else FIXED
            return np.asarray(acts)
        if action.setting == FIXED:
            return where & False
        unit = self._equipment.setting_unit[action.link] / (FOOT**3 if kind == Kind.FCV else FOOT)
        acts = where & (
            np.abs(setting - action.setting) * (1 if kind == Kind.TCV or is_pump else unit) > _TOLERANCE
        )
        if is_pump:
            status[acts & ((status >= OPEN) != (action.setting > 0))] = OPEN if action.setting else CLOSED
        elif kind == Kind.FCV:
            status[acts] = ACTIVE
        else:
            status[acts & (setting == FIXED) & (status < OPEN)] = OPEN
        setting[acts] = action.setting
        return np.asarray(acts)
