"""Imports the heavy packages when they are first needed. Call from the main thread."""

from __future__ import annotations

import importlib
import sys
from types import ModuleType

from ..core.errors import DependencyError
from ..core.i18n import tr
from .packages import ENGINE, activate_folder, missing_host_packages, missing_packages, package_folder


def require_engine() -> None:
    """Import WNTR here, since importing it in a worker thread can crash QGIS."""
    if sys.modules.get("wntr") is not None:
        return
    require_host_packages()
    missing = [package.name for package in missing_packages() if package.purpose == ENGINE]
    if missing:
        raise DependencyError(
            tr(
                "These Python packages are missing: {names}. Install them from the plugin's dialog, "
                "or run the algorithm mscpso:install_dependencies.",
                names=", ".join(missing),
            )
        )
    _load("wntr")


def require_host_packages() -> None:
    missing = missing_host_packages()
    if missing:
        raise DependencyError(
            tr(
                "This QGIS lacks {names}. A copy from the plugin could break QGIS, so add it the way QGIS "
                "was installed: in OSGeo4W Setup on Windows, or on Debian and Ubuntu with “{command}”. "
                "Then restart QGIS and run mscpso:install_dependencies.",
                names=", ".join(missing),
                command="sudo apt install " + " ".join(f"python3-{name}" for name in missing),
            )
        )


def load_pyqtgraph() -> ModuleType:
    # pyqtgraph binds to the Qt that is already loaded; left to itself it may pick another.
    importlib.import_module("qgis.PyQt.QtWidgets")
    activate_folder()
    return _load("pyqtgraph")


def _load(module: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except Exception as error:  # a package built for another NumPy fails in many ways
        raise DependencyError(
            tr(
                "The Python package {name} cannot be loaded: {cause}. Delete the folder {folder} if it "
                "exists, restart QGIS and run mscpso:install_dependencies.",
                name=module,
                cause=error,
                folder=package_folder(),
            )
        ) from error
