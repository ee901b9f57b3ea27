"""The profile along a route, and one element over the period."""

from __future__ import annotations

import math
from itertools import groupby
from typing import TYPE_CHECKING, Any

from ...core.i18n import tr
from ...core.outputs.palette import CHANGE_COLOURS
from ...core.problem.network import PIPE, PUMP
from .plots import DESIGN, EXISTING, LIMIT, Plot

if TYPE_CHECKING:
    from ...core.outputs import time_series
    from ...core.outputs.profile import Profile

_GROUND = "#9c7a4b"


class ProfilePlot(Plot):
    def __init__(self) -> None:
        super().__init__()
        self._heights = 0.0, 1.0  # of the band of sizes, and of the top
        self._labels: list[tuple[Any, float, float]] = []  # each with its place and its half width in pixels

    def draw(self, profile: Profile, is_design: bool) -> None:
        is_new = self.view is None
        if not self._begin(f"{tr('Distance')} ({profile.unit})", f"{tr('Head')} ({profile.unit})"):
            return
        if is_new:
            self.view.getViewBox().sigResized.connect(self._fit)
            self.view.getViewBox().sigXRangeChanged.connect(self._thin_labels)
        stations = profile.stations
        chainages = [station.chainage for station in stations]
        heights = [height for _, height in profile.ground]
        # An undersized network's grade line may plunge far below the ground, and may be cut off.
        levels = [
            *heights,
            *(one for at in stations for one in (at.head, at.required_head) if math.isfinite(one)),
        ]
        low = min(levels)
        high = max(*levels, *(at.existing_head for at in stations if math.isfinite(at.existing_head)))
        span = max(high - low, 1.0)
        ground = self._curve(tr("Ground"), _GROUND, 1.5)
        ground.setData(
            [at for at, _ in profile.ground], heights, fillLevel=low - 0.08 * span, brush=_GROUND + "40"
        )
        for name, colour, dashed, values in (
            (tr("Required head"), LIMIT, True, [at.required_head for at in stations]),
            (tr("Existing"), EXISTING, False, [at.existing_head for at in stations]),
            (tr("Proposed") if is_design else tr("Grade line"), DESIGN, False, [at.head for at in stations]),
        ):
            if any(map(math.isfinite, values)):
                self._curve(name, colour, 2, dashed).setData(chainages, values, connect="finite")
        self._draw_sizes(profile, low - 0.12 * span)
        self.view.setXRange(0, max(chainages[-1], 1.0), padding=0.03)
        self._heights = low - 0.12 * span, high + 0.03 * span
        self._fit()

    def blank(self) -> None:
        self._labels = []
        super().blank()

    def _draw_sizes(self, profile: Profile, level: float) -> None:
        runs = [
            list(same) for _, same in groupby(profile.reaches, lambda one: (one.type, one.size, one.change))
        ]
        for change, colour in CHANGE_COLOURS.items():
            ends = [at for same in runs if same[0].change == change for at in (same[0].start, same[-1].end)]
            pen = self._pg.mkPen(colour, width=4)
            band = self._item(f"band {change}", self._pg.PlotCurveItem)
            band.setData(ends, [level] * len(ends), connect="pairs", pen=pen)
        joints = [*(same[0].start for same in runs), profile.stations[-1].chainage]
        ink = self.view.getAxis("left").textPen().color()
        self._item("joints", self._pg.ScatterPlotItem).setData(
            joints, [level] * len(joints), size=6, brush=ink, pen=None
        )
        for place, same in enumerate(sorted(runs, key=lambda same: same[0].start - same[-1].end)):
            text = (
                same[0].size if same[0].type == PIPE else tr("Pump") if same[0].type == PUMP else tr("Valve")
            )
            label = self._item(f"size {place}", lambda: self._pg.TextItem(anchor=(0.5, 0)))
            label.setText(text, ink)
            label.setPos(middle := (same[0].start + same[-1].end) / 2, level)
            self._labels.append((label, middle, self.fontMetrics().horizontalAdvance(text) / 2 + 2))

    def _fit(self) -> None:
        """With room under the band for a line of text."""
        (low, high), text = self._heights, self.fontMetrics().height() + 6
        room = (high - low) * text / max(self.view.getViewBox().height() - text, text)
        self.view.setYRange(low - room, high, padding=0)
        self._thin_labels()

    def _thin_labels(self) -> None:
        """The longest stretches keep theirs. Zooming in shows the others."""
        box, taken = self.view.getViewBox(), list[tuple[float, float]]()
        pixel = box.viewRect().width() / max(box.width(), 1)
        for label, middle, half in self._labels:
            label.setVisible(all(abs(middle - at) > (half + other) * pixel for at, other in taken))
            taken += [(middle, half)] * label.isVisible()


class TimePlot(Plot):
    def draw(self, plot: time_series.Plot, is_design: bool) -> None:
        if not self._begin(tr("Time (h)"), f"{plot.label} ({plot.unit})"):
            return
        hours = [0.0, max(float(plot.proposed.hours[-1]), 1.0)]
        for name, level in plot.limits:
            self._curve(name, LIMIT, 1.5, True).setData(hours, [level] * 2)
        for name, colour, curve in (
            (tr("Existing"), EXISTING, plot.existing),
            (tr("Proposed") if is_design else tr("As it is"), DESIGN, plot.proposed),
        ):
            if curve is not None:
                self._curve(name, colour).setData(curve.hours, curve.values, connect="finite")
