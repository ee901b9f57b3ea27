"""Notices when a layer stops being what was read."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

_SIGNALS = ("dataChanged", "dataSourceChanged", "crsChanged")
_VECTOR_SIGNALS = ("layerModified", "updatedFields", "subsetStringChanged", "afterRollBack")


class LayerWatch(QObject):
    """Holds no layer, so it is safe when the layer is removed. Qt disconnects it when it is deleted."""

    changed = pyqtSignal()

    def __init__(self, layer: QgsMapLayer) -> None:
        super().__init__()
        self._id = layer.id()
        self.uri, self.provider = layer.source(), layer.providerType()
        for name in _SIGNALS + (_VECTOR_SIGNALS if isinstance(layer, QgsVectorLayer) else ()):
            getattr(layer, name).connect(self.changed)

    @property
    def layer(self) -> QgsMapLayer | None:
        return QgsProject.instance().mapLayer(self._id)
