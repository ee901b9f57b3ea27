"""Builds the plugin as QGIS wants it: one folder that holds its metadata, resources, manual and texts."""

from __future__ import annotations

import argparse
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PLUGIN = "mscpso_qgis"
_LEFT_OUT = shutil.ignore_patterns("__pycache__", "*.pyc", ".*", "*.gpkg-wal", "*.gpkg-shm")


def assemble(plugins_folder: Path) -> Path:
    folder = plugins_folder / PLUGIN
    shutil.copytree(ROOT / PLUGIN, folder, ignore=_LEFT_OUT)
    for name in ("resources", "docs"):
        shutil.copytree(ROOT / name, folder / name, ignore=_LEFT_OUT)
    for name in ("metadata.txt", "LICENSE"):
        shutil.copy(ROOT / name, folder)
    compiler = [sys.executable, str(ROOT / "tools" / "translations.py"), "compile", str(folder / "i18n")]
    subprocess.run(compiler, check=True)
    return folder


def build_zip(path: Path) -> Path:
    """The same sources give the same bytes."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        files = sorted(file for file in assemble(Path(scratch)).rglob("*") if file.is_file())
        with zipfile.ZipFile(path, "w") as archive:
            for file in files:
                entry = zipfile.ZipInfo(file.relative_to(scratch).as_posix())
                entry.external_attr = 0o100644 << 16
                archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("zip", type=Path, help="the file to write")
    print(f"Wrote {build_zip(parser.parse_args().zip)}")
