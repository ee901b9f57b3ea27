"""mscpso:optimize_inp"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ..core.i18n import tr
from ..core.parameters import ADVANCED, DESIGN, SEARCH
from .arguments import Arguments
from .base import FeedbackMonitor, Values
from .definitions import inp_definitions
from .network_algorithm import ResultAlgorithm


class OptimizeInp(ResultAlgorithm):
    def name(self) -> str:
        return "optimize_inp"

    def displayName(self) -> str:
        return tr("Size pipes of an INP file")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the cheapest catalogue sizes that keep an EPANET model within the limits. EPANET checks "
            "the design and gives every reported number. If no design meets the limits, the layers show "
            "the closest one and a warning says why."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.define(inp_definitions(), (DESIGN, SEARCH, ADVANCED))

    def take(self, arguments: Arguments) -> None:
        self._settings = arguments.settings()
        self._path, self._crs = arguments.file("INP"), arguments.crs("CRS")

    def execute(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        from ..core.inputs.inp.load import load_inp
        from ..core.run import optimize_model

        result = optimize_model(
            load_inp(self._path), self._settings, FeedbackMonitor(feedback), self.wants_front
        )
        return self.hand_over(result, context, feedback, crs=self._crs)
