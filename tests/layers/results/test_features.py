import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from mscpso_qgis.core.outputs.fields import NODE_FIELDS, PIPE_FIELDS
from mscpso_qgis.layers.results.features import result_tables
from tests import village
from tests.village import column

UTM = QgsCoordinateReferenceSystem("EPSG:31983")


@pytest.fixture
def optimize(run_algorithm, tmp_path):
    return lambda **changes: run_algorithm("optimize_layers", **village.layer_parameters(tmp_path, **changes))


def wkt(layer):
    return {feature["id"]: feature.geometry().asWkt(3) for feature in layer.getFeatures()}


def test_field_names_fit_a_shapefile():
    assert max(len(field.name) for field in (*PIPE_FIELDS, *NODE_FIELDS)) <= 10


def test_an_inp_gives_its_pipes_with_their_bends_and_all_its_nodes(tmp_path):
    inp = village.INP.replace("P3 A C 400 80 130", "[VALVES]\nV A C 100 TCV 1\n[VERTICES]\nP2 501100 7400200")
    pipes, nodes = (table.to_layer("") for table in result_tables(village.sized(tmp_path, inp), crs=UTM))
    assert wkt(pipes) == {
        "P1": village.LINES[0],
        "P2": "LineString (501000 7400000, 501100 7400200, 501000 7400500)",
    }
    assert sorted(wkt(nodes)) == ["A", "B", "C", "R"]
    assert pipes.crs() == nodes.crs() == UTM
    assert pipes.fields().field("diam_new").alias() == "New diameter (mm)"
    assert nodes.fields().field("demand").alias() == "Demand (L/s)"


def test_a_schematic_has_no_crs_and_one_warning(tmp_path):
    warnings = []
    result = village.sized(tmp_path, village.INP.split("[COORDINATES]")[0] + "[OPTIONS]\nUnits LPS\n")
    pipes, nodes = result_tables(result, crs=UTM, warn=warnings.append)
    assert not pipes.to_layer("").crs().isValid()
    assert len({feature.geometry().asWkt() for feature in nodes.features}) == 4
    assert len(warnings) == 1


def test_geometry_and_attributes_come_back(optimize):
    run = optimize(
        PIPES=village.pipes("street:string laid:integer", ["Rua A", None, "São"], [1990, 2001, None])
    )
    pipes = run.layer("OUTPUT_PIPES")
    assert column(pipes, "diam_new") == village.BEST
    assert column(pipes, "diameter") == {"P1": 100, "P2": 200, "P3": 80}
    assert (column(pipes, "street")["P3"], column(pipes, "laid")["P2"]) == ("São", 2001)
    assert tuple(wkt(pipes).values()) == village.LINES
    assert pipes.crs() == UTM
    assert not [name for name in pipes.fields().names() if name.startswith("in_")]


def test_a_field_with_a_results_name_is_kept_through_two_runs(optimize):
    own = village.pipes("Velocity:string in_velocit:string", ["slow", "fast", None], ["a", "b", "c"])
    first = optimize(PIPES=own)
    second = optimize(PIPES=first.layer("OUTPUT_PIPES"), NODES=first.layer("OUTPUT_NODES"), MIN_PRESSURE=10)
    assert "In the results, your field “Velocity” is kept as “in_veloci2”." in first.log
    for output in ("OUTPUT_PIPES", "OUTPUT_NODES"):
        assert second.layer(output).fields().names() == first.layer(output).fields().names()
    pipes = second.layer("OUTPUT_PIPES")
    assert (column(pipes, "in_veloci2")["P2"], column(pipes, "in_velocit")["P2"]) == ("fast", "b")
    assert column(pipes, "diam_old") == village.BEST
    assert column(pipes, "diam_new")["P1"] == 150


def test_a_twin_is_a_pipe_of_its_own_even_in_a_geopackage(optimize, run_algorithm, tmp_path):
    own = village.pipes("fid:integer", [7, 8, 9])
    run = optimize(PIPES=own, DEFAULT_ACTION="parallel", OUTPUT_PIPES=tmp_path / "pipes.gpkg")
    pipes = run.layer("OUTPUT_PIPES")
    assert column(pipes, "change") == {"P1": "same", "P2": "same", "P3": "same", "P1_p": "new"}
    assert column(pipes, "in_fid")["P1_p"] == 7
    assert column(pipes, "cost_diff")["P1_p"] == run.results["COST"]
    again = village.layer_parameters(tmp_path, PIPES=pipes, NODES=run.layer("OUTPUT_NODES"))
    assert run_algorithm("check_layers", **again).results["FEASIBLE"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_names_that_a_format_would_confuse_stay_apart(optimize, tmp_path, suffix):
    own = village.nodes("geom:string worst_case_2019:string", list("abcd"), list("efgh"))
    nodes = optimize(NODES=own, OUTPUT_NODES=tmp_path / f"nodes.{suffix}").layer("OUTPUT_NODES")
    assert column(nodes, "worst_case")["A"] == "base"
    assert {"b", "f"} <= set(map(str, next(nodes.getFeatures("id = 'A'")).attributes()))


def test_node_layers_of_other_schemas_and_systems_are_merged(optimize):
    junctions = village.nodes("note:integer", [0, 1, 2, 3])
    junctions.dataProvider().deleteFeatures([1])
    # Where the village's reservoir stands, in degrees.
    source = [("PointZ (-45 -23.5101947108 5)", "R", 50.0, "spring")]
    reservoirs = village.layer("PointZ", "id:string head:double NOTE:string", source, "EPSG:4674")
    nodes = optimize(NODES=junctions, RESERVOIRS=reservoirs, SNAP_TOLERANCE=1).layer("OUTPUT_NODES")
    assert column(nodes, "note") == {"A": "1", "B": "2", "C": "3", "R": "spring"}
    assert nodes.crs() == UTM
    assert QgsWkbTypes.hasZ(nodes.wkbType())
    point = next(nodes.getFeatures("id = 'R'")).geometry().constGet()
    assert (point.x(), point.y(), point.z()) == pytest.approx((500000, 7400000, 5), abs=1)


def test_a_valve_in_the_pipe_layer_comes_back(optimize):
    more = (
        "type:string valve_type:string setting:double",
        ["pipe", "pipe", "valve"],
        [None, None, "TCV"],
        [None, None, 1.0],
    )
    pipes = optimize(PIPES=village.pipes(*more)).layer("OUTPUT_PIPES")
    assert column(pipes, "type") == {"P1": "pipe", "P2": "pipe", "P3": "valve"}
    assert column(pipes, "flow")["P3"] == pytest.approx(2)
