"""Installs the missing packages into the profile: all of them, or none. Safe in a worker thread."""

from __future__ import annotations

import importlib.metadata
import os
import shutil
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QUrl

from ..core.errors import DependencyError
from ..core.i18n import tr
from ..core.monitor import Monitor
from ..shell import command_line
from . import interpreter
from .loading import require_host_packages
from .packages import Package, activate_folder, missing_packages, package_folder

_NETWORK_SIGNS = ("connectionerror", "connecttimeout", "timed out", "proxyerror", "sslerror", "retrying")


class InstallError(DependencyError):
    """Says why, and gives the command that does the same by hand."""

    def __init__(self, cause: str, command: str, log: str = "") -> None:
        advice = tr("Nothing was installed. To install by hand, run this command and restart QGIS:")
        super().__init__(f"{cause}\n{advice}\n{command}")
        self.cause, self.advice, self.command, self.log = cause, advice, command, log


def install_missing(monitor: Monitor) -> list[str]:
    """Returns each installed package with its version."""
    require_host_packages()
    packages = missing_packages()
    if not packages:
        return []
    folder = package_folder()
    python = interpreter.find_python(monitor)
    by_hand = command_line([str(python or "python"), *_pip_arguments(packages, folder)])
    if python is None:
        raise InstallError(tr("The Python program that belongs to this QGIS was not found."), by_hand)
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(
            prefix=".new-", dir=folder.parent, ignore_cleanup_errors=True
        ) as scratch:
            staged = Path(scratch, "packages")
            monitor.info(tr("Downloading {names}…", names=", ".join(package.name for package in packages)))
            monitor.progress(10)
            _download(python, packages, staged, monitor, by_hand)
            monitor.info(tr("Checking that the packages load…"))
            monitor.progress(80)
            _try_import(python, staged, monitor, by_hand)
            found = importlib.metadata.distributions(path=[str(staged)])
            installed = sorted(f"{one.metadata['Name']} {one.version}" for one in found)
            _move_in(staged, folder)
    except OSError as error:
        cause = tr("The folder {folder} cannot be written: {cause}", folder=folder, cause=error.strerror)
        raise InstallError(cause, by_hand) from error
    activate_folder()
    monitor.progress(100)
    return installed


def _pip_arguments(packages: Sequence[Package], target: Path) -> list[str]:
    # Without --no-deps, WNTR would bring a second NumPy.
    options = ["--no-deps", "--only-binary", ":all:", "--upgrade", "--target", str(target)]
    return ["-m", "pip", "install", *options, *(package.requirement for package in packages)]


def _download(
    python: Path, packages: Sequence[Package], staged: Path, monitor: Monitor, by_hand: str
) -> None:
    quiet = ["--no-input", "--no-user", "--no-compile", "--disable-pip-version-check", "--retries", "1"]
    # pip's own scratch files go beside ours, so that they are removed even when it is killed.
    variables = {"TMPDIR": str(staged.parent), **_proxy_variables()}
    code, log = interpreter.run(python, _pip_arguments(packages, staged) + quiet, monitor, variables)
    if code != 0:
        raise InstallError(_cause(log), by_hand, log)


def _cause(log: str) -> str:
    text = log.lower()
    if "no module named pip" in text:
        return tr(
            "This QGIS has no pip. Add it first: the package python3-pip in OSGeo4W Setup, Debian and "
            "Ubuntu, or elsewhere the command “python3 -m ensurepip --user”."
        )
    if any(sign in text for sign in _NETWORK_SIGNS):
        return tr("The packages could not be downloaded. Check the internet connection and the proxy.")
    if "no matching distribution" in text:
        return tr(
            "A package is not available for this Python ({version}) or this kind of computer: {cause}",
            version=sys.version.split()[0],
            cause=_last_line(log),
        )
    return tr("pip failed: {cause}", cause=_last_line(log))


def _try_import(python: Path, staged: Path, monitor: Monitor, by_hand: str) -> None:
    variables = {"PYTHONPATH": os.pathsep.join([str(staged), *filter(None, sys.path)]), "MPLBACKEND": "agg"}
    code, log = interpreter.run(python, ["-c", "import wntr"], monitor, variables)
    if code != 0:
        cause = tr("The downloaded packages do not work in this QGIS: {cause}", cause=_last_line(log))
        raise InstallError(cause, by_hand, log)


def _move_in(staged: Path, folder: Path) -> None:
    shutil.rmtree(staged / "bin", ignore_errors=True)
    if not folder.exists():
        staged.rename(folder)
        return
    done: list[tuple[Path, Path]] = []
    try:
        for new in list(staged.iterdir()):
            target = folder / new.name
            for source, destination in ((target, staged.with_name(f"old-{new.name}")), (new, target)):
                if source.exists():
                    source.rename(destination)
                    done.append((source, destination))
    except OSError:
        for source, destination in reversed(done):
            destination.rename(source)
        raise


def _proxy_variables() -> dict[str, str]:
    """QGIS's web proxy, for offices where it is set nowhere else."""
    settings = QgsSettings()
    host = settings.value("proxy/proxyHost", "", str)
    is_http = settings.value("proxy/proxyType", "", str).startswith("Http")
    if not (settings.value("proxy/proxyEnabled", False, bool) and is_http and host):
        return {}
    url = QUrl(f"http://{host}:{settings.value('proxy/proxyPort', '', str)}")
    if user := settings.value("proxy/proxyUser", "", str):
        url.setUserName(user)
        url.setPassword(settings.value("proxy/proxyPassword", "", str))
    return {"PIP_PROXY": bytes(url.toEncoded()).decode()}


def _last_line(log: str) -> str:
    return (log.strip().splitlines() or [""])[-1].strip()
