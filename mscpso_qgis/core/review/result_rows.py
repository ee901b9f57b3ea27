"""Turns certificates into the rows and violations of a result."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from ..i18n import tr, translatable
from ..outputs.summary import number
from ..problem.existing import same_diameter
from ..problem.limits import LIMITS
from ..problem.network import JUNCTION, PIPE, PUMP
from ..problem.problem import Problem
from ..problem.tables import FIXED, PARALLEL, REPLACE
from ..problem.works import Purchase
from ..result import Approach, Caution, LinkResult, NodeResult, Violation
from ..units import Quantity
from .assessment import DISCONNECTED, UNBALANCED, UNDELIVERED, Breach
from .certifier import Certificate

_NOISE = 1e-6  # EPANET leaves about this where the answer is zero
_OF_NETWORK = {UNBALANCED, *(limit.name for limit in LIMITS if limit.of_network)}
OF_LINKS = {limit.name for limit in LIMITS if limit.of_links}
_SENTENCES: dict[str, tuple[Quantity | None, str]] = {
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
    return (
        f"{name} {time // 3600}:{time % 3600 // 60:02d}"
        if problem.extended and not problem.cases[case].at_rest
        else name
    )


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
    labels = dict(
        zip(certificate.written.link_place.tolist(), link_labels(problem, certificate), strict=True)
    )
    kinds = list(_SENTENCES)

    def describe(breach: Breach) -> Violation:
        if breach.kind in OF_LINKS:
            element, label = "pipe", labels[breach.element]
        elif breach.kind in _OF_NETWORK:
            element, label = "network", ""
        else:
            element, label = "node", problem.network.node_labels[breach.element]
        quantity, sentence = _SENTENCES[breach.kind]
        values = {
            "value": breach.value * (abs(breach.value) >= _NOISE),
            "bound": breach.bound,
            "excess": breach.excess,
        }
        numbers = {
            name: problem.units.show(quantity, one + 0.0) if quantity else number(one, 0)
            for name, one in values.items()
        }
        when = moment(problem, breach.case, breach.time)
        return Violation(breach.kind, element, label, when, tr(sentence, id=label, **numbers))

    breaches = sorted(
        certificate.assessment.breaches.values(), key=lambda b: (kinds.index(b.kind), -b.excess)
    )
    return tuple(map(describe, breaches))


def approaches(problem: Problem, certificate: Certificate) -> tuple[Approach, ...]:
    links = dict(zip(certificate.written.link_place.tolist(), link_labels(problem, certificate), strict=True))
    return tuple(
        Approach(
            one.kind,
            links[one.element]
            if one.kind in OF_LINKS
            else problem.network.node_labels[one.element] * (one.kind not in _OF_NETWORK),
            one.value,
            one.bound,
            moment(problem, one.case, one.time),
        )
        for _, one in certificate.assessment.closest.values()
    )


def _broken(certificate: Certificate, of_pipes: bool) -> dict[int, list[str]]:
    broken = defaultdict(list)
    for kind, element in sorted(certificate.assessment.breaches):
        if (kind in OF_LINKS) == of_pipes and kind not in _OF_NETWORK:
            broken[element].append(kind)
    return broken


def _marks(cautions: Iterable[tuple[str, Sequence[str]]]) -> dict[str, str]:
    kinds: dict[str, dict[str, None]] = defaultdict(dict)
    for kind, ids in cautions:
        for one in ids:
            kinds[one][kind] = None
    return {one: ", ".join(own) for one, own in kinds.items()}


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def node_rows(
    problem: Problem, new: Certificate, old: Certificate | None, cautions: Sequence[Caution]
) -> tuple[NodeResult, ...]:
    marks = _marks((caution.kind, caution.nodes) for caution in cautions)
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
                caution=marks.get(network.node_labels[node], ""),
            )
        )
    return tuple(rows)


def link_rows(
    problem: Problem,
    new: Certificate,
    old: Certificate | None,
    existing: Mapping[int, Purchase],
    cautions: Sequence[Caution],
) -> tuple[LinkResult, ...]:
    network, choices, written = problem.network, problem.choices, new.assessment.network
    worst, broken = new.assessment.links.columns, _broken(new, of_pipes=True)
    original, marks = (
        new.written.original[new.written.link_place].tolist(),
        _marks((one.kind, one.links) for one in cautions),
    )
    row_of, free = {size: row for row, size in enumerate(problem.catalog)}, Purchase(FIXED, None, 0.0)
    labels, had_diameter, has_diameter = link_labels(problem, new), network.has_diameter, written.has_diameter
    twinned = set(original[len(network.link_ids) :])
    rows = []
    for row, link in enumerate(original):
        place, is_twin, is_pipe = (
            new.written.link_place[row],
            row >= len(network.link_ids),
            network.link_types[link] == PIPE,
        )
        before = free if is_twin else existing.get(link, free)
        bought = new.works.pipes.get(link) if is_twin or link not in twinned else None
        cost_old, cost_new, size = before.cost, (bought or free).cost, (bought or before).size
        is_laid = bought is not None and bought.work in (REPLACE, PARALLEL)
        ordered = new.written.sizes[place]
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
                size_name=size.label(problem.units) if size else "",
                size=row_of[bought.size] if bought and bought.size and is_laid else None,
                size_dn=ordered.nominal if ordered else None,
                size_class=ordered.pressure_class if ordered else "",
                work=(bought.work if bought and bought.work != FIXED else ""),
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
                caution=marks.get(labels[row], ""),
            )
        )
    return tuple(rows)


def _change(old: float | None, new: float | None) -> str:
    if new is None or (old is not None and same_diameter(old, new)):
        return "same"
    return "new" if old is None else "larger" if new > old else "smaller"
