"""Pipes, devices and discounted energy, existing against proposed, and the option chosen for each device."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.i18n import tr
from ...core.outputs.labels import TYPE_LABELS
from ...core.outputs.summary import number
from ...core.outputs.tables.whole_life import terms_of_comparison
from ...core.result import Result
from ..map_view import MapView
from ..widgets.basics import Text, column
from ..widgets.rows_view import Row, RowsView
from .cards import short_money
from .run import Run
from .tab import Tab


class CostsTab(Tab):
    def __init__(self, map_view: MapView) -> None:
        super().__init__(map_view)
        self.table = RowsView(wraps=True)
        self.table.setSortingEnabled(False)
        self.table.chosen.connect(self.zoom_to)
        self.note = Text()
        column(self, self.table, self.note, margin=3).setSpacing(3)

    def fill(self, run: Run, is_same_run: bool) -> None:
        result = run.result
        parts = [*cost_parts(result), (tr("Total cost"), result.existing_total_cost, result.total_cost)]
        if result.energy:
            parts.append((tr("Energy (kWh a year)"), result.existing_energy, result.energy))
        rows = [Row([label, short_money(before), short_money(after)]) for label, before, after in parts]
        if result.payback is not None and result.is_design:
            rows.append(Row([tr("Payback (years)"), "", number(result.payback, 1)]))
        for device in result.devices if result.is_design else ():
            target = ((), (device.id,)) if device.is_link else ((device.id,), ())
            rows.append(Row([f"{tr(TYPE_LABELS[device.type])} {device.id}", "", device.label], target))
        self.table.show_rows(["", tr("Existing"), tr("Proposed")][: 2 + result.is_design], rows)
        is_compared = result.is_design and result.existing_capital is not None
        self.note.say(terms_of_comparison(result) if is_compared else "", "muted")


def cost_parts(result: Result) -> Iterator[tuple[str, float | None, float]]:
    """Each with its existing and its proposed cost."""
    capital = result.existing_capital
    yield tr("Pipes"), None if capital is None else capital - result.existing_device_cost, result.cost
    if result.devices:
        yield tr("Devices"), None if capital is None else result.existing_device_cost, result.device_cost
    if result.problem.costs:
        label = tr(
            "Energy, {years:g} years at {rate:g}%",
            years=result.settings.years,
            rate=result.settings.discount_rate,
        )
        yield label, result.existing_energy_cost, result.energy_cost
