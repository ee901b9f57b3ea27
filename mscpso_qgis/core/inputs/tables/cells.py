"""The cells of a table file: CSV, TSV or a workbook. A row's place in the list is its row in the file."""

from __future__ import annotations

import csv
import io
import os
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from ...errors import InputError
from ...i18n import tr
from ...problem.tables import RawTable
from ...size_limits import MAX_TABLE_BYTES, MAX_TABLE_ROWS
from ..text import bare, decode, mended, read_file
from .workbooks import MAX_CELLS, is_workbook, read_workbook, too_large

_DELIMITERS = "\t;|,"  # ties go to the one that is least likely inside a cell
_DECLARED = re.compile(r'"?sep=(.)"?[ \t;,]*(?=[\r\n])', re.IGNORECASE)  # Excel's first line
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|head|meta|style|table)\b", re.IGNORECASE)


@dataclass(frozen=True)
class DelimitedTable(RawTable):
    delimiter: str


def read_cells(path: str | os.PathLike[str]) -> RawTable:
    """The first sheet, or the text split by its likeliest delimiter."""
    return next(readings(path))


def readings(path: str | os.PathLike[str], max_sheet_rows: int = MAX_TABLE_ROWS) -> Iterator[RawTable]:
    """Each sheet of a workbook, or each way to split a text, the likeliest first. There is at least one."""
    file, _, sheet = os.fspath(path).partition("|layername=")  # as QGIS names a sheet
    name = Path(file).name
    data = read_file(file, MAX_TABLE_BYTES)
    if is_workbook(data):
        yield from read_workbook(data, name, sheet.partition("|")[0], max_sheet_rows)
        return
    text = bare(mended(*decode(data, name)))
    if _MARKUP.match(text):  # what many stock systems export under the name of XLS
        raise InputError(tr("{name} holds HTML or XML. Open it and save it as XLSX or CSV.", name=name))
    text = text.replace("\r\r\n", "\n")
    if text.count("\n") + text.count("\r") - text.count("\r\n") > MAX_TABLE_ROWS + 1:
        raise too_large(name)
    declared = _DECLARED.match(text)
    if declared:
        yield _split(text[declared.end() :], declared[1], name)
        return
    fits = {delimiter: _fit(text, delimiter) for delimiter in _DELIMITERS}
    best, *others = sorted(fits, key=lambda delimiter: -fits[delimiter])
    yield _split(text, best, name)
    for delimiter in others:
        try:
            if fits[delimiter]:
                yield _split(text, delimiter, name)
        except InputError:
            continue


def _reader(text: str, delimiter: str, strict: bool = False) -> Iterator[list[str]]:
    return csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict
    )


def _fit(text: str, delimiter: str) -> int:
    """How many of the first rows it splits into the same number of cells."""
    try:
        widths = Counter(len(row) for row in islice(_reader(text[:100_000], delimiter), 200) if len(row) > 1)
    except csv.Error:
        return 0
    return max(widths.values(), default=0)


def _split(text: str, delimiter: str, name: str) -> DelimitedTable:
    if text.count(delimiter) > MAX_CELLS:
        raise too_large(name)
    rows: list[list[str]] = []
    try:
        for row in _reader(text, delimiter, strict=True):
            rows.append(row)
    except csv.Error as error:
        # Text after a closing quote is harmless, but a quote left open swallows the rows below it.
        stray = InputError(
            tr(
                "{name}, row {row}: a quotation mark is not closed, or a cell is too long.",
                name=name,
                row=len(rows) + 1,
            )
        )
        try:
            rest = list(islice(_reader(text, delimiter), len(rows), None))
        except (csv.Error, ValueError):
            raise stray from error
        if any("\n" in cell or "\r" in cell for row in rest for cell in row):
            raise stray from error
        rows += rest
    except (TypeError, ValueError) as error:  # a declared delimiter that cannot be one
        raise InputError(tr("{name} declares a separator that cannot be used.", name=name)) from error
    return DelimitedTable(name, rows, delimiter)
