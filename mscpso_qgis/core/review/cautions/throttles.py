"""Sound pipes that are dug up only to hold water back."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...i18n import tr
from ...problem.narrowing import capacity_lost, may_be_kept
from ...problem.tables import REPLACE
from ...result import Caution
from ...units import Quantity
from .subject import Subject, worst_first


def throttle(subject: Subject) -> Iterator[Caution]:
    problem, keepable = subject.problem, may_be_kept(subject.problem.choices)
    row_of = {size: row for row, size in enumerate(problem.catalog)}
    pieces = [
        (link, row_of[size])
        for link, bought in subject.certificate.works.pipes.items()
        if bought.work == REPLACE and keepable[link]
        for size in (bought.size, bought.tail and bought.tail.size)
        if size
    ]
    if not pieces:
        return
    links, rows = np.array(pieces).T
    lost = capacity_lost(problem.network, problem.catalog, links)[np.arange(len(links)), rows]
    if not (worst := worst_first(lost)):
        return
    pipes = subject.links(dict.fromkeys(subject.written.link_place[links[worst]].tolist()))
    finding = tr(
        "Pipe {pipe} is narrowed from {before} to {after}, and so acts as a throttle, "
        "which a valve would do for less and reversibly (pipes narrowed: {count}).",
        pipe=pipes[0],
        before=subject.show(Quantity.DIAMETER, problem.network.diameter[links[worst[0]]]),
        after=subject.show(Quantity.DIAMETER, problem.catalog[rows[worst[0]]].diameter),
        count=len(pipes),
    )
    if problem.criteria.no_narrowing:
        advice = tr("NO_NARROWING does not undo an edited or stored size: change it back, or run again.")
        yield Caution("throttle", f"{finding} {advice}", links=pipes)
    else:
        advice = tr("NO_NARROWING prevents this.")
        yield Caution("throttle", f"{finding} {advice}", links=pipes, remedy={"NO_NARROWING": True})
