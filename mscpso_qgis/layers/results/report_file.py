"""The report as QGIS gives it: as HTML or PDF, with the scale and north of the layers' CRS."""

from __future__ import annotations

import math
from pathlib import Path

from qgis.core import (
    QgsBearingUtils,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsException,
    QgsPointXY,
    QgsRectangle,
)

from ...core.outputs.report import MapScale, build_report, report_bytes
from ...core.outputs.schematic import known_points
from ...core.problem.model import Model
from ...core.result import Result
from ..reading.drawing.projection import Ground


def report_content(result: Result, path: Path, crs: QgsCoordinateReferenceSystem | None = None) -> bytes:
    """PDF if `path` is named so, and otherwise HTML. `crs` is that of the model's coordinates."""
    scale = map_scale(result.model, crs)
    if path.suffix.lower() != ".pdf":
        return report_bytes(result, scale)
    from .pdf import pdf_bytes  # loads QtSvg, which HTML can do without

    return pdf_bytes(build_report(result, scale))


def map_scale(model: Model, crs: QgsCoordinateReferenceSystem | None) -> MapScale | None:
    points = known_points(model).values()
    if crs is None or not crs.isValid() or not points:
        return None
    (xs, ys), context = zip(*points, strict=True), QgsCoordinateTransformContext()
    extent = QgsRectangle(min(xs), min(ys), max(xs), max(ys))
    ground = Ground(crs, extent, context, 1.0)
    if not ground.has_crs:
        return None
    east, north = ground.plane([QgsPointXY(1, 1)])[0].tolist()
    try:
        bearing = QgsBearingUtils.bearingTrueNorth(crs, context, extent.center())
    except (QgsCsException, QgsException):  # a local grid, or a place outside the CRS's area
        bearing = 0.0
    name = " ".join(filter(None, (crs.authid(), crs.description()))) or crs.toProj()
    return MapScale(east, north, bearing if math.isfinite(bearing) else 0.0, name)
