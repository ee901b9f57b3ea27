"""The cells of XLSX, ODS and XLS sheets. An error, a date or a merged cell never passes for an empty one."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.parsers import expat

from ...errors import InputError
from ...i18n import tr
from ...problem.tables import Cell, RawTable
from ...size_limits import MAX_TABLE_BYTES, MAX_TABLE_ROWS

MAX_CELLS = 10 * MAX_TABLE_ROWS
_MAX_COLUMNS = 16_384  # a spreadsheet's own limit
_OPEN, _CLOSE, _TEXT = range(3)
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?(\d+)")
_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}  # with the East Asian ones
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|AM/PM|A/P|(?<=s)\.0+', re.IGNORECASE)
_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_BARE_XLS = re.compile(rb"\x09[\0\2\4\x08][\4\6\x08\x10]\0")  # Excel 4 and older, and some exporters

Event = tuple[int, str, dict[str, str]]
Rows = list[list[Cell]]


def too_large(name: str, rows: int = MAX_TABLE_ROWS) -> InputError:
    return InputError(
        tr(
            "{name} is larger than the limit of {rows} rows, {cells} cells or {size} MB unpacked.",
            name=name,
            rows=rows,
            cells=MAX_CELLS,
            size=MAX_TABLE_BYTES // 2**20,
        )
    )


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND)) or bool(_BARE_XLS.match(data))


def read_workbook(data: bytes, name: str, wanted: str, max_rows: int) -> list[RawTable]:
    """The sheets that hold anything, or the one named. A hidden Excel sheet is read only by name."""
    try:
        if data.startswith(_ZIP):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                book = _Archive(archive, name, max_rows)
                is_ods = "content.xml" in archive.namelist()
                sheets = list(_ods_sheets(book) if is_ods else _xlsx_sheets(book, wanted))
        else:
            sheets = list(_xls_sheets(_Book(name, max_rows), data, wanted))
    except InputError:
        raise
    except Exception as error:  # zipfile and xlrd meet damage with errors of every kind
        if "is encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError(tr("{name} has a password. Save a copy without one.", name=name)) from error
        raise InputError(tr("{name} is not a spreadsheet, or it is damaged.", name=name)) from error
    filled = [(title, rows) for title, rows in sheets if rows and wanted in ("", title)]
    if not filled:
        raise InputError(tr("{name} is empty.", name=f"{name} ({wanted})" if wanted else name))
    return [RawTable(f"{name} ({title})" if len(filled) > 1 else name, rows) for title, rows in filled]


class _Book:
    """Keeps count of what is unpacked, since a small file can hold a vast sheet."""

    def __init__(self, name: str, max_rows: int) -> None:
        self.name, self.max_rows = name, max_rows
        self._bytes = self._cells = 0

    def spend(self, cells: int = 0, size: int = 0) -> None:
        self._cells += cells
        self._bytes += size
        if self._cells > MAX_CELLS or self._bytes > MAX_TABLE_BYTES:
            raise too_large(self.name, self.max_rows)

    def put(self, rows: Rows, top: int, left: int, value: Cell, height: int = 1, width: int = 1) -> None:
        if value is None or value == "":
            return
        if min(top, left) < 0:
            raise ValueError(top)
        self.spend(height * width + max(top + height - len(rows), 0))
        if top + height > self.max_rows + 1 or left + width > _MAX_COLUMNS:
            raise too_large(self.name, self.max_rows)
        rows.extend([] for _ in range(top + height - len(rows)))
        for row in rows[top : top + height]:
            self.spend(max(left - len(row), 0))
            row.extend([None] * (left + width - len(row)))
            row[left : left + width] = [value] * width

    def merge(self, rows: Rows, top: int, left: int, height: int) -> None:
        """A cell merged downwards holds for each of its rows."""
        if top < len(rows) and left < len(rows[top]):
            self.put(rows, top, left, rows[top][left], height)


class _Archive(_Book):
    """An XLSX or ODS file, whose XML is read as it streams by."""

    def __init__(self, archive: zipfile.ZipFile, name: str, max_rows: int) -> None:
        super().__init__(name, max_rows)
        self.archive = archive

    def events(self, part: str) -> Iterator[Event]:
        """Tags and attributes lose their prefixes."""
        self.spend(size=self.archive.getinfo(part).file_size)  # zipfile unpacks no more than this
        found: list[Event] = []
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_entities
        parser.StartElementHandler = lambda tag, facts: found.append(
            (_OPEN, _local(tag), {_local(key): value for key, value in facts.items()})
        )
        parser.EndElementHandler = lambda tag: found.append((_CLOSE, _local(tag), {}))
        parser.CharacterDataHandler = lambda text: found.append((_TEXT, text, {}))
        with self.archive.open(part) as stream:
            while chunk := stream.read(1 << 18):
                parser.Parse(chunk)
                yield from found
                found.clear()
        parser.Parse(b"", True)
        yield from found

    def elements(self, part: str, tag: str) -> list[dict[str, str]]:
        return [facts for kind, name, facts in self.events(part) if kind == _OPEN and name == tag]


def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _refuse_entities(*_: object) -> None:
    raise ValueError("DOCTYPE")  # no spreadsheet writes one, and its entities could expand without end


def _number(text: str | float) -> Cell:
    value = float(f"{float(text):.15g}")  # as the spreadsheet shows it
    return int(value) if value.is_integer() else value


def _date(value: object) -> str:
    """Text that is neither a number nor an id, for what a spreadsheet took for a date when it was typed."""
    return tr("a date ({value})", value=value)


def _xlsx_sheets(book: _Archive, wanted: str) -> Iterator[tuple[str, Rows]]:
    parts, by_type = {}, {}
    for link in book.elements("xl/_rels/workbook.xml.rels", "Relationship"):
        part = posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/")
        if part in book.archive.namelist():
            parts[link["Id"]] = by_type[link["Type"].rpartition("/")[2]] = part
    strings = _shared_strings(book, by_type["sharedStrings"]) if "sharedStrings" in by_type else []
    dates = _date_styles(book, by_type["styles"]) if "styles" in by_type else set()
    for sheet in book.elements("xl/workbook.xml", "sheet"):
        if sheet["name"] == wanted or (not wanted and sheet.get("state", "visible") == "visible"):
            yield sheet["name"], _xlsx_rows(book, parts[sheet["id"]], strings, dates)


def _shared_strings(book: _Archive, part: str) -> list[str]:
    strings: list[list[str]] = []
    inside, phonetic = False, False
    for kind, name, _ in book.events(part):
        if kind == _TEXT:
            if inside and not phonetic:
                strings[-1].append(name)
        elif name == "si" and kind == _OPEN:
            strings.append([])
        elif name == "t":
            inside = kind == _OPEN
        elif name == "rPh":
            phonetic = kind == _OPEN
    return ["".join(pieces).replace("_x000D_", "") for pieces in strings]


def _date_styles(book: _Archive, part: str) -> set[str]:
    formats, styles, in_cell_styles = set(map(str, _BUILT_IN_DATES)), [], False
    for kind, name, facts in book.events(part):
        if kind == _OPEN and name == "numFmt":
            if re.fullmatch(r"[dmyhs/\-.:,; @]+", _LITERALS.sub("", facts["formatCode"]), re.IGNORECASE):
                formats |= {facts["numFmtId"]} if facts["formatCode"] != "@" else set()
        elif kind != _TEXT and name == "cellXfs":
            in_cell_styles = kind == _OPEN
        elif kind == _OPEN and name == "xf" and in_cell_styles:
            styles.append(facts.get("numFmtId"))
    return {str(index) for index, style in enumerate(styles) if style in formats}


def _place(address: str) -> tuple[int, int]:
    found = _ADDRESS.fullmatch(address)
    if not found:
        raise ValueError(address)
    column = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(found[1])))
    return int(found[2]) - 1, column - 1


def _xlsx_rows(book: _Archive, part: str, strings: list[str], dates: set[str]) -> Rows:
    rows: Rows = []
    row, column, tag = -1, -1, ""
    cell: dict[str, str] = {}
    texts: dict[str, str] = {}
    for kind, name, facts in book.events(part):
        if kind == _TEXT:
            texts[tag] = texts.get(tag, "") + name
        elif kind == _CLOSE:
            tag = ""
            if name == "c":
                book.put(rows, row, column, _xlsx_value(cell, texts, strings, dates))
        elif name == "row":
            row, column = int(facts.get("r", row + 2)) - 1, -1
        elif name == "c":
            row, column = _place(facts["r"]) if "r" in facts else (row, column + 1)
            cell, texts = facts, {}
        elif name == "mergeCell":
            (top, left), (bottom, _) = map(_place, (facts["ref"].split(":") * 2)[:2])
            book.merge(rows, top, left, bottom - top + 1)
        else:
            tag = name
            texts.setdefault(tag, "")
    return rows


def _xlsx_value(cell: dict[str, str], texts: dict[str, str], strings: list[str], dates: set[str]) -> Cell:
    kind, value = cell.get("t", "n"), texts.get("v", "")
    if kind == "inlineStr":
        return texts.get("t")
    if not value:  # a formula that was never calculated must not pass for an empty cell
        return "=" + texts["f"] if "f" in texts and kind != "str" else None
    if kind == "s":
        return strings[int(value)]
    if kind == "b":
        return "TRUE" if value == "1" else "FALSE"
    if kind == "d" or (kind == "n" and cell.get("s") in dates):
        return _date(value)
    return _number(value) if kind == "n" else value


def _ods_sheets(book: _Archive) -> Iterator[tuple[str, Rows]]:
    rows: Rows = []
    title, row, height, column, in_paragraph, in_note = "", 0, 1, 0, False, False
    cell: dict[str, str] = {}
    text: list[str] = []
    for kind, name, facts in book.events("content.xml"):
        opens = kind == _OPEN
        if kind == _TEXT or (opens and name in ("s", "tab", "line-break")):
            if in_paragraph and not in_note:
                text.append(" " if opens else name)
        elif name == "annotation":
            in_note = opens
        elif name == "p":
            in_paragraph = opens
            text.append(" ")
        elif name == "table" and opens:
            title, rows, row = facts.get("name", ""), [], 0
        elif name == "table":
            yield title, rows
        elif name == "table-row" and opens:
            height, column = int(facts.get("number-rows-repeated", 1)), 0
        elif name == "table-row":
            row += height
        elif name in ("table-cell", "covered-table-cell") and opens:
            cell, text = facts, []
        elif name in ("table-cell", "covered-table-cell"):
            width = int(cell.get("number-columns-repeated", 1))
            if name == "table-cell":
                spanned = max(height, int(cell.get("number-rows-spanned", 1)))
                book.put(rows, row, column, _ods_value(cell, "".join(text).strip()), spanned, width)
            column += width


def _ods_value(cell: dict[str, str], text: str) -> Cell:
    kind = cell.get("value-type")
    if kind in ("float", "currency", "percentage"):
        return _number(cell["value"])
    if kind in ("date", "time"):
        return _date(text or cell.get("date-value", ""))
    return text or (cell.get("string-value") if kind else cell.get("formula"))


def _xls_sheets(book: _Book, data: bytes, wanted: str) -> Iterator[tuple[str, Rows]]:
    try:
        import xlrd
    except ImportError as error:
        raise InputError(
            tr("To read {name}, install the Python package xlrd, or save it as XLSX or CSV.", name=book.name)
        ) from error
    log = io.StringIO()  # or xlrd would print its remarks among the results
    if data.startswith(_COMPOUND):
        _refuse_loops(xlrd.compdoc.CompDoc(data, log))
    shown = {
        xlrd.XL_CELL_NUMBER: _number,
        xlrd.XL_CELL_DATE: lambda days: _date(_number(days)),
        xlrd.XL_CELL_BOOLEAN: lambda true: "TRUE" if true else "FALSE",
        xlrd.XL_CELL_ERROR: lambda code: xlrd.error_text_from_code.get(code, "#N/A"),
    }
    with xlrd.open_workbook(
        file_contents=data, logfile=log, formatting_info=True, on_demand=True, ragged_rows=True
    ) as workbook:
        for sheet in workbook:
            book.spend(size=sum(map(sheet.row_len, range(sheet.nrows))))
            if sheet.name == wanted or not (wanted or sheet.visibility):
                rows: Rows = []
                for row, cells in enumerate(sheet.get_rows()):
                    for column, cell in enumerate(cells):
                        book.put(rows, row, column, shown.get(cell.ctype, str)(cell.value))
                for top, below, left, _ in sheet.merged_cells:
                    book.merge(rows, top, left, below - top)
                yield sheet.name, rows
            workbook.unload_sheet(sheet.number)


def _refuse_loops(document: Any) -> None:
    """xlrd would follow a damaged chain of short sectors in a circle until memory ran out."""
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            following, sector = dict(enumerate(document.SSAT)), entry.first_SID
            while sector >= 0:
                sector = following.pop(sector)
