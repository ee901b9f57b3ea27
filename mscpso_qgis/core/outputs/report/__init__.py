"""The report. `contents` says what is in it and `web_page` writes it as HTML. QGIS paints the PDF."""

from __future__ import annotations

from ...result import Result
from .contents import build_report
from .map_scale import MapScale
from .web_page import html_bytes

__all__ = ["MapScale", "build_report", "report_bytes"]


def report_bytes(result: Result, scale: MapScale | None = None) -> bytes:
    return html_bytes(build_report(result, scale))
