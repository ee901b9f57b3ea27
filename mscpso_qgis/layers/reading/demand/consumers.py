"""Reads the meters, buildings or zones: where each is, and how much it counts."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY

from ....compat import GeometryType, plain
from ....core.errors import InputError
from ....core.i18n import tr
from ....core.inputs.tables.numbers import decimal_mark
from ....core.problem.network import Floats
from ..drawing.projection import Ground
from ..fields.attribute_table import cell_number, cell_text
from ..fields.names import Column, FieldNames
from ..fields.other_tools import GENERAL
from ..fields.vocabulary import NODE, NODE_ATTRIBUTES, tokens
from ..parameters import CONSUMERS, MAX_CONSUMERS, NO_FIELD
from ..problems import Findings, some
from ..snapshot import LayerCopy

_TELLS_OF_USE = re.compile(
    r"demand|consum|flow|vazao|caudal|pop|pobl|habit|people|person|resid|units|econom|\buse\b"
)
_TELLS_OF_SERVICE = re.compile(r"status|estado|situa|\b(in)?(activ|ativ)")
_NOWHERE = (math.nan, math.nan)


@dataclass(frozen=True, eq=False)
class Consumers:
    """In the order of the features."""

    layer: str
    column: Column | None  # of the weights
    feature_ids: list[int]
    labels: list[str]
    weights: Floats
    places: Floats  # in the CRS of the pipes; NaN for one that has none
    outlines: list[QgsGeometry | None]  # of the polygons, in that CRS too

    def report(self, index: int, kind: str, message: str, findings: Findings, stops: bool = False) -> None:
        label, (x, y) = self.labels[index], self.places[index].tolist()
        point = None if math.isnan(x) else QgsPointXY(x, y)
        text = tr("{element}: {problem}", element=tr("Consumer {id}", id=label), problem=message)
        findings.add(kind, stops, CONSUMERS, label, text, point, self.feature_ids[index])


def read_consumers(
    layer: LayerCopy, field: str | None, ground: Ground, findings: Findings
) -> Consumers | None:
    """None, after an error, if `field` is not there."""
    names = FieldNames(layer.fields.names(), NODE)
    wanted = None if field == NO_FIELD else field
    column = names.named(wanted, NODE_ATTRIBUTES["demand"]) if wanted else None
    if wanted and column is None:
        facts = {"name": "CONSUMER_FIELD", "field": wanted, "layers": layer.name}
        findings.error("missing_value", tr("{name} is “{field}”, which is no field of {layers}.", **facts))
        return None
    _mention_unread(names, layer.name, field is None, findings)
    label_column = next(iter(names.candidates(NODE, "id", GENERAL)), None)
    rows = sorted(_rows(layer, column, label_column, ground, findings), key=lambda row: row[0])
    if not rows:
        findings.error("missing_value", tr("“{layer}” has no features.", layer=layer.name))
        return None
    feature_ids, labels, cells, places, outlines = map(list, zip(*rows, strict=True))
    decimal = decimal_mark([cell for cell in cells if isinstance(cell, str)])
    numbers = [cell_number(cell, decimal) for cell in cells]
    weights = np.array([one if isinstance(one, float) and one > 0 else 0.0 for one in numbers])
    consumers = Consumers(layer.name, column, feature_ids, labels, weights, np.array(places), outlines)
    if column:
        _check_numbers(consumers, column, numbers, findings)
        _drop_total_row(consumers, findings)
    return consumers


def _rows(
    layer: LayerCopy, column: Column | None, label_column: Column | None, ground: Ground, findings: Findings
) -> Iterator[tuple[int, str, Any, tuple[float, float], QgsGeometry | None]]:
    transform, is_degrees = ground.transform(layer.crs, ground.crs), layer.crs.isGeographic()
    if not layer.crs.isValid() and ground.has_crs:
        findings.warnings.append(
            tr("“{layer}” has no CRS, and is taken to be in that of the pipes.", layer=layer.name)
        )
    weight_at, label_at = (None if one is None else one.index for one in (column, label_column))
    for count, feature in enumerate(layer.features(), 1):
        if count % 5000 == 0:
            findings.stop_if_cancelled()
        if count > MAX_CONSUMERS:
            raise InputError(
                tr(
                    "The layer “{layer}” has more than {limit} features.",
                    layer=layer.name,
                    limit=MAX_CONSUMERS,
                )
            )
        label = "" if label_at is None else cell_text(feature.attribute(label_at))
        cell = 1.0 if weight_at is None else plain(feature.attribute(weight_at))
        yield (
            feature.id(),
            label or str(feature.id()),
            cell,
            *_placed(feature.geometry(), transform, is_degrees),
        )


def _placed(
    geometry: QgsGeometry, transform: QgsCoordinateTransform | None, is_degrees: bool
) -> tuple[tuple[float, float], QgsGeometry | None]:
    if geometry.isEmpty():
        return _NOWHERE, None
    kind = geometry.type()
    centre = geometry if kind == GeometryType.Point and not geometry.isMultipart() else geometry.centroid()
    point = geometry.boundingBox().center() if centre.isEmpty() else centre.asPoint()
    outline = geometry if kind == GeometryType.Polygon else None
    with suppress(QgsCsException):
        # GeoJSON with no CRS is opened as longitude and latitude, whatever its numbers.
        if transform is not None and not (is_degrees and abs(point.y()) > 90):
            point = transform.transform(point)
            if outline is not None:
                outline.transform(transform)
        if abs(point.x()) + abs(point.y()) < 1e15:
            return (point.x(), point.y()), outline
    return _NOWHERE, None


def _check_numbers(consumers: Consumers, column: Column, numbers: list[Any], findings: Findings) -> None:
    for index, number in enumerate(numbers):
        if isinstance(number, str) or (number or 0) < 0:
            facts = {"field": column.name, "value": number if isinstance(number, str) else f"{number:g}"}
            message = tr("Its {field} is “{value}”, which is not clearly a number of zero or more.", **facts)
            consumers.report(index, "bad_value", message, findings, stops=True)
    if blank := [label for label, number in zip(consumers.labels, numbers, strict=True) if number is None]:
        facts = {"field": column.name, "ids": some(blank)}
        findings.warnings.append(tr("These consumers have no {field}, and draw nothing: {ids}.", **facts))


def _drop_total_row(consumers: Consumers, findings: Findings) -> None:
    """A spreadsheet's last row has no place, and would double the demand."""
    weights = consumers.weights
    is_sum = np.isnan(consumers.places[:, 0]) & np.isclose(2 * weights, weights.sum(), rtol=1e-4, atol=0)
    for index in np.flatnonzero(is_sum)[-1:].tolist() if np.count_nonzero(weights) > 2 else ():
        weights[index] = 0.0
        message = tr("It has no place and holds the sum of the others, so it is left out as their total.")
        consumers.report(index, "empty_geometry", message, findings)


def _mention_unread(names: FieldNames, layer: str, each_counts_one: bool, findings: Findings) -> None:
    words = {one.name: " ".join(tokens(one.name)) for one in names.theirs()}
    of_use = [name for name in words if each_counts_one and _TELLS_OF_USE.search(words[name])]
    of_service = [name for name in words if _TELLS_OF_SERVICE.search(words[name])]
    findings.unused += [f"{layer}: {name}" for name in (*of_use, *of_service)]
    if of_use:
        message = tr(
            "Each feature of “{layer}” counts the same. "
            "To weigh them, name a field in CONSUMER_FIELD: {fields}.",
            layer=layer,
            fields=some(of_use),
        )
        findings.warnings.append(message)
    if of_service:
        message = tr(
            "Every feature of “{layer}” draws water, whatever its {fields}. "
            "Filter the layer to leave some out.",
            layer=layer,
            fields=some(of_service),
        )
        findings.warnings.append(message)
