"""mscpso:allocate_demand"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingOutputNumber

from ..compat import SourceType, WkbType
from ..core.i18n import tr, translatable
from ..core.parameters import PARAMETERS
from ..layers.reading.parameters import CONSUMERS, LAYER_PARAMETERS
from ..layers.results.table import FeatureTable
from .arguments import Arguments
from .base import Values
from .definitions import layer_definition, layer_output, setting_definition
from .delivery import LayerOutput
from .layer_algorithm import allocation_definition, allocation_output, read_aloud
from .network_algorithm import NetworkAlgorithm

_FIRST_ON_THE_FORM = ("PIPES", CONSUMERS, "CONSUMER_FIELD", "DAILY_USE", "PEAK_FACTOR", "TOTAL_DEMAND")
_CATALOG_HELP = translatable("Only to tell the internal diameters of pipes whose field has nominal sizes.")


class AllocateDemand(NetworkAlgorithm):
    def name(self) -> str:
        return "allocate_demand"

    def displayName(self) -> str:
        return tr("Allocate demand from consumers")

    def shortHelpString(self) -> str:
        return tr(
            "Gives the demand of meters, buildings or zones to the junctions, and maps who draws from where. "
            "Its pipes and nodes are the network as it was understood, ready to be sized, or to be given to "
            "this step again with other consumers."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        listed = {**LAYER_PARAMETERS, CONSUMERS: replace(LAYER_PARAMETERS[CONSUMERS], required=True)}
        self.add(
            layer_definition(listed[name])
            for name in sorted(listed, key=lambda n: n not in _FIRST_ON_THE_FORM)
        )
        catalog = replace(PARAMETERS["CATALOG"], required=False, help=_CATALOG_HELP)
        self.add(
            [
                setting_definition(catalog),
                layer_output("OUTPUT_PIPES", tr("Pipes"), SourceType.Line),
                layer_output("OUTPUT_NODES", tr("Nodes"), SourceType.Point),
                allocation_definition(),
            ]
        )
        self.addOutput(QgsProcessingOutputNumber("DEMAND", tr("Total demand")))

    def take(self, arguments: Arguments) -> None:
        from ..layers.reading.snapshot import Catalog

        table = arguments.optional_table("CATALOG")
        self._snapshot = replace(
            arguments.snapshot(), catalog=None if table is None else Catalog(table, "auto")
        )

    def execute(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        from ..layers.reading.fields.units import unit_named
        from ..layers.reading.model.to_features import inp_features
        from ..layers.results.styles import style_imported_links, style_imported_nodes

        reading = read_aloud(self._snapshot, feedback)
        del self._snapshot  # lets go of the layers' files
        for warning in reading.warnings:
            feedback.pushWarning(warning)
        links, nodes = inp_features(reading.require_model())
        lines = FeatureTable(links.fields, WkbType.LineString, reading.crs, links.features)
        points = FeatureTable(nodes.fields, WkbType.Point, reading.crs, nodes.features)
        self.group_title = self.displayName()
        outputs = {
            "OUTPUT_PIPES": LayerOutput(lines, style_imported_links),
            "OUTPUT_NODES": LayerOutput(points, style_imported_nodes),
            **allocation_output(reading),
        }
        total = reading.demand.total / unit_named(reading.units.flow).factor
        return {**self.delivery.deliver(outputs, context, feedback), "DEMAND": float(f"{total:.12g}")}
