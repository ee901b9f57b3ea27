"""The frame of the algorithms whose network comes from layers."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingFeedback

from ..layers.reading.parameters import LAYER_PARAMETERS
from .arguments import Arguments
from .base import FeedbackMonitor
from .definitions import layer_definition
from .network_algorithm import ResultAlgorithm

if TYPE_CHECKING:
    from ..layers.reading.outcome import Reading


class LayerAlgorithm(ResultAlgorithm):
    def define_with_layers(self, groups: tuple[str, ...]) -> None:
        self.define(map(layer_definition, LAYER_PARAMETERS.values()), groups)

    def take(self, arguments: Arguments) -> None:
        self.settings = arguments.settings()
        self._snapshot = arguments.snapshot()

    def read(self, feedback: QgsProcessingFeedback) -> Reading:
        from ..layers.reading.read import read_layers

        reading = read_layers(self._snapshot, FeedbackMonitor(feedback))
        del self._snapshot  # lets go of the layers' files
        for line in filter(None, (*reading.log, reading.summary)):
            feedback.pushInfo(line)
        if reading.model is None:  # otherwise the run repeats them
            for warning in reading.warnings:
                feedback.pushWarning(warning)
        return reading
