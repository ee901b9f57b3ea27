import os
import sys
import zipfile
from pathlib import Path

import pytest

from mscpso_qgis.core.epanet_library import bundled_name, library_path
from mscpso_qgis.dependencies import installer, packages

EPANET = Path(library_path()).read_bytes()


def make_wheel(folder, name, code="", version="1.4", tag="py3-none-any", with_epanet=True):
    info = f"{name}-{version}.dist-info"
    path = folder / f"{name}-{version}-{tag}.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", code)
        if name == "wntr" and with_epanet:
            wheel.writestr(f"wntr/{bundled_name()}", EPANET)
        wheel.writestr(
            f"{info}/METADATA",
            f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\nRequires-Dist: numpy>=99\n",
        )
        wheel.writestr(f"{info}/WHEEL", f"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: {tag}\n")
        wheel.writestr(f"{info}/RECORD", "")
    return path


@pytest.fixture
def wheels(tmp_path, monkeypatch):
    """pip sees only this folder, and WNTR counts as missing."""
    folder = tmp_path / "wheels"
    folder.mkdir()
    for name in [name for name in os.environ if name.startswith("PIP_") or name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_NO_CACHE_DIR", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(folder))
    monkeypatch.setattr(installer, "missing_packages", lambda: packages.packages_for((2,))[:1])
    return folder


@pytest.fixture
def target(tmp_path, monkeypatch):
    folder = tmp_path / "João's profile 水" / "packages" / "python"
    monkeypatch.setattr(installer, "package_folder", lambda: folder)
    monkeypatch.setattr(installer, "activate_folder", lambda: None)
    monkeypatch.setattr(sys, "path", list(sys.path))
    return folder
