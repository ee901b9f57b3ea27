"""Writes commands for the user to paste into a terminal."""

from __future__ import annotations

import os
import re
import shlex
import shutil
from collections.abc import Sequence
from pathlib import Path


def command_line(words: Sequence[str], *, windows: bool = os.name == "nt") -> str:
    """Quoted for a POSIX shell, or for the OSGeo4W Shell on Windows."""
    return " ".join(map(_quoted_for_cmd, words)) if windows else shlex.join(words)


def qgis_process(prefix: Path, programs: Path) -> str:
    """The qgis_process of the QGIS with this prefix and folder of programs, whatever else is installed."""
    # OSGeo4W keeps each QGIS in apps/<package>, and its launcher in bin.
    own = [prefix.parent.parent / "bin" / f"qgis_process-{prefix.name}.bat"]
    # Debian 12's wrapper script is broken, so its binary comes first.
    names = ("qgis_process.bin", "qgis_process", "qgis_process.exe")
    own += [folder / name for folder in (programs, programs / "bin", prefix / "bin") for name in names]
    found = next(filter(Path.is_file, own), None) or next(filter(None, map(shutil.which, names)), None)
    return str(found or "qgis_process")


def _quoted_for_cmd(word: str) -> str:
    if re.fullmatch(r"[\w.:/\\-]+", word):
        return word
    # Backslashes are special only before a quote, the closing one included.
    escaped = re.sub(r'(\\+)(?="|$)', r"\1\1", word).replace('"', '""')
    return f'"{escaped}"'
