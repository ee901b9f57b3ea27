"""Which field is read, in which unit, and what is refused."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mscpso_qgis.core.errors import InputError
from mscpso_qgis.core.inputs.inp.load import open_project
from mscpso_qgis.layers.reading.parameters import LAYER_PARAMETERS
from mscpso_qgis.layers.reading.problems import PROBLEM_LABELS
from tests.shared_data import ROOT

from .builders import (
    NODES,
    PIPES,
    changed,
    demands,
    found,
    heads,
    lines,
    of_links,
    of_nodes,
    points,
    read,
    said,
    saved,
)

pytestmark = pytest.mark.usefixtures("qgis_app")


def test_clean_layers_raise_nothing_and_the_log_names_fields_and_units():
    reading = read()
    assert (reading.problems, reading.warnings) == ((), ())
    assert of_links(reading, "diameter") == dict.fromkeys("1234", 0.1)
    assert of_nodes(reading, "elevation") == {"A": 10, "B": 20, "C": 10, "R": 60}
    assert demands(reading) == pytest.approx(dict.fromkeys("ABC", 1))
    assert "field diameter (mm)" in said(reading)
    assert "field demand (L/s)" in said(reading)
    assert reading.model.provenance[:3] == ("PIPES=linestring", "NODES=point", "FLOW_UNITS=LPS")
    assert reading.summary == "Pipes: 4 (700 m). Demand: 3.00 L/s. Sources: 1."


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
@pytest.mark.parametrize(
    "names",
    [
        "ID Diâmetro RUGOSIDADE COMPRIMENTO TIPO COTA DEMANDA Carga",
        "Código DIAMETRO Rugosidad Longitud Tipo Elevación Demanda_base Altura_total",
        "Name Diameter_mm Roughness Length_m node_type Ground_Level base_demand total_head",
    ],
)
def test_names_in_three_languages_and_three_formats(tmp_path, names, suffix):
    usual = ["id", "diameter", "roughness", "length", "type", "elevation", "demand", "head"]
    rename = dict(zip(usual, names.split(), strict=True))
    pipes = changed(PIPES, length=[101, 202, 153, 254], roughness=110)
    expected = heads(read(pipes).model)
    files = (
        saved(lines(*changed(pipes, rename)), tmp_path / f"pipes{suffix}"),
        saved(points(*changed(NODES, rename)), tmp_path / f"nodes{suffix}"),
    )
    reading = read(*files)
    assert (reading.problems, reading.warnings) == ((), ())
    assert heads(reading.model)[0] == pytest.approx(expected[0])


@pytest.mark.parametrize(
    ("field", "value", "parameters"),
    [
        ("Diameter (in)", 4, {}),
        ("diam_pol", 4, {}),
        ("diameter_m", 0.1016, {}),
        ("diameter_m", 101.6, {}),  # cut from diameter_mm
        ("diameter_i", 4, {}),
        ("DiamMM", 101.6, {"FLOW_UNITS": "GPM"}),
        ("diameter", 4, {"FLOW_UNITS": "GPM"}),
        ("diameter", 4, {"DIAMETER_UNITS": "in"}),
        ("diameter", 0.1016, {"DIAMETER_UNITS": "m"}),
        ("bore_in", 4, {"DIAMETER_FIELD": "BORE_IN"}),
    ],
)
def test_the_unit_of_a_diameter(field, value, parameters):
    reading = read(changed(PIPES, {"diameter": None}, **{field: value}), **parameters)
    assert of_links(reading, "diameter")["1"] == pytest.approx(0.1016)


def test_a_flow_unit_in_the_name_is_used_or_converted():
    nodes = changed(NODES, {"demand": None}, demanda_m3h=[None, 3.6, 7.2, 0])
    assert read(nodes=nodes, FLOW_UNITS=None).model.network.flow_units == "CMH"
    assert demands(read(nodes=nodes)) == pytest.approx({"A": 1, "B": 2, "C": 0})


def test_metric_fields_with_a_us_flow_unit():
    reading = read(FLOW_UNITS="GPM", LAYER_UNITS="metric")
    assert of_nodes(reading, "elevation")["B"] == pytest.approx(20)
    assert demands(reading)["A"] == pytest.approx(1)


def test_an_unknown_flow_unit_is_never_taken_in_silence():
    assert "FLOW_UNITS" in read(FLOW_UNITS=None).model.warnings[0]
    in_feet = read(lines(*PIPES, crs="EPSG:2263"), points(*NODES, crs="EPSG:2263"), FLOW_UNITS=None)
    with pytest.raises(InputError, match="Set FLOW_UNITS"):
        in_feet.require_model()


@pytest.mark.parametrize(("value", "flow"), [(0.15, "LPS"), (6, "LPS"), (150, "GPM"), (50, "GPM")])
def test_diameters_in_another_unit_are_refused(value, flow):
    with pytest.raises(InputError, match=rf"diameter of “linestring” .* {value}, .*DIAMETER_UNITS"):
        read(changed(PIPES, diameter=value), FLOW_UNITS=flow).require_model()


def test_tunnels_are_believed_once_their_unit_is_stated():
    reading = read(changed(PIPES, diameter=180), FLOW_UNITS="CFS", DIAMETER_UNITS="in")
    assert of_links(reading, "diameter")["1"] == pytest.approx(4.572)


def test_one_diameter_in_another_unit_is_named():
    reading = read(changed(PIPES, diameter=[100, 0.15, 6, 100]))
    assert (found(reading, "error"), found(reading, "warning")) == ([("units", "2")], [("units", "3")])


def test_roughness_of_another_formula_is_refused_until_it_is_named():
    pipes = changed(PIPES, roughness=0.05)
    assert "Set HEADLOSS" in said(read(pipes))
    assert read(pipes).model is None
    assert read(HEADLOSS="D-W").model is None
    assert of_links(read(pipes, HEADLOSS="D-W"), "roughness")["1"] == pytest.approx(0.05)


def test_two_plausible_fields_are_named_unless_they_agree_or_one_is_chosen():
    pipes = changed(PIPES, DN=110)
    with pytest.raises(InputError, match=r"diameter, DN.*DIAMETER_FIELD"):
        read(pipes).require_model()
    assert of_links(read(pipes, DIAMETER_FIELD="dn"), "diameter")["1"] == 0.11
    assert read(changed(PIPES, DN=100)).problems == ()
    assert read(changed(PIPES, DN=None)).problems == ()


def test_an_override_must_exist_and_a_dash_reads_nothing():
    assert "LENGTH_FIELD is “comp2”" in said(read(LENGTH_FIELD="comp2"))
    assert of_links(read(changed(PIPES, length=7), LENGTH_FIELD="-"), "length")["1"] == pytest.approx(
        100, abs=0.01
    )


def test_numbers_stored_as_text():
    pipes = changed(
        PIPES, diameter=["97,8", " 100 ", "1.000,5", "97,800"], length=["100,250", "200", "150", "250"]
    )
    reading = read(pipes, changed(NODES, demand=["", "0,5", "1", "NULL"]))
    assert list(of_links(reading, "diameter").values()) == pytest.approx([0.0978, 0.1, 1.0005, 0.0978])
    assert of_links(reading, "length")["1"] == 100.25
    assert demands(reading) == pytest.approx({"A": 0.5, "B": 1, "C": 0})


@pytest.mark.parametrize("text", ["1,115", "about 90", "inf"])
def test_text_that_is_not_clearly_a_number_is_named(text):
    reading = read(changed(PIPES, length=["100", text, "150", "250"]))
    assert found(reading) == [("bad_value", "2")]
    assert text in reading.problems[0].message


def test_pipes_need_no_diameter_and_a_missing_roughness_is_said():
    reading = read(changed(PIPES, {"roughness": None}, diameter=[None, 0, 100, 0.0001]))
    assert list(of_links(reading, "has_diameter").values()) == [False, False, True, False]
    assert set(of_links(reading, "roughness").values()) == {130}
    assert "They take 130 (H-W), unless they are given a catalogue size" in reading.model.warnings[0]


def test_status_and_check_valves():
    pipes = changed(
        PIPES, status=["Aberto", "CV", "fechado", "planned"], check_valve=["True", None, "False", "0"]
    )
    reading = read(pipes)
    assert list(of_links(reading, "check_valve").values()) == [True, True, False, False]
    assert list(of_links(reading, "closed").values()) == [False, False, True, False]
    assert "planned" in reading.warnings[0]


def test_impossible_values_are_all_found_at_once():
    reading = read(changed(PIPES, length=[-1, 200, 150, 250]), changed(NODES, elevation=[0, -9999, 1, None]))
    assert found(reading, "error") == [("bad_value", "1"), ("bad_value", "A"), ("missing_elevation", "C")]


def test_a_demand_field_that_is_not_recognised_is_not_taken_for_no_demand():
    nodes = changed(NODES, {"demand": "peak_use"})
    assert "DEMAND_FIELD" in read(nodes=nodes).problems[0].message
    assert demands(read(nodes=nodes, DEMAND_FIELD="peak_use"))["A"] == pytest.approx(1)


def test_sources_without_a_type_or_without_a_head():
    assert read(nodes=changed(NODES, {"type": None})).model.network.node_types[-1] == "reservoir"
    by_elevation = read(nodes=changed(NODES, {"head": None}, elevation=[55, 1, 2, 3]))
    assert heads(by_elevation.model)[0]["R"] == pytest.approx(55)
    assert "water level" in by_elevation.warnings[0]
    assert found(read(nodes=changed(NODES, {"head": None}))) == [("missing_value", "R")]


def test_a_tank_needs_only_its_level_for_one_moment():
    tanks = points(((0, 0), {"NOME": "RNV 1", "COTA": 50, "NIVEL": 3}))
    assert heads(read(nodes=NODES[1:], TANKS=tanks).model)[0]["RNV 1"] == pytest.approx(53)


def test_limits_and_options_become_tables():
    pipes = changed(PIPES, Ação=["fixed", None, "replace", None], group=[None, "a", "a", None])
    model = read(
        pipes, changed(NODES, pmin=[None, 25, None, None], max_pressure_bar=[None, None, 5, None])
    ).model
    assert model.pipe_options.rows == [
        ["id", "action", "group"],
        ["1", "fixed", None],
        ["2", None, "a"],
        ["3", "replace", "a"],
    ]
    assert model.node_limits.rows == [
        ["id", "min_pressure", "max_pressure_m"],
        ["A", 25, None],
        ["B", None, pytest.approx(51.0, abs=0.02)],
    ]


def test_missing_ids_are_made_up_and_street_names_are_not_ids():
    reading = read(changed(PIPES, id=["P2", None, None, "x"]), changed(NODES, {"id": None}))
    assert reading.model.network.link_labels == ("P2", "P1", "P3", "x")
    assert reading.model.network.node_labels == ("J1", "J2", "J3", "R1")
    assert read(changed(PIPES, id=0)).model.network.link_labels == ("P1", "P2", "P3", "P4")
    assert read(changed(PIPES, id=[7.0, 8.0, 9.0, 10.0])).model.network.link_labels == ("7", "8", "9", "10")


_ANY_ID = st.text(
    st.characters(exclude_categories=["Cs"], exclude_characters="\0\ufeff"), min_size=1, max_size=40
)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.lists(_ANY_ID.map(str.strip).filter(bool), min_size=4, max_size=4, unique=True))
def test_any_id_comes_back_as_it_was_written(ids):
    model = read(changed(PIPES, id=ids), changed(NODES, id=ids)).require_model()
    assert model.network.link_labels == tuple(ids)
    assert sorted(model.network.node_labels) == sorted(ids)
    open_project(model.text).close()


def test_ids_that_epanet_would_confuse_stay_apart():
    ids = ["Rua A", "Rua_A", "x" * 40 + "1", "x" * 40 + "2"]
    network = read(changed(PIPES, id=ids)).model.network
    assert network.link_labels == tuple(ids)
    assert network.link_ids[1] == "Rua_A"


_ANY_CELL = st.one_of(
    st.none(), st.floats(), st.sampled_from([0.0, 1.0, 100.0]), st.text("0123456789.,-e( )", max_size=6)
)
_FIELDS = (
    "diameter roughness length minor_loss status elevation demand head init_level max_level emitter pattern"
)


@settings(max_examples=80, deadline=None, derandomize=True)
@given(
    st.dictionaries(st.sampled_from(_FIELDS.split()), st.lists(_ANY_CELL, min_size=4, max_size=4), max_size=2)
)
def test_any_cells_give_a_model_or_a_named_problem(cells):
    reading = read(changed(PIPES, **cells), changed(NODES, **cells))
    assert (reading.model is None) == bool(found(reading, "error"))


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("FLOW_UNITS", "litres", "must be one of"),
        ("SNAP_TOLERANCE", -1, "at least 0"),
        ("TOTAL_DEMAND", "x", "number"),
    ],
)
def test_bad_parameters(name, value, message):
    with pytest.raises(InputError, match=f"{name}.*{message}"):
        read(**{name: value})


def test_every_field_parameter_belongs_to_a_layer_or_to_none():
    fields = [parameter for parameter in LAYER_PARAMETERS.values() if parameter.name.endswith("_FIELD")]
    assert {parameter.parent for parameter in fields} == {"PIPES", "NODES", "CONSUMERS", ""}
    assert all(parameter.kind == "field" for parameter in fields)


def test_demands_that_look_like_cubic_metres_are_doubted():
    assert "only 0.003 L/s" in read(nodes=changed(NODES, demand=0.001)).warnings[0]


def test_names_garbled_by_a_wrong_encoding():
    pipes = changed(
        PIPES, {"diameter": "DIÂMETRO".encode().decode("latin-1")}, id=["S\ufffdo", "2", "3", "4"]
    )
    reading = read(pipes, changed(NODES, {"elevation": "ELEVA\ufffd\ufffdO"}))
    assert (of_links(reading, "diameter")["2"], of_nodes(reading, "elevation")["B"]) == (0.1, 20)
    assert "Set the encoding" in reading.warnings[0]


def test_a_blank_row_is_left_out_and_said():
    reading = read(nodes=[*NODES, (None, {"id": " "})])
    assert (found(reading, "warning"), len(reading.nodes)) == ([("empty_geometry", "?")], 4)


def test_the_manual_lists_every_kind_of_problem():
    manual = (ROOT / "docs" / "layers.md").read_text(encoding="utf-8")
    assert [kind for kind in PROBLEM_LABELS if f"`{kind}`" not in manual.partition("## Repairs")[2]] == []
