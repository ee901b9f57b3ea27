"""Keeps QGIS from closing the project under a run.

QGIS has no signal by which a plugin can object. But before it opens another project or exits, it looks for
tasks that depend on a layer, and tells the user to stop them first. So a run depends on a hidden, empty one.
"""

from __future__ import annotations

from qgis.core import QgsAnnotationLayer, QgsMapLayer, QgsProject

_MARK = "mscpso/guard"


def hold_project() -> QgsMapLayer:
    project = QgsProject.instance()
    layer = QgsAnnotationLayer("MSC-PSO", QgsAnnotationLayer.LayerOptions(project.transformContext()))
    layer.setCustomProperty(_MARK, 1)
    layer.setFlags(layer.flags() | QgsMapLayer.LayerFlag.Private)
    project.addMapLayer(layer, False)
    return layer


def release_project() -> None:
    """Also for a project that was saved during a run."""
    project = QgsProject.instance()
    if held := [one for one, layer in project.mapLayers().items() if layer.customProperty(_MARK)]:
        was_dirty = project.isDirty()
        project.removeMapLayers(held)
        project.setDirty(was_dirty)
