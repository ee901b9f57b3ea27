"""The ground between the nodes, and the searches for what is near what."""

from itertools import pairwise

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsPointXY, QgsRectangle

from mscpso_qgis.layers.reading.drawing.projection import Ground
from mscpso_qgis.layers.reading.drawing.proximity import Segments, touches

from .builders import changed, junction, layer, lines, of_nodes, pipe, points, raster, read, reservoir, said

pytestmark = pytest.mark.usefixtures("qgis_app")
MAIN = [pipe("1", (0, 0), (100, 0)), pipe("2", (100, 0), (400, 0))]
ENDS = [reservoir(), junction("A", 100, 0), junction("B", 400, 0)]


def ridge(path, base=10.0, unit=1.0, **options):
    """Flat, but for one column of cells, 30 m higher, at x = 160."""
    heights = np.full((40, 50), base)
    heights[:, 21] += 30
    return raster(path, heights / unit, **options)


def summit(reading, link):
    return max(reading.require_model().ground[link], key=lambda point: point[1])


@pytest.mark.parametrize("crs", ["EPSG:32722", "EPSG:4326"])
@pytest.mark.parametrize("stored", [{}, {"scale": 0.1, "kind": gdal.GDT_Int16}])
def test_a_ridge_one_cell_wide_is_found_in_any_crs(tmp_path, crs, stored):
    reading = read(lines(*MAIN, crs=crs), points(*ENDS), DEM=ridge(tmp_path / "d.tif", **stored))
    assert summit(reading, "2") == pytest.approx((0.2, 40), abs=1e-3)
    assert len(reading.model.ground["2"]) < 8


def test_the_share_runs_from_the_start_node_of_each_part(tmp_path):
    dem = ridge(tmp_path / "d.tif")
    against = changed(MAIN, node1=["R", "B"], node2=["A", "A"])
    assert summit(read(against, ENDS, DEM=dem), "2") == pytest.approx((0.8, 40))
    split = read([pipe("Rua A", (400, 0), (0, 0))], ENDS, DEM=dem)
    assert summit(split, "Rua_A_1") == pytest.approx((0.8, 40))


@pytest.mark.parametrize("base", [10, 11.2, 45, -20])
def test_a_datum_or_a_depth_of_cover_changes_nothing(tmp_path, base):
    reading = read(MAIN, ENDS, DEM=ridge(tmp_path / "d.tif", base))
    assert summit(reading, "2")[1] == pytest.approx(40)
    assert summit(reading, "1")[1] == pytest.approx(10)  # not the reservoir's level


def test_the_ground_is_never_above_the_water_of_a_source_that_stands_on_it(tmp_path):
    heights = np.full((40, 50), 10.0)
    heights[:, :7] = 63
    assert summit(read(MAIN, ENDS, DEM=raster(tmp_path / "d.tif", heights)), "1")[1] < 60.5


def test_a_terrain_model_in_feet_is_told_by_the_nodes(tmp_path):
    nodes = [*ENDS, junction("C", 50, 0), junction("D", 300, 0, elevation=None)]
    reading = read(MAIN, nodes, DEM=ridge(tmp_path / "d.tif", unit=0.3048))
    assert summit(reading, "2_1")[1] == pytest.approx(40)
    assert of_nodes(reading, "elevation")["D"] == pytest.approx(10)
    assert "is read in ft" in said(reading)


def test_every_summit_of_rough_ground_is_kept(tmp_path):
    heights = np.random.default_rng(1).uniform(5, 15, (700, 900))
    heights[100:120] = -9999
    dem = raster(tmp_path / "d.tif", heights, cell=0.5)
    path = [(0.1, 0.1), (100.1, 280.1), (380.1, 0.3)]
    reading = read([pipe("1", *path)], [reservoir("R", *path[0])], DEM=dem, TOTAL_DEMAND=1)
    share, height = np.array(reading.model.ground["1"]).T
    walk = np.concatenate([np.linspace(a, b, 400_000) for a, b in pairwise(path)])
    passed = heights[((305 - walk[:, 1]) * 2).astype(int), ((walk[:, 0] + 55) * 2).astype(int)]
    assert passed.max() - 0.011 <= height.max() <= 15
    assert height.min() >= 5
    assert (np.diff(share) > 0).all()


@pytest.mark.parametrize(
    ("heights", "expected"),
    [
        ((10, 35, 10), 35),
        ((8.5, 33.5, 8.5), 35),
        ((0, 0, 0), None),
        ((-1, -1, -1), None),
        ((10, -9999, 10), None),
        ((0, 35, 0), 35),
        ((100, 200, 500), None),
    ],
)
def test_the_z_of_the_vertices(heights, expected):
    shape = "LINESTRING Z (400 0 {}, 325 0 {}, 100 0 {})".format(*heights)
    rows = [
        ("LINESTRING Z (0 0 0, 100 0 0)", MAIN[0][1]),
        (shape, {**MAIN[1][1], "node1": "A", "node2": "B"}),
    ]
    ground = read(layer("LineStringZ", rows), ENDS).require_model().ground
    assert ground == ({} if expected is None else {"2": (pytest.approx((0.75, expected)),)})


def test_locks_and_bounds_are_read_only_under_their_own_names():
    pipes = changed(MAIN, lock_diameter=[150, None], min_diam=[0, 80], max_diameter_in=[None, 10])
    assert read(pipes, ENDS).model.pipe_options.rows == [
        ["id", "diameter_m", "min_diameter_m", "max_diameter_m"],
        ["1", 0.15, None, None],
        ["2", None, 0.08, 0.254],
    ]
    assert read(MAIN, ENDS).model.pipe_options is None


def plane():
    return Ground(QgsCoordinateReferenceSystem(), QgsRectangle(), QgsCoordinateTransformContext(), 1.0)


def test_indices_do_not_overflow_where_numpy_counts_in_32_bits(monkeypatch):
    """Point 65,536 of 65,536 paths would be taken for point 0."""
    fromiter = np.fromiter
    monkeypatch.setattr(
        np, "fromiter", lambda it, dtype, **k: fromiter(it, "i4" if dtype is int else dtype, **k)
    )
    paths = [[QgsPointXY(0, 5 * n), QgsPointXY(1, 5 * n)] for n in range(2**16)]
    places = [QgsPointXY(0, 0), *[QgsPointXY(9, 9)] * (2**16 - 1), QgsPointXY(1, 0)]
    assert [touch.point for touch in touches(places, paths, 0.1, plane())] == [0, 2**16]
    assert Segments(paths[:2], plane()).path.dtype == np.int64


def test_the_nearest_segment_is_exact():
    random = np.random.default_rng(2)
    paths = [
        [
            QgsPointXY(*xy)
            for xy in random.normal(0, 10 ** random.uniform(0, 3), (3, 2)) + random.uniform(0, 900, 2)
        ]
        for _ in range(150)
    ]
    segments, xy = Segments(paths, plane()), random.uniform(-5000, 5000, (400, 2))
    everywhere = segments.project(xy[:, None], np.arange(300)[None])[1]
    assert segments.nearest(xy)[2] == pytest.approx(everywhere.min(axis=1))
