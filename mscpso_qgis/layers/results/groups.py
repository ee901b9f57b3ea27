"""Named groups in the layer tree."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProject

from ...compat import GeometryType


def free_group_name(project: QgsProject, name: str) -> str:
    names = (name if number == 1 else f"{name} ({number})" for number in count(1))
    return next(one for one in names if project.layerTreeRoot().findGroup(one) is None)


def add_group(project: QgsProject, name: str, layers: Iterable[QgsMapLayer]) -> QgsLayerTreeGroup:
    """A new group above everything else. The first layer is the top one."""
    group = project.layerTreeRoot().insertGroup(0, free_group_name(project, name))
    for layer in layers:
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    return group


def move_into_group(project: QgsProject, layer: QgsMapLayer, name: str) -> None:
    """Move a layer of the project into the group, points above lines, making the group if need be."""
    root = project.layerTreeRoot()
    node = root.findLayer(layer.id())
    if node is not None:
        group = root.findGroup(name) or root.insertGroup(0, name)
        is_points = layer.geometryType() == GeometryType.Point
        group.insertChildNode(0 if is_points else len(group.children()), node.clone())
        node.parent().removeChildNode(node)
