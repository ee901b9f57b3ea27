"""Puts the report together, with the verdict first."""

from __future__ import annotations

from datetime import date

from ....resources import resource_path
from ...i18n import tr
from ...result import Result
from ..summary import claimed_saving, money, number, search_note, verdict
from . import sections
from .charts import convergence_plot, cost_bars
from .markup import Markup, bullets, join, note, section, tag
from .network_map import network_map

_HEAD = Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">')


def report_bytes(result: Result) -> bytes:
    title = tr("Pipe sizing report") if result.searched else tr("Network check report")
    plot = convergence_plot(result)
    body = tag(
        "body",
        tag("header", tag("h1", title), tag("p", f"{result.model.name} · {date.today().isoformat()}")),
        _verdict(result),
        _key_figures(result),
        section(tr("Why the limits are not met"), bullets(result.diagnosis)) if result.diagnosis else "",
        sections.warnings(result),
        _cost_comparison(result),
        sections.bill_of_quantities(result),
        section(tr("Map"), network_map(result)),
        sections.violations(result),
        sections.tightest_nodes(result),
        sections.resilience(result),
        section(tr("Convergence"), plot) if plot else "",
        sections.inputs(result),
        sections.pipe_schedule(result),
    )
    style = Markup(resource_path("report.css").read_text(encoding="utf-8"))
    head = tag("head", _HEAD, tag("title", f"{title}: {result.model.name}"), tag("style", style))
    return f"<!DOCTYPE html>\n{tag('html', head, body)}\n".encode(errors="replace")


def _verdict(result: Result) -> Markup:
    source = tr("All pressures and flows in this report come from a simulation by EPANET.")
    return tag(
        "div",
        tag("strong", "✓ " + tr("Feasible") if result.feasible else "✗ " + tr("Not feasible")),
        tag("p", verdict(result)),
        note(f"{source} {search_note(result)}"),
        class_="verdict " + ("pass" if result.feasible else "fail"),
    )


def _key_figures(result: Result) -> Markup:
    figures = [(tr("Cost of the works") if result.is_reinforcement else tr("Cost"), money(result.cost))]
    if _comparable(result):
        figures.append((tr("Cost of the existing sizes"), money(result.existing_cost or 0.0)))
    saving = claimed_saving(result)
    if saving is not None:
        figures.append((tr("Saving") if saving >= 0 else tr("Extra cost"), f"{number(abs(saving), 1)}%"))
    count, before = number(result.violation_count, 0), result.existing_violation_count
    if result.searched and before is not None:
        figures.append((tr("Violations, before and after"), f"{number(before, 0)} → {count}"))
    else:
        figures.append((tr("Violations"), count))
    return tag("dl", *(tag("div", tag("dt", label), tag("dd", value)) for label, value in figures))


def _comparable(result: Result) -> bool:
    return result.searched and not result.is_reinforcement and bool(result.existing_cost)


def _cost_comparison(result: Result) -> str:
    if not _comparable(result):
        return ""
    remarks = [tr("Both are priced with the same catalogue, as if the pipes were laid new.")]
    if result.existing_violations:
        remarks.append(tr("The existing sizes do not meet the limits."))
    if not result.feasible:
        remarks.append(tr("This design does not meet the limits, so the difference is not a saving."))
    bars = cost_bars(result.existing_cost or 0.0, result.cost)
    return section(tr("Cost comparison"), join([bars, note(" ".join(remarks))]))
