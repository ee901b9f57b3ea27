"""Pipes that are narrowed to hold water back: the caution, NO_NARROWING, and the tank that goes short."""

import json
from dataclasses import replace

import pytest

import mscpso_qgis
from mscpso_qgis.cli import main
from mscpso_qgis.core.monitor import Monitor
from mscpso_qgis.core.parameters import PARAMETERS
from mscpso_qgis.core.problem.choices import WORKS
from mscpso_qgis.core.revision.results import restore, revise, stored_design
from mscpso_qgis.core.run import check_model, load_problem
from tests.networks import by_id, first_step, load, optimize, table

# The tank takes so much that J is short of pressure. A long main or a short feed can mend that.
LOW_TANK = """
[JUNCTIONS]
J 10 10
[RESERVOIRS]
R 60
[TANKS]
T 30 2 0 4 15
[PIPES]
Main R J 1000 200 130
Feed J T 300 200 130
[COORDINATES]
R 0 0
J 1000 0
T 1000 300
[OPTIONS]
Units LPS
"""
PRICES = "diameter_mm,cost_per_m 80,10 100,14 150,25 200,40 400,120"
REINFORCE = {"default_action": "replace", "min_pressure": 40, "catalog": table(PRICES)}


def cautions(result):
    return {caution.kind: caution for caution in result.cautions}


def edited(sizes, inp=LOW_TANK, **parameters):
    return cautions(revise(check_model(*load(inp, **REINFORCE | parameters)), sizes))


def offered(inp=LOW_TANK, **parameters):
    """What may be bought for the feed under NO_NARROWING."""
    problem = load_problem(*load(inp, **REINFORCE | parameters, no_narrowing=True), Monitor())
    choices, pipe = problem.choices, problem.choices.pipe_of[1]
    return {
        (WORKS[work], round(problem.catalog[size].diameter * 1000)) if size >= 0 else "keep"
        for work, size in zip(choices.work[pipe], choices.size[pipe], strict=True)
    }


def replacements(*sizes):
    return {("replace", size) for size in sizes}


@pytest.fixture(scope="module")
def throttled():
    return optimize(LOW_TANK, **REINFORCE)


def test_the_cheapest_design_throttles_and_the_remedy_buys_a_main(throttled):
    caution = cautions(throttled)["throttle"]
    assert throttled.feasible and throttled.cost == 300 * 10 and caution.links == ("Feed",)
    assert "Feed is narrowed from 200 mm to 80 mm" in caution.message and "NO_NARROWING" in caution.message
    assert "throttle" in by_id(throttled.links)["Feed"].caution
    mended = optimize(LOW_TANK, **REINFORCE, **caution.remedy)
    assert mended.feasible and mended.cost == 1000 * 120 and "throttle" not in cautions(mended)


def test_the_worst_is_named_and_all_are_counted():
    caution = edited({"Main": 2, "Feed": 1})["throttle"]
    assert caution.links == ("Feed", "Main")
    assert "200 mm to 100 mm" in caution.message and "narrowed: 2" in caution.message


@pytest.mark.parametrize(
    ("old", "catalog", "is_throttle"),
    [
        ("200 130", "diameter_mm,cost_per_m,roughness 150,1,140 200,2,140", True),
        ("200 70", "diameter_mm,cost_per_m,roughness 150,1,140 200,2,140", False),  # smoother
        ("200 130", "diameter_mm,cost_per_m 176,1 250,2", False),  # the nearest size
        ("200 130", "diameter_mm,cost_per_m 176,1 200,2", True),
        ("600 130", "diameter_mm,cost_per_m 300,1", True),  # the nearest, but not near
        ("200 130", "diameter_mm,cost_per_m,pressure_class 176,3,PN16 200,2,PN10", False),
        ("200 130", "diameter_mm,cost_per_m,nominal_mm 164,1,200 204,2,250", False),
        ("200 150", "diameter_mm,cost_per_m,roughness 250,1,60", False),  # rough, but wider
    ],
)
def test_the_caution_and_the_option_agree_on_what_is_a_throttle(old, catalog, is_throttle):
    inp, catalog = LOW_TANK.replace("300 200 130", f"300 {old}"), table(catalog)
    assert ("throttle" in edited({"Feed": 0}, inp, catalog=catalog)) == is_throttle
    assert (("replace", int(catalog.rows[1][0])) not in offered(inp, catalog=catalog)) == is_throttle


@pytest.mark.parametrize(("formula", "roughness"), [("D-W", "0.1"), ("C-M", "0.011")])
def test_in_the_other_formulas(formula, roughness):
    inp = LOW_TANK.replace(" 130", f" {roughness}") + f"Headloss {formula}"
    assert offered(inp) == {"keep", *replacements(400)}


@pytest.mark.parametrize(
    ("options", "left", "rings"),
    [
        ("id,action Feed,size", replacements(80, 100, 150, 200, 400), False),
        ("id,diameter Feed,80", replacements(80), False),
        ("id,group,diameter Feed,g, Main,g,80", replacements(80), False),
        ("id,group,action Feed,g,replace Main,g,size", {"keep", *replacements(80, 100, 150, 400)}, False),
        ("id,max_diameter Feed,100", {"keep"}, True),
        ("id,action,max_diameter Feed,replace+parallel,80", {"keep", ("parallel", 80)}, True),
        ("id,action,max_diameter Feed,parallel,80", {"keep", ("parallel", 80)}, False),
    ],
)
def test_only_a_pipe_that_may_be_kept_is_protected(options, left, rings):
    assert offered(pipe_options=table(options)) == left
    assert ("throttle" in edited({"Feed": 0}, pipe_options=table(options))) == rings


def test_a_group_loses_the_sizes_that_narrow_any_of_its_pipes():
    inp = LOW_TANK.replace("300 200", "300 80")
    assert offered(inp) == {"keep", *replacements(100, 150, 200, 400)}
    assert offered(inp, pipe_options=table("id,group Feed,g Main,g")) == {"keep", *replacements(200, 400)}


def test_lining_stays_on_offer():
    catalog = table("diameter_mm,cost_per_m,lining_cost,lined_roughness 80,10,, 200,40,9,140")
    assert offered(catalog=catalog, default_action="replace+line") == {"keep", ("line", 200)}


def test_either_piece_of_a_split_pipe_counts(throttled):
    stored = stored_design(throttled)
    stored["works"]["tails"]["Feed"] = [stored["works"]["pipes"]["Feed"][1], 0.5]
    stored["works"]["pipes"]["Feed"][1] = [0.4, "", "", "", ""]
    caution = cautions(restore(throttled.model, throttled.settings, stored))["throttle"]
    assert "200 mm to 80 mm" in caution.message and "narrowed: 1" in caution.message


def test_a_split_pipe_gets_no_narrow_piece():
    inp = LOW_TANK.replace("Feed J T 300 200 130", "").replace("J 10 10", "J 10 60").replace("T ", ";")
    values = REINFORCE | {"split_pipes": True, "catalog": table("diameter_mm,cost_per_m 150,10 400,120")}
    assert "throttle" in cautions(optimize(inp, **values))
    whole = optimize(inp, **values, no_narrowing=True)
    assert whole.feasible and [pipe.diam_new for pipe in whole.links] == [0.4]


def test_an_edit_is_not_undone_and_the_caution_says_so():
    caution = edited({"Feed": 0}, no_narrowing=True)["throttle"]
    assert not caution.remedy and "does not undo" in caution.message


def test_the_diagnosis_names_the_option():
    result = optimize(LOW_TANK, **REINFORCE, pipe_options=table("id,action Main,fixed"), no_narrowing=True)
    assert not result.feasible and "NO_NARROWING" in " ".join(result.diagnosis)


def test_a_proof_stored_before_the_option_existed_stands(throttled, monkeypatch):
    with monkeypatch.context() as earlier:
        older = {name: one for name, one in PARAMETERS.items() if name != "NO_NARROWING"}
        earlier.setattr("mscpso_qgis.core.revision.results.PARAMETERS", older)
        stored = stored_design(throttled)
    assert restore(throttled.model, throttled.settings, stored).proven_optimal
    assert not restore(throttled.model, replace(throttled.settings, no_narrowing=True), stored).proven_optimal


def test_from_the_command_line_and_python(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "low.inp").write_text(LOW_TANK)
    (tmp_path / "prices.csv").write_text(PRICES.replace(" ", "\n"))
    command = "optimize low.inp --catalog prices.csv --min-pressure 40 --default-action replace --output out"
    assert main([*command.split(), "--no-narrowing", "true"]) == 0
    assert json.loads((tmp_path / "out" / "summary.json").read_bytes())["COST"] == 120_000
    assert "Do not narrow existing pipes" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    answer = mscpso_qgis.optimize("low.inp", "prices.csv", 40, default_action="replace", no_narrowing=True)
    assert answer["COST"] == 120_000


@pytest.mark.parametrize("times", ["", "[TIMES]\nDuration 0:30"])
def test_a_tank_that_hardly_fills(times):
    inp = LOW_TANK + times
    caution = edited({"Feed": 0}, inp)["tank_cycle"]
    assert caution.nodes == ("T",) and "but at only" in caution.message
    assert "tank_cycle" not in edited({"Feed": 2}, inp)


def test_a_tank_that_drains_instead():
    inp = LOW_TANK.replace("J 10 10", "J 10 30")
    today = first_step(inp).demand["T"]
    after = -first_step(inp.replace("1000 200", "1000 80")).demand["T"]
    message = edited({"Main": 0}, inp)["tank_cycle"].message
    assert f"fills at {today:.2f} L/s today, but drains at {after:.2f} L/s" in message


@pytest.mark.parametrize("tank", ["T 70 2 0 4 15", "T 30 2 0 4 300"])
def test_a_tank_that_drains_or_barely_rises_today_is_no_caution(tank):
    assert "tank_cycle" not in edited({"Feed": 0}, LOW_TANK.replace("T 30 2 0 4 15", tank))
