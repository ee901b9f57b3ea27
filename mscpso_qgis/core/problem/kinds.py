"""What the kinds of limit, cost and decision share: each is a class in a file of its own, listed by name."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any


def registered(package: str, *kinds: str) -> tuple[Any, ...]:
    """The classes that are named as `file.Class`."""
    parts = (kind.split(".") for kind in kinds)
    # Not import_module: when it unloads the plugin, QGIS forgets only what came through `__import__`.
    return tuple(getattr(__import__(f"{package}.{file}", fromlist=[name]), name) for file, name in parts)


class _OnFirstUse:
    def __getattr__(self, name: str) -> Any:
        setattr(self, name, getattr(import_module("numpy"), name))
        return getattr(self, name)


# QGIS reads these files' parameters at start-up, which must neither wait for NumPy nor fail with it.
if TYPE_CHECKING:
    import numpy as np
else:
    np = _OnFirstUse()

__all__ = ["np", "registered"]
