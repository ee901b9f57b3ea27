"""Splits INP text into rows of words by EPANET's rules."""

from __future__ import annotations

import re
import zlib
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import InputError
from ...i18n import tr
from ...interruption import polled
from ...toolkit import MAX_ID_BYTES
from ..text import excerpt

NODE_SECTIONS = ("JUNCTIONS", "RESERVOIRS", "TANKS")
LINK_SECTIONS = ("PIPES", "PUMPS", "VALVES")
HYDRAULIC_SECTIONS = (
    *NODE_SECTIONS,
    *LINK_SECTIONS,
    *("DEMANDS", "EMITTERS", "STATUS", "PATTERNS", "CURVES", "CONTROLS", "RULES", "TIMES", "OPTIONS"),
)
OTHER_SECTIONS = (
    *("TITLE", "QUALITY", "SOURCES", "REACTIONS", "MIXING", "ENERGY", "REPORT", "ROUGHNESS", "LEAKAGE"),
    *("COORDINATES", "VERTICES", "LABELS", "BACKDROP", "TAGS", "END"),
)
_BY_PREFIX = {name[:4]: name for name in (*HYDRAULIC_SECTIONS, *OTHER_SECTIONS)} | {"TAG": "TAGS"}

WORD = re.compile(r'"[^"]*"?|[^ \t]+')
_HEADING = re.compile(r"\[[ \t]*([^\]\s;]*)[^\r\n]*")
LINE_END = re.compile(r"\r{0,2}\n|\r")
_UNUSUAL = re.compile(r"[^\t\r\n !#-~]")  # where str.split would not do as EPANET does
_TWIN_SUFFIX = re.compile(r"_p[0-9]{0,2}$")
_BEFORE_HEADING = " \t\ufeffï»¿"


class Row(NamedTuple):
    line: int
    section: str
    words: list[str]  # without quotes
    comment: str = ""


class Section(NamedTuple):
    name: str  # in full; an unknown one as it is written, with its brackets
    line: int  # of the heading
    start: int  # where the heading's line ends in the text
    end: int


@dataclass
class InpText:
    """Rows are split only when asked for, since the map's sections are often most of a file."""

    text: str
    name: str = ""
    made: bool = False  # from layers, so that line numbers would tell the user nothing
    sections: list[Section] = field(init=False)

    def __post_init__(self) -> None:
        self.sections = list(_sections(self.text))

    def has(self, name: str) -> bool:
        return any(section.name == name for section in self.sections)

    def lines(self, section: Section) -> Iterator[tuple[int, str, int]]:
        """The number, text and offset of each line, starting with the empty rest of the heading's."""
        start, number = section.start, section.line
        for end in LINE_END.finditer(self.text, section.start, section.end):
            yield number, self.text[start : end.start()], start
            start, number = end.end(), number + 1
        yield number, self.text[start : section.end].rstrip("\0\x1a"), start

    def rows(self, names: Collection[str]) -> Iterator[Row]:
        """In the order of the file."""
        for section in self.sections:
            if section.name in names:
                plain = not _UNUSUAL.search(self.text, section.start, section.end)
                for number, line in polled(self._numbered_lines(section, plain)):
                    data, _, comment = line.partition(";")
                    words = data.split() if plain else split_words(data)
                    if words:
                        yield Row(number, section.name, words, comment)

    def _numbered_lines(self, section: Section, plain: bool) -> Iterator[tuple[int, str]]:
        if plain and self.text.find("\r\r\n", section.start, section.end) < 0:
            return enumerate(self.text[section.start : section.end].splitlines(), section.line)
        return ((number, line) for number, line, _ in self.lines(section))

    def about(self, row: Row, cause: str) -> str:
        if self.made:
            return f"{self.name}, [{row.section}] {excerpt(' '.join(row.words))}: {cause}"
        return tr(
            "{name}, line {line} (“{text}”): {cause}",
            name=self.name,
            line=row.line,
            text=excerpt(" ".join(row.words)),
            cause=cause,
        )

    def error(self, row: Row, cause: str) -> InputError:
        return InputError(self.about(row, cause))


def is_plain(data: str) -> bool:
    """It has no quotes, and only spaces and tabs between its words."""
    return not _UNUSUAL.search(data)


def split_words(data: str) -> list[str]:
    if is_plain(data):
        return data.split()
    words = (word.strip('"') if word[0] == '"' else word for word in WORD.findall(data))
    return [word for word in words if word.strip()]


def starts(word: str, *keywords: str) -> bool:
    """EPANET knows a keyword by its first letters, in any case."""
    return word.upper().startswith(keywords)


def safe_id(word: str) -> str:
    """The id itself, or a stand-in for one that EPANET 2.2 or WNTR would trip over.

    EPANET reads past the end of a line that holds a quoted space, and an id that fits its 31 bytes in a
    code page may not fit them in UTF-8.
    """
    if word.isascii() and word.isalnum():  # nearly every id
        return word
    safe = word.replace(" ", "␣").replace("\t", "␉")
    if len(safe.encode()) <= MAX_ID_BYTES or safe.isascii():
        return safe
    # A twin's suffix stays outside, so that the stand-in of <id>_p is the stand-in of <id> plus _p.
    suffix = _TWIN_SUFFIX.search(safe)
    data = safe[: suffix.start() if suffix else None].encode()
    kept = data[: MAX_ID_BYTES - 13].decode(errors="ignore")
    return f"{kept}~{zlib.crc32(data):08x}{suffix[0] if suffix else ''}"


def _sections(text: str) -> Iterator[Section]:
    opened: tuple[str, int, int] | None = None
    line, counted = 1, 0
    for heading in _HEADING.finditer(text):
        begin = heading.start()
        while begin and text[begin - 1] in _BEFORE_HEADING:
            begin -= 1
        if begin and text[begin - 1] not in "\r\n":
            continue
        if opened:
            yield Section(*opened, begin)
        line += text.count("\n", counted, begin) or text.count("\r", counted, begin)
        counted = begin
        opened = (_section_name(heading[1]), line, heading.end())
        if opened[0] == "END":
            yield Section(*opened, heading.end())
            return
    if opened:
        yield Section(*opened, len(text))


def _section_name(written: str) -> str:
    """EPANET 2.0 and its desktop program accept the first four letters."""
    name = _BY_PREFIX.get(written[:4].upper(), "")
    return name if name.startswith(written.upper().rstrip("S")) and name else f"[{written}]"
