"""How other tools name their fields and where they record their layers and units."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from .vocabulary import squash

SHAPEFILE_NAME_LENGTH = 10


@dataclass(frozen=True, eq=False)
class Schema:
    """Lists only what the general vocabulary would miss or mistake.

    A formula is a field name, a sum such as `a + b - c`, or alternatives `a | b`, of which the first that is
    filled counts.
    """

    key: str
    title: str
    signatures: tuple[str, ...]  # fields that, found together in one layer, mark the tool
    link: Mapping[str, str] = field(default_factory=dict)
    node: Mapping[str, str] = field(default_factory=dict)
    ignored: tuple[str, ...] = ()  # fields whose names mislead
    system: str = ""  # of the fields' units; empty when it follows the flow unit, as in EPANET
    inline_patterns: bool = False  # a pattern field holds multipliers, not a name
    headloss: str = "H-W"  # the tool's default
    states: Mapping[str, str] = field(default_factory=dict)  # what a field's code means, by "field code"
    side_tables: tuple[str, ...] = ()  # the endings of the names of the tables that are read too


_WNTR_NODES = {"id": "name", "demand": "base_demand", "head": "base_head"}
_PRESSURE_DRIVEN = ("minimum_pressure",)  # where demand starts to be met, and no design limit

SCHEMAS = (
    Schema(
        "wntr",
        "WNTR",
        ("start_node_name end_node_name",),
        link={"id": "name", "curve": "pump_curve_name | headloss_curve_name"},
        node=_WNTR_NODES,
        ignored=_PRESSURE_DRIVEN,
        system="si",
    ),
    Schema(
        "qgisred",
        "QGISRed",
        ("RoughCoeff", "BaseDem IdPattDem", "BaseDem DemPattID", "BaseDem EmittCoef"),
        link={
            "id": "Id | PipeID | PumpID | ValveID",
            "curve": "IdHFCurve | PumpCurvID | IdHeadLoss",
            "speed_pattern": "IdSpeedPat",
        },
        node={
            "id": "Id | JunctionID | TankID | ReservID",
            "demand": "BaseDem | BaseDemand | BaseValue",
            "pattern": "IdPattDem | DemPattID",
            "emitter": "EmittCoef",
            "head": "TotalHead",
            "head_pattern": "IdHeadPatt | HeadPattID | HedPattID",
            "volume_curve": "IdVolCurve | VolCurveID",
        },
        headloss="D-W",
        side_tables=("demands", "multipledemands", "isolationvalves"),
    ),
    Schema(
        "qepanet",
        "QEPANET",
        ("elev_dem delta_z",),
        link={"pump_type": "param", "curve": "head | curve"},
        node={
            "elevation": "elev_dem + delta_z",
            "head": "elev_dem + delta_z + press_head",
            "volume_curve": "curve",
        },
    ),
    Schema(
        "qwater",
        "QWater",
        ("DC_ID",),
        link={"id": "DC_ID", "diameter": "DIAMETER"},
        node={"id": "DC_ID", "demand": "DEMAND"},
    ),
    Schema(
        "giswater",
        "Giswater",
        ("arc_id node_1",),
        link={
            "id": "arc_id | node_id",
            "type": "epa_type",
            "length": "custom_length | gis_length | length",
            "diameter": "custom_dint | cat_dint | diameter",
            "roughness": "custom_roughness | roughness",
            "curve": "curve_id",
            "speed_pattern": "pattern_id",
            "valve_type": "valve_type | valv_type",
            "elevation": "custom_top_elev - depth | top_elev - depth | elevation - depth | elev",
        },
        node={
            "id": "node_id",
            "type": "epa_type",
            "elevation": "custom_top_elev - depth | top_elev - depth | elev | elevation - depth",
            "volume_curve": "curve_id",
        },
        system="metric",
        states={"state 0": "out_of_service", "state 1": "in_service", "state 2": "planned"},
    ),
    Schema(
        "infoworks",
        "InfoWorks WS",
        ("us_node_id ds_node_id table", "us_node_id ds_node_id link_suffix", "us_node_id ds_node_id k"),
        link={"roughness": "k", "valve_type": "mode", "pressure_setting": "pressure", "flow_setting": "flow"},
        node={"id": "node_id | id", "elevation": "z | elevation", "head": "fixed_level | levels"},
        system="metric",
        headloss="D-W",
    ),
    Schema(
        "importepanet",
        "ImportEpanetInpFiles",
        ("NodeFrom NodeTo", "Demand1"),
        node={"demand": " + ".join(f"Demand{n}" for n in range(1, 10)), "pattern": "Pattern1 | Pattern"},
        side_tables=("status", "demands", "emitters", "curves"),
    ),
    Schema(
        "gusnet",
        "Gusnet",
        ("base_demand demand_pattern", "base_demand required_pressure", "minor_loss initial_status"),
        link={
            "id": "name",
            "status": "valve_status | initial_status",
            "curve": "pump_curve | headloss_curve",
        },
        node=_WNTR_NODES,
        ignored=_PRESSURE_DRIVEN,
        inline_patterns=True,
    ),
)
GENERAL = Schema("general", "", ())
SCHEMA_OF_KEY = {schema.key: schema for schema in (*SCHEMAS, GENERAL)}

# The names that Gusnet, its forerunner wntr-qgis, QWater and QGISRed give to each of our roles.
PEER_ROLES = {
    "PIPES": "PIPES",
    "JUNCTIONS": "NODES",
    "RESERVOIRS": "RESERVOIRS",
    "TANKS": "TANKS",
    "PUMPS": "PUMPS",
    "VALVES": "VALVES",
}
GUSNET_PREFIXES = ("gusnet_", "wntrqgis_")
QWATER_SCOPES = ("QWater", "ghydraulics")


def same_field(actual: str, wanted: str) -> bool:
    """Whatever the case, and though a shapefile cut the name."""
    return actual.casefold() in (wanted.casefold(), wanted[:SHAPEFILE_NAME_LENGTH].casefold())


def recognise(layers: Iterable[list[str]]) -> Schema:
    """The tool that wrote a set of layers, from each layer's field names."""
    layers = list(layers)
    for schema in SCHEMAS:
        for signature in schema.signatures:
            for names in layers:
                if all(any(same_field(name, wanted) for name in names) for wanted in signature.split()):
                    return schema
    return GENERAL


def headloss_named(text: object) -> str | None:
    """`H-W` from `H-W`, `hw` or `HeadlossFormula.HAZEN_WILLIAMS`."""
    word = squash(str(text).rpartition(".")[2])
    spellings = {
        "H-W": ("hw", "hazenwilliams"),
        "D-W": ("dw", "darcyweisbach"),
        "C-M": ("cm", "chezymanning"),
    }
    return next((formula for formula, words in spellings.items() if word in words), None)
