"""mscpso:optimize_layers"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..core.i18n import tr
from ..core.parameters import ADVANCED, DESIGN, SEARCH
from .base import FeedbackMonitor, Values
from .layer_algorithm import LayerAlgorithm


class OptimizeLayers(LayerAlgorithm):
    def name(self) -> str:
        return "optimize_layers"

    def displayName(self) -> str:
        return tr("Size pipes from layers")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the cheapest catalogue sizes for a network drawn in layers. Fields are recognised by "
            "their names, and the log says which were read. The results keep your geometry and attributes, "
            "and your layers are never changed. If the layers have problems, “Check layers” maps them."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.define_with_layers((DESIGN, SEARCH, ADVANCED))

    def execute(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        from ..core.run import optimize_model

        reading = self.read(feedback)
        result = optimize_model(
            reading.require_model(), self.settings, FeedbackMonitor(feedback), self.wants_front
        )
        return self.hand_over(result, context, feedback, reading=reading, more=self.more_outputs(reading))
