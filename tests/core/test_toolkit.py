import tempfile
import threading
from ctypes import c_long
from pathlib import Path

import pytest

from mscpso_qgis.core import epanet_arrays, epanet_library, interruption, toolkit
from mscpso_qgis.core.errors import Cancelled, OutputError
from mscpso_qgis.core.toolkit import Count, Link, Node, Project, Reader
from mscpso_qgis.core.units import FLOW_PER_CFS
from tests import village
from tests.networks import random_inp
from tests.systems import posix_only


@pytest.fixture
def temporary_folder(tmp_path, monkeypatch):
    def use(name):
        (tmp_path / name).mkdir(parents=True)
        monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / name))

    return use


@pytest.mark.parametrize(
    "name", ["João", "水道 Łódź", pytest.param("long/" * 60, marks=posix_only, id="long")]
)
def test_epanet_opens_whatever_the_temporary_folder_is_called(temporary_folder, monkeypatch, name):
    temporary_folder(name)
    others = epanet_library._other_folders
    monkeypatch.setattr(epanet_library, "_other_folders", lambda usual: others(usual)[1:])  # no 8.3 names
    before = set(epanet_library.scratch_parent().glob("mscpso-*"))
    with Project(village.INP.encode()) as project:
        assert project.count(Count.LINKS) == 3
    assert set(epanet_library.scratch_parent().glob("mscpso-*")) <= before


def test_with_no_usable_folder_the_remedy_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(epanet_library, "_fits", lambda folder: folder.name == "absent")
    monkeypatch.setattr(epanet_library, "_other_folders", lambda _: [tmp_path / "absent"])
    with pytest.raises(OutputError, match="TMPDIR"):
        Project(village.INP.encode())


def solved(flow_units="LPS"):
    project = Project(random_inp(2, 40, 8, 2, extras=True, options=f"Units {flow_units}").encode())
    project.open_hydraulics()
    project.call("initH", 10)
    project.solve(c_long())
    return project


def one_by_one(project, what, indices):
    getter = "getnodevalue" if isinstance(what, Node) else "getlinkvalue"
    return [project.get(getter, index, what, returns="d") for index in indices]


@pytest.mark.parametrize("flow_units", FLOW_PER_CFS)
def test_the_arrays_give_the_very_numbers_of_the_toolkit(flow_units, monkeypatch):
    with solved(flow_units) as project:
        for what, count in ((Node.HEAD, Count.NODES), (Node.DEMAND, Count.NODES), (Link.FLOW, Count.LINKS)):
            indices = range(project.count(count), 0, -1)
            read = Reader(project, what, indices)
            read()
            monkeypatch.setattr(read, "_by_getter", lambda: pytest.fail("the arrays were given up"))
            assert read().tolist() == one_by_one(project, what, indices)
        assert read()[0] == 0  # the closed pipe, whose flow in the array is not quite zero


@pytest.mark.parametrize("good_readings", [0, 2])
def test_arrays_that_differ_from_the_toolkit_are_given_up(monkeypatch, good_readings):
    with solved() as project:
        read, true = Reader(project, Node.HEAD, range(1, 41)), epanet_arrays.read
        for _ in range(good_readings):
            read()
        monkeypatch.setattr(epanet_arrays, "read", lambda *given: true(*given) + 1e-9)
        assert read().tolist() == one_by_one(project, Node.HEAD, range(1, 41))


def test_a_stop_does_not_wait_for_a_long_call_whose_project_is_cleared_away_later(monkeypatch):
    monkeypatch.setattr(toolkit, "_MANY_LINKS", 0)
    monkeypatch.setattr(interruption, "_PATIENCE", 0.001)
    entered, released, codes, threads = threading.Event(), threading.Event(), [], []

    def slow(handle):
        threads.append(threading.current_thread())
        entered.set()
        released.wait(60)
        codes.append(epanet_library.library().EN_openH(handle))

    def poll():
        if entered.is_set():
            raise Cancelled

    project = Project(village.INP.encode())
    folder = Path(project._folder.name)
    with project:
        with pytest.raises(Cancelled), interruption.heeding(poll):
            project._long_call(slow)
        with pytest.raises(Cancelled):
            project.count(Count.LINKS)
    assert folder.exists() and not codes
    released.set()
    threads[0].join()
    assert codes == [0] and not folder.exists()
