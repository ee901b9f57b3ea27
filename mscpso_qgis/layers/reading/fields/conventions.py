"""Settles the flow unit, the headloss formula and the units of each layer's fields, and says why."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import median

from qgis.core import QgsUnitTypes

from ....core.i18n import tr
from ....core.units import FLOW_PER_CFS
from ..companions.records import PeerRecord
from ..parameters import PIPES
from ..problems import Findings
from ..snapshot import Snapshot
from ..values.template import Template, load
from .attribute_table import Sheet, formula_in_name
from .names import Column
from .other_tools import GENERAL, SCHEMA_OF_KEY, Schema, recognise, same_field
from .units import LOWEST_C, SI, UNITS_FIELD, US, FieldUnits, Tag, system_of
from .vocabulary import LINK, NODE, squash

_LEAST_IN_MM, _LEAST_IN_INCHES = 20.0, 1.5  # the middle diameter of a network
_LEAST_MANNING, _LARGEST_MANNING = 0.008, 0.02


@dataclass(frozen=True)
class Conventions:
    model: FieldUnits  # of the network file
    fields: FieldUnits  # of the user's fields, in a layer with no tag
    tag: Tag | None
    diameters_stated: bool  # somebody has said what unit they are in, so unusual sizes are believed
    options: Mapping[str, float]  # from the tag or the tool's records, for a model with no template
    default_pattern: str

    def of_own_fields(self, sheet: Sheet) -> FieldUnits:
        return replace(sheet.tag.source, headloss=self.model.headloss) if sheet.tag else self.fields

    def of_result_fields(self, sheet: Sheet) -> FieldUnits:
        return replace(sheet.tag.units, headloss=self.model.headloss) if sheet.tag else self.fields


def settle(
    snapshot: Snapshot, sheets: Mapping[str, Sheet], template: Template | None, findings: Findings
) -> Conventions:
    """Also tells each sheet which tool wrote it."""
    given = snapshot.values
    tag = next(filter(None, [sheet.tag for sheet in sheets.values()]), None)
    schema = tag.source.schema if tag and sheets[PIPES].tag else _schema(snapshot, sheets)
    for sheet in sheets.values():
        sheet.schema = sheet.tag.source.schema if sheet.tag else schema
    if schema is not GENERAL:
        findings.log.append(tr("The fields are those of {tool}.", tool=schema.title))
    record = _with_its_file(snapshot.records.get(schema.key, PeerRecord()))
    of_tool = tr("the records of {tool}", tool=schema.title)
    of_tag = tr("the field {field}", field=UNITS_FIELD)

    flow = _first(
        tr("Flow unit"),
        [
            (given["FLOW_UNITS"], "FLOW_UNITS"),
            (tag and tag.units.flow, of_tag),
            (record.flow_units, of_tool),
            (template and template.flow_units, "TEMPLATE_INP"),
            _flow_in_a_name(sheets),
        ],
        findings,
    )
    system = given["LAYER_UNITS"] or _system_of_tool(schema, sheets, flow, findings)
    if system != SI:
        _check_cubic_metres(sheets, flow, findings)
    if flow is None:
        flow = _assumed_flow(snapshot, system, findings)
    headloss = _first(
        tr("Headloss formula"),
        [
            (given["HEADLOSS"], "HEADLOSS"),
            (tag and tag.units.headloss, of_tag),
            (record.headloss, of_tool),
            (template and template.headloss, "TEMPLATE_INP"),
        ],
        findings,
    )
    if headloss is None:
        headloss = _usual_headloss(schema, sheets[PIPES], findings)
        findings.log.append(tr("Headloss formula: {formula}, as HEADLOSS is not set.", formula=headloss))
    model = FieldUnits.of_file(flow, headloss)
    for sheet in sheets.values():
        sheet.headloss = headloss

    fields = FieldUnits(
        flow, model.headloss, system or system_of(flow), given["DIAMETER_UNITS"] or "", schema
    )
    told = given["FLOW_UNITS"] or given["LAYER_UNITS"] or given["DIAMETER_UNITS"]
    if tag and not told and schema is tag.source.schema:
        fields = replace(tag.source, headloss=model.headloss)
    for sheet in sheets.values():
        _warn_if_overruled(sheet, given["LAYER_UNITS"], given["DIAMETER_UNITS"], findings)
    from_a_model = sheets[PIPES].tag or (template and template.links)
    stated = bool(given["LAYER_UNITS"] or given["DIAMETER_UNITS"] or record.flow_units or from_a_model)
    if record.options and template is None:
        listed = ", ".join(f"{name}={value:g}" for name, value in record.options.items())
        findings.log.append(
            tr("{subject}: {value}, from {source}.", subject=tr("Options"), value=listed, source=of_tool)
        )
    options = {**record.options, **(tag.options if tag else {})}
    return Conventions(model, fields, tag, stated, options, record.default_pattern)


def _schema(snapshot: Snapshot, sheets: Mapping[str, Sheet]) -> Schema:
    schema = recognise(sheet.names.names for sheet in sheets.values() if not sheet.tag)
    owners = [key for key, record in snapshot.records.items() if record.owns_pipes]
    return SCHEMA_OF_KEY[owners[0]] if schema is GENERAL and owners else schema


def _with_its_file(record: PeerRecord) -> PeerRecord:
    if not record.template or not Path(record.template).is_file():
        return record
    template = load(Path(record.template))
    return replace(record, flow_units=template.flow_units, headloss=template.headloss)


def _first(subject: str, claims: Sequence[tuple[object, str]], findings: Findings) -> str | None:
    made = [(str(value), source) for value, source in claims if value]
    if not made:
        return None
    facts = {"subject": subject, "value": made[0][0], "source": made[0][1]}
    findings.log.append(tr("{subject}: {value}, from {source}.", **facts))
    for other, other_source in made[1:]:
        if other != made[0][0]:
            findings.warnings.append(
                tr(
                    "{subject}: the model uses {value}, from {source}, but it is {other} in {other_source}.",
                    other=other,
                    other_source=other_source,
                    **facts,
                )
            )
    return made[0][0]


def _system_of_tool(schema: Schema, sheets: Mapping[str, Sheet], flow: str | None, findings: Findings) -> str:
    """Names can be alike by chance, so a tool's units hold only where the values bear them out."""
    if not schema.system:
        return ""
    pipes = sheets[PIPES]
    column = pipes.column(LINK, "diameter")
    sizes = [one for one in pipes.numbers(column) if isinstance(one, float) and one > 0] if column else []
    if schema.system != SI:
        in_inches = flow is not None and system_of(flow) == US and (not sizes or median(sizes) < _LEAST_IN_MM)
        return "" if in_inches else schema.system
    is_certain = "link_type" in pipes.names.names
    in_metres = (
        median(sizes) < (_LEAST_IN_MM if is_certain else _LEAST_IN_INCHES)
        if sizes
        else is_certain or not flow
    )
    if not in_metres or not all(same_field(one.name, "base_demand") for one in _demand_columns(sheets)):
        return ""
    if flow:
        findings.log.append(
            tr(
                "The demands are in m³/s, as {tool} writes them. Set LAYER_UNITS if they are not.",
                tool=schema.title,
            )
        )
    return SI


def _usual_headloss(schema: Schema, pipes: Sheet, findings: Findings) -> str:
    """The one that the roughness field names. Else the tool's default, unless the values can only be a C."""
    columns = pipes.roughness_fields()
    named = {formula_in_name(column) for column in columns}
    values = [
        one for column in columns[:1] for one in pipes.numbers(column) if isinstance(one, float) and one
    ]
    if values and min(values) >= LOWEST_C:
        return "H-W"
    if len(named) == 1 and (formula := named.pop()):
        return formula
    if (
        values
        and schema.headloss != "H-W"
        and max(values) < _LARGEST_MANNING
        and min(values) > _LEAST_MANNING
    ):
        message = tr(
            "The roughness is taken for {formula}, but could be Manning's n. Set HEADLOSS.",
            formula=schema.headloss,
        )
        findings.warnings.append(message)
    return schema.headloss


def _demand_columns(sheets: Mapping[str, Sheet]) -> Iterator[Column]:
    for sheet in sheets.values():
        if sheet.names.family == NODE:
            columns = [sheet.override(NODE, "demand"), *sheet.names.candidates(NODE, "demand", sheet.schema)]
            if column := next(filter(None, columns), None):
                yield column


def _flow_in_a_name(sheets: Mapping[str, Sheet]) -> tuple[str | None, str]:
    for column in _demand_columns(sheets):
        if column.unit in FLOW_PER_CFS:
            return column.unit, tr("the field {field}", field=column.name)
    return None, ""


def _check_cubic_metres(sheets: Mapping[str, Sheet], flow: str | None, findings: Findings) -> None:
    """A shapefile cuts `demanda_m3h` to `demanda_m3`, and billing gives m³ a month."""
    for column in _demand_columns(sheets):
        if "m3" in squash(column.name) and not column.unit and flow not in ("CMH", "CMD"):
            message = tr(
                "The field {field} seems to be in m³, but does not say per what time. "
                "Set FLOW_UNITS to CMH (m³/h) or CMD (m³/d), or convert the field.",
                field=column.name,
            )
            if flow is None:
                findings.error("units", message)
            else:
                findings.warnings.append(message)


def _assumed_flow(snapshot: Snapshot, system: str, findings: Findings) -> str:
    crs = snapshot.layers[PIPES].crs
    in_feet = crs.isValid() and "feet" in QgsUnitTypes.encodeUnit(crs.mapUnits()).lower()
    if system == SI:
        findings.log.append(tr("Flow unit: the fields are in m³/s. The model and results use LPS."))
    elif system == "us" or (in_feet and not system):
        findings.error("units", tr("The layers do not say which flow unit they use. Set FLOW_UNITS."))
        return "GPM"
    else:
        findings.warnings.append(
            tr(
                "The layers do not say which flow unit they use, so demands are taken as LPS (L/s). "
                "Set FLOW_UNITS to confirm or change that."
            )
        )
    return "LPS"


def _warn_if_overruled(sheet: Sheet, system: str | None, diameter: str | None, findings: Findings) -> None:
    if sheet.tag is None:
        return
    recorded = sheet.tag.source
    if system not in (None, recorded.system) or diameter not in (None, recorded.of("diameter").label):
        findings.warnings.append(
            tr(
                "“{layer}” records its own units in {field}, so LAYER_UNITS and "
                "DIAMETER_UNITS do not apply to it.",
                layer=sheet.layer.name,
                field=UNITS_FIELD,
            )
        )
