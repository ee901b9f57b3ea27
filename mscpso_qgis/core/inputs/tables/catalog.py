"""Reads the catalogue of sizes and prices, and warns of what looks like a slip in it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import astuple, replace
from itertools import pairwise

from ...errors import InputError
from ...i18n import tr
from ...problem.tables import CatalogSize, TableSource
from ...size_limits import MAX_CATALOG_ROWS
from ...units import FOOT, INCH, US_FLOW_UNITS, Quantity, Units
from .rows import Table, TableRow, Warn, open_table

_INCH_SIZES = {
    0.5,
    0.75,
    1,
    1.25,
    1.5,
    2,
    2.5,
    3,
    5,
    *range(4, 25, 2),
    *range(15, 37, 3),
    40,
    *range(42, 241, 6),
}
_SMALLEST_PIPE, _LARGEST_PIPE = 0.008, 6.0
# The usual roughness by formula: C, millimetres or millifeet, and n.
_USUAL_ROUGHNESS = {"H-W": (30, 200), "D-W": (0.0001, 30), "C-M": (0.005, 0.05)}


def read_catalog(source: TableSource, units: Units, headloss: str, warn: Warn) -> tuple[CatalogSize, ...]:
    """By rising diameter, whatever the order of the rows."""
    table = open_table(source, "CATALOG", units, warn, headloss)
    if table.has_more_rows_than(MAX_CATALOG_ROWS):
        raise InputError(
            tr("{name} has more sizes than the limit of {limit}.", name=table.name, limit=MAX_CATALOG_ROWS)
        )
    _restore_cut_unit(table)
    sizes = []
    for row in table.rows:
        if row.is_note:
            row.skip()
        else:
            sizes.append((_size(row, headloss), row))
    if not sizes:
        raise InputError(tr("The catalogue {name} is empty: it has no sizes.", name=table.name))
    catalog = _distinct(sizes, units)
    for slip in (
        *_price_slips(catalog, units),
        *_diameter_slips(table, catalog),
        *_roughness_slips(table, catalog, headloss),
    ):
        warn(f"{table.name}: {slip}")
    return catalog


def _restore_cut_unit(table: Table) -> None:
    """A shapefile cuts the field name diameter_mm to diameter_m."""
    heading = table.columns["diameter"]
    if heading.text.lower() in ("diameter_m", "diametro_m") and all(
        (row.number_as_written("diameter") or 0) > _LARGEST_PIPE for row in table.rows if not row.is_note
    ):
        table.columns["diameter"] = replace(heading, unit="mm")
        table.warn(
            tr("{name}: the column “{header}” is read in millimetres.", name=table.name, header=heading.text)
        )


def _size(row: TableRow, headloss: str) -> CatalogSize:
    diameter, cost = row.not_negative("diameter"), row.not_negative("cost")
    if diameter is None or cost is None:
        raise row.error(tr("A size needs both a diameter and a cost."))
    if diameter < 1e-6:
        raise row.error(
            tr("The diameter must be above zero. To keep a pipe, use the action replace or parallel.")
        )
    roughness = row.number_as_written("roughness")
    if roughness is not None:
        if roughness <= 0:
            raise row.error(tr("The roughness must be above zero."))
        if row.unit("roughness") and headloss == "D-W":
            in_file = (FOOT if row.table.units.flow in US_FLOW_UNITS else 1) / 1000
            roughness = _tidy(roughness * row.table.scale("roughness", row.unit("roughness")) / in_file)
    return CatalogSize(
        _tidy(diameter), _tidy(cost), roughness, *map(row.label, ("name", "material", "series"))
    )


def _tidy(value: float) -> float:
    """So that 6 in and 152.4 mm are one size."""
    return float(f"{value:.14g}")


def _distinct(sizes: list[tuple[CatalogSize, TableRow]], units: Units) -> tuple[CatalogSize, ...]:
    spellings = {
        size.series.casefold(): size.series
        for size in sorted((size for size, _ in sizes), key=lambda one: one.series)
    }
    kept: dict[tuple[object, ...], tuple[CatalogSize, TableRow]] = {}
    for written, row in sizes:
        size = replace(written, series=spellings[written.series.casefold()])
        key = (size.diameter, size.series, "" if size.series else size.material.casefold())
        first, first_row = kept.setdefault(key, (size, row))
        facts = {"size": units.show(Quantity.DIAMETER, size.diameter), "row": first_row.number}
        if first.cost != size.cost:
            raise row.error(
                tr(
                    "The size {size} has another price in row {row}. Remove one, or name their series.",
                    **facts,
                )
            )
        if first.roughness != size.roughness:
            raise row.error(
                tr(
                    "The size {size} has another roughness in row {row}. Remove one, or name their series.",
                    **facts,
                )
            )
        if astuple(size)[3:] < astuple(first)[3:]:
            kept[key] = size, row
    return tuple(
        sorted(
            (size for size, _ in kept.values()),
            key=lambda size: (size.diameter, size.cost, size.series, size.material),
        )
    )


def _price_slips(catalog: Sequence[CatalogSize], units: Units) -> Iterator[str]:
    for size in [size for size in catalog if not size.cost][:1]:
        yield tr("The size {size} costs nothing.", size=units.show(Quantity.DIAMETER, size.diameter))
    for kind in dict.fromkeys((size.series, size.material) for size in catalog):
        sizes = [size for size in catalog if (size.series, size.material) == kind]
        for small, large in [pair for pair in pairwise(sizes) if pair[1].cost < pair[0].cost][:3]:
            yield tr(
                "The larger size {large} costs less ({low}) than {small} ({high}). Check the prices.",
                large=units.show(Quantity.DIAMETER, large.diameter),
                small=units.show(Quantity.DIAMETER, small.diameter),
                low=units.show(Quantity.UNIT_COST, large.cost),
                high=units.show(Quantity.UNIT_COST, small.cost),
            )


def _diameter_slips(table: Table, catalog: Sequence[CatalogSize]) -> Iterator[str]:
    heading = table.columns["diameter"]
    if "nominal" in heading.ideas:
        yield tr(
            "“{header}” is taken as the internal diameter, which may differ from the nominal one.",
            header=heading.text,
        )
    scale = table.scale("diameter", heading.unit)
    written = [round(size.diameter / scale, 6) for size in catalog]
    smallest, largest = catalog[0].diameter, catalog[-1].diameter
    standard_inches = len(written) > 2 and set(written) <= _INCH_SIZES
    facts = {
        "low": table.units.show(Quantity.DIAMETER, smallest),
        "high": table.units.show(Quantity.DIAMETER, largest),
    }
    if smallest < _SMALLEST_PIPE and written[0] < 0.5:
        yield tr(
            "The sizes run from {low} to {high}. If they are in metres, name the column diameter_m.", **facts
        )
    elif scale < INCH and (smallest < _SMALLEST_PIPE or standard_inches):
        yield tr(
            "The sizes run from {low} to {high}. If they are in inches, name the column diameter_in.", **facts
        )
    elif scale >= INCH and (
        largest > _LARGEST_PIPE or (written[0] >= 20 and largest > 2 and not standard_inches)
    ):
        yield tr(
            "The sizes run from {low} to {high}. If they are in millimetres, name the column diameter_mm.",
            **facts,
        )
    elif smallest < _SMALLEST_PIPE or largest > _LARGEST_PIPE:
        yield tr("The sizes run from {low} to {high}, which is unusual for water pipes.", **facts)


def _roughness_slips(table: Table, catalog: Sequence[CatalogSize], headloss: str) -> Iterator[str]:
    values = [size.roughness for size in catalog if size.roughness is not None]
    if not values:
        return
    low, high = _USUAL_ROUGHNESS[headloss]
    heading = table.columns["roughness"]
    named = heading.formula or ("D-W" if heading.unit else headloss)
    for value in [value for value in values if named != headloss or not low <= value <= high][:1]:
        yield tr(
            "The roughness {value:g} seems to belong to another formula: the network uses {formula}, "
            "where {low:g} to {high:g} is usual.",
            value=value,
            formula=headloss,
            low=low,
            high=high,
        )
