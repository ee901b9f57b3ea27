"""How results and problems look on the map. Call these in the layer's own thread."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from qgis.core import QgsLineSymbol, QgsProperty, QgsSymbol, QgsSymbolLayer, QgsVectorLayer

from ...compat import plain
from ...core.i18n import tr, translatable, with_decimal_mark
from ...core.outputs.devices import DEVICE_FIELDS
from ...core.outputs.fields import NODE_FIELDS, PIPE_FIELDS, Field
from ...core.outputs.labels import SHOWN_CHANGES, nominal_label
from ...core.outputs.palette import CAUTION_COLOUR, CHANGE_COLOURS, INK, VIOLATION_FILL, line_widths, ramp
from ...core.result import CAUTION_LABELS, LIMIT_LABELS
from ...core.units import Quantity, Units
from ..reading.problems import PROBLEM_LABELS
from .symbols import (
    Rule,
    classes,
    device_line,
    line,
    marker,
    quoted,
    rule,
    set_labels,
    set_map_tip,
    set_rules,
    signed_line,
    values_of,
)

# The first of each is the default.
PIPE_STYLES = {
    "change": translatable("Change"),
    "diameter": translatable("Diameter"),
    "velocity": translatable("Velocity"),
}
NODE_STYLES = {"pressure": translatable("Pressure"), "margin": translatable("Pressure margin")}

_BROKEN = "coalesce(\"violation\", '') <> ''"
_IS_TWIN = "\"change\" = 'new' AND \"action\" = 'parallel'"
_BORE = 'to_string(round("diam_new", 2))'
_BEFORE = (
    f"CASE WHEN {_IS_TWIN} THEN '+ ' "
    'WHEN "diam_old" <> "diam_new" AND "change" <> \'same\' THEN round("diam_old", 2) || \' → \' '
    "ELSE '' END"
)
_IS_WORKED = '"change" = \'same\' AND "action" <> \'size\' AND "cost_new" > 0'
_GREY = CHANGE_COLOURS["same"]


def style_pipes(layer: QgsVectorLayer, units: Units) -> None:
    _describe(layer, PIPE_FIELDS, units, "diam_old diam_new size_name length cost_new flow velocity headloss")
    painter = _PipePainter(layer, units)
    _name_styles(layer, PIPE_STYLES, (painter.by_change, painter.by_diameter, painter.by_velocity))


def style_nodes(layer: QgsVectorLayer, units: Units) -> None:
    _describe(
        layer, NODE_FIELDS, units, "elevation demand press_old pressure min_press margin worst_case option"
    )
    _name_styles(layer, NODE_STYLES, [partial(_paint_nodes, layer, units, field) for field in NODE_STYLES])


def style_devices(layer: QgsVectorLayer, units: Units) -> None:
    _describe(layer, DEVICE_FIELDS, units, "from_node to_node flow option")
    _name_styles(layer, {"type": translatable("Type")}, [partial(_paint_devices, layer)])


def show_style(layer: QgsVectorLayer, key: str) -> None:
    """Switch to one of PIPE_STYLES or NODE_STYLES."""
    layer.styleManager().setCurrentStyle(tr({**PIPE_STYLES, **NODE_STYLES}[key]))


def style_problems(layer: QgsVectorLayer) -> None:
    severities = (
        (
            "error",
            tr("Must be mended"),
            partial(marker, "triangle", CHANGE_COLOURS["larger"], 5.0, rim=0.4),
            2,
        ),
        ("warning", tr("Worth a look"), partial(marker, "diamond", VIOLATION_FILL, 4.0, rim=0.3), 1),
    )
    set_rules(layer, (rule(text, f"\"severity\" = '{key}'", draw(), z) for key, text, draw, z in severities))
    kind = _translated('"kind"', {key: PROBLEM_LABELS.get(key, key) for key in values_of(layer, "kind")})
    set_labels(layer, kind)
    set_map_tip(layer, kind, [(tr("Id"), '"id"'), (tr("Message"), '"message"')])
    layer.setDisplayExpression('"message"')


def style_imported_links(layer: QgsVectorLayer) -> None:
    set_rules(layer, [rule(tr("Pipe"), "ELSE", line(CHANGE_COLOURS["smaller"], 0.5)), *_devices()])


def style_imported_nodes(layer: QgsVectorLayer) -> None:
    set_rules(layer, [*_sources(), rule(tr("Junction"), "ELSE", marker("circle", "white", 1.6))])


def _name_styles(
    layer: QgsVectorLayer, labels: Mapping[str, str], painters: Sequence[Callable[[], None]]
) -> None:
    manager = layer.styleManager()
    manager.reset()
    unnamed = manager.currentStyle()
    for earlier in set(manager.styles()) - {unnamed}:  # a reset leaves them, and they would not be replaced
        manager.removeStyle(earlier)
    names = [tr(label) for label in labels.values()]
    for name, paint in zip(names, painters, strict=True):
        paint()
        manager.addStyleFromLayer(name)
    manager.setCurrentStyle(names[0])
    manager.removeStyle(unnamed)


def _describe(layer: QgsVectorLayer, fields: Sequence[Field], units: Units, tip_fields: str) -> None:
    """Aliases and the map tip."""
    for field in fields:
        layer.setFieldAlias(layer.fields().lookupField(field.name), field.alias(units))
    shown = [field for field in fields if field.name in tip_fields.split() and _has(layer, field.name)]
    rows = [(f.alias(units), f'round("{f.name}", 2)' if f.kind is float else f'"{f.name}"') for f in shown]
    rows.append((tr("Violation"), _translated('"violation"', LIMIT_LABELS)))
    if _has(layer, "caution"):
        rows.append((tr("Caution"), _translated('"caution"', CAUTION_LABELS)))
    set_map_tip(layer, '"id"', rows)
    layer.setDisplayExpression('"id"')
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    for position, column in enumerate(table.columns()):
        if column.name == "msc_stamp":
            table.setColumnHidden(position, True)
    layer.setAttributeTableConfig(table)


def _translated(expression: str, labels: Mapping[str, str]) -> str:
    """An expression that puts labels for keys, in a field that may list several."""
    cases = " ".join(f"WHEN @element = {quoted(key)} THEN {quoted(tr(text))}" for key, text in labels.items())
    each = f"CASE {cases} ELSE @element END" if cases else "@element"
    return f"array_to_string(array_foreach(string_to_array({expression}, ', '), {each}), ', ')"


def _localised(expression: str) -> str:
    return f"replace({expression}, '.', {quoted(with_decimal_mark('.'))})"


def _boldness(layer: QgsVectorLayer) -> float:
    """A city needs finer lines and smaller dots than a village."""
    return min(1.0, max(0.4, (200 / max(layer.featureCount(), 1)) ** 0.25))


class _PipePainter:
    """In every style the width shows the new diameter, and a violation has a striped yellow casing."""

    def __init__(self, layer: QgsVectorLayer, units: Units) -> None:
        self._layer, self._units = layer, units
        sizes = line_widths(round(size, 3) for size in values_of(layer, "diam_new"))
        self._widths = {size: round(width * _boldness(layer), 2) for size, width in sizes.items()}
        steps = " ".join(f'WHEN "diam_new" < {d + 0.001:.3f} THEN {w}' for d, w in self._widths.items())
        widest = max(self._widths.values(), default=0.5)
        self._width = f'CASE WHEN "diam_new" IS NULL THEN 0.5 {steps} ELSE {widest} END'
        self._offset = f"if({_IS_TWIN}, {widest + 0.4:.2f}, 0)"  # a twin shares its parent's geometry

    def by_change(self) -> None:
        work = '"work"' if _has(self._layer, "work") else "'replace'"
        shown = f"if({_IS_WORKED}, if({work} = 'line', 'lined', 'new'), \"change\")"  # as in shown_change
        rules = [
            rule(tr(label), f"{shown} = '{key}'", self._line(CHANGE_COLOURS[key]), 2 + (key != "same"))
            for key, label in SHOWN_CHANGES.items()
            if key != "lined" or "line" in values_of(self._layer, "work")
        ]
        self._paint(rules, f"{_localised(_BEFORE)} || {self._size_label()}", self._width_key())

    def by_diameter(self) -> None:
        rules = [
            rule(self._size(size), f'round("diam_new", 3) = {size}', self._line(colour, width), 2)
            for (size, width), colour in zip(self._widths.items(), ramp(len(self._widths)), strict=True)
        ]
        self._paint(rules, self._size_label())

    def by_velocity(self) -> None:
        unit = self._units.label(Quantity.VELOCITY)
        ranges = classes("velocity", values_of(self._layer, "velocity"), unit)
        rules = [rule(label, condition, self._line(colour), 2) for label, condition, colour in ranges]
        self._paint(rules, f'format_number("velocity", 2) || {quoted(" " + unit)}', self._width_key())

    def _size_label(self) -> str:
        """The size that is ordered, unless `diam_new` has been edited to another since."""
        bore, cases = _localised(_BORE), []
        if not _has(self._layer, "size_dn"):
            return bore
        rows = self._layer.getFeatures('"size_dn" > 0 OR "size_class" <> \'\'')
        for diameter, nominal in sorted({(row["diam_new"], plain(row["size_dn"]) or 0.0) for row in rows}):
            text = quoted(nominal_label(nominal, "", self._units)) if nominal else bore
            fits = f'abs("diam_new" - {diameter}) < 0.001 AND abs(coalesce("size_dn", 0) - {nominal}) < 0.001'
            cases.append(f"WHEN {fits} THEN trim({text} || ' ' || coalesce(\"size_class\", ''))")
        return f"CASE {' '.join(cases)} ELSE {bore} END" if cases else bore

    def _paint(self, rules: list[Rule], labels: str, *keys: Rule) -> None:
        casing = self._line(INK, 3.0, 1.9, capstyle="flat", use_custom_dash="1", customdash="1;1")
        casing.appendSymbolLayer(self._line(VIOLATION_FILL, 2.2, 1.1).takeSymbolLayer(0))
        # Not an ELSE rule, which would leave out a pipe that has a violation.
        others = rule(tr("Other"), self._not_in(rules), self._line(_GREY, 0.5, line_style="dot"), 2)
        halo = self._line(CAUTION_COLOUR, 3.0, 2.6)
        marks = [*_cautions(self._layer, halo), rule(tr("Outside a limit"), _BROKEN, casing, 1)]
        set_rules(self._layer, [*marks, *rules, others, *keys])
        set_labels(self._layer, labels, offset=self._offset)

    @staticmethod
    def _not_in(rules: list[Rule]) -> str:
        matched = " OR ".join(f"({one.filterExpression()})" for one in rules) or "FALSE"
        return f"NOT coalesce({matched}, FALSE)"

    def _line(self, colour: str, width: float = 1.0, wider: float = 0.0, **more: str) -> QgsLineSymbol:
        """`width` is only the legend's."""
        symbol = line(colour, width, **more)
        properties = QgsSymbolLayer.Property
        for key, expression in (
            (properties.PropertyStrokeWidth, f"{self._width} + {wider}"),
            (properties.PropertyOffset, self._offset),
        ):
            symbol.symbolLayer(0).setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
        return symbol

    def _width_key(self) -> Rule:
        """Entries for the legend alone, since QGIS draws no key for a line's width."""
        key = rule(tr("New diameter"), "FALSE", None)
        sizes = list(self._widths)
        for size in sorted({*sizes[:: math.ceil(len(sizes) / 5) or 1], *sizes[-1:]}):
            key.appendChild(rule(self._size(size), "FALSE", line("#555555", self._widths[size])))
        return key

    def _size(self, size: float) -> str:
        return with_decimal_mark(f"{size:g} {self._units.label(Quantity.DIAMETER)}")


def _has(layer: QgsVectorLayer, name: str) -> bool:
    """An earlier version's layer lacks the newer fields."""
    return bool(layer.fields().lookupField(name) >= 0)


def _cautions(layer: QgsVectorLayer, symbol: QgsSymbol) -> list[Rule]:
    return [rule(tr("Caution"), "\"caution\" <> ''", symbol, 0)] if _has(layer, "caution") else []


def _with_option(layer: QgsVectorLayer) -> str:
    """An expression for a device's id, and what was chosen for it."""
    return "\"id\" || coalesce(': ' || nullif(\"option\", ''), '')" if _has(layer, "option") else '"id"'


def _devices() -> list[Rule]:
    kinds = {"pump": tr("Pump"), "valve": tr("Valve")}
    return [rule(label, f"\"type\" = '{kind}'", device_line(kind), 2) for kind, label in kinds.items()]


def _paint_devices(layer: QgsVectorLayer) -> None:
    halo = signed_line(marker("circle", CAUTION_COLOUR, 8.5, CAUTION_COLOUR))
    broken = signed_line(marker("circle", VIOLATION_FILL, 7.5, rim=0.3))
    set_rules(layer, [*_cautions(layer, halo), rule(tr("Outside a limit"), _BROKEN, broken, 1), *_devices()])
    set_labels(layer, _with_option(layer), bold=True, at_middle=True)


def _sources() -> list[Rule]:
    return [
        rule(tr("Reservoir"), "\"type\" = 'reservoir'", marker("square", INK, 3.8, "white", 0.4), 2),
        rule(tr("Tank"), "\"type\" = 'tank'", marker("pentagon", INK, 4.6, "white", 0.4), 2),
    ]


def _paint_nodes(layer: QgsVectorLayer, units: Units, field: str) -> None:
    unit, size = units.label(Quantity.PRESSURE), 2.8 * _boldness(layer)
    junction = '"type" = \'junction\' AND "min_press" IS NOT NULL'
    joint = '"type" = \'junction\' AND "min_press" IS NULL'
    values = sorted(row[field] for row in layer.getFeatures(f'{junction} AND "{field}" IS NOT NULL'))
    rules = [rule(tr("Outside a limit"), _BROKEN, marker("triangle", VIOLATION_FILL, size + 2.4, rim=0.4), 3)]
    halo = marker("diamond", CAUTION_COLOUR, 5.0, "white")
    reach = QgsProperty.fromExpression(f"if(\"type\" = 'junction', {2 * size + 1:.1f}, 8.5)")
    halo.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, reach)
    rules += _cautions(layer, halo)
    rules += [
        rule(label, f"{junction} AND {condition}", marker("circle", colour, size, rim=0.15))
        for label, condition, colour in classes(field, values, unit)
    ]
    unknown = rule(tr("No value"), f'{junction} AND "{field}" IS NULL', marker("circle", "white", size))
    if next(layer.getFeatures(joint), None):
        rules.append(rule(tr("Joint"), joint, marker("square", "white", 0.7 * size)))
    set_rules(layer, [*rules, *_sources(), unknown])
    value = f'format_number("{field}", 2) || {quoted(" " + unit)}'
    set_labels(
        layer,
        f"CASE WHEN \"type\" <> 'junction' THEN {_with_option(layer)} WHEN {_BROKEN} THEN {value} END",
        bold=True,
    )
