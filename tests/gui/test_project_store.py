"""Settings saved in the project."""

import json
from pathlib import Path

import pytest
from qgis.core import QgsProject

from .driving import notice, type_in


def stored():
    return QgsProject.instance().readEntry("mscpso", "settings")[0]


def reopen(path, settings=None):
    project = QgsProject.instance()
    if settings is not None:
        project.writeEntry("mscpso", "settings", settings)
    assert project.write(str(path))
    project.clear()
    assert project.read(str(path))


def test_settings_come_back_with_their_project(dialog, street, tmp_path):
    type_in(dialog, "MAX_VELOCITY", "2.125")
    dialog.inputs.editors["DIAMETER_FIELD"].set_value("roughness")
    state = dialog.inputs.state()
    reopen(tmp_path / "town.qgz")
    assert dialog.inputs.state() == state
    assert json.loads(stored())["version"] == 1
    QgsProject.instance().clear()
    assert dialog.inputs.editors["MAX_VELOCITY"].value() is None
    assert stored() == ""


def test_version_1_is_read(dialog, tmp_path):
    reopen(tmp_path / "old.qgs", Path(__file__).with_name("settings_version_1.json").read_text())
    settings, source = dialog.inputs.settings(), dialog.inputs.network.source()
    assert (source.inp, source.crs.authid()) == (tmp_path / "models" / "net.inp", "EPSG:31982")
    assert (settings.min_pressure, settings.max_velocity, settings.fire_nodes) == (35, 7.5, ("J-1", "J-2"))
    assert (settings.default_action, settings.polar_init, settings.method) == ("parallel", False, "hybrid")
    assert [list(row[:2]) for row in settings.catalog.rows[1:]] == [
        ["Diameter (in)", "cost"],
        [6, "16.50"],
        [8, 23],
    ]
    assert dialog.inputs.editors["MIN_PRESSURE"].unit.text() == "psi"
    type_in(dialog, "SEED", "3")
    assert json.loads(stored())["values"]["ADDED_LATER"] == "kept"


def test_settings_from_a_newer_version_are_not_destroyed(dialog, tmp_path):
    newer = '{"version": 2, "values": ["laid out in another way"]}'
    reopen(tmp_path / "new.qgs", newer)
    assert "newer version" in notice(dialog)
    type_in(dialog, "MIN_PRESSURE", "15")
    assert stored() == newer


@pytest.mark.parametrize("text", ['{"version": 1, "val', "[]", '{"version": 1, "tables": {"CATALOG": 3}}'])
def test_damaged_settings_are_set_aside(dialog, tmp_path, text):
    reopen(tmp_path / "damaged.qgs", text)
    assert "damaged" in notice(dialog)
    type_in(dialog, "MIN_PRESSURE", "15")
    assert json.loads(stored())["values"]["MIN_PRESSURE"] == 15
    assert QgsProject.instance().readEntry("mscpso", "damaged_settings")[0] == text
