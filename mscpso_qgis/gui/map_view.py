"""Moves the map to what the user clicked."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

_NEIGHBOURHOOD = 0.25  # of the network's extent, shown around a node or a short pipe


@dataclass(frozen=True)
class Place:
    geometry: QgsGeometry
    crs: QgsCoordinateReferenceSystem
    network: QgsRectangle  # in the same CRS


def zoom_to(canvas: QgsMapCanvas, place: Place) -> None:
    box, whole = place.geometry.boundingBox(), place.network
    side = max(1.5 * max(box.width(), box.height()), _NEIGHBOURHOOD * max(whole.width(), whole.height()))
    _show(canvas, QgsRectangle.fromCenterAndSize(box.center(), side, side), place.crs)
    canvas.flashGeometries([place.geometry], place.crs)


def show_layer(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
    _show(canvas, layer.extent().scaled(1.1), layer.crs())


def is_in_view(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> bool:
    extent, view = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()), canvas.extent()
    return bool(view.intersects(extent) and max(extent.width(), extent.height()) > view.height() / 10)


def _show(canvas: QgsMapCanvas, extent: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> None:
    to_map = QgsCoordinateTransform(crs, canvas.mapSettings().destinationCrs(), QgsProject.instance())
    with suppress(QgsCsException):  # a place that the map's projection cannot show
        canvas.setExtent(to_map.transformBoundingBox(extent))
        canvas.refresh()
