"""A pipe's length is that of its field or else of the ground, and the two are compared."""

from __future__ import annotations

import math
from collections.abc import Sequence
from statistics import median

from ....core.i18n import tr
from ....core.units import Quantity, Units
from ..elements import Link
from ..problems import Findings, some
from .projection import Ground

SHORTEST = 0.001  # m
# Slope and bends explain less than this.
_WIDE_SHARE, _WIDE_METRES = 0.2, 10.0
_USUAL_LENGTH = (0.5, 30_000.0)  # m


def measure(
    pipes: Sequence[Link], ground: Ground, units: Units, from_a_model: bool, findings: Findings
) -> None:
    """`from_a_model`: the layers were made from an INP file, whose drawing is often a sketch."""
    drawn = {pipe: ground.length(pipe.path) for pipe in pipes if pipe.path}
    _take_from_template(pipes, drawn, ground, findings)
    stated = [pipe for pipe in drawn if pipe.values.get("length", 0) > 0]
    unlike = [pipe for pipe in stated if _differ_widely(pipe.values["length"], drawn[pipe])]
    mostly_unlike = len(unlike) * 2 > len(stated) and (len(stated) > 5 or from_a_model)
    if mostly_unlike and ground.has_crs and not from_a_model:
        ratio = sum(pipe.values["length"] for pipe in unlike) / max(
            sum(map(drawn.__getitem__, unlike)), SHORTEST
        )
        findings.warnings.append(
            tr(
                "The length field is {ratio:.3g} times the length on the ground, and is used as it is. "
                "Check its unit and the layer's CRS. Pipes: {ids}.",
                ratio=ratio,
                ids=some(pipe.label for pipe in unlike),
            )
        )
    if mostly_unlike:
        ground.is_to_scale = False
    for pipe in unlike if ground.is_to_scale else ():
        facts = {"field": pipe.values["length"], "drawn": drawn[pipe]}
        shown = {name: units.show(Quantity.LENGTH, value) for name, value in facts.items()}
        message = tr(
            "Its length field, which is used, says {field}, but it is {drawn} on the ground.", **shown
        )
        findings.doubt("length_mismatch", message, pipe)

    unmeasured = [pipe for pipe in drawn if not pipe.values.get("length") and "length" not in pipe.unreadable]
    has_any = bool(stated)
    for pipe in unmeasured:
        if not drawn[pipe] < math.inf:
            pipe.unreadable += ("length",)
            findings.error("bad_geometry", tr("Its coordinates are not valid in its layer's CRS."), pipe)
            continue
        if pipe.values.get("length") == 0 and has_any and drawn[pipe] >= SHORTEST:
            findings.doubt("zero_length", tr("Its length field is 0, so it is measured on the ground."), pipe)
        pipe.values["length"], pipe.measured = drawn[pipe], True
    if unmeasured:
        _say_how_measured(unmeasured, ground, mostly_unlike, units, findings)


def _take_from_template(
    pipes: Sequence[Link], drawn: dict[Link, float], ground: Ground, findings: Findings
) -> None:
    """A blank length is measured, unless the template's lengths show that the drawing cannot be."""
    blank = [pipe for pipe in pipes if not pipe.values.get("length") and "length" in pipe.fallbacks]
    known = [pipe for pipe in drawn if "length" in pipe.fallbacks]
    unlike = sum(_differ_widely(pipe.fallbacks["length"], drawn[pipe]) for pipe in known)
    taken = [pipe for pipe in blank if pipe not in drawn or not ground.has_crs or unlike * 2 > len(known)]
    for pipe in taken:
        pipe.values["length"] = pipe.fallbacks["length"]
    if taken:
        findings.log.append(tr("Pipes whose length is the template's: {count}.", count=len(taken)))


def _differ_widely(stated: float, drawn: float) -> bool:
    return not abs(stated - drawn) <= max(_WIDE_METRES, _WIDE_SHARE * min(stated, drawn))


def _say_how_measured(
    pipes: Sequence[Link], ground: Ground, is_sketch: bool, units: Units, findings: Findings
) -> None:
    if is_sketch:
        for pipe in pipes:
            message = tr("It has no length, and the other pipes show that the drawing is not to scale.")
            findings.error("missing_value", message, pipe)
    elif ground.has_crs:
        findings.log.append(tr("Pipes whose length is measured on the ground: {count}.", count=len(pipes)))
        typical = median(pipe.values["length"] for pipe in pipes)
        if len(pipes) > 2 and not _USUAL_LENGTH[0] < typical < _USUAL_LENGTH[1]:
            length = units.show(Quantity.LENGTH, typical)
            findings.warnings.append(
                tr("The pipes measure around {length} each. Check their CRS.", length=length)
            )
    elif ground.fits_degrees and max(pipe.values["length"] for pipe in pipes) < 1:
        message = tr(
            "The pipes have no CRS and seem to be in degrees. Assign their CRS, or fill a length field."
        )
        findings.error("units", message)
    else:
        findings.warnings.append(
            tr(
                "The pipes have no valid CRS, so lengths are measured as if the coordinates were in {unit}.",
                unit=units.label(Quantity.LENGTH),
            )
        )
