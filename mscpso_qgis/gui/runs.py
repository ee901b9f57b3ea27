"""What is handed to the worker, and what comes back. Nothing here refers to a live layer or a widget."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ..core.i18n import tr
from ..core.monitor import Monitor
from ..core.outputs.summary import number
from ..core.parameters import Settings
from ..core.problem.model import Model
from ..core.problem.network import JUNCTION
from ..core.result import Result
from ..core.units import Quantity
from ..layers.reading.outcome import Reading
from ..layers.reading.snapshot import Snapshot
from ..layers.results.table import FeatureTable


@dataclass(frozen=True, eq=False)
class Source:
    """An INP file with its CRS, or a snapshot of layers."""

    inp: Path | None = None
    crs: QgsCoordinateReferenceSystem | None = None
    snapshot: Snapshot | None = None


@dataclass(frozen=True, eq=False)
class Loaded:
    source: Source
    model: Model | None  # None when the layers have errors
    reading: Reading | None  # None for an INP file

    def require_model(self) -> Model:
        if self.model is None and self.reading is not None:
            return self.reading.require_model()
        return self.model  # type: ignore[return-value]

    def summary(self) -> str:
        if self.reading is not None:
            return self.reading.summary
        network = self.require_model().network
        units = network.file_units
        length = units.from_si(Quantity.LENGTH, float(network.length[network.is_pipe].sum()))
        junctions = self.require_model().wntr.junctions()
        demand = sum(one.base_value for _, node in junctions for one in node.demand_timeseries_list)
        return tr(
            "Pipes: {pipes} ({length} {length_unit}). Demand: {demand} {flow_unit}. Sources: {sources}.",
            pipes=number(int(network.is_pipe.sum()), 0),
            length=number(length, 0),
            length_unit=units.label(Quantity.LENGTH),
            demand=number(units.from_si(Quantity.FLOW, demand), 2),
            flow_unit=units.label(Quantity.FLOW),
            sources=sum(kind != JUNCTION for kind in network.node_types),
        )


@dataclass(frozen=True, eq=False)
class Outcome:
    loaded: Loaded
    result: Result
    pipes: FeatureTable
    nodes: FeatureTable


def load(source: Source, monitor: Monitor) -> Loaded:
    # These need WNTR, which may not be installed when the dialog opens.
    from ..core.inputs.inp.load import load_inp
    from ..layers.reading.read import read_layers

    if source.snapshot is None:
        return Loaded(source, load_inp(source.inp or ""), None)
    reading = read_layers(source.snapshot, monitor)
    return Loaded(source, reading.model, reading)


def solve(source: Source, settings: Settings, search: bool, caution: str, monitor: Monitor) -> Outcome:
    """A `caution` joins the result's warnings, so that the report has it too."""
    from ..core.run import check_model, optimize_model
    from ..layers.results.features import result_tables

    if caution:
        monitor.warn(caution)
    loaded = load(source, monitor)
    for line in loaded.reading.log if loaded.reading else ():
        monitor.info(line)
    result = (optimize_model if search else check_model)(loaded.require_model(), settings, monitor)
    if caution:
        result = replace(result, warnings=(caution, *result.warnings))
    tables = result_tables(result, loaded.reading, source.crs, monitor.warn, monitor.info)
    return Outcome(loaded, result, *tables)
