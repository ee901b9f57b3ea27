"""On a host that lacks something, the plugin works all the same, or says in one sentence what to install."""

import ast
import os
import subprocess
import sys
import sysconfig
from pathlib import Path
from types import SimpleNamespace

import pytest

import mscpso_qgis
from mscpso_qgis.core import epanet_library
from mscpso_qgis.core.errors import DependencyError
from mscpso_qgis.dependencies.host import require_suitable_host
from tests import village
from tests.shared_data import ROOT
from tests.systems import posix_only

RUN = "print(mscpso_qgis.optimize('village.inp', 'prices.csv', 30, effort='quick')['COST'])"


def run_python(folder, script, **variables):
    village.write(folder)
    paths = os.pathsep.join([str(ROOT), os.environ.get("PYTHONPATH", "")])
    environment = {**os.environ, "PYTHONPATH": paths, **variables}
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=folder,
        env=environment,
        capture_output=True,
        stdin=subprocess.DEVNULL,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


def test_a_run_needs_neither_matplotlib_nor_wntrs_compiled_parts(tmp_path):
    script = f"""
import sys
class Lacking:
    def find_spec(self, name, *_):
        if name.endswith(("matplotlib", "pkg_resources", "._evaluator", "._network_isolation")):
            raise ModuleNotFoundError(name)
sys.meta_path.insert(0, Lacking())
import mscpso_qgis
{RUN}
print("matplotlib" in sys.modules)
"""
    assert run_python(tmp_path, script) == [str(float(village.BEST_COST)), "False"]


@posix_only
def test_a_processor_that_wntr_has_no_epanet_for_takes_the_systems(tmp_path, monkeypatch):
    (tmp_path / "libepanet2.so").symlink_to(epanet_library.library_path())
    script = (
        f"import mscpso_qgis.core.epanet_library as own, mscpso_qgis; own.bundled_name = lambda: None; {RUN}"
    )
    assert run_python(tmp_path, script, LD_LIBRARY_PATH=str(tmp_path)) == [str(float(village.BEST_COST))]
    monkeypatch.setattr(sysconfig, "get_platform", lambda: "linux-aarch64")
    monkeypatch.setattr(epanet_library.ctypes.util, "find_library", lambda _: str(tmp_path / "absent.so"))
    with pytest.raises(DependencyError, match=r"linux-aarch64.*EPANET 2\.2"):
        require_suitable_host()


@pytest.mark.parametrize(
    ("versions", "message"),
    [
        (
            {"numpy": "1.21.5", "scipy": "1.8.0"},
            "NumPy 1.21.5, SciPy 1.8.0 .* NumPy 1.22, SciPy 1.9, so install",
        ),
        ({"scipy": "1.8.1"}, "has SciPy 1.8.1 and"),
        ({"wntr": "1.2.0"}, "loaded WNTR 1.2.0"),
    ],
)
def test_what_is_too_old_is_named_before_a_run(monkeypatch, versions, message):
    for name, version in versions.items():
        monkeypatch.setattr(f"{name}.__version__", version)
    with pytest.raises(DependencyError, match=message):
        require_suitable_host()


def test_an_old_python_gets_a_message_in_place_of_the_plugin(qgis_app, monkeypatch, capsys):
    from qgis.gui import QgsMessageBar

    monkeypatch.setattr(mscpso_qgis, "_PYTHON_IS_TOO_OLD", True)
    mscpso_qgis.classFactory(None).initProcessing()
    assert "needs Python 3.10" in capsys.readouterr().err
    bar, menu = QgsMessageBar(), []
    iface = SimpleNamespace(
        mainWindow=lambda: bar,
        messageBar=lambda: bar,
        addPluginToMenu=lambda _, action: menu.append(action),
        removePluginMenu=lambda _, action: menu.remove(action),
    )
    plugin = mscpso_qgis.classFactory(iface)
    plugin.initGui()
    assert bar.items()
    bar.clearWidgets()
    menu[0].trigger()
    assert ["needs Python 3.10" in item.text() for item in bar.items()] == [True]
    plugin.unload()
    assert menu == []


def test_an_old_python_can_parse_all_that_leads_to_that_message(tmp_path):
    script = """
import sys, mscpso_qgis.old_python
print(*(name for name in sys.modules if name.startswith("mscpso_qgis")))
"""
    names = run_python(tmp_path, script)
    expected = ("", ".core", ".core.errors", ".core.i18n", ".old_python")
    assert sorted(names) == [f"mscpso_qgis{name}" for name in expected]
    for name in names:
        ast.parse(Path(__import__(name, fromlist="_").__file__).read_bytes(), feature_version=(3, 8))
