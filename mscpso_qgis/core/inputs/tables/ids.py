"""Finds a table's ids in the network, although a spreadsheet turned 007 into 7 or 12 into 12.0."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

_WHOLE = re.compile(r"0*(\d+?)(?:[.,]0+)?")
_DECIMAL = re.compile(r"\d+\.\d+")


class AmbiguousId(ValueError):
    """A cell fits several ids equally well. They are the arguments."""


def id_text(cell: object) -> str:
    if cell is None:
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return str(cell).strip().strip("\u200b\ufeff")


class IdIndex:
    def __init__(self, labels: Sequence[str]) -> None:
        self._labels = labels
        self._exact = {label: index for index, label in enumerate(labels)}

    def find(self, cell: object) -> int | None:
        """The id as written wins. Else just one id must be the same number, or the same but for case."""
        text = id_text(cell)
        if isinstance(cell, float) and not cell.is_integer() and cell in self._decimals:
            found = self._decimals[cell]  # as a number, 1.1 may have been 1.10
        elif text in self._exact:
            return self._exact[text]
        elif text.startswith("'") and text[1:] in self._exact:  # a spreadsheet's mark for text
            return self._exact[text[1:]]
        else:
            found = self._loose.get(_loose_key(text), [])
        if len(found) > 1:
            raise AmbiguousId(*(self._labels[index] for index in found))
        return found[0] if found else None

    @cached_property
    def _loose(self) -> dict[str, list[int]]:
        found = defaultdict(list)
        for index, label in enumerate(self._labels):
            found[_loose_key(label)].append(index)
        return found

    @cached_property
    def _decimals(self) -> dict[float, list[int]]:
        found = defaultdict(list)
        for index, label in enumerate(self._labels):
            if _DECIMAL.fullmatch(label):
                found[float(label)].append(index)
        return found


def _loose_key(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).strip().removeprefix("'").casefold()
    whole = _WHOLE.fullmatch(text) if len(text) < 100 else None
    return whole[1] if whole else text
