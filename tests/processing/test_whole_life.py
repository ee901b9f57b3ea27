"""Split pipes and chosen devices, as layers and files."""

import csv

import pytest
from qgis.core import QgsExpression, QgsGeometry

from tests import village
from tests.core.outputs.pumped import OPTIONS, PUMPED
from tests.layers.results.test_styles import contexts
from tests.village import column

BENT = "(500000 7400000 50, 500300 7400400 20, 500700 7400400 15, 501000 7400000 10)"
BACKWARDS = "(501000 7400000 10, 500700 7400400 15, 500300 7400400 20, 500000 7400000 50)"


def by_id(layer):
    return {feature["id"]: feature for feature in layer.getFeatures()}


@pytest.mark.parametrize("line", [f"LineStringZ {BENT}", f"MultiLineStringZ ({BACKWARDS})"])
def test_pieces_meet_at_their_joint_and_check_as_they_were_designed(run_algorithm, tmp_path, line):
    kind, fields = (
        line.split()[0],
        "id:string node1:string node2:string length:double minor_loss:double roughness:double",
    )
    spur = QgsGeometry.fromWkt("LineStringZ (501000 7400000 10, 501000 7400500 12)").coerceToType(
        QgsGeometry.fromWkt(line).wkbType()
    )
    other = QgsGeometry.fromWkt("LineStringZ (501000 7400000 10, 501400 7400000 11)").coerceToType(
        spur[0].wkbType()
    )
    rows = [(line, "P1", "R", "A", 1400.0, 20.0, 130.0), (spur[0].asWkt(), "P2", "A", "B", 500.0, 0.0, 130.0)]
    rows.append((other[0].asWkt(), "P3", "A", "C", 400.0, 0.0, 130.0))
    values = village.layer_parameters(tmp_path, PIPES=village.layer(kind, fields, rows), PRESSURE_AT="all")
    run = run_algorithm("optimize_layers", **values, SPLIT_PIPES=True)
    pipes, nodes = by_id(run.layer("OUTPUT_PIPES")), by_id(run.layer("OUTPUT_NODES"))
    joint = nodes["P1_j"].geometry()
    for name, end in (("P1", "R"), ("P1_s", "A")):
        piece = pipes[name].geometry()
        assert piece.length() == pytest.approx(pipes[name]["length"]) and piece.constGet().is3D()
        assert max(piece.distance(joint), piece.distance(nodes[end].geometry())) < 1e-6
    del values["EFFORT"]
    values.update(PIPES=run.layer("OUTPUT_PIPES"), NODES=run.layer("OUTPUT_NODES"))
    check = run_algorithm("check_layers", **values)
    assert (check.results["FEASIBLE"], check.results["COST"]) == (True, pytest.approx(run.results["COST"]))
    assert column(check.layer("OUTPUT_NODES"), "pressure") == pytest.approx(
        column(run.layer("OUTPUT_NODES"), "pressure"), abs=1e-3
    )


def test_the_split_layers_of_a_file_check_as_they_were_designed(run_algorithm, tmp_path):
    values = village.write(tmp_path, village.INP.replace("1000 100 130", "1000 100 130 20"))
    run = run_algorithm("optimize_inp", **values, SPLIT_PIPES=True, CRS="EPSG:31983")
    layers = {role: run.layer(f"OUTPUT_{role}") for role in ("PIPES", "NODES")}
    assert "Joint" in [item.label() for item in layers["NODES"].renderer().legendSymbolItems()]
    for more in ({}, {"TEMPLATE_INP": values["INP"]}):
        check = run_algorithm("check_layers", **layers, **more, CATALOG=values["CATALOG"], MIN_PRESSURE=30)
        assert column(check.layer("OUTPUT_NODES"), "pressure") == pytest.approx(
            column(layers["NODES"], "pressure"), abs=1e-3
        )


def test_chosen_devices_are_in_the_layers_and_the_bill(run_algorithm, tmp_path):
    (tmp_path / "options.csv").write_text(OPTIONS)
    values = {**village.write(tmp_path, PUMPED), "DEVICE_OPTIONS": tmp_path / "options.csv"}
    run = run_algorithm("optimize_inp", **values, ENERGY_PRICE=0.2, OUTPUT_QUANTITIES=tmp_path / "bill.csv")
    assert column(run.layer("OUTPUT_DEVICES"), "option")["U"].startswith("Small")
    label = QgsExpression(run.layer("OUTPUT_DEVICES").labeling().settings().fieldName)
    assert label.evaluate(next(contexts(run.layer("OUTPUT_DEVICES")))).startswith("U: Small")
    bill = list(csv.DictReader((tmp_path / "bill.csv").read_text("utf-8-sig").splitlines()))
    totals = [sum(float(row[name] or 0) for row in bill) for name in ("cost_new", "cost_dev")]
    assert totals == pytest.approx([run.results["COST"], run.results["DEVICE_COST"]])
    assert bill[-1]["name"].startswith("Pump U: Small")
