"""Writes a WNTR model as INP text in full precision, in the flow unit that its options name."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from wntr.network import LinkStatus

from ...errors import InputError
from ...i18n import tr
from ...interruption import polled
from ...units import US_FLOW_UNITS
from ..inp.rows import Row, starts
from .build import OPTIONS, TIMES
from .controls import clock, control_lines, rule_lines
from .scales import Scales, carried

_MIN_PRESSURE_RANGE = 0.1  # EPANET's least gap between the minimum and the required pressure
_TITLES = {
    "JUNCTIONS": "ID Elevation Demand Pattern",
    "RESERVOIRS": "ID Head Pattern",
    "TANKS": "ID Elevation InitLevel MinLevel MaxLevel Diameter MinVolume VolumeCurve Overflow",
    "PIPES": "ID Node1 Node2 Length Diameter Roughness MinorLoss Status",
    "PUMPS": "ID Node1 Node2 Parameters",
    "VALVES": "ID Node1 Node2 Diameter Type Setting MinorLoss",
    "DEMANDS": "Junction Demand Pattern",
    "EMITTERS": "Junction Coefficient",
    "STATUS": "ID Status",
    "PATTERNS": "ID Multipliers",
    "CURVES": "ID X Y",
    "COORDINATES": "Node X Y",
    "VERTICES": "Link X Y",
}
_CURVE_WORDS = {"HEAD": "PUMP", "HEADLOSS": "HEADLOSS", "VOLUME": "VOLUME", "EFFICIENCY": "EFFICIENCY"}


def wntr_text(
    wn: Any, node_labels: Mapping[str, str], link_labels: Mapping[str, str], with_map: bool = True
) -> str:
    """Where an id stands for a label of the user's, the label is the row's comment."""
    writer = _Writer(wn, node_labels, link_labels)
    sections: dict[str, Iterable[str]] = {
        "TITLE": (_one_line(line).lstrip("[") for line in getattr(wn, "title", ())),
        "JUNCTIONS": writer.junctions(),
        "RESERVOIRS": writer.reservoirs(),
        "TANKS": writer.tanks(),
        "PIPES": writer.pipes(),
        "PUMPS": writer.pumps(),
        "VALVES": writer.valves(),
        "TAGS": writer.tags(),
        "DEMANDS": writer.demands(),
        "EMITTERS": writer.emitters(),
        "STATUS": writer.statuses(),
        "PATTERNS": writer.patterns(),
        "CURVES": writer.curves(),
        "CONTROLS": control_lines(wn, writer.scales),
        "RULES": rule_lines(wn, writer.scales),
        **dict.fromkeys(("ENERGY", "QUALITY", "SOURCES", "REACTIONS", "MIXING"), ()),
        "TIMES": writer.times(),
        "REPORT": (),
        "OPTIONS": writer.options(),
        "COORDINATES": writer.coordinates() if with_map else (),
        "VERTICES": writer.vertices() if with_map else (),
        "LABELS": (),
    }
    extra = writer.carried_lines()
    lines = []
    for name, own in sections.items():
        body = [*polled(own), *extra.get(name, ())]
        if body:
            titles = [";" + _line(*_TITLES[name].split())[1:]] if name in _TITLES else []
            lines += [f"[{name}]", *titles, *body, ""]
    return "\n".join([*lines, "[END]", ""])


def _line(*words: str | float | None, comment: str | None = None) -> str:
    cells = [
        f" {word:<15}" if isinstance(word, str) else f" {word:<15.15g}" for word in words if word is not None
    ]
    line = "".join(cells).rstrip(" ")
    return f"{line} ;{_one_line(comment)}" if comment else line


def _one_line(text: str) -> str:
    """Short enough for EPANET's line in any script."""
    return " ".join(str(text).replace("\0", " ").replace("\x1a", " ").split())[:160]


def _quoted(word: str) -> str:
    word = _one_line(word).replace('"', "'").replace(";", ",")
    return f'"{word}"' if " " in word else word


def _status(link: Any) -> str:
    return "Closed" if link.initial_status == LinkStatus.Closed else "Open"


class _Writer:
    def __init__(self, wn: Any, node_labels: Mapping[str, str], link_labels: Mapping[str, str]) -> None:
        self.wn, self.hydraulic, self.carried = wn, wn.options.hydraulic, carried(wn)
        self.scales = Scales(self.hydraulic)
        self.node_notes = self.carried.node_comments | {k: v for k, v in node_labels.items() if k != v}
        self.link_notes = self.carried.link_comments | {k: v for k, v in link_labels.items() if k != v}

    def _demand(self, demand: Any) -> tuple[float, str | None]:
        is_default = demand.pattern_name in ("", str(self.hydraulic.pattern))
        return demand.base_value / self.scales.flow, None if is_default else demand.pattern_name

    def _node(self, name: str, level: float, *words: str | float | None) -> str:
        return _line(name, level / self.scales.length, *words, comment=self.node_notes.get(name))

    def junctions(self) -> Iterator[str]:
        for name, junction in self.wn.junctions():
            demands = junction.demand_timeseries_list
            demand = self._demand(demands[0]) if len(demands) else (0, None)
            yield self._node(name, junction.elevation, *demand)

    def demands(self) -> Iterator[str]:
        for name, junction in self.wn.junctions():
            demands = junction.demand_timeseries_list
            if starts(name, "MULT") and len(demands) > 1:
                raise InputError(
                    tr(
                        "EPANET cannot give junction {node} several demands, as its id starts with MULT.",
                        node=name,
                    )
                )
            if len(demands) > 1 or (len(demands) and demands[0].category and not starts(name, "MULT")):
                yield from (_line(name, *self._demand(demand), comment=demand.category) for demand in demands)

    def emitters(self) -> Iterator[str]:
        for name, junction in self.wn.junctions():
            if junction.emitter_coefficient:
                self._check_emitter_units()
                yield _line(name, junction.emitter_coefficient / self.scales.emitter)

    def _check_emitter_units(self) -> None:
        """WNTR converts a coefficient between metres and psi as if its exponent were a half."""
        systems = {units in US_FLOW_UNITS for units in (self.carried.flow_units, self.scales.flow_units)}
        if len(systems) > 1 and self.hydraulic.emitter_exponent != 0.5:
            raise self._needs_template_units("EMITTERS")

    def _needs_template_units(self, section: str) -> InputError:
        facts = {"section": section, "units": self.carried.flow_units}
        message = tr("The template's [{section}] is in {units}, so the flow unit must be too.", **facts)
        return InputError(message)

    def reservoirs(self) -> Iterator[str]:
        for name, reservoir in self.wn.reservoirs():
            yield self._node(name, reservoir.base_head, reservoir.head_pattern_name)

    def tanks(self) -> Iterator[str]:
        for name, tank in self.wn.tanks():
            lengths = (tank.init_level, tank.min_level, tank.max_level, tank.diameter)
            sizes = (*(length / self.scales.length for length in lengths), tank.min_vol / self.scales.volume)
            curve = (tank.vol_curve_name or "*", "YES") if tank.overflow else (tank.vol_curve_name,)
            yield self._node(name, tank.elevation, *sizes, *curve)

    def _link(self, link: Any, *words: str | float | None) -> str:
        ends = link.start_node_name, link.end_node_name
        return _line(link.name, *ends, *words, comment=self.link_notes.get(link.name))

    def pipes(self) -> Iterator[str]:
        for _, pipe in self.wn.pipes():
            sizes = pipe.length / self.scales.length, pipe.diameter / self.scales.diameter
            status = "CV" if pipe.check_valve else _status(pipe)
            yield self._link(pipe, *sizes, pipe.roughness / self.scales.roughness, pipe.minor_loss, status)

    def pumps(self) -> Iterator[str]:
        for _, pump in self.wn.pumps():
            drive = pump.pump_curve_name if pump.pump_type == "HEAD" else pump.power / self.scales.power
            speed = ("SPEED", pump.base_speed) if pump.base_speed != 1 else ()
            pattern = ("PATTERN", pump.speed_pattern_name) if pump.speed_pattern_name else ()
            yield self._link(pump, pump.pump_type, drive, *speed, *pattern)

    def valves(self) -> Iterator[str]:
        for _, valve in self.wn.valves():
            kind = valve.valve_type
            setting = (
                valve.headloss_curve_name
                if kind == "GPV"
                else valve.initial_setting / self.scales.setting(valve)
            )
            yield self._link(valve, valve.diameter / self.scales.diameter, kind, setting, valve.minor_loss)

    def statuses(self) -> Iterator[str]:
        for name, pump in self.wn.pumps():
            if pump.initial_status == LinkStatus.Closed:
                yield _line(name, "Closed")
            elif pump.initial_setting not in (None, 1):
                yield _line(name, pump.initial_setting)
        for name, valve in self.wn.valves():
            if valve.initial_status != LinkStatus.Active:
                yield _line(name, _status(valve))

    def tags(self) -> Iterator[str]:
        for kind, elements in (("NODE", self.wn.nodes()), ("LINK", self.wn.links())):
            yield from (
                _line(kind, name, _quoted(one.tag)) for name, one in elements if _one_line(one.tag or "")
            )

    def patterns(self) -> Iterator[str]:
        for name, pattern in self.wn.patterns():
            values = list(pattern.multipliers) or [1.0]
            yield from (_line(name, *values[start : start + 6]) for start in range(0, len(values), 6))

    def curves(self) -> Iterator[str]:
        uses = {pump.pump_curve_name: "HEAD" for _, pump in self.wn.head_pumps()}
        uses |= {valve.headloss_curve_name: "HEADLOSS" for _, valve in self.wn.gpvs()}
        uses |= {tank.vol_curve_name: "VOLUME" for _, tank in self.wn.tanks()}
        template = Scales(self.hydraulic, self.carried.flow_units)
        for name, curve in self.wn.curves():
            kind = curve.curve_type or uses.get(name)
            as_given = curve.curve_type is None and name in self.carried.unused_curves
            x_to_si, y_to_si = template.curve(kind if as_given else None)
            across, up = self.scales.curve(kind)
            if kind:
                yield f";{_CURVE_WORDS[kind]}:"
            yield from (_line(name, x * x_to_si / across, y * y_to_si / up) for x, y in curve.points)

    def times(self) -> Iterator[str]:
        for name, (_, keyword) in TIMES.items():
            yield f" {keyword:<20}{clock(getattr(self.wn.options.time, name))}"

    def options(self) -> Iterator[str]:
        options, scales = self.hydraulic, self.scales
        values = {
            "UNITS": scales.flow_units,
            "PRESSURE": "KPA" if scales.kpa else None,
            "HEADLOSS": options.headloss,
        }
        values |= {keyword: getattr(options, name) or None for name, (_, keyword) in OPTIONS.items()}
        values["UNBALANCED"] = f"{options.unbalanced} {options.unbalanced_value or ''}".strip()
        # With no option, EPANET would make a pattern named 1 the default.
        values["PATTERN"] = options.pattern or ("(none)" if "1" in self.wn.pattern_name_list else None)
        if options.demand_model == "PDA":
            minimum = float(f"{options.minimum_pressure / scales.pressure:.15g}")
            required = float(f"{options.required_pressure / scales.pressure:.15g}")
            values |= {"DEMAND MODEL": "PDA", "MINIMUM PRESSURE": minimum}
            # Left out, it is the minimum plus the least gap, without the rounding that EPANET would refuse.
            values["REQUIRED PRESSURE"] = required if required - minimum > _MIN_PRESSURE_RANGE else None
            values["PRESSURE EXPONENT"] = options.pressure_exponent
        return (f" {keyword:<19}{_line(value)}" for keyword, value in values.items() if value is not None)

    def coordinates(self) -> Iterator[str]:
        return (_line(name, repr(x), repr(y)) for name, (x, y) in node_points(self.wn).items())

    def vertices(self) -> Iterator[str]:
        for name, points in link_points(self.wn).items():
            yield from (_line(name, repr(x), repr(y)) for x, y in points)

    def carried_lines(self) -> dict[str, list[str]]:
        lines: dict[str, list[str]] = {}
        nodes, links = set(self.wn.node_name_list), set(self.wn.link_name_list)
        for row in self.carried.rows:
            if row.section in ("CONTROLS", "RULES", "DEMANDS", "EMITTERS", "STATUS"):
                if self.carried.flow_units != self.scales.flow_units:
                    raise self._needs_template_units(row.section)
            elif not _still_applies(row, nodes, links):
                continue
            words = [f'"{word}"' if " " in word else word for word in row.words]
            if row.section == "LABELS" and len(words) > 2:
                words[2] = f'"{row.words[2]}"'
            lines.setdefault(row.section, []).append(" " + " ".join(words))
        return lines


def node_points(wn: Any) -> dict[str, tuple[float, float]]:
    """WNTR gives a node that was never placed the list [0, 0], and any other a tuple."""
    placed = ((name, node.coordinates) for name, node in wn.nodes())
    return {name: (float(point[0]), float(point[1])) for name, point in placed if point and point != [0, 0]}


def link_points(wn: Any) -> dict[str, tuple[tuple[float, float], ...]]:
    return {
        name: tuple((float(x), float(y)) for x, y in link.vertices)
        for name, link in wn.links()
        if link.vertices
    }


def _still_applies(row: Row, nodes: set[str], links: set[str]) -> bool:
    """EPANET refuses a row that names an element which is gone."""
    first, rest = row.words[0], row.words[1:]
    if row.section in ("QUALITY", "SOURCES", "MIXING"):
        return first in nodes
    if row.section in ("ENERGY", "REACTIONS") and starts(first, "PUMP", "BULK", "WALL", "TANK"):
        return bool(rest) and rest[0] in (nodes if starts(first, "TANK") else links)
    if row.section == "REPORT" and starts(first, "NODE", "LINK") and not starts(row.words[-1], "ALL", "NONE"):
        return set(rest) <= (nodes if starts(first, "NODE") else links)
    if row.section == "OPTIONS" and starts(first, "QUAL") and rest and starts(rest[0], "TRACE"):
        return rest[-1] in nodes
    return True
