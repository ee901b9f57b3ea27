"""The rows of a result that tell of its outages and hydrants."""

from __future__ import annotations

from ..i18n import translatable
from ..result import LIMIT_LABELS, LinkResult, NodeResult, Result

# The values of the `fire_limit` field, which are never translated, with their labels.
AT_HYDRANT, ELSEWHERE, NO_LIMIT = "hydrant", "elsewhere", "none"
FIRE_LIMIT_LABELS = {
    AT_HYDRANT: translatable("Pressure at the hydrant"),
    ELSEWHERE: translatable("Pressure elsewhere"),
    **{kind: LIMIT_LABELS[kind] for kind in ("disconnected", "unbalanced")},
    NO_LIMIT: translatable("No limit found"),
}


def sole_supplies(result: Result) -> list[LinkResult]:
    """The pipes whose closure cuts consumers off, the most demand first."""
    return sorted((pipe for pipe in result.links if pipe.shut_lost), key=lambda pipe: -(pipe.shut_lost or 0))


def hydrants_of(result: Result) -> list[NodeResult]:
    """Those with a capacity, the weakest first."""
    known = (node for node in result.nodes if node.fire_avail is not None)
    return sorted(known, key=lambda node: node.fire_avail or 0)
