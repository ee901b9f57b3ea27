"""The columns of NODE_LIMITS and PIPE_OPTIONS that are fields of the layers, as tables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ....core.problem.network import JUNCTION, PIPE
from ....core.problem.tables import Cell, RawTable
from ..elements import Element, Link, Node
from .attributes import AttributeReader
from .vocabulary import NODE_LIMITS, PIPE_OPTIONS, SIZE_BOUNDS


def pipe_options(links: Sequence[Link], reader: AttributeReader) -> RawTable | None:
    pipes = [link for link in links if link.kind == PIPE]
    headers = {quantity: quantity for quantity in PIPE_OPTIONS}
    headers.update({quantity: f"{quantity.removeprefix('lock_')}_m" for quantity in SIZE_BOUNDS})
    return _table(reader.sheet.layer.name, pipes, headers)


def node_limits(nodes: Sequence[Node], reader: AttributeReader | None) -> RawTable | None:
    """A field with no unit in its name follows UNITS, as a table's column does. The others are in metres."""
    if reader is None:
        return None
    headers = {}
    for quantity in NODE_LIMITS:
        is_stamped = quantity == "min_pressure" and reader.sheet.names.is_result
        in_metres = is_stamped or (quantity in reader.used and reader.used[quantity][0].unit)
        headers[quantity] = f"{quantity}_m" if in_metres else quantity
    return _table(reader.sheet.layer.name, [node for node in nodes if node.kind == JUNCTION], headers)


def _table(name: str, elements: Sequence[Element], headers: Mapping[str, str]) -> RawTable | None:
    filled = [quantity for quantity in headers if any(quantity in element.values for element in elements)]
    rows: list[list[Cell]] = [
        [element.label, *map(element.values.get, filled)]
        for element in elements
        if any(quantity in element.values for quantity in filled)
    ]
    return RawTable(name, [["id", *map(headers.__getitem__, filled)], *rows]) if rows else None
