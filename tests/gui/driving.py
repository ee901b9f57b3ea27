"""Works the dialog as a user would."""

import time

from qgis.core import QgsFeature, QgsGeometry, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

PRICES = (
    "Diameter (mm)\tCost\tRoughness\n50\t10\t140\n75\t16\t140\n100\t24\t140\n150\t45\t140\n200\t70\t140\n"
)
X, Y = 500_000, 7_400_000


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "timed out"
        QApplication.processEvents()
        time.sleep(0.01)


def settle():
    QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def click(button):
    assert button.isEnabled()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def click_row(view, place):
    middle = view.visualRect(view.model().index(place, 0)).center()
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=middle)


def choose(button, text):
    next(action for action in button.menu().actions() if action.text().startswith(text)).trigger()


def type_in(dialog, name, text):
    field = dialog.inputs.editors[name].field
    field.clear()
    QTest.keyClicks(field, text)


def paste(table, text):
    QApplication.clipboard().setText(text)
    QTest.keyClick(table.view, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)


def notice(dialog):
    return dialog.notice.text.text() if dialog.notice.isVisible() else ""


def run(dialog, button=None):
    before = len(dialog.results.runs)
    click(button or dialog.run_button)
    wait_until(lambda: not dialog.job.running)
    assert len(dialog.results.runs) == before + 1, notice(dialog)
    return dialog.results.current


def read(dialog):
    wait_until(lambda: dialog.inputs.network.loaded is not None)
    return dialog.inputs.network.loaded


def add_layer(name, kind, fields, rows):
    uri = f"{kind}?crs=EPSG:31982" + "".join(f"&field={field}" for field in fields.split())
    layer = QgsVectorLayer(uri, name, "memory")
    for points, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(values)
        feature.setGeometry(QgsGeometry.fromWkt(f"{kind}({','.join(f'{X + x} {Y + y}' for x, y in points)})"))
        layer.dataProvider().addFeature(feature)
    return QgsProject.instance().addMapLayer(layer)


def add_street(diameter=200.0, diameter_type="double"):
    """A main from R to A to B, and a branch from A to C."""
    r, a, b, c = (0, 0), (500, 0), (1000, 0), (500, 400)
    pipes = add_layer(
        "pipes",
        "LineString",
        f"id:string diameter:{diameter_type} roughness:double length:double",
        [
            ([r, a], "P1", diameter, 120, 500),
            ([a, b], "P2", diameter, 120, 500),
            ([a, c], "P3", diameter, 120, 400),
        ],
    )
    nodes = add_layer(
        "nodes",
        "Point",
        "id:string type:string elevation:double demand:double head:double",
        [
            ([r], "R", "reservoir", 50, None, 50),
            ([a], "A", "junction", 10, 4, None),
            ([b], "B", "junction", 12, 3, None),
            ([c], "C", "junction", 8, 1, None),
        ],
    )
    return pipes, nodes


def fill_in(dialog, pipes, nodes, prices=PRICES):
    editors = dialog.inputs.editors
    editors["PIPES"].field.setLayer(pipes)
    editors["NODES"].field.setLayer(nodes)
    editors["FLOW_UNITS"].set_value("LPS")
    editors["EFFORT"].set_value("quick")
    paste(dialog.inputs.catalog.table, prices)
    type_in(dialog, "MIN_PRESSURE", "20")


def assign(bar, column, value):
    bar.column.setCurrentIndex(bar.column.findData(column))
    if column == "action":
        bar.value.setCurrentIndex(bar.value.findData(value))
    else:
        bar.value.setEditText(value)
    click(bar.set_button)


def contents(layer):
    return [(feature.attributes(), feature.geometry().asWkt()) for feature in layer.getFeatures()]


def sizes(finished):
    return {link.id: round(link.diam_new * 1000, 3) for link in finished.result.links}
