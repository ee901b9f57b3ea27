"""What other tools record, in the project or beside the files, about their layers."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from qgis.core import QgsExpressionContextUtils, QgsProject, QgsVectorLayer

from ....core.units import FLOW_PER_CFS
from ..fields.other_tools import GUSNET_PREFIXES, PEER_ROLES, QWATER_SCOPES, headloss_named
from .finding import Companion


@dataclass(frozen=True)
class PeerRecord:
    flow_units: str | None = None
    headloss: str | None = None
    template: str | None = None  # an INP file that holds the units
    owns_pipes: bool = False  # the tool lists the very layer that is being read
    options: Mapping[str, float] = field(default_factory=dict)  # as in a tag, and `hours` of duration
    default_pattern: str = ""  # its multipliers


def recorded_layers(project: QgsProject) -> dict[str, dict[str, QgsVectorLayer]]:
    """Each tool's layers, by schema key and role."""
    found: dict[str, dict[str, QgsVectorLayer]] = {"gusnet": {}, "qwater": {}, "qgisred": {}}

    def note(tool: str, peer_role: str, layer: object) -> None:
        role = PEER_ROLES.get(peer_role.upper())
        if role and isinstance(layer, QgsVectorLayer):
            found[tool].setdefault(role, layer)

    listed = _gusnet_variable(project, "model_layers")
    pairs = (
        listed.items()
        if isinstance(listed, dict)
        else re.findall(r"""(\w+)['"]>?: *['"]([^'"]+)""", str(listed))
    )
    for peer_role, layer_id in pairs:
        note("gusnet", str(peer_role), project.mapLayer(str(layer_id)))
    for peer_role in PEER_ROLES:
        for layer in project.mapLayersByName(_qwater_entry(project, peer_role)):
            note("qwater", peer_role, layer)
    for layer in project.mapLayers().values():
        note("qgisred", _qgisred_identifier(layer), layer)
    return found


def peer_records(
    project: QgsProject | None, pipes: QgsVectorLayer | None, companions: Sequence[Companion]
) -> dict[str, PeerRecord]:
    """By schema key. Only the record of the tool that wrote the layers is ever used."""
    table = _options(companions)
    stored = PeerRecord(
        _flow(table.get("UNITS")),
        headloss_named(table.get("HEADLOSS")),
        options=_positive(
            multiplier=table.get("DEMAND MULTIPLIER", table.get("DEMMULT")),
            gravity=table.get("SPECIFIC GRAVITY", table.get("SPECGRAV")),
            viscosity=table.get("VISCOSITY"),
            emitter=table.get("EMITTER EXPONENT", table.get("EMITEXP")),
        ),
    )
    if project is None:
        return {"qgisred": stored, "importepanet": stored}
    recorded = recorded_layers(project)
    owners = [tool for tool, layers in recorded.items() if pipes is not None and layers.get("PIPES") is pipes]
    template = _qwater_entry(project, "templateinpfile")
    return {
        "gusnet": PeerRecord(
            _flow(_gusnet_variable(project, "flow_unit") or _gusnet_variable(project, "flow_units")),
            headloss_named(_gusnet_variable(project, "headloss_formula")),
            owns_pipes="gusnet" in owners,
            options=_positive(
                multiplier=_gusnet_variable(project, "demand_multiplier"),
                emitter=_gusnet_variable(project, "emitter_exponent"),
                hours=_gusnet_variable(project, "simulation_duration"),
            ),
            default_pattern=str(_gusnet_variable(project, "default_pattern") or ""),
        ),
        "qgisred": replace(
            stored,
            flow_units=stored.flow_units or _flow(project.readEntry("QGISRed", "project_units")[0]),
            headloss=stored.headloss or headloss_named(project.readEntry("QGISRed", "project_headloss")[0]),
            owns_pipes="qgisred" in owners,
        ),
        "importepanet": stored,
        "qwater": PeerRecord(template=template and project.readPath(template), owns_pipes="qwater" in owners),
    }


def _positive(**recorded: object) -> dict[str, float]:
    numbers = {}
    for name, value in recorded.items():
        with suppress(ValueError):
            if 0 < (number := float(str(value).replace(",", "."))) < 1e6:
                numbers[name] = number
    return numbers


def _flow(text: object) -> str | None:
    unit = str(text).rpartition(".")[2].strip().upper()
    return unit if unit in FLOW_PER_CFS else None


def _gusnet_variable(project: QgsProject, name: str) -> object:
    scope = QgsExpressionContextUtils.projectScope(project)
    return next(filter(None, (scope.variable(prefix + name) for prefix in GUSNET_PREFIXES)), None)


def _qwater_entry(project: QgsProject, key: str) -> str:
    return next(filter(None, (project.readEntry(scope, key)[0] for scope in QWATER_SCOPES)), "")


def _qgisred_identifier(layer: QgsVectorLayer) -> str:
    return str(layer.customProperty("qgisred_identifier") or "").rpartition("_")[2]


def _options(companions: Sequence[Companion]) -> dict[str, object]:
    """QGISRed's table has rows of category, name and value. ImportEpanetInpFiles's has a field for each."""
    tables = (one.opened() for one in companions if one.is_kin and one.topic == "options")
    table = next((one for one in tables if one is not None), None)
    if table is None:
        return {}
    own = [index for index, name in enumerate(table.fields().names()) if name.lower() != "fid"]
    names = [table.fields().names()[index].upper() for index in own]
    rows = [[feature.attribute(index) for index in own] for feature in table.getFeatures()]
    if rows and {"UNITS", "HEADLOSS", "DEMMULT"} & set(names):
        return dict(zip(names, rows[0], strict=True))
    return {str(row[1]).upper(): row[2] for row in reversed(rows) if len(row) >= 3}
