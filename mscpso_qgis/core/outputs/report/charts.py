"""The report's charts, as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...i18n import tr
from ...result import Result
from ..palette import CHANGE_COLOURS, INK
from ..summary import money, number
from .markup import Markup, legend, line_sample, note, svg, tag

_WIDTH = 760
_LEFT, _RIGHT, _TOP, _BOTTOM = 100, 740, 10, 230
_SLAVE_COLOURS = ("#e69f00", "#56b4e9", "#cc79a7", "#009e73")
_MOST_POINTS = 600

Series = list[tuple[int, float]]


def cost_bars(existing: float, new: float) -> Markup:
    bars = (
        (tr("Existing sizes"), existing, CHANGE_COLOURS["same"]),
        (tr("This design"), new, CHANGE_COLOURS["smaller"]),
    )
    drawing = []
    for row, (label, cost, colour) in enumerate(bars):
        length, top = 470 * cost / (max(existing, new) or 1), 4 + 32 * row
        drawing += [
            tag("text", label, x=140, y=top + 17, text_anchor="end"),
            tag("rect", x=150, y=top, width=length, height=24, fill=colour),
            tag("text", money(cost), x=158 + length, y=top + 17),
        ]
    return tag("figure", svg(_WIDTH, 64, tr("Cost comparison"), *drawing))


def convergence_plot(result: Result) -> Markup | None:
    """Each swarm's leader and the cheapest feasible design, or None if there was no iteration."""
    history = result.history
    points = [*history[: -1 : math.ceil(len(history) / _MOST_POINTS) or 1], *history[-1:]]
    curves: list[tuple[Series, str, float, str]] = []
    for swarm in reversed(range(min(max((len(p.swarm_best) for p in points), default=0), 5))):
        series = [(p.number, p.swarm_best[swarm]) for p in points if swarm < len(p.swarm_best)]
        series = [(step, cost) for step, cost in series if math.isfinite(cost)]
        if swarm:
            curves.append((series, _SLAVE_COLOURS[swarm - 1], 1.4, tr("Slave swarm {number}", number=swarm)))
        else:
            curves.append((series, CHANGE_COLOURS["smaller"], 1.8, tr("Master swarm")))
    feasible = [(p.number, p.best_feasible) for p in points if p.best_feasible is not None]
    curves.append((feasible, INK, 2.4, tr("Cheapest feasible design")))
    curves = [curve for curve in curves if curve[0]]
    if not curves or points[0].number == points[-1].number:
        return None

    costs = sorted(cost for series, *_ in curves for _, cost in series)
    # Early penalties can be many times the cost, and would flatten the part that matters.
    ceiling = min(costs[-1], max(2 * costs[0], 1.2 * result.cost, costs[len(costs) // 2]))
    cost_ticks = _ticks(costs[0], ceiling)
    first, last = points[0].number, points[-1].number

    def x_of(iteration: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * (iteration - first) / (last - first)

    def y_of(cost: float) -> float:
        share = (cost - cost_ticks[0]) / (cost_ticks[-1] - cost_ticks[0])
        return _BOTTOM - (_BOTTOM - _TOP) * min(share, 1.0)

    drawing = []
    decimals = 0 if cost_ticks[1] - cost_ticks[0] >= 1 else 2
    for cost in cost_ticks:
        drawing += [
            tag("path", d=f"M{_LEFT} {y_of(cost):.1f}H{_RIGHT}", stroke="#ddd"),
            tag("text", number(cost, decimals), x=_LEFT - 8, y=y_of(cost) + 4, text_anchor="end"),
        ]
    drawing += [
        tag("text", number(tick, 0), x=x_of(tick), y=_BOTTOM + 17, text_anchor="middle")
        for tick in _ticks(first, last)
        if first <= tick <= last and tick == round(tick)
    ]
    drawing.append(tag("text", tr("Iteration"), x=(_LEFT + _RIGHT) / 2, y=_BOTTOM + 36, text_anchor="middle"))
    for series, colour, width, _ in curves:
        outline = " ".join(f"{x_of(step):.1f},{y_of(cost):.1f}" for step, cost in series)
        drawing.append(tag("polyline", points=outline, fill="none", stroke=colour, stroke_width=width))
    return tag(
        "figure",
        svg(_WIDTH, _BOTTOM + 42, tr("Cost by iteration"), *drawing),
        legend((line_sample(colour, width + 1), label) for _, colour, width, label in reversed(curves)),
        note(tr("A swarm's cost includes its penalty for broken limits. Higher costs are drawn at the top.")),
    )


def _ticks(low: float, high: float) -> Sequence[float]:
    """Round values that span the range."""
    span = max(high - low, abs(high) * 1e-3) or 1.0
    power = 10.0 ** math.floor(math.log10(span / 5))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * 6 >= span)
    start = math.floor(low / step)
    return [step * index for index in range(start, max(math.ceil(high / step), start + 1) + 1)]
