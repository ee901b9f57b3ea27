from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import cKDTree

from mscpso_qgis.core.inputs.inp.load import load_inp
from mscpso_qgis.core.outputs.schematic import link_paths, node_positions
from tests import village


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    """Makes a model with any links, which is all that a layout looks at."""
    base = load_inp(village.write(tmp_path_factory.mktemp("village"))["INP"])

    def model(links, coordinates=None):
        start, end = np.array(links).T
        ids = tuple(map(str, range(np.max(links) + 1)))
        network = replace(base.network, node_ids=ids, node_labels=ids, start=start, end=end)
        network = replace(
            network, link_ids=tuple(map(str, range(len(links)))), length=np.full(len(links), 100.0)
        )
        return replace(base, network=network, coordinates=coordinates or {})

    return model


def grid(side):
    across = [(n, n + 1) for n in range(side * side) if (n + 1) % side]
    return across + [(n, n + side) for n in range(side * (side - 1))]


SHAPES = {
    "one pipe": [(0, 1)],
    "chain": [(n, n + 1) for n in range(30)],
    "star": [(0, n) for n in range(1, 12)],
    "tree": [(n, (n - 1) // 2) for n in range(1, 63)],
    "islands": [(0, 1), (1, 2), (2, 0), (3, 4), (5, 6)],
    "small grid": grid(6),
    "large grid": grid(40),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_nodes_stand_apart_and_links_stay_short(graph, shape):
    warnings = []
    points = np.array(node_positions(graph(SHAPES[shape]), warnings.append))
    lengths = [np.linalg.norm(points[a] - points[b]) for a, b in SHAPES[shape]]
    assert cKDTree(points).query(points, k=2)[0][:, 1].min() > 0.25 * np.median(lengths)
    assert max(lengths) < 2.5 * np.median(lengths)
    assert "schematic" in warnings[0]
    assert node_positions(graph(SHAPES[shape])) == list(map(tuple, points))


def test_missing_nodes_fall_in_among_those_that_have_a_place(graph):
    true = {str(n): (5e5 + 70.0 * (n % 8), 7e6 + 70.0 * (n // 8)) for n in range(64)}
    known = {node: point for node, point in true.items() if int(node) % 3}
    warnings = []
    points = dict(zip(true, node_positions(graph(grid(8), known), warnings.append), strict=True))
    assert all(points[node] == known[node] for node in known)
    assert max(np.linalg.norm(np.subtract(points[node], true[node])) for node in true) < 45
    assert "(22): 0, 3, 6" in warnings[0]


@pytest.mark.parametrize(
    "coordinates",
    [{"1": (5.0, 5.0)}, dict.fromkeys("0123", (0.0, 0.0)), {"0": (0.0, 1.0), "1": (float("nan"), 1.0)}],
)
def test_useless_coordinates_still_give_distinct_points(graph, coordinates):
    points = node_positions(graph([(0, 1), (1, 2), (1, 3)], coordinates))
    assert np.isfinite(points).all()
    assert len(set(points)) == 4


def test_bends_are_dropped_only_where_an_end_is_made_up(graph):
    model = graph([(0, 1), (1, 2)], {"0": (0.0, 0.0), "1": (9.0, 0.0)})
    model = replace(model, vertices={"0": ((4.0, 4.0),), "1": ((900.0, 900.0),)})
    assert [len(path) for path in link_paths(model, node_positions(model))] == [3, 2]
