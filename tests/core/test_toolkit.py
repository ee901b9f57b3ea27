import tempfile

import pytest

from mscpso_qgis.core import epanet_library
from mscpso_qgis.core.errors import OutputError
from mscpso_qgis.core.toolkit import Count, Project
from tests import village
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
