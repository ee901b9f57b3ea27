"""The frame of the algorithms that read a network and write layers, and of those that give a result."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
)

from ..compat import SourceType
from ..core.errors import InputError
from ..core.i18n import tr
from ..core.outputs.values import VALUE_LABELS, result_values
from ..core.parameters import PARAMETERS
from ..dependencies import require_engine
from .arguments import Arguments
from .base import Algorithm, Values
from .definitions import Definition, file_output, inp_filter, layer_output, setting_definition
from .delivery import Delivery, LayerOutput

if TYPE_CHECKING:
    from ..core.result import Result
    from ..layers.reading.outcome import Reading

_FIRST_ON_THE_FORM = ("INP", "PIPES", "NODES", "CATALOG", "MIN_PRESSURE")
_FILE_KINDS = {"OUTPUT_INP": "inp", "OUTPUT_QUANTITIES": "quantities", "OUTPUT_REPORT": "report"}


class NetworkAlgorithm(Algorithm):
    """Modules that need SciPy or WNTR are imported inside methods, to keep QGIS's start-up quick."""

    delivery: Delivery
    group_title = ""  # of the loaded layers

    def add(self, definitions: Iterable[Definition]) -> None:
        for definition in definitions:
            self.addParameter(definition)

    def take(self, arguments: Arguments) -> None:
        """Read the input parameters."""
        raise NotImplementedError

    def gather(self, parameters: Values, context: QgsProcessingContext) -> None:
        require_engine()
        arguments = Arguments(self, parameters, context)
        self.take(arguments)
        self.delivery = Delivery(self, parameters, context, arguments.inputs)

    def postProcessAlgorithm(self, context: QgsProcessingContext, _: Any) -> Values:
        self.delivery.finish(self.group_title, context)
        return {}


class ResultAlgorithm(NetworkAlgorithm):
    def define(self, network: Iterable[Definition], groups: tuple[str, ...]) -> None:
        """Add the network's parameters, the settings of these groups, and the outputs."""
        settings = (setting_definition(one) for one in PARAMETERS.values() if one.group in groups)
        self.add(sorted([*network, *settings], key=lambda one: one.name() not in _FIRST_ON_THE_FORM))
        self.add(
            [
                layer_output("OUTPUT_PIPES", tr("Pipe results"), SourceType.Line),
                layer_output("OUTPUT_NODES", tr("Node results"), SourceType.Point),
                file_output("OUTPUT_INP", tr("EPANET model"), inp_filter()),
                file_output("OUTPUT_QUANTITIES", tr("Bill of quantities"), tr("CSV files") + " (*.csv)"),
                file_output("OUTPUT_REPORT", tr("Report"), tr("HTML files") + " (*.html)"),
            ]
        )
        for name, label in VALUE_LABELS.items():
            kind = QgsProcessingOutputBoolean if name == "FEASIBLE" else QgsProcessingOutputNumber
            self.addOutput(kind(name, tr(label)))

    def checkParameterValues(self, parameters: Values, context: QgsProcessingContext) -> tuple[bool, str]:
        """Our own checks come first, since Processing's do not say what is wrong with a value."""
        try:
            Arguments(self, parameters, context).settings(tables=False)
        except InputError as error:
            return False, str(error)
        return super().checkParameterValues(parameters, context)  # type: ignore[no-any-return]

    def hand_over(
        self,
        result: Result,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        *,
        reading: Reading | None = None,
        crs: QgsCoordinateReferenceSystem | None = None,
        more: dict[str, LayerOutput] | None = None,
    ) -> Values:
        from ..core.outputs.files import CONTENTS
        from ..core.outputs.summary import search_note, verdict
        from ..layers.results.features import quantity_table, result_tables
        from ..layers.results.styles import style_nodes, style_pipes

        self.delivery.stop_if_cancelled(feedback)
        pipes, nodes = result_tables(result, reading, crs, feedback.pushWarning, feedback.pushInfo)
        outputs: dict[str, LayerOutput | bytes] = {
            "OUTPUT_PIPES": LayerOutput(pipes, partial(style_pipes, units=result.units)),
            "OUTPUT_NODES": LayerOutput(nodes, partial(style_nodes, units=result.units)),
            **(more or {}),
        }
        for name, path in self.delivery.files.items():
            if name == "OUTPUT_QUANTITIES" and path.suffix.lower() in (".xlsx", ".ods", ".gpkg", ".dbf"):
                outputs[name] = LayerOutput(quantity_table(result))
            else:
                outputs[name] = CONTENTS[_FILE_KINDS[name]](result)
        places = self.delivery.deliver(outputs, context, feedback)
        (feedback.pushInfo if result.feasible else feedback.pushWarning)(verdict(result))
        if result.stopped != "finished":
            feedback.pushWarning(search_note(result))
        self.group_title = f"{self.displayName()}: {result.model.name}"
        return {**places, **result_values(result)}
