"""Writes a design into the user's INP text and has EPANET judge that text."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..inputs.inp.frozen_network import freeze_network, with_sizes_of
from ..inputs.inp.load import open_project
from ..inputs.inp.rows import InpText
from ..inputs.pump_energy import read_pumping
from ..outputs.inp_writer import write_inp
from ..problem.model import Model, PipeChange, Split
from ..problem.network import Ints
from ..problem.problem import Problem
from ..problem.pumping import Pumping
from ..problem.state import Written
from ..problem.tables import FIXED, LINE, PARALLEL, REPLACE, SIZE, CatalogSize
from ..problem.works import Tail, Works, device_edits, works_of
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
        inp = write_inp(self._model, changes, device_edits(self._problem, works.devices))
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
        taken |= {node.casefold() for node in network.node_ids if "_j" in node.casefold()}
        changes = []
        for link, purchase in sorted(works.pipes.items()):
            size, diameter, roughness = purchase.size, network.diameter[link], network.roughness[link]
            if size is None or purchase.work == FIXED:
                continue
            new = (
                (diameter, size.lined_roughness) if purchase.work == LINE else (size.diameter, size.roughness)
            )
            change = PipeChange(link, new[0], new[1] or roughness)
            if purchase.tail:
                changes.append(replace(change, split=self._split(link, purchase.tail, taken)))
            elif purchase.work == PARALLEL:
                changes.append(replace(change, twin_id=_new_id(network.link_ids[link], "_p", taken)))
            elif not (abs(change.diameter / diameter - 1) < 1e-11 and change.roughness == roughness):
                changes.append(change)
        return tuple(changes)

    def _split(self, link: int, tail: Tail, taken: set[str]) -> Split:
        network, at = self._problem.network, 1 - tail.share
        # A source's elevation is that of its water, and says nothing of the ground.
        ends = [
            (share, network.elevation[node])
            for share, node in enumerate((network.start[link], network.end[link]))
            if node < network.junction_count
        ]
        points = sorted([*ends, *self._problem.ground.get(link, ())])
        lowest = min(network.elevation[network.start[link]], network.elevation[network.end[link]])
        elevation = float(np.interp(at, *zip(*points, strict=True))) if points else lowest
        name = network.link_ids[link] if network.link_ids[link].isascii() else f"pipe{link + 1}"
        ids = _new_id(name, "_j", taken), _new_id(name, "_s", taken)
        return Split(
            *ids, at, round(elevation, 3), tail.size.diameter, tail.size.roughness or network.roughness[link]
        )

    def _read_back(
        self, project: Project, text: str, works: Works, changes: tuple[PipeChange, ...]
    ) -> Written:
        problem, given = self._problem, self._problem.network
        added = {
            name: one.link for one in changes if (name := one.twin_id or (one.split and one.split.tail_id))
        }
        splits = {change.link: change.split for change in changes if change.split}
        if added or device_edits(problem, works.devices):
            network = freeze_network(project)
            network = replace(
                network, required_pressure=given.required_pressure, pressure_unit=given.pressure_unit
            )
        else:
            network = with_sizes_of(project, given)
        links, nodes = (
            {name: place for place, name in enumerate(ids)} for ids in (network.link_ids, network.node_ids)
        )
        link_place = np.array([links[link] for link in (*given.link_ids, *added)], dtype=np.intp)
        node_place = np.array(
            [nodes[node] for node in (*given.node_ids, *(one.joint_id for one in splits.values()))]
        )
        original = np.array([*range(len(given.link_ids)), *added.values()], dtype=np.intp)[
            np.argsort(link_place)
        ]
        ground = {
            place: problem.ground[link]
            for place, link in enumerate(original.tolist())
            if link in problem.ground
        }
        sizes: list[CatalogSize | None] = [None] * len(original)
        added_place = {link: links[name] for name, link in added.items()}
        for link, purchase in works.pipes.items():
            is_sized = purchase.work == FIXED and problem.choices.actions[link] == SIZE
            if purchase.tail:
                sizes[link_place[link]], sizes[added_place[link]] = purchase.size, purchase.tail.size
                _divide(ground, int(link_place[link]), added_place[link], splits[link].at)
            elif is_sized or purchase.work in (REPLACE, PARALLEL):
                sizes[added_place.get(link, link_place[link])] = purchase.size
        pumping = (
            read_pumping(InpText(text), project, network, lambda _: None)
            if len(network.pumps)
            else Pumping(network)
        )
        return Written(network, link_place, node_place, original, tuple(sizes), ground, pumping)


def _divide(ground: dict[int, Sequence[tuple[float, float]]], first: int, tail: int, at: float) -> None:
    points = ground.pop(first, ())
    ground.pop(tail, None)
    pieces = {
        first: [(share / at, height) for share, height in points if share < at],
        tail: [((share - at) / (1 - at), height) for share, height in points if share > at],
    }
    ground.update({place: own for place, own in pieces.items() if own})


def _new_id(parent: str, mark: str, taken: set[str]) -> str:
    """Such as `<id>_p`, numbered if that is taken and shortened if EPANET needs it. Adds it to `taken`."""
    number = 1
    while True:
        suffix = mark if number == 1 else f"{mark}{number}"
        twin = parent.encode()[: MAX_ID_BYTES - len(suffix)].decode(errors="ignore") + suffix
        if twin.casefold() not in taken:
            taken.add(twin.casefold())
            return twin
        number += 1
