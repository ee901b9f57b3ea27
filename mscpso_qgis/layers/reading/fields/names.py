"""Which of a layer's fields may hold a quantity, judged by their names alone."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

from ....core.outputs.fields import NODE_FIELDS, PIPE_FIELDS
from .other_tools import SHAPEFILE_NAME_LENGTH, Schema, same_field
from .units import NAMED_UNITS, UNITS_FIELD
from .vocabulary import ATTRIBUTES, LINK, NODE, Attribute, squash, tokens

STAMP_FIELD = "msc_stamp"
BASE_DEMAND_FIELD = "base_dem"
LOST_LETTER = "\ufffd"  # what is left of an accent in a layer that is read with the wrong encoding
_KEPT = "in_"  # marks a user's field that a result field displaced
_RESULT_NAMES = {
    LINK: {field.name for field in PIPE_FIELDS},
    NODE: {field.name for field in NODE_FIELDS} | {BASE_DEMAND_FIELD},
}
_RESULT_SIGNATURES = {LINK: {"diam_new", "vel_old"}, NODE: {"press_old", "margin"}}

Term = tuple[int, int]  # a field's index and its sign


@dataclass(frozen=True)
class Column:
    name: str  # as the layer spells it
    alternatives: tuple[tuple[Term, ...], ...]  # sums, of which the first whose first field is filled counts
    unit: str = ""  # as its name gives it
    weak: bool = False

    @classmethod
    def of_field(cls, name: str, index: int, unit: str = "", weak: bool = False) -> Column:
        return cls(name, (((index, 1),),), unit, weak)

    @property
    def is_one_field(self) -> bool:
        return len(self.alternatives) == len(self.alternatives[0]) == 1

    @property
    def index(self) -> int:
        return self.alternatives[0][0][0]


class FieldNames:
    """In a result layer the result fields are set apart, so that none is mistaken for an input."""

    def __init__(self, names: list[str], family: str) -> None:
        self.names = names
        self.family = family
        lower = [name.lower() for name in names]
        self.is_result = STAMP_FIELD in lower or _RESULT_SIGNATURES[family] <= set(lower)
        ours = {UNITS_FIELD, STAMP_FIELD} | (_RESULT_NAMES[family] if self.is_result else set())
        self.ours = {name: index for index, name in enumerate(lower) if name in ours}
        displaced = {(_KEPT + name)[:SHAPEFILE_NAME_LENGTH]: name for name in ours if self.is_result}
        self._theirs = {
            index: displaced.get(name[:SHAPEFILE_NAME_LENGTH], names[index])
            for index, name in enumerate(lower)
            if name not in ours
        }

    def candidates(self, family: str, quantity: str, schema: Schema) -> list[Column]:
        """The tool's own field if it is there, else every field with a fitting name, the weak ones last."""
        formula = (schema.link if family == LINK else schema.node).get(quantity, "")
        if column := self._from_formula(formula):
            return [column]
        attribute = ATTRIBUTES[family][quantity]
        found = []
        for index, name in self._theirs.items():
            match = next(filter(None, (_match(one, attribute) for one in _spellings(name))), None)
            if match and not any(same_field(name, ignored) for ignored in schema.ignored):
                rank, unit = match
                found.append((rank, index, Column.of_field(self.names[index], index, unit, rank > 0)))
        return [column for _, _, column in sorted(found, key=lambda entry: entry[:2])]

    def named(self, wanted: str, attribute: Attribute) -> Column | None:
        """The field that the user, or a stamp, names. A displaced field is found under its old name."""
        everything = dict(enumerate(self.names))
        for names in (self._theirs, everything):
            exact = [index for index, name in names.items() if name == wanted]
            for index in exact or [index for index, name in names.items() if same_field(name, wanted)]:
                units = NAMED_UNITS.get(attribute.dimension, {})
                unit = next((unit for _, unit in _stems(tokens(wanted), units)), "")
                return Column.of_field(self.names[index], index, unit)
        return None

    def theirs(self) -> list[Column]:
        """Every field of the user's."""
        return [Column.of_field(self.names[index], index) for index in self._theirs]

    def is_ours(self, column: Column) -> bool:
        return column.index in self.ours.values()

    def _from_formula(self, formula: str) -> Column | None:
        alternatives, texts = [], []
        for alternative in filter(None, formula.split(" | ")):
            words = ["+", *alternative.split()]
            terms = [(self._index(name), sign) for sign, name in zip(words[::2], words[1::2], strict=True)]
            present = [(index, sign) for index, sign in terms if index is not None]
            if terms[0][0] is not None:
                alternatives.append(tuple((index, 1 if sign == "+" else -1) for index, sign in present))
                texts.append(" ".join(f"{sign} {self.names[index]}" for index, sign in present)[2:])
        return Column(" | ".join(texts), tuple(alternatives)) if alternatives else None

    def _index(self, wanted: str) -> int | None:
        return next((index for index, name in self._theirs.items() if same_field(name, wanted)), None)


def may_be_cut(name: str) -> bool:
    # A shapefile counts bytes, and drops a letter that would only half fit.
    size = len(name.encode("utf-8", "replace"))
    return SHAPEFILE_NAME_LENGTH in (len(name), size, size + (not name.isascii()))


def _spellings(name: str) -> list[str]:
    """The name, and what it may have been before a wrong encoding garbled its accents."""
    spellings = [name]
    for code_page in () if name.isascii() else ("latin-1", "cp1252"):
        with suppress(UnicodeError):
            spellings.append(name.encode(code_page).decode("utf-8"))
    if 0 < (lost := name.count(LOST_LETTER)) <= 2:
        pattern = name.replace("%", "%%").replace(LOST_LETTER, "%s")
        spellings += [pattern % letters for letters in product("aceinou", repeat=lost)]
    return spellings


def _stems(words: list[str], units: dict[str, str]) -> list[tuple[str, str]]:
    """Each way to read the last words as a unit, with what stands before it."""
    ends = (("".join(words[:start]), "".join(words[start:])) for start in range(1, len(words)))
    return [(stem, units[end]) for stem, end in ends if end in units]


@lru_cache(maxsize=4096)
def _match(name: str, attribute: Attribute) -> tuple[int, str] | None:
    """The rank of a fitting name (0 unless it is weak), and the unit that it gives."""
    ranks = {word: rank for rank, word in enumerate(attribute.weak_names.split(), 1)}
    ranks.update(dict.fromkeys(attribute.names.split(), 0))
    whole, words, units = squash(name), tokens(name), NAMED_UNITS.get(attribute.dimension, {})
    if whole in ranks:
        return ranks[whole], ""
    for stem, unit in _stems(words, units):
        if stem in ranks:
            return ranks[stem], unit
    glued = [(whole[: -len(word)], unit) for word, unit in units.items() if whole.endswith(word)]
    glued = [(stem, unit) for stem, unit in glued if ranks.get(stem) == 0 and len(whole) > 3]  # not "dim"
    if glued:
        return 0, min(glued, key=lambda entry: len(entry[0]))[1]
    if not may_be_cut(name) or len(whole) < SHAPEFILE_NAME_LENGTH - 3:
        return None
    longer = [rank for word, rank in ranks.items() if word.startswith(whole)]
    if longer:
        return min(longer), ""
    stem = "".join(words[:-1])
    begun = {unit for word, unit in units.items() if word.startswith(words[-1])}
    if stem in ranks and begun:
        return ranks[stem], begun.pop() if len(begun) == 1 else ""
    return None
