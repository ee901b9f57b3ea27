"""Small layers, each with one difficulty, through Processing. cases/expected.json has the right values."""

import json
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from tests.layers.reading.builders import rows_of

CASES = Path(__file__).parent / "cases"
EXPECTED = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    """A copy, since GDAL writes statistics beside a raster."""
    return shutil.copytree(CASES, tmp_path_factory.mktemp("layers") / "cases")


@pytest.mark.parametrize("name", EXPECTED)
def test_case(run_algorithm, cases, name):
    case = EXPECTED[name]
    folder, expect = cases / case["folder"], dict(case["expect"])
    given = {k: folder / v if (folder / str(v)).is_file() else v for k, v in case["parameters"].items()}
    refusal = expect.pop("or_refused_naming", None)
    try:
        run = run_algorithm(case["algorithm"], **given)
    except QgsProcessingException as error:
        if refusal and refusal in str(error):
            return
        raise
    for key, value in expect.items():
        assert _holds(run, key, value), (key, run.results, run.warnings)


def _holds(run, key, value):
    if key in ("some_problem", "problem_on"):
        placed = [one["id"] for one in run.layer("OUTPUT_PROBLEMS").getFeatures() if one.hasGeometry()]
        return bool(placed) if value is True else value in placed
    if key == "caution":
        return value in run.results["CAUTIONS"]
    if key.isupper():
        return run.results[key] == pytest.approx(value, rel=1e-4)
    nodes = rows_of(run.layer("OUTPUT_NODES"))
    if key == "pipes":
        return list(rows_of(run.layer("OUTPUT_PIPES"))) == value
    if key == "total_demand":
        return sum(row["demand"] for row in nodes.values() if row["type"] == "junction") == pytest.approx(
            value, rel=1e-4
        )
    if key == "demand_between":
        return all(
            low - 1e-3 <= nodes[label]["demand"] <= high + 1e-3 for label, (low, high) in value.items()
        )
    return {label: nodes[label][key] for label in value} == pytest.approx(
        value, abs=0.02 if key == "head" else 1e-5
    )
