"""Features with their schema, held apart from any layer so that a worker thread can build them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
)

from ...core.outputs.staging import cannot_write


@dataclass(frozen=True)
class FeatureTable:
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    features: list[QgsFeature]

    @classmethod
    def from_rows(
        cls,
        columns: Iterable[QgsField],
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        rows: Iterable[tuple[Sequence[Any], QgsGeometry | None]],
    ) -> FeatureTable:
        fields = QgsFields()
        for column in columns:
            fields.append(column)
        features = []
        for values, geometry in rows:
            feature = QgsFeature(fields)
            feature.setAttributes(list(values))
            if geometry is not None:
                feature.setGeometry(geometry)
            features.append(feature)
        return cls(fields, wkb_type, crs, features)

    def to_layer(self, name: str) -> QgsVectorLayer:
        """A memory layer, which belongs to the calling thread."""
        layer = QgsMemoryProviderUtils.createMemoryLayer(name, self.fields, self.wkb_type, self.crs)
        layer.setCrs(self.crs)  # or a layer with no CRS would be taken to be in degrees
        provider = layer.dataProvider()
        if not provider.addFeatures(self.features)[0]:
            raise cannot_write(name, provider.lastError())
        layer.updateExtents()
        self.copy_aliases(layer)
        return layer

    def fields_without_aliases(self) -> QgsFields:
        """For a Processing sink, which warns about each alias that it cannot store."""
        fields = QgsFields()
        for field in map(QgsField, self.fields):
            field.setAlias("")
            fields.append(field)
        return fields

    def copy_aliases(self, layer: QgsVectorLayer) -> None:
        for field in self.fields:
            index = layer.fields().indexOf(field.name())
            if index >= 0 and field.alias():
                layer.setFieldAlias(index, field.alias())
