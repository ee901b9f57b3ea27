"""The network page, from mains with gaps and buildings to a design."""

import pytest
from qgis.core import QgsProject

from .driving import add_layer, click, fill_in, read, run, type_in, wait_until


def test_from_mains_and_meters_to_a_design(dialog):
    r, a, b = (0, 0), (500, 0), (1000, 0)
    pipes = add_layer(
        "pipes",
        "LineString",
        "id:string diameter:double",
        [([r, a], "P1", 100), ([(500.6, 0), b], "P2", 100)],
    )
    rows = [
        ([r], "R", "reservoir", 50, 50),
        ([a], "A", "junction", 10, None),
        ([b], "B", "junction", 12, None),
    ]
    nodes = add_layer("nodes", "Point", "id:string type:string elevation:double head:double", rows)
    meters = add_layer("meters", "Point", "people:double", [([(900, 9)], 432), ([(400, 300)], 432)])
    fill_in(dialog, pipes, nodes)
    page, editors = dialog.inputs.network, dialog.inputs.editors
    editors["CONSUMERS"].field.setLayer(meters)
    editors["CONSUMER_FIELD"].field.setCurrentText("people")
    type_in(dialog, "DAILY_USE", "200")
    assert read(dialog).model is None
    assert page.findings.settle_button.text() == "Close gaps up to 0.7 m"
    click(page.findings.settle_button)
    wait_until(lambda: page.loaded is not None and page.loaded.model is not None)
    assert "2.00 L/s of consumers (2)" in page.understood.text.text()

    for button in (page.findings.consumers_button, page.findings.problems_button) * 2:
        click(button)
    (who,), (problems,) = map(QgsProject.instance().mapLayersByName, ("Who draws from where", "Problems"))
    assert [one["far"] for one in who.getFeatures()] == [0, 1]
    assert [one["kind"] for one in problems.getFeatures()] == ["gap_closed", "far_consumer"]
    result = run(dialog).result
    assert result.feasible
    assert sum(node.demand for node in result.nodes if node.type == "junction") == pytest.approx(
        0.002, rel=1e-4
    )
