"""Two public drawings of mains go to a design as they are, and consumers work as a step of a model."""

import json
import shutil

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from mscpso_qgis.resources import resource_path
from tests.shared_data import SHARED, needs_shared

from .reading.builders import NODES, PIPES, changed, lines, points, rows_of, saved
from .test_cases import CASES

PRICES = resource_path("catalogs", "example-prices-pvc.csv")


def total(run):
    return sum(
        row["demand"] for row in rows_of(run.layer("OUTPUT_NODES")).values() if row["type"] == "junction"
    )


@needs_shared
def test_micropolis_from_mains_buildings_terrain_and_a_source(run_algorithm, tmp_path):
    town = shutil.copytree(SHARED / "gis" / "micropolis", tmp_path / "town")
    files = {
        "PIPES": "watermains_v0.shp",
        "RESERVOIRS": "source.csv",
        "DEM": "elevation.tif",
        "CONSUMERS": "buildings_v1.shp",
    }
    given = {name: town / file for name, file in files.items()}
    given.update(
        FLOW_UNITS="GPM",
        CONSUMER_FIELD="POP",
        DAILY_USE=100,
        PEAK_FACTOR=2,
        CATALOG=PRICES,
        MIN_PRESSURE=35,
        EFFORT="quick",
    )
    with pytest.raises(QgsProcessingException, match="Set SNAP_TOLERANCE to 2 "):
        run_algorithm("optimize_layers", **given)
    run = run_algorithm("optimize_layers", **given, SNAP_TOLERANCE=2)
    assert run.results["FEASIBLE"]
    assert run.layer("OUTPUT_PIPES").featureCount() == 567
    assert total(run) == pytest.approx(8723 * 100 * 2 / 1440, rel=1e-4)


@needs_shared
def test_karawang_with_a_source_flat_ground_and_a_demand(run_algorithm, tmp_path):
    mains = SHARED / "gis" / "karawang" / "KarawangFacilities.geojson"
    start = json.loads(mains.read_text())["features"][0]["geometry"]["coordinates"][0]
    (tmp_path / "source.csv").write_text('WKT,id,head\n"POINT ({} {})",S,90\n'.format(*start))
    (tmp_path / "flat.asc").write_text("ncols 1\nnrows 1\nxllcorner 107\nyllcorner -7\ncellsize 1\n10\n")
    given = {
        "PIPES": mains,
        "RESERVOIRS": tmp_path / "source.csv",
        "DEM": tmp_path / "flat.asc",
        "TOTAL_DEMAND": 40,
    }
    run = run_algorithm(
        "optimize_layers", **given, FLOW_UNITS="LPS", CATALOG=PRICES, MIN_PRESSURE=15, EFFORT="quick"
    )
    assert run.results["FEASIBLE"]
    assert len({one["FacNam1005"] for one in run.layer("OUTPUT_PIPES").getFeatures()}) == 336


def test_consumers_as_a_step_twice_and_then_sized(run_algorithm):
    homes, works = points(((150, -8), {"people": 864})), points(((305, 150), {"flow": 2}))
    pipes, nodes = (
        lines(*changed(PIPES, action=["fixed", None, None, None], lock_diam=[None, 57, None, None])),
        points(*changed(NODES, demand=0, pmin=[None, None, 30, None])),
    )
    first = run_algorithm(
        "allocate_demand",
        PIPES=pipes,
        NODES=nodes,
        FLOW_UNITS="LPS",
        CONSUMERS=homes,
        CONSUMER_FIELD="people",
        DAILY_USE=400,
    )
    assert rows_of(first.layer("OUTPUT_NODES"))["A"]["demand"] == pytest.approx(3)
    assert [(one["pipe"], one["demand"]) for one in first.layer("OUTPUT_ALLOCATION").getFeatures()] == [
        ("2", pytest.approx(4))
    ]
    network = {"PIPES": first.layer("OUTPUT_PIPES"), "NODES": first.layer("OUTPUT_NODES")}
    second = run_algorithm("allocate_demand", **network, CONSUMERS=works, CONSUMER_FIELD="flow")
    assert second.results["DEMAND"] == pytest.approx(6)
    network = {"PIPES": second.layer("OUTPUT_PIPES"), "NODES": second.layer("OUTPUT_NODES")}
    run = run_algorithm("optimize_layers", **network, CATALOG=PRICES, MIN_PRESSURE=10)
    sized = rows_of(run.layer("OUTPUT_PIPES"))
    assert (total(run), sized["1"]["action"], sized["2"]["diam_new"]) == (
        pytest.approx(6, rel=1e-4),
        "fixed",
        57,
    )
    assert rows_of(run.layer("OUTPUT_NODES"))["B"]["min_press"] == 30


def test_consumers_in_qgis_process(qgis_process, tmp_path):
    case = shutil.copytree(CASES / "customer-points", tmp_path / "case")
    given = {
        "PIPES": "pipes.geojson",
        "RESERVOIRS": "source.geojson",
        "DEM": "dem.asc",
        "CONSUMERS": "customers.geojson",
    }
    values = {
        "CONSUMER_FIELD": "demand",
        "PEAK_FACTOR": 1.5,
        "JOIN_CROSSINGS": "true",
        "ISLANDS": "skip",
        "OUTPUT_ALLOCATION": "who.gpkg",
    }
    assert qgis_process("mscpso:allocate_demand", cwd=case, **given, **values).results["DEMAND"] == 3
    assert [one["consumer"] for one in QgsVectorLayer(str(case / "who.gpkg")).getFeatures()] == [
        "C50",
        "C120",
        "C260",
        "C390",
    ]


@pytest.mark.parametrize(
    "name",
    [
        "side-tables",
        "qgisred-isolation-valve",
        "qgisred-basevalue",
        "customer-points",
        "nominal-diameter",
        "prv-at-tee",
        "coincident-nodes",
        "closed-flag",
    ],
)
def test_a_result_reads_back_with_the_same_heads(run_algorithm, tmp_path, name):
    case = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))[name]
    folder = shutil.copytree(CASES, tmp_path / "cases") / case["folder"]
    given = {k: folder / v if (folder / str(v)).is_file() else v for k, v in case["parameters"].items()}
    first = run_algorithm("check_layers", **given)
    again = {"PIPES": first.layer("OUTPUT_PIPES"), "NODES": first.layer("OUTPUT_NODES"), "RESERVOIRS": None}
    second = run_algorithm("check_layers", **{**given, **again})
    old, new = (
        {k: row["head"] for k, row in rows_of(run.layer("OUTPUT_NODES")).items()} for run in (first, second)
    )
    assert new == pytest.approx(old)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_nested_attributes_are_kept_as_text(run_algorithm, tmp_path, suffix):
    nested = {
        "levels": [["08:00", 1.5]],
        "tags": ["a", "ç"],
        "years": [1990, 2004],
        "owner": {"name": "city"},
    }
    saved(lines(*PIPES), path := tmp_path / "pipes.geojson", opened=False)
    content = json.loads(path.read_text(encoding="utf-8"))
    content["features"][0]["properties"].update(nested)
    path.write_text(json.dumps(content), encoding="utf-8")
    output = tmp_path / f"out{suffix}"
    run_algorithm(
        "check_layers", PIPES=path, NODES=points(*NODES), CATALOG=PRICES, MIN_PRESSURE=10, OUTPUT_PIPES=output
    )
    row = rows_of(QgsVectorLayer(str(output)))["1"]
    assert {k: json.loads(row[k]) if isinstance(row[k], str) else row[k] for k in nested} == nested
