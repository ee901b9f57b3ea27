"""Drawings as they are: what has one sensible reading is repaired and mapped, and the rest is refused."""

import random

import pytest

from mscpso_qgis.core.errors import InputError

from .builders import (
    NODES,
    PIPES,
    changed,
    demands,
    ends,
    found,
    heads,
    junction,
    lines,
    of_links,
    pipe,
    points,
    read,
    reservoir,
    said,
)

pytestmark = pytest.mark.usefixtures("qgis_app")
TEE = [pipe("in", (0, 0), (200, 0)), pipe("east", (200, 0), (400, 0)), pipe("north", (200, 0), (200, 200))]
TEE_NODES = [reservoir(head=90), junction("E", 400, 0), junction("N", 200, 200)]
PRV = {"id": "V", "type": "PRV", "setting": 30, "elevation": 10}


def at(reading, *labels):
    return [heads(reading.require_model())[0][label] for label in labels]


def test_a_wide_tolerance_loses_no_pipe_of_a_curve_drawn_in_short_pieces():
    pieces = [pipe(f"c{n}", (100 + 0.5 * n, 0), (100.5 + 0.5 * n, 0)) for n in range(8)]
    reading = read([PIPES[0], *pieces, pipe("far", (104.7, 0), (300, 0))], NODES[:3], SNAP_TOLERANCE=5)
    assert found(reading) == [("gap_closed", "far")]
    assert len(ends(reading)) == 10
    assert ends(reading)["far"][0] == ends(reading)["c7"][1]


def test_a_short_line_valve_is_not_bridged():
    pipes = [pipe("1", (0, 0), (100, 0)), pipe("2", (100.3, 0), (300, 0))]
    nodes = [*NODES[:3], junction("A2", 100.3, 0)]
    reading = read(pipes, nodes, VALVES=lines(([(100, 0), (100.3, 0)], PRV)), SNAP_TOLERANCE=2)
    assert at(reading, "A2") == pytest.approx([40])


def test_stubs_are_left_out_or_take_their_neighbours_elevation():
    pipes = [*PIPES, pipe("tiny", (300, 0), (300.05, 0)), pipe("lead", (100, 0), (100, -2))]
    reading = read(pipes)
    assert found(reading) == [("dangling_end", "lead"), ("stub", "tiny")]
    assert at(reading, "B") == pytest.approx(at(read(), "B"))


def test_two_nodes_on_one_spot_keep_both_demands_and_the_stricter_limit():
    reading = read(
        nodes=[
            *changed(NODES, pmin=[None, 5, 20, None]),
            junction("B2", 300.02, 0, elevation=20.3, demand=2, pmin=25),
        ]
    )
    assert demands(reading) == pytest.approx({"A": 1, "B": 3, "C": 1})
    assert found(reading) == [("merged_node", "B2")]
    assert reading.model.node_limits.rows[2] == ["B", 25]


@pytest.mark.parametrize("other", [{"elevation": 45}, {"pattern": "1 2"}])
def test_two_nodes_that_disagree_are_not_merged(other):
    reading = read(nodes=[*NODES, junction("X", 300.02, 0, **{"elevation": 20, **other})])
    assert found(reading, "error") == [("unconnected_node", "X")]


def test_a_junction_under_the_source_and_a_source_beside_the_main():
    reading = read(nodes=[junction("X", 0, 0), *NODES])
    assert (found(reading), heads(reading.model)) == ([("merged_node", "X")], heads(read().model))
    assert "drawn at the source" in said(reading)
    beside = [reservoir(x=-2.5), *NODES[1:]]
    assert "no_source" not in dict(found(read(nodes=beside)))
    assert read(nodes=beside, **read(nodes=beside).settings).model is not None


def test_a_pipe_with_no_geometry_goes_with_the_islands():
    pipes = [*PIPES, pipe("lost")]
    assert found(read(pipes, **read(pipes).settings), "warning") == [("empty_geometry", "lost")]


def test_a_feature_pasted_twice_is_read_once():
    reading = read([*PIPES, PIPES[1]], [*NODES, NODES[2]])
    assert found(reading) == [("overlap", "2"), ("overlap", "B")]
    assert heads(reading.model) == heads(read().model)


def test_the_suggested_tolerance_settles_every_gap_and_errors_come_by_kind():
    pipes = [
        pipe("1", (0.4, 0), (100, 0)),
        pipe("2", (100.8, 0), (300, 0)),
        pipe("3", (300, 0.9), (300, 150)),
    ]
    reading = read(pipes)
    with pytest.raises(InputError, match=r"Dangling pipe end \(\d\)\. Set SNAP_TOLERANCE to 1 "):
        reading.require_model()
    assert found(read(pipes, **reading.settings), "error") == []


def test_a_dead_end_beside_the_pipe_that_it_comes_from_is_no_gap():
    hook = [pipe("a", (200, 0), (200, -0.5)), pipe("b", (200, -0.5), (203, -0.5))]
    assert found(read([*PIPES, *hook], [*NODES, junction("T", 200, 0)]), "error") == []


@pytest.mark.parametrize(
    ("length", "demand", "choice", "runs"),
    [
        (20, 0, "auto", True),
        (20, 0, "stop", False),
        (20, 1, "auto", False),
        (60, 0, "auto", False),
        (600, 1, "skip", True),
    ],
)
def test_islands(length, demand, choice, runs):
    pipes = [*PIPES, pipe("stray", (0, 500), (length, 500), roughness=-1 if runs else 130)]
    reading = read(
        pipes,
        [*NODES, junction("I", 0, 500, demand=demand), junction("K", length, 500, demand=0)],
        ISLANDS=choice,
    )
    assert ("island", "stray") in found(reading, "warning" if runs else "error")
    if runs:
        assert heads(reading.model) == heads(read().model)
        assert f"({length} m): stray" in dict(reading.understood)["Left out"]
        assert ("with its demand of 1 L/s" in said(reading)) == bool(demand)
    else:
        assert "ISLANDS to skip" in reading.remedy("island")


def test_an_island_that_nearly_joins_is_not_left_out_in_silence():
    def reading(gap):
        return read(
            [*PIPES, pipe("near", (300 + gap, 0), (320, 0))], [*NODES, junction("X", 320, 0, demand=0)]
        )

    assert ("dangling_end", "near") in found(reading(0.5), "error")
    assert "A SNAP_TOLERANCE of 3 would join" in reading(2.5).require_model().warnings[0]


@pytest.mark.parametrize("path", [[(200, -50), (200, 50)], [(200, -50), (200, 0), (210, 50)]])
def test_crossings_join_only_when_asked(path):
    pipes, nodes = [*PIPES, pipe("x", *path)], [*NODES, junction("S", *path[0]), junction("N", *path[-1])]
    assert "JOIN_CROSSINGS" in read(pipes, nodes).remedy("island")
    reading = read(pipes, nodes, JOIN_CROSSINGS="true")
    assert ends(reading)["x_1"][1] == ends(reading)["2_1"][1]
    assert [kind for kind, _ in found(reading)] == ["crossing"]


def test_a_grid_of_streets_joins_at_every_crossing():
    streets = [pipe(f"h{n}", (0, 50 * n), (250, 50 * n)) for n in range(5)]
    streets += [pipe(f"v{n}", (50 * n, -30), (50 * n, 230)) for n in range(1, 5)]
    tips = [
        junction(f"{label}{n}", *tip)
        for path, values in streets
        for label, n, tip in ((values["id"], "a", path[0]), (values["id"], "b", path[1]))
    ]
    assert len(ends(read(streets, [reservoir(), *tips[1:]], JOIN_CROSSINGS=True))) == 5 * 5 + 4 * 6


@pytest.mark.parametrize("seed", range(3))
def test_a_reducing_valve_at_a_tee_feeds_whatever_is_not_towards_the_source(seed):
    shuffle = random.Random(seed)
    pipes = [(path[:: shuffle.choice([1, -1])], values) for path, values in shuffle.sample(TEE, 3)]
    reading = read(pipes, TEE_NODES, VALVES=points(((200, 0), PRV)))
    assert at(reading, "E", "N") == pytest.approx([39.95, 39.95], abs=0.02)
    assert found(reading) == [("device_at_tee", "V")]


def test_a_valve_at_a_tee_goes_by_its_size_or_by_the_pipe_that_it_is_drawn_on():
    by_size = read(
        changed(TEE, diameter=[150, 150, 80]), TEE_NODES, VALVES=points(((200, 0), {**PRV, "diameter": 80}))
    )
    by_place = read(
        TEE, [*TEE_NODES, junction("T", 200, 0)], VALVES=points(((200, 0.4), PRV)), SNAP_TOLERANCE=2
    )
    for reading in (by_size, by_place):
        assert at(reading, "E", "N") == pytest.approx([90, 40], abs=0.5)


def test_valves_around_a_tee_stay_on_their_own_pipes_whatever_the_tolerance():
    pipes = [*PIPES, pipe("5", (100, 0), (100, -50))]
    valves = points(
        ((100.5, 0), {"id": "shut", "type": "gate", "status": "closed"}),
        ((100, -0.5), {"id": "open", "type": "gate"}),
        ((900, 900), {"id": "lost", "type": "gate"}),
    )
    nodes = [*NODES, junction("D", 100, -50)]
    expected = read(changed(pipes, status=[None, "closed", None, None, None]), nodes)
    assert at(read(pipes, nodes, VALVES=valves, SNAP_TOLERANCE=2), *"ABCD") == pytest.approx(
        at(expected, *"ABCD"), abs=1e-3
    )


def test_a_closed_valve_at_a_tee_could_shut_any_pipe():
    valves = points(((100, 0), {"id": "V", "type": "gate", "status": "closed"}))
    assert found(read(VALVES=valves), "error") == [("direction", "V")]


def test_a_closed_boundary_does_not_hide_which_way_a_valve_points():
    pipes = [pipe("1", (100, 0), (0, 0)), PIPES[1], pipe("round", (0, 0), (0, 99), (300, 0), status="closed")]
    assert at(read(pipes, NODES[:3], VALVES=points(((100, 0), PRV))), "B") == pytest.approx([39.95], abs=0.02)


def test_only_a_short_pipe_among_equals_is_given_a_diameter():
    pipes = [
        pipe("1", (0, 0), (100, 0)),
        pipe("fit", (100, 0), (102, 0), diameter=None),
        pipe("2", (102, 0), (300, 0)),
    ]
    reading = read([*pipes, pipe("new", (300, 0), (300, 150), diameter=None)])
    assert of_links(reading, "diameter")["fit"] == 0.1
    assert [one.id for one in reading.unsized] == ["new"]
    assert [one.id for one in read(changed(pipes, diameter=[100, None, 80]), NODES[:3]).unsized] == ["fit"]
