"""A finished design is never lost to a file that is open."""

import errno
import sqlite3
from contextlib import closing

import pytest

from mscpso_qgis.core.errors import OutputError
from mscpso_qgis.core.outputs import databases, staging
from mscpso_qgis.core.outputs.detours import final_path, is_locked
from mscpso_qgis.core.outputs.staging import Staging, check_destinations
from tests.core.outputs.test_staging import contents
from tests.locks import held_open


@pytest.fixture(autouse=True)
def _impatient(monkeypatch):
    monkeypatch.setattr(staging, "_PAUSES", (0,))
    monkeypatch.setattr(databases, "_PATIENCE_SECONDS", 0.01)


def write(folder, names, content):
    with Staging() as stage:
        for name in names:
            stage.write(folder / name, content)
        return stage.commit()


def test_an_open_file_gets_a_neighbour_that_replaces_nothing(tmp_path):
    write(tmp_path, ["a.csv", "b.csv", "B-2.csv"], b"old")
    with held_open(tmp_path / "b.csv"):
        check_destinations([tmp_path / "b.csv"])
        (detour,) = write(tmp_path, ["a.csv", "b.csv", "b-3.csv"], b"new")
    old, new = dict.fromkeys(["b.csv", "B-2.csv"], b"old"), ["a.csv", "b-3.csv", "b-4.csv"]
    assert contents(tmp_path) == old | dict.fromkeys(new, b"new")
    assert str(tmp_path / "b.csv") in detour.message
    assert "b-4.csv" in detour.message
    assert [final_path(tmp_path / name, [detour]).name for name in ("a.csv", "b.csv")] == ["a.csv", "b-4.csv"]


@pytest.mark.parametrize("held", ["p.shp", "p.dbf", "p.qix"])
def test_the_parts_of_a_shapefile_stay_together(tmp_path, held):
    parts = ["p.shp", "p.dbf", "p.qix"]
    write(tmp_path, parts, b"old")
    with held_open(tmp_path / held), Staging() as stage:
        stage.retire(tmp_path / "p.shp", [tmp_path / part for part in parts])
        for part in ("p.shp", "p.dbf", "p.prj"):
            stage.draft(tmp_path / "p.shp").with_name(part).write_bytes(b"new")
        stage.commit()
    beside = dict.fromkeys(["p-2.shp", "p-2.dbf", "p-2.prj"], b"new")
    assert contents(tmp_path) == dict.fromkeys(parts, b"old") | beside


def test_a_lock_that_passes_is_waited_for(tmp_path, monkeypatch):
    write(tmp_path, ["a"], b"old")
    lock = held_open(tmp_path / "a")
    lock.__enter__()
    monkeypatch.setattr(staging, "_PAUSES", (1,))
    monkeypatch.setattr(staging.time, "sleep", lambda pause: pause and lock.__exit__(None, None, None))
    assert write(tmp_path, ["a"], b"new") == []
    assert contents(tmp_path) == {"a": b"new"}


def database(path, value, journal="delete"):
    connection = sqlite3.connect(path, isolation_level=None)
    connection.execute(f"PRAGMA journal_mode = {journal}")
    connection.execute("CREATE TABLE pipes AS SELECT ? AS design", [value])
    return closing(connection)


def design(connection):
    return connection.execute("SELECT design FROM pipes").fetchall()[0][0]


def stage_database(stage, path):
    with database(stage.draft(path), "new"):
        stage.retire(path, databases.journals_of(path))


@pytest.mark.parametrize("journal", ["delete", "wal"])
def test_an_open_geopackage_is_rewritten_under_its_reader(tmp_path, journal):
    path = tmp_path / "out.gpkg"
    with database(path, "old", journal) as reader, held_open(path), Staging() as stage:
        assert (design(reader), is_locked(path)) == ("old", False)
        stage_database(stage, path)
        (detour,) = stage.commit()
        assert design(reader) == "new"
    assert "in place" in detour.message
    assert list(contents(tmp_path)) == ["out.gpkg"]


@pytest.mark.parametrize("journal", ["delete", "wal"])
def test_a_geopackage_that_is_being_written_keeps_that_work(tmp_path, journal):
    path = tmp_path / "out.gpkg"
    with database(path, "old", journal) as writer, Staging() as stage:
        writer.execute("BEGIN")
        writer.execute("UPDATE pipes SET design = 'theirs'")
        assert is_locked(path)
        stage_database(stage, path)
        (detour,) = stage.commit()
        writer.execute("COMMIT")
        assert design(writer) == "theirs"
    with closing(sqlite3.connect(detour.path)) as beside:
        assert (detour.path.name, design(beside)) == ("out-2.gpkg", "new")


def test_a_later_failure_undoes_the_detours_too(tmp_path, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "out.gpkg"
    write(tmp_path, ["a.csv"], b"old")
    monkeypatch.setattr(staging.shutil, "copyfileobj", full)
    with database(path, "old", "wal") as reader, held_open(tmp_path / "a.csv"):
        with pytest.raises(OutputError, match="No space"), Staging() as stage:
            stage_database(stage, path)
            stage.write(tmp_path / "a.csv", b"new")
            stage.commit()
        assert design(reader) == "old"
    assert sorted(contents(tmp_path)) == ["a.csv", "out.gpkg"]
