"""Writes the example town, resources/examples/town.gpkg. Run it with `python -m tools.make_example_town`.

The town is synthetic. It has the size of the paper's Esperança Nova (131 nodes, 166 pipes, one elevated
tank) and uses its catalogue, but its streets, ground, demands and place on the map are all made up.
"""

from __future__ import annotations

import math
import random
import sys
from pathlib import Path

import networkx as nx
from osgeo import gdal, ogr, osr

DESTINATION = Path(__file__).resolve().parents[1] / "resources" / "examples" / "town.gpkg"
LABEL = "Synthetic example town for MSC-PSO. It is not a real network."
UNITS = "LPS H-W metric"
JUNCTIONS, PIPES = 130, 166

EPSG = 31982  # SIRGAS 2000 / UTM zone 22S
ORIGIN = (251_400.0, 7_372_600.0)
BLOCK = (88.0, 70.0)  # m
BEARING = math.radians(24)
PEAK_DEMAND = 8.0  # L/s: 2,560 people at 150 L a day, times 1.8
LARGE_USERS = {(0, 1): ("school", 0.5), (3, -2): ("clinic", 0.3), (5, 2): ("dairy", 0.7)}  # L/s
TANK, TANK_CORNER = (-7, 0), (-6, 0)
TOWER_HEIGHT = 14.0

Corner = tuple[int, int]


def position(corner: Corner) -> tuple[float, float]:
    """Streets that bend a little with the ground."""
    i, j = corner
    x = BLOCK[0] * i + 9 * math.sin(0.9 * i) + 0.5 * j * j
    y = BLOCK[1] * j + 7 * math.sin(1.3 * j) + 14 * math.sin(0.35 * i)
    east, north = x * math.cos(BEARING) - y * math.sin(BEARING), x * math.sin(BEARING) + y * math.cos(BEARING)
    return round(ORIGIN[0] + east, 2), round(ORIGIN[1] + north, 2)


def ground(corner: Corner) -> float:
    """A ridge that falls from the tank to the far end of the town, with a knoll on the way."""
    i, j = corner
    knoll = 9 * math.exp(-((i - 3) ** 2 + (j - 3) ** 2) / 9)
    return round(412 - 1.3 * (i + 7) - 13 * (1 - math.exp(-2 * (i + 7))) - 0.16 * j * j + knoll, 1)


def streets() -> nx.Graph:
    """A grid with a ragged edge, from which the pipes of some side streets are left out."""
    chance = random.Random(2019)  # noqa: S311
    corners = [(i, j) for i in range(TANK_CORNER[0], 9) for j in range(-7, 8)]
    remoteness = {(i, j): math.hypot(i / 7.5, j / 5.5) + 0.12 * chance.random() for i, j in corners}
    town = set(sorted(corners, key=remoteness.__getitem__)[:JUNCTIONS])
    graph = nx.Graph()
    for i, j in sorted(town):
        graph.add_edges_from(((i, j), other) for other in ((i + 1, j), (i, j + 1)) if other in town)
    graph.add_edge(TANK, TANK_CORNER)
    side_streets = [edge for edge in graph.edges if not is_main(*edge)]
    for edge in sorted(side_streets, key=lambda edge: chance.random() - 0.5 * remoteness[edge[0]]):
        if graph.number_of_edges() > PIPES:
            graph.remove_edge(*edge)
            if not nx.is_connected(graph):
                graph.add_edge(*edge)
    return graph


def is_main(a: Corner, b: Corner) -> bool:
    """The avenue from the tank, and three cross streets."""
    return a[1] == b[1] == 0 or (a[0] == b[0] and a[0] in (-6, -2, 3))


def existing_diameter(graph: nx.Graph, a: Corner, b: Corner) -> int:
    """As laid by rule of thumb: mains that taper, 50 mm in the streets and 32 mm in the dead ends."""
    if a[1] == b[1] == 0 and max(a[0], b[0]) <= 4:
        return 100
    if is_main(a, b) and max(abs(a[1]), abs(b[1])) <= 3:
        return 75
    return 32 if 1 in (graph.degree[a], graph.degree[b]) else 50


def demands(graph: nx.Graph) -> dict[Corner, float]:
    """By the length of street that a junction serves, and denser in the centre."""
    weights = {
        corner: sum(math.dist(position(corner), position(other)) for other in graph[corner])
        * (0.6 + math.exp(-(corner[0] ** 2 + corner[1] ** 2) / 20))
        for corner in graph
        if corner != TANK
    }
    homes = (PEAK_DEMAND - sum(flow for _, flow in LARGE_USERS.values())) / sum(weights.values())
    return {c: round(homes * weight + LARGE_USERS.get(c, ("", 0))[1], 3) for c, weight in weights.items()}


def add_layer(package: ogr.DataSource, name: str, shape: int, rows: list[tuple[str, dict]]) -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    layer = package.CreateLayer(name, crs, shape, [f"DESCRIPTION={LABEL}"])
    kinds = {field: type(value) for _, values in rows for field, value in values.items()}
    for field, kind in {**kinds, "msc_units": str}.items():
        layer.CreateField(ogr.FieldDefn(field, ogr.OFTString if kind is str else ogr.OFTReal))
    for wkt, values in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        for field, value in {**values, "msc_units": UNITS}.items():
            feature.SetField(field, value)
        layer.CreateFeature(feature)


def write_town(path: Path) -> None:
    graph = streets()
    demand = demands(graph)
    text = {corner: "{} {}".format(*position(corner)) for corner in graph}
    nodes = []
    for number, corner in enumerate(sorted(demand), 1):
        values = {
            "id": f"J{number}",
            "type": "junction",
            "elevation": ground(corner),
            "demand": demand[corner],
        }
        nodes.append(
            (f"POINT ({text[corner]})", {**values, "serves": LARGE_USERS.get(corner, ("homes",))[0]})
        )
    tank = {"id": "T1", "type": "tank", "elevation": ground(TANK) + TOWER_HEIGHT}
    shape = {"init_level": 2.0, "min_level": 0.5, "max_level": 5.0, "tank_diam": 7.0}
    nodes.append((f"POINT ({text[TANK]})", {**tank, **shape}))
    pipes = []
    for number, (a, b) in enumerate(sorted(map(sorted, graph.edges)), 1):
        values = {"id": f"P{number}", "diameter": existing_diameter(graph, a, b), "roughness": 130}
        pipes.append((f"LINESTRING ({text[a]}, {text[b]})", {**values, "material": "PVC"}))

    path.unlink(missing_ok=True)
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    package.StartTransaction()
    add_layer(package, "pipes", ogr.wkbLineString, pipes)
    add_layer(package, "nodes", ogr.wkbPoint, nodes)
    package.CommitTransaction()


if __name__ == "__main__":
    gdal.UseExceptions()
    write_town(Path(sys.argv[1]) if len(sys.argv) > 1 else DESTINATION)
