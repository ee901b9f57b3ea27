"""A pytest plugin for a Python that has Qt but no QGIS, such as the one of `make test-windows`.

Every test is tried. One that touches QGIS, or asks for a fixture that does, is skipped at that point.
"""

import importlib
import os
import sys
from pathlib import Path
from types import ModuleType

import pytest

_REASON = "needs QGIS"
_ONLY_WITH_QGIS = ("gui", "layers", "processing", "released")
_FIXTURES = ("qgis_", "plugin_zip", "compiled")  # the last two run Qt's translation compiler


def _skip(*_, **__):
    pytest.skip(_REASON, allow_module_level=True)


class _Absent(type):
    """A class of QGIS's. It can be imported and derived from, but not used."""

    __call__ = _skip

    def __getattr__(cls, name):
        if name.startswith(("_", "pytest")):
            raise AttributeError(name)
        _skip()


def _absent(name):
    if not name.startswith(("Qg", "NULL")):
        raise AttributeError(name)
    return _Absent(name, (), {})


class _SkipAtImport:
    """GDAL comes with QGIS."""

    def find_spec(self, name, *_):
        if name.partition(".")[0] in ("osgeo", "qgis"):
            _skip()


def _stand_in_for_qgis(qt):
    sys.meta_path.append(_SkipAtImport())
    for name in ("qgis", "qgis.core", "qgis.gui", "qgis.PyQt"):
        module = sys.modules[name] = ModuleType(name)
        module.__getattr__, module.__path__ = _absent, []
    for part in ("sip", "QtCore", "QtGui", "QtWidgets", "QtNetwork", "QtSvg", "QtXml"):
        sys.modules[f"qgis.PyQt.{part}"] = importlib.import_module(f"{qt}.{part}")


_stand_in_for_qgis(os.environ.get("MSCPSO_QT", "PyQt5"))


def pytest_addoption(parser):
    parser.addini("qgis_gui_enabled", "Belongs to pytest-qgis.")


def pytest_ignore_collect(collection_path):
    if collection_path.parent == Path(__file__).parent and collection_path.name in _ONLY_WITH_QGIS:
        return True
    return None


def pytest_collection_modifyitems(items):
    for item in items:
        fixtures = getattr(item, "fixturenames", ())
        if item.get_closest_marker("tools") or any(one.startswith(_FIXTURES) for one in fixtures):
            item.add_marker(pytest.mark.skip(_REASON))
