"""Recognises a table's header row and what each of its cells names."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from ...problem.tables import Cell, RawTable
from ..text import fold
from .numbers import CURRENCY
from .vocabulary import FILLERS, IDEAS, SPELLINGS, TABLES, UNITS, Column

_ROWS_SEARCHED = 60
_MAX_COLUMNS = 2000
_LONGEST_HEADER = 120
_SHAPEFILE_NAME = 10  # longer field names are cut
_FORMULAS = ("H-W", "D-W", "C-M")
_MONEY = re.compile(rf"(?<![^\W\d_]){CURRENCY}(?![^\W\d_])|[$€£]", re.IGNORECASE)
_SYMBOLS = {'"': " in ", "″": " in ", "”": " in ", "/": " per ", "%": " percent ", "ε": " k "}
_SYMBOLS |= dict.fromkeys("Øø⌀∅φΦ", " diameter ")
_PHRASES = (
    (re.compile(r"(?<=[a-z]{2})(?=[A-Z](?:[a-z]{2}|D\b))"), " "),  # camelCase
    (re.compile(r"(?<![^\W_])nós?(?![^\W_])", re.IGNORECASE), "node"),
    (re.compile(r"\b([hd])[-.](w)\b", re.IGNORECASE), r"\1\2"),
    (re.compile(r"['’]s\b"), ""),
    (re.compile(r"^cost_per_f$", re.IGNORECASE), "cost_per_ft"),  # as a shapefile cuts it
    (re.compile(r"\b(19|20)\d\d\b"), " "),  # the year of a price
)
# Beside a price, any of these changes what the number means.
_SCALING = re.compile(
    r"per|k|mil|miles|milhares|thousands?|millions?|lakhs?|cents?|centavos|total|factor|"
    r"each|pcs?|piece|stick|barra|peca|pieza|kg|ton|.*\d.*"
)


@dataclass(frozen=True)
class Heading:
    place: int
    text: str
    unit: str = ""  # as `unit_value` takes it
    rank: tuple[int, ...] = ()  # among the headers that name one column, the lowest wins
    ideas: frozenset[str] = frozenset()
    unknown: tuple[str, ...] = ()  # words that were not understood

    @property
    def formula(self) -> str | None:
        return next((formula for formula in _FORMULAS if formula in self.ideas), None)


@dataclass(frozen=True)
class Header:
    row: int  # index into the table's rows
    first_data_row: int
    cells: tuple[str, ...]
    candidates: Mapping[str, tuple[Heading, ...]]  # by column, the best first

    @property
    def columns(self) -> dict[str, Heading]:
        return {name: found[0] for name, found in self.candidates.items()}


def find_header(table: RawTable, kind: str) -> Header | None:
    """The first row that names the most columns of the table `kind`, required ones counting first."""
    columns = TABLES[kind]
    filled = (index for index, row in enumerate(table.rows) if any(row))
    best, best_score = None, (0, 0)
    for index in islice(filled, _ROWS_SEARCHED):
        if sum(map(bool, table.rows[index])) > _MAX_COLUMNS:
            break
        header = _header(table.rows, index, columns)
        required = [name in header.candidates for name, column in columns.items() if column.required]
        score = (sum(required), len(header.candidates))
        if score > best_score:
            best, best_score = header, score
        if all(required) and len(header.candidates) > 1:
            break
    return best


def unit_value(kind: str, unit: str) -> float | None:
    """In SI. A price may be for several lengths, as in "per 6 m"."""
    count, _, rest = unit.partition("_")
    if kind == "cost" and count.isdecimal() and 0 < len(count) < 6 and int(count) and rest in UNITS[kind]:
        return UNITS[kind][rest] / int(count)
    return UNITS[kind].get(unit)


def unit_in(text: str, kind: str) -> str | None:
    """The unit that a text consists of: empty for none, and None where it holds anything else."""
    if len(text) > _LONGEST_HEADER or (kind == "text" and text.strip("-–—()[]")):
        return None
    return _unit(_words(text), kind)


def resemblances(header: Header, kind: str) -> Iterator[tuple[str, str, bool]]:
    """Each unread header that may be meant for an absent column, that column, and whether it plainly is."""
    doubted = set()
    used = {heading.place for found in header.candidates.values() for heading in found}
    for place, text in enumerate(header.cells):
        words = _words(text) if place not in used else ()
        mended = tuple(map(_respelt, words))
        ideas = _ideas(mended)
        hints = ideas | {"head"} if {"min", "level"} <= ideas else ideas
        absent = {
            name: one
            for name, one in TABLES[kind].items()
            if name not in header.candidates and not one.descriptive
        }
        plain = [
            name
            for name, column in absent.items()
            if _heading(place, text, mended, column)
            or (
                column.kind not in ("text", "roughness")
                and not column.quiet
                and _main_ideas(name, column) <= ideas
            )
        ]
        loose = [
            name
            for name, column in absent.items()
            if hints & _main_ideas(name, column) - {"min", "max", "id"} and not column.quiet
        ]
        if plain:
            yield text, plain[0], True
        elif loose and loose[0] not in doubted:
            doubted.add(loose[0])
            yield text, loose[0], False


def _main_ideas(name: str, column: Column) -> set[str]:
    return {"diameter"} if name == "diameter" else set(column.forms[0].split())


def _text(cell: Cell) -> str:
    return "" if cell is None else str(cell).strip()


def _header(rows: Sequence[Sequence[Cell]], index: int, columns: Mapping[str, Column]) -> Header:
    cells = [_text(cell) for cell in rows[index]]
    header = Header(index, index + 1, tuple(cells), _candidates(cells, columns))
    below = [_text(cell) for cell in rows[index + 1]] if index + 1 < len(rows) else []
    units = {
        one.place: unit_in(below[one.place], columns[name].kind)
        for name, one in header.columns.items()
        if one.place < len(below) and below[one.place]
    }
    if not units or None in units.values():
        return header
    # The units have a row of their own.
    for heading in header.columns.values():
        if units.get(heading.place) not in (None, "", heading.unit):
            cells[heading.place] += " " + below[heading.place]
    return Header(index, index + 2, tuple(cells), _candidates(cells, columns))


def _candidates(cells: Sequence[str], columns: Mapping[str, Column]) -> dict[str, tuple[Heading, ...]]:
    worded = [
        (place, text, _words(text)) for place, text in enumerate(cells) if text and not text[0].isdigit()
    ]
    candidates, taken = {}, set()
    for name, column in columns.items():
        headings = (
            _heading(place, text, words, column) for place, text, words in worded if place not in taken
        )
        found = sorted(filter(None, headings), key=lambda heading: heading.rank)
        if found:
            candidates[name] = tuple(found)
            taken.add(found[0].place)
    return candidates


def _ideas(words: Sequence[str]) -> frozenset[str]:
    return frozenset().union(*(IDEAS.get(word, ()) for word in words))


def _heading(place: int, text: str, words: Sequence[str], column: Column) -> Heading | None:
    present = _ideas(words)
    for order, form in enumerate(column.forms):
        needed = set(form.split())
        if not needed <= present:
            continue
        allowed = needed | set(column.extras.split())
        own = [word for word in words if _belongs(word, allowed)]
        rest = [word for word in words if word not in own]
        unit, ideas = _unit(rest, column.kind), _ideas(own) & allowed
        if not needed <= ideas or (form == "id" and column.kind == "diameter" and not unit):
            continue  # "ID (mm)" is an internal diameter, but a bare "ID" is not
        if unit == "" and "per" in rest and "length" not in ideas:
            continue  # per pipe or per piece
        if unit is not None:
            return Heading(
                place, text, unit, (0, order, len(ideas - needed - {*_FORMULAS, "c", "k", "n"})), ideas
            )
        if column.kind == "cost" and form == "cost" and "lining" not in present:
            return _described_price(place, text, rest)
    return None


def _belongs(word: str, allowed: set[str]) -> bool:
    ideas = IDEAS.get(word, frozenset())
    return bool(ideas & allowed) and not ideas & {"nominal", "inner"} - allowed


def _described_price(place: int, text: str, rest: list[str]) -> Heading | None:
    """As in "Installed cost (R$/m)". A plainer header comes first."""
    for cut in range(len(rest) + 1):
        for unknown, tail in ((rest[:cut], rest[cut:]), (rest[len(rest) - cut :], rest[: len(rest) - cut])):
            unit = _unit(tail, "cost")
            if unit == "" and "per" in tail:
                continue
            if unit is not None and not any(
                _SCALING.fullmatch(word) or word in UNITS["cost"] for word in unknown
            ):
                return Heading(place, text, unit, (1,), unknown=tuple(unknown))
    return None


def _unit(words: Sequence[str], kind: str) -> str | None:
    words = [word for word in words if word != "money"]
    if words[:1] == ["in"] and (len(words) > 1 or kind not in ("diameter", "roughness")):
        words = words[1:]  # "Diameter in mm"
    if kind == "cost" and words and words[0].isdecimal():
        return None  # thousands of a currency
    unit = "_".join(word for word in words if word != "per")
    return unit if not unit or unit_value(kind, unit) else None


@lru_cache(maxsize=1024)
def _words(text: str) -> tuple[str, ...]:
    if len(text) > _LONGEST_HEADER:
        return ()
    cut_short = len(text) == _SHAPEFILE_NAME and " " not in text
    for phrase, replacement in _PHRASES:
        text = phrase.sub(replacement, text)
    text = _MONEY.sub(
        lambda money: " k money " if money[0].lower() in ("k$", "k€", "m$", "m€") else " money ", text
    )
    text = re.sub(r"(?<=/)( ?\d+)", r"\1 ", text).translate(str.maketrans(_SYMBOLS))
    words = fold(text).split("_")
    if cut_short and len(words) > 1 and words[-1] not in IDEAS and len(words[-1]) > 2:
        words[-1] = next((word for word in IDEAS if word.startswith(words[-1])), words[-1])
    parts = (SPELLINGS.get(part, part) for word in words for part in _unglued(word))
    return tuple(part for part in parts if part and part not in FILLERS)


def _unglued(word: str) -> tuple[str, ...]:
    """As in "minpressure" and "pmin"."""
    if word in ("pmin", "pmax", "hmin"):
        return "pressure" if word[0] == "p" else "head", word[1:]
    for cut in range(3, len(word) - 1) if word not in IDEAS else ():
        if word[:cut] in IDEAS and word[cut:] in IDEAS:
            return word[:cut], word[cut:]
    return (word,)


def _respelt(word: str) -> str:
    if word in IDEAS or len(word) < 3 or any(word in units for units in UNITS.values()):
        return word
    alike = [known for known in IDEAS if known[0] == word[0] and len(known) > 2]
    swapped = [known for known in alike if sorted(known) == sorted(word)]
    return (swapped or difflib.get_close_matches(word, alike, 1, 0.82) or [word])[0]
