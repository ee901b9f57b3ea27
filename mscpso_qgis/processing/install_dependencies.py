"""mscpso:install_dependencies"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingOutputString

from ..core.i18n import tr
from .base import Algorithm, FeedbackMonitor


class InstallDependencies(Algorithm):
    def name(self) -> str:
        return "install_dependencies"

    def displayName(self) -> str:
        return tr("Install the required Python packages")

    def shortHelpString(self) -> str:
        return tr(
            "Downloads WNTR, which brings EPANET, and whichever other packages this QGIS lacks, such as "
            "pandas and pyqtgraph. They go into your QGIS profile, so no administrator rights are needed. "
            "NumPy, SciPy, matplotlib and Qt are never touched. If it fails, nothing is changed."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.addOutput(QgsProcessingOutputString("INSTALLED", tr("Installed packages")))
        self.addOutput(QgsProcessingOutputString("FOLDER", tr("Package folder")))

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from ..dependencies.installer import install_missing
        from ..dependencies.packages import package_folder

        installed = ", ".join(install_missing(FeedbackMonitor(feedback)))
        feedback.pushInfo(
            tr("Installed {names}.", names=installed) if installed else tr("Nothing was missing.")
        )
        return {"INSTALLED": installed, "FOLDER": str(package_folder())}
