"""What was written against a release, or saved by one, keeps working.

Each folder here was made by the release that it is named after. Never write one anew.
"""

import copy
import json
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProject, QgsVectorLayer

import mscpso_qgis
from tests import village
from tests.gui.conftest import dialog  # noqa: F401
from tests.gui.driving import notice, read, run, sizes
from tests.released.surface import breaks, describe

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/surface.json"))
INP = "algorithms/mscpso:optimize_inp"


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def samples(request, tmp_path):
    """A copy, since QGIS writes to what it opens."""
    return shutil.copytree(request.param, tmp_path / "samples")


def recorded(folder):
    return json.loads((folder / "surface.json").read_bytes())


def test_nothing_has_gone_or_changed(provider, samples, tmp_path):
    assert list(breaks(recorded(samples), describe(provider, samples, tmp_path / "out"))) == []


def test_python_takes_every_parameter_by_its_name(samples):
    parameters = recorded(samples)["algorithms"]["mscpso:optimize_inp"]["parameters"]
    names = (name for name in parameters if name not in ("INP", "CRS") and not name.startswith("OUTPUT_"))
    values = {name.lower().replace("lambda", "lambda_"): parameters[name]["default"] for name in names}
    values |= {"catalog": samples / "prices.csv", "min_pressure": 30}
    assert mscpso_qgis.optimize(inp=samples / "village.inp", **values)["COST"] == village.BEST_COST


def edited(surface, place, value):
    surface = part = copy.deepcopy(surface)
    *path, last = place.split("/")
    for name in path:
        part = part[name]
    if value is None:
        del part[last]
    else:
        part[last] = value
    return surface


@pytest.mark.parametrize(
    ("place", "value", "is_a_break"),
    [
        ("algorithms/mscpso:import_inp", None, True),
        (f"{INP}/parameters/SEED", None, True),
        (f"{INP}/parameters/SEED/default", 1, True),
        (f"{INP}/parameters/SEED/required", True, True),
        (f"{INP}/parameters/PSI/highest", 0.1, True),
        (f"{INP}/parameters/EFFORT/choices", ["instant", "quick", "normal", "thorough"], True),
        (f"{INP}/parameters/NEW", {"required": True}, True),
        (f"{INP}/outputs/COST", "outputString", True),
        ("layers/optimize_inp OUTPUT_PIPES/fields/diam_new", None, True),
        ("command line/parameters/--max-velocity", None, True),
        ("python/positions", ["catalog", "inp", "min_pressure"], True),
        ("python/files/summary.json/resilience", "text", True),
        (f"{INP}/parameters/EFFORT/choices", ["quick", "normal", "thorough", "endless"], False),
        (f"{INP}/parameters/NEW", {"required": False}, False),
        (f"{INP}/parameters/MIN_PRESSURE/required", False, False),
        ("algorithms/mscpso:new", {"parameters": {"NEW": {"required": True}}}, False),
        ("python/files/pipes.csv/new", True, False),
    ],
)
def test_the_comparison_tells_a_break_from_an_addition(place, value, is_a_break):
    released = recorded(RELEASES[0])
    assert len(list(breaks(released, edited(released, place, value)))) == is_a_break


def test_a_saved_model_runs(qgis_process, samples):
    outputs = {"file:FROM_FILE": "a.gpkg", "check:CHECKED": "b.gpkg", "check:REPORT": "report.html"}
    qgis_process(samples / "village.model3", cwd=samples, INP="village.inp", PRICES="prices.csv", **outputs)
    for name in ("a.gpkg", "b.gpkg"):
        assert village.column(QgsVectorLayer(str(samples / name)), "diam_new") == village.BEST
    assert (samples / "report.html").stat().st_size


def test_a_saved_project_opens_and_gives_its_design(dialog, samples, run_algorithm):  # noqa: F811
    project = QgsProject.instance()
    assert project.read(str(samples / "village.qgz"))
    assert "damaged" not in notice(dialog)
    read(dialog)
    settings = dialog.inputs.settings()
    assert (settings.min_pressure, settings.max_velocity, settings.seed) == (30, 2.5, 7)
    assert sizes(run(dialog)) == village.BEST | {"P3": 100}  # the project asks for 36 m at C

    layers = {name.upper(): project.mapLayersByName(f"sized {name}")[0] for name in ("pipes", "nodes")}
    checked = run_algorithm("check_layers", **layers, CATALOG=samples / "prices.csv", MIN_PRESSURE=30).results
    assert (checked["FEASIBLE"], checked["COST"]) == (True, village.BEST_COST)
