"""A finished run, with its layers on the map."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from qgis.core import QgsGeometry, QgsProject, QgsVectorLayer

from ...core.i18n import tr
from ...core.problem.network import PIPE
from ...core.result import Result
from ...layers.results.groups import add_group
from ...layers.results.styles import style_nodes, style_pipes
from ..layer_watch import LayerWatch
from ..map_view import Place
from ..runs import Outcome

_NUMBER = "mscpso/run"


def next_number(earlier: Iterable[Run]) -> int:
    """After the runs whose layers were saved with the project too, so that no two have one name."""
    saved = (str(layer.customProperty(_NUMBER)) for layer in QgsProject.instance().mapLayers().values())
    return 1 + max((*(run.number for run in earlier), *map(int, filter(str.isdecimal, saved))), default=0)


def has_emptied_layers() -> bool:
    """A project keeps a temporary layer's name and style, but not its features."""
    layers = QgsProject.instance().mapLayers().values()
    return any(
        layer.customProperty(_NUMBER) and layer.providerType() == "memory" and not layer.featureCount()
        for layer in layers
    )


@dataclass(eq=False)
class Run:
    number: int
    outcome: Outcome
    sources: Mapping[str, LayerWatch]  # the input layers, by parameter name
    log: list[tuple[bool, str]]  # each line, and whether it is a warning
    _layer_ids: list[str] = field(default_factory=list)

    @property
    def result(self) -> Result:
        return self.outcome.result

    @property
    def name(self) -> str:
        if self.result.searched:
            return tr("Design {number}", number=self.number)
        return tr("Check {number}", number=self.number)

    def add_layers(self) -> None:
        pipes = self.outcome.pipes.to_layer(tr("{run}: pipes", run=self.name))
        nodes = self.outcome.nodes.to_layer(tr("{run}: nodes", run=self.name))
        style_pipes(pipes, self.result.units)
        style_nodes(nodes, self.result.units)
        for layer in (pipes, nodes):
            layer.setCustomProperty(_NUMBER, self.number)
        add_group(QgsProject.instance(), f"MSC-PSO: {self.name}", [nodes, pipes])
        self._layer_ids = [pipes.id(), nodes.id()]
        self.set_shown(True)

    def layer(self, kind: str) -> QgsVectorLayer | None:
        """Of the pipes or else the nodes, unless the user has removed it."""
        return QgsProject.instance().mapLayer(self._layer_ids[kind != PIPE]) if self._layer_ids else None

    def set_shown(self, shown: bool) -> None:
        root = QgsProject.instance().layerTreeRoot()
        for node in filter(None, map(root.findLayer, self._layer_ids)):
            group = node.parent()
            # The user may have moved the layer among their own, which must stay as they are.
            if group != root and set(group.findLayerIds()) <= set(self._layer_ids):
                group.setItemVisibilityChecked(shown)
                group.setExpanded(not shown)  # the panel follows only a change
                group.setExpanded(shown)

    def place(self, kind: str, label: str) -> Place | None:
        table = self.outcome.pipes if kind == PIPE else self.outcome.nodes
        index = table.fields.indexOf("id")
        drawn = [feature for feature in table.features if feature.hasGeometry()]
        found = next((feature for feature in drawn if feature.attribute(index) == label), None)
        if found is None:
            return None
        extent = QgsGeometry.collectGeometry([feature.geometry() for feature in drawn]).boundingBox()
        return Place(found.geometry(), table.crs, extent)
