"""How long reading layers takes, against their size. Run it with `python -m benchmarks.reading_layers`.

The city is a street grid in a GeoPackage with no length or end-node fields, so everything comes from the
drawing. One street in ten is drawn as a single line that the side streets split, and the nodes are in
another CRS. With `--consumers`, meters or buildings in that CRS are scattered over a city of 10,000 pipes.
"""

from __future__ import annotations

import argparse
import math
import os
import tempfile
import time
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from mscpso_qgis.layers.reading.read import read_layers
from mscpso_qgis.layers.reading.snapshot import take_snapshot

PIPE_CRS, NODE_CRS = "EPSG:32722", "EPSG:4326"
BLOCK = 80.0  # m


def corner(i: int, j: int) -> QgsPointXY:
    return QgsPointXY(500_000 + BLOCK * i, 7_400_000 + BLOCK * j)


def saved(path: Path, definition: str, rows: list[tuple[QgsGeometry, list[object]]]) -> QgsVectorLayer:
    memory = QgsVectorLayer(definition, path.stem, "memory")
    features = [QgsFeature(memory.fields()) for _ in rows]
    for feature, (geometry, attributes) in zip(features, rows, strict=True):
        feature.setGeometry(geometry)
        feature.setAttributes(attributes)
    memory.dataProvider().addFeatures(features)
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(memory, str(path), QgsCoordinateTransformContext(), options)
    return QgsVectorLayer(str(path), path.stem)


def city(folder: Path, pipes: int) -> dict[str, object]:
    side = math.ceil((1 + math.sqrt(1 + 2 * pipes)) / 2)
    streets = [((i, j), (i, j + 1)) for i in range(side) for j in range(side - 1)]
    streets += [((i, j), (i + 1, j)) for i in range(side - 1) for j in range(side) if j % 10]
    streets += [((0, j), (side - 1, j)) for j in range(0, side, 10)]
    lines = [
        (QgsGeometry.fromPolylineXY([corner(*a), corner(*b)]), [f"P{number}", 150.0, 130.0])
        for number, (a, b) in enumerate(streets)
    ]
    systems = map(QgsCoordinateReferenceSystem, (PIPE_CRS, NODE_CRS))
    transform = QgsCoordinateTransform(*systems, QgsCoordinateTransformContext())
    points = [
        (
            QgsGeometry.fromPointXY(transform.transform(corner(i, j))),
            [f"N{i}-{j}", "junction", 10.0, 0.01, None] if i or j else ["R", "reservoir", None, None, 80.0],
        )
        for i in range(side)
        for j in range(side)
    ]
    pipe_fields = "field=id:string&field=diameter:double&field=roughness:double"
    node_fields = (
        "field=id:string&field=type:string&field=elevation:double&field=demand:double&field=head:double"
    )
    return {
        "PIPES": saved(folder / f"pipes{pipes}.gpkg", f"LineString?crs={PIPE_CRS}&{pipe_fields}", lines),
        "NODES": saved(folder / f"nodes{pipes}.gpkg", f"Point?crs={NODE_CRS}&{node_fields}", points),
        "FLOW_UNITS": "LPS",
    }


def consumers(folder: Path, count: int, extent: QgsRectangle, shape: str) -> QgsVectorLayer:
    """Written one by one, since a million would not fit in memory twice."""
    systems = [QgsCoordinateReferenceSystem(name) for name in (PIPE_CRS, NODE_CRS)]
    transform = QgsCoordinateTransform(*systems, QgsCoordinateTransformContext())
    blank = QgsVectorLayer(f"{shape}?field=people:double", "", "memory")
    path, dice = str(folder / f"{shape}{count}.gpkg"), np.random.default_rng(count)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerOptions = ["SPATIAL_INDEX=NO"]
    writer = QgsVectorFileWriter.create(
        path, blank.fields(), blank.wkbType(), systems[1], QgsCoordinateTransformContext(), options
    )
    feature = QgsFeature(blank.fields())
    for _ in range(count):
        x, y = (
            dice.uniform(extent.xMinimum(), extent.xMaximum()),
            dice.uniform(extent.yMinimum(), extent.yMaximum()),
        )
        house = QgsRectangle(x - 5, y - 5, x + 5, y + 5)
        geometry = (
            QgsGeometry.fromPointXY(house.center()) if shape == "Point" else QgsGeometry.fromRect(house)
        )
        geometry.transform(transform)
        feature.setGeometry(geometry)
        feature.setAttributes([int(dice.integers(1, 7))])
        writer.addFeature(feature)
    del writer  # closes the file
    return QgsVectorLayer(path, "consumers")


def timed(values: dict[str, object]) -> tuple[int, float, float]:
    """The pipes read, and the seconds on the clock and of the processor, from the layers to the model."""
    clock, processor = time.perf_counter(), time.process_time()
    model = read_layers(take_snapshot(values, None)).require_model()
    return len(model.network.link_ids), time.perf_counter() - clock, time.process_time() - processor


def time_pipes(folder: Path, sizes: list[int]) -> None:
    rows = [timed(city(folder, size)) for size in sizes]
    print("| Pipes | Seconds | CPU seconds | Pipes, times the first | CPU time, times the first |")
    print("|---|---|---|---|---|")
    for pipes, seconds, cpu in rows:
        print(
            f"| {pipes:,} | {seconds:.2f} | {cpu:.2f} | {pipes / rows[0][0]:.1f} | {cpu / rows[0][2]:.1f} |"
        )


def time_consumers(folder: Path, sizes: list[int]) -> None:
    """The time of the consumers is that of the whole reading, less that of a reading without them."""
    values = city(folder, 10_000)
    bare = min(timed(values)[2] for _ in range(2))
    print(
        "| Consumers | Whole reading, s | Its CPU seconds | Of those, for the consumers | Times the first |"
    )
    print("|---|---|---|---|---|")
    for shape, name in (("Point", "meters"), ("Polygon", "buildings")):
        first = None
        for size in sizes:
            layer = consumers(folder, size, values["PIPES"].extent(), shape)
            _, seconds, cpu = timed(
                {**values, "CONSUMERS": layer, "CONSUMER_FIELD": "people", "DAILY_USE": 150}
            )
            first = first or cpu - bare
            own = cpu - bare
            print(f"| {size:,} {name} | {seconds:.1f} | {cpu:.1f} | {own:.1f} | {own / first:.1f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description="Time the reading of layers.")
    parser.add_argument("sizes", nargs="*", type=int, help="numbers of pipes, or of consumers")
    parser.add_argument("--consumers", action="store_true", help="time the allocation of consumers")
    options = parser.parse_args()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        timed(city(Path(folder), 10))  # loads WNTR
        if options.consumers:
            time_consumers(Path(folder), options.sizes or [100_000, 1_000_000])
        else:
            time_pipes(Path(folder), options.sizes or [10_000, 100_000])
    application.exitQgis()


if __name__ == "__main__":
    main()
