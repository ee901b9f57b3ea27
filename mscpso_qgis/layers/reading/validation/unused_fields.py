"""Names the fields that look hydraulic and are not read, so that none is passed over in silence."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import NamedTuple

from ....core.i18n import tr
from ....core.problem.network import JUNCTION, PIPE, PUMP, RESERVOIR, TANK, VALVE
from ..fields.attributes import AttributeReader
from ..fields.names import Column
from ..fields.other_tools import GENERAL
from ..fields.vocabulary import ATTRIBUTES, LINK, NODE, tokens
from ..parameters import NO_FIELD, override_name
from ..problems import Findings, some


class _Likeness(NamedTuple):
    kinds: tuple[str, ...]
    quantity: str  # that such a field may hold; empty if no field is read for it
    words: str  # a pattern for the words of its name, joined by spaces
    adds: bool = False  # it may add to the quantity, so it matters though another field is read


_LIKENESSES = (
    _Likeness((PIPE,), "diameter", r"diam|pipedi|size|calibre|bitola|\b(dn|od|de|dia|bore|dext|dnom)\b"),
    _Likeness(
        (PIPE,),
        "roughness",
        r"rough|rugos|frict|hazen|darcy|manning|colebrook|c ?(fact|val|coef)|\b(k|ks|c|hw)\b",
    ),
    _Likeness((PIPE,), "minor_loss", r"minor|loss ?co|k ?loss"),
    _Likeness((PIPE,), "", r"demand|consum|valve|valvul|pump|bomba|\bprv\b|setting|clos|aband|retire|decomm"),
    _Likeness((JUNCTION,), "demand", r"demand|consum", adds=True),
    _Likeness((JUNCTION,), "demand", r"flow|vazao|caudal|popula|poblac|habitant|\b(q|dem|pop|use|usage)\b"),
    _Likeness((JUNCTION, TANK), "elevation", r"elev|cota|altit|ground|terrain|\b(z|alt|level)\b"),
    _Likeness((JUNCTION,), "emitter", r"emit|emis|leak"),
    _Likeness((RESERVOIR,), "head", r"head|level|nivel|press|presion|carga|hgl|\b[tb]wl\b"),
    _Likeness((VALVE,), "setting", r"press|presion|set ?p|sett"),
    _Likeness((VALVE,), "", r"opening|percent|abertura|apertura"),
    _Likeness((PUMP,), "speed", r"speed"),
)
_SETTINGS = ("setting", "pressure_setting", "flow_setting", "throttle_setting")
_SAYS_NOTHING = re.compile(r"[0.,]*|no?|false|none|nao|100\.?0*", re.IGNORECASE)


def check_unused_fields(reader: AttributeReader, kinds: Collection[str], findings: Findings) -> None:
    """A warning where the quantity is wanting, and else a line in the log."""
    sheet = reader.sheet
    if sheet.tag is not None or sheet.names.is_result:
        return
    read = sheet.chosen_indices() | {column.index for column in reader.states}
    spare = {one: " ".join(tokens(one.name)) for one in sheet.names.theirs() if one.index not in read}
    passed_over = []
    for likeness in (one for one in _LIKENESSES if set(one.kinds) & set(kinds)):
        columns = [one for one, words in spare.items() if re.search(likeness.words, words)]
        alike = [one.name for one in columns if spare.pop(one) and _holds_something(reader, one, likeness)]
        findings.unused += [f"{sheet.layer.name}: {name}" for name in alike]
        if alike and not _warn(reader, likeness, alike, findings):
            passed_over += alike
    if passed_over:
        facts = {"layer": sheet.layer.name, "fields": some(passed_over)}
        findings.log.append(tr("Fields of “{layer}” that are not read: {fields}.", **facts))


def _holds_something(reader: AttributeReader, column: Column, likeness: _Likeness) -> bool:
    texts = set(reader.sheet.texts(column))
    if not likeness.quantity:
        return not all(map(_SAYS_NOTHING.fullmatch, texts))
    return any(re.match(r"\W*(dn|pe|pvc)?\W*[0.,]*[1-9]", text, re.IGNORECASE) for text in texts)


def _warn(reader: AttributeReader, likeness: _Likeness, fields: list[str], findings: Findings) -> bool:
    sheet, quantity = reader.sheet, likeness.quantity
    facts = {"layer": sheet.layer.name, "fields": some(fields)}
    if not quantity:
        findings.warnings.append(
            tr("These fields of “{layer}” look hydraulic, and are not read: {fields}.", **facts)
        )
        return True
    family = NODE if likeness.kinds[0] in (JUNCTION, RESERVOIR) else LINK
    parameter = override_name(family, quantity)
    facts.update(parameter=parameter, quantity=tr(ATTRIBUTES[family][quantity].label))
    used = [
        reader.used[one][0]
        for one in (_SETTINGS if quantity == "setting" else [quantity])
        if one in reader.used
    ]
    is_read = any(any(sheet.texts(column)) for column in used)
    if parameter in sheet.overrides and (is_read or sheet.overrides[parameter] == NO_FIELD):
        return False
    if not is_read:
        message = tr(
            "{quantity} is not read from “{layer}”. "
            "If one of these holds it, name it in {parameter}: {fields}.",
            **facts,
        )
    elif likeness.adds and sheet.schema is GENERAL:
        message = tr(
            "“{layer}”: only the field {field} is read as demand, and not {fields}.",
            field=used[0].name,
            **facts,
        )
    else:
        return False
    findings.warnings.append(message)
    return True
