"""Paints the report as PDF with Qt alone, since QGIS may have no web engine. Safe in a worker thread."""

from .pages import pdf_bytes

__all__ = ["pdf_bytes"]
