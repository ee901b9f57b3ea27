"""Holds pipes at the sizes that a design gives them, through the table of pipe options."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ...core.problem.tables import FIXED, LINE, PARALLEL, Cell
from ...core.result import LinkResult, Result
from ...core.units import Units
from ..tables.cells import Sheet
from .sizes import LINED, sizes_of, twins_of


def with_locks(sheet: Sheet, units: Units, result: Result, pipes: Iterable[LinkResult]) -> Sheet:
    """A pipe that is bought gets its diameter, and is still priced. One that is kept becomes fixed."""
    sizes, column = sizes_of(result), sheet.columns[sheet.place_of("diameter")]
    twins = twins_of(result)
    wanted: dict[tuple[str, Cell], list[str]] = defaultdict(list)
    for pipe in pipes:
        size = sizes[pipe.id]
        cells: dict[str, Cell] = {"action": LINE if size == LINED else FIXED, "diameter": None}
        if size is not None and size != LINED:
            row = result.catalog[size]
            cells = {
                "diameter": column.from_si(row.diameter, units),
                "min_diameter": None,
                "max_diameter": None,
            }
            cells |= {"action": PARALLEL} if pipe.id in twins else {}
            cells |= {"series": row.series} if row.series else {}
        for name_and_cell in cells.items():
            wanted[name_and_cell].append(pipe.id)
    for (name, cell), labels in wanted.items():
        sheet = sheet.with_value(labels, name, cell)
    return sheet
