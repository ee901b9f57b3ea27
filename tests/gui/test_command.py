"""The copied line is run in a shell, and must give the dialog's design."""

import shlex
import subprocess
import zipfile

import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QApplication

from mscpso_qgis.resources import resource_path
from tools import profiles

from .driving import assign, choose, click, notice, paste, read, run, sizes, type_in


@pytest.fixture(scope="module")
def qgis_environment(plugin_zip, tmp_path_factory):
    home = tmp_path_factory.mktemp("profile")
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(profiles.scratch_profile(home))
    return profiles.environment(home)


def copied_line(dialog):
    choose(dialog.results.run_actions.export_button, "Copy as qgis_process")
    assert "on the clipboard" in notice(dialog)
    return QApplication.clipboard().text()


def arguments(line):
    return dict(word.split("=", 1) for word in shlex.split(line)[4:])


def sizes_from(line, environment):
    done = subprocess.run(line, shell=True, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    layer = QgsVectorLayer(arguments(line)["OUTPUT_PIPES"])
    return {feature["id"]: feature["diam_new"] for feature in layer.getFeatures()}


def test_memory_layers_edited_tables_and_selections(dialog, street, qgis_environment):
    pipes, nodes = street
    inputs = dialog.inputs
    read(dialog)
    inputs.catalog.table.model.setData(inputs.catalog.table.model.index(3, 0), "147.625")
    pipes.selectByIds([3])
    assign(inputs.pipes.bar, "action", "fixed")
    nodes.selectByIds([3])
    assign(inputs.limits.bar, "min_pressure", "34.125")
    click(inputs.cases.use_selected)
    type_in(dialog, "FIRE_FLOW", "5")
    type_in(dialog, "FIRE_PRESSURE", "10")
    paste(inputs.tables["LOAD_CASES"], "case\tdemand_factor\nthe day's peak\t1.2\n")
    design = run(dialog)
    assert sizes(design) == {"P1": 147.625, "P2": 100, "P3": 200}
    pipes.startEditing()
    pipes.deleteFeature(2)  # after the run, so it must not count

    assert sizes_from(copied_line(dialog), qgis_environment) == sizes(design)


def test_an_inp_file_with_the_swarm_settings(dialog, qgis_environment):
    dialog.inputs.network.from_inp.setChecked(True)
    dialog.inputs.editors["INP"].set_value(str(resource_path("examples", "two-source.inp")))
    dialog.inputs.catalog.table.load_file(resource_path("catalogs", "two-source.csv"))
    dialog.inputs.editors["METHOD"].set_value("msc-pso")
    dialog.inputs.editors["POLAR_INIT"].field.setChecked(False)
    for name, text in {
        "MIN_PRESSURE": "0",
        "SEED": "7",
        "ITERATIONS": "15",
        "PARTICLES": "20",
        "C1": "1.5",
    }.items():
        type_in(dialog, name, text)
    design = run(dialog)

    assert sizes_from(copied_line(dialog), qgis_environment) == sizes(design)


def test_saved_layers_are_named_and_not_copied(dialog):
    click(dialog.example_button)
    run(dialog, dialog.check_button)
    line = copied_line(dialog)
    assert "mscpso:check_layers" in line
    assert arguments(line)["PIPES"] == dialog.inputs.editors["PIPES"].value().source()
