"""Finds, loads and installs the Python packages that QGIS does not bring."""

from .loading import require_engine

__all__ = ["require_engine"]
