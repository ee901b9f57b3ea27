"""Guesses which of a project's layers play which role, and tells which fields would be read."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer

from ...compat import GeometryType
from .companions.records import recorded_layers
from .fields.names import Column, FieldNames
from .fields.other_tools import recognise
from .fields.units import UNITS_FIELD
from .fields.vocabulary import ATTRIBUTES, tokens
from .parameters import (
    FAMILY_OF_ROLE,
    LAYER_PARAMETERS,
    NODES,
    PIPES,
    PUMPS,
    RESERVOIRS,
    ROLES,
    TANKS,
    VALVES,
    override_name,
)

_TITLE_WORDS = {
    PIPES: "pipe pipes link links mains tubo tubos tubulacao tubulacoes trechos tuberia "
    "tuberias tramos rede red",
    NODES: "node nodes junction junctions no nos juncoes nudo nudos nodo nodos conexiones",
    RESERVOIRS: "reservoir reservoirs source sources reservatorio reservatorios rnf embalse embalses "
    "fuente fonte",
    TANKS: "tank tanks rnv tanque tanques deposito depositos",
    PUMPS: "pump pumps bomba bombas",
    VALVES: "valve valves valvula valvulas",
}
# Quantities that speak for a role. The first is seldom found in any other.
_TELLING = {
    PIPES: ("roughness", "diameter", "from_node"),
    NODES: ("demand", "elevation"),
    RESERVOIRS: ("head",),
    TANKS: ("max_level",),
    PUMPS: ("power",),
    VALVES: ("valve_type",),
}
_RESULT_INPUTS = {"diameter": "diam_new", "roughness": "rough_new", "demand": "base_dem"}


def guess_layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    """What another tool has recorded, or else the layers whose titles and fields fit best."""
    for recorded in recorded_layers(project).values():
        if PIPES in recorded:
            return {role: recorded[role] for role in ROLES if role in recorded}
    ordered = project.layerTreeRoot().layerOrder()
    layers = [*ordered, *(layer for layer in project.mapLayers().values() if layer not in ordered)]
    by_role: dict[str, list[tuple[float, QgsVectorLayer]]] = {role: [] for role in ROLES}
    for layer in layers:
        if isinstance(layer, QgsVectorLayer) and layer.isValid():
            scores = {role: _score(role, layer) for role in ROLES if _has_geometry_for(role, layer)}
            if scores:
                role = max(scores, key=scores.__getitem__)
                by_role[role].append((scores[role], layer))
    guessed: dict[str, QgsVectorLayer] = {}
    for role, scored in by_role.items():
        # With several networks open, keep to the one that the pipes are from.
        fitting = [
            (_kinship(layer, guessed.get(PIPES)), score, layer) for score, layer in scored if score >= 1
        ]
        if fitting:
            guessed[role] = max(fitting, key=lambda entry: entry[:2])[2]
        elif role == PIPES and len(scored) == 1:
            guessed[role] = scored[0][1]
    # Our own layers hold every kind of element, so other layers would repeat them.
    for role, others in ((PIPES, (PUMPS, VALVES)), (NODES, (RESERVOIRS, TANKS))):
        if role in guessed and {UNITS_FIELD, "type"} <= set(guessed[role].fields().names()):
            guessed = {name: layer for name, layer in guessed.items() if name not in others}
    return guessed


def guess_fields(role: str, layer: QgsVectorLayer) -> dict[str, str]:
    """By *_FIELD parameter. A quantity that two fields could hold is left out."""
    family = FAMILY_OF_ROLE[role]
    names = FieldNames(layer.fields().names(), family)
    guessed = {}
    for quantity in ATTRIBUTES[family]:
        ours = _RESULT_INPUTS.get(quantity, quantity)
        found = _candidates(names, quantity)
        if ours in names.ours and quantity not in ("head", "action"):
            guessed[override_name(family, quantity)] = names.names[names.ours[ours]]
        elif found and found[0].is_one_field and (len(found) == 1 or found[1].weak):
            guessed[override_name(family, quantity)] = found[0].name
    return {name: field for name, field in guessed.items() if name in LAYER_PARAMETERS}


def _candidates(names: FieldNames, quantity: str) -> list[Column]:
    return names.candidates(names.family, quantity, recognise([names.names]))


def _has_geometry_for(role: str, layer: QgsVectorLayer) -> bool:
    kinds = {"line": GeometryType.Line, "point": GeometryType.Point}
    return any(layer.geometryType() == kinds[kind] for kind in LAYER_PARAMETERS[role].geometry)


def _score(role: str, layer: QgsVectorLayer) -> float:
    """1 or more is a fit. A result layer comes after the network that it was made from."""
    names = FieldNames(layer.fields().names(), FAMILY_OF_ROLE[role])
    if names.is_result:
        return 1.0 if role in (PIPES, NODES) else 0.0
    found = [any(not column.weak for column in _candidates(names, quantity)) for quantity in _TELLING[role]]
    by_title = bool(set(tokens(layer.name())) & set(_TITLE_WORDS[role].split()))
    title_weight = 2 if role in (PIPES, NODES) else 4  # "pump links" are pumps
    return title_weight * by_title + 1.1 * found[0] + 0.6 * sum(found[1:])


def _kinship(layer: QgsVectorLayer, pipes: QgsVectorLayer | None) -> int:
    if pipes is None:
        return 0
    same_file = layer.providerType() == "ogr" and layer.source().split("|")[0] == pipes.source().split("|")[0]
    is_alike = ("msc_stamp" in layer.fields().names()) == ("msc_stamp" in pipes.fields().names())
    return same_file + is_alike
