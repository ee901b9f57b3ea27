"""Turns certificates into the rows and violations of a result."""

from __future__ import annotations

import math
from collections import defaultdict

from ..i18n import tr, translatable
from ..problem.choices import KEEP
from ..problem.existing import same_diameter
from ..problem.limits import LIMITS
from ..problem.network import JUNCTION, PIPE, PUMP
from ..problem.problem import Problem
from ..problem.tables import CatalogSize
from ..result import Approach, LinkResult, NodeResult, Violation
from ..units import Quantity
from .assessment import DISCONNECTED, UNBALANCED, UNDELIVERED, Breach
from .certifier import Certificate

_NOISE = 1e-6  # EPANET leaves about this where the answer is zero
OF_LINKS = {limit.name for limit in LIMITS if limit.of_links}
_SENTENCES = {
    **{limit.name: (limit.quantity, limit.sentence) for limit in LIMITS},
    UNDELIVERED: (
        Quantity.PRESSURE,
        translatable("Node {id} does not get its whole demand: it has {value} and needs {bound}."),
    ),
    DISCONNECTED: (Quantity.LENGTH, translatable("Node {id} has a demand and no open path to a source.")),
    UNBALANCED: (Quantity.LENGTH, translatable("EPANET does not converge on this design.")),
}


def moment(problem: Problem, case: int, time: int) -> str:
    """A load case and, over a period, the time in it."""
    name = problem.cases[case].name
    return f"{name} {time // 3600}:{time % 3600 // 60:02d}" if problem.extended else name


def link_labels(problem: Problem, certificate: Certificate) -> list[str]:
    """The user's ids of the original links, then of the twins."""
    network = problem.network
    twins = []
    for change in certificate.changes:
        if change.twin_id:
            renamed = network.link_labels[change.link] != network.link_ids[change.link]
            suffix = change.twin_id[change.twin_id.rindex("_p") :]
            twins.append(network.link_labels[change.link] + suffix if renamed else change.twin_id)
    return [*network.link_labels, *twins]


def violations(problem: Problem, certificate: Certificate) -> tuple[Violation, ...]:
    """By kind, and the worst first."""
    labels = dict(zip(certificate.position.tolist(), link_labels(problem, certificate), strict=True))
    kinds = list(_SENTENCES)

    def describe(breach: Breach) -> Violation:
        if breach.kind in OF_LINKS:
            element, label = "pipe", labels[breach.element]
        elif breach.kind == UNBALANCED:
            element, label = "network", ""
        else:
            element, label = "node", problem.network.node_labels[breach.element]
        quantity, sentence = _SENTENCES[breach.kind]
        numbers = {
            name: problem.units.show(quantity, getattr(breach, name)) for name in ("value", "bound", "excess")
        }
        if abs(breach.value) < _NOISE:
            numbers["value"] = problem.units.show(quantity, 0.0)
        when = moment(problem, breach.case, breach.time)
        return Violation(breach.kind, element, label, when, tr(sentence, id=label, **numbers))

    breaches = sorted(
        certificate.assessment.breaches.values(), key=lambda b: (kinds.index(b.kind), -b.excess)
    )
    return tuple(map(describe, breaches))


def approaches(problem: Problem, certificate: Certificate) -> tuple[Approach, ...]:
    links = dict(zip(certificate.position.tolist(), link_labels(problem, certificate), strict=True))
    return tuple(
        Approach(
            one.kind,
            links[one.element] if one.kind in OF_LINKS else problem.network.node_labels[one.element],
            one.value,
            one.bound,
            moment(problem, one.case, one.time),
        )
        for _, one in certificate.assessment.closest.values()
    )


def _broken(certificate: Certificate, of_pipes: bool) -> dict[int, list[str]]:
    broken = defaultdict(list)
    for kind, element in sorted(certificate.assessment.breaches):
        if (kind in OF_LINKS) == of_pipes:
            broken[element].append(kind)
    return broken


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def node_rows(problem: Problem, new: Certificate, old: Certificate | None) -> tuple[NodeResult, ...]:
    network, worst, broken = problem.network, new.assessment.nodes.columns, _broken(new, of_pipes=False)
    rows = []
    for node, kind in enumerate(network.node_types):
        elevation = float(network.elevation[node])
        pressure, limited = worst["head"][node] - elevation, kind == JUNCTION
        rows.append(
            NodeResult(
                node=node,
                id=network.node_labels[node],
                type=kind,
                elevation=elevation,
                demand=_finite(worst["demand"][node]),
                head=_finite(worst["head"][node]),
                press_old=_finite(old.assessment.nodes.columns["head"][node] - elevation) if old else None,
                pressure=_finite(pressure),
                min_press=float(worst["minimum"][node]) if limited else None,
                margin=_finite(pressure - worst["minimum"][node]) if limited else None,
                worst_case=moment(problem, int(worst["case"][node]), int(worst["time"][node])),
                violation=", ".join(broken.get(node, ())),
            )
        )
    return tuple(rows)


def link_rows(
    problem: Problem,
    new: Certificate,
    old: Certificate | None,
    existing: list[tuple[float | None, CatalogSize | None]],
) -> tuple[LinkResult, ...]:
    network, choices, written = problem.network, problem.choices, new.assessment.network
    worst, broken = new.assessment.links.columns, _broken(new, of_pipes=True)
    before = dict(zip(choices.links.tolist(), existing, strict=True))
    original = new.original[new.position].tolist()
    bought = before if new.design is None else _purchases(problem, new)
    labels, had_diameter, has_diameter = link_labels(problem, new), network.has_diameter, written.has_diameter
    twinned = set(original[len(network.link_ids) :])
    rows = []
    for row, link in enumerate(original):
        place, is_twin, is_pipe = (
            new.position[row],
            row >= len(network.link_ids),
            network.link_types[link] == PIPE,
        )
        cost_old, old_size = (0.0, None) if is_twin else before.get(link, (0.0, None))
        cost_new, size = (
            bought.get(link, (0.0, old_size)) if is_twin or link not in twinned else (0.0, old_size)
        )
        diam_old = float(network.diameter[link]) if is_pipe and had_diameter[link] and not is_twin else None
        diam_new = float(written.diameter[place]) if is_pipe and has_diameter[place] else None
        moves = network.link_types[link] != PUMP
        rows.append(
            LinkResult(
                link=link,
                id=labels[row],
                type=network.link_types[link],
                from_node=network.node_labels[network.start[link]],
                to_node=network.node_labels[network.end[link]],
                length=float(network.length[link]) if is_pipe else None,
                is_twin=is_twin,
                action=choices.actions[link],
                diam_old=diam_old,
                diam_new=diam_new,
                rough_new=float(written.roughness[place]) if is_pipe else None,
                size_name=_size_name(problem, size),
                change=_change(diam_old, diam_new),
                cost_old=cost_old if is_pipe else None,
                cost_new=cost_new if is_pipe else None,
                flow=_finite(worst["flow"][place]),
                vel_old=_finite(old.assessment.links.columns["velocity"][link])
                if old and moves and not is_twin
                else None,
                velocity=_finite(worst["velocity"][place]) if moves else None,
                headloss=_finite(new.assessment.headloss[place]) if is_pipe else None,
                worst_case=moment(problem, int(worst["case"][place]), int(worst["time"][place])),
                violation=", ".join(broken.get(place, ())),
            )
        )
    return tuple(rows)


def _purchases(problem: Problem, new: Certificate) -> dict[int, tuple[float | None, CatalogSize | None]]:
    choices = problem.choices
    options = [] if new.design is None else new.design[choices.variable].tolist()
    return {
        int(choices.links[pipe]): (
            float(choices.pipe_cost[pipe, option]),
            problem.catalog[choices.size[pipe, option]],
        )
        for pipe, option in enumerate(options)
        if choices.size[pipe, option] != KEEP
    }


def _size_name(problem: Problem, size: CatalogSize | None) -> str:
    if size is None:
        return ""
    return size.name or f"{size.material} {problem.units.show(Quantity.DIAMETER, size.diameter)}".strip()


def _change(old: float | None, new: float | None) -> str:
    if new is None or (old is not None and same_diameter(old, new)):
        return "same"
    return "new" if old is None else "larger" if new > old else "smaller"
