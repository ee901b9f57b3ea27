"""The `mscpso` provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.i18n import tr
from ..resources import plugin_version
from .allocate_demand import AllocateDemand
from .base import ICON_PATH
from .check_layers import CheckLayers
from .import_inp import ImportInp
from .install_dependencies import InstallDependencies
from .optimize_inp import OptimizeInp
from .optimize_layers import OptimizeLayers


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "mscpso"

    def name(self) -> str:
        return tr("MSC-PSO pipe sizing")

    def icon(self) -> QIcon:
        return QIcon(ICON_PATH)

    def svgIconPath(self) -> str:
        return ICON_PATH

    def versionInfo(self) -> str:
        return plugin_version()

    def loadAlgorithms(self) -> None:
        for algorithm in (
            OptimizeInp,
            OptimizeLayers,
            CheckLayers,
            AllocateDemand,
            ImportInp,
            InstallDependencies,
        ):
            self.addAlgorithm(algorithm())
