"""Opens the example town, ready to run."""

from __future__ import annotations

import filecmp
import shutil
from itertools import count
from pathlib import Path

from qgis.core import QgsApplication, QgsLineSymbol, QgsProject, QgsSingleSymbolRenderer, QgsVectorLayer

from ..core.i18n import tr
from ..core.inputs.tables.cells import read_cells
from ..core.outputs.staging import writing
from ..layers.results.groups import add_group
from ..layers.results.styles import style_imported_nodes
from ..resources import resource_path
from .inputs import Inputs
from .map_view import MapView
from .tables.cells import Sheet

_LIMITS = {"MIN_PRESSURE": 20, "MAX_VELOCITY": 3}
_MARK = "mscpso/example"


def _catalog() -> Sheet:
    return Sheet.of("CATALOG", read_cells(resource_path("catalogs", "esperanca-nova.csv")))


def would_overwrite(inputs: Inputs) -> bool:
    """Whether the dialog holds a table of the user's own."""
    return any(table.sheet.state not in (None, _catalog().state) for table in inputs.tables.values())


def load(inputs: Inputs, map_view: MapView) -> None:
    project = QgsProject.instance()
    layers = {layer.customProperty(_MARK): layer for layer in project.mapLayers().values()}
    if "pipes" not in layers or "nodes" not in layers:
        layers = _add_layers(project)
    values = {"PIPES": layers["pipes"].id(), "NODES": layers["nodes"].id(), **_LIMITS}
    inputs.set_state({"values": values, "tables": {"CATALOG": _catalog().state}})
    inputs.save()
    map_view.show_layer(layers["pipes"])


def _add_layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    path, layers = _working_copy(), {}
    for name, title, style in (
        ("nodes", tr("Town nodes"), style_imported_nodes),
        ("pipes", tr("Town pipes"), _style_in_grey),
    ):
        layers[name] = QgsVectorLayer(f"{path}|layername={name}", title, "ogr")
        layers[name].setCustomProperty(_MARK, name)
        style(layers[name])
    if project.count() == 0:
        project.setCrs(layers["pipes"].crs())
    add_group(project, tr("Example town (synthetic)"), layers.values())
    return layers


def _style_in_grey(layer: QgsVectorLayer) -> None:
    """Colour is left to the results, which are drawn on top."""
    layer.setRenderer(
        QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#8c8c8c", "width": "0.35"}))
    )


def _working_copy() -> Path:
    """In the profile, so that edits neither spoil the original nor go with an update of the plugin."""
    original = resource_path("examples", "town.gpkg")
    folder = Path(QgsApplication.qgisSettingsDirPath()).resolve() / "mscpso" / "example"
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
        paths = (folder / f"town-{number}.gpkg" for number in count(1))
        path = next(one for one in paths if not one.exists() or filecmp.cmp(one, original, shallow=False))
        if not path.exists():
            shutil.copyfile(original, path)
    return path
