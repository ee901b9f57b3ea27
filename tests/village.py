"""A network small enough to size in an instant, as an INP file and as layers."""

from pathlib import Path

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from mscpso_qgis.core.inputs.inp.load import load_inp
from mscpso_qgis.core.parameters import Settings
from mscpso_qgis.core.run import optimize_model

INP = """[JUNCTIONS]
A 10 10
B 12 8
C 11 2
[RESERVOIRS]
R 50
[PIPES]
P1 R A 1000 100 130
P2 A B 500 200 130
P3 A C 400 80 130
[COORDINATES]
R 500000 7400000
A 501000 7400000
B 501000 7400500
C 501400 7400000
[OPTIONS]
Units LPS
[END]
"""
CATALOG = "diameter,cost\n80,10\n100,14\n150,25\n200,40\n"

# At 30 m, P1 loses 66 m at 100 mm and 9.2 m at 150 mm; B needs 42 m of head, so P1 must be 200 mm (2.3 m).
# That leaves 5.7 m for P2, which loses 6.1 m at 100 mm. P3 loses 1.1 m at 80 mm.
BEST = {"P1": 200, "P2": 150, "P3": 80}
BEST_COST = 1000 * 40 + 500 * 25 + 400 * 10
EXISTING_COST = 1000 * 14 + 500 * 40 + 400 * 10


def write(folder: Path, inp=INP, catalog=CATALOG):
    """The files, with the parameters that size them."""
    (folder / "village.inp").write_text(inp, encoding="utf-8")
    (folder / "prices.csv").write_text(catalog, encoding="utf-8")
    files = {"INP": folder / "village.inp", "CATALOG": folder / "prices.csv"}
    return {**files, "MIN_PRESSURE": 30, "EFFORT": "quick"}


def sized(folder, inp=INP, catalog=CATALOG, run=optimize_model, **changes):
    values = {**write(folder, inp, catalog), **changes}
    return run(load_inp(values.pop("INP")), Settings.from_values(values))


def layer(geometry, fields, rows, crs="EPSG:31983"):
    """A memory layer. `fields` is like "id:string length:double", and each row starts with its WKT."""
    uri = f"{geometry}?crs={crs}" + "".join(f"&field={field}" for field in fields.split())
    made = QgsVectorLayer(uri, geometry.lower(), "memory")
    for wkt, *values in rows:
        feature = QgsFeature(made.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(values)
        assert made.dataProvider().addFeature(feature)
    made.updateExtents()
    return made


LINES = (
    "LineString (500000 7400000, 501000 7400000)",
    "LineString (501000 7400000, 501000 7400500)",
    "LineString (501000 7400000, 501400 7400000)",
)


def pipes(more_fields="", *more_values):
    rows = zip(
        LINES, BEST, (1000.0, 500.0, 400.0), (100.0, 200.0, 80.0), [130.0] * 3, *more_values, strict=True
    )
    return layer(
        "LineString", f"id:string length:double diameter:double roughness:double {more_fields}", rows
    )


def nodes(more_fields="", *more_values):
    points = [
        f"Point ({xy})" for xy in ("500000 7400000", "501000 7400000", "501000 7400500", "501400 7400000")
    ]
    kinds = ["reservoir", *["junction"] * 3]
    rows = zip(
        points,
        "RABC",
        kinds,
        (50.0, 10.0, 12.0, 11.0),
        (None, 10.0, 8.0, 2.0),
        (50.0, None, None, None),
        *more_values,
        strict=True,
    )
    return layer(
        "Point", f"id:string type:string elevation:double demand:double head:double {more_fields}", rows
    )


def layer_parameters(folder, **changes):
    values = write(folder)
    del values["INP"]
    return {"PIPES": pipes(), "NODES": nodes(), "FLOW_UNITS": "LPS", **values, **changes}


def column(features_of, name):
    """A field's values by id."""
    return {feature["id"]: feature[name] for feature in features_of.getFeatures()}
