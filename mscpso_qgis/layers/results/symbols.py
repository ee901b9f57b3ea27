"""The pieces that styles are made of: symbols, rules, labels and map tips."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from html import escape
from itertools import pairwise
from typing import Any, TypeAlias

from qgis.core import (
    QgsExpression,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor

from ...compat import GeometryType, plain
from ...core.i18n import tr, with_decimal_mark
from ...core.outputs.palette import INK, ramp
from ...core.problem.network import PUMP

Rule: TypeAlias = QgsRuleBasedRenderer.Rule

BROKEN = "coalesce(\"violation\", '') <> ''"


def line(colour: str, width: float, **more: str) -> QgsLineSymbol:
    style = {"line_color": colour, "line_width": str(width), "capstyle": "round", "joinstyle": "round"}
    return QgsLineSymbol.createSimple({**style, **more})


def marker(shape: str, colour: str, size: float, outline: str = INK, rim: float = 0.2) -> QgsMarkerSymbol:
    style = {"name": shape, "color": colour, "size": str(size)}
    return QgsMarkerSymbol.createSimple({**style, "outline_color": outline, "outline_width": str(rim)})


def device_line(kind: str) -> QgsLineSymbol:
    """A thin line with a pump's or a valve's sign at its middle."""
    if kind == PUMP:
        sign, arrow = marker("circle", "white", 4.4, rim=0.4), marker("equilateral_triangle", INK, 3.6, rim=0)
        arrow.setAngle(90)
        sign.appendSymbolLayer(arrow.takeSymbolLayer(0))
    else:
        sign, other = (marker("triangle", "white", 2.6, rim=0.4) for _ in range(2))
        for half, angle in ((sign, 90), (other, 270)):
            half.setAngle(angle)
            half.symbolLayer(0).setOffset(QPointF(0, 1.3))
        sign.appendSymbolLayer(other.takeSymbolLayer(0))
    return signed_line(sign)


def signed_line(sign: QgsMarkerSymbol) -> QgsLineSymbol:
    markers = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "1"})
    markers.setSubSymbol(sign.clone())
    symbol = line(INK, 0.4)
    symbol.appendSymbolLayer(markers)
    # A device that was drawn as a point has no length, and QGIS draws nothing along such a line.
    place = "if(length($geometry) = 0, start_point($geometry), NULL)"
    point = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": place, "SymbolType": "Marker"})
    point.setSubSymbol(sign)
    symbol.appendSymbolLayer(point)
    return symbol


def rule(label: str, condition: str, symbol: QgsSymbol | None, level: int = 1) -> Rule:
    """Higher levels are drawn on top."""
    for index in range(symbol.symbolLayerCount() if symbol else 0):
        symbol.symbolLayer(index).setRenderingPass(10 * level + index)  # type: ignore[union-attr]
    return Rule(symbol, 0, 0, condition, label)


def boldness(layer: QgsVectorLayer) -> float:
    """A city needs finer lines and smaller dots than a village."""
    return min(1.0, max(0.4, (200 / max(layer.featureCount(), 1)) ** 0.25))


def has_field(layer: QgsVectorLayer, name: str) -> bool:
    """An earlier version's layer lacks the newer fields."""
    return bool(layer.fields().lookupField(name) >= 0)


def caution_rules(layer: QgsVectorLayer, symbol: QgsSymbol) -> list[Rule]:
    return [rule(tr("Caution"), "\"caution\" <> ''", symbol, 0)] if has_field(layer, "caution") else []


def set_rules(layer: QgsVectorLayer, rules: Iterable[Rule]) -> None:
    root = Rule(None)
    for child in rules:
        root.appendChild(child)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def values_of(layer: QgsVectorLayer, name: str) -> list[Any]:
    """A field's distinct values in order, without NULL."""
    values = (plain(value) for value in layer.uniqueValues(layer.fields().lookupField(name)))
    return sorted(value for value in values if value is not None)


def classes(field: str, values: Sequence[float], unit: str) -> list[tuple[str, str, str]]:
    """Label, condition and colour of a few round ranges. The ends are open, so they take outliers too."""
    if not values:
        return []
    low, high = values[len(values) // 20], values[-1 - len(values) // 20]
    span = max(high - low, 0.05)
    power = 10.0 ** math.floor(math.log10(span / 5))
    step = next(power * factor for factor in (1, 2, 2.5, 5, 10) if power * factor * 5 >= span)
    first = math.floor(low / step) + 1
    breaks = [f"{step * index:.10g}" for index in range(first, max(math.ceil(high / step), first + 1))]
    ranges = [(f"< {breaks[0]} {unit}", f'"{field}" < {breaks[0]}')]
    ranges += [(f"{a} – {b} {unit}", f'"{field}" >= {a} AND "{field}" < {b}') for a, b in pairwise(breaks)]
    ranges.append((f"≥ {breaks[-1]} {unit}", f'"{field}" >= {breaks[-1]}'))
    return [
        (with_decimal_mark(label), condition, colour)
        for (label, condition), colour in zip(ranges, ramp(len(ranges)), strict=True)
    ]


def set_labels(
    layer: QgsVectorLayer, expression: str, bold: bool = False, offset: str = "0", at_middle: bool = False
) -> None:
    """`offset` is an expression for how far to its right a line is drawn. Such a line is labelled there."""
    text = QgsTextFormat()
    font = text.font()
    font.setBold(bold)
    text.setFont(font)
    text.setSize(8)
    text.setColor(QColor(INK))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    text.buffer().setColor(QColor("white"))
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    if at_middle:  # of a line that may be too short for a label
        settings.geometryGeneratorEnabled, settings.geometryGeneratorType = True, GeometryType.Point
        settings.geometryGenerator = (
            "coalesce(line_interpolate_point($geometry, length($geometry) / 2), start_point($geometry))"
        )
    if layer.geometryType() == GeometryType.Line and not at_middle:
        settings.placement = QgsPalLayerSettings.Placement.Line
        properties = settings.dataDefinedProperties()
        for key, value in (
            (QgsPalLayerSettings.Property.LabelDistance, f"1.2 + {offset}"),
            (QgsPalLayerSettings.Property.LinePlacementOptions, f"if({offset} > 0, 'BL,LO', 'AL,LO')"),
        ):
            properties.setProperty(key, QgsProperty.fromExpression(value))
        settings.setDataDefinedProperties(properties)
        settings.thinningSettings().setMinimumFeatureSize(14)  # millimetres, so labels come as one zooms in
    else:
        settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
        settings.dist, settings.priority = 3.0 if at_middle else 2.2, 8
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def quoted(text: str) -> str:
    return str(QgsExpression.quotedString(text))


def set_map_tip(layer: QgsVectorLayer, title: str, rows: Iterable[tuple[str, str]]) -> None:
    """`title` and each row's value are expressions. Their text is escaped, and empty rows are left out."""
    cells = "".join(
        f"[% coalesce({quoted(f'<tr><td>{escape(label)}&nbsp;</td><td><b>')} || {_escaped(value)} "
        "|| '</b></td></tr>', '') %]"
        for label, value in rows
    )
    layer.setMapTipTemplate(f"<b>[% {_escaped(title)} %]</b><table>{cells}</table>")


def _escaped(expression: str) -> str:
    text = f"nullif(to_string({expression}), '')"
    return f"replace({text}, array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"
