"""CSV files that a spreadsheet opens as plain data."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence
from typing import Any

from ..result import Result
from .fields import Field, unit_system, values_of_rows
from .formulas import inert_cell
from .front import front_columns, front_rows


def csv_bytes(fields: Sequence[Field], items: Iterable[object], result: Result) -> bytes:
    return rows_as_csv(fields, values_of_rows(fields, items, result.units), result)


def rows_as_csv(fields: Sequence[Field], rows: Iterable[dict[str, Any]], result: Result) -> bytes:
    tag = f"{unit_system(result.units)} {result.units.flow}"
    return _as_csv([*(field.name for field in fields), "units"], ([*row.values(), tag] for row in rows))


def front_csv(result: Result) -> bytes:
    return _as_csv(front_columns(result), (row.values() for row in front_rows(result)))


def _as_csv(header: Sequence[str], rows: Iterable[Iterable[Any]]) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(header)
    writer.writerows(map(_cell, row) for row in rows)
    text = stream.getvalue()
    # Excel needs the byte order mark to see UTF-8. Plain ASCII is kinder to scripts without it.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig", errors="replace")


def _cell(value: Any) -> Any:
    return f"{value:.14g}" if isinstance(value, float) else inert_cell(value)
