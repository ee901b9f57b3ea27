"""mscpso:check_layers"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingOutputNumber

from ..compat import SourceType
from ..core.errors import InputError
from ..core.i18n import tr
from ..core.outputs.values import VALUE_LABELS
from ..core.parameters import DESIGN
from .base import FeedbackMonitor, Values
from .definitions import layer_output
from .delivery import LayerOutput
from .layer_algorithm import LayerAlgorithm

if TYPE_CHECKING:
    from ..layers.reading.outcome import Reading


class CheckLayers(LayerAlgorithm):
    def name(self) -> str:
        return "check_layers"

    def displayName(self) -> str:
        return tr("Check layers")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the problems of a network drawn in layers, such as dangling ends and missing elevations. "
            "If none stops it, it then prices and simulates the network as it is, with no search. Use it "
            "before sizing, or after changing a diameter by hand in a result layer."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.define_with_layers((DESIGN,))
        self.addParameter(layer_output("OUTPUT_PROBLEMS", tr("Problems"), SourceType.Point))
        self.addOutput(QgsProcessingOutputNumber("PROBLEMS", tr("Problems found")))

    def execute(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        from ..core.run import check_model
        from ..layers.results.features import problem_table
        from ..layers.results.styles import style_problems

        reading = self.read(feedback)
        reading = replace(reading, problems=(*reading.unsized, *reading.problems))
        problems = {
            "OUTPUT_PROBLEMS": LayerOutput(problem_table(reading), style_problems),
            **self.more_outputs(reading),
        }
        if obstacle := _obstacle(reading):
            feedback.pushWarning(obstacle)
            feedback.pushWarning(tr("The network was not simulated, so only the problems are written."))
            self.group_title = self.displayName()
            places = self.delivery.deliver(problems, context, feedback)
            values = {**places, **dict.fromkeys(VALUE_LABELS), "FEASIBLE": False}
        else:
            result = check_model(reading.require_model(), self.settings, FeedbackMonitor(feedback))
            values = self.hand_over(result, context, feedback, reading=reading, more=problems)
        return {**values, "PROBLEMS": len(reading.problems)}


def _obstacle(reading: Reading) -> str:
    """Why the layers cannot be simulated. That is a finding of the check, not a failure of it."""
    try:
        reading.require_model()
    except InputError as error:
        return str(error)
    if not reading.unsized:
        return ""
    remark = tr(
        "Pipes with no diameter yet: {count}. They can be sized, but not checked.", count=len(reading.unsized)
    )
    return "\n".join([*reading.warnings, remark])
