"""Notices when a layer stops being what was read."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.outputs.staging import same_file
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
    for layer in QgsProject.instance().mapLayers().values() if path else ():
        if layer is not edited and layer.providerType() == "ogr" and not layer.isEditable():
            other = layer_file(layer)[0]
            if path and other and same_file(path, other):
                layer.reload()
                layer.triggerRepaint()
