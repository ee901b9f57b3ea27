"""Which packages are needed, which are missing, and where the plugin keeps its own."""

from __future__ import annotations

import importlib
import importlib.metadata
import importlib.util
import re
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsApplication

# A second copy of any of these would break GDAL and other plugins, so they are never installed.
HOST_PACKAGES = ("numpy", "scipy", "matplotlib")
ENGINE, PLOTS, SPEED = "engine", "plots", "speed"
_OLDEST_WNTR = (1, 3)


@dataclass(frozen=True)
class Package:
    name: str
    module: str
    versions: str
    purpose: str = ENGINE

    @property
    def requirement(self) -> str:
        return self.name + self.versions


def packages_for(numpy: tuple[int, ...]) -> tuple[Package, ...]:
    """Everything to install, in versions that run on this NumPy. pip is told to add nothing to the list."""
    recent = numpy >= (1, 23, 2)
    return (
        Package("wntr", "wntr", "==1.5.0"),
        Package("pandas", "pandas", ">=2.2.2,<2.4" if recent else ">=1.5,<2.1"),
        Package("python-dateutil", "dateutil", ">=2.8.2,<3"),
        Package("pytz", "pytz", ">=2020.1"),
        Package("networkx", "networkx", ">=2.8,<3.5"),
        Package("six", "six", ">=1.16,<2"),
        Package("pyqtgraph", "pyqtgraph", "==0.13.7" if recent else "==0.13.3", PLOTS),
        Package("threadpoolctl", "threadpoolctl", ">=3.1,<4", SPEED),
    )


def package_folder() -> Path:
    """Compiled packages suit one Python, platform and NumPy generation; a profile may serve several."""
    python = f"python{sys.version_info.major}.{sys.version_info.minor}"
    name = f"{python}-{sysconfig.get_platform()}-numpy{_numpy_version()[0]}"
    return Path(QgsApplication.qgisSettingsDirPath()).resolve() / "mscpso" / "packages" / name


def activate_folder() -> None:
    folder = package_folder()
    if folder.is_dir():
        if str(folder) not in sys.path:
            # First, so that it wins over a WNTR that is too old. It holds nothing else that QGIS has.
            sys.path.insert(0, str(folder))
        importlib.invalidate_caches()


def missing_packages() -> list[Package]:
    """Looks without importing, so it is quick and safe in any thread."""
    activate_folder()
    # pandas 3 does without pytz, so a pandas that is there is trusted to have what it needs.
    unneeded = ("pytz", "dateutil") if _is_present("pandas") else ()
    wanted = [package for package in packages_for(_numpy_version()) if package.module not in unneeded]
    missing = [package for package in wanted if not _is_present(package.module)]
    # What only adds speed comes along with the rest, but is not worth asking for.
    return missing if any(package.purpose != SPEED for package in missing) else []


def missing_host_packages() -> list[str]:
    return [name for name in HOST_PACKAGES if not _is_present(name)]


def _is_present(module: str) -> bool:
    try:
        spec = importlib.util.find_spec(module)
    except (ImportError, ValueError):
        return False
    if spec is None or spec.origin is None:  # a bare folder of that name has no origin
        return False
    if module == "wntr" and module not in sys.modules:
        try:
            return _numbers(importlib.metadata.version("wntr")) >= _OLDEST_WNTR
        except importlib.metadata.PackageNotFoundError:
            return True
    return True


def _numpy_version() -> tuple[int, ...]:
    try:
        import numpy
    except ImportError:
        return (0,)
    return _numbers(numpy.__version__)


def _numbers(version: str) -> tuple[int, ...]:
    return tuple(int(part) for part in re.findall(r"\d+", version)[:3])
