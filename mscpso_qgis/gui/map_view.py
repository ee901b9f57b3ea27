"""Moves the map to what the user clicked, and marks it."""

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
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QRect
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QWidget

_NEIGHBOURHOOD = 0.15  # of the network's extent, shown around a node or a short pipe
_ROOM_FOR_A_PLACE, _ROOM_FOR_A_NETWORK = 120, 400  # pixels
_MARK_COLOUR = (230, 0, 160, 130)  # in none of the styles


@dataclass(frozen=True)
class Place:
    geometry: QgsGeometry
    crs: QgsCoordinateReferenceSystem
    network: QgsRectangle  # in the same CRS


class MapView:
    """Aims at the part of the map that the dock, if it floats, does not cover."""

    def __init__(self, canvas: QgsMapCanvas, dialog: QWidget) -> None:
        self._canvas, self._dialog = canvas, dialog
        self._mark: QgsRubberBand | None = None

    def zoom_to(self, place: Place) -> None:
        box, whole = place.geometry.boundingBox(), place.network
        side = max(1.5 * max(box.width(), box.height()), _NEIGHBOURHOOD * max(whole.width(), whole.height()))
        self._show(QgsRectangle.fromCenterAndSize(box.center(), side, side), place.crs, _ROOM_FOR_A_PLACE)
        self.unmark()
        self._mark = QgsRubberBand(self._canvas, place.geometry.type())
        self._mark.setColor(QColor(*_MARK_COLOUR))
        self._mark.setWidth(10 if place.geometry.length() > 0 else 1)
        self._mark.setIconSize(26)
        with suppress(QgsCsException):
            self._mark.setToGeometry(place.geometry, place.crs)

    def unmark(self) -> None:
        if self._mark is not None and not sip.isdeleted(self._mark):
            sip.delete(self._mark)  # the canvas owns it, and would keep it
        self._mark = None

    def show_layer(self, layer: QgsVectorLayer) -> None:
        self._show(layer.extent().scaled(1.1), layer.crs(), _ROOM_FOR_A_NETWORK)

    def is_in_view(self, layer: QgsVectorLayer) -> bool:
        view = self._canvas.extent()
        extent = self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        return bool(view.intersects(extent) and max(extent.width(), extent.height()) > view.height() / 10)

    def _uncovered(self, least: int) -> QRect:
        whole, frame = self._canvas.rect(), self._dialog.frameGeometry()
        cover = QRect(self._canvas.mapFromGlobal(frame.topLeft()), frame.size()).intersected(whole)
        if cover.isEmpty() or not (self._dialog.isWindow() and self._dialog.isVisible()):
            return whole
        strips = (
            whole.adjusted(0, 0, cover.left() - whole.right(), 0),
            whole.adjusted(cover.right(), 0, 0, 0),
            whole.adjusted(0, 0, 0, cover.top() - whole.bottom()),
            whole.adjusted(0, cover.bottom(), 0, 0),
        )
        roomiest = max(strips, key=lambda strip: min(strip.width(), strip.height()))
        return roomiest if min(roomiest.width(), roomiest.height()) >= least else whole

    def _show(self, extent: QgsRectangle, crs: QgsCoordinateReferenceSystem, least: int) -> None:
        canvas = self._canvas
        to_map = QgsCoordinateTransform(crs, canvas.mapSettings().destinationCrs(), QgsProject.instance())
        with suppress(QgsCsException):  # a place that the map's projection cannot show
            extent = to_map.transformBoundingBox(extent)
            room, whole = self._uncovered(least), canvas.rect()
            if room != whole and not canvas.rotation():
                pixel = max(extent.width() / room.width(), extent.height() / room.height())
                left = extent.center().x() - room.center().x() * pixel
                top = extent.center().y() + room.center().y() * pixel
                extent = QgsRectangle(left, top - whole.height() * pixel, left + whole.width() * pixel, top)
            canvas.setExtent(extent)
            canvas.refresh()
