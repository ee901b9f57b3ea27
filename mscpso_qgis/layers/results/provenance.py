"""The fields that make a result layer readable again.

A result layer shows a pipe's diameter twice, in the user's field and in `diam_new`, and has results such as
`demand` that look like inputs. Each feature's stamp records what they held when the layer was written, so
that a later edit is noticed.
"""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from typing import Any

from ...core.outputs.fields import NODE_FIELDS, PIPE_FIELDS, Field, unit_system, values_of_rows
from ...core.problem.model import Model
from ...core.problem.network import JUNCTION, PIPE, RESERVOIR, TANK
from ...core.result import Result
from ...core.units import Quantity
from ..reading.elements import Element, Link
from ..reading.fields.names import BASE_DEMAND_FIELD, STAMP_FIELD
from ..reading.fields.other_tools import SHAPEFILE_NAME_LENGTH
from ..reading.fields.units import UNITS_FIELD, FieldUnits, Tag, unit_named
from ..reading.fields.vocabulary import TANK_SHAPE
from ..reading.model.from_wntr import link_values, node_values, unwritten_options
from ..reading.outcome import Reading
from .chosen_devices import marks_by_pipe

LINK_EXTRAS: dict[str, type] = {UNITS_FIELD: str, STAMP_FIELD: str}
NODE_EXTRAS: dict[str, type] = {BASE_DEMAND_FIELD: float, **LINK_EXTRAS}

# By kind and quantity: the stamp's key, and the result field that stands for the quantity.
STAMPED = {
    PIPE: {
        "diameter": ("d", "diam_new"),
        "roughness": ("r", "rough_new"),
        "length": ("l", "length"),
        "action": ("a", "action"),
    },
    JUNCTION: {
        "elevation": ("e", "elevation"),
        "demand": ("q", BASE_DEMAND_FIELD),
        "min_pressure": ("p", "min_press"),
    },
    RESERVOIR: {"head": ("h", "elevation")},  # EPANET gives a reservoir's base head as its elevation
    TANK: {"elevation": ("e", "elevation")},
}
# By kind: a result that is easily taken for an input, and that input.
LOOKALIKES = {PIPE: ("diam_old", "diameter"), JUNCTION: ("demand", "demand"), RESERVOIR: ("head", "head")}
# Their result fields show a default or a worst case, so the stamp keeps the user's own value too.
OPTIONS = ("action", "min_pressure")
LOOKALIKE, OWN_OPTION, OWN_DEMAND, UNWRITTEN = "o", "v", "b", "x"
MEASURED, SHARE, WHOLE, TWIN, SHUT = "m", "s", "w", "t", "z"
CHOSEN = "g"  # marks of the devices that the design changed
# What an INP file holds and its result layers have no field for, by the stamp's key.
UNWRITTEN_KEYS = dict(
    zip("kscenuxd", ("minor_loss", "status", "check_valve", "emitter", *TANK_SHAPE), strict=True)
)
_VERSION = "1 "  # with no braces after it, which GeoJSON would turn into an object
_SHAPEFILE_TEXT_BYTES = 254
_JSON = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False)


def link_extras(result: Result, reading: Reading | None) -> list[dict[str, Any]]:
    """The values of LINK_EXTRAS for each of `result.links`."""
    tag, model, extras = _tag(result, reading), result.model, []
    marks = marks_by_pipe(result)
    rows = values_of_rows(_stamped(PIPE_FIELDS), result.links, result.units)
    for link, written in zip(result.links, rows, strict=True):
        element = reading.links[link.link].element if reading else None
        stamp = _stamp(link.type, written, element, result)
        if link.type == PIPE:
            stamp[UNWRITTEN] = _unwritten(
                link_values(model.wntr.get_link(model.network.link_ids[link.link])), element
            )
        if isinstance(element, Link):
            stamp.update({MEASURED: int(element.measured), SHARE: element.share % 1, TWIN: element.twin_of})
            stamp[WHOLE] = element.whole if element.template_name else ""
            stamp[SHUT] = [1] if element.values.get("shut_from_outside") else []
        _resize(stamp, link.span[1] - link.span[0])
        stamp[CHOSEN] = marks.get(link.id)
        if link.is_twin:
            stamp[TWIN] = model.network.link_labels[link.link]
        extras.append({UNITS_FIELD: tag, STAMP_FIELD: _encoded(stamp)})
    return extras


def node_extras(result: Result, reading: Reading | None) -> list[dict[str, Any]]:
    """The values of NODE_EXTRAS for each of `result.nodes`."""
    tag, model, extras = _tag(result, reading), result.model, []
    flow = unit_named(model.network.flow_units).factor
    rows = values_of_rows(_stamped(NODE_FIELDS), result.nodes, result.units)
    for node, row in zip(result.nodes, rows, strict=True):
        element, values = None, {"demand": 0.0}  # the joint of a split pipe is in no input
        if not node.joint:
            element = reading.nodes[node.node].element if reading else None
            values = node_values(model.wntr.get_node(model.network.node_ids[node.node]))
        base = float(f"{values['demand'] / flow:.12g}") if node.type == JUNCTION else None
        written = {**row, BASE_DEMAND_FIELD: base}
        stamp = {**_stamp(node.type, written, element, result), UNWRITTEN: _unwritten(values, element)}
        if node.joint:
            stamp[OWN_OPTION] = [0.0]  # it has no consumer, even where the minimum holds at all junctions
        if element and "own_demand" in element.values:
            stamp[OWN_DEMAND] = [element.values["own_demand"]]
        extras.append({BASE_DEMAND_FIELD: base, UNITS_FIELD: tag, STAMP_FIELD: _encoded(stamp)})
    return extras


def model_tag(model: Model, units: FieldUnits, source: FieldUnits, holds_devices: bool) -> str:
    options = unwritten_options(model.wntr)
    devices = sum(kind != PIPE for kind in model.network.link_types)
    return str(
        Tag(units, source, options if holds_devices or not devices else {**options, "devices": devices})
    )


def decoded(text: str) -> dict[str, Any]:
    """Empty for a feature that was added by hand, or whose stamp is damaged."""
    try:
        stamp = json.loads("{" + text.removeprefix(_VERSION) + "}") if text.startswith(_VERSION) else {}
    except (ValueError, RecursionError):
        return {}
    return stamp if all(map(_is_sound, stamp.items())) else {}


def restamped(text: str, kind: str, written: Mapping[str, Any], twin_of: str = "", grown: float = 1.0) -> str:
    """The stamp of a feature whose result fields now hold `written`, and whose length has `grown`."""
    stamp = decoded(text)
    if not stamp:
        return text
    lookalike = [(LOOKALIKE, LOOKALIKES[kind][0])] if kind in LOOKALIKES else []
    for key, field in (*STAMPED.get(kind, {}).values(), *lookalike):
        if field in written:
            stamp[key] = [written[field], *stamp.get(key, [])[1:]]
    _resize(stamp, grown)
    return _encoded(stamp | {TWIN: twin_of} if twin_of else stamp)


def with_marks(text: str, marks: Mapping[str, float]) -> str:
    """The stamp of a pipe in a design that may have other devices."""
    stamp = decoded(text)
    return _encoded(stamp | {CHOSEN: dict(marks)}) if stamp and stamp.get(CHOSEN, {}) != marks else text


def _resize(stamp: dict[str, Any], factor: float) -> None:
    """A piece of a split pipe repeats the pipe's minor loss, and has only its share of it."""
    if factor != 1:
        stamp[SHARE] = round((stamp.get(SHARE) or 1.0) * factor, 9) % 1
        stamp[UNWRITTEN] = {
            key: value * factor if UNWRITTEN_KEYS[key] == "minor_loss" else value
            for key, value in stamp.get(UNWRITTEN, {}).items()
        }


def stamped_size(text: Any) -> float | None:
    """What `diam_new` held when the feature was written."""
    size: float | None = decoded(str(text)).get(STAMPED[PIPE]["diameter"][0], [None])[0]
    return size


def _is_sound(item: tuple[str, Any]) -> bool:
    def number(value: Any) -> bool:
        return isinstance(value, int | float) and abs(value) < 1e15

    key, value = item
    if key in (MEASURED, SHARE):
        return number(value)
    if key in (WHOLE, TWIN):
        return isinstance(value, str)
    if key == CHOSEN:
        return isinstance(value, dict) and all(map(number, value.values()))
    if key == UNWRITTEN:
        return isinstance(value, dict) and all(
            short in UNWRITTEN_KEYS and (short == "s" or number(one)) for short, one in value.items()
        )
    if not isinstance(value, list) or len(value) not in (1, 4):
        return False
    may_be_text = key in (STAMPED[PIPE]["action"][0], OWN_OPTION)
    cells_fit = all(one is None or number(one) or (may_be_text and isinstance(one, str)) for one in value[:2])
    return cells_fit and (len(value) == 1 or (number(value[2]) and isinstance(value[3], str)))


def _tag(result: Result, reading: Reading | None) -> str:
    network = result.model.network
    units = FieldUnits(network.flow_units, network.headloss, unit_system(result.units))
    source = reading.field_units if reading and reading.field_units else units
    return model_tag(result.model, units, source, holds_devices=False)


def _stamped(fields: Sequence[Field]) -> list[Field]:
    names = {field for own in STAMPED.values() for _, field in own.values()}
    names |= {lookalike[0] for lookalike in LOOKALIKES.values()}
    return [field for field in fields if field.name in names]


def _stamp(kind: str, written: Mapping[str, Any], element: Element | None, result: Result) -> dict[str, Any]:
    """Each entry is [result written] or [result written, original's value, its factor to SI, its field]."""
    stamp: dict[str, Any] = {}
    in_run_units = result.units.factor(Quantity.PRESSURE)
    for quantity, (key, field) in STAMPED.get(kind, {}).items():
        stamp[key] = [written[field]]
        original = element.originals.get(quantity) if element else None
        if original:
            name = (
                "" if original.is_formula else original.field
            )  # a formula is its tool's, and is found again
            stamp[key] += [original.raw, original.factor or in_run_units, name]
        if element and quantity in OPTIONS and (own := element.values.get(quantity)) is not None:
            stamp[OWN_OPTION] = [own * in_run_units if original and original.factor is None else own]
    if kind in LOOKALIKES:
        stamp[LOOKALIKE] = [written[LOOKALIKES[kind][0]]]
    return stamp


def _unwritten(values: Mapping[str, Any], element: Element | None) -> dict[str, Any]:
    if element and element.role and not element.template_name and not element.fallbacks:
        return {}  # its own fields hold them
    kept = {key: values.get(quantity) for key, quantity in UNWRITTEN_KEYS.items()}
    return {
        key: value for key, value in kept.items() if value not in (None, "open") and (value or key in "nu")
    }


def _encoded(stamp: Mapping[str, Any]) -> str:
    for name_length in (None, SHAPEFILE_NAME_LENGTH):
        short = {key: _shortened(value, name_length) for key, value in stamp.items() if value}
        text = _VERSION + _JSON.encode(short)[1:-1]
        if len(text.encode()) <= _SHAPEFILE_TEXT_BYTES:
            break
    return text


def _shortened(value: Any, name_length: int | None) -> Any:
    if isinstance(value, dict):
        return {key: _shortened(one, name_length) for key, one in value.items()}
    if isinstance(value, list):
        if len(value) == 1:  # nearly always
            return [_shortened(value[0], None)]
        return [*(_shortened(one, None) for one in value[:3]), *(name[:name_length] for name in value[3:])]
    if isinstance(value, float) and math.isfinite(value):
        return int(value) if value.is_integer() else float(f"{value:.10g}")
    return value
