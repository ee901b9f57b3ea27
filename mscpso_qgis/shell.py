"""Writes commands for the user to paste into a terminal."""

from __future__ import annotations

import os
import re
import shlex
from collections.abc import Sequence


def command_line(words: Sequence[str], *, windows: bool = os.name == "nt") -> str:
    """Quoted for a POSIX shell, or for the OSGeo4W Shell on Windows."""
    return " ".join(map(_quoted_for_cmd, words)) if windows else shlex.join(words)


def _quoted_for_cmd(word: str) -> str:
    if re.fullmatch(r"[\w.:/\\-]+", word):
        return word
    # Backslashes are special only before a quote, the closing one included.
    escaped = re.sub(r'(\\+)(?="|$)', r"\1\1", word).replace('"', '""')
    return f'"{escaped}"'
