"""pip's arguments for the wheels that suit a computer, to install there or to download elsewhere."""

from __future__ import annotations

import platform
import sys
import sysconfig
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from .packages import Package, Version, numbers

DOWNLOAD_FOLDER = "mscpso-wheels"
_WHEELS_ALONE = ("--no-deps", "--only-binary", ":all:")  # without --no-deps, WNTR would bring a second NumPy
_NEWEST_PYTHON_OF_WNTR = (3, 13)
_OLDEST_MACOS_OF_WNTR = {"x86_64": (13,), "arm64": (14,)}


@dataclass(frozen=True)
class Computer:
    python: Version
    system: str  # win, macosx or linux
    processor: str
    release: Version = ()  # of macOS, or of Linux's C library

    @classmethod
    def this(cls) -> Computer:
        words = sysconfig.get_platform().split("-")
        system, processor = words[0], words[-1]
        if system == "macosx":  # a universal build does not say which half is running
            return cls(sys.version_info[:2], system, platform.machine(), numbers(platform.mac_ver()[0]))
        release = numbers(platform.libc_ver()[1]) if system == "linux" else ()
        return cls(sys.version_info[:2], system, processor, release)

    def nearest_with_wntr(self) -> Computer:
        """Every WNTR wheel holds EPANET for all systems, and the plugin uses no other compiled part."""
        nearest = replace(self, python=min(self.python, _NEWEST_PYTHON_OF_WNTR))
        if self.system == "macosx":
            return replace(nearest, release=max(self.release, _OLDEST_MACOS_OF_WNTR[self.processor]))
        return replace(nearest, processor="amd64" if self.system == "win" else "x86_64")

    def options(self) -> list[str]:
        if self.system == "win":
            tags = [f"win_{self.processor}"]
        elif self.system == "macosx":  # pip adds the earlier releases
            major, minor = (*self.release, 0, 0)[:2]
            tags = [f"macosx_{major}_{minor if major == 10 else 0}_{self.processor}"]
        else:
            newer = [f"manylinux_2_28_{self.processor}"] if self.release >= (2, 28) else []
            tags = [f"manylinux2014_{self.processor}", *newer]
        version = ".".join(map(str, self.python))
        return ["--python-version", version, *(word for tag in tags for word in ("--platform", tag))]


def install_arguments(
    packages: Sequence[Package], target: Path, wheels: Path | None, computer: Computer
) -> list[list[str]]:
    """One list for each call of pip. With `wheels`, that folder is the only source."""
    source = ["--no-index", "--find-links", str(wheels)] if wheels else []
    common = ["install", *_WHEELS_ALONE, *source, "--upgrade", "--target", str(target)]
    return [
        [*common, *(made_for.options() if made_for != computer else ()), *requirements]
        for made_for, requirements in _by_computer(packages, computer).items()
    ]


def download_arguments(packages: Sequence[Package], computer: Computer) -> list[list[str]]:
    """For pip on any other computer, whatever its system and its Python."""
    return [
        ["download", *_WHEELS_ALONE, "--dest", DOWNLOAD_FOLDER, *made_for.options(), *requirements]
        for made_for, requirements in _by_computer(packages, computer).items()
    ]


def _by_computer(packages: Sequence[Package], computer: Computer) -> dict[Computer, list[str]]:
    groups: dict[Computer, list[str]] = {}
    for package in packages:
        made_for = computer.nearest_with_wntr() if package.name == "wntr" else computer
        groups.setdefault(made_for, []).append(package.requirement)
    return groups
