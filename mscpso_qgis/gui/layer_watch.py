"""Notices when a layer stops being what was read."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..layers.results.saving import layers_from
from ..layers.table_source import layer_file

_SIGNALS = ("dataChanged", "dataSourceChanged", "crsChanged")
_VECTOR_SIGNALS = ("layerModified", "updatedFields", "subsetStringChanged", "afterRollBack")


class LayerWatch(QObject):
    """Holds no layer, so it is safe when the layer is removed. Qt disconnects it when it is deleted."""

    changed = pyqtSignal()
    selected = pyqtSignal()

    def __init__(self, layer: QgsMapLayer) -> None:
        super().__init__()
        self._id = layer.id()
        self.uri, self.provider = layer.source(), layer.providerType()
        for name in _SIGNALS + (_VECTOR_SIGNALS if isinstance(layer, QgsVectorLayer) else ()):
            getattr(layer, name).connect(self.changed)
        if isinstance(layer, QgsVectorLayer):
            layer.selectionChanged.connect(self.selected)

    @property
    def layer(self) -> QgsMapLayer | None:
        return QgsProject.instance().mapLayer(self._id)


def reopen_neighbours(edited: QgsVectorLayer) -> None:
    """Call it once a layer is in edit mode, for the other layers of its GeoPackage.

    QGIS reads a GeoPackage without locks, and switches the file to a write-ahead log for editing. SQLite
    cannot read such a log without locks, so GDAL says "unable to open database file" until they are reopened.
    """
    path = layer_file(edited)[0]
    if path is None or path.suffix.lower() != ".gpkg":
        return
    others = [one for one in layers_from([path], QgsProject.instance()) if not one.isEditable()]
    # They share one connection, which closes only when all have let go of it. This writes nothing.
    for layer in [one for one in others if one.isValid() and one.dataProvider().enterUpdateMode()]:
        layer.dataProvider().leaveUpdateMode()
    for layer in others:
        layer.reload()
        layer.triggerRepaint()
