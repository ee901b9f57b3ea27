"""The file that takes limits and prices to another project."""

import json
import random
from pathlib import Path

import pytest
from qgis.core import QgsProject

from .driving import add_street, choose, fill_in, notice, pick_file, read, run, type_in

SAMPLE = Path(__file__).with_name("criteria_version_1.json")


def load(dialog, monkeypatch, path):
    pick_file(monkeypatch, path)
    choose(dialog.criteria_button, "Load")


def test_criteria_mean_the_same_to_a_network_in_other_units(dialog, street, monkeypatch, tmp_path):
    for name, text in (("FIRE_FLOW", "1"), ("FIRE_NODES", "B"), ("PROJECT_NAME", "The first")):
        type_in(dialog, name, text)
    pick_file(monkeypatch, tmp_path / "ours.json")
    choose(dialog.criteria_button, "Save")
    first = run(dialog, dialog.check_button).result
    QgsProject.instance().clear()
    fill_in(dialog, *add_street(diameter=8), prices="1\t1\n")
    dialog.inputs.editors["FLOW_UNITS"].set_value("GPM")
    type_in(dialog, "MAX_VELOCITY", "9")
    read(dialog)
    load(dialog, monkeypatch, tmp_path / "ours.json")
    assert "“Fire flow” is converted to gpm" in notice(dialog)
    second = run(dialog, dialog.check_button).result
    assert second.catalog == first.catalog
    assert second.nodes[0].min_press == pytest.approx(20)
    settings = second.settings
    assert settings.fire_flow == pytest.approx(15.85, abs=0.01)
    assert (settings.max_velocity, settings.fire_nodes, settings.project_name) == (None, (), None)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_version_1_is_read(dialog, monkeypatch, tmp_path, encoding):
    (tmp_path / "a.json").write_text(SAMPLE.read_text("utf-8"), encoding, newline="\r\n")
    load(dialog, monkeypatch, tmp_path / "a.json")
    settings = dialog.inputs.settings()
    assert (settings.min_pressure, settings.units, settings.pressure_at) == (35, "us", "all")
    assert (settings.fire_flow, dialog.inputs.editors["FIRE_FLOW"].unit.text()) == (500, "gpm")
    assert (settings.author, settings.catalog.rows[2][:2]) == ("Água & Cia", [8, 23])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"version": 2}, "newer version"),
        ({"format": "other"}, "not a criteria file"),
        ({"values": {"UNITS": "us", "PERIOD": "weekly"}}, "cannot be “weekly”"),
        ({"values": {"UNITS": "us", "MIN_PRESSURE": "35 psi"}}, "cannot be “35 psi”"),
    ],
)
def test_a_file_that_cannot_be_used_changes_nothing(dialog, street, monkeypatch, tmp_path, change, words):
    (tmp_path / "a.json").write_text(json.dumps(json.loads(SAMPLE.read_bytes()) | change))
    state = dialog.inputs.state()
    load(dialog, monkeypatch, tmp_path / "a.json")
    assert words in notice(dialog)
    assert dialog.inputs.state() == state


def test_any_damage_gives_a_message(dialog, monkeypatch, tmp_path):
    chance, oddities = random.Random(1), [None, True, -1, 1e300, "", "x", [], [[]], [{}], {}, {"a": 1}]
    for _ in range(60):
        content = json.loads(SAMPLE.read_bytes())
        part = chance.choice([content, content["values"], content["catalog"]])
        part[chance.choice(list(part))] = chance.choice(oddities)
        (tmp_path / "a.json").write_text(json.dumps(content))
        dialog.notice.hide()
        load(dialog, monkeypatch, tmp_path / "a.json")
        assert "a.json" in notice(dialog)
