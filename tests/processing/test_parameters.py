import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from tests import village
from tests.core.inputs.tables.workbooks import xls
from tests.core.review.test_throttles import LOW_TANK, PRICES


@pytest.fixture
def optimize(run_algorithm, tmp_path):
    values = village.write(tmp_path)
    return lambda **changes: run_algorithm("optimize_inp", **{**values, **changes})


def price_layer():
    rows = [("", 80, 10.0), ("", 100, 14.0), ("", 150, 25.0), ("", 200, 40.0), ("", 175, 1.0)]
    return village.layer("None", "diameter:integer cost:double", rows)


def test_the_provider_has_the_released_algorithms(provider):
    names = ["check_layers", "import_inp", "install_dependencies", "optimize_inp", "optimize_layers"]
    assert {algorithm.name() for algorithm in provider.algorithms()} >= set(names)
    assert provider.algorithm("optimize_inp").parameterDefinition("METHOD").usesStaticStrings()


def test_a_file_that_qgis_cannot_open_reaches_our_reader(optimize, tmp_path):
    (tmp_path / "wide.csv").write_text(village.CATALOG, encoding="utf-16")
    assert optimize(CATALOG=tmp_path / "wide.csv").results["COST"] == village.BEST_COST


def test_an_old_excel_file_reaches_our_reader_too(optimize, tmp_path):
    pytest.importorskip("xlrd")
    prices = [["diameter", "cost"], [80, 10], [100, 14], [150, 25], [200, 40]]
    xls(tmp_path / "old.xls", {"Notes": [["Prices of May"]], "Pipes": prices})
    assert optimize(CATALOG=tmp_path / "old.xls").results["COST"] == village.BEST_COST


def test_a_table_may_be_a_layer_by_object_id_name_or_selection(optimize, qgis_new_project):
    layer = qgis_new_project.addMapLayer(price_layer())
    layer.selectByExpression("diameter <> 175")
    assert (
        optimize(CATALOG=QgsProcessingFeatureSourceDefinition(layer.id(), True)).results["COST"]
        == village.BEST_COST
    )
    for value in (layer, layer.id(), layer.name()):
        assert optimize(CATALOG=value).results["COST"] == 1900


def test_a_table_may_be_in_a_geopackage(optimize, tmp_path):
    layer, options = price_layer(), QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(tmp_path / "t.gpkg"), layer.transformContext(), options
    )
    for value in (tmp_path / "t.gpkg", f"{tmp_path}/t.gpkg|layername=t"):
        assert optimize(CATALOG=value).results["COST"] == 1900


def test_a_csv_layer_gives_what_its_file_gives(optimize, tmp_path):
    text = "Preços\n\nDiâmetro (mm);Custo (R$/m)\n80;10,00\n100;14,00\n150;25,00\n200;R$ 40,00\n"
    (tmp_path / "br.csv").write_text(text, encoding="cp1252")
    layer = QgsVectorLayer(str(tmp_path / "br.csv"), "prices")
    assert optimize(CATALOG=layer).results["COST"] == village.BEST_COST


def test_values_may_be_expressions_and_hydrants_a_list(optimize):
    fire = {"FIRE_FLOW": 5, "FIRE_PRESSURE": 25, "MIN_PRESSURE": QgsProperty.fromExpression("15 * 2")}
    costs = {optimize(**fire, FIRE_NODES=nodes).results["COST"] for nodes in ("B, C", ["B", "C"])}
    assert costs == {village.BEST_COST + 400 * 4}  # a fire at C needs P3 one size up


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"INP": "absent.inp"}, "absent.inp"),
        ({"CATALOG": "absent.csv"}, "absent.csv"),
        ({"CATALOG": None}, "CATALOG is required"),
        ({"MIN_PRESSURE": None}, "MIN_PRESSURE is required"),
        ({"MAX_PRESSURE": 20}, r"MIN_PRESSURE \(30\) is above MAX_PRESSURE"),
        ({"MAX_VELOCITY": -1}, "MAX_VELOCITY must be above zero"),
        ({"METHOD": 1}, "METHOD must be one of hybrid"),
        ({"FIRE_FLOW": 5, "FIRE_NODES": "Z"}, "Z"),
        ({"CRS": "EPSG:nowhere"}, "EPSG:nowhere"),
    ],
)
def test_bad_input_gets_one_message_and_no_output(optimize, tmp_path, changes, message):
    with pytest.raises(QgsProcessingException, match=message) as raised:
        optimize(
            **changes, OUTPUT_PIPES=tmp_path / "out" / "pipes.gpkg", OUTPUT_INP=tmp_path / "out" / "a.inp"
        )
    assert "Traceback" not in str(raised.value)
    assert not (tmp_path / "out").exists()


def test_only_the_selected_pipes_are_sized(run_algorithm, tmp_path, qgis_new_project):
    values = village.layer_parameters(tmp_path)
    for role, unwanted in (("PIPES", "P3"), ("NODES", "C")):
        layer = qgis_new_project.addMapLayer(values[role])
        layer.selectByExpression(f"id <> '{unwanted}'")
        values[role] = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    pipes = run_algorithm("optimize_layers", **values).layer("OUTPUT_PIPES")
    assert list(village.column(pipes, "id")) == ["P1", "P2"]


@pytest.mark.parametrize(("no_narrowing", "cost"), [(False, 3000), (True, 120_000)])
def test_throttles_can_be_ruled_out(run_algorithm, tmp_path, no_narrowing, cost):
    (tmp_path / "low.inp").write_text(LOW_TANK)
    (tmp_path / "prices.csv").write_text(PRICES.replace(" ", "\n"))
    values = {"INP": tmp_path / "low.inp", "CATALOG": tmp_path / "prices.csv", "MIN_PRESSURE": 40}
    run = run_algorithm("optimize_inp", **values, DEFAULT_ACTION="replace", NO_NARROWING=no_narrowing)
    assert (run.results["COST"], "throttle" in run.results["CAUTIONS"]) == (cost, not no_narrowing)
