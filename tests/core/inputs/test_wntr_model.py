"""The WNTR model, written out again, must behave as the file it came from."""

import copy

import pytest
import wntr

from mscpso_qgis.core.errors import InputError
from mscpso_qgis.core.inputs.inp.load import load_template, model_from_wntr
from mscpso_qgis.core.inputs.wntr_model import build
from mscpso_qgis.core.problem.network import PLACEHOLDER_DIAMETER
from mscpso_qgis.core.toolkit import Project

from .helpers import LOOP, assert_same_heads, extended, heads, load, project_heads

DAY = extended(
    "[TIMES]\nDURATION 1 DAY\nPATTERN TIMESTEP 90 MIN\n[PATTERNS]\n1 0.5 1.123456789 1.6\nslow 1 0.9"
).replace("[PIPES]", "[TANKS]\nT 60 4 0 9 14\n[PIPES]\n5 C T 300 100 120")
SHUT = "THEN PIPE 3 STATUS IS CLOSED\nELSE PIPE 3 STATUS IS OPEN"
PRV = "[VALVES]\nV A B 100 PRV 44 0.5\n"
FEATURES = {
    "pattern start": "[TIMES]\nPATTERN START 120 MIN\nHYDRAULIC TIMESTEP 1800 SEC\nREPORT TIMESTEP 0.7",
    "noon": "[TIMES]\nSTART CLOCKTIME 12:00\n[CONTROLS]\nLINK 2 CLOSED AT CLOCKTIME 2:20 PM",
    "odd seconds": "[CONTROLS]\nLINK 2 CLOSED AT TIME 1.1386\nLINK 2 1 AT TIME 247 MINUTES",
    "level controls": "[CONTROLS]\nLINK 1 CLOSED IF NODE T ABOVE 4.5\nLINK 1 OPEN IF NODE T BELOW 3",
    "clock rule": f"[RULES]\nRULE 1\nIF SYSTEM CLOCKTIME >= 6 AM\nAND SYSTEM CLOCKTIME < 12:30 PM\n{SHUT}",
    "mixed rule": f"[RULES]\nRULE 1\nIF SYSTEM TIME > 9.5\n"
    f"OR NODE B GRADE BELOW 66\nAND LINK 1 FLOW > 20\n{SHUT}",
    "system demand": f"[RULES]\nRULE 1\nIF SYSTEM DEMAND > 15\n{SHUT}\nPRIORITY 2.5",
    "fill time": f"[RULES]\nRULE 1\nIF TANK T FILLTIME < 30\nOR TANK T LEVEL = 4\n{SHUT}",
    "status rule": f"[RULES]\nRULE 1\nIF LINK 2 STATUS NOT CLOSED\n{SHUT}\n"
    f"RULE 1\nIF PIPE 4 STATUS IS OPEN\n{SHUT}",
    "kpa": f"{PRV.replace('44', '440')}[EMITTERS]\nB 0.1\n[OPTIONS]\nPRESSURE KPA\nEMITTER EXPONENT 0.7\n"
    "[CONTROLS]\nLINK V 455 IF NODE C BELOW 470\n"
    "[RULES]\nRULE r\nIF NODE C PRESSURE > 490\nTHEN VALVE V SETTING IS 300",
    "open valve": f"{PRV}[STATUS]\nV OPEN\n[CONTROLS]\nLINK V 1 AT TIME 3\nLINK V OPEN AT TIME 6",
    "status range": f"{PRV}[STATUS]\n2 3 CLOSED\n3 OPEN\nU W 40",
    "general valve": "[VALVES]\nV A B 100 GPV loss\n[CURVES]\nloss 0 0\nloss 30 0.12345678",
    "flow valve": "[VALVES]\nV A B 100 FCV 2\n[STATUS]\nV 1",
    "pump": "[PUMPS]\nP R B HEAD c SPEED 1.1 PATTERN slow\n[CURVES]\nc 10 8\n"
    "[CONTROLS]\nLINK P 0.8 AT TIME 4",
    "stopped pump": "[PUMPS]\nP R B POWER 1\n[STATUS]\nP 0\n[CONTROLS]\nLINK P OPEN AT TIME 4",
    "old pumps": "[PUMPS]\nP R B 1.5\nQ R C 8 10\nS R A 12 9 10 3 20",
    "categories": "[DEMANDS]\nB 2 slow ;homes\nB 3\nC 1\nMULTIPLY 1.2\nR 5",
    "undefined default pattern": "[OPTIONS]\nPATTERN missing",
    "pressure driven": "[OPTIONS]\nDEMAND MODEL PDA\nMINIMUM PRESSURE 5.123\nREQUIRED PRESSURE 55.555",
    "least pressure range": "[OPTIONS]\nDEMAND MODEL PDA\nMINIMUM PRESSURE 45",
    "heavy and thick": f"{PRV}[OPTIONS]\nSPECIFIC GRAVITY 1.2\nVISCOSITY 0.000002\nHEADLOSS D-W",
    "us units": f"{PRV}[EMITTERS]\nB 0.1\n[OPTIONS]\nUNITS GPM\nHEADLOSS D-W\nDEMAND MULTIPLIER 200",
}
FILES = {name: extended(more, DAY) for name, more in FEATURES.items()} | {
    "reservoir among tanks": DAY.replace("T 60 4 0 9 14", "T 66 slow"),
    "tank of no diameter": DAY.replace("9 14", "9 0"),
    "volume curve": extended("[CURVES]\nv 0 0\nv 9 90", DAY.replace("9 14", "9 14 0 v YES")),
    "smooth pipe": extended("[OPTIONS]\nHEADLOSS D-W", DAY.replace(" 120", " 0")),
    "status without a minor loss": DAY.replace("350 100 120 0 Open", "350 100 120 cv"),
}


@pytest.mark.parametrize("text", FILES.values(), ids=FILES)
def test_the_model_gives_epanets_heads_through_the_period(tmp_path, text):
    model = load(tmp_path, text)
    assert model.warnings == ()
    written = model_from_wntr(copy.deepcopy(model.wntr), "again")
    with Project(text.encode()) as original, Project(written.text.encode()) as again:
        assert_same_heads(project_heads(again), project_heads(original), 1e-4)


def test_wntrs_own_simulator_runs_the_model(tmp_path):
    model = load(tmp_path, DAY)
    simulated = wntr.sim.WNTRSimulator(model.wntr).run_sim().node["head"].iloc[0]
    assert simulated.to_dict() == pytest.approx({node: one[0] for node, one in heads(DAY).items()}, abs=0.01)


@pytest.mark.parametrize(
    ("fault", "named"),
    [
        (lambda wn: setattr(wn.get_link("3"), "length", 351), "LENGTH 3"),
        (lambda wn: setattr(wn.options.time, "pattern_start", 7200), "PATTERN START"),
        (lambda wn: setattr(wn.get_pattern("slow"), "multipliers", [1, 1]), "PATTERN slow"),
        (lambda wn: wn.remove_control("control 1"), "COUNT"),
        (lambda wn: setattr(wn.get_control("control 1").condition, "_threshold", 5), "CONTROL 1"),
        (lambda wn: setattr(wn.get_node("T"), "elevation", 50), "HEAD A"),
    ],
)
def test_a_difference_from_epanets_reading_is_reported(tmp_path, monkeypatch, fault, named):
    def faulty(*arguments, true=build.build_wntr):
        wn = true(*arguments)
        fault(wn)
        return wn

    monkeypatch.setattr(build, "build_wntr", faulty)
    (warning,) = load(tmp_path, FILES["level controls"]).warnings
    assert named in warning


def test_a_file_that_wntr_cannot_hold_still_loads(tmp_path, monkeypatch):
    def refuse(*_):
        raise ValueError("too odd")

    monkeypatch.setattr(build, "build_wntr", refuse)
    (warning,) = load(tmp_path, LOOP).warnings
    assert "too odd" in warning
    with pytest.raises(InputError, match="too odd"):
        load_template(tmp_path / "net.inp")


def test_another_flow_unit_gives_the_same_network(tmp_path):
    model = load(tmp_path, FILES["pump"])
    model.wntr.options.hydraulic.inpfile_units = "GPM"
    in_feet = heads(model_from_wntr(model.wntr, "us").text, steps=5)
    assert_same_heads({node: 0.3048 * one for node, one in in_feet.items()}, heads(model.text, steps=5), 1e-3)


def test_an_emitter_is_not_converted_with_the_wrong_exponent(tmp_path):
    wn = load(tmp_path, FILES["kpa"]).wntr
    wn.options.hydraulic.inpfile_units = "GPM"
    with pytest.raises(InputError, match=r"\[EMITTERS\] is in LPS"):
        model_from_wntr(wn, "us")


def small_model(wn=None):
    wn = wn or wntr.network.WaterNetworkModel()
    wn.add_reservoir("R", 50, coordinates=(0.1, 7123456.123456789))
    wn.add_junction("J", 0.01)
    wn.add_pipe("P", "R", "J", 123.456789012, PLACEHOLDER_DIAMETER * 0.0254)
    return wn


def test_labels_and_full_precision_are_kept():
    hostile = "main\n[PIPES]\nx"
    model = model_from_wntr(small_model(), "layers", link_labels={"P": hostile})
    assert model.network.link_labels == (hostile,)
    assert model.network.length[0] == pytest.approx(123.456789012, rel=1e-12)
    assert not model.network.has_diameter[0]
    assert model.coordinates == {"R": (0.1, 7123456.123456789)}


def test_a_value_that_is_no_number_is_refused():
    wn = small_model()
    wn.get_node("J").elevation = float("nan")
    with pytest.raises(InputError, match=r"layers, \[JUNCTIONS\] J nan"):
        model_from_wntr(wn, "layers")


def test_a_template_needs_no_network(tmp_path):
    path = tmp_path / "template.inp"
    path.write_text(
        "[OPTIONS]\nUNITS LPS\n[TIMES]\nDURATION 2\n[PATTERNS]\n1 1 2\n[CURVES]\nc 10 30\n"
        "[CONTROLS]\nLINK U 2 AT TIME 2\n"
    )
    wn = small_model(load_template(path))
    wn.add_pump("U", "R", "J", "HEAD", "c")
    # The pump adds 40 - 0.1 q² metres, and 160 - 0.1 q² at twice its speed.
    assert heads(model_from_wntr(wn, "layers").text)["J"] == pytest.approx([80, 50, 200], abs=0.01)
    wn.options.hydraulic.inpfile_units = "GPM"
    with pytest.raises(InputError, match="is in LPS"):
        model_from_wntr(wn, "layers")


def test_quality_data_follows_the_elements_that_remain(tmp_path):
    more = "[REACTIONS]\nBULK 2 -0.5\nBULK 3 -0.7\n[TAGS]\nLINK 2 PVC\n[OPTIONS]\nQUALITY Chlorine mg/L"
    wn = load(tmp_path, extended(more, LOOP)).wntr
    wn.remove_link("3")
    text = model_from_wntr(wn, "layers").text
    Project(text.encode()).close()
    assert ["BULK 2 -0.5" in text, "BULK 3" in text, "PVC" in text, "Chlorine" in text] == [
        True,
        False,
        True,
        True,
    ]
