"""The ids that the user sees, made up where they are missing, and the ids that EPANET is given."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE, PUMP, RESERVOIR, TANK, VALVE
from ..elements import Element, Link
from ..problems import Findings, some

_PREFIXES = {JUNCTION: "J", RESERVOIR: "R", TANK: "T", PIPE: "P", PUMP: "PU", VALVE: "V"}
_MAX_ID_BYTES = 31
_NOT_IN_AN_ID = re.compile(r'[\s;"\x00-\x1f\x7f-\x9f\ud800-\udfff\ufeff]|(?<!\w)\[')


class Labels:
    """Hands out ids that no node (or no link) has yet."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = {label.casefold() for label in taken}
        self._last: defaultdict[str, int] = defaultdict(int)

    def numbered(self, prefix: str) -> str:
        while True:
            self._last[prefix] += 1
            if self._claim(label := f"{prefix}{self._last[prefix]}"):
                return label

    def like(self, wanted: str) -> str:
        return wanted if self._claim(wanted) else self.numbered(wanted)

    def keep(self, label: str) -> str:
        self._claim(label)
        return label

    def give(self, element: Element) -> None:
        element.label, element.label_made_up = self.numbered(_PREFIXES[element.kind]), True

    def _claim(self, label: str) -> bool:
        is_free = label.casefold() not in self._taken
        self._taken.add(label.casefold())
        return is_free


def label_features(elements: Sequence[Element], reserved: Iterable[str], findings: Findings) -> Labels:
    """Make up the missing ids of the nodes, or of the links, and report the ones that repeat."""
    labels = Labels([*reserved, *(element.label for element in elements)])
    first: dict[str, Element] = {}
    for element in elements:
        if not element.label:
            labels.give(element)
        elif (other := first.setdefault(element.label, element)) is not element:
            facts = {"number": other.feature_id, "role": other.role}
            findings.error(
                "duplicate_id", tr("Feature {number} of {role} has the same id.", **facts), element
            )
    if made_up := [element.label for element in elements if element.label_made_up]:
        findings.log.append(tr("Ids made up for features that have none: {ids}.", ids=some(made_up)))
    return labels


def label_parts(links: Sequence[Link], labels: Labels, findings: Findings) -> None:
    """A feature that became several links gives each its id and a number."""
    parts_of = defaultdict(list)
    for link in links:
        parts_of[link.role, link.feature_id].append(link)
    split = [parts for (role, _), parts in parts_of.items() if role and len(parts) > 1]
    for parts in split:
        for part in parts:
            part.whole, part.parts = part.label, len(parts)
            part.label = labels.numbered(f"{part.label}_")
    if split:
        ids = some(parts[0].whole for parts in split)
        findings.log.append(
            tr("These pipes are split where others join them, and numbered _1, _2, …: {ids}.", ids=ids)
        )


def name_for_epanet(elements: Sequence[Element]) -> None:
    """An element of the template keeps its name, which controls may use. So does any id that EPANET takes."""
    taken: set[str] = set()
    for element in elements:
        if element.template_name and element.template_name not in taken:
            element.name = element.template_name
            taken.add(element.name)
    for element in elements:
        if not element.name and element.label not in taken and _fitted(element.label, "") == element.label:
            element.name = element.label
            taken.add(element.name)
    number = 1
    for element in elements:
        name = element.name or _fitted(element.label, "")
        while not element.name and name in taken:
            number += 1
            name = _fitted(element.label, f"~{number}")
        element.name = name
        taken.add(name)


def _fitted(label: str, suffix: str) -> str:
    data = _NOT_IN_AN_ID.sub("_", label).encode()[: _MAX_ID_BYTES - len(suffix)]
    return data.decode(errors="ignore") + suffix
