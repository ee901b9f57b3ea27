"""Outages and fire capacity in Processing, with their styles, in the report and in the workbook."""

import re

import pytest
from qgis.core import QgsRenderContext

from mscpso_qgis.core.outputs.reserve import capacity_bands
from mscpso_qgis.core.units import Units
from mscpso_qgis.layers.results.styles import show_style, style_nodes, style_pipes
from tests import village
from tests.core.outputs.test_workbook import sheets
from tests.core.reserve.helpers import RING, lowest
from tests.layers.results.test_styles import contexts, labels, legend
from tests.village import column


def drawn_as(layer):
    """The legend's entries that draw each feature."""
    rules, found = layer.renderer().rootRule().children(), {}
    for context in contexts(layer):
        render = QgsRenderContext()
        render.setExpressionContext(context)
        found[context.feature()["id"]] = [
            one.label() for one in rules if one.isFilterOK(context.feature(), render)
        ]
    return found


def test_a_run_with_outages_maps_and_reports_them(run_algorithm, tmp_path):
    files = {"OUTPUT_REPORT": tmp_path / "report.html", "OUTPUT_WORKBOOK": tmp_path / "tables.xlsx"}
    fire = {"FIRE_CAPACITY": True, "FIRE_PRESSURE": 14, "FIRE_FLOW": 4}
    values = village.write(tmp_path, RING.replace("tip", "<b>")) | files | fire
    run = run_algorithm("optimize_inp", **values, OUTAGES="all", OUTAGE_PRESSURE=20)
    pipes = run.layer("OUTPUT_PIPES")
    assert column(pipes, "shut_lost")["spur"] == pytest.approx(3.5)
    assert any("spur (3.5 L/s)" in warning for warning in run.warnings)
    style_pipes(pipes, Units(False, "LPS"))
    assert pipes.styleManager().currentStyle() == "Change" and "Larger" in legend(pipes)
    show_style(pipes, "criticality")
    drawn = drawn_as(pipes)
    assert (drawn["spur"], drawn["AB"]) == (["10 – 30 %", "Only supply"], ["No demand affected"])
    report = files["OUTPUT_REPORT"].read_text(encoding="utf-8")
    for words in ("Pipes that are the only supply", "falls below 20 m", "keeps 14 m", "Pipe west shut"):
        assert words in report
    assert "<b><" not in report and re.search(r"Below the fire flow\D*>0<|>0<\D*Below the fire flow", report)
    book = sheets(files["OUTPUT_WORKBOOK"].read_bytes(), tmp_path)
    assert [row["Id"] for row in book["Pipes by criticality"][:2]] == ["spur", "<b>"]
    flows = [row["Fire flow available (L/s)"] for row in book["Hydrants by capacity"]]
    assert flows == sorted(flows) and len(flows) == 6 and flows[0] >= 4


def test_layers_that_are_only_checked_get_their_fire_capacity(run_algorithm, tmp_path):
    values = village.layer_parameters(tmp_path, MIN_PRESSURE=5, OUTPUT_INP=tmp_path / "checked.inp")
    del values["EFFORT"]
    values["PIPES"].dataProvider().changeAttributeValues({1: {2: 200.0}})
    run = run_algorithm("check_layers", **values, FIRE_CAPACITY=True, FIRE_PRESSURE=14, FIRE_NODES="A,C")
    nodes, inp = run.layer("OUTPUT_NODES"), values["OUTPUT_INP"].read_text()
    flows = column(nodes, "fire_avail")
    assert lowest(inp, fire=("C", flows["C"]))["C"] == pytest.approx(14, abs=0.15)
    assert (column(nodes, "fire_limit")["A"], column(nodes, "fire_node")["A"]) == ("elsewhere", "B")
    style_nodes(nodes, Units(False, "LPS"))
    drawn = drawn_as(nodes)
    assert nodes.styleManager().currentStyle() == "Fire capacity" and drawn["B"] == ["Junction"]
    assert drawn["A"][1] == "Limited by the pressure elsewhere" and drawn["A"][0] != drawn["C"][0]
    shown = dict(zip(flows, labels(nodes), strict=True))
    assert flows["C"] - 0.1 < float(shown["C"]) <= flows["C"]


def test_a_plain_run_has_neither_style_nor_section(run_algorithm, tmp_path):
    run = run_algorithm("optimize_inp", **village.write(tmp_path), OUTPUT_REPORT=tmp_path / "report.html")
    nodes = run.layer("OUTPUT_NODES")
    style_nodes(nodes, Units(False, "LPS"))
    assert "Fire capacity" not in nodes.styleManager().styles()
    assert not re.search("Fire capacity|Pipe outages", (tmp_path / "report.html").read_text(encoding="utf-8"))


@pytest.mark.parametrize("flows", [[0, 0], [7], [0, 0.004, 0.3, 2, 2, 2, 900], list(range(1, 500))])
def test_every_capacity_falls_in_one_band(flows):
    bands = capacity_bands(flows, "L/s")
    assert all(sum(band.low <= flow < band.high for band in bands) == 1 for flow in flows)
    assert len({band.colour for band in bands}) == len(bands)
