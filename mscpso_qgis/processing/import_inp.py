"""mscpso:import_inp"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..compat import SourceType, WkbType
from ..core.i18n import tr
from ..layers.results.table import FeatureTable
from .arguments import Arguments
from .base import Values
from .definitions import inp_definitions, layer_output
from .delivery import LayerOutput
from .network_algorithm import NetworkAlgorithm


class ImportInp(NetworkAlgorithm):
    def name(self) -> str:
        return "import_inp"

    def displayName(self) -> str:
        return tr("Import an INP file as layers")

    def shortHelpString(self) -> str:
        return tr(
            "Turns an EPANET model into a layer of links and a layer of nodes that can be edited and sized. "
            "Patterns, curves, controls and options stay in the file: give it as the template INP file when "
            "you size or check the layers."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(inp_definitions())
        self.addParameter(layer_output("OUTPUT_PIPES", tr("Pipes"), SourceType.Line))
        self.addParameter(layer_output("OUTPUT_NODES", tr("Nodes"), SourceType.Point))

    def take(self, arguments: Arguments) -> None:
        self._path, self._crs = arguments.file("INP"), arguments.crs("CRS")

    def execute(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        from ..core.inputs.inp.load import load_inp
        from ..core.outputs.schematic import node_positions
        from ..layers.reading.model.to_features import inp_features
        from ..layers.results.geometries import drawing_crs
        from ..layers.results.styles import style_imported_links, style_imported_nodes

        model = load_inp(self._path)
        for warning in model.warnings:
            feedback.pushWarning(warning)
        positions = node_positions(model, feedback.pushWarning)
        links, nodes = inp_features(model, dict(zip(model.network.node_ids, positions, strict=True)))
        crs = drawing_crs(model, self._crs)
        lines = FeatureTable(links.fields, WkbType.LineString, crs, links.features)
        points = FeatureTable(nodes.fields, WkbType.Point, crs, nodes.features)
        self.group_title = model.name
        outputs = {
            "OUTPUT_PIPES": LayerOutput(lines, style_imported_links),
            "OUTPUT_NODES": LayerOutput(points, style_imported_nodes),
        }
        return self.delivery.deliver(outputs, context, feedback)
