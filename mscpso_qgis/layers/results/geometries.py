"""The geometry of result features: the user's own where there is one, else the model's coordinates."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ...compat import GeometryType, WkbType
from ...core.outputs.schematic import known_points, link_paths, node_positions
from ...core.problem.model import Model, Point
from ..reading.outcome import Origin


def drawing_crs(model: Model, crs: QgsCoordinateReferenceSystem | None) -> QgsCoordinateReferenceSystem:
    """A schematic is nowhere on Earth, so it gets no CRS."""
    return crs if crs is not None and known_points(model) else QgsCoordinateReferenceSystem()


class Geometries:
    def __init__(self, model: Model, crs: QgsCoordinateReferenceSystem, warn: Callable[[str], None]) -> None:
        """`crs` is that of the model's coordinates."""
        self._model, self._crs, self._warn = model, crs, warn

    @cached_property
    def _positions(self) -> list[Point]:
        return node_positions(self._model, self._warn)

    @cached_property
    def _paths(self) -> list[list[Point]]:
        return link_paths(self._model, self._positions)

    def line(self, link: int, origin: Origin | None, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
        if origin is not None and _is(origin.geometry, GeometryType.Line):
            return _moved(origin.geometry, origin.crs, crs)
        line = QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in self._paths[link]])
        return _moved(line, self._crs, crs)

    def point(self, node: int, origin: Origin | None, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
        if origin is not None and _is(origin.geometry, GeometryType.Point):
            return _moved(origin.geometry, origin.crs, crs)
        return _moved(QgsGeometry.fromPointXY(QgsPointXY(*self._positions[node])), self._crs, crs)


def _is(geometry: QgsGeometry | None, kind: Any) -> bool:
    return geometry is not None and not geometry.isEmpty() and geometry.type() == kind


def _moved(
    geometry: QgsGeometry, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> QgsGeometry:
    copy = QgsGeometry(geometry)
    if source.isValid() and target.isValid() and source != target:
        copy.transform(QgsCoordinateTransform(source, target, QgsCoordinateTransformContext()))
    return copy


def of_one_type(geometries: Sequence[QgsGeometry], simplest: Any) -> tuple[Any, list[QgsGeometry]]:
    """The least type that holds every part, curve, Z and M of `geometries`, and them in that type."""
    present = {geometry.wkbType() for geometry in geometries}
    if len(present) == 1:
        return present.pop(), list(geometries)
    common = WkbType.CompoundCurve if any(map(QgsWkbTypes.isCurvedType, present)) else simplest
    for has, add in (
        (QgsWkbTypes.isMultiType, QgsWkbTypes.multiType),
        (QgsWkbTypes.hasZ, QgsWkbTypes.addZ),
        (QgsWkbTypes.hasM, QgsWkbTypes.addM),
    ):
        if any(map(has, present)):
            common = add(common)
    return common, [one if one.wkbType() == common else one.coerceToType(common)[0] for one in geometries]
