"""Gives each element its place, and each line its vertices, in the CRS of the pipes."""

from __future__ import annotations

import math
from dataclasses import replace

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY, QgsWkbTypes

from ....compat import GeometryType
from ....core.i18n import tr
from ....core.problem.network import PIPE
from ..elements import Element, Link, Node
from ..problems import Findings


def place_node(node: Node, transform: QgsCoordinateTransform | None, findings: Findings) -> None:
    if node.geometry is None or node.geometry.isEmpty():
        return
    _place_point(node, node.geometry, transform, findings)
    if node.place is not None and QgsWkbTypes.hasZ(node.geometry.wkbType()):
        z = node.geometry.vertexAt(0).z()
        node.z = z if math.isfinite(z) else None


def place_link(link: Link, transform: QgsCoordinateTransform | None, findings: Findings) -> list[Link]:
    """The link itself or, for a pipe whose parts do not meet end to end, one link for each part."""
    if link.geometry is None or link.geometry.isEmpty():
        return [link]
    if link.geometry.type() != GeometryType.Line:
        if link.kind == PIPE:
            _refuse(link, tr("Its geometry is not a line."), findings)
        else:
            _place_point(link, link.geometry, transform, findings)
        return [link]
    lines = _single_lines(link.geometry)
    paths = [_vertices(line, transform) for line in lines]
    if not all(paths):
        _refuse(link, tr("Its coordinates are not valid in its layer's CRS."), findings)
        return [link]
    has_named_ends = link.values.get("from_node") and link.values.get("to_node")
    if len(lines) > 1 and (link.kind != PIPE or has_named_ends):
        lines, paths = [], [[point for path in paths for point in path]]
    link.line, link.path, link.place = next(iter(lines), None), paths[0], middle(paths[0])
    if len(paths) == 1:
        return [link]
    total = sum(line.length() for line in lines)
    return [
        part_of(link, line, path, line.length() / total if total else 1.0, len(lines))
        for line, path in zip(lines, paths, strict=True)
    ]


def part_of(link: Link, line: QgsGeometry | None, path: list[QgsPointXY], share: float, parts: int) -> Link:
    values = dict(link.values)
    for quantity in ("length", "minor_loss"):
        if values.get(quantity):
            values[quantity] *= share
    facts = {"values": values, "share": link.share * share, "parts": parts, "place": middle(path)}
    return replace(link, geometry=line, line=line, path=path, **facts)


def middle(path: list[QgsPointXY]) -> QgsPointXY:
    return along(path, (len(path) - 1) / 2)


def along(path: list[QgsPointXY], position: float) -> QgsPointXY:
    """`position` is the index of a segment plus the share of it."""
    index = min(int(position), len(path) - 2)
    a, b, share = path[index], path[index + 1], position - index
    return QgsPointXY(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()))


def _place_point(
    element: Element, geometry: QgsGeometry, transform: QgsCoordinateTransform | None, findings: Findings
) -> None:
    is_point = geometry.type() == GeometryType.Point
    points = (
        [] if not is_point else geometry.asMultiPoint() if geometry.isMultipart() else [geometry.asPoint()]
    )
    placed = _transformed(points[:1], transform)
    element.place = placed[0] if placed else None
    if not is_point or any(point != points[0] for point in points[1:]):
        _refuse(element, tr("Its geometry is not a single point."), findings)
    elif not placed:
        _refuse(element, tr("Its coordinates are not valid in its layer's CRS."), findings)


def _refuse(element: Element, message: str, findings: Findings) -> None:
    element.unreadable += ("geometry",)
    findings.error("bad_geometry", message, element)


def _single_lines(geometry: QgsGeometry) -> list[QgsGeometry]:
    if QgsWkbTypes.isCurvedType(geometry.wkbType()):
        geometry = QgsGeometry(geometry.constGet().segmentize())
    if not geometry.isMultipart():
        return [geometry]
    parts = [part for part in geometry.asGeometryCollection() if not part.isEmpty()]
    merged = geometry.mergeLines() if len(parts) > 1 else None
    if merged is None or merged.isEmpty():
        return parts
    return merged.asGeometryCollection() if merged.isMultipart() else [merged]


def _vertices(line: QgsGeometry, transform: QgsCoordinateTransform | None) -> list[QgsPointXY]:
    path = _transformed(line.asPolyline(), transform)
    return path * 2 if len(path) == 1 else path


def _transformed(points: list[QgsPointXY], transform: QgsCoordinateTransform | None) -> list[QgsPointXY]:
    """Empty if any point cannot be placed."""
    try:
        placed = points if transform is None else [transform.transform(point) for point in points]
    except QgsCsException:
        return []
    return placed if all(abs(point.x()) + abs(point.y()) < 1e15 for point in placed) else []
