"""What kind of element a type field's value means, as a word or as a phrase of an asset register."""

from __future__ import annotations

import re

from ....core.problem.network import JUNCTION, PIPE, PUMP, RESERVOIR, TANK, VALVE
from ..parameters import NODES, PIPES, PUMPS, RESERVOIRS, TANKS, VALVES
from .vocabulary import LINK_KINDS, NODE_KINDS, VALVE_TYPES, squash, tokens

Kind = tuple[str, dict[str, str]]  # with what else the value says

OFF_THE_MAIN = "SIDE"  # the type of a valve that no water passes on its way along the pipe
_PHRASES = {
    OFF_THE_MAIN: r"\bair\b|wash ?out|blow ?off|scour|drain|hydrant|ventosa|\baire\b|descarga|desague|purga",
    "PRV": r"reduc|redut|pressure regul|\b(prv|vrp)\b",
    "PSV": r"sustain|susten|sosten|\bpsv\b",
    "FCV": r"flow control|\bfcv\b",
    "CV": r"check|non ?return|reten[cs]",
    "OPEN": r"gate|sluice|butterfly|isolat|shut|boundary|gaveta|borboleta|compuerta|mariposa|corte|bloqueio",
}
_KINDS_ALLOWED = {
    PIPES: (PIPE, PUMP, VALVE),
    NODES: (JUNCTION, RESERVOIR, TANK, PUMP, VALVE),
    RESERVOIRS: (RESERVOIR, TANK),
    TANKS: (RESERVOIR, TANK),
    PUMPS: (PUMP, VALVE),
    VALVES: (PUMP, VALVE),
}


def valve_type_named(text: str) -> str | None:
    """For text that is known to be about a valve."""
    phrase = " ".join(tokens(text))
    by_phrase = (kind for kind, words in _PHRASES.items() if re.search(words, phrase))
    return VALVE_TYPES.get(squash(text.rpartition(".")[2])) or next(by_phrase, None)


def kind_named(text: str, role: str) -> Kind | None:
    word = squash(text)
    is_of_a_valve = role == VALVES or {"valve", "valvula"} & set(tokens(text))
    valve_type = valve_type_named(text) if is_of_a_valve else VALVE_TYPES.get(word)
    found: Kind
    if role == PIPES and (word == "cvpipe" or valve_type == "CV"):
        found = (PIPE, {"status": "cv"})
    elif valve_type == OFF_THE_MAIN and role != VALVES:
        found = (PIPE if role == PIPES else JUNCTION, {})
    elif valve_type:
        found = (VALVE, {"valve_type": valve_type})
    else:
        found = (LINK_KINDS.get(word) or NODE_KINDS.get(word, ""), {})
    return found if found[0] in _KINDS_ALLOWED[role] else None
