"""Installs the missing packages into the profile: all of them, or none. Safe in a worker thread."""

from __future__ import annotations

import importlib.metadata
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from ..core import wntr_import
from ..core.errors import DependencyError
from ..core.i18n import tr
from ..core.monitor import Monitor
from ..core.outputs.staging import probe_folder
from ..shell import command_line
from . import interpreter
from .host import require_suitable_host
from .packages import activate_folder, missing_packages, package_folder
from .wheels import DOWNLOAD_FOLDER, Computer, download_arguments, install_arguments

_QUIET = ("--no-input", "--no-user", "--no-compile", "--disable-pip-version-check", "--retries", "1")
_NETWORK_SIGNS = ("connectionerror", "connecttimeout", "timed out", "proxyerror", "sslerror", "retrying")
_LOGIN = re.compile(r"(?<=://)[^/@\s]+@")
_TRIAL = f"import {wntr_import.__name__} as module; module.try_engine()"


class InstallError(DependencyError):
    """Says why, and gives the command that helps: to install by hand, unless `advice` says otherwise."""

    def __init__(self, cause: str, command: str, log: str = "", advice: str = "") -> None:
        advice = advice or tr("Nothing was installed. To install by hand, run this command and restart QGIS:")
        super().__init__(f"{cause}\n{advice}\n{command}")
        self.cause, self.advice, self.command, self.log = cause, advice, command, log


def download_advice() -> str:
    return tr(
        "To install without the internet, run this command on any computer that has Python and a connection. "
        "Then bring its folder {folder} here, and install from that folder:",
        folder=DOWNLOAD_FOLDER,
    )


def download_command() -> str:
    # The other computer's shell is unknown, and cmd's quotes suit a POSIX shell too.
    return _chained(["python", "-m", "pip"], download_arguments(missing_packages(), Computer.this()), True)


def install_missing(
    monitor: Monitor, wheels: Path | None = None, proxy: Mapping[str, str] | None = None
) -> list[str]:
    """From the internet, or only from the folder `wheels`. Returns each package with its version."""
    require_suitable_host()
    packages = missing_packages()
    if not packages:
        return []
    folder, computer = package_folder(), Computer.this()
    wheels = wheels and _wheel_folder(wheels)
    python = interpreter.find_python(monitor)
    pip = interpreter.find_pip(python, monitor) if python else ["-m", "pip"]
    by_hand = _chained([str(python or "python"), *pip], install_arguments(packages, folder, wheels, computer))
    if python is None:
        raise InstallError(tr("The Python program that belongs to this QGIS was not found."), by_hand)
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        probe_folder(folder.parent)
        with tempfile.TemporaryDirectory(
            prefix=".new-", dir=folder.parent, ignore_cleanup_errors=True
        ) as scratch:
            staged, names = Path(scratch, "packages"), ", ".join(package.name for package in packages)
            monitor.info(tr("Installing {names}…", names=names))
            monitor.progress(10)
            # pip's own scratch files go beside ours, so that they are removed even when it is killed.
            variables = {"TMPDIR": scratch, "PIP_REQUIRE_VIRTUALENV": "0", **(proxy or {})}
            for arguments in install_arguments(packages, staged, wheels, computer):
                code, log = interpreter.run(python, [*pip, *arguments, *_QUIET], monitor, variables)
                if code != 0:
                    raise _pip_failure(_LOGIN.sub("", log), by_hand, wheels)
            monitor.info(tr("Checking that the packages load…"))
            monitor.progress(80)
            _try_out(python, staged, monitor, by_hand)
            found = importlib.metadata.distributions(path=[str(staged)])
            installed = sorted(f"{one.metadata['Name']} {one.version}" for one in found)
            _move_in(staged, folder)
    except OSError as error:
        cause = tr("The folder {folder} cannot be written: {cause}", folder=folder, cause=error.strerror)
        raise InstallError(cause, by_hand) from error
    activate_folder()
    monitor.progress(100)
    return installed


def _chained(program: Sequence[str], calls: Iterable[Sequence[str]], windows: bool = os.name == "nt") -> str:
    return " && ".join(command_line([*program, *arguments], windows=windows) for arguments in calls)


def _wheel_folder(chosen: Path) -> Path:
    """The user may have chosen the memory stick, and not the folder on it."""
    for folder in (chosen / DOWNLOAD_FOLDER, chosen):
        if any(folder.glob("*.whl")):
            return folder.absolute()
    cause = tr("There are no packages (.whl files) in {folder}.", folder=chosen)
    raise InstallError(cause, download_command(), advice=download_advice())


def _pip_failure(log: str, by_hand: str, wheels: Path | None) -> InstallError:
    text, unmatched = log.lower(), re.search(r"No matching distribution found for (\S+)", log)
    if wheels and unmatched:
        cause = tr("{folder} holds no {package} that suits this QGIS.", folder=wheels, package=unmatched[1])
    elif re.search(r"\b407\b", text) and "proxy" in text:
        cause = tr("The proxy refused the login. Check it in Settings ▸ Options ▸ Network.")
    elif any(sign in text for sign in _NETWORK_SIGNS):
        cause = tr("The packages could not be downloaded. Check the internet connection and the proxy.")
    else:
        return InstallError(_cause(log), by_hand, log)
    return InstallError(cause, download_command(), log, download_advice())


def _cause(log: str) -> str:
    text = log.lower()
    if "no module named pip" in text:
        return tr(
            "This QGIS has no pip. Add it first: the package python3-pip in OSGeo4W Setup, Debian and "
            "Ubuntu, or elsewhere the command “python3 -m ensurepip --user”."
        )
    if "no matching distribution" in text:
        return tr(
            "A package is not available for this Python ({version}) or this kind of computer: {cause}",
            version=sys.version.split()[0],
            cause=_last_line(log),
        )
    return tr("pip failed: {cause}", cause=_last_line(log))


def _try_out(python: Path, staged: Path, monitor: Monitor, by_hand: str) -> None:
    paths = [str(staged), str(Path(__file__).parents[2]), *filter(None, sys.path)]
    variables = {"PYTHONPATH": os.pathsep.join(paths), "MPLBACKEND": "agg"}
    code, log = interpreter.run(python, ["-c", _TRIAL], monitor, variables)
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


def _last_line(log: str) -> str:
    return (log.strip().splitlines() or [""])[-1].strip()
