"""Splits pasted text into cells. Spreadsheets copy with tabs, and CSV text has commas or semicolons."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.inputs.tables.cells import DelimitedTable
from ...core.inputs.tables.numbers import parse_number
from ..numbers import decimal_mark


def pasted_table(
    text: str, name: str, is_prose: bool, commas_separate: Callable[[str], bool]
) -> DelimitedTable:
    """`is_prose`: the cursor is in a column of names. `commas_separate` asks about a line such as 63,5."""
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    delimiter = "\t"
    if "\t" not in text and not is_prose:
        delimiter = next((one for one in ";," if any(len(row) > 1 for row in _rows(text, one))), "\t")
    if delimiter == "," and all(map(_is_number, lines)):
        doubtful = next(line for line in lines if "," in line)
        # A row with one cell is a number, and so the commas in the others are part of theirs.
        if any("," not in line for line in lines) or not commas_separate(doubtful):
            delimiter = "\t"
    rows = _rows(text, delimiter)
    if not any(map(any, rows)):
        raise InputError(tr("The clipboard does not hold a table."))
    # With a decimal comma, 1.115 is as doubtful as in a file with semicolons.
    return DelimitedTable(name, rows, delimiter.strip() or (";" if decimal_mark() == "," else ""))


def _rows(text: str, delimiter: str) -> list[list[str]]:
    try:
        stream = io.StringIO(text, newline="")
        return list(csv.reader(stream, delimiter=delimiter, skipinitialspace=delimiter != "\t"))
    except csv.Error as error:
        raise InputError(tr("The clipboard does not hold a table.")) from error


def _is_number(line: str) -> bool:
    try:
        parse_number(line, ",")
    except ValueError:
        return False
    return True
