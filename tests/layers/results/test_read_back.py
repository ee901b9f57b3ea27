"""Through the algorithms: result layers are read again, with whatever was edited in them."""

import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from mscpso_qgis.resources import resource_path
from tools.make_example_town import write_town

from ..reading.builders import (
    NODES,
    PIPES,
    add,
    changed,
    demands,
    edit,
    ends,
    found,
    heads,
    junction,
    lines,
    of_links,
    of_nodes,
    pipe,
    points,
    read,
    rows_of,
    said,
    saved,
)
from ..reading.test_drawing import terrain
from ..reading.test_other_tools import layers_of
from ..reading.test_template import assert_same_heads, written

OWN_PIPES = changed(
    PIPES, {"id": "CODIGO", "diameter": "DIAMETRO_INTERNO"}, action=["fixed", None, None, None]
)
OWN_NODES = changed(NODES, {"elevation": "COTA"}, min_press=[None, 25, None, None])


@pytest.fixture
def run(run_algorithm, tmp_path):
    """Runs an algorithm into files, and opens them."""
    catalog = tmp_path / "sizes.csv"
    catalog.write_text("diameter_mm,cost_per_m\n50,10\n75,15\n100,22\n150,40\n")

    def outputs(name, suffix=".gpkg", **values):
        paths = {
            key: tmp_path / f"{key}{len(list(tmp_path.iterdir()))}{suffix}"
            for key in ("OUTPUT_PIPES", "OUTPUT_NODES")
        }
        search = {"EFFORT": "quick"} if name.startswith("optimize") else {}
        outputs.last = run_algorithm(
            name, **{"CATALOG": catalog, "MIN_PRESSURE": 20, **search, **paths, **values}
        )
        return [QgsVectorLayer(str(path), path.stem) for path in paths.values()]

    yield outputs
    outputs.last = None  # its layers must go before QGIS does


@pytest.fixture
def result(run):
    return run("optimize_layers", PIPES=lines(*OWN_PIPES), NODES=points(*OWN_NODES), FLOW_UNITS="LPS")


def column(layer, name):
    return {label: row[name] for label, row in rows_of(layer).items()}


@pytest.mark.parametrize(("suffix", "units"), [(".gpkg", "metric"), (".shp", "us"), (".geojson", "us")])
def test_checking_a_result_repeats_it_and_doubles_no_field(run, suffix, units):
    pipes = lines(
        *changed(
            [*OWN_PIPES, pipe("5", (150, 0), (150, -60), DIAMETRO_INTERNO=100)],
            {"id": "CODIGO", "diameter": None},
            minor_loss=5,
        )
    )
    nodes = points(*OWN_NODES, *changed([junction("D", 150, -60)], {"elevation": "COTA"}))
    earlier = run("optimize_layers", suffix, PIPES=pipes, NODES=nodes, FLOW_UNITS="CMH", UNITS=units)
    cost = run.last.results["COST"]
    for _ in range(2):
        later = run("check_layers", suffix, PIPES=earlier[0], NODES=earlier[1], UNITS=units)
        assert (run.last.results["PROBLEMS"], run.last.warnings) == (0, [])
        assert run.last.results["COST"] == pytest.approx(cost)
        assert [sorted(one.fields().names()) for one in later] == [
            sorted(one.fields().names()) for one in earlier
        ]
        for index, name in ((0, "diam_new"), (0, "length"), (1, "pressure"), (1, "min_press")):
            assert column(later[index], name) == pytest.approx(column(earlier[index], name), abs=1e-4)
        earlier = later


def test_results_are_not_mistaken_for_inputs(run):
    given = {"PIPES": lines(*OWN_PIPES), "NODES": points(*OWN_NODES), "FLOW_UNITS": "LPS"}
    reading = read(*run("check_layers", **given, FIRE_FLOW=4, FIRE_PRESSURE=10, DEFAULT_ACTION="replace"))
    assert demands(reading) == pytest.approx(dict.fromkeys("ABC", 1))
    assert reading.model.pipe_options.rows == [["id", "action"], ["1", "fixed"]]
    assert reading.model.node_limits.rows == [["id", "min_pressure_m"], ["A", 25]]


def test_edits_of_result_fields_are_honoured_and_survive_another_run(run, result):
    pipes, nodes = result
    edit(pipes, "2", diam_new=150, rough_new=100, action="fixed")
    edit(nodes, "B", base_dem=2, elevation=15, min_press=30)
    edit(nodes, "C", demand=1.5)
    edit(nodes, "R", head=70)
    for layers in (result, run("check_layers", PIPES=pipes, NODES=nodes)):
        reading = read(*layers)
        assert reading.problems == ()
        assert (of_links(reading, "diameter")["2"], of_links(reading, "roughness")["2"]) == (0.15, 100)
        assert demands(reading) == pytest.approx({"A": 1, "B": 2, "C": 1.5})
        assert of_nodes(reading, "elevation") == {"A": 10, "B": 15, "C": 10, "R": 70}
        assert ["2", "fixed"] in reading.model.pipe_options.rows
        assert ["B", 30] in reading.model.node_limits.rows


def test_edits_of_the_users_own_fields_are_honoured_and_named(run, result):
    pipes, nodes = result
    edit(pipes, "2", DIAMETRO_INTERNO=150)
    edit(nodes, "B", COTA=15)
    reading = read(pipes, nodes)
    assert (of_links(reading, "diameter")["2"], of_nodes(reading, "elevation")["B"]) == (0.15, 15)
    assert found(reading, "warning") == [("edited", "2"), ("edited", "B")]
    assert of_links(reading, "diameter")["3"] == rows_of(pipes)["3"]["diam_new"] / 1000 < 0.1
    again = read(*run("check_layers", PIPES=pipes, NODES=nodes))
    assert (of_links(again, "diameter"), again.problems) == (of_links(reading, "diameter"), ())


def test_edits_that_clash_or_cannot_be_read_are_named(result):
    pipes, nodes = result
    edit(pipes, "2", DIAMETRO_INTERNO=150, diam_new=125)
    edit(pipes, "3", diam_old=60)
    edit(pipes, "4", diam_new=0.15)
    reading = read(pipes, nodes)
    assert found(reading, "error") == [("edited", "2"), ("units", "4")]
    assert found(reading, "warning") == [("edited", "3")]


def test_the_old_design_can_be_chosen_and_a_repeated_override_changes_nothing(result):
    assert set(of_links(read(*result, DIAMETER_FIELD="diam_old"), "diameter").values()) == {0.1}
    assert of_links(read(*result, DIAMETER_FIELD="DIAMETRO_INTERNO"), "diameter") == of_links(
        read(*result), "diameter"
    )


def test_features_drawn_into_a_result_layer(result):
    pipes, nodes = result
    add(pipes, [(200, 0), (200, -50)], diam_new=75, rough_new=120)
    add(nodes, (200, -50), id="new", COTA=4, demand=0.5)
    reading = read(pipes, nodes)
    assert ends(reading)["P1"] == ("J1", "new")
    assert (of_links(reading, "diameter")["P1"], of_nodes(reading, "elevation")["new"]) == (0.075, 4)
    assert demands(reading)["new"] == pytest.approx(0.5)


def test_a_new_total_demand_replaces_the_one_that_was_spread(run):
    layers = run("check_layers", PIPES=lines(*PIPES), NODES=points(*NODES), FLOW_UNITS="LPS", TOTAL_DEMAND=9)
    assert demands(read(*layers)) == pytest.approx(demands(read(TOTAL_DEMAND=9)))
    assert demands(read(*layers, TOTAL_DEMAND=5)) == pytest.approx(demands(read(TOTAL_DEMAND=5)))


def test_a_twin_is_a_pipe_of_its_own(run):
    pipes = lines(*changed(PIPES, diameter=[50, 75, 75, 75], action=["parallel", "fixed", "fixed", "fixed"]))
    layers = run("optimize_layers", PIPES=pipes, NODES=points(*NODES), FLOW_UNITS="LPS", MIN_PRESSURE=38)
    again = run("check_layers", PIPES=layers[0], NODES=layers[1], MIN_PRESSURE=38)
    assert "1_p" in rows_of(again[0])
    assert column(again[1], "pressure") == pytest.approx(column(layers[1], "pressure"), abs=1e-4)


def test_layers_of_sources_and_point_devices_may_be_given_again(run):
    others = {
        "RESERVOIRS": points(((0, 0), {"head": 30})),
        "PUMPS": points(((40, 0), {"id": "lift", "curve": "(3, 25)"})),
    }
    layers = run("check_layers", PIPES=lines(*PIPES), NODES=points(*NODES[1:]), FLOW_UNITS="LPS", **others)
    again = run("check_layers", PIPES=layers[0], NODES=layers[1], **others)
    assert column(again[1], "head") == pytest.approx(column(layers[1], "head"), abs=1e-4)
    assert "some are missing now" in said(read(*layers))


def test_the_result_of_an_inp_is_read_with_its_template(run, tmp_path):
    template = written(tmp_path)
    layers = run("optimize_inp", ".shp", INP=template, MIN_PRESSURE=5)
    again = run("check_layers", PIPES=layers[0], NODES=layers[1], TEMPLATE_INP=template, MIN_PRESSURE=5)
    assert run.last.results["PROBLEMS"] == 0
    assert column(again[1], "pressure") == pytest.approx(column(layers[1], "pressure"), abs=1e-4)


def test_the_result_of_a_plain_inp_needs_no_template(run, tmp_path):
    text = """[JUNCTIONS]\nA 10 20\nB 12 30\n[TANKS]\nT 100 9 0 20 40\n[EMITTERS]\nB 2
        [OPTIONS]\nDEMAND MULTIPLIER 2
        [PIPES]\n1 T A 900 4 100 12\n2 A B 900 4 100 0 CV\n3 T B 900 4 100 0 Closed\n[END]\n"""
    layers = run("optimize_inp", INP=written(tmp_path, text), UNITS="metric", MIN_PRESSURE=10)
    again = run("check_layers", PIPES=layers[0], NODES=layers[1], UNITS="metric", MIN_PRESSURE=10)
    assert column(again[1], "pressure") == pytest.approx(column(layers[1], "pressure"), abs=1e-4)


def test_a_table_row_for_a_split_pipe_holds_for_its_parts(run, tmp_path):
    (tmp_path / "options.csv").write_text("id,action\n2,fixed\n")
    given = {"PIPES": lines(*PIPES), "NODES": points(*NODES, junction("D", 200, 0)), "FLOW_UNITS": "LPS"}
    pipes, _ = run("optimize_layers", **given, PIPE_OPTIONS=tmp_path / "options.csv")
    assert [label for label, action in column(pipes, "action").items() if action == "fixed"] == ["2_1", "2_2"]


def test_optimizing_stops_on_errors_and_checking_maps_them(run):
    given = {"PIPES": lines(*PIPES, pipe("loose", (300, 0), (400, 0))), "NODES": points(*NODES)}
    with pytest.raises(QgsProcessingException, match=r"Pipe loose.*680400"):
        run("optimize_layers", **given)
    run("check_layers", **given, OUTPUT_PROBLEMS="memory:")
    assert column(run.last.layer("OUTPUT_PROBLEMS"), "kind") == {"loose": "dangling_end"}


def test_the_example_town_is_what_its_script_makes_and_meets_its_limits(run, tmp_path):
    write_town(tmp_path / "town.gpkg")
    shipped, made = (
        {name.upper(): QgsVectorLayer(f"{path}|layername={name}") for name in ("pipes", "nodes")}
        for path in (resource_path("examples", "town.gpkg"), tmp_path / "town.gpkg")
    )
    assert [rows_of(one) for one in shipped.values()] == [rows_of(one) for one in made.values()]
    limits = {"CATALOG": resource_path("catalogs", "esperanca-nova.csv"), "MAX_VELOCITY": 3}
    pipes, nodes = run("check_layers", **shipped, **limits)
    assert (pipes.featureCount(), nodes.featureCount(), run.last.warnings) == (166, 131, [])
    assert (run.last.results["FEASIBLE"], run.last.results["PROBLEMS"]) == (True, 0)
    field = pipes.fields().lookupField("diam_new")
    pipes.dataProvider().changeAttributeValues({one.id(): {field: 100} for one in pipes.getFeatures()})
    run("check_layers", PIPES=pipes, NODES=nodes, **limits, FIRE_FLOW=10, FIRE_PRESSURE=10)
    assert run.last.results["FEASIBLE"]


def test_selected_features_only(run, qgis_new_project):
    pipes = QgsProject.instance().addMapLayer(lines(*PIPES))
    pipes.selectByIds([1, 2, 3])
    selection = QgsProcessingFeatureSourceDefinition(pipes.id(), selectedFeaturesOnly=True)
    checked, _ = run("check_layers", PIPES=selection, NODES=points(*NODES), FLOW_UNITS="LPS")
    assert list(rows_of(checked)) == ["1", "2", "3"]


def test_imported_layers_and_their_results_keep_pumps_and_valves(run, run_algorithm, tmp_path):
    template = written(tmp_path)
    imported = run_algorithm("import_inp", INP=template, OUTPUT_PIPES="memory:", OUTPUT_NODES="memory:")
    layers = [imported.layer("OUTPUT_PIPES"), imported.layer("OUTPUT_NODES")]
    for units in ("us", "metric"):
        layers = run(
            "check_layers", ".shp", PIPES=layers[0], NODES=layers[1], TEMPLATE_INP=template, UNITS=units
        )
        reading = read(*layers, TEMPLATE_INP=template)
        assert (reading.problems, reading.warnings) == ((), ())
        assert_same_heads(reading.model, template)


@pytest.mark.parametrize("tool", ["WNTR", "QEPANET", "Giswater"])
def test_results_of_another_tools_layers_are_read_again(run, tool):
    pipes, nodes, sources = layers_of(tool)
    layers = run("check_layers", ".shp", PIPES=pipes, NODES=nodes, RESERVOIRS=sources, FLOW_UNITS="LPS")
    assert heads(read(*layers).model)[0] == pytest.approx(heads(read().model)[0], abs=1e-4)
    field, value = {"WNTR": ("base_deman", 0.002), "QEPANET": ("delta_z", 3), "Giswater": ("depth", 5)}[tool]
    edit(layers[1], "A", **{field: value})
    reading = read(*layers)
    expected = {"WNTR": (2, 10), "QEPANET": (1, 14), "Giswater": (1, 6)}[tool]
    assert (demands(reading)["A"], of_nodes(reading, "elevation")["A"]) == pytest.approx(expected)
    assert found(reading) == [("edited", "A")]


def test_a_new_scheme_through_qgis_process(qgis_process, tmp_path):
    saved(
        lines(([(0, 0), (300, 0)], {}), ([(100, 100), (100, 0)], {}), crs="EPSG:4326"),
        tmp_path / "traçado.shp",
    )
    saved(points(((0, 0), {"Carga": "70,5"})), tmp_path / "fonte.geojson")
    terrain(tmp_path / "dem.tif")
    files = {"PIPES": "traçado.shp", "RESERVOIRS": "fonte.geojson", "DEM": "dem.tif"}
    files.update(OUTPUT_PIPES="pipes.gpkg", OUTPUT_NODES="nodes.gpkg")
    done = qgis_process(
        "mscpso:optimize_layers",
        **{name: tmp_path / file for name, file in files.items()},
        CATALOG=resource_path("catalogs", "esperanca-nova.csv"),
        MIN_PRESSURE=20,
        TOTAL_DEMAND=8,
        FLOW_UNITS="LPS",
    )
    nodes = QgsVectorLayer(str(tmp_path / "nodes.gpkg"))
    assert done.results["FEASIBLE"]
    assert column(nodes, "elevation") == {"J1": 40, "J2": 20, "J3": 20, "R1": 70.5}
    assert list(rows_of(QgsVectorLayer(str(tmp_path / "pipes.gpkg")))) == ["P1_1", "P1_2", "P2"]


def test_one_result_layer_may_go_with_one_of_the_users_own(run):
    pipes = lines(*PIPES, pipe("5", (150, 0), (150, -60)))
    nodes = points(*changed([*NODES, junction("D", 150, -60)], {"id": None}))
    pumps = points(((40, 0), {"id": "lift", "curve": "(4, 25)"}))
    results = run("check_layers", PIPES=pipes, NODES=nodes, PUMPS=pumps, FLOW_UNITS="LPS")
    lowest = min(head for label, head in column(results[1], "head").items() if label.startswith("J"))
    for mixed in ((results[0], nodes), (pipes, results[1])):
        solved = heads(read(*mixed, PUMPS=pumps).require_model())[0]
        assert sorted(solved.values())[2] == pytest.approx(
            lowest, abs=1e-3
        )  # after the source and the suction
