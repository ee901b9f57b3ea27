"""The benchmarks' problems. The published ones are third-party, and live in ../shared."""

from __future__ import annotations

import importlib.util
import json
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from mscpso_qgis.core.inputs.inp.load import load_inp
from mscpso_qgis.core.parameters import PARAMETERS, Settings
from mscpso_qgis.core.problem.model import Model
from mscpso_qgis.core.problem.tables import RawTable

from .city import city_inp

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT.parent / "shared" / "benchmarks"
CATALOGS, EXAMPLES = ROOT / "resources" / "catalogs", ROOT / "resources" / "examples"

# Made-up prices, rising as the diameter to the power 1.3 or 1.4.
US_CATALOG = RawTable(
    "US sizes",
    [
        ["diameter_in", "cost_per_ft", "roughness"],
        *(
            [inches, round(2.2 * inches**1.3, 2), 130]
            for inches in (4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 30, 36)
        ),
    ],
)
CITY_CATALOG = RawTable(
    "City sizes",
    [
        ["diameter_mm", "cost_per_m"],
        *(
            [mm, round(12 + 0.04 * mm**1.4, 2)]
            for mm in (50, 75, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000)
        ),
    ],
)


class MissingNetwork(Exception):
    """A third-party network is not on this machine."""


@dataclass(frozen=True)
class Benchmark:
    model: Callable[[], Model]
    parameters: dict[str, Any]
    published_best: float | None = None
    target: float | None = None
    published_source: str | None = None
    seconds: float | None = None  # that a run may take

    def load(self, **overrides: Any) -> tuple[Model, Settings]:
        return self.model(), Settings.from_values(self.parameters | overrides)


def benchmark(name: str) -> Benchmark:
    if name.startswith("city-"):
        limits = {"CATALOG": CITY_CATALOG, "MIN_PRESSURE": 25, "MAX_VELOCITY": 2.5}
        return Benchmark(lambda: model_from_text(city_inp(int(name.removeprefix("city-")))), limits)
    if name in ("Net1", "Net3"):
        return Benchmark(partial(_from_wntr, name), {"CATALOG": US_CATALOG, "MIN_PRESSURE": 35})
    if name == "ky4":
        limits = {"CATALOG": US_CATALOG, "MIN_PRESSURE": 42, "DEFAULT_ACTION": "replace"}
        return Benchmark(partial(_from_wntr, name), limits)
    if name in ("town", "town-fire"):
        limits = {"CATALOG": CATALOGS / "esperanca-nova.csv", "MIN_PRESSURE": 20, "MAX_VELOCITY": 3}
        return Benchmark(
            _town, limits | ({"FIRE_FLOW": 5, "FIRE_PRESSURE": 10} if name == "town-fire" else {})
        )
    return _published(name)


def present(names: Iterable[str]) -> Iterator[str]:
    """Skips, saying why, the third-party networks that are not on this machine."""
    for name in names:
        try:
            benchmark(name)
        except MissingNetwork as error:
            print(f"Skipped: {error}", file=sys.stderr)
        else:
            yield name


def _published(name: str) -> Benchmark:
    index = FOLDER / "benchmarks.json"
    if not index.exists():
        if name != "two-source":
            raise MissingNetwork(f"{name} is a third-party network, and {FOLDER} is absent")
        limits = {"CATALOG": CATALOGS / "two-source.csv", "MIN_PRESSURE": 0, "PRESSURE_AT": "all"}
        return Benchmark(partial(load_inp, EXAMPLES / "two-source.inp"), limits, 125_019_790, 125_019_790)
    entry = json.loads(index.read_text(encoding="utf-8")).get(name)
    if entry is None:
        raise MissingNetwork(f"no benchmark is named {name}")
    inp = FOLDER / name / entry["parameters"].pop("INP")
    parameters = {
        key: FOLDER / name / value if PARAMETERS[key].kind == "table" else value
        for key, value in entry["parameters"].items()
    }
    return Benchmark(
        partial(load_inp, inp),
        parameters,
        entry["published_best"],
        entry["target"],
        entry["published_source"],
        entry["seconds"],
    )


def wntr_network(name: str) -> Path:
    return Path(importlib.util.find_spec("wntr").origin).parent / "library" / "networks" / f"{name}.inp"


def _from_wntr(name: str) -> Model:
    return load_inp(wntr_network(name))


def model_from_text(inp: str) -> Model:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "network.inp").write_text(inp, encoding="utf-8")
        return load_inp(Path(folder, "network.inp"))


_qgis: list[object] = []  # keeps the application alive


def _town() -> Model:
    from qgis.core import QgsApplication, QgsVectorLayer

    from mscpso_qgis.layers.reading.read import read_layers
    from mscpso_qgis.layers.reading.snapshot import take_snapshot

    if QgsApplication.instance() is None:
        _qgis.append(QgsApplication([], False))
        QgsApplication.initQgis()
    layers = {
        role: QgsVectorLayer(f"{EXAMPLES / 'town.gpkg'}|layername={role.lower()}", role)
        for role in ("PIPES", "NODES")
    }
    return read_layers(take_snapshot(layers, None)).require_model()


def table_row(cells: list[str], header: bool = False) -> str:
    """Markdown, ready for docs/benchmarks.md."""
    row = f"| {' | '.join(cells)} |"
    return f"{row}\n|{'---|' * len(cells)}" if header else row
