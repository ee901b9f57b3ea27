"""Writes a design into the user's INP text and has EPANET judge that text."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..inputs.inp.frozen_network import freeze_network, with_sizes_of
from ..inputs.inp.load import open_project
from ..outputs.inp_writer import write_inp
from ..problem.choices import KEEP
from ..problem.load_cases import LoadCase
from ..problem.model import Model, PipeChange
from ..problem.network import Ints
from ..problem.problem import Problem
from ..toolkit import MAX_ID_BYTES
from .assessment import Assessment


@dataclass(frozen=True, eq=False)
class Certificate:
    design: Ints | None  # None for the network as it stands
    inp: bytes
    text: str
    changes: tuple[PipeChange, ...]
    assessment: Assessment  # of the written model, whose links are in its own order
    position: Ints  # of each of the original links in it, then of each twin

    @property
    def original(self) -> Ints:
        """For each link of the written model, the input's link that it is, or is a twin of."""
        parents = [change.link for change in self.changes if change.twin_id]
        rows = np.array([*range(len(self.position) - len(parents)), *parents], dtype=np.intp)
        return rows[np.argsort(self.position)]


class Certifier:
    def __init__(self, model: Model, problem: Problem) -> None:
        self._model, self._problem = model, problem

    def certify(self, design: Ints | None, poll: Callable[[], None] = lambda: None) -> Certificate:
        problem, original = self._problem, self._problem.network
        changes = () if design is None else self._changes(design)
        inp = write_inp(self._model, changes)
        twins = [change.twin_id for change in changes if change.twin_id]
        text = inp.decode(self._model.encoding)
        with open_project(text) as project:
            written = (
                replace(
                    freeze_network(project),
                    required_pressure=original.required_pressure,
                    pressure_unit=original.pressure_unit,
                )
                if twins
                else with_sizes_of(project, original)
            )
            index = {link: place for place, link in enumerate(written.link_ids)}
            position = np.array([index[link] for link in (*original.link_ids, *twins)], dtype=np.intp)
            cases = tuple(_renumbered(case, position) for case in problem.cases)
            assessment = Assessment(problem, written, cases, project, poll)
        return Certificate(design, inp, text, changes, assessment, position)

    def _changes(self, design: Ints) -> tuple[PipeChange, ...]:
        network, choices = self._problem.network, self._problem.choices
        taken = {link.casefold() for link in (*network.link_ids, *network.link_labels)}
        tables = (
            choices.size,
            choices.diameter,
            choices.roughness,
            choices.twin_diameter,
            choices.twin_roughness,
        )
        columns = (choices.chosen(table, design).tolist() for table in tables)
        changes = []
        for link, size, diameter, roughness, twin, twin_roughness in sorted(
            zip(choices.links.tolist(), *columns, strict=True)
        ):
            if twin:
                changes.append(
                    PipeChange(link, twin, twin_roughness, _twin_id(network.link_ids[link], taken))
                )
            elif size != KEEP and not (
                abs(diameter / network.diameter[link] - 1) < 1e-11 and roughness == network.roughness[link]
            ):
                changes.append(PipeChange(link, diameter, roughness))
        return tuple(changes)


def _renumbered(case: LoadCase, position: Ints) -> LoadCase:
    return replace(case, closed=tuple(position[list(case.closed)].tolist())) if case.closed else case


def _twin_id(parent: str, taken: set[str]) -> str:
    """`<id>_p`, numbered if that is taken and shortened if EPANET needs it. Adds it to `taken`."""
    number = 1
    while True:
        suffix = "_p" if number == 1 else f"_p{number}"
        twin = parent.encode()[: MAX_ID_BYTES - len(suffix)].decode(errors="ignore") + suffix
        if twin.casefold() not in taken:
            taken.add(twin.casefold())
            return twin
        number += 1
