"""INP to layers to model, and edits that win over the template."""

from pathlib import Path

import pytest
import wntr
from qgis.core import QgsCoordinateReferenceSystem

from mscpso_qgis.compat import WkbType
from mscpso_qgis.core.inputs.inp.load import load_inp
from mscpso_qgis.layers.reading.model.to_features import inp_features
from mscpso_qgis.layers.results.table import FeatureTable
from tests.shared_data import SHARED, needs_shared

from .builders import NODES, PIPES, changed, delete, edit, ends, found, heads, points, read, said, saved

pytestmark = pytest.mark.usefixtures("qgis_app")
NETWORKS = Path(wntr.__file__).parent / "library" / "networks"

EVERYTHING = """
[JUNCTIONS]
A 10 0
B 12 2 day
C 11 0
D 5 1
E 4 0.5
[RESERVOIRS]
R 20 tide
[TANKS]
T 45 3 1 6 12 0 shape
[PIPES]
1 A B 300 150 0.1 2
2 B T 200 150 0.1
3 B C 100 100 0.1 0 CV
4 D E 100 80 0.1
5 B E 500 80 0.1 0 Closed
[PUMPS]
lift R A HEAD c1 SPEED 1.1
[VALVES]
V C D 100 PRV 25
[DEMANDS]
D 1 day
D 0.5
[EMITTERS]
E 0.05
[PATTERNS]
day 1.5 0.5 1
tide 1 1.1
[CURVES]
c1 10 30
spare 12 40
shape 0 0
shape 8 900
[CONTROLS]
LINK lift CLOSED IF NODE T ABOVE 3.3
LINK 5 OPEN AT TIME 2
[TIMES]
DURATION 4
[OPTIONS]
UNITS LPS
HEADLOSS D-W
DEMAND MULTIPLIER 1.2
[COORDINATES]
R 0 0
A 1 0
B 2 0
T 2 0.01
C 3 0
D 3 0
E 2 0.02
[END]
"""


def imported(path, folder=None, suffix=""):
    tables = zip(inp_features(load_inp(path)), (WkbType.LineString, WkbType.Point), "ab", strict=True)
    layers = [
        FeatureTable(table.fields, shape, QgsCoordinateReferenceSystem(), table.features).to_layer(name)
        for table, shape, name in tables
    ]
    return [saved(one, folder / f"{one.name()}{suffix}") for one in layers] if suffix else layers


def assert_same_heads(model, path):
    got, expected = heads(model), heads(load_inp(path))
    assert list(got) == list(expected)
    assert max(abs(got[time][node] - head) for time in got for node, head in expected[time].items()) < 1e-4


def written(folder, text=EVERYTHING, name="net.inp"):
    (folder / name).write_text(text)
    return folder / name


@pytest.mark.parametrize(("name", "suffix"), [("Net1", ".geojson"), ("Net3", ".shp"), ("ky4", ".gpkg")])
def test_the_round_trip_gives_epanets_heads_through_the_period(tmp_path, name, suffix):
    path = NETWORKS / f"{name}.inp"
    reading = read(*imported(path, tmp_path, suffix), FLOW_UNITS=None, TEMPLATE_INP=path)
    assert (reading.problems, reading.warnings) == ((), ())
    assert_same_heads(reading.model, path)


@needs_shared
@pytest.mark.parametrize(
    "name", ["demand-categories", "pressure-kpa", "power-pump-si", "tank-overflow", "pda"]
)
def test_the_round_trip_of_awkward_files(name):
    path = SHARED / "inp-cases" / f"{name}.inp"
    assert_same_heads(read(*imported(path), FLOW_UNITS=None, TEMPLATE_INP=path).model, path)


@pytest.mark.parametrize(
    ("label", "values", "old", "new"),
    [
        ("1", {}, "", ""),
        ("1", {"diameter": 100, "length": 400, "minor_loss": 0}, "300 150 0.1 2", "400 100 0.1 0"),
        ("2", {"from_node": "A"}, "2 B T", "2 A T"),
        ("2", {"from_node": "T", "to_node": "B"}, "2 B T", "2 T B"),
        ("5", {"status": "open"}, "0 Closed", "0 Open"),
        ("V", {"setting": 18}, "PRV 25", "PRV 18"),
        ("V", {"valve_type": "TCV", "setting": 9}, "PRV 25", "TCV 9"),
        ("lift", {"speed": 1.3}, "SPEED 1.1", "SPEED 1.3"),
        ("lift", {"curve": "spare"}, "HEAD c1", "HEAD spare"),
        ("lift", {"curve_pts": "(10, 35)"}, "c1 10 30", "c1 10 35"),
        ("lift", {"curve": None, "curve_pts": None, "power": 3}, "HEAD c1", "POWER 3"),
        ("B", {"demand": 4, "pattern": None}, "B 12 2 day", "B 12 4"),
        ("D", {"demand": 3, "elevation": 7}, "D 1 day\nD 0.5", "D 2 day\nD 1"),
        ("E", {"emitter": None}, "E 0.05", ""),
        ("R", {"head": 25, "head_pat": None}, "R 20 tide", "R 25"),
        ("T", {"init_level": 2, "vol_curve": None}, "45 3 1 6 12 0 shape", "45 2 1 6 12 0"),
    ],
)
def test_an_edit_in_the_layers_is_the_same_edit_of_the_file(tmp_path, label, values, old, new):
    template = written(tmp_path)
    links, nodes = imported(template)
    edit(nodes if label in "BDERT" else links, label, **values)
    reading = read(links, nodes, FLOW_UNITS=None, TEMPLATE_INP=template)
    assert (reading.problems, reading.warnings) == ((), ())
    text = EVERYTHING.replace(old, new).replace("D 5 1", "D 7 1" if label == "D" else "D 5 1")
    assert_same_heads(reading.model, written(tmp_path, text, "edited.inp"))


def test_a_deleted_feature_takes_its_controls_along_and_says_so(tmp_path):
    template = written(tmp_path)
    links, nodes = imported(template)
    for layer, label in ((links, "5"), (links, "4"), (nodes, "E")):
        delete(layer, label)
    reading = read(links, nodes, TEMPLATE_INP=template)
    assert set(ends(reading)) == {"1", "2", "3", "lift", "V"}
    assert "left out: 4, 5" in said(reading)
    assert "left out with them: 5" in said(reading)
    assert reading.model.wntr.num_controls == 1


def test_a_tank_may_become_a_reservoir(tmp_path):
    template = written(tmp_path)
    links, nodes = imported(template)
    edit(nodes, "T", type="reservoir", head=48)
    assert heads(read(links, nodes, TEMPLATE_INP=template).model)[3600]["T"] == pytest.approx(48)


def test_layers_of_pipes_alone_take_the_rest_from_the_template(tmp_path):
    template = written(tmp_path)
    links, _ = imported(template)
    for label in ("lift", "V"):
        delete(links, label)
    links.dataProvider().deleteAttributes(
        [links.fields().lookupField(name) for name in ("type", "roughness")]
    )
    links.updateFields()
    assert_same_heads(read(links, None, TEMPLATE_INP=template).model, template)


def test_without_the_template_the_layers_know_their_units_and_what_they_lack(tmp_path):
    still = EVERYTHING.replace("day 1.5", "day 1").replace(" shape\n[", "\n[")
    path = written(tmp_path, still)
    reading = read(*imported(path, tmp_path, ".shp"), FLOW_UNITS=None)
    assert reading.problems == ()
    assert heads(reading.model)[0] == pytest.approx(heads(load_inp(path))[0], abs=1e-4)
    assert "Give its INP file as TEMPLATE_INP" in said(reading)


def test_a_template_of_patterns_and_options_alone(tmp_path):
    template = written(tmp_path, "[PATTERNS]\nday 1 2\n[TIMES]\nDURATION 1\n[OPTIONS]\nUNITS LPS\n[END]\n")
    reading = read(
        nodes=changed(NODES, pattern=[None, "day", "day", "day"]), FLOW_UNITS=None, TEMPLATE_INP=template
    )
    doubled = read(nodes=changed(NODES, demand=2))
    assert heads(reading.model)[3600] == pytest.approx(heads(doubled.model)[0])
    misspelt = read(nodes=changed(NODES, pattern=[None, "dya", None, None]), TEMPLATE_INP=template)
    assert found(misspelt) == [("bad_value", "A")]


def test_another_network_as_template_gives_only_its_patterns_and_options():
    pipes = changed(PIPES, id=["a", "b", "c", "d"])
    reading = read(pipes, points(*NODES), TEMPLATE_INP=NETWORKS / "Net1.inp")
    assert set(ends(reading)) == set("abcd")
    assert (reading.model.network.duration, reading.model.network.flow_units) == (86400, "LPS")


def test_a_sketch_with_no_lengths_takes_the_templates(tmp_path):
    template = written(tmp_path)
    layers = imported(template, tmp_path, ".geojson")  # which calls its coordinates degrees
    assert_same_heads(read(*layers, TEMPLATE_INP=template, LENGTH_FIELD="-").model, template)
