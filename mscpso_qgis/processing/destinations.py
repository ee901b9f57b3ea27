"""Where a layer output is to go, as Processing spells it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
)

from ..compat import plain
from ..core.outputs.staging import overwrites_input, same_file
from ..layers.results.saving import GEOPACKAGE, driver_for
from .definitions import TEMPORARY

_PROVIDER_PREFIX = re.compile(r"\w{3,}:")  # longer than a Windows drive


@dataclass(frozen=True)
class Destination:
    value: Any  # as it was given
    path: Path | None = None  # the file that is written to, if any
    table: str = ""  # the layer's name in that file, where the user gave one
    appends: bool = False  # to a layer of the user's, whose style is not ours to change
    in_place: bool = False  # the file has other content to keep, so it cannot be replaced whole
    is_temporary: bool = False

    @property
    def is_new_file(self) -> bool:
        return self.path is not None and not self.in_place

    @property
    def is_geopackage(self) -> bool:
        return self.path is not None and driver_for(self.path) == GEOPACKAGE

    @property
    def project(self) -> Any:
        """The project that the layer is to be loaded into, if any."""
        return getattr(self.value, "destinationProject", None)

    def refuse_inputs(self, inputs: Sequence[tuple[Path, str]]) -> None:
        """A new table may join the inputs in their GeoPackage, but may not take the place of one."""
        for path, name in inputs:
            if self.path and self.in_place and same_file(path, self.path):
                name = name or _first_layer(path)
                if not self.table or not name or name.casefold() == self.table.casefold():
                    raise overwrites_input(f"{path}|layername={name}" if name else path)


def parse_destination(value: Any, context: QgsProcessingContext) -> Destination | None:
    """None for an output that is skipped."""
    is_definition = isinstance(value, QgsProcessingOutputLayerDefinition)
    target = value.sink if is_definition else value
    if isinstance(target, QgsProperty):
        target = target.value(context.expressionContext())[0]
    text = str(plain(target) or "")
    if not text:
        return None
    if text.startswith("ogr:"):
        uri = QgsDataSourceUri(text.removeprefix("ogr:"))
        return _in_file(value, uri.database() or text.removeprefix("ogr:"), uri.table())
    if text == TEMPORARY or _PROVIDER_PREFIX.match(text):
        return Destination(
            value, appends=_appends(value), is_temporary=text.startswith((TEMPORARY, "memory:"))
        )
    file, _, table = text.partition("|layername=")
    return _in_file(value, file, table)


def _in_file(value: Any, file: str, table: str) -> Destination:
    path = Path(file if Path(file).suffix else f"{file}.gpkg").absolute()
    driver_for(path)  # refuses an unknown extension
    return Destination(
        value, path, table, _appends(value), _appends(value) or (bool(table) and path.exists())
    )


def _appends(value: Any) -> bool:
    return isinstance(value, QgsProcessingOutputLayerDefinition) and bool(value.useRemapping())


def _first_layer(path: Path) -> str:
    """The layer that a bare path opens."""
    layers = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))
    return str(layers[0].name()) if layers else ""
