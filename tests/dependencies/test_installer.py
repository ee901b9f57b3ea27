"""The real pip, against wheels made here. Nothing leaves this machine."""

import os
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from mscpso_qgis.core.errors import Cancelled, DependencyError
from mscpso_qgis.core.monitor import Monitor
from mscpso_qgis.dependencies import installer, interpreter, loading, packages
from mscpso_qgis.dependencies.packages import Package
from mscpso_qgis.dependencies.wheels import DOWNLOAD_FOLDER, Computer
from tests.dependencies.conftest import make_wheel
from tests.systems import posix_only


def failure(target, **options):
    with pytest.raises(installer.InstallError) as caught:
        installer.install_missing(Monitor(), **options)
    assert list(target.parent.glob("*")) == []
    assert caught.value.command in str(caught.value)
    return caught.value


def test_installs_without_a_second_numpy_and_keeps_earlier_packages(wheels, target):
    make_wheel(wheels, "wntr", "NEW = True")
    (target / "wntr").mkdir(parents=True)
    (target / "wntr" / "stale.py").touch()
    (target / "six.py").touch()

    assert installer.install_missing(Monitor()) == ["wntr 1.4"]

    assert {path.name for path in target.iterdir()} == {"six.py", "wntr", "wntr-1.4.dist-info"}
    assert not (target / "wntr" / "stale.py").exists()
    assert list(target.parent.iterdir()) == [target]


def test_a_package_that_does_not_load_is_not_kept(wheels, target):
    make_wheel(wheels, "wntr", "raise ImportError('built for another NumPy')")
    assert "built for another NumPy" in failure(target).cause


def test_the_command_by_hand_works_once_the_cause_is_mended(wheels, target):
    error = failure(target)
    assert "not available" in error.cause
    make_wheel(wheels, "wntr")
    subprocess.run(error.command, shell=True, check=True, capture_output=True, stdin=subprocess.DEVNULL)
    assert (target / "wntr" / "__init__.py").exists()


def test_no_network(wheels, target, monkeypatch):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.delenv("PIP_NO_INDEX")
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{deaf.getsockname()[1]}/simple")
        error = failure(target)
    assert "internet connection" in error.cause
    assert "pip download" in error.command


@posix_only
@pytest.mark.parametrize("carries_a_wheel", [True, False])
def test_a_python_without_pip(wheels, target, tmp_path, monkeypatch, carries_a_wheel):
    subprocess.run(
        [sys.executable, "-m", "venv", "--without-pip", tmp_path / "bare"],
        check=True,
        stdin=subprocess.DEVNULL,
    )
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "bare" / "bin" / "python"))
    make_wheel(wheels, "wntr")
    if carries_a_wheel:
        assert installer.install_missing(Monitor()) == ["wntr 1.4"]
    else:
        monkeypatch.setattr(interpreter, "_carried_wheel_folders", list)
        assert "has no pip" in failure(target).cause


def test_a_wntr_without_epanet_is_not_kept(wheels, target):
    make_wheel(wheels, "wntr", with_epanet=False)
    assert "EPANET library does not load" in failure(target).cause


@pytest.mark.parametrize(
    ("computer", "version"),
    [
        (Computer((3, 14), "win", "amd64"), "1.5"),
        (Computer((3, 14), "linux", "x86_64", (2, 41)), "1.5"),
        (Computer((3, 12), "linux", "aarch64", (2, 36)), "1.5"),
        (Computer((3, 12), "macosx", "arm64", (12, 7)), "1.5"),
        (Computer((3, 12), "macosx", "x86_64", (10, 15)), "1.4"),
    ],
)
def test_a_host_without_a_wheel_of_its_own_takes_the_nearest(wheels, target, monkeypatch, computer, version):
    for python in ("cp312-cp312", "cp313-cp313"):
        for system in ("win_amd64", "manylinux2014_x86_64", "macosx_14_0_arm64", "macosx_15_0_x86_64"):
            make_wheel(wheels, "wntr", version="1.5", tag=f"{python}-{system}")
        make_wheel(wheels, "wntr", version="1.4", tag=f"{python}-macosx_13_0_x86_64")
    make_wheel(wheels, "wntr", version="1.6")
    monkeypatch.setattr(Computer, "this", lambda: computer)
    assert installer.install_missing(Monitor()) == [f"wntr {version}"]


def test_the_offered_command_fills_a_folder_that_installs_offline(wheels, target, tmp_path, monkeypatch):
    stick = tmp_path / "memory stick ção"
    stick.mkdir()
    wanted = [packages.packages_for((2,))[0], Package("six", "six", ">=1")]
    monkeypatch.setattr(installer, "missing_packages", lambda: wanted)
    monkeypatch.setenv("PATH", os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]))
    error = failure(target, wheels=stick)
    assert "no packages" in error.cause
    for name in ("wntr", "six"):
        make_wheel(wheels, name)
    subprocess.run(
        error.command, shell=True, check=True, cwd=stick, capture_output=True, stdin=subprocess.DEVNULL
    )
    shutil.rmtree(wheels)

    (six,) = (stick / DOWNLOAD_FOLDER).glob("six*")
    six.rename(tmp_path / six.name)
    assert "holds no six" in failure(target, wheels=stick).cause
    (tmp_path / six.name).rename(six)
    assert installer.install_missing(Monitor(), stick) == ["six 1.4", "wntr 1.4"]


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


@posix_only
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
    assert not names & {"numpy", "matplotlib", "PyQt5", "PyQt6"}


def test_the_folder_is_in_the_profile_and_names_the_python(qgis_app):
    folder = packages.package_folder()
    assert Path(qgis_app.qgisSettingsDirPath()).resolve() in folder.parents
    assert f"python{sys.version_info.major}.{sys.version_info.minor}" in folder.name


@pytest.mark.parametrize("module", ["wntr", "scipy"])
def test_a_missing_package_is_named_with_the_remedy(monkeypatch, module):
    monkeypatch.setitem(sys.modules, "wntr", None)
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(DependencyError, match=f"{module}.*mscpso:install_dep"):
        loading.require_engine()


def test_an_optional_package_comes_with_others_but_is_not_asked_for(monkeypatch):
    absent = {"threadpoolctl"}
    monkeypatch.setattr(packages, "activate_folder", lambda: None)
    monkeypatch.setattr(packages, "is_present", lambda module: module not in absent)
    assert packages.missing_packages() == []
    absent.add("six")
    assert [package.name for package in packages.missing_packages()] == ["six", "threadpoolctl"]
