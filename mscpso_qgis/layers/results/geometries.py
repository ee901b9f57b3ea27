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
from ...core.result import WHOLE
from ..reading.outcome import Origin

Span = tuple[float, float]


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

    def piece(
        self, link: int, span: Span, origin: Origin | None, crs: QgsCoordinateReferenceSystem
    ) -> QgsGeometry:
        """The part of a link's line between two shares of its length, counted from its start node."""
        whole = self.line(link, origin, crs)
        if span == WHOLE:
            return whole
        own = self.line(link, None, crs)
        return piece(whole, span, QgsPointXY(own.vertexAt(0))) or piece(
            own, span, QgsPointXY(own.vertexAt(0))
        )

    def joint(
        self, link: int, share: float, origin: Origin | None, crs: QgsCoordinateReferenceSystem
    ) -> QgsGeometry:
        """It is found in the pipes' CRS, so that it lies where the two pieces meet."""
        at = self.piece(link, (share, share), origin, self._crs).vertexAt(0)
        return _moved(QgsGeometry.fromPointXY(QgsPointXY(at)), self._crs, crs)

    def point(self, node: int, origin: Origin | None, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
        if origin is not None and _is(origin.geometry, GeometryType.Point):
            return _moved(origin.geometry, origin.crs, crs)
        return _moved(QgsGeometry.fromPointXY(QgsPointXY(*self._positions[node])), self._crs, crs)


def piece(line: QgsGeometry, span: Span, start: QgsPointXY) -> QgsGeometry:
    """It keeps the line's direction, which may be towards `start`. Null for parts that do not join up."""
    joined = line.mergeLines() if line.constGet().partCount() > 1 else line
    if joined.isEmpty() or joined.constGet().partCount() > 1:
        return QgsGeometry()
    curve = next(joined.constParts())
    is_reversed = start.distance(QgsPointXY(curve.endPoint())) < start.distance(
        QgsPointXY(curve.startPoint())
    )
    first, last = (1 - span[1], 1 - span[0]) if is_reversed else span
    cut = QgsGeometry(curve.curveSubstring(first * curve.length(), last * curve.length()))
    if line.isMultipart():
        cut.convertToMultiType()
    return cut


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
