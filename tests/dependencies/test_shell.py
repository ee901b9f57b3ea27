import json
import subprocess
import sys

import pytest

from mscpso_qgis.shell import command_line, qgis_process


def test_windows_quoting():
    words = ["C:\\Program Files\\python.exe", "-m", "pandas>=2", 'say "hi"', "C:\\a b\\"]
    expected = '"C:\\Program Files\\python.exe" -m "pandas>=2" "say ""hi""" "C:\\a b\\\\"'
    assert command_line(words, windows=True) == expected


def test_the_systems_shell_hands_on_every_word():
    words = ["wntr>=1,<2", "a.gpkg|layername=b", "R&D (old)", "C:\\a b\\", "João"]
    line = command_line([sys.executable, "-c", "import json, sys; print(json.dumps(sys.argv[1:]))", *words])
    assert (
        json.loads(subprocess.run(line, shell=True, capture_output=True, stdin=subprocess.DEVNULL).stdout)
        == words
    )


@pytest.mark.parametrize("running", ["qgis", "qgis-ltr", "qgis-qt6"])
def test_the_running_qgis_is_named_among_several(tmp_path, monkeypatch, running):
    (tmp_path / "bin").mkdir()
    for package in ("qgis", "qgis-ltr", "qgis-qt6"):
        (tmp_path / "bin" / f"qgis_process-{package}.bat").touch(0o755)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    found = qgis_process(tmp_path / "apps" / running, tmp_path / "bin")
    assert found == str(tmp_path / "bin" / f"qgis_process-{running}.bat")


def test_a_bundles_own_program_comes_before_the_one_on_the_path(tmp_path, monkeypatch):
    for folder in ("other", "MacOS/bin"):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "qgis_process").touch(0o755)
    monkeypatch.setenv("PATH", str(tmp_path / "other"))
    assert qgis_process(tmp_path / "MacOS", tmp_path / "MacOS") == str(tmp_path / "MacOS/bin/qgis_process")
