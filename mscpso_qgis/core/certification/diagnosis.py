"""Says in an engineer's terms what stands between the closest design and the limits."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..hydraulics.simulator import Simulator
from ..i18n import tr
from ..inputs.inp import open_project
from ..problem import limits
from ..problem.network import PUMP, VALVE
from ..problem.problem import Problem
from ..problem.result import Violation
from ..units import Quantity
from .assessment import UNDELIVERED, Breach
from .certifier import Certificate
from .impossibility import bottleneck


def diagnose(
    problem: Problem,
    closest: Certificate,
    violations: tuple[Violation, ...],
    proofs: tuple[str, ...],
    stopped: str,
) -> tuple[str, ...]:
    """The proofs if there are any, then the worst violation of each kind with its likely cause."""
    sentences = list(proofs)
    if stopped != "finished" and not proofs:
        sentences.append(tr("The search was stopped early, so a feasible design may still exist."))
    worst = {violation.limit: violation for violation in reversed(violations)}
    for kind, violation in reversed(worst.items()):
        several = problem.extended or len(problem.cases) > 1
        sentences.append(f"{violation.message} ({violation.case})" if several else violation.message)
        if stopped == "finished" and not proofs:
            breaches = (breach for breach in closest.assessment.breaches.values() if breach.kind == kind)
            sentences += _causes(problem, closest, max(breaches, key=lambda breach: breach.excess))
    return tuple(sentences)


def _causes(problem: Problem, closest: Certificate, breach: Breach) -> Iterator[str]:
    if breach.kind in (limits.MIN_PRESSURE, UNDELIVERED):
        yield from _trace_supply(problem, closest, breach)
    elif breach.kind == limits.MAX_PRESSURE:
        yield tr("Pipes alone cannot shed that much head. A pressure-reducing valve or a lower source would.")
    elif breach.kind in limits.PIPE_LIMITS:
        link = int(np.flatnonzero(closest.position == breach.element)[0])
        if link < len(problem.network.link_ids) and link not in problem.choices.links:
            yield tr("That pipe is fixed. Allow it to change, or ease the limit.")


def _trace_supply(problem: Problem, closest: Certificate, breach: Breach) -> Iterator[str]:
    """Follow the largest inflow upstream to where the node's head comes from."""
    network, show = closest.assessment.network, problem.units.show
    with open_project(closest.text) as project:
        state = Simulator(project, network, problem.extended).run(
            closest.assessment.problem.cases[breach.case]
        )
    step = min(int(np.searchsorted(state.times, breach.time)), len(state.times) - 1)
    flow, head = state.flow[step], state.head[step]
    upstream, downstream = np.where(flow > 0, [network.start, network.end], [network.end, network.start])
    feeder = dict(
        zip(downstream[np.argsort(np.abs(flow))].tolist(), np.argsort(np.abs(flow)).tolist(), strict=True)
    )
    node, path = breach.element, []
    while (
        node < network.junction_count
        and node in feeder
        and network.link_types[feeder[node]] not in (PUMP, VALVE)
    ):
        path.append(feeder.pop(node))
        node = upstream[path[-1]]
    needed = network.elevation[breach.element] + breach.bound
    if node == breach.element:
        yield tr("A pump or valve sets its head, so pipe sizes can do little for it.")
        return
    if head[node] < needed:
        yield tr(
            "It stands too high for its supply: it needs a head of {needed}, "
            "and node {source} gives only {head}.",
            needed=show(Quantity.LENGTH, needed),
            source=problem.network.node_labels[node],
            head=show(Quantity.LENGTH, head[node]),
        )
        return
    choices, original = problem.choices, np.argsort(closest.position)
    may_grow = set(choices.links[(closest.design < choices.count - 1)[choices.variable]].tolist())
    stuck = [
        link
        for link in path
        if original[link] < len(problem.network.link_ids) and original[link] not in may_grow
    ]
    if stuck:
        link = max(stuck, key=lambda link: head[upstream[link]] - head[downstream[link]])
        yield bottleneck(problem, int(original[link]), head[upstream[link]] - head[downstream[link]])
    else:
        yield tr("No larger pipes were found that mend this and keep the other limits. More EFFORT may.")
