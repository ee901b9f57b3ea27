"""Carries the user's own attributes into a result layer, losing none of them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

from qgis.core import QgsField, QgsFieldConstraints, QgsFields
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...compat import make_field, plain

NAME_LENGTH = 10  # in a shapefile
_ROW_ID = "fid"  # a GeoPackage's primary key
_BOOKKEEPING = {"msc_units", "msc_stamp"}


@dataclass(frozen=True)
class Row:
    """One output feature before the user's attributes and the results are put together."""

    role: str | None  # the input layer that it came from
    attributes: Sequence[Any]
    results: Mapping[str, Any]
    is_copy: bool = False  # a twin or a second piece, which repeats its parent's attributes


@dataclass
class Column:
    field: QgsField
    values: list[Any]
    renamed_from: str = ""


def kept_name(name: str) -> str:
    """Where a user's field goes when a result field takes its name."""
    return f"in_{name.lower()}"[:NAME_LENGTH]


def carried_columns(
    layers: Mapping[str, QgsFields], rows: Sequence[Row], names: Sequence[str]
) -> list[Column]:
    """The input layers' columns that must stand beside the result fields called `names`."""
    columns = _merged_columns(layers, rows, set(names))
    taken = {*columns, *names}
    kept = []
    for name, (column, roles) in columns.items():
        if name in names and all(
            _same(value, row.results[name])
            for value, row in zip(column.values, rows, strict=True)
            if row.role in roles and not row.is_copy
        ):
            continue  # the result field says the same
        if name in names or (name == _ROW_ID and not _is_key(column.values)):
            column.renamed_from = column.field.name()
            column.field.setName(free_name(kept_name(name), taken))
            taken.add(column.field.name())
        kept.append(column)
    return kept


def _merged_columns(
    layers: Mapping[str, QgsFields], rows: Sequence[Row], result_names: set[str]
) -> dict[str, tuple[Column, set[str]]]:
    """By name in lower case, with the layers that have it. An earlier run's results are left out."""
    columns: dict[str, tuple[Column, set[str]]] = {}
    for role, fields in layers.items():
        is_result = {"msc_stamp", "violation"} <= {name.lower() for name in fields.names()}
        own = [(place, row.attributes) for place, row in enumerate(rows) if row.role == role]
        for index, field in enumerate(fields):
            name = field.name().lower()
            if name in _BOOKKEEPING or (is_result and name in result_names):
                continue
            copy = QgsField(field)
            copy.setConstraints(QgsFieldConstraints())  # twins and made-up nodes would break them
            if name in columns and role in columns[name][1]:  # GeoJSON may have both "Zone" and "zone"
                name = free_name(name, {*columns, *result_names, *map(str.lower, fields.names())})
                copy.setName(name)
            column, roles = columns.setdefault(name, (Column(copy, [None] * len(rows)), set()))
            roles.add(role)
            for place, attributes in own:
                column.values[place] = plain(attributes[index])
            _widen(column, field)
    return columns


def _widen(column: Column, other: QgsField) -> None:
    """Give the column a type that holds the values of every layer that has it."""
    field = column.field
    if (field.type(), field.length(), field.precision()) == (other.type(), other.length(), other.precision()):
        if field.length() > 0 and any(isinstance(v, str) and len(v) > field.length() for v in column.values):
            field.setLength(0)
        return
    if field.isNumeric() and other.isNumeric():
        kind: type = float if any(isinstance(value, float) for value in column.values) else int
    else:
        kind = str
    column.field = make_field(field.name(), kind, field.alias())
    column.values = [None if value is None else _converted(value, kind) for value in column.values]


def _converted(value: Any, kind: type) -> Any:
    is_date = isinstance(value, QDate | QDateTime | QTime)
    return value.toString(Qt.DateFormat.ISODate) if is_date else kind(value)


def _same(own: Any, result: Any) -> bool:
    if isinstance(result, float) and isinstance(own, int | float):
        return math.isclose(own, result, rel_tol=1e-11)
    return ("" if own is None else str(own)) == ("" if result is None else str(result))


def _is_key(values: Sequence[Any]) -> bool:
    return all(type(value) is int for value in values) and len(set(values)) == len(values)


def free_name(name: str, taken: set[str]) -> str:
    numbered = (f"{name[: NAME_LENGTH - len(str(number))]}{number}" for number in count(2))
    return name if name not in taken else next(one for one in numbered if one not in taken)
