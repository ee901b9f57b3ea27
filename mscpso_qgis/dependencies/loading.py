"""Imports the heavy packages when they are first needed. Call from the main thread."""

from __future__ import annotations

import importlib
import sys
from functools import cache
from pathlib import Path
from types import ModuleType

from ..core.errors import DependencyError
from ..core.i18n import tr
from ..core.monitor import Monitor
from ..core.search.workers.interpreter import set_python_finder
from ..core.wntr_import import cannot_load, import_wntr
from .host import require_suitable_host
from .interpreter import find_python
from .packages import ENGINE, activate_folder, missing_packages, package_folder


def require_engine() -> None:
    """Import WNTR here, since importing it in a worker thread can crash QGIS."""
    activate_folder()
    require_suitable_host()
    set_python_finder(_python_for_workers)
    if sys.modules.get("wntr") is not None:
        return
    missing = [package.name for package in missing_packages() if package.purpose == ENGINE]
    if missing:
        raise DependencyError(
            tr(
                "These Python packages are missing: {names}. Install them from the plugin's dialog, "
                "or run the algorithm mscpso:install_dependencies.",
                names=", ".join(missing),
            )
        )
    try:
        import_wntr()
    except DependencyError as error:
        raise _with_remedy(error) from error


@cache
def _python_for_workers() -> Path | None:
    """Asked on the run's thread, and only by a run that is long enough to start workers."""
    return find_python(Monitor())


def load_pyqtgraph() -> ModuleType:
    # pyqtgraph binds to the Qt that is already loaded; left to itself it may pick another.
    importlib.import_module("qgis.PyQt.QtWidgets")
    activate_folder()
    try:
        return importlib.import_module("pyqtgraph")
    except Exception as error:  # a package built for another NumPy fails in many ways
        raise _with_remedy(cannot_load("pyqtgraph", error)) from error


def _with_remedy(error: DependencyError) -> DependencyError:
    remedy = tr(
        "Delete the folder {folder} if it exists, restart QGIS and run mscpso:install_dependencies.",
        folder=package_folder(),
    )
    return DependencyError(f"{error} {remedy}")
