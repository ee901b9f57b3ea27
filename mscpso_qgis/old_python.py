"""Takes the plugin's place where Python is too old to load it. This file must itself run on Python 3.8."""

from __future__ import annotations

import platform
import sys
from contextlib import suppress
from typing import Any

from .core.i18n import tr

_MENU = "&MSC-PSO"


def advice() -> str:
    return tr(
        "MSC-PSO needs Python 3.10 or later and this QGIS has Python {version}, so install a current QGIS "
        "(3.44 or later).",
        version=platform.python_version(),
    )


class Notice:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._action: Any = None
        with suppress(ImportError, AttributeError):  # on the oldest hosts the message stays in English
            from . import translation

            translation.install()

    def initProcessing(self) -> None:
        if self._iface is None:
            print(advice(), file=sys.stderr)

    def initGui(self) -> None:
        from qgis.PyQt.QtWidgets import QAction

        self._action = QAction(tr("Size pipes…"), self._iface.mainWindow())
        self._action.triggered.connect(lambda: self._show())
        self._iface.addPluginToMenu(_MENU, self._action)
        self._show()

    def unload(self) -> None:
        if self._action is not None:
            self._iface.removePluginMenu(_MENU, self._action)
            self._action = None

    def _show(self) -> None:
        from qgis.core import Qgis

        self._iface.messageBar().pushMessage(advice(), level=Qgis.MessageLevel.Warning, duration=0)
