"""The same small network as each of the other tools writes it."""

import pytest
from qgis.core import QgsExpressionContextUtils, QgsProject

from mscpso_qgis.layers.reading.layer_roles import guess_fields, guess_layers

from .builders import NODES, PIPES, changed, demands, ends, heads, lines, of_links, points, read, said, saved

pytestmark = pytest.mark.usefixtures("qgis_app")
JUNCTIONS, SOURCE = changed(NODES[1:], {"type": None}), changed(NODES[:1], {"type": None})
STARTS, ENDS = ["R", "A", "B", "C"], ["A", "B", "C", "A"]

PEERS = {
    "Gusnet": (
        changed(PIPES, {"id": "name"}, minor_loss=0, initial_status="Open", headloss=3, flowrate=1),
        changed(JUNCTIONS, {"id": "name", "demand": "base_demand"}, demand=9, head=9, demand_pattern=None),
        changed(SOURCE, {"id": "name", "head": "base_head"}, head=9),
    ),
    "WNTR": (
        changed(
            PIPES,
            {"id": "name"},
            start_node_name=STARTS,
            end_node_name=ENDS,
            diameter=0.1,
            check_valve="False",
        ),
        changed(JUNCTIONS, {"id": "name", "demand": None}, base_demand=0.001, minimum_pressure=99),
        changed(SOURCE, {"id": "name", "head": "base_head"}),
    ),
    "QGISRed": (
        changed(PIPES, {"id": "Id", "roughness": "RoughCoeff"}, LossCoeff=0, IniStatus="OPEN"),
        changed(JUNCTIONS, {"id": "JunctionID", "demand": "BaseDem"}, IdPattDem=None),
        changed(SOURCE, {"id": "ReservID", "head": "TotalHead"}),
    ),
    "QEPANET": (
        changed(PIPES, status="Open", minor_loss=0),
        changed(JUNCTIONS, {"elevation": None}, elev_dem=[11, 20, 12], delta_z=[-1, None, -2]),
        changed(SOURCE, {"head": None}, elev_dem=40, delta_z=5, press_head=15),
    ),
    "QWater": (
        changed(
            PIPES, {"id": "DC_ID", "diameter": "DIAMETER"}, NODE1=STARTS, NODE2=ENDS, DN=110, RESULT_FLO=1
        ),
        changed(JUNCTIONS, {"id": "DC_ID", "demand": "DEMAND"}, DEMAND_PTO=0.5, RESULT_HEA=9),
        changed(SOURCE, {"id": "DC_ID", "head": "HEAD"}, ELEVATION=55),
    ),
    "Giswater": (
        changed(
            PIPES,
            {"id": "arc_id", "roughness": "custom_roughness", "diameter": None},
            node_1=STARTS,
            node_2=ENDS,
            cat_dint=[100, 63, 100, 100],
            custom_dint=[None, 100, None, None],
        ),
        changed(
            JUNCTIONS,
            {"id": "node_id", "elevation": None},
            top_elev=[11, 0, 10],
            custom_top_elev=[None, 22, None],
            depth=[1, 2, None],
        ),
        changed(SOURCE, {"id": "node_id"}, top_elev=3),
    ),
    "ImportEpanetInpFiles": (
        changed(PIPES, NodeFrom=STARTS, NodeTo=ENDS, MinorLoss=0),
        changed(JUNCTIONS, {"demand": None}, Demand1=0.75, Demand2=0.25),
        SOURCE,
    ),
}


def layers_of(tool):
    pipes, junctions, sources = PEERS[tool]
    return lines(*pipes, name="a"), points(*junctions, name="b"), points(*sources, name="c")


@pytest.fixture
def project(qgis_app):
    return QgsProject()


@pytest.mark.parametrize("as_shapefile", [False, True])
@pytest.mark.parametrize("tool", PEERS)
def test_each_tool(tmp_path, tool, as_shapefile):
    pipes, nodes, sources = (
        saved(one, tmp_path / f"{one.name()}.shp") if as_shapefile else one for one in layers_of(tool)
    )
    reading, plain = read(pipes, nodes, RESERVOIRS=sources, HEADLOSS="H-W"), read()
    assert (reading.problems, reading.warnings) == ((), ())
    assert f"those of {tool}" in said(reading)
    assert heads(reading.model)[0] == pytest.approx(heads(plain.model)[0])
    assert list(reading.model.network.elevation) == list(plain.model.network.elevation)
    assert reading.model.node_limits is None


def test_wnt():
    reading = read(changed(PIPES, start=STARTS, end=ENDS, type=["PIPE", "CVPIPE", "PIPE", "PIPE"]))
    assert list(of_links(reading, "check_valve").values()) == [False, True, False, False]
    assert ends(reading)["4"] == ("C", "A")


def test_a_wntr_export_is_in_si_whatever_the_flow_unit():
    pipes, nodes, sources = layers_of("WNTR")
    reading = read(pipes, nodes, RESERVOIRS=sources, FLOW_UNITS="GPM")
    assert demands(reading)["A"] == pytest.approx(15.85, abs=0.01)
    assert of_links(reading, "diameter")["1"] == pytest.approx(0.1)


def test_gusnet_records_its_units_and_layers_in_the_project(project):
    pipes, nodes, sources = project.addMapLayers(layers_of("Gusnet"))
    listed = {"PIPES": pipes.id(), "JUNCTIONS": nodes.id(), "RESERVOIRS": sources.id()}
    QgsExpressionContextUtils.setProjectVariable(project, "gusnet_model_layers", str(listed))
    QgsExpressionContextUtils.setProjectVariable(project, "gusnet_flow_units", "CMH")
    assert guess_layers(project) == {"PIPES": pipes, "NODES": nodes, "RESERVOIRS": sources}
    reading = read(pipes, nodes, project, RESERVOIRS=sources, FLOW_UNITS=None)
    assert (reading.model.network.flow_units, reading.warnings) == ("CMH", ())
    assert "CMH in the records of Gusnet" in read(pipes, nodes, project, RESERVOIRS=sources).warnings[0]
    assert read(project=project, FLOW_UNITS=None).model.network.flow_units == "LPS"


def test_gusnet_spells_out_patterns_and_curves():
    pipes, junctions, sources = PEERS["Gusnet"]
    reading = read(
        pipes[1:],
        changed(junctions, demand_pattern=["2 1 0.5", "2", "2 1 0.5"]),
        RESERVOIRS=points(*sources),
        PUMPS=lines(([(0, 0), (100, 0)], {"pump_type": "HEAD", "pump_curve": "[(6.0, 25.0)]", "power": 5})),
    )
    assert heads(reading.model)[0]["A"] == pytest.approx(85, abs=0.01)
    assert "only time zero" in reading.warnings[0]


def test_qgisred_keeps_units_and_further_demands_beside_its_shapefiles(tmp_path):
    pipes, junctions, sources = PEERS["QGISRed"]
    saved(
        points(((0, 0), {"Category": "Hydraulics", "Name": "UNITS", "Value": "LPM"})),
        tmp_path / "N_Options.shp",
    )
    saved(points(((100, 0), {"BaseDem": 2}), ((100, 0), {"BaseDem": 3})), tmp_path / "N_MultipleDemands.shp")
    pipes = saved(lines(*changed(pipes, RoughCoeff=0.1)), tmp_path / "N_Pipes.shp")
    reading = read(pipes, junctions, RESERVOIRS=points(*sources), FLOW_UNITS=None)
    assert (reading.model.network.flow_units, reading.model.network.headloss) == ("LPM", "D-W")
    assert demands(reading) == pytest.approx({"A": 6, "B": 1, "C": 1})
    assert "N_MultipleDemands" in reading.warnings[0]


def test_qwater_names_an_inp_for_its_units_and_draws_pumps_as_nodes(tmp_path, project):
    (tmp_path / "units.inp").write_text("[OPTIONS]\nUNITS CMH\n[END]\n")
    project.writeEntry("QWater", "templateinpfile", str(tmp_path / "units.inp"))
    pipes, junctions, sources = PEERS["QWater"]
    suction = ([(0, 0), (50, 0)], {**pipes[0][1], "DC_ID": "0", "NODE2": "B1"})
    delivery = ([(50, 0), (100, 0)], {**pipes[0][1], "NODE1": "B1"})
    pumps = points(((50, 0), {"DC_ID": "B1", "ELEVATION": 5, "PROPERTIES": "POWER 0.1"}))
    layers = {"RESERVOIRS": points(*sources), "PUMPS": pumps}
    reading = read([suction, delivery, *pipes[1:]], junctions, project, FLOW_UNITS=None, **layers)
    assert (reading.model.network.flow_units, reading.problems) == ("CMH", ())
    assert (ends(reading)["B1"], ends(reading)["1"]) == (("B1", "B1_dn"), ("B1_dn", "A"))


def test_layers_are_guessed_from_titles_and_fields(project):
    _, pipes, nodes, sources, _ = project.addMapLayers(
        [
            lines(([(0, 0), (1, 1)], {"name": "x", "length": 1}), name="roads"),
            lines(*changed(PIPES, {"diameter": "DIAMETRO"}), name="camada 1"),
            points(*JUNCTIONS, name="camada 2"),
            points(*SOURCE, name="Reservatórios"),
            points(((0, 0), {"elevation": 3}), name="survey"),
        ]
    )
    assert guess_layers(project) == {"PIPES": pipes, "NODES": nodes, "RESERVOIRS": sources}
    assert guess_fields("PIPES", pipes) == {
        "PIPE_ID_FIELD": "id",
        "DIAMETER_FIELD": "DIAMETRO",
        "ROUGHNESS_FIELD": "roughness",
    }


def test_gusnets_multiplier_pattern_and_duration_are_used(project):
    for name, value in {"demand_multiplier": 1.5, "default_pattern": "1 2", "simulation_duration": 1}.items():
        QgsExpressionContextUtils.setProjectVariable(project, f"gusnet_{name}", value)
    pipes, nodes, sources = layers_of("Gusnet")
    reading = read(pipes, nodes, project, RESERVOIRS=sources)
    assert heads(reading.model)[3600] == pytest.approx(heads(read(nodes=changed(NODES, demand=3)).model)[0])


def test_qgisred_layers_alone_tell_hazen_williams_by_their_roughness():
    pipes, nodes, sources = layers_of("QGISRed")
    assert read(pipes, nodes, RESERVOIRS=sources).model.network.headloss == "H-W"
