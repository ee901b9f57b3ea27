"""The colours of the map, in layers and in the report. They stay apart for colour-blind readers."""

from __future__ import annotations

from collections.abc import Iterable

# From Okabe and Ito's palette. A violation is also told by its shape, never by colour alone.
CHANGE_COLOURS = {"larger": "#d55e00", "smaller": "#0072b2", "same": "#8c8c8c", "new": "#009e73"}
VIOLATION_FILL = "#f0e442"
INK = "#1a1a1a"

THINNEST, THICKEST = 0.45, 2.2  # line widths in millimetres


def line_widths(diameters: Iterable[float]) -> dict[float, float]:
    """A width for each diameter, by rank, so that one large main does not flatten the rest."""
    ranked = sorted(set(diameters))
    step = min(0.45, (THICKEST - THINNEST) / max(len(ranked) - 1, 1))
    return {diameter: round(THINNEST + step * rank, 2) for rank, diameter in enumerate(ranked)}
