"""Demand from meters, buildings and zones."""

import random

import pytest

from mscpso_qgis.layers.results.allocation import allocation_table

from .builders import NODES, PIPES, changed, demands, found, junction, layer, lines, pipe, points, read, said

pytestmark = pytest.mark.usefixtures("qgis_app")
DRY = changed(NODES, {"demand": None})


def box(left, bottom, right, top):
    return f"POLYGON (({left} {bottom}, {right} {bottom}, {right} {top}, {left} {top}, {left} {bottom}))"


def drawn(consumers, pipes=PIPES, nodes=DRY, **values):
    return read(pipes, nodes, CONSUMERS=consumers, **{"CONSUMER_FIELD": "use", **values})


@pytest.mark.parametrize(("own", "theirs"), [("EPSG:32722", "EPSG:4326"), ("EPSG:4326", "EPSG:3857")])
def test_the_nearer_end_takes_more_and_a_source_takes_none(own, theirs):
    meters = points(((150, -8), {"use": 4}), ((10, 5), {"use": 1}), crs=theirs)
    reading = drawn(meters, lines(*PIPES, crs=own))
    assert demands(reading) == pytest.approx({"A": 4, "B": 1, "C": 0}, abs=2e-3)
    assert reading.warnings == ()


@pytest.mark.parametrize(
    ("values", "total"),
    [
        ({}, 30),
        ({"PEAK_FACTOR": 1.5}, 45),
        ({"DAILY_USE": 288, "PEAK_FACTOR": 2}, 0.2),
        ({"DAILY_USE": 144, "FLOW_UNITS": "GPM", "LAYER_UNITS": "metric"}, 3),
        ({"DAILY_USE": 86_400, "CONSUMER_FIELD": None}, 2),
        ({"TOTAL_DEMAND": 6}, 6),
        ({"TOTAL_DEMAND": 6, "CONSUMER_FIELD": None, "PEAK_FACTOR": 2}, 12),
        ({"TOTAL_DEMAND": 6, "DAILY_USE": 288}, 6),
        ({"CONSUMER_FIELD": "use_m3h"}, 10),
    ],
)
def test_how_much_they_draw(values, total):
    meters = points(((100, -8), {"use": "10,0", "use_m3h": 18}), ((305, -5), {"use": "20", "use_m3h": 18}))
    assert sum(demands(drawn(meters, **values)).values()) == pytest.approx(total, rel=1e-6)


def test_junctions_keep_their_own_demand_within_a_total():
    meters = points(((305, -5), {"use": 7}))
    assert demands(drawn(meters, nodes=NODES)) == pytest.approx({"A": 1, "B": 8, "C": 1})
    assert demands(drawn(meters, nodes=NODES, TOTAL_DEMAND=5)) == pytest.approx({"A": 1, "B": 3, "C": 1})


@pytest.mark.parametrize(
    ("cell", "values", "words"),
    [
        (1, {"CONSUMER_FIELD": None}, "is not known"),
        (1, {"CONSUMER_FIELD": "absent"}, "no field of"),
        (1, {"CONSUMER_FIELD": "population"}, "Give DAILY_USE"),
        (1, {"DAILY_USE": 1e6, "TOTAL_DEMAND": 1}, "the consumers and junctions draw"),
        (-1, {}, "Consumer m1: Its use is “-1”"),
        ("lots", {}, "Consumer m1: Its use is “lots”"),
        (0, {}, "draws any water"),
    ],
)
def test_what_cannot_be_read_is_refused(cell, values, words):
    reading = drawn(points(((100, -8), {"id": "m1", "use": cell, "population": 4})), **values)
    assert reading.model is None
    assert words in said(reading)


def test_a_zone_is_spread_over_the_pipes_inside_it_and_a_building_goes_to_the_nearest():
    zone = layer("Polygon", [(box(50, -10, 200, 1), {"use": 15})])
    pipes, nodes = PIPES[:3], DRY
    assert demands(drawn(zone, pipes, nodes)) == pytest.approx({"A": 5 + 7.5, "B": 2.5, "C": 0}, abs=1e-3)
    house = layer("Polygon", [(box(310, 95, 320, 105), {"use": 3})], crs="EPSG:4326")
    assert demands(drawn(house)) == pytest.approx({"A": 0, "B": 1, "C": 2}, abs=1e-3)


def test_a_zone_with_a_hole_or_a_twisted_outline():
    ring = "POLYGON ((90 -9, 310 -9, 310 9, 90 9, 90 -9), (95 -5, 200 -5, 200 5, 95 5, 95 -5))"
    twisted = "POLYGON ((100 -9, 300 9, 300 -9, 100 9, 100 -9))"
    assert demands(drawn(layer("Polygon", [(twisted, {"use": 2})]), PIPES[:2], DRY[:3])) == pytest.approx(
        {"A": 1, "B": 1}
    )
    got = demands(drawn(layer("Polygon", [(ring, {"use": 105})]), PIPES[:2], DRY[:3]))
    assert got == pytest.approx({"A": 30, "B": 75}, abs=0.01)


@pytest.mark.parametrize(
    "mark", [{"status": "closed"}, {"status": "abandoned"}, {"function": "Transmission"}]
)
def test_a_pipe_that_cannot_serve_is_passed_over(mark):
    pipes = [PIPES[0], pipe("2", (100, 0), (300, 0), **mark), *PIPES[2:]]
    table = allocation_table(drawn(points(((280, -1), {"use": 1})), pipes))
    assert [one["pipe"] for one in table.features] == ["3"]


def test_junctions_behind_a_closed_valve_get_no_share():
    pipes, nodes = [*PIPES, pipe("5", (300, 0), (400, 0))], [*DRY, junction("D", 400, 0, demand=None)]
    valves = points(((350, 0), {"id": "V", "type": "gate", "status": "closed"}))
    for reading in (
        drawn(points(((400, 5), {"use": 1})), pipes, nodes, VALVES=valves),
        read(pipes, nodes, VALVES=valves, TOTAL_DEMAND=1),
    ):
        assert (demands(reading)["D"], sum(demands(reading).values())) == pytest.approx((0, 1))
        assert "Closed links cut off" in said(reading)


def test_far_and_unplaced_consumers_are_reported_and_still_draw():
    meters = points(
        ((100, -8), {"id": "near", "use": 1}),
        ((300, -400), {"id": "farm", "use": 1}),
        (None, {"id": "lost", "use": 4}),
    )
    reading = drawn(meters)
    assert found(reading) == [("empty_geometry", "lost"), ("far_consumer", "farm")]
    assert demands(reading) == pytest.approx({"A": 3, "B": 3, "C": 0})
    assert "Check its CRS" in said(drawn(points(((5, 5), {"use": 1}), crs="")))


def test_a_spreadsheets_total_row_is_no_consumer():
    reading = drawn(points(((100, -8), {"use": 1}), ((300, -4), {"use": 2}), (None, {"use": 3})))
    assert demands(reading) == pytest.approx({"A": 1, "B": 2, "C": 0})
    assert "as their total" in said(reading)


@pytest.mark.parametrize("seed", range(4))
def test_the_total_is_kept_and_the_layer_adds_up_to_the_junctions(seed):
    dice = random.Random(seed)
    corners = [
        (dice.uniform(-200, 500), dice.uniform(-200, 300), 10 ** dice.uniform(0, 2.5)) for _ in range(150)
    ]
    rows = [(box(x, y, x + size, y + size), {"use": dice.random()}) for x, y, size in corners]
    reading = drawn(layer("Polygon", rows))
    assert sum(demands(reading).values()) == pytest.approx(sum(values["use"] for _, values in rows), rel=1e-9)
    listed = dict.fromkeys("RABC", 0.0)
    for one in allocation_table(reading).features:
        listed[one["from_node"]] += one["from_dem"]
        listed[one["to_node"]] += one["to_dem"]
    assert listed == pytest.approx({"R": 0, **demands(reading)})
