"""A model as two layers, of all links and of all nodes, which read back as the same network."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsPointXY

from ....compat import make_field
from ....core.i18n import tr
from ....core.problem.model import Model, Point
from ....core.problem.tables import Cell, RawTable
from ...results.provenance import model_tag
from ..fields.units import UNITS_FIELD, FieldUnits
from ..fields.vocabulary import ATTRIBUTES, LINK, NODE
from .from_wntr import link_values, node_values

# Each field's quantity. The names fit a shapefile.
_FIELDS = {
    LINK: {
        **{name: name for name in ("id", "type", "from_node", "to_node", "length", "diameter", "roughness")},
        **{name: name for name in ("minor_loss", "status", "valve_type", "setting", "curve")},
        **{"curve_pts": "curve_points", "power": "power", "speed": "speed", "speed_pat": "speed_pattern"},
    },
    NODE: {
        **{name: name for name in ("id", "type", "elevation", "demand", "pattern", "emitter", "head")},
        **{"head_pat": "head_pattern", "init_level": "init_level", "min_level": "min_level"},
        **{"max_level": "max_level", "tank_diam": "tank_diameter", "min_vol": "min_volume"},
        **{"vol_curve": "volume_curve", "overflow": "overflow"},
    },
}
_RENAMED = {"diameter_m": "lock_diameter_m"}
_SHAPEFILE_TEXT_LENGTH = 254


@dataclass(frozen=True, eq=False)
class FeatureTable:
    fields: QgsFields
    features: list[QgsFeature]


def inp_features(
    model: Model, coordinates: Mapping[str, Point] | None = None
) -> tuple[FeatureTable, FeatureTable]:
    """In the units of the INP file. `coordinates`, by node id, stand in for the model's own."""
    network = model.network
    units = FieldUnits.of_file(network.flow_units, network.headloss)
    tag = model_tag(model, units, units, holds_devices=True)
    places = {
        name: QgsPointXY(*point) for name, point in {**model.coordinates, **(coordinates or {})}.items()
    }
    nodes = []
    for name, label, kind in zip(network.node_ids, network.node_labels, network.node_types, strict=True):
        values = {"id": label, "type": kind, **node_values(model.wntr.get_node(name))}
        if "overflow" in values:
            values["overflow"] = "yes" if values["overflow"] else "no"
        nodes.append((values, QgsGeometry.fromPointXY(places[name]) if name in places else None))
    links = []
    for index, name in enumerate(network.link_ids):
        ends = (network.start[index], network.end[index])
        values = _link_row(model, index, units)
        values.update(from_node=network.node_labels[ends[0]], to_node=network.node_labels[ends[1]])
        tips = [places.get(network.node_ids[end]) for end in ends]
        path = [tips[0], *(QgsPointXY(*vertex) for vertex in model.vertices.get(name, ())), tips[1]]
        links.append((values, None if any(tip is None for tip in tips) else QgsGeometry.fromPolylineXY(path)))
    options, limits = _listed(model.pipe_options), _listed(model.node_limits)
    return _table(LINK, links, units, tag, options), _table(NODE, nodes, units, tag, limits)


def _listed(table: RawTable | None) -> dict[str, dict[Cell, Cell]]:
    """The options or limits that came from layers, by field and id."""
    header, *rows = table.rows if table else [[]]
    return {
        _RENAMED.get(str(name), str(name)): {row[0]: row[place] for row in rows}
        for place, name in enumerate(header)
        if place
    }


def _link_row(model: Model, index: int, units: FieldUnits) -> dict[str, Any]:
    network = model.network
    values = link_values(model.wntr.get_link(network.link_ids[index]))
    values.update(id=network.link_labels[index], type=network.link_types[index])
    if values.get("check_valve"):
        values["status"] = "cv"
    if "length" in values and not network.has_diameter[index]:
        values["diameter"] = None
    if values.get("setting") is not None:
        values["setting"] /= units.of_setting(values["valve_type"]).factor
    if values.get("curve"):
        flow, head = units.of("flow").factor, units.of("length").factor
        points = model.wntr.get_curve(values["curve"]).points
        text = ", ".join(f"({x / flow:.12g}, {y / head:.12g})" for x, y in points)
        # Cut short by a shapefile, it would pass for an edit.
        values["curve_points"] = text if len(text) <= _SHAPEFILE_TEXT_LENGTH else None
    return values


def _table(
    family: str,
    rows: Sequence[tuple[dict[str, Any], QgsGeometry | None]],
    units: FieldUnits,
    tag: str,
    listed: Mapping[str, Mapping[Cell, Cell]],
) -> FeatureTable:
    fields, factors = QgsFields(), {}
    for name, quantity in _FIELDS[family].items():
        attribute = ATTRIBUTES[family][quantity]
        unit = units.of(attribute.dimension)
        factors[quantity] = None if attribute.dimension == "text" else unit.factor
        alias = f"{tr(attribute.label)} ({unit.label})" if unit.label else tr(attribute.label)
        fields.append(make_field(name, str if attribute.dimension == "text" else float, alias))
    for name, cells in listed.items():
        fields.append(make_field(name, str if any(isinstance(one, str) for one in cells.values()) else float))
    fields.append(make_field(UNITS_FIELD, str, tr("Units")))
    features = []
    for values, geometry in rows:
        feature = QgsFeature(fields)
        feature.setAttributes(
            [
                *(_cell(values.get(quantity), factor) for quantity, factor in factors.items()),
                *(cells.get(values["id"]) for cells in listed.values()),
                tag,
            ]
        )
        if geometry is not None:
            feature.setGeometry(geometry)
        features.append(feature)
    return FeatureTable(fields, features)


def _cell(value: Any, factor: float | None) -> Any:
    return value if value is None or factor is None else float(f"{value / factor:.12g}")
