"""A scenario as JSON text that stands alone: the input layers may change or go, and it still opens.

Version 1: {"version": 1, "model": {field: value}, "labels": [of nodes, of links], "settings": {NAME: value},
"design": ..., "original": ..., "log": [[is a warning, line]], "crs": {kind of layer: WKT}}.
The model is its INP text and what that cannot hold. The designs are the core's `stored_design`: as it is now,
and as it was before any edit by hand. A table is {"table": name, "cells": rows, "delimiter": text}.
Keys may be added without a new version.
"""

from __future__ import annotations

import json
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.inputs.tables.cells import DelimitedTable
from ...core.outputs.staging import writing
from ...core.parameters import Settings
from ...core.problem.model import Model
from ...core.problem.tables import RawTable
from ...core.result import Result

VERSION = 1
_FROM_THE_TEXT = ("network", "wntr", "coordinates", "vertices")
_STORED = [field.name for field in fields(Model) if field.name not in _FROM_THE_TEXT]


def written(
    result: Result,
    original: Mapping[str, Any] | None,
    log: Sequence[tuple[bool, str]],
    crs: Mapping[str, str],
) -> str:
    from ...core.revision.results import stored_design

    model = result.model
    record = {
        "version": VERSION,
        "model": {name: _plain(getattr(model, name)) for name in _STORED},
        "labels": [model.network.node_labels, model.network.link_labels],
        "settings": {name: _plain(value) for name, value in result.settings.values().items()},
        "design": stored_design(result),
        "original": original,
        "log": log,
        "crs": crs,
    }
    return json.dumps(record, default=float)


def parsed(text: str) -> dict[str, Any]:
    with _reading():
        record = json.loads(text)
        if record["version"] > VERSION:
            raise InputError(
                tr("It was saved by a newer version of the plugin. Update the plugin to open it.")
            )
        record["log"] = [(bool(is_warning), str(line)) for is_warning, line in record["log"]]
        record["crs"] = {str(kind): str(wkt) for kind, wkt in record["crs"].items()}
        return dict(record)


def result_of(record: Mapping[str, Any]) -> Result:
    """EPANET checks the design anew, so no stored figure is taken on trust."""
    from ...core.revision.results import restore

    with _reading():
        settings = Settings.from_values({name: _rich(value) for name, value in record["settings"].items()})
        return restore(_model(record), settings, record["design"])


def _model(record: Mapping[str, Any]) -> Model:
    from ...core.inputs.inp.load import load_inp

    stored = {name: _rich(value) for name, value in record["model"].items() if name in _STORED}
    stored["path"] = stored["path"] and Path(stored["path"])
    with writing(tempfile.gettempdir()), tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "network.inp")
        path.write_bytes(stored["text"].encode(stored["encoding"]))
        model = load_inp(path)
    nodes, links = (tuple(map(str, labels)) for labels in record["labels"])
    if (len(nodes), len(links)) != (len(model.network.node_ids), len(model.network.link_ids)):
        raise ValueError("labels")
    return replace(model, **stored, network=replace(model.network, node_labels=nodes, link_labels=links))


def _plain(value: Any) -> Any:
    if isinstance(value, RawTable):
        return {"table": value.name, "cells": value.rows, "delimiter": getattr(value, "delimiter", "")}
    if isinstance(value, Mapping):
        return {"items": [[key, _plain(one)] for key, one in value.items()]}
    return str(value) if isinstance(value, Path) else value


def _rich(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(map(_rich, value))
    if not isinstance(value, dict):
        return value
    if "table" in value:
        return DelimitedTable(value["table"], [list(row) for row in value["cells"]], value["delimiter"])
    return {_rich(key): _rich(one) for key, one in value["items"]}


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError) as error:
        raise InputError(tr("What was saved of it is damaged.")) from error
