"""Layers as utilities keep them: what could be misread is read right, or pointed out."""

import pytest

from .builders import NODES, PIPES, changed, demands, found, of_links, points, read, saved


def millimetres(reading):
    return [round(size * 1000, 6) for size in of_links(reading, "diameter").values()]


def on_a_hill(*elevations):
    return changed(NODES, elevation=[None, *elevations], head=[900, None, None, None])


@pytest.mark.parametrize("elevations", [(810, 0, 812), (810, 81.1, 812), (810, 8110, 812), (45, 0, 47)])
def test_an_elevation_unlike_its_neighbours_is_pointed_out(elevations):
    assert found(read(nodes=on_a_hill(*elevations)), "warning") == [("bad_value", "B")]


@pytest.mark.parametrize("elevations", [(810, 740, 812), (6, 0, 9)])
def test_a_steep_street_and_a_shore_are_no_slips(elevations):
    assert read(nodes=on_a_hill(*elevations)).warnings == ()


@pytest.mark.parametrize(
    ("pipes", "nodes", "words"),
    [
        (PIPES, on_a_hill(0, 0, 0), "Every junction has an elevation of 0"),
        (PIPES, changed(NODES, demand=[None, 1, -9999, 1]), "Junction B: Its demand is negative"),
        (PIPES, changed(NODES, demand=15_000), "45000 L/s, which is far too much"),
        (changed(PIPES, STATUS=[1, 1, 0, 3]), NODES, "0 = closed, 3 = cv"),
        (changed(PIPES, GRUPO="Distribuição"), NODES, "4 pipes are in the group “Distribuição”"),
        (changed(PIPES, {"diameter": "DIAM_EXT"}), NODES, "DIAMETER_FIELD: DIAM_EXT."),
        (changed(PIPES, diameter="DN 100"), NODES, "looks like a nominal size"),
        (PIPES, changed(NODES, type=["RAP", "TE", "TE", "CAP"]), "type is TE, CAP are taken as junctions"),
    ],
)
def test_a_doubtful_reading_gets_one_warning(pipes, nodes, words):
    (warning,) = read(pipes, nodes).require_model().warnings
    assert words in warning


def test_a_flow_unit_that_a_shapefile_cut_off_is_asked_for(tmp_path):
    nodes = saved(points(*changed(NODES, {"demand": "demanda_m3h"})), tmp_path / "nos.shp")
    assert found(read(nodes=nodes, FLOW_UNITS="auto"), "error") == [("units", "")]
    assert "demanda_m3 seems to be in m³" in read(nodes=nodes, FLOW_UNITS="LPS").warnings[0]
    stated = read(nodes=nodes, FLOW_UNITS="CMH")
    assert (stated.warnings, demands(stated)["A"]) == ((), pytest.approx(1))


def test_an_internal_diameter_beside_a_nominal_one_is_not_passed_over():
    pipes = changed(PIPES, {"diameter": "DN"}, DI=97.8)
    assert found(read(pipes), "error") == [("ambiguous_field", "")]
    assert millimetres(read(pipes, DIAMETER_FIELD="DI")) == [97.8] * 4


@pytest.mark.parametrize(
    ("cells", "sizes"),
    [
        (["DN100", "dn 50", "Ø75", "97,8 mm"], [100, 50, 75, 97.8]),
        (['4"', "2 pol", '3/4"', '1 1/2"'], [101.6, 50.8, 19.05, 38.1]),
    ],
)
def test_sizes_are_read_as_drawings_give_them(cells, sizes):
    assert millimetres(read(changed(PIPES, diameter=cells))) == sizes


@pytest.mark.parametrize("cell", ["PEAD 63", "110x6,6", "1.200 mm", "3/4", "100 PVC"])
def test_a_size_that_could_mean_two_things_is_refused(cell):
    assert found(read(changed(PIPES, diameter=["100", cell, "100", "100"]))) == [("bad_value", "2")]
