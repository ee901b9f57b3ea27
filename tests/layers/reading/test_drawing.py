"""Connections, lengths and elevations that come from the drawing, and the problems found in it."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mscpso_qgis.core.errors import Cancelled, InputError
from mscpso_qgis.core.monitor import Monitor
from mscpso_qgis.layers.reading.read import read_layers
from mscpso_qgis.layers.reading.snapshot import take_snapshot

from .builders import (
    NODES,
    PIPES,
    changed,
    demands,
    ends,
    found,
    heads,
    junction,
    layer,
    lines,
    of_links,
    of_nodes,
    pipe,
    points,
    raster,
    read,
    reservoir,
    said,
)

pytestmark = pytest.mark.usefixtures("qgis_app")
LENGTHS = {"1": 100, "2": 200, "3": 150, "4": 250}
ENDS = {"1": ("R", "A"), "2": ("A", "B"), "3": ("B", "C"), "4": ("C", "A")}


def terrain(path, scale=1.0):
    """Cells of 10 m around the grid's origin, rising 0.1 m a metre eastwards, with no data north of 200 m."""
    heights = np.tile(np.arange(50) + 5, (40, 1))
    heights[:10] = -9999
    return raster(path, heights, scale=scale)


@pytest.mark.parametrize(
    ("pipe_crs", "node_crs"),
    [
        ("EPSG:4326", "EPSG:32722"),
        ("EPSG:3857", "EPSG:4326"),
        ("PROJ:+proj=utm +zone=22 +south +datum=WGS84 +units=ft", "EPSG:3857"),
    ],
)
def test_lengths_are_true_and_snapping_is_in_metres_in_any_crs(pipe_crs, node_crs):
    def reading(gap):
        nodes = [*NODES[:3], junction("C", 300 + gap, 150)]
        return read(lines(*PIPES, crs=pipe_crs), points(*nodes, crs=node_crs))

    assert reading(0.09).problems == ()
    assert of_links(reading(0.09), "length") == pytest.approx(LENGTHS, rel=1e-4)
    assert ends(reading(0.09)) == ENDS
    assert ("unconnected_node", "C") in found(reading(0.11))


def test_a_length_field_wins_and_a_wide_difference_is_named():
    reading = read(changed(PIPES, length=[104, 900, None, 0]))
    assert of_links(reading, "length") == pytest.approx({**LENGTHS, "1": 104, "2": 900}, rel=1e-4)
    assert found(reading) == [("length_mismatch", "2"), ("zero_length", "4")]
    assert "900 m" in "".join(reading.model.warnings)


def test_layers_with_no_crs():
    reading = read(lines(*PIPES, crs=""), points(*NODES, crs=""))
    assert of_links(reading, "length") == pytest.approx(LENGTHS)
    assert "no valid CRS" in reading.warnings[0]
    pipes, nodes = lines(*PIPES, crs="EPSG:4326"), points(*NODES, crs="EPSG:4326")
    for one in (pipes, nodes):
        one.setCrs(type(one.crs())())
    assert "seem to be in degrees" in read(pipes, nodes).problems[0].message


def test_multipart_curved_and_3d_geometries():
    shapes = [
        "MULTILINESTRING ZM ((0 0 1 1, 100 0 2 2))",
        "MULTILINESTRING ZM ((200 0 0 0, 300 0 0 0), (200 0 0 0, 100 0 0 0))",
        "MULTICURVE ZM (CIRCULARSTRING ZM (300 0 0 0, 375 75 0 0, 300 150 0 0))",
        "MULTILINESTRING ZM ((300 150 0 0, 100 0 0 0))",
    ]
    pipes = layer("MultiCurveZM", [(shape, values) for shape, (_, values) in zip(shapes, PIPES, strict=True)])
    nodes = layer("MultiPointZ", [(f"MULTIPOINT Z (({x} {y} 0))", values) for (x, y), values in NODES])
    reading = read(pipes, nodes)
    assert reading.problems == ()
    assert of_links(reading, "length") == pytest.approx({**LENGTHS, "3": 75 * np.pi}, rel=1e-3)
    assert reading.links[1].geometry.asWkt() == pipes.getFeature(2).geometry().asWkt()


def test_parts_that_do_not_meet_are_pipes_of_their_own():
    rows = [
        (f"MULTI{g}", v)
        for g, v in (
            ("LINESTRING ((0 0, 100 0), (300 0, 300 150))", {"id": "a", "length": 500}),
            ("LINESTRING ((100 0, 300 0))", {"id": "b"}),
        )
    ]
    reading = read(layer("MultiLineString", rows))
    assert of_links(reading, "length") == pytest.approx({"a_1": 200, "a_2": 300, "b": 200}, rel=1e-4)


def test_a_node_or_a_pipe_end_along_a_pipe_joins_it_and_a_crossing_does_not():
    pipes = [
        ("LINESTRING Z (0 0 0, 150 0 15, 400 0 40)", {"id": "main", "length": 440, "minor_loss": 8}),
        ("LINESTRING Z (100 0.05 0, 100 80 0)", {"id": "branch"}),
        ("LINESTRING Z (100 80 0, 200 0 0, 300 -80 0)", {"id": "crossing"}),
    ]
    nodes = [
        reservoir(),
        junction("mid", 300, 0),
        junction("end", 400, 0),
        junction("N", 100, 80),
        junction("S", 300, -80),
    ]
    reading = read(layer("LineStringZ", pipes), changed(nodes, elevation=[0, 30, 40, 1, 1]))
    assert reading.problems == ()
    assert ends(reading) == {
        "main_1": ("R", "J1"),
        "main_2": ("J1", "mid"),
        "main_3": ("mid", "end"),
        "branch": ("J1", "N"),
        "crossing": ("N", "S"),
    }
    assert list(of_links(reading, "length").values())[:3] == pytest.approx([110, 220, 110], rel=1e-4)
    assert list(of_links(reading, "minor_loss").values())[:3] == pytest.approx([2, 4, 2], rel=1e-4)
    assert reading.model.split_pipes == {"main": ("main_1", "main_2", "main_3")}
    part = reading.links[1]
    assert (part.feature_id, part.parts) == (1, 3)
    assert [vertex.z() for vertex in part.geometry.vertices()] == pytest.approx([10, 15, 30])
    assert reading.nodes[reading.model.network.node_labels.index("J1")].role is None


def test_a_tee_takes_its_elevation_from_along_the_pipe():
    reading = read([*PIPES, pipe("5", (150, 0), (150, -60))], [*NODES, junction("D", 150, -60)])
    assert of_nodes(reading, "elevation")["J1"] == pytest.approx(12.5)
    assert "interpolated: J1" in reading.warnings[0]


def test_a_tee_next_to_the_source():
    reading = read([*PIPES, pipe("5", (50, 0), (50, -60))], [*NODES, junction("D", 50, -60)])
    assert of_nodes(reading, "elevation")["J1"] == pytest.approx(10)


def test_a_ring_gets_a_second_node():
    reading = read([*PIPES, pipe("ring", (300, 0), (400, 0), (400, -100), (300, -100), (300, 0))])
    assert (ends(reading)["ring_1"], ends(reading)["ring_2"]) == (("B", "J1"), ("J1", "B"))


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.permutations(range(6)), st.lists(st.booleans(), min_size=6, max_size=6), st.floats(-0.04, 0.04))
def test_order_direction_and_small_gaps_change_no_head(order, turned, slip):
    pipes = [*PIPES, pipe("5", (150, 0), (150, -60)), pipe("6", (150, -30), (300, 0))]
    nodes = [*NODES, junction("D", 150, -60)]
    shuffled = [
        ([(x + slip * (i % 2), y) for x, y in pipes[i][0]][:: -1 if turned[i] else 1], pipes[i][1])
        for i in order
    ]
    expected, got = (heads(read(one, nodes).model)[0] for one in (pipes, shuffled))
    assert [got[label] for label in "ABCD"] == pytest.approx([expected[label] for label in "ABCD"], abs=1e-3)


def test_end_node_fields_win_over_the_drawing():
    pipes = changed(PIPES, node1=["A", "A", "b", "R"], node2=["R", "B", "C", "C"])
    reading = read(pipes)
    assert ends(reading) == {"1": ("A", "R"), "2": ("A", "B"), "3": ("B", "C"), "4": ("R", "C")}
    assert found(reading) == [("end_mismatch", "4")]
    assert found(read(changed(pipes, node2=["R", "B", "C", "Z"])), "error") == [("unknown_node", "4")]


def test_a_branch_drawn_onto_pipes_that_have_end_fields_joins_them():
    pipes = changed(PIPES, node1=["R", "B", "B", "C"], node2=["A", "A", "C", "A"])
    reading = read([*pipes, pipe("5", (150, 0), (150, -60))], [*NODES, junction("D", 150, -60)])
    assert (ends(reading)["2_1"], ends(reading)["2_2"]) == (("B", "J1"), ("J1", "A"))
    assert reading.links[1].geometry.length() == pytest.approx(150)


def test_every_problem_is_found_in_one_pass_with_its_place():
    pipes = [
        *PIPES,
        pipe("loose", (300, 0), (400, 0)),
        pipe("short", (100, 0), (299.5, 75)),
        pipe("island", (0, 500), (100, 500)),
        pipe("2", (300, 150), (300, 200)),
        pipe("dot", (300, 0), (300, 0)),
        pipe("empty"),
        pipe("twice", (300, 150), (300, 0)),
    ]
    nodes = [
        *NODES,
        junction("I1", 0, 500),
        junction("I2", 100, 500),
        junction("high", 300, 200, elevation=None),
        junction("stray", 900, 900),
        junction("idle", 800, 800, demand=0),
        (None, {"id": "nowhere"}),
    ]
    reading = read(pipes, nodes)
    assert found(reading, "error") == [
        ("dangling_end", "loose"),
        ("dangling_end", "short"),
        ("duplicate_id", "2"),
        ("empty_geometry", "empty"),
        ("empty_geometry", "nowhere"),
        ("island", "island"),
        ("missing_elevation", "high"),
        ("unconnected_node", "stray"),
    ]
    assert found(reading, "warning") == [("overlap", "twice"), ("stub", "dot"), ("unconnected_node", "idle")]
    with pytest.raises(InputError, match=r"Pipe loose: It ends here .* \(at 680400.00, 7400000.00\)"):
        reading.require_model()
    assert "0.5 m from pipe 3" in said(reading)


def test_only_the_first_ten_errors_are_listed():
    reading = read(nodes=[*NODES, *(junction(f"X{n}", 1000 + n, 0) for n in range(14))])
    with pytest.raises(InputError, match="4 more") as refusal:
        reading.require_model()
    assert str(refusal.value).count("Junction X") == 10


def test_no_source_and_no_pipes():
    assert found(read(nodes=changed(NODES, type="junction", elevation=1, head=None))) == [("no_source", "")]
    assert "has no features" in read(lines()).problems[0].message


def test_a_wider_tolerance_closes_a_gap():
    pipes = [*PIPES[:3], pipe("4", (300, 150), (100.6, 0.45))]
    assert found(read(pipes)) == [("dangling_end", "4")]
    assert ends(read(pipes, SNAP_TOLERANCE=1)) == ENDS


@pytest.mark.parametrize(("crs", "scale"), [("EPSG:32722", 1), ("EPSG:4326", 0.5)])
def test_a_new_scheme_needs_only_lines_a_source_a_dem_and_a_total(tmp_path, crs, scale):
    drawn = lines(([(0, 0), (300, 0)], {}), ([(100, 100), (100, 0)], {}), crs=crs)
    source = points(((0, 0), {"head": 70}))
    reading = read(drawn, None, RESERVOIRS=source, DEM=terrain(tmp_path / "dem.tif", scale), TOTAL_DEMAND=8)
    assert reading.problems == ()
    assert of_nodes(reading, "elevation") == pytest.approx({"J1": 40, "J2": 20, "J3": 20, "R1": 70})
    assert demands(reading) == pytest.approx({"J1": 2, "J2": 1, "J3": 5}, rel=1e-3)


def test_junctions_named_only_by_the_pipes(tmp_path):
    pipes = [pipe("1", (100, 0), (0, 0), de="0", para="a"), pipe("2", (300, 0), (100, 0), de="a", para="b")]
    reading = read(pipes, [reservoir()], DEM=terrain(tmp_path / "dem.tif"), TOTAL_DEMAND=1)
    assert of_nodes(reading, "elevation") == {"a": 20, "b": 40, "R": 60}


def test_points_off_the_dem_or_on_no_data(tmp_path):
    pipes = [*PIPES, pipe("5", (300, 150), (300, 280)), pipe("6", (300, 0), (900, 0))]
    nodes = [*NODES, junction("void", 300, 280, elevation=None), junction("far", 900, 0, elevation=None)]
    assert found(read(pipes, nodes, DEM=terrain(tmp_path / "dem.tif"))) == [
        ("off_dem", "far"),
        ("off_dem", "void"),
    ]


def test_own_demands_count_towards_the_total():
    assert sum(demands(read(TOTAL_DEMAND=10)).values()) == pytest.approx(10)
    assert demands(read(TOTAL_DEMAND=10))["C"] == pytest.approx(1 + 7 * 200 / 700, rel=1e-4)
    assert "add up to 3" in read(TOTAL_DEMAND=2).problems[0].message


PUMP = {"id": "lift", "curve": "(3, 25)"}


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("place", [(0, 0), (40, 0)])
def test_a_point_pump_pushes_away_from_the_source_however_the_pipe_is_drawn(turned, place):
    pipes = [pipe("1", *[(0, 0), (100, 0)][:: -1 if turned else 1]), *PIPES[1:]]
    reading = read(pipes, PUMPS=points((place, PUMP)))
    assert reading.problems == ()
    assert heads(reading.model)[0]["A"] == pytest.approx(heads(read().model)[0]["A"] + 25, abs=0.01)


def test_a_line_pump_and_one_drawn_backwards():
    pump = {**PUMP, "type": "bomba"}
    assert heads(read([([(0, 0), (100, 0)], pump), *PIPES[1:]]).model)[0]["A"] == pytest.approx(85, abs=0.01)
    assert found(read(PIPES[1:], PUMPS=lines(([(100, 0), (0, 0)], PUMP)))) == [("direction", "lift")]


def test_point_valves():
    valves = points(
        ((50, 0), {"id": "V1", "type": "PRV", "setting": 30, "elevation": 12}),
        ((200, 0), {"id": "V2", "type": "gate", "status": "closed"}),
    )
    reading = read(VALVES=valves)
    assert heads(reading.model)[0]["V1_dn"] == pytest.approx(42)
    assert of_links(reading, "closed")["V2"]
    assert of_links(reading, "diameter")["V1"] == 0.1


def test_a_one_way_valve_in_a_loop_follows_the_drawing_or_is_refused():
    valve = {"id": "V", "type": "FCV", "setting": 1}
    assert found(read(VALVES=points(((200, 0), valve))), "warning") == [("direction", "V")]
    against = [*PIPES[:2], pipe("3", (300, 150), (300, 0)), PIPES[3]]
    assert found(read(against, VALVES=points(((300, 0), valve))), "error") == [("direction", "V")]
    assert ends(read(against, VALVES=points(((300, 0), {**valve, "to_pipe": "3"}))))["3"] == ("C", "B_dn")


def test_devices_that_are_incomplete_or_off_the_pipes():
    pumps = points(((50, 0), {"id": "a"}), ((200, 0), {"id": "b", "curve": "7"}), ((0, 90), PUMP))
    errors = found(read(PUMPS=pumps, VALVES=points(((300, 70), {"id": "v", "type": "PRV"}))), "error")
    assert {
        ("missing_value", "a"),
        ("missing_value", "b"),
        ("missing_value", "v"),
        ("unconnected_node", "lift"),
    } <= set(errors)


def test_a_snapshot_outlives_its_layers_and_can_be_cancelled():
    class Cancelling(Monitor):
        def cancelled(self):
            return True

    snapshot = take_snapshot({"PIPES": lines(*PIPES), "NODES": points(*NODES)}, None)
    with pytest.raises(Cancelled):
        read_layers(snapshot, Cancelling())
    assert ends(read_layers(snapshot)) == ENDS


def test_a_node_that_nearly_touches_a_pipe_is_named():
    reading = read([*PIPES, pipe("5", (100, 0), (299.5, 75))], [*NODES, junction("D", 299.5, 75)])
    assert found(reading, "warning") == [("dangling_end", "D")]


def test_a_valve_among_the_nodes_is_a_junction_too():
    reading = read(nodes=[*NODES, junction("V", 50, 0, type="PRV", setting=30)])
    assert (heads(reading.model)[0]["V_dn"], demands(reading)["V"]) == pytest.approx((40, 1))


_SPOT = st.tuples(st.sampled_from([0, 50, 100, 100.05, 300]), st.sampled_from([0, 0.5, 150]))
_NAME = st.sampled_from([None, None, "R", "A", "Z", "V"])
_DEVICE = st.sampled_from([{"type": "PRV", "setting": 9}, {"type": "gate"}, {"type": "pump", "power": 1}])


@settings(max_examples=60, deadline=None, derandomize=True)
@given(
    st.lists(st.tuples(st.lists(_SPOT, min_size=2, max_size=3) | st.none(), _NAME, _NAME), max_size=3),
    st.lists(st.tuples(_SPOT | st.none(), _DEVICE, _NAME), max_size=2),
    st.sampled_from([NODES, NODES[:1]]),
)
def test_any_drawing_gives_every_feature_a_link_or_a_problem(extra, devices, nodes):
    pipes = [*PIPES, *((path, {"diameter": 80, "node1": a, "node2": b}) for path, a, b in extra)]
    valves = points(*((place, {**values, "id": label}) for place, values, label in devices))
    reading = read(pipes, nodes, VALVES=valves)
    if [values["type"] for _, values, _ in devices] != ["PRV", "PRV"]:  # which EPANET may refuse as a pair
        assert ("model", "") not in found(reading)
    if not found(reading, "error"):
        named = [*reading.links, *(one for one in reading.problems if one.role in ("PIPES", "VALVES"))]
        assert len({(one.role, one.feature_id) for one in named}) == len(pipes) + len(devices)
        assert heads(reading.model)[0]["R"] == pytest.approx(60)


def test_branches_on_either_side_of_a_pipe_share_one_junction():
    pipes = [*PIPES, pipe("5", (250, -0.8), (250, -60)), pipe("6", (250, 0.8), (250, 40))]
    reading = read(pipes, [*NODES, junction("S", 250, -60), junction("N", 250, 40)], SNAP_TOLERANCE=1)
    assert found(reading) == [("gap_closed", "2")] * 2
    assert ends(reading)["5"][0] == ends(reading)["6"][0] == ends(reading)["2_1"][1]
