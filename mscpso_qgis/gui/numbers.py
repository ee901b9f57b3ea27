"""Numbers as people type and read them."""

from __future__ import annotations

import re

from qgis.PyQt.QtCore import QLocale

_PLAIN = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d{1,2})?", re.ASCII)
_COULD_BE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")


def decimal_mark() -> str:
    return "," if QLocale().decimalPoint() == "," else "."


def parse_number(text: str) -> float | None:
    """Takes either decimal mark, but never guesses whether 1,500 means one and a half."""
    text = text.strip()
    unsure = _COULD_BE_THOUSANDS.fullmatch(text)
    if not _PLAIN.fullmatch(text) or (unsure and unsure[1] != decimal_mark()):
        return None
    return float(text.replace(",", "."))


def editable_number(value: float) -> str:
    return f"{value:.15g}".replace(".", decimal_mark())


def unmistakable_number(value: float) -> str:
    """For files: 1.115 is written 1.1150, which no reader takes for a thousand."""
    text = f"{value:.15g}"
    return text + "0" if _COULD_BE_THOUSANDS.fullmatch(text) else text
