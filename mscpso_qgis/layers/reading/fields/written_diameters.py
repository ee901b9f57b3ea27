"""Diameters as they are written on drawings: DN 100, Ø75, 110 mm, 1 1/2"."""

from __future__ import annotations

import re

from .attribute_table import Unreadable
from .units import NAMED_UNITS, Unit, unit_named
from .vocabulary import squash

# Three digits after the mark could be thousands.
_SIZE = re.compile(
    r"(?P<mark>dn|[ø⌀φ])?\s*(?:(?P<plain>\d{1,4}(?:[.,]\d{1,2})?)"
    r"|(?:(?P<whole>\d{1,2})[ -])?(?P<above>\d)/(?P<below>[248]))\s*(?P<unit>[a-z]+|[\"”″])?"
)
_NO_NUMBER = (-1, -99, -999, -9999)
_NO_WORD = ("", "na", "nd", "sd", "unk", "unknown", "none", "null", "desconocido", "desconhecido")
_UNITS = NAMED_UNITS["diameter"] | dict.fromkeys('"”″', "in")


def size_in(text: float | Unreadable | None, unit: Unit) -> float | Unreadable | None:
    """In the field's `unit`. None for the usual ways to say "not known", and else `text` itself."""
    if not isinstance(text, Unreadable):
        return None if text in _NO_NUMBER else text
    if squash(text) in _NO_WORD:
        return None
    match = _SIZE.fullmatch(text.lower())
    if match is None:
        return text
    named = _UNITS.get(match["unit"] or ("mm" if match["mark"] == "dn" else unit.label))
    if named is None or not (match["plain"] or named == "in"):
        return text
    if match["plain"]:
        size = float(match["plain"].replace(",", "."))
    else:
        size = int(match["whole"] or 0) + int(match["above"]) / int(match["below"])
    return round(size * unit_named(named).factor / unit.factor, 9)
