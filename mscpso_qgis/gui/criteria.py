"""Criteria and a price list in a file of their own, for the next project.

Version 1 is JSON: {"format": "mscpso-criteria", "version": 1, "flow_units": "LPS", "values": {NAME: value},
"catalog": table}. A table is as in `project_store`. UNITS is never `auto`, and the catalogue's headers name
their units, so the file means the same to any network. Keys may be added without a new version.
"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.inputs.text import decode, read_file
from ..core.outputs.fields import unit_system
from ..core.outputs.staging import Staging
from ..core.parameters import DESIGN, PARAMETERS
from ..core.size_limits import MAX_TABLE_BYTES
from ..core.units import FLOW_PER_CFS, Quantity, Units
from .inputs import Inputs
from .project_store import is_sound

VERSION = 1
_FORMAT = "mscpso-criteria"
# Ids, and the tables that hold them, mean nothing in another network.
_PORTABLE = [
    name
    for name, one in PARAMETERS.items()
    if one.group == DESIGN and one.kind not in ("table", "ids") and name != "PROJECT_NAME"
]


def save(inputs: Inputs, path: Path) -> None:
    table, units = inputs.catalog.table, inputs.units
    table.finish_typing()
    values = {name: inputs.editors[name].value() for name in _PORTABLE}
    content = {
        "format": _FORMAT,
        "version": VERSION,
        "flow_units": units.flow,
        "values": values | {"UNITS": unit_system(units)},
        "catalog": table.sheet.with_units(units).state,
    }
    with Staging() as staging:
        staging.write(
            path, (json.dumps(content, indent=1, ensure_ascii=False) + "\n").encode(errors="replace")
        )
        staging.commit()


def load(inputs: Inputs, path: Path) -> str:
    """Replaces the limits and the catalogue, or changes nothing. Returns what to tell the user."""
    content, state = _read(path), inputs.state()
    flow = state["flow_units"] or content["flow_units"]
    values = {name: content["values"].get(name) for name in _PORTABLE}
    ratio = Units(False, content["flow_units"]).factor(Quantity.FLOW) / Units(False, flow).factor(
        Quantity.FLOW
    )
    notes = [tr("The criteria of {name} are loaded.", name=path.name)]
    for name, value in values.items():
        if value is None and PARAMETERS[name].kind in ("choice", "flag"):
            values[name] = PARAMETERS[name].default
        elif PARAMETERS[name].quantity is Quantity.FLOW and value and ratio != 1:
            values[name] = float(f"{value * ratio:.6g}")
            unit = Units(False, flow).label(Quantity.FLOW)
            notes.append(tr("{name} is converted to {unit}.", name=name, unit=unit))
    if unknown := [name for name, value in content["values"].items() if name not in PARAMETERS and value]:
        notes.append(tr("This version of the plugin does not know {names}.", names=", ".join(unknown)))
    tables = {"CATALOG": content["catalog"]} if content.get("catalog") else {}
    inputs.change(values, tables, flow)
    return " ".join(notes)


def _read(path: Path) -> dict[str, Any]:
    try:
        content = json.loads(decode(read_file(path, MAX_TABLE_BYTES), path.name)[0].lstrip("\ufeff"))
        is_ours = content["format"] == _FORMAT
        newer = is_ours and content["version"] > VERSION
        sound = newer or (
            is_ours
            and content["flow_units"] in FLOW_PER_CFS
            and content["values"]["UNITS"] in ("metric", "us")
            and is_sound({"tables": {"CATALOG": content.get("catalog")}})
        )
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        newer = sound = False
    if newer:
        raise InputError(tr("{name} comes from a newer version of the plugin. Update it.", name=path.name))
    if not sound:
        raise InputError(tr("{name} is not a criteria file, or it is damaged.", name=path.name))
    for name in _PORTABLE:
        if not _fits(name, value := content["values"].get(name)):
            facts = {"file": path.name, "name": name, "value": str(value)[:40]}
            raise InputError(tr("{file}: {name} cannot be “{value}”.", **facts))
    return content


def _fits(name: str, value: Any) -> bool:
    parameter = PARAMETERS[name]
    if value is None:
        return True
    if parameter.kind in ("number", "integer"):
        return type(value) in (int, float) and abs(value) < 1e15
    if parameter.kind == "choice":
        return value in parameter.choices
    return isinstance(value, bool if parameter.kind == "flag" else str | int | float)
