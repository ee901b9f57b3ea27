"""The rows of the result tables. A row's target is the kind and id of what to zoom to."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ...core.i18n import tr
from ...core.outputs.fields import NODE_FIELDS, PIPE_FIELDS, Field, pipes_of, row_values
from ...core.outputs.summary import claimed_saving
from ...core.problem.network import JUNCTION, PIPE
from ...core.result import LinkResult, NodeResult, Result
from ..widgets.basics import icon, two_lines
from ..widgets.rows_view import Row
from .differences import differences
from .run import Run

Listing = tuple[list[str], list[Row]]


def changed_pipes(result: Result) -> Listing:
    """The largest changes in cost first."""
    changed = [pipe for pipe in pipes_of(result) if pipe.change != "same"]
    changed.sort(key=lambda pipe: -abs((pipe.cost_new or 0) - (pipe.cost_old or 0)))
    # A replaced pipe is paid for in full, whatever the old one was worth.
    cost = "cost_new" if result.is_reinforcement or result.existing_cost is None else "cost_diff"
    old = ["diam_old"] * any(pipe.diam_old is not None for pipe in changed)
    names = ("id", *old, "diam_new", "length", "velocity", cost)
    return _listing(result, PIPE_FIELDS, names, PIPE, changed)


def tightest_nodes(result: Result) -> Listing:
    nodes = sorted(
        (node for node in result.nodes if node.margin is not None), key=lambda node: node.margin or 0
    )
    names = ["id", "margin", "pressure", "min_press"]
    names += ["press_old"] * result.searched + ["worst_case"] * (result.case_count > 1 or result.extended)
    return _listing(result, NODE_FIELDS, names, JUNCTION, nodes)


def _listing(
    result: Result,
    known: Sequence[Field],
    names: Sequence[str],
    kind: str,
    items: Iterable[LinkResult | NodeResult],
) -> Listing:
    fields = [field for name in names for field in known if field.name == name]
    warning = icon("mIconWarning")
    rows = [
        Row(
            [_trimmed(name, value) for name, value in row_values(fields, item, result.units).items()],
            (kind, item.id),
            warning if item.violation else None,
        )
        for item in items
    ]
    return [two_lines(field.alias(result.units)) for field in fields], rows


def _trimmed(name: str, value: Any) -> Any:
    """A diameter of 100 needs no decimals."""
    return int(value) if name.startswith("diam") and value is not None and value == int(value) else value


def violations(result: Result) -> Listing:
    kinds, warning = {"pipe": PIPE, "node": JUNCTION}, icon("mIconWarning")
    several = result.case_count > 1 or result.extended
    rows = []
    for one in result.violations:
        text = f"{one.message} ({one.case})" if several and one.case not in one.message else one.message
        rows.append(Row([text], (kinds[one.element], one.id) if one.element in kinds else None, warning))
    return [""], rows


def comparison(runs: Sequence[Run]) -> Listing:
    """The latest first."""
    headers = [tr("Name"), tr("Cost"), tr("Saving (%)"), tr("Violations"), tr("Resilience")]
    rows = []
    for place, run in enumerate(runs):
        result = run.result
        changed = "\n".join(differences(runs[place - 1].result, result)) if place else ""
        figures = (float(result.cost), claimed_saving(result), result.violation_count, result.resilience)
        sign = icon("mIconSuccess" if result.feasible else "mIconWarning")
        rows.append(Row([run.name, *figures, changed], run, sign))
    return [
        *(header.replace(" (", "\n(") for header in headers),
        two_lines(tr("Changed since the run before")),
    ], rows[::-1]
