"""One solved moment of one load case, as linear rows of margins."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...hydraulics.epanet.simulator import State
from ...hydraulics.equivalent_pipes import Corridors
from ...hydraulics.headloss import area
from ...hydraulics.linearisation import Linearisation, Lineariser
from ...problem.limits import MAX_HEADLOSS, MAX_VELOCITY, MIN_VELOCITY, PIPE_LIMITS, TANK_LEVEL, Limits
from ...problem.network import Floats, Ints
from ...problem.problem import Problem

_SLACK = 1e6  # the margin of a limit that does not apply


@dataclass(frozen=True, eq=False)
class Point:
    """A design, or a mix of two: each variable is `share` of the way from `design` to `other`."""

    design: Ints
    other: Ints
    share: Floats
    scale: Floats | None = None  # per pipe, the mix's headloss over that of `design`

    @classmethod
    def at(cls, design: Ints) -> Point:
        return cls(design, design, np.zeros(len(design)))


class Changes:
    """Columns of a linear model: each takes one variable from one option to another."""

    def __init__(self, layout: Layout, variable: Ints, origin: Ints, target: Ints, whole: bool) -> None:
        """`whole` changes are made in full, so their effect allows for the flow that they divert."""
        choices = layout.problem.choices
        self.variable, self.target, self.whole = variable, target, whole
        self.cost = choices.cost[variable, target] - choices.cost[variable, origin]
        # One entry per pipe of each column's variable.
        self._first = self.column = np.arange(len(variable))
        pipe = variable
        if len(choices.links) > choices.variable_count:
            sizes = layout.group_size[variable]
            self._first, self.column = sizes.cumsum() - sizes, self.column.repeat(sizes)
            pipe = (layout.first_pipe[variable] - self._first)[self.column] + np.arange(len(self.column))
        self.link = choices.links[pipe]
        first_cell = layout.first_cell[pipe]
        self.origin_cell, self.target_cell = (
            first_cell + origin[self.column],
            first_cell + target[self.column],
        )

    def by_column(self, entries: Floats) -> Floats:
        return (
            entries
            if len(self.column) == len(self.variable)
            else np.add.reduceat(entries, self._first, axis=0)
        )


class Layout:
    """What all moments of a problem share. A moment's rows run kind by kind, over junctions or links."""

    def __init__(
        self, problem: Problem, kinds: tuple[str, ...], lineariser: Lineariser, poll: Callable[[], None]
    ) -> None:
        network, choices = problem.network, problem.choices
        self.problem, self.lineariser, self.corridors, self.poll = (
            problem,
            lineariser,
            Corridors(problem),
            poll,
        )
        self.junctions = network.junction_count
        self.spans: dict[str, slice] = {}
        self.size = 0
        for kind in (kind for kind in kinds if kind != TANK_LEVEL):
            first, self.size = (
                self.size,
                self.size + (len(network.start) if kind in PIPE_LIMITS else self.junctions),
            )
            self.spans[kind] = slice(first, self.size)
        self.group_size = np.bincount(choices.variable)
        self.first_pipe = np.cumsum(self.group_size) - self.group_size
        self.first_cell = np.arange(len(choices.links)) * choices.size.shape[1]
        self.fixed_area = np.where(network.is_pipe, area(network.diameter), 1.0)
        self.length = np.where(network.is_pipe, network.length, 1e9)
        self.is_pipe = network.is_pipe
        inner = np.maximum(network.start, network.end) < self.junctions
        everyone = np.arange(self.junctions)
        node = np.concatenate([network.start[inner], network.end[inner], everyone])
        order = np.argsort(node, kind="stable")
        self._neighbour = np.concatenate([network.end[inner], network.start[inner], everyone])[order]
        self._first_neighbour = np.searchsorted(node[order], everyone)

    def areas_for(self, kind: str) -> Floats:
        return self.corridors.narrow_area if kind == MAX_VELOCITY else self.corridors.wide_area

    def lowest_around(self, margin: Floats) -> np.ndarray:
        """Rows that no neighbouring junction undercuts. Holding these mostly holds the rest."""
        lowest = np.ones(len(margin), dtype=bool)
        for kind, span in self.spans.items():
            if kind not in PIPE_LIMITS:
                lowest[span] = margin[span] <= np.minimum.reduceat(
                    margin[span][self._neighbour], self._first_neighbour
                )
        return lowest


class Period:
    """One load case solved at one point, with the margins of all its time steps as (time, row)."""

    def __init__(self, layout: Layout, point: Point, limits: Limits, state: State) -> None:
        self.layout, self.point, self.limits, self.state = layout, point, limits, state
        network, choices = layout.problem.network, layout.problem.choices
        self.cells = layout.first_cell + point.design[choices.variable]
        self.area: dict[str, Floats] = {}
        margins = []
        for kind in layout.spans:
            if kind == MAX_HEADLOSS:
                value = np.abs(state.head[:, network.start] - state.head[:, network.end]) / layout.length
            elif kind in PIPE_LIMITS:
                table, self.area[kind] = layout.areas_for(kind), layout.fixed_area.copy()
                own, other = (
                    table.take(self.cells),
                    table.take(layout.first_cell + point.other[choices.variable]),
                )
                self.area[kind][choices.links] = own + point.share[choices.variable] * (other - own)
                value = np.abs(state.flow) / self.area[kind]
            else:
                value = (state.head - network.elevation)[:, : layout.junctions]
            margin = np.minimum(limits.weights[kind] * (value - limits.bounds[kind]), _SLACK)
            margins.append(
                np.where(state.is_open & layout.is_pipe, margin, _SLACK) if kind in PIPE_LIMITS else margin
            )
        self.margins = np.concatenate(margins, axis=1)


class Moment:
    def __init__(self, period: Period, step: int) -> None:
        self.period, self.step, self._layout = period, step, period.layout
        self.margin, self.flow = period.margins[step], period.state.flow[step]
        self._links = self._layout.problem.choices.links
        self._extra: dict[Changes, Floats] = {}
        self._bypass = np.full(len(self.flow), np.nan)

    @cached_property
    def linear(self) -> Linearisation:
        period = self.period
        slope = self._layout.corridors(period.cells, self.flow[self._links])[1]
        if period.point.scale is not None:
            slope *= period.point.scale
        return self._layout.lineariser.at(period.state, self.step, self._links, slope)

    def extra_headloss(self, changes: Changes) -> Floats:
        """Per entry, the headloss that stands for the change in the linear network."""
        if changes not in self._extra:
            corridors, flow = self._layout.corridors, self.flow[changes.link]
            before = corridors(changes.origin_cell, flow)[0]
            after, slope = corridors(changes.target_cell, flow)
            extra = after - before
            if changes.whole:
                # A size step is not small: solve the changed pipe against the linear rest of the network.
                unknown = np.unique(changes.link[np.isnan(self._bypass[changes.link])])
                self._bypass[unknown] = self.linear.bypass(unknown, self._layout.poll)
                bypass, diverted = self._bypass[changes.link], np.zeros(len(flow))
                for _ in range(5):
                    diverted -= (diverted + bypass * (after - before)) / (1 + bypass * slope)
                    after, slope = corridors(changes.target_cell, flow + diverted)
                rise = (after - before - slope * diverted) / (1 + bypass * slope)
                extra = rise * (1 + bypass / self.linear.own[changes.link])
            self._extra[changes] = extra * self.period.state.is_open[self.step][changes.link]
        return self._extra[changes]

    def _flow_weight(self, kind: str) -> Floats:
        return self.period.limits.weights[kind] * np.sign(self.flow) / self.period.area[kind]

    def _drop_weight(self) -> Floats:
        return self.period.limits.weights[MAX_HEADLOSS] * np.sign(self.flow) / self._layout.length

    def area_effect(self, kind: str, changes: Changes) -> Floats:
        """Per entry, on its own pipe's row. As `flow ≤ bound · area`, a velocity limit is linear in both."""
        table, limits = self._layout.areas_for(kind), self.period.limits
        growth = (table.take(changes.target_cell) - table.take(changes.origin_cell)) / self.period.area[kind][
            changes.link
        ]
        return -limits.weights[kind] * limits.bounds[kind][changes.link] * growth

    def effects(self, rows: Ints, changes: Changes) -> tuple[Floats, Floats]:
        """(entry, row) effects of the changes, and (source, row) effects of the sources' heads."""
        layout, network = self._layout, self._layout.problem.network
        of_heads = np.zeros((len(network.node_ids), len(rows)))
        flows: list[tuple[Ints, Ints, Floats]] = [(rows[:0], rows[:0], np.zeros(0))]
        own = []
        for kind, span in layout.spans.items():
            column = ((rows >= span.start) & (rows < span.stop)).nonzero()[0]
            element = rows[column] - span.start
            if not len(column):
                continue
            if kind == MAX_HEADLOSS:
                weight = self._drop_weight()[element]
                of_heads[network.start[element], column], of_heads[network.end[element], column] = (
                    weight,
                    -weight,
                )
            elif kind in PIPE_LIMITS:
                flows.append((element, column, self._flow_weight(kind)[element]))
                column_of = np.full(len(self.flow), -1)
                column_of[element] = column
                entry = (column_of[changes.link] >= 0).nonzero()[0]
                own.append((entry, column_of[changes.link[entry]], self.area_effect(kind, changes)[entry]))
            else:
                of_heads[element, column] = self.period.limits.weights[kind]
        links, columns, weights = map(np.concatenate, zip(*flows, strict=True))
        of_links, of_sources = self.linear.sensitivities(of_heads, links, columns, weights)
        effects = of_links[changes.link]
        effects *= self.extra_headloss(changes)[:, None]
        for entry, column, effect in own:
            effects[entry, column] += effect
        return effects, of_sources

    def predict(self, changes: Changes, amounts: Floats, source_rise: Floats | None) -> Floats:
        """Every row's margin after making each change by its amount."""
        network, count, amounts = self._layout.problem.network, len(self.flow), amounts[changes.column]
        extra = np.bincount(changes.link, amounts * self.extra_headloss(changes), count)
        heads, flows = (one[:, 0] for one in self.linear.respond(extra[:, None], source_rise))
        parts = []
        for kind in self._layout.spans:
            if kind == MAX_HEADLOSS:
                parts.append(self._drop_weight() * (heads[network.start] - heads[network.end]))
            elif kind in (MIN_VELOCITY, MAX_VELOCITY):
                resized = np.bincount(changes.link, amounts * self.area_effect(kind, changes), count)
                parts.append(self._flow_weight(kind) * flows + resized)
            else:
                parts.append(self.period.limits.weights[kind] * heads[: self._layout.junctions])
        return self.margin + np.concatenate(parts)
