"""The sizing problems that the benchmarks share. All but two-source are third-party, and live in ../shared."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mscpso_qgis.core.inputs.inp import load_inp
from mscpso_qgis.core.parameters import PARAMETERS, Settings
from mscpso_qgis.core.problem.model import Model

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT.parent / "shared" / "benchmarks"


@dataclass(frozen=True)
class Benchmark:
    name: str
    inp: Path
    parameters: dict[str, Any]
    published_best: float | None = None
    target: float | None = None

    def load(self, **overrides: Any) -> tuple[Model, Settings]:
        return load_inp(self.inp), Settings.from_values(self.parameters | overrides)


def benchmark(name: str) -> Benchmark:
    index = FOLDER / "benchmarks.json"
    if not index.exists():
        if name != "two-source":
            raise FileNotFoundError(f"{name} is a third-party network, and {FOLDER} is absent")
        resources = ROOT / "resources"
        limits = {
            "CATALOG": resources / "catalogs" / "two-source.csv",
            "MIN_PRESSURE": 0,
            "PRESSURE_AT": "all",
        }
        return Benchmark(name, resources / "examples" / "two-source.inp", limits, 125_019_790, 125_019_790)
    entry = json.loads(index.read_text(encoding="utf-8"))[name]
    inp = FOLDER / name / entry["parameters"].pop("INP")
    parameters = {
        key: FOLDER / name / value if PARAMETERS[key].kind == "table" else value
        for key, value in entry["parameters"].items()
    }
    return Benchmark(name, inp, parameters, entry["published_best"], entry["target"])


def table_row(cells: list[str], header: bool = False) -> str:
    """Markdown, ready for docs/benchmarks.md."""
    row = f"| {' | '.join(cells)} |"
    return f"{row}\n|{'---|' * len(cells)}" if header else row
