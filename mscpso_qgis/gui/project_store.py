"""Keeps the dialog's settings in the QGIS project, as one JSON text with a format version.

Version 1: {"version": 1, "source": "layers" or "inp", "values": {NAME: value}, "tables": {NAME: table}}.
A table is null or {"name", "cells"}. A layer is stored by its id, and a path as the project stores paths.
Keys may be added without a new version.
"""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsProject

from ..core.errors import InputError
from ..core.i18n import tr

VERSION = 1
_SCOPE, _KEY = "mscpso", "settings"


class _Damaged(InputError):
    """Unlike newer settings, these may be replaced once they are set aside."""


def load(project: QgsProject) -> dict[str, Any]:
    """Empty where nothing is stored. Raises InputError for settings that this version cannot read."""
    text = project.readEntry(_SCOPE, _KEY)[0]
    if not text:
        return {}
    try:
        stored = json.loads(text)
        version = stored["version"]
        newer = version > VERSION
        sound = newer or is_sound(stored)
    except (ValueError, TypeError, KeyError, AttributeError):
        newer = sound = False
    if newer:
        raise InputError(
            tr(
                "This project's settings come from a newer version of the plugin. They are left as they "
                "are, so what you change here is not saved. Update the plugin to use them."
            )
        )
    if not sound:
        raise _Damaged(tr("The settings saved in this project are damaged, so the defaults are shown."))
    return stored


def is_sound(stored: dict[str, Any]) -> bool:
    tables = filter(None, stored.get("tables", {}).values())
    cells = (cell for table in tables for row in table["cells"] for cell in [table["name"], *row])
    is_plain = all(cell is None or isinstance(cell, str | int | float) for cell in cells)
    return is_plain and isinstance(stored.get("values", {}), dict)


def save(project: QgsProject, state: dict[str, Any]) -> None:
    """Keeps the keys that it does not know, and never writes over a newer format."""
    try:
        stored = load(project)
    except _Damaged:
        project.writeEntry(_SCOPE, "damaged_settings", project.readEntry(_SCOPE, _KEY)[0])
        stored = {}
    except InputError:
        return
    parts = {part: stored.get(part, {}) | state[part] for part in ("values", "tables")}
    merged = stored | state | parts | {"version": VERSION}
    if merged != stored:
        project.writeEntry(_SCOPE, _KEY, json.dumps(merged))
