"""How a map's coordinates lie on the ground, and the scale bar and north arrow that follow from it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...i18n import tr
from ...problem.model import Model, Point
from ...units import Quantity, Units
from ..palette import INK
from ..schematic import known_points
from ..summary import number
from .axes import round_step
from .document import FIGURE_WIDTH, Label, Part
from .markup import polygon, tag

STRIP = 44  # the height that the bar and the arrow take under a map
_DEGREE = 111_200.0  # metres
_AGREEMENT, _MOST = 1.15, 0.75  # a drawing is to scale if most of its length is this near to one ratio
_WRONG_CRS = 5.0  # times the pipes' lengths


@dataclass(frozen=True)
class MapScale:
    east: float  # metres per unit of x
    north: float  # metres per unit of y
    bearing: float = 0.0  # of true north, in degrees clockwise from the y axis
    crs: str = ""  # empty where the scale was found from the pipes' lengths


def scale_of(model: Model, paths: Sequence[Sequence[Point]], given: MapScale | None) -> MapScale | None:
    """The given scale unless it is absurd, else one that the pipes' lengths bear out. None for a sketch."""
    network, known = model.network, known_points(model)
    pipes = [
        link
        for link in np.flatnonzero(network.is_pipe).tolist()
        if network.start[link] in known and network.end[link] in known
    ]
    if not pipes:
        return None
    lengths = network.length[pipes]

    def ratio_to(scale: MapScale) -> tuple[float, bool]:
        """The typical length over drawn length, and whether most pipes have it."""
        drawn = [
            sum(
                math.hypot((a[0] - b[0]) * scale.east, (a[1] - b[1]) * scale.north)
                for a, b in pairwise(paths[pipe])
            )
            for pipe in pipes
        ]
        ratios = lengths / np.maximum(drawn, 1e-12)
        order = np.argsort(ratios)
        typical = float(ratios[order][np.searchsorted(lengths[order].cumsum(), lengths.sum() / 2)])
        agrees = np.abs(np.log(ratios / typical)) <= math.log(_AGREEMENT)
        return typical, lengths[agrees].sum() >= _MOST * lengths.sum() and agrees.sum() > 1

    if given and 1 / _WRONG_CRS < ratio_to(given)[0] < _WRONG_CRS:
        return given
    x, y = next(iter(known.values()))
    if abs(x) <= 360 and abs(y) < 85:
        degrees = MapScale(_DEGREE * math.cos(math.radians(y)), _DEGREE)
        if 1 / _AGREEMENT < ratio_to(degrees)[0] < _AGREEMENT:
            return degrees
    ratio, holds = ratio_to(MapScale(1.0, 1.0))
    return MapScale(ratio, ratio) if holds else None


def scale_note(scale: MapScale | None) -> str:
    if scale is None:
        return tr("The drawing is not to scale.")
    if scale.crs:
        return tr("Coordinates: {crs}.", crs=scale.crs)
    return tr("The scale follows from the pipes' lengths, and north is taken to be up.")


def bar_and_arrow(scale: MapScale, metres_per_pixel: float, units: Units, top: float) -> list[Part]:
    per_pixel = metres_per_pixel / units.factor(Quantity.LENGTH)
    length = round_step(80 * per_pixel, 1)
    quarter, y = length / per_pixel / 4, top + 24.0
    bar = [
        tag(
            "rect",
            x=16 + part * quarter,
            y=y,
            width=quarter,
            height=6,
            fill=fill,
            stroke=INK,
            stroke_width=0.8,
        )
        for part, fill in enumerate((INK, "#fff") * 2)
    ]
    text = f"{number(length, max(0, -math.floor(math.log10(length))))} {units.label(Quantity.LENGTH)}"
    arrow = tag(
        "g",
        polygon([(0, -15), (6, 13), (0, 8)], "#fff", stroke=INK, stroke_width=0.8),
        polygon([(0, -15), (-6, 13), (0, 8)], INK, stroke=INK, stroke_width=0.8),
        transform=f"translate({FIGURE_WIDTH - 24} {top + 22:.0f}) rotate({scale.bearing:.1f})",
    )
    # Translators: the letter on the north arrow.
    north = Label(tr("N"), FIGURE_WIDTH - 48, top + 22, size=14, bold=True)
    return [*bar, Label("0", 16, y - 8), Label(text, 16 + 4 * quarter, y - 8), arrow, north]
