"""The report's tables. A section with nothing to say is empty."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...i18n import tr, translatable
from ...inputs.tables.cells import read_cells
from ...parameters import ADVANCED, DESIGN, PARAMETERS
from ...problem.network import JUNCTION
from ...problem.tables import RawTable, TableSource
from ...result import LIMIT_LABELS, Result
from ...units import Quantity
from ..fields import NODE_FIELDS, PIPE_FIELDS, Field, pipes_of, row_values
from ..quantities import QUANTITY_FIELDS, is_bought, quantities
from ..summary import number, parameter_values, versions
from ..values import VALUE_LABELS
from .markup import Markup, bullets, join, note, section, table, tag

UNKNOWN = "–"
_TIGHTEST = 10
_TABLES = ("NODE_LIMITS", "PIPE_OPTIONS", "LOAD_CASES")
_MOST_COLUMNS = 10
_CATALOG_FIELDS = (
    Field("diameter", float, translatable("Diameter"), Quantity.DIAMETER),
    Field("name", str, translatable("Size")),
    Field("material", str, translatable("Material")),
    Field("series", str, translatable("Series")),
    Field("roughness", float, translatable("Roughness")),
    Field("cost", float, translatable("Price"), Quantity.UNIT_COST),
)


def _text(field: Field, value: Any) -> str:
    if value is None or field.kind is str:
        return UNKNOWN if value is None else value
    if field.quantity is Quantity.DIAMETER or field.name == "roughness":
        return number(value, len(f"{value:.4f}".rstrip("0").partition(".")[2]))
    if field.name == "margin" and 0 < abs(value) < 0.1:
        return number(value, 3)  # good designs clear their limit by millimetres
    return number(value, 1 if field.name.startswith("length") else 2)


def _field_table(
    result: Result, fields: Sequence[Field], items: Sequence[object], *, with_total: bool = False
) -> Markup:
    if not any(size.name or size.material for size in result.catalog):
        fields = [field for field in fields if field.name not in ("name", "size_name")]  # just the diameter
    rows = [row_values(fields, item, result.units) for item in items]
    shown = [field for field in fields if any(row[field.name] not in (None, "") for row in rows)]
    total = []
    if with_total and shown:
        sums = ("" if f.kind is str else _text(f, sum(row[f.name] or 0.0 for row in rows)) for f in shown[1:])
        total = [tr("Total"), *sums]
    return table(
        [field.alias(result.units) for field in shown],
        [[_text(f, row[f.name] or None if with_total else row[f.name]) for f in shown] for row in rows],
        "".join("t" if field.kind is str else "n" for field in shown),
        total,
    )


def _pick(fields: Sequence[Field], names: str) -> list[Field]:
    by_name = {field.name: field for field in fields}
    return [by_name[name] for name in names.split()]


def bill_of_quantities(result: Result) -> Markup:
    rows = quantities(result)
    names = "diameter name length_old cost_old length_new length_buy cost_new"
    if not result.searched:
        names = "diameter name length_new cost_new"
    elif result.is_reinforcement:
        names = names.replace("cost_old", "")
    elif all(row.length_buy == row.length_new for row in rows):
        names = names.replace("length_buy", "")
    if not any(row.length_old for row in rows):
        names = names.replace("length_old", "")
    remarks = [tr("Costs are in the catalogue's currency.")]
    if result.searched and not all(map(is_bought, pipes_of(result))):
        remarks.append(tr("Pipes that stay in the ground cost nothing."))
    return section(
        tr("Bill of quantities"),
        _field_table(result, _pick(QUANTITY_FIELDS, names), rows, with_total=True),
        note(" ".join(remarks)),
    )


def violations(result: Result) -> str:
    if result.feasible:
        return ""
    rows = [(tr(LIMIT_LABELS[one.limit]), one.message, one.case) for one in result.violations]
    return section(tr("Violations"), table((tr("Limit"), tr("Details"), tr("Worst case")), rows, "ttt"))


def tightest_nodes(result: Result) -> str:
    nodes = [node for node in result.nodes if node.type == JUNCTION and node.margin is not None]
    if not nodes:
        return ""
    nodes.sort(key=lambda node: node.margin or 0.0)
    names = ["id elevation", "press_old" * result.searched, "pressure min_press margin"]
    names.append("worst_case" * (result.extended or result.case_count > 1))
    return section(
        tr("Nodes with the least pressure to spare"),
        _field_table(result, _pick(NODE_FIELDS, " ".join(names)), nodes[:_TIGHTEST]),
    )


def pipe_schedule(result: Result) -> str:
    pipes = [pipe for pipe in pipes_of(result) if is_bought(pipe)]
    if not pipes or not result.searched:
        return ""
    fields = _pick(PIPE_FIELDS, "id from_node to_node length diam_old diam_new size_name velocity cost_new")
    return section(tr("Pipe schedule"), _field_table(result, fields, pipes))


def resilience(result: Result) -> str:
    indices = [(tr("Existing network"), result.existing_resilience if result.searched else None)]
    indices.append((tr("This design") if result.searched else tr("Existing network"), result.resilience))
    rows = [(label, number(index, 3)) for label, index in indices if index is not None]
    if not rows:
        return ""
    explanation = tr(
        "Todini's index is the share of the available surplus power that reaches the nodes as pressure "
        "above their minimum. Cheaper networks have less in reserve for a burst or for growth."
    )
    return section(tr("Resilience"), table(("", tr("Todini's index")), rows, "tn"), note(explanation))


def warnings(result: Result) -> str:
    lines = [line for line in result.warnings if not (result.diagnosis and result.diagnosis[0] in line)]
    return section(tr("Warnings"), bullets(lines)) if lines else ""


def inputs(result: Result) -> Markup:
    model = result.model
    facts = [
        (tr("Network"), model.name),
        (tr("Nodes"), number(len(result.nodes), 0)),
        (tr("Pipes"), number(int(model.network.is_pipe.sum()), 0)),
        (tr("Headloss formula"), model.network.headloss),
        (tr("Load cases checked"), number(result.case_count, 0)),
        (tr("Time steps checked"), tr("The whole period") if result.extended else tr("Time zero")),
    ]
    if model.path:
        facts.append(
            (tr("SHA-256 of the file"), hashlib.sha256(model.text.encode(model.encoding)).hexdigest())
        )
    if result.searched:
        facts.append((tr(VALUE_LABELS["EVALUATIONS"]), number(result.evaluations, 0)))
        facts.append((tr(VALUE_LABELS["SECONDS"]), number(result.seconds, 1)))
    facts.append((tr("Software"), ", ".join(f"{name} {version}" for name, version in versions().items())))
    return join(
        [
            section(
                tr("How to repeat this run"),
                table((), facts, "tt"),
                tag("h3", tr("Parameters")),
                table((), _parameter_rows(result), "ttt"),
                note(tr("Parameters that are not listed have their default value.")),
                *([tag("h3", tr("Layers")), bullets(model.provenance)] if model.provenance else []),
            ),
            section(tr("Pipe catalogue"), _field_table(result, _CATALOG_FIELDS, result.catalog)),
            *(
                _users_table(name, source)
                for name, source in result.settings.values().items()
                if name in _TABLES
            ),
        ]
    )


def _users_table(name: str, source: TableSource | None) -> str:
    try:
        raw = source if source is None or isinstance(source, RawTable) else read_cells(Path(source))
    except InputError:  # the file has gone since the run; its path is among the parameters
        return ""
    rows = [
        row[:_MOST_COLUMNS]
        for row in (raw.rows if raw else ())
        if any(cell not in (None, "") for cell in row)
    ]
    if not rows:
        return ""
    width = max(map(len, rows))
    cells = [["" if cell is None else str(cell) for cell in row] + [""] * (width - len(row)) for row in rows]
    return section(tr(PARAMETERS[name].label), table(cells[0], cells[1:], "t" * width))


def _parameter_rows(result: Result) -> list[tuple[str, str, str]]:
    rows: list[tuple[str, str, str]] = []
    for name, value in parameter_values(result).items():
        parameter = PARAMETERS[name]
        mattered = result.searched or parameter.group == DESIGN
        if (
            not mattered
            or value in (None, [])
            or (parameter.group == ADVANCED and value == parameter.default)
        ):
            continue
        if isinstance(value, float):
            value = f"{value:.14g}"
        text = ", ".join(value) if isinstance(value, list) else str(value)
        unit = f" {result.units.label(parameter.quantity)}" if parameter.quantity else ""
        rows.append((tr(parameter.label), tag("code", name), text + unit))
    return rows
