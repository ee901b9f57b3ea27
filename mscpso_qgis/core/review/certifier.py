"""Writes a design into the user's INP text and has EPANET judge that text."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..inputs.inp.frozen_network import freeze_network, with_sizes_of
from ..inputs.inp.load import open_project
from ..inputs.inp.rows import InpText
from ..inputs.pump_energy import read_pumping
from ..outputs.inp_writer import write_inp
from ..problem.model import Model, PipeChange
from ..problem.network import Ints
from ..problem.problem import Problem
from ..problem.pumping import Pumping
from ..problem.state import Written
from ..problem.tables import FIXED, LINE, PARALLEL, REPLACE, SIZE, CatalogSize
from ..problem.works import Works, works_of
from ..toolkit import MAX_ID_BYTES, Project
from .assessment import Assessment


@dataclass(frozen=True, eq=False)
class Certificate:
    works: Works
    design: Ints | None  # the search's options, if it comes from there
    inp: bytes
    text: str
    changes: tuple[PipeChange, ...]
    written: Written
    assessment: Assessment


class Certifier:
    def __init__(self, model: Model, problem: Problem) -> None:
        self._model, self._problem = model, problem

    def certify(self, design: Ints | Works, poll: Callable[[], None] = lambda: None) -> Certificate:
        works = design if isinstance(design, Works) else works_of(self._problem, design)
        changes = self._changes(works)
        inp = write_inp(self._model, changes)
        text = inp.decode(self._model.encoding)
        with open_project(text) as project:
            written = self._read_back(project, text, works, changes)
            assessment = Assessment(self._problem, written, project, poll)
        return Certificate(
            works, None if isinstance(design, Works) else design, inp, text, changes, written, assessment
        )

    def _changes(self, works: Works) -> tuple[PipeChange, ...]:
        network = self._problem.network
        taken = {link.casefold() for link in (*network.link_ids, *network.link_labels)}
        changes = []
        for link, purchase in sorted(works.pipes.items()):
            size, diameter, roughness = purchase.size, network.diameter[link], network.roughness[link]
            if size is None or purchase.work == FIXED:
                continue
            new = (
                (diameter, size.lined_roughness) if purchase.work == LINE else (size.diameter, size.roughness)
            )
            change = PipeChange(link, new[0], new[1] or roughness)
            if purchase.work == PARALLEL:
                changes.append(replace(change, twin_id=_twin_id(network.link_ids[link], taken)))
            elif not (abs(change.diameter / diameter - 1) < 1e-11 and change.roughness == roughness):
                changes.append(change)
        return tuple(changes)

    def _read_back(
        self, project: Project, text: str, works: Works, changes: tuple[PipeChange, ...]
    ) -> Written:
        problem, given = self._problem, self._problem.network
        twins = {change.twin_id: change.link for change in changes if change.twin_id}
        kept = {"required_pressure": given.required_pressure, "pressure_unit": given.pressure_unit}
        network = replace(freeze_network(project), **kept) if twins else with_sizes_of(project, given)  # type: ignore[arg-type]
        index = {link: place for place, link in enumerate(network.link_ids)}
        link_place = np.array([index[link] for link in (*given.link_ids, *twins)], dtype=np.intp)
        original = np.array([*range(len(given.link_ids)), *twins.values()], dtype=np.intp)[
            np.argsort(link_place)
        ]
        sizes: list[CatalogSize | None] = [None] * len(original)
        twin_place = {link: index[twin] for twin, link in twins.items()}
        for link, purchase in works.pipes.items():
            is_sized = purchase.work == FIXED and problem.choices.actions[link] == SIZE
            if is_sized or purchase.work in (REPLACE, PARALLEL):
                sizes[twin_place.get(link, link_place[link])] = purchase.size
        ground = {
            place: problem.ground[link]
            for place, link in enumerate(original.tolist())
            if link in problem.ground
        }
        pumping = (
            read_pumping(InpText(text), project, network, lambda _: None)
            if len(network.pumps)
            else Pumping(network)
        )
        return Written(
            network, link_place, np.arange(len(given.node_ids)), original, tuple(sizes), ground, pumping
        )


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
