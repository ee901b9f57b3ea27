"""Finds the files that ship with the plugin."""

from __future__ import annotations

import configparser
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# The zip and the wheel carry these files inside the package; a checkout has them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "metadata.txt").is_file() else _PACKAGE.parent

I18N_DIR = _ROOT / "i18n"
DOCS_DIR = _ROOT / "docs"


def resource_path(*parts: str) -> Path:
    return _ROOT.joinpath("resources", *parts)


@cache
def plugin_version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(_ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
