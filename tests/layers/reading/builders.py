"""Small layers for tests, on a metre grid in UTM, and short ways to read them."""

import numpy as np
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from mscpso_qgis.compat import make_field, plain
from mscpso_qgis.core.inputs.inp.load import open_project
from mscpso_qgis.core.toolkit import Node
from mscpso_qgis.layers.reading.read import read_layers
from mscpso_qgis.layers.reading.snapshot import take_snapshot

UTM = "EPSG:32722"
# Where the projection's scale is 1, so that the grid is true to the ground.
EAST, NORTH = 680_000, 7_400_000


def layer(shape, rows, crs=UTM, name=None):
    """Each row is (geometry, attributes). A geometry is WKT, (x, y), a list of those, or None."""
    made = QgsVectorLayer(shape, name or shape.lower(), "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs))
    names = list(dict.fromkeys(field for _, values in rows for field in values))
    is_text = {field: any(isinstance(values.get(field), str) for _, values in rows) for field in names}
    made.dataProvider().addAttributes(
        [make_field(field, str if is_text[field] else float) for field in names]
    )
    made.updateFields()
    features = []
    for where, values in rows:
        feature = QgsFeature(made.fields())
        feature.setAttributes([values.get(field) for field in names])
        if where is not None:
            feature.setGeometry(_geometry(where, crs))
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    return made


def _geometry(where, crs):
    if isinstance(where, tuple):
        where = "POINT ({} {})".format(*where)
    elif isinstance(where, list):
        where = "LINESTRING ({})".format(", ".join(f"{x} {y}" for x, y in where))
    geometry = QgsGeometry.fromWkt(where)
    if crs:
        geometry.translate(EAST, NORTH)
        systems = map(QgsCoordinateReferenceSystem, (UTM, crs))
        geometry.transform(QgsCoordinateTransform(*systems, QgsProject.instance()))
    return geometry


def lines(*rows, **options):
    return layer("LineString", rows, **options)


def points(*rows, **options):
    return layer("Point", rows, **options)


def raster(path, heights, cell=10, corner=(-55, 305), scale=1.0, kind=gdal.GDT_Float32):
    """`corner` is the top left one. -9999 is no data."""
    heights = np.asarray(heights, dtype="float64")
    rows, columns = heights.shape
    made = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, kind)
    made.SetGeoTransform((EAST + corner[0], cell, 0, NORTH + corner[1], 0, -cell))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32722)
    made.SetSpatialRef(crs)
    band = made.GetRasterBand(1)
    stored = np.where(heights == -9999, heights, heights / scale)
    band.WriteRaster(0, 0, columns, rows, stored.tobytes(), buf_type=gdal.GDT_Float64)
    band.SetNoDataValue(-9999)
    band.SetScale(scale)
    del band, made
    return QgsRasterLayer(str(path), "terrain")


def pipe(label, *path, **values):
    return list(path) or None, {"id": label, "diameter": 100, "roughness": 130, **values}


def junction(label, x, y, **values):
    return (x, y), {"id": label, "type": "junction", "elevation": 10, "demand": 1, **values}


def reservoir(label="R", x=0, y=0, **values):
    return (x, y), {"id": label, "type": "reservoir", "head": 60, **values}


# R feeds A, and A, B and C make a loop.
PIPES = (
    pipe("1", (0, 0), (100, 0)),
    pipe("2", (100, 0), (300, 0)),
    pipe("3", (300, 0), (300, 150)),
    pipe("4", (300, 150), (100, 0)),
)
NODES = (reservoir(), junction("A", 100, 0), junction("B", 300, 0, elevation=20), junction("C", 300, 150))


def changed(rows, rename=None, **values):
    """The rows with fields renamed (None drops one), and set to one value or to a list of them."""
    names = rename or {}
    made = []
    for index, (where, old) in enumerate(rows):
        new = {names.get(field, field): value for field, value in old.items() if names.get(field, field)}
        new.update({field: v[index] if isinstance(v, list) else v for field, v in values.items()})
        made.append((where, new))
    return made


def read(pipes=PIPES, nodes=NODES, project=None, **values):
    """Rows or layers. The flow unit is LPS unless it is given."""
    pipes = pipes if isinstance(pipes, QgsVectorLayer) else lines(*pipes)
    nodes = nodes if nodes is None or isinstance(nodes, QgsVectorLayer) else points(*nodes)
    return read_layers(
        take_snapshot({"PIPES": pipes, "NODES": nodes, "FLOW_UNITS": "LPS", **values}, project)
    )


def found(reading, severity=None):
    return sorted((p.kind, p.id) for p in reading.problems if severity in (None, p.severity))


def said(reading):
    return "\n".join([*reading.log, *reading.warnings, *(problem.message for problem in reading.problems)])


def of_links(reading, quantity):
    network = reading.require_model().network
    return dict(zip(network.link_labels, getattr(network, quantity).tolist(), strict=True))


def of_nodes(reading, quantity):
    network = reading.require_model().network
    return dict(zip(network.node_labels, getattr(network, quantity).tolist(), strict=True))


def ends(reading):
    labels, starts = reading.require_model().network.node_labels, of_links(reading, "start")
    return {link: (labels[starts[link]], labels[end]) for link, end in of_links(reading, "end").items()}


def demands(reading):
    """As EPANET read them, in the flow unit."""
    network = reading.require_model().network
    with open_project(reading.model.text) as project:
        values = project.node_values(Node.BASEDEMAND)[: network.junction_count]
    return dict(zip(network.node_labels, values.tolist(), strict=False))


def heads(model):
    """By time and node, in the file's unit."""
    by_time = {}
    with open_project(model.text) as project:
        project.call("openH")
        project.call("initH", 10)
        while True:
            time = project.get("runH", returns="l")
            values = project.node_values(Node.HEAD).tolist()
            by_time[time] = dict(zip(model.network.node_labels, values, strict=True))
            if project.get("nextH", returns="l") <= 0:
                return by_time


def saved(source, path, opened=True):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    context = QgsProject.instance().transformContext()
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), context, options)[0]
    return QgsVectorLayer(str(path), path.stem, "ogr") if opened else str(path)


def rows_of(source):
    names = source.fields().names()
    rows = (dict(zip(names, map(plain, f.attributes()), strict=True)) for f in source.getFeatures())
    return {row["id"]: row for row in rows}


def edit(source, label, **values):
    (feature,) = (one for one in source.getFeatures() if one["id"] == label)
    changes = {source.fields().lookupField(field): value for field, value in values.items()}
    assert -1 not in changes
    assert source.dataProvider().changeAttributeValues({feature.id(): changes})


def delete(source, label):
    (feature,) = (one for one in source.getFeatures() if one["id"] == label)
    assert source.dataProvider().deleteFeatures([feature.id()])


def add(source, where, **values):
    feature = QgsFeature(source.fields())
    feature.setGeometry(_geometry(where, source.crs().authid()))
    for field, value in values.items():
        feature[field] = value
    assert source.dataProvider().addFeatures([feature])[0]
