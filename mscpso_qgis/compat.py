"""What differs between QGIS 3.22 and QGIS 4, and between Qt 5 and Qt 6."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField, QgsMapLayerProxyModel, QgsProcessing, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QMetaType, QVariant

_VERSION = Qgis.versionInt()

WkbType = Qgis.WkbType if _VERSION >= 33000 else QgsWkbTypes.Type


class GeometryType:
    Point = QgsWkbTypes.geometryType(WkbType.Point)
    Line = QgsWkbTypes.geometryType(WkbType.LineString)
    Polygon = QgsWkbTypes.geometryType(WkbType.Polygon)


class SourceType:
    if _VERSION >= 33600:
        Point = Qgis.ProcessingSourceType.VectorPoint
        Line = Qgis.ProcessingSourceType.VectorLine
        Polygon = Qgis.ProcessingSourceType.VectorPolygon
        Table = Qgis.ProcessingSourceType.Vector
    else:
        Point = QgsProcessing.SourceType.TypeVectorPoint
        Line = QgsProcessing.SourceType.TypeVectorLine
        Polygon = QgsProcessing.SourceType.TypeVectorPolygon
        Table = QgsProcessing.SourceType.TypeVector


def make_field(name: str, kind: type, alias: str = "") -> QgsField:
    """`kind` is str, float, int or bool."""
    if _VERSION >= 33800:
        types = QMetaType.Type
        known = {str: types.QString, float: types.Double, int: types.LongLong, bool: types.Bool}
    else:
        types = QVariant.Type
        known = {str: types.String, float: types.Double, int: types.LongLong, bool: types.Bool}
    field = QgsField(name, known[kind])
    field.setAlias(alias)
    return field


def plain(value: Any) -> Any:
    """An attribute as a Python value. Qt 5 gives NULL as a QVariant, and Qt 6 as None."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    return value


def save_style_in_database(layer: QgsVectorLayer, name: str, default: bool) -> str:
    """Store the layer's style beside its data. Returns the error, if there is one."""
    if hasattr(layer, "saveStyleToDatabaseV2"):
        return str(layer.saveStyleToDatabaseV2(name, "", default, "")[1] or "")
    return str(layer.saveStyleToDatabase(name, "", default, "") or "")


def groups_loaded_layers() -> bool:
    """Processing itself can put an output in a named group."""
    return bool(_VERSION >= 33200)


def layer_filter(kinds: tuple[str, ...]) -> Any:
    """What a layer combo box offers. `kinds` holds "line", "point", "polygon" or "raster"."""
    filters = Qgis.LayerFilter if _VERSION >= 33400 else QgsMapLayerProxyModel.Filter
    known = {
        "line": filters.LineLayer,
        "point": filters.PointLayer,
        "polygon": filters.PolygonLayer,
        "raster": filters.RasterLayer,
    }
    both = known[kinds[0]] | known[kinds[-1]]
    return Qgis.LayerFilters(both) if _VERSION >= 33400 else both
