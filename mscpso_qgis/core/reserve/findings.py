"""Adds to a result how critical its pipes are and what its hydrants give, where the settings ask."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ..errors import Cancelled
from ..hydraulics.epanet.simulator import Simulator
from ..i18n import tr
from ..inputs.inp.load import open_project
from ..monitor import Monitor
from ..problem.load_cases import Conditions, hydrants
from ..result import Caution, LinkResult, NodeResult, Result
from ..review.certifier import Certificate
from .cautions import reserve_cautions
from .criticality import Criticality
from .fire_capacity import FireCapacity
from .outages import outage_pipes

_Row = TypeVar("_Row", LinkResult, NodeResult)


def with_reserve(result: Result, certificate: Certificate, monitor: Monitor) -> Result:
    settings, base = result.settings, certificate.assessment.base
    if not (settings.outages or settings.criticality or settings.fire_capacity):
        return result
    if not base.state.balanced or base.stranded.any():
        message = tr("The network fails with every pipe open, so no pipe's outage or hydrant was studied.")
        return _warned(result, message, monitor)
    with open_project(certificate.text) as project:
        simulator = Simulator(project, base.network, result.extended)
        # A tank at its brim or its floor can make EPANET step second by second.
        simulator.most_steps = max(10 * result.problem.steps + 1000, 2 * len(base.state.times))
        study = _Study(result, certificate, simulator, monitor)
        try:
            study.run()
        except Cancelled:
            message = tr("The run was stopped, so some pipes have no criticality or hydrants no capacity.")
            result = _warned(result, message, monitor)
    result = replace(result, links=tuple(study.links), nodes=tuple(study.nodes))
    for caution in reserve_cautions(result):
        result = _cautioned(result, caution)
    return result


def _warned(result: Result, message: str, monitor: Monitor) -> Result:
    monitor.warn(message)
    return replace(result, warnings=(*result.warnings, message))


def _cautioned(result: Result, caution: Caution) -> Result:
    def marked(rows: tuple[_Row, ...], named: set[str]) -> tuple[_Row, ...]:
        return tuple(
            replace(one, caution=", ".join(filter(None, (one.caution, caution.kind))))
            if one.id in named
            else one
            for one in rows
        )

    return replace(
        result,
        cautions=(*result.cautions, caution),
        links=marked(result.links, set(caution.links)),
        nodes=marked(result.nodes, set(caution.nodes)),
    )


class _Study:
    """Fills the rows one by one, so that a stop keeps what is known."""

    def __init__(
        self, result: Result, certificate: Certificate, simulator: Simulator, monitor: Monitor
    ) -> None:
        self._result, self._simulator, self._monitor = result, simulator, monitor
        self._base, self._written = certificate.assessment.base, certificate.written
        problem = result.problem
        self._conditions = Conditions(problem.network, problem.tables, problem.criteria, problem.units)
        self._row_of_node = {place: row for row, place in enumerate(self._written.node_place.tolist())}
        self.links: list[LinkResult] = list(result.links)
        self.nodes: list[NodeResult] = list(result.nodes)

    def run(self) -> None:
        settings, problem = self._result.settings, self._result.problem
        asked = set(outage_pipes(problem))
        # Like the certificate, the list of the outages that were asked for outlasts a stop.
        for _ in self._shut([row for row, one in enumerate(self.links) if one.link in asked], lambda: None):
            pass
        others = [
            row
            for row, one in enumerate(self.links)
            if settings.criticality and problem.network.is_pipe[one.link] and one.link not in asked
        ]
        junctions = problem.tables.fire_nodes or range(problem.network.junction_count)
        burning = list(dict.fromkeys(junctions)) if settings.fire_capacity else []
        done = 0
        for steps in (self._shut(others, self._poll), self._burn(burning)):
            for _ in steps:
                done += 1
                if not self._result.searched:  # or the search has used up the bar
                    self._monitor.progress(100 * done / (len(others) + len(burning)))

    def _poll(self) -> None:
        if self._monitor.cancelled():
            raise Cancelled

    def _label(self, place: int | None) -> str:
        if place is None:
            return ""
        row = self._row_of_node.get(place, len(self.nodes))
        return self.nodes[row].id if row < len(self.nodes) else self._written.network.node_labels[place]

    def _shut(self, rows: list[int], poll: Callable[[], None]) -> Iterator[None]:
        if not rows:
            return
        self._monitor.info(tr("Shutting each pipe in turn. Pipes: {count}.", count=len(rows)))
        conditions = self._written.case(self._conditions.during_outage())
        criticality = Criticality(self._simulator, self._base, conditions, poll)
        for row in rows:
            place = int(self._written.link_place[row])
            if criticality.closures.in_service[place] and criticality.total:
                impact = criticality.of(place)
                affected = None if impact.short is None else (impact.lost + impact.short) / criticality.total
                self.links[row] = replace(
                    self.links[row],
                    critical=None if affected is None else round(100 * affected, 9),
                    shut_lost=impact.lost,
                    shut_press=impact.pressure,
                    shut_node=self._label(impact.node),
                )
            yield

    def _burn(self, junctions: list[int]) -> Iterator[None]:
        if not junctions:
            return
        self._monitor.info(tr("Finding each hydrant's capacity. Hydrants: {count}.", count=len(junctions)))
        problem, written = self._result.problem, self._written
        during_fire, at_hydrant = (
            written.case(self._conditions.during_fire(some))
            for some in (hydrants(problem.network, problem.tables), junctions)
        )
        needed = problem.given("fire_flow") or 0.0
        capacities = FireCapacity(
            self._simulator, self._base, during_fire, at_hydrant.min_pressure, needed, self._poll
        )
        for place, capacity in capacities.of_all(written.node_place[np.array(junctions)].tolist()):
            row = self._row_of_node[place]
            self.nodes[row] = replace(
                self.nodes[row],
                fire_avail=capacity.flow,
                fire_limit=capacity.limit,
                fire_node=self._label(capacity.node),
            )
            yield
