"""The real pip, against wheels made here. Nothing leaves this machine."""

import os
import shlex
import socket
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from mscpso_qgis.core.errors import Cancelled, DependencyError
from mscpso_qgis.core.monitor import Monitor
from mscpso_qgis.dependencies import installer, interpreter, loading, packages
from mscpso_qgis.dependencies.packages import Package
from mscpso_qgis.shell import command_line


def make_wheel(folder, name, code=""):
    info = f"{name}-1.0.dist-info"
    with zipfile.ZipFile(folder / f"{name}-1.0-py3-none-any.whl", "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", code)
        wheel.writestr(
            f"{info}/METADATA",
            f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.0\nRequires-Dist: numpy>=99\n",
        )
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{info}/RECORD", "")


@pytest.fixture
def wheels(tmp_path, monkeypatch):
    """pip sees only this folder, and WNTR counts as missing."""
    folder = tmp_path / "wheels"
    folder.mkdir()
    for name in [name for name in os.environ if name.startswith("PIP_") or name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(folder))
    monkeypatch.setattr(installer, "missing_packages", lambda: [Package("wntr", "wntr", "==1.0")])
    return folder


@pytest.fixture
def target(tmp_path, monkeypatch):
    folder = tmp_path / "João's profile" / "packages" / "python"
    monkeypatch.setattr(installer, "package_folder", lambda: folder)
    return folder


def failure(target):
    with pytest.raises(installer.InstallError) as caught:
        installer.install_missing(Monitor())
    assert list(target.parent.iterdir()) == []
    assert caught.value.command in str(caught.value)
    return caught.value


def test_installs_without_a_second_numpy_and_keeps_earlier_packages(wheels, target):
    make_wheel(wheels, "wntr", "NEW = True")
    (target / "wntr").mkdir(parents=True)
    (target / "wntr" / "stale.py").touch()
    (target / "six.py").touch()

    assert installer.install_missing(Monitor()) == ["wntr 1.0"]

    assert {path.name for path in target.iterdir()} == {"six.py", "wntr", "wntr-1.0.dist-info"}
    assert not (target / "wntr" / "stale.py").exists()
    assert list(target.parent.iterdir()) == [target]


def test_a_package_that_does_not_load_is_not_kept(wheels, target):
    make_wheel(wheels, "wntr", "raise ImportError('built for another NumPy')")
    assert "built for another NumPy" in failure(target).cause


def test_the_command_by_hand_works_once_the_cause_is_mended(wheels, target):
    error = failure(target)
    assert "not available" in error.cause
    make_wheel(wheels, "wntr")
    subprocess.run(shlex.split(error.command), check=True, capture_output=True)
    assert (target / "wntr" / "__init__.py").exists()


def test_no_network(wheels, target, monkeypatch):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.delenv("PIP_NO_INDEX")
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{deaf.getsockname()[1]}/simple")
        assert "internet connection" in failure(target).cause


def test_no_pip(wheels, target, tmp_path, monkeypatch):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path / "bare"], check=True)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "bare" / "bin" / "python"))
    assert "has no pip" in failure(target).cause


def test_cancel_leaves_nothing(wheels, target):
    class Impatient(Monitor):
        started = False

        def info(self, message):
            self.started = True

        def cancelled(self):
            return self.started

    make_wheel(wheels, "wntr")
    with pytest.raises(Cancelled):
        installer.install_missing(Impatient())
    assert list(target.parent.iterdir()) == []


def test_a_folder_that_cannot_be_made(wheels, target):
    target.parent.parent.write_text("a file in the way")
    with pytest.raises(installer.InstallError, match="cannot be written"):
        installer.install_missing(Monitor())


def test_qgis_itself_is_never_started_as_python(tmp_path, monkeypatch):
    qgis = tmp_path / "qgis-bin"
    qgis.write_text(f"#!/bin/sh\ntouch {tmp_path}/started\n")
    qgis.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(qgis))
    assert interpreter.find_python(Monitor()).name.startswith("python")
    assert not (tmp_path / "started").exists()


@pytest.mark.parametrize("numpy", [(1, 21, 5), (1, 24, 2), (2, 2, 4)])
def test_what_qgis_owns_is_never_on_the_list(numpy):
    names = {package.name for package in packages.packages_for(numpy)}
    assert {"wntr", "six", "pandas", "networkx", "pyqtgraph"} <= names
    assert not names & {"numpy", "scipy", "matplotlib", "PyQt5", "PyQt6"}


def test_the_folder_is_in_the_profile_and_names_the_python(qgis_app):
    folder = packages.package_folder()
    assert Path(qgis_app.qgisSettingsDirPath()).resolve() in folder.parents
    assert f"python{sys.version_info.major}.{sys.version_info.minor}" in folder.name


@pytest.mark.parametrize(("module", "advice"), [("wntr", "mscpso:install_dep"), ("scipy", "python3-scipy")])
def test_a_missing_package_is_named_with_the_remedy(monkeypatch, module, advice):
    monkeypatch.setitem(sys.modules, "wntr", None)
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(DependencyError, match=advice):
        loading.require_engine()


def test_a_package_that_only_adds_speed_comes_with_others_but_is_not_asked_for(monkeypatch):
    monkeypatch.setitem(sys.modules, "threadpoolctl", None)
    assert packages.missing_packages() == []
    monkeypatch.setitem(sys.modules, "six", None)
    assert [package.name for package in packages.missing_packages()] == ["six", "threadpoolctl"]


def test_windows_quoting():
    words = ["C:\\Program Files\\python.exe", "-m", "pandas>=2", 'say "hi"', "C:\\a b\\"]
    expected = '"C:\\Program Files\\python.exe" -m "pandas>=2" "say ""hi""" "C:\\a b\\\\"'
    assert command_line(words, windows=True) == expected
