"""What is shipped: the zip for QGIS, and the wheel for pip."""

import configparser
import json
import os
import subprocess
import sys
import zipfile

import pytest

from tests import village
from tests.shared_data import ROOT
from tools import profiles

pytestmark = pytest.mark.tools


def test_the_zip_meets_the_plugin_sites_rules(plugin_zip):
    with zipfile.ZipFile(plugin_zip) as archive:
        names = archive.namelist()
        metadata = configparser.ConfigParser()
        metadata.read_string(archive.read("mscpso_qgis/metadata.txt").decode())
        starts = {archive.read(name)[:4] for name in names}
    general = metadata["general"]
    assert plugin_zip.stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"mscpso_qgis"}
    needed = ("__init__.py", "LICENSE", general["icon"], "i18n/mscpso_pt_BR.qm", "i18n/mscpso_es.qm")
    assert {f"mscpso_qgis/{name}" for name in needed} <= set(names)
    assert not [name for name in names if "/." in name or "__pycache__" in name]
    assert not [start for start in starts if start.startswith((b"\x7fELF", b"MZ"))]
    for key in (
        "name",
        "qgisMinimumVersion",
        "description",
        "version",
        "author",
        "email",
        "repository",
        "tracker",
    ):
        assert general[key]
    assert general["qgisMaximumVersion"] == "4.99"
    assert all(package in general["about"] for package in ("WNTR", "pyqtgraph"))


def test_bandit_finds_nothing_in_the_shipped_code():
    command = [sys.executable, "-m", "bandit", "--quiet", "--recursive", "--format", "json", "mscpso_qgis"]
    report = json.loads(subprocess.run(command, cwd=ROOT, capture_output=True).stdout)
    assert report["metrics"]["_totals"]["loc"] > 1000
    assert [(found["filename"], found["issue_text"]) for found in report["results"]] == []


def test_the_wheel_works_outside_the_checkout_without_qgis(tmp_path):
    pip = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
    ]
    subprocess.run([*pip, "--target", tmp_path / "site", ROOT], check=True)
    for name in ("qgis", "PyQt5", "PyQt6", "osgeo"):
        (tmp_path / "site" / f"{name}.py").write_text("raise ImportError('not installed')")
    assert (tmp_path / "site" / "mscpso_qgis" / "i18n" / "mscpso_es.ts").is_file()
    village.write(tmp_path)
    flags = "optimize village.inp --catalog prices.csv --min-pressure 30 --effort quick --output out".split()
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    subprocess.run([tmp_path / "site" / "bin" / "mscpso", *flags], cwd=tmp_path, env=environment, check=True)
    assert json.loads((tmp_path / "out" / "summary.json").read_bytes())["COST"] == village.BEST_COST


def test_installing_replaces_a_linked_checkout_without_touching_it(tmp_path):
    (tmp_path / "checkout").mkdir()
    (tmp_path / "checkout" / "work.py").touch()
    plugin = tmp_path / "profile" / "python" / "plugins" / "mscpso_qgis"
    plugin.parent.mkdir(parents=True)
    plugin.symlink_to(tmp_path / "checkout")
    profiles.install(tmp_path / "profile")
    assert (plugin / "metadata.txt").is_file()
    assert [path.name for path in (tmp_path / "checkout").iterdir()] == ["work.py"]
