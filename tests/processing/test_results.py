import pytest
from qgis.core import QgsProcessingException

from tests import village
from tests.core.review.test_cautions import PUMPED
from tests.village import column


def test_a_clean_run_warns_of_nothing_and_its_temporary_layers_are_styled(run_algorithm, tmp_path):
    run = run_algorithm("optimize_inp", **village.write(tmp_path))
    pipes = run.layer("OUTPUT_PIPES")
    assert run.warnings == []
    assert pipes.styleManager().currentStyle() == "Change"
    assert pipes.fields().field("length").alias() == "Length (m)"


def test_no_feasible_design_is_a_result_with_a_warning(run_algorithm, tmp_path):
    run = run_algorithm("optimize_inp", **{**village.write(tmp_path), "MIN_PRESSURE": 39})
    assert run.results["FEASIBLE"] is False
    assert column(run.layer("OUTPUT_NODES"), "violation")["B"] == "min_pressure"
    assert any("No feasible design" in warning for warning in run.warnings)


def test_checking_prices_and_simulates_the_layers_as_they_are(run_algorithm, tmp_path):
    run = run_algorithm("check_layers", **village.layer_parameters(tmp_path))
    values = [run.results[name] for name in ("COST", "FEASIBLE", "VIOLATIONS", "PROBLEMS")]
    assert values == [village.EXISTING_COST, False, 3, 0]
    assert column(run.layer("OUTPUT_PIPES"), "diam_new") == {"P1": 100, "P2": 200, "P3": 80}


@pytest.mark.parametrize("suffix", ["shp", "geojson"])
def test_a_diameter_changed_by_hand_in_a_saved_result_is_checked(run_algorithm, tmp_path, suffix):
    values = village.layer_parameters(tmp_path)
    files = {"OUTPUT_PIPES": tmp_path / f"p.{suffix}", "OUTPUT_NODES": tmp_path / f"n.{suffix}"}
    sized = run_algorithm("optimize_layers", **values, **files)
    values.update(PIPES=sized.layer("OUTPUT_PIPES"), NODES=sized.layer("OUTPUT_NODES"), FLOW_UNITS="auto")
    assert run_algorithm("check_layers", **values).results["FEASIBLE"]
    branch = next(values["PIPES"].getFeatures("id = 'P2'"))
    values["PIPES"].dataProvider().changeAttributeValues(
        {branch.id(): {branch.fieldNameIndex("diam_new"): 80}}
    )
    results = run_algorithm("check_layers", **values).results
    assert (results["FEASIBLE"], results["COST"]) == (False, village.BEST_COST - 500 * 15)


def test_problems_are_mapped_by_the_check_and_stop_the_sizing(run_algorithm, tmp_path):
    values = village.layer_parameters(tmp_path)
    values["NODES"].dataProvider().changeAttributeValues({3: {2: None}})
    run = run_algorithm("check_layers", **values, OUTPUT_INP=tmp_path / "none.inp")
    (problem,) = run.layer("OUTPUT_PROBLEMS").getFeatures()
    assert (problem["kind"], problem["id"]) == ("missing_elevation", "B")
    assert problem.geometry().asWkt(0) == "Point (501000 7400500)"
    assert (run.results["FEASIBLE"], run.results["COST"], run.results["PROBLEMS"]) == (False, None, 1)
    assert run.layer("OUTPUT_PROBLEMS").renderer().type() == "RuleRenderer"
    assert not (tmp_path / "none.inp").exists()
    with pytest.raises(QgsProcessingException, match=problem["message"]):
        run_algorithm("optimize_layers", **values)


def test_pipes_with_no_diameter_can_be_sized_and_their_layers_checked(run_algorithm, tmp_path):
    values = village.layer_parameters(tmp_path)
    values["PIPES"].dataProvider().changeAttributeValues({1: {2: None}})
    assert any("no diameter yet" in line for line in run_algorithm("check_layers", **values).warnings)
    results = run_algorithm("optimize_layers", **values).results
    assert (results["COST"], results["EXISTING_COST"]) == (village.BEST_COST, None)


@pytest.mark.parametrize("inp", [village.INP, village.INP.replace("[COORDINATES]", "[LABELS]")])
def test_imported_layers_size_like_their_file(run_algorithm, tmp_path, inp):
    values = village.write(tmp_path, inp)
    imported = run_algorithm("import_inp", INP=values.pop("INP"), CRS="EPSG:31983")
    layers = {role: imported.layer(f"OUTPUT_{role}") for role in ("PIPES", "NODES")}
    assert run_algorithm("optimize_layers", **layers, **values).results["COST"] == village.BEST_COST


def test_cautions_are_logged_after_the_verdict_and_returned_with_the_energy(
    run_algorithm, provider, tmp_path
):
    values = village.write(tmp_path, PUMPED, village.CATALOG)
    run = run_algorithm("optimize_inp", **values, PROJECT_NAME="Vila, 2", OUTPUT_REPORT=tmp_path / "r.html")
    assert (
        "energy" in run.results["CAUTIONS"].split(",")
        and run.results["ENERGY"] > run.results["EXISTING_ENERGY"]
    )
    assert "kWh a year" in run.log[-1] and any(
        line.startswith("Caution. More energy") for line in run.warnings
    )
    assert "Vila, 2" in (tmp_path / "r.html").read_text("utf-8")
    algorithm = provider.algorithm("optimize_inp")
    kinds = [algorithm.outputDefinition(name).type() for name in ("CAUTIONS", "ENERGY", "FEASIBLE")]
    assert kinds == ["outputString", "outputNumber", "outputBoolean"]
    assert algorithm.parameterDefinition("AUTHOR").type() == "string"
