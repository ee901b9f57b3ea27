"""Finds the layers and tables beside the pipes that look hydraulic. Runs on the main thread."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsProject, QgsProviderRegistry, QgsVectorLayer

from ...table_source import layer_file
from ..fields.vocabulary import squash
from ..parameters import CONSUMERS, PIPES, RESERVOIRS

_PIPES_ENDING = re.compile(r"(.+)[_ -](?:pipes?|links|mains|tubos|trechos|tuberias|tramos)", re.IGNORECASE)
_SUFFIXES = (".shp", ".dbf", ".gpkg", ".geojson", ".csv")  # a shapefile before its own table
_QUICK_TO_OPEN = 2_000_000  # bytes
# Words in a layer's name, and the parameter that makes such a layer beside the point.
_HYDRAULIC = {
    "valve|valvula|prv|vrp|pump|bomba|booster|tank|tower|tanque|deposito": "",
    "(?<!quality)status$|emitters$|controls$|rules$|patterns$|curves$": "",
    "reservoir|reservatorio|embalse": RESERVOIRS,
    "demand|consum|customer|^(water)?meters|serviceconn|hidrometro|medidor|acometida": CONSUMERS,
}


@dataclass(frozen=True, eq=False)
class Companion:
    name: str
    topic: str  # its name without the network's, squashed
    source: str | QgsVectorLayer
    is_kin: bool = False  # named after the same network as the pipes
    is_large: bool = False

    def opened(self) -> QgsVectorLayer | None:
        """None if it is empty, or no layer."""
        layer = self.source
        if isinstance(layer, str):
            options = QgsVectorLayer.LayerOptions(False)
            options.skipCrsValidation = True
            layer = QgsVectorLayer(layer, self.name, "ogr", options)
        return layer if layer.isValid() and layer.featureCount() != 0 else None


def find_companions(project: QgsProject | None, given: Mapping[str, QgsVectorLayer]) -> list[Companion]:
    """Those in the project come first, as they may have edits that their files lack."""
    pipes = given.get(PIPES)
    if pipes is None:
        return []
    path, table = layer_file(pipes) if pipes.providerType() == "ogr" else (None, "")
    ending = _PIPES_ENDING.fullmatch(table or (path.stem if path else ""))
    network = ending[1].casefold() if ending else ""
    stored = dict(_stored_beside(path, network)) if path else {}
    found = []
    for layer in project.mapLayers().values() if project else ():
        if not isinstance(layer, QgsVectorLayer) or layer in given.values():
            continue
        twin = stored.pop(_key(layer), None)
        recorded = str(layer.customProperty("qgisred_identifier") or "").rpartition("_")[2]
        if twin:
            found.append(Companion(layer.name(), twin.topic, layer, twin.is_kin))
        elif _key(layer) not in map(_key, given.values()) and (recorded or _overlaps(layer, pipes)):
            found.append(Companion(layer.name(), recorded or squash(layer.name()), layer, bool(recorded)))
    taken = set(map(_key, given.values()))
    in_files = (one for key, one in stored.items() if key not in taken)
    return [
        one for one in (*found, *in_files) if isinstance(one.source, str) or _key(one.source) not in taken
    ]


def unread_names(companions: Collection[Companion], given: Collection[str]) -> tuple[str, ...]:
    """Of those that look hydraulic and hold something. `given` names the parameters that are set."""
    pattern = "|".join(words for words, parameter in _HYDRAULIC.items() if parameter not in given)
    alike = (one for one in companions if re.search(pattern, one.topic))
    return tuple(one.name for one in alike if one.is_large or one.opened() is not None)


def _key(layer: QgsVectorLayer) -> tuple[str, str]:
    path, table = layer_file(layer)
    return (layer.id(), "") if path is None else _file_key(path, table)


def _file_key(path: Path, table: str) -> tuple[str, str]:
    return str(path.absolute().with_suffix("")).casefold(), "" if table == path.stem else table


def _stored_beside(path: Path, network: str) -> Iterator[tuple[tuple[str, str], Companion]]:
    if path.suffix.lower() == ".gpkg" and path.is_file():
        for part in QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path)):
            if topic := _topic(part.name(), network):
                yield _file_key(path, part.name()), Companion(part.name(), topic, part.uri(), bool(network))
    suffixes = _SUFFIXES if network else (path.suffix.lower(),)
    try:
        files = [one for one in path.parent.iterdir() if one.suffix.lower() in suffixes and one != path]
        # Of a shapefile and its table, the one that comes last counts.
        for file in sorted(files, key=lambda one: (-suffixes.index(one.suffix.lower()), one.name)):
            if topic := _topic(file.stem, network):
                is_large = file.stat().st_size > _QUICK_TO_OPEN
                yield _file_key(file, ""), Companion(file.stem, topic, str(file), bool(network), is_large)
    except OSError:
        return  # a folder that cannot be listed, or a file in an archive


def _topic(name: str, network: str) -> str:
    """Empty for the name of another network's layer."""
    if not network:
        return squash(name)
    return squash(name[len(network) :]) if re.match(re.escape(network) + "[_ -]", name.casefold()) else ""


def _overlaps(layer: QgsVectorLayer, pipes: QgsVectorLayer) -> bool:
    is_ours = layer.fields().lookupField("msc_units") >= 0 or layer.customProperty("mscpso/shown")
    if is_ours or not layer.isSpatial() or not re.search("|".join(_HYDRAULIC), squash(layer.name())):
        return False
    return bool(layer.crs() != pipes.crs() or layer.extent().intersects(pipes.extent()))
