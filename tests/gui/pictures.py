"""Renews docs/images. It is no part of the suite: name this file to pytest."""

import time
from pathlib import Path

import pytest
from qgis.core import QgsProject
from qgis.gui import QgsLayerTreeMapCanvasBridge
from qgis.PyQt.QtCore import Qt

from .driving import click, read, run, turn_to, wait_until

IMAGES = Path(__file__).parents[2] / "docs" / "images"


@pytest.fixture(autouse=True)
def desktop_font(qgis_app):
    """With no screen, Qt takes 12 points."""
    font = qgis_app.font()
    font.setPointSize(10)
    qgis_app.setFont(font)


@pytest.fixture
def photograph(dialog, qgis_iface):
    """With the example town loaded, and the map beside the dock."""
    window, canvas = qgis_iface.mainWindow(), qgis_iface.mapCanvas()
    bridge = QgsLayerTreeMapCanvasBridge(QgsProject.instance().layerTreeRoot(), canvas)
    canvas.enableAntiAliasing(True)
    canvas.setCanvasColor(Qt.GlobalColor.white)
    window.setCentralWidget(canvas)
    canvas.show()
    window.resize(1366, 620)
    window.resizeDocks([dialog], [500], Qt.Orientation.Horizontal)
    click(dialog.example_button)
    read(dialog)

    def save(name):
        wait_until(lambda: not dialog.results.plots.job.running and not dialog.results.preview.job.running)
        bridge.setCanvasLayers()
        canvas.zoomToFullExtent()
        canvas.zoomByFactor(1.03)
        drawn = time.monotonic() + 1
        wait_until(lambda: time.monotonic() > drawn and not canvas.isDrawing())
        assert window.grab(canvas.geometry().united(dialog.geometry())).save(str(IMAGES / name))

    return save


def test_a_first_design(dialog, photograph):
    run(dialog)
    plots = turn_to(dialog, dialog.results.plots)
    plots.turn_to(plots.profile)
    photograph("dialog.png")


def test_a_front(dialog, photograph):
    dialog.open_page(dialog.inputs.search)
    front = run(dialog, dialog.inputs.search.front_button).result.front
    dialog.results.plots.front.chosen.emit(len(front) // 3)
    photograph("front.png")
