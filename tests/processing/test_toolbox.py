"""The algorithms in QGIS's own forms and background tasks."""

import re
import tempfile
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, Qt

from mscpso_qgis.compat import plain
from tests import village
from tests.conftest import Feedback
from tests.core.outputs.pumped import PUMPED
from tests.village import column

ENDLESS = {"METHOD": "pso", "PARTICLES": 100, "ITERATIONS": 5000}


def cancelling():
    feedback = Feedback()
    feedback.progressChanged.connect(
        lambda percent: percent > 1 and feedback.cancel(), Qt.ConnectionType.DirectConnection
    )
    return feedback


def loaded_into(project):
    names = ("OUTPUT_PIPES", "OUTPUT_DEVICES", "OUTPUT_NODES")
    return {name: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for name in names}


@pytest.fixture(autouse=True)
def _own_temporary_folder(tmp_path_factory, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path_factory.mktemp("temp")))


def test_the_form_leaves_the_catalogue_and_the_minimum_pressure_to_the_user(
    provider, qgis_new_project, qgis_processing, monkeypatch, tmp_path
):
    from processing.gui.AlgorithmDialog import AlgorithmDialog
    from processing.gui.AlgorithmDialogBase import AlgorithmDialogBase

    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)
    qgis_new_project.addMapLayer(village.pipes())
    dialog = AlgorithmDialog(provider.algorithm("optimize_inp").create())
    values, wrappers = village.write(tmp_path), dialog.mainWidget().wrappers
    dialog.setParameters({"INP": str(values["INP"])})
    for name, value in (("CATALOG", str(values["CATALOG"])), ("MIN_PRESSURE", 0)):
        assert not wrappers[name].parameterValue() and wrappers[name].parameterValue() != 0
        assert "optional" not in wrappers[name].wrappedLabel().text()
        with pytest.raises(AlgorithmDialogBase.InvalidParameterValue) as refused:
            dialog.mainWidget().createProcessingParameters()
        assert refused.value.parameter.name() == name
        dialog.setParameters({name: value})
    assert dialog.createProcessingParameters()["MIN_PRESSURE"] == 0


def test_the_batch_form_and_the_modeler_leave_the_minimum_pressure_empty_too(
    provider, qgis_processing, monkeypatch
):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    for module in ("gui.BatchPanel", "modeler.ModelerParametersDialog"):
        monkeypatch.setattr(f"processing.{module}.iface", None)
    algorithm, model = provider.algorithm("optimize_inp"), QgsProcessingModelAlgorithm()
    batch = BatchAlgorithmDialog(algorithm.create())
    row = {one.parameterDefinition().name(): one for one in filter(None, batch.mainWidget().wrappers[0])}
    assert plain(row["MIN_PRESSURE"].parameterValue()) is None
    step = ModelerParametersDialog(algorithm.create(), model)
    assert plain(step.widget.widget.wrappers["MIN_PRESSURE"].value().staticValue()) is None


def test_a_cancel_still_gives_the_best_design_in_temporary_layers_and_new_files(run_algorithm, tmp_path):
    outputs = {"OUTPUT_NODES": tmp_path / "n.shp", "OUTPUT_REPORT": tmp_path / "r.html"}
    run = run_algorithm("optimize_inp", cancelling(), **village.write(tmp_path), **ENDLESS, **outputs)
    assert run.results["FEASIBLE"]
    assert [run.layer(name).featureCount() for name in ("OUTPUT_PIPES", "OUTPUT_NODES")] == [3, 4]
    assert "stopped early" in run.warnings[-1] and "stopped early" in (tmp_path / "r.html").read_text("utf-8")


def test_a_cancel_leaves_the_earlier_outputs_and_puts_its_design_aside(run_algorithm, tmp_path):
    values = {
        **village.write(tmp_path),
        "OUTPUT_PIPES": tmp_path / "p.gpkg",
        "OUTPUT_INP": tmp_path / "o.inp",
    }
    (tmp_path / "o.inp").write_text("earlier")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(QgsProcessingException, match="cancelled") as raised:
        run_algorithm("optimize_inp", cancelling(), **values, **ENDLESS)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
    folder = Path(re.search(r"is in (.+?)\. ", str(raised.value))[1])
    assert column(QgsVectorLayer(f"{folder}/design.gpkg|layername=pipes"), "diam_new") == village.BEST
    assert "P1 R A 1000 200" in (folder / "optimized.inp").read_text()


def test_a_cancelled_task_puts_its_design_on_the_map(provider, qgis_new_project, tmp_path):
    values = {name: str(value) for name, value in village.write(tmp_path).items()}
    context, feedback, loop = QgsProcessingContext(), cancelling(), QEventLoop()
    context.setProject(qgis_new_project)
    values.update(ENDLESS, **loaded_into(qgis_new_project))
    task = QgsProcessingAlgRunnerTask(provider.algorithm("optimize_inp"), values, context, feedback)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    (group,) = qgis_new_project.layerTreeRoot().children()
    assert group.name() == "Size pipes of an INP file: village.inp (stopped early)"
    nodes, pipes = (node.layer() for node in group.findLayers())
    assert (column(pipes, "diam_new"), nodes.styleManager().currentStyle()) == (village.BEST, "Pressure")


@pytest.mark.parametrize(
    ("inp", "devices"), [(village.INP, {}), (PUMPED, {"U": "pump"})], ids=["none", "a pump"]
)
def test_pumps_and_valves_are_loaded_if_there_are_any(
    run_algorithm, qgis_new_project, tmp_path, inp, devices
):
    run = run_algorithm("optimize_inp", **village.write(tmp_path, inp), **loaded_into(qgis_new_project))
    assert column(run.layer("OUTPUT_DEVICES"), "type") == devices
    assert "U" not in column(run.layer("OUTPUT_PIPES"), "id")
    assert len(run.context.layersToLoadOnCompletion()) == 2 + len(devices)


def test_the_report_may_be_a_pdf_beside_the_workbook(run_algorithm, tmp_path):
    values = {**village.write(tmp_path), "OUTPUT_REPORT": tmp_path / "r.pdf"}
    run_algorithm("optimize_inp", **values, OUTPUT_WORKBOOK=tmp_path / "t.xlsx")
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
    assert QgsVectorLayer(f"{tmp_path}/t.xlsx|layername=Pipes").isValid()
    with pytest.raises(QgsProcessingException, match="must end in"):
        run_algorithm("optimize_inp", **values, OUTPUT_WORKBOOK=tmp_path / "t.ods")
