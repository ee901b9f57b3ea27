"""Brings every layer into the CRS of the pipes, and measures on the ground there."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsPointXY,
    QgsRectangle,
    QgsUnitTypes,
)

from ....core.problem.network import Floats


class Ground:
    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        extent: QgsRectangle,
        context: QgsCoordinateTransformContext,
        metres_per_unit: float,
    ) -> None:
        """`metres_per_unit` is taken for the coordinates when there is no CRS."""
        self.crs = crs
        self._context = context
        reach = np.abs([extent.xMinimum(), extent.xMaximum(), extent.yMinimum(), extent.yMaximum()])
        self.fits_degrees = bool(reach[:2].max() <= 360 and reach[2:].max() <= 90)
        # GeoJSON with no CRS is opened as longitude and latitude, whatever its numbers.
        self.has_crs = crs.isValid() and (self.fits_degrees or not crs.isGeographic())
        self.is_to_scale = self.has_crs  # until the lengths show the drawing to be a sketch
        self._ellipsoid: QgsDistanceArea | None = None
        if self.has_crs and not crs.isGeographic():
            metres = QgsUnitTypes.decodeDistanceUnit("meters")[0]
            metres_per_unit = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), metres)
        self._scale = (metres_per_unit, metres_per_unit)
        if self.has_crs and crs.ellipsoidAcronym():
            self._use_ellipsoid(extent.center())

    def _use_ellipsoid(self, centre: QgsPointXY) -> None:
        ellipsoid = QgsDistanceArea()
        ellipsoid.setSourceCrs(self.crs, self._context)
        if not ellipsoid.setEllipsoid(self.crs.ellipsoidAcronym()):
            ellipsoid.setEllipsoid("WGS84")
        step = 1e-4 if self.crs.isGeographic() else 10.0
        neighbours = (QgsPointXY(centre.x() + step, centre.y()), QgsPointXY(centre.x(), centre.y() + step))
        try:
            east, north = (ellipsoid.measureLine(centre, point) / step for point in neighbours)
        except QgsCsException:
            return
        if 0 < east < math.inf and 0 < north < math.inf:
            self._ellipsoid, self._scale = ellipsoid, (east, north)

    def transform(
        self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> QgsCoordinateTransform | None:
        """None where the coordinates can only be taken as they are."""
        if not (self.has_crs and source.isValid() and target.isValid()) or source == target:
            return None
        return QgsCoordinateTransform(source, target, self._context)

    def length(self, path: Sequence[QgsPointXY]) -> float:
        """In metres. NaN outside the area of the CRS."""
        if self._ellipsoid is None:
            return self._scale[0] * sum(a.distance(b) for a, b in pairwise(path))
        try:
            return float(self._ellipsoid.measureLine(path))
        except QgsCsException:
            return math.nan

    @property
    def scale(self) -> tuple[float, float]:
        """Metres in a unit of x, and of y."""
        return self._scale

    def plane(self, points: Sequence[QgsPointXY]) -> Floats:
        """Coordinates in which a short distance is in metres."""
        return (
            np.array([(point.x(), point.y()) for point in points], dtype=float).reshape(-1, 2) * self._scale
        )

    def gap(self, a: QgsPointXY, b: QgsPointXY) -> float:
        return math.hypot((a.x() - b.x()) * self._scale[0], (a.y() - b.y()) * self._scale[1])
