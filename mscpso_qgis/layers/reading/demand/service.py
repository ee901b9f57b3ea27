"""Which junctions have water, and which pipes can serve a consumer."""

from __future__ import annotations

import math
import re

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE
from ..drawing.draft import Drawing
from ..elements import Link, Node, distances, links_by_node
from ..fields.attribute_table import Sheet, cell_text
from ..fields.vocabulary import squash
from ..parameters import PIPES
from ..problems import some

_PURPOSE_FIELDS = re.compile(r"type|tipo|func|class|categ|purpose|^(use|uso|usage)$")
_CARRIES_ONLY = re.compile(
    r"transmis|trunk|raw|risingmain|adutora|aducao|aduccion|conduccion|impulsion|recalque|aguabruta"
)


def supplied_junctions(drawing: Drawing) -> set[Node]:
    """Those that no closed link cuts off. All of them where there is no source, which is reported."""
    sources = [node for node in drawing.nodes if node.kind != JUNCTION]
    junctions = {node for node in drawing.nodes if node.kind == JUNCTION}
    if not sources or not any(link.is_closed for link in drawing.links):
        return junctions
    reached = distances(
        sources, links_by_node(drawing.links), lambda _, link: math.inf if link.is_closed else 0.0
    )
    if dry := [node.label for node in drawing.nodes if node not in reached]:
        message = tr(
            "Closed links cut off these junctions, so they get no share of the demand: {ids}.", ids=some(dry)
        )
        drawing.findings.warnings.append(message)
    return junctions & reached.keys()


def serving_pipes(drawing: Drawing, supplied: set[Node], sheet: Sheet) -> list[Link]:
    """Open, with water, and not marked as a main that only carries it."""
    pipes = [
        link
        for link in drawing.links
        if link.kind == PIPE and link.path and len(link.ends) == 2 and not (link.is_closed or link.twin_of)
    ]
    pipes = [pipe for pipe in pipes if supplied.intersection(pipe.ends)]
    for column in (one for one in sheet.names.theirs() if _PURPOSE_FIELDS.search(squash(one.name))):
        marks = {text for text in set(sheet.texts(column)) if _CARRIES_ONLY.match(squash(text))}
        rest = [
            p
            for p in pipes
            if not marks or p.role != PIPES or cell_text(p.attributes[column.index]) not in marks
        ]
        if 0 < len(rest) < len(pipes):
            facts = {"field": column.name, "values": some(sorted(marks))}
            drawing.findings.warnings.append(
                tr("Pipes whose {field} is {values} serve no consumer.", **facts)
            )
            pipes = rest
    return pipes
