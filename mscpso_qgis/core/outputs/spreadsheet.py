"""CSV files that a spreadsheet opens as plain data."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

from ..problem.result import Result
from .fields import Field, row_values, unit_system

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NUMBER = re.compile(r"[+-]?[0-9]+(\.[0-9]+)?")


def inert_cell(value: Any) -> Any:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    if isinstance(value, str) and _FORMULA.match(value) and not _NUMBER.fullmatch(value):
        return "'" + value
    return value


def csv_bytes(fields: Sequence[Field], items: Iterable[object], result: Result) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow([*(field.name for field in fields), "units"])
    tag = f"{unit_system(result.units)} {result.units.flow}"
    for item in items:
        writer.writerow([*map(_cell, row_values(fields, item, result.units).values()), tag])
    text = stream.getvalue()
    # Excel needs the byte order mark to see UTF-8. Plain ASCII is kinder to scripts without it.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig", errors="replace")


def _cell(value: Any) -> Any:
    return f"{value:.14g}" if isinstance(value, float) else inert_cell(value)
