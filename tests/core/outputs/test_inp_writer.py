import pytest

from mscpso_qgis.core.inputs.inp.frozen_network import freeze_network
from mscpso_qgis.core.inputs.inp.load import open_project
from mscpso_qgis.core.outputs.inp_writer import write_inp
from mscpso_qgis.core.problem.model import PipeChange
from mscpso_qgis.core.toolkit import Project

from ..inputs.helpers import LOOP, extended, load


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_only_the_changed_numbers_change(tmp_path, encoding, newline):
    text = LOOP.replace("2 A B 450 100 120 0 Open", " 2\tA B 450.0 100.00   120.0 0;praça 100").replace(
        "\n", newline
    )
    model = load(tmp_path, text, encoding)
    assert write_inp(model, []) == text.encode(encoding)
    expected = text.replace("100.00   120.0", "97.8     120.0").replace("550 150 120", "550 150 140")
    assert write_inp(model, [PipeChange(3, 0.15, 140), PipeChange(1, 0.0978, 120)]) == expected.encode(
        encoding
    )


def test_epanet_reads_the_catalogues_diameter(tmp_path):
    model = load(tmp_path, LOOP.replace("LPS", "GPM"))
    with Project(write_inp(model, [PipeChange(0, 0.1234567, 0.0015)])) as project:
        network = freeze_network(project)
    assert (network.diameter[0], network.roughness[0]) == pytest.approx((0.1234567, 0.0015), rel=1e-11)


def test_a_twin_is_a_pipe_of_its_own(tmp_path):
    more = "[PUMPS]\nP R C POWER 1\n[STATUS]\n3 Open\n[VERTICES]\n2 1 2 ;bend\n3 9 9\n2 3 4"
    text = (
        extended(more)
        .replace("450 100 120 0 Open", "450 100 120 2.5 CV ;old")
        .replace("350 100 120 0 Open", "350 100 120 Closed")
    )
    data = write_inp(load(tmp_path, text), [PipeChange(1, 0.25, 140, "2_p"), PipeChange(2, 0.1, 120, "3_p")])
    added = [line for line in data.decode().splitlines() if line not in text.splitlines()]
    assert added == [
        "2_p A B 450 250 140 2.5 CV",
        "3_p B C 350 100 120 0 Open",
        "2_p 1 2",
        "3_p 9 9",
        "2_p 3 4",
    ]
    with Project(data) as project:
        assert freeze_network(project).link_ids == ("1", "2", "3", "4", "2_p", "3_p", "P")


def test_a_twin_follows_a_last_line_that_has_no_end(tmp_path):
    model = load(tmp_path, "[OPTIONS]\nUNITS LPS\n" + LOOP[: LOOP.index("\n[OPTIONS]")])
    data = write_inp(model, [PipeChange(3, 0.2, 120), PipeChange(0, 0.1, 120, "1_p")])
    assert data.endswith(b"\n4 A C 550 200 120 0 Open\n1_p R A 700 100 120 0 Open")


@pytest.mark.parametrize(("written", "encoding"), [('"Rua A"', "utf-8"), ("Магистральсеверная", "cp1251")])
def test_an_id_with_a_stand_in_stays_as_the_user_wrote_it(tmp_path, written, encoding):
    model = load(tmp_path, LOOP.replace("2 A B", written + " A B"), encoding)
    twin = model.network.link_ids[1] + "_p"
    text = write_inp(model, [PipeChange(1, 0.3, 120), PipeChange(1, 0.2, 120, twin)]).decode(encoding)
    assert f"\n{written} A B 450 300 120 0 Open\n" in text
    assert written.strip('"') + "_p" in text
    with open_project(text) as project:
        assert freeze_network(project).link_ids == (*model.network.link_ids, twin)
