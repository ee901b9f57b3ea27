"""The pumps and valves of a result, and the fields that they show."""

from __future__ import annotations

from ..problem.network import PIPE
from ..result import LinkResult, Result
from .fields import NODE_FIELDS, PIPE_FIELDS

_KNOWN = {field.name: field for field in (*NODE_FIELDS, *PIPE_FIELDS)}
DEVICE_FIELDS = tuple(
    _KNOWN[name] for name in ("id", "type", "from_node", "to_node", "flow", "option", "violation", "caution")
)


def devices_of(result: Result) -> list[LinkResult]:
    return [link for link in result.links if link.type != PIPE]
