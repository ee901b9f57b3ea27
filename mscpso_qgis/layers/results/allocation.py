"""Who draws from where: a line from each consumer to the place where it meets its pipe."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsGeometry, QgsLineString, QgsVectorLayer

from ...compat import WkbType, make_field
from ...core.i18n import tr, translatable
from ...core.outputs.fields import Field
from ...core.outputs.palette import CHANGE_COLOURS
from ...core.units import Quantity
from .symbols import line, rule, set_map_tip, set_rules
from .table import FeatureTable

if TYPE_CHECKING:
    from ..reading.outcome import Reading

ALLOCATION_FIELDS = (
    Field("consumer", str, translatable("Consumer")),
    Field("pipe", str, translatable("Pipe")),
    Field("demand", float, translatable("Demand"), Quantity.FLOW),
    Field("distance", float, translatable("Distance"), Quantity.LENGTH),
    Field("far", int, translatable("Far from any pipe")),
    Field("from_node", str, translatable("Start node")),
    Field("from_dem", float, translatable("Demand at the start node"), Quantity.FLOW),
    Field("to_node", str, translatable("End node")),
    Field("to_dem", float, translatable("Demand at the end node"), Quantity.FLOW),
)


def allocation_table(reading: Reading) -> FeatureTable | None:
    """In the units of the network file. None where there are no consumers."""
    from ..reading.demand.allocation import FAR
    from ..reading.fields.units import unit_named

    allocation, units = reading.demand.allocation, reading.units
    if allocation is None:
        return None
    consumers = allocation.consumers
    flow = (
        allocation.weight
        * reading.demand.of_consumers
        / consumers.weights.sum()
        / unit_named(units.flow).factor
    )
    at_end = flow * allocation.shares_of_end()
    names = [(pipe.label, *(node.label for node in pipe.ends)) for pipe in allocation.pipes]
    columns = (
        *(allocation.consumer, allocation.pipe, flow, at_end, allocation.distance),
        *(consumers.places[allocation.consumer], allocation.tap),
    )
    metres = units.factor(Quantity.LENGTH)
    rows = (
        (
            (
                consumers.labels[who],
                names[pipe][0],
                whole,
                gap / metres,
                int(gap > FAR),
                names[pipe][1],
                whole - part,
                names[pipe][2],
                part,
            ),
            QgsGeometry(QgsLineString([place[0], tap[0]], [place[1], tap[1]])),
        )
        for who, pipe, whole, part, gap, place, tap in zip(*(one.tolist() for one in columns), strict=True)
    )
    fields = (make_field(field.name, field.kind, field.alias(units)) for field in ALLOCATION_FIELDS)
    return FeatureTable.from_rows(fields, WkbType.LineString, reading.crs, rows)


def style_allocation(layer: QgsVectorLayer) -> None:
    far = rule(tr("Far from any pipe"), '"far" = 1', line(CHANGE_COLOURS["larger"], 0.4), 2)
    set_rules(layer, [rule(tr("Consumer"), "ELSE", line(CHANGE_COLOURS["smaller"], 0.15)), far])
    alias = layer.attributeDisplayName(layer.fields().lookupField("demand"))
    set_map_tip(layer, '"consumer"', [(tr("Pipe"), '"pipe"'), (alias, 'round("demand", 4)')])
    layer.setDisplayExpression('"consumer"')
