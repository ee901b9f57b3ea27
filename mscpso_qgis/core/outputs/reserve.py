"""The rows of a result that tell of its outages and hydrants."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..i18n import tr, translatable, with_decimal_mark
from ..result import LIMIT_LABELS, LinkResult, NodeResult, Result

# The values of the `fire_limit` field, which are never translated, with their labels.
AT_HYDRANT, ELSEWHERE, NO_LIMIT = "hydrant", "elsewhere", "none"
FIRE_LIMIT_LABELS = {
    AT_HYDRANT: translatable("Pressure at the hydrant"),
    ELSEWHERE: translatable("Pressure elsewhere"),
    **{kind: LIMIT_LABELS[kind] for kind in ("disconnected", "unbalanced")},
    NO_LIMIT: translatable("No limit found"),
}

_ANY = 1e-12
_CRITICAL_PERCENTS = (2, 10, 30)
_ROUND = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
# Each keeps its order in any colour vision.
_WARM = ("#fdbb84", "#fc8d59", "#d7301f", "#7f0000")
_WEAK_TO_STRONG = ("#b2182b", "#ef8a62", "#d9d9d9", "#67a9cf", "#2166ac")


def sole_supplies(result: Result) -> list[LinkResult]:
    """The pipes whose closure cuts consumers off, the most demand first."""
    return sorted((pipe for pipe in result.links if pipe.shut_lost), key=lambda pipe: -(pipe.shut_lost or 0))


def hydrants_of(result: Result) -> list[NodeResult]:
    """Those with a capacity, the weakest first."""
    known = (node for node in result.nodes if node.fire_avail is not None)
    return sorted(known, key=lambda node: node.fire_avail or 0)


def shut_pipes(result: Result) -> list[LinkResult]:
    """Those that were shut, the most critical first. One that EPANET cannot do without leads."""
    known = (pipe for pipe in result.links if pipe.shut_lost is not None)
    return sorted(
        known, key=lambda pipe: (-math.inf if pipe.critical is None else -pipe.critical, pipe.shut_press or 0)
    )


@dataclass(frozen=True)
class Band:
    """The values from `low` up to, but without, `high`. Maps in layers and in the report share them."""

    label: str
    low: float
    high: float
    colour: str


def criticality_bands() -> list[Band]:
    edges = (_ANY, *_CRITICAL_PERCENTS, math.inf)
    return [Band(tr("No demand affected"), -math.inf, _ANY, "#b0b0b0"), *_bands(edges, _WARM, "%")]


def capacity_bands(flows: Sequence[float], unit: str) -> list[Band]:
    """Capacities span decades, so the edges are round numbers that part them about evenly."""
    flows = sorted(flow for flow in flows if flow > 0)
    parts = len(_WEAK_TO_STRONG)
    edges = sorted({_round_down(flows[len(flows) * part // parts]) for part in range(1, parts) if flows})
    colours = [_WEAK_TO_STRONG[round(n * (parts - 1) / max(len(edges), 1))] for n in range(len(edges) + 1)]
    return _bands((-math.inf, *(edges or [1.0]), math.inf), colours, unit)


def _round_down(value: float) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return float(f"{power * max(step for step in _ROUND if step * power <= value * (1 + 1e-9)):.3g}")


def _bands(edges: Sequence[float], colours: Sequence[str], unit: str) -> list[Band]:
    def label(low: float, high: float) -> str:
        text = f"≥ {low:g}" if high == math.inf else f"< {high:g}" if low <= _ANY else f"{low:g} – {high:g}"
        return with_decimal_mark(text) + f" {unit}"

    return [Band(label(*ends), *ends, colour) for ends, colour in zip(pairwise(edges), colours, strict=False)]
