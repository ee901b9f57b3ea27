"""A result layer is read again only with the devices that its design chose."""

import pytest
from qgis.core import QgsProcessingException

from mscpso_qgis.layers.results.provenance import CHOSEN, decoded
from tests import village
from tests.village import column

NETWORK = """[JUNCTIONS]
S 0 0
A 10 0
B 12 2
C 5 3
D 5 0
[RESERVOIRS]
W 1
[TANKS]
T 50 3 1 6 20
[PIPES]
P0 W S 10 200 130
P1 A B 800 200 130
P2 D C 600 150 130
P3 B T 300 150 130
[PUMPS]
U S A HEAD lift
[VALVES]
V B D 150 PRV 10
[CURVES]
lift 25 58
[COORDINATES]
W 0 0
S 10 0
A 20 0
B 820 0
T 820 300
D 830 0
C 1430 0
[OPTIONS]
Units LPS
"""
OPTIONS = {
    "curve": 'U,1,"(0, 80) (14, 60) (30, 20)"',
    "count": "U,1,2",
    "power": "U,1,12",
    "setting": "V,1,12",
    "tank_diameter": "T,1,19",
}


@pytest.fixture
def designed(run_algorithm, tmp_path):
    def design(table, inp=NETWORK):
        (tmp_path / "options.csv").write_text(table)
        values = village.write(tmp_path, inp) | {"MIN_PRESSURE": 1, "CRS": "EPSG:31983"}
        more = {"DEVICE_OPTIONS": tmp_path / "options.csv", "OUTPUT_INP": tmp_path / "design.inp"}
        run = run_algorithm("optimize_inp", **values, **more)
        layers = {role: run.layer(f"OUTPUT_{role}") for role in ("PIPES", "NODES")}
        return layers | {"CATALOG": values["CATALOG"], "MIN_PRESSURE": 1, "TEMPLATE_INP": values["INP"]}

    return design


def refused(run_algorithm, values):
    run = run_algorithm("check_layers", **values, OUTPUT_PROBLEMS="memory:")
    problems = run.layer("OUTPUT_PROBLEMS").getFeatures()
    return sorted(
        one["id"] for one in problems if (one["kind"], one["severity"]) == ("chosen_option", "error")
    )


@pytest.mark.parametrize("flow", ["LPS", "GPM"])
@pytest.mark.parametrize("name", OPTIONS)
def test_only_the_designs_own_devices_are_read(run_algorithm, designed, tmp_path, name, flow):
    values = designed(f"id,cost,{name}\n{OPTIONS[name]}\n", NETWORK.replace("LPS", flow))
    assert refused(run_algorithm, values) == [OPTIONS[name][0]]
    check = run_algorithm("check_layers", **values | {"TEMPLATE_INP": tmp_path / "design.inp"})
    assert column(check.layer("OUTPUT_NODES"), "pressure") == pytest.approx(
        column(values["NODES"], "pressure"), abs=1e-3
    )
    assert not any(
        CHOSEN in decoded(one) for one in column(check.layer("OUTPUT_PIPES"), "msc_stamp").values()
    )


def test_a_missing_pump_stops_a_run(run_algorithm, designed):
    values = designed("id,cost,count\nU,1,2\n", NETWORK.replace("[PUMPS]", "P4 B D 10 100 130\n[PUMPS]"))
    del values["TEMPLATE_INP"]
    with pytest.raises(QgsProcessingException, match="Pump U: The design that wrote these layers"):
        run_algorithm("optimize_layers", **values)


def test_new_levels_come_from_the_result_nodes_and_never_from_the_old_file(run_algorithm, designed):
    values = designed("id,cost,elevation,head\nT,1,50.1,\nW,1,,2\n")
    assert refused(run_algorithm, values) == []
    del values["NODES"]
    assert refused(run_algorithm, values) == ["T", "W"]


def test_a_pump_in_the_pipe_layer_passes_once_its_chosen_curve_is_entered(run_algorithm, tmp_path):
    values = village.write(tmp_path, NETWORK) | {"MIN_PRESSURE": 1}
    (tmp_path / "options.csv").write_text('id,cost,curve\nU,1,"(14, 60)"\n')
    outputs = {"OUTPUT_PIPES": "memory:", "OUTPUT_NODES": "memory:"}
    imported = run_algorithm("import_inp", INP=values["INP"], CRS="EPSG:31983", **outputs)
    values = {"CATALOG": values["CATALOG"], "MIN_PRESSURE": 1}
    values |= {role: imported.layer(f"OUTPUT_{role}") for role in ("PIPES", "NODES")}
    run = run_algorithm("optimize_layers", **values, EFFORT="quick", DEVICE_OPTIONS=tmp_path / "options.csv")
    values |= {role: run.layer(f"OUTPUT_{role}") for role in ("PIPES", "NODES")}
    assert refused(run_algorithm, values) == ["U"]
    pipes = values["PIPES"]
    pump = next(one.id() for one in pipes.getFeatures() if one["id"] == "U")
    pipes.dataProvider().changeAttributeValues({pump: {pipes.fields().indexOf("curve_pts"): "(14, 60)"}})
    check = run_algorithm("check_layers", **values)
    assert column(check.layer("OUTPUT_NODES"), "pressure") == pytest.approx(
        column(values["NODES"], "pressure"), abs=1e-3
    )
