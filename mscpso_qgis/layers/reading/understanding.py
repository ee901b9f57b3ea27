"""What was understood, in a few lines that an engineer can check before the run."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence

from ...core.i18n import tr
from ...core.outputs.summary import number
from ...core.problem.network import JUNCTION, PIPE, PUMP, TANK, VALVE
from ...core.units import Quantity, Units
from .demand.totals import Demand
from .drawing.draft import Drawing
from .elements import Element, Link
from .fields.attributes import AttributeReader
from .fields.units import FieldUnits, Unit
from .problems import PROBLEM_LABELS, REPAIRS, Problem, some

_SIZES_LISTED = 15


def in_brief(drawing: Drawing, demand: Demand, model: FieldUnits) -> str:
    pipes, flow = [link for link in drawing.links if link.kind == PIPE], model.of("flow")
    return tr(
        "Pipes: {pipes} ({length} {length_unit}). Demand: {demand} {flow_unit}. Sources: {sources}.",
        pipes=number(len(pipes), 0),
        length=number(drawing.units.from_si(Quantity.LENGTH, _metres(pipes)), 0),
        length_unit=drawing.units.label(Quantity.LENGTH),
        demand=_figure(demand.total, flow),
        flow_unit=flow.label,
        sources=sum(node.kind != JUNCTION for node in drawing.nodes),
    )


def in_full(
    drawing: Drawing,
    demand: Demand,
    pipes: AttributeReader,
    model: FieldUnits,
    multiplier: float,
    problems: Sequence[Problem],
) -> tuple[tuple[str, str], ...]:
    """Headings and their texts."""
    repairs = Counter(problem.kind for problem in problems if problem.kind in REPAIRS)
    lines = {
        tr("Units"): _units(pipes, model),
        tr("Demand"): _demand(demand, model.of("flow"), multiplier),
        tr("Length by size"): _sizes(drawing),
        tr("Elevations"): _elevations(drawing),
        tr("Sources"): _sources(drawing),
        tr("Pumps and valves"): _devices(drawing.links),
        tr("Closed"): some(link.label for link in drawing.links if link.values.get("status") == "closed"),
        tr("Repaired"): "; ".join(f"{tr(PROBLEM_LABELS[kind])}: {count}" for kind, count in repairs.items()),
        tr("Left out"): _left_out(drawing),
        tr("Not read"): some(drawing.findings.unused),
    }
    return tuple((heading, text or tr("none")) for heading, text in lines.items())


def _units(pipes: AttributeReader, model: FieldUnits) -> str:
    diameter = pipes.used["diameter"][1] if "diameter" in pipes.used else pipes.units.of("diameter")
    return tr(
        "flows in {flow}, elevations in {length}, diameters in {diameter}, roughness for {formula}",
        flow=model.of("flow").label,
        length=pipes.units.of("length").label,
        diameter=diameter.label,
        formula=model.headloss,
    )


def _demand(demand: Demand, unit: Unit, multiplier: float) -> str:
    count = len(demand.allocation.consumers.labels) if demand.allocation else 0
    origins = {
        tr("at junctions"): demand.own,
        tr("of consumers ({count})", count=number(count, 0)): demand.of_consumers,
        tr("spread by length"): demand.by_length,
    }
    parts = [f"{_figure(flow, unit)} {unit.label} {origin}" for origin, flow in origins.items() if flow]
    text = " + ".join(parts) + (f" = {_figure(demand.total, unit)} {unit.label}" if len(parts) > 1 else "")
    if multiplier == 1 or not parts:
        return text
    facts = {"multiplier": multiplier, "total": _figure(demand.total * multiplier, unit), "unit": unit.label}
    return tr("{demand}, or {total} {unit} with the multiplier of {multiplier:g}", demand=text, **facts)


def _sizes(drawing: Drawing) -> str:
    by_size: defaultdict[float, list[Element]] = defaultdict(list)
    for pipe in (link for link in drawing.links if link.kind == PIPE):
        size = pipe.values.get("diameter", 0.0)
        by_size[round(size, 6) if size > 0.001 else 0.0].append(pipe)
    common = sorted(by_size, key=lambda size: -_metres(by_size[size]))
    named = {
        drawing.units.show(Quantity.DIAMETER, size) if size else tr("no diameter"): by_size[size]
        for size in sorted(common[:_SIZES_LISTED])
    }
    if rare := [pipe for size in common[_SIZES_LISTED:] for pipe in by_size[size]]:
        named[tr("other sizes")] = rare
    return "; ".join(f"{size}: {_length(pipes, drawing.units)}" for size, pipes in named.items())


def _elevations(drawing: Drawing) -> str:
    known = [n.values["elevation"] for n in drawing.nodes if n.kind == JUNCTION and "elevation" in n.values]
    return (
        tr("{low} to {high}", low=drawing.shown(min(known)), high=drawing.shown(max(known))) if known else ""
    )


def _sources(drawing: Drawing) -> str:
    listed = []
    for node in (node for node in drawing.nodes if node.kind != JUNCTION):
        values = node.values
        head = values.get("head")
        if node.kind == TANK and {"elevation", "init_level"} <= values.keys():
            head = values["elevation"] + values["init_level"]
        listed.append(
            node.title
            if head is None
            else tr("{source} with water at {head}", source=node.title, head=drawing.shown(head))
        )
    return some(listed)


def _devices(links: Sequence[Link]) -> str:
    by_type = defaultdict(list)
    for link in links:
        if link.kind == PUMP:
            by_type[tr("pumps")].append(link.label)
        elif link.kind == VALVE:
            kind = link.values.get("valve_type", "?")
            by_type[
                tr("isolating valves") if kind == "TCV" and not link.values.get("setting") else kind
            ].append(link.label)
        elif link.values.get("check_valve"):
            by_type[tr("check valves")].append(link.label)
    return "; ".join(f"{kind}: {some(labels)}" for kind, labels in by_type.items())


def _left_out(drawing: Drawing) -> str:
    by_kind = defaultdict(list)
    for kind, element in drawing.findings.left_out:
        by_kind[kind].append(element)
    parts = []
    for kind, elements in by_kind.items():
        length = f" ({_length(elements, drawing.units)})" if _metres(elements) else ""
        parts.append(f"{tr(PROBLEM_LABELS[kind])}{length}: {some(element.label for element in elements)}")
    return "; ".join(parts)


def _metres(elements: Sequence[Element]) -> float:
    return sum(element.values.get("length") or 0.0 for element in elements)


def _length(elements: Sequence[Element], units: Units) -> str:
    length = units.from_si(Quantity.LENGTH, _metres(elements))
    return f"{number(length, 0 if length >= 10 else 2)} {units.label(Quantity.LENGTH)}"


def _figure(flow: float, unit: Unit) -> str:
    return number(flow / unit.factor, 4 if 0 < abs(flow / unit.factor) < 0.1 else 2)
