"""What QGIS loads at start-up: the Processing provider, the toolbar button and the menu."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from . import translation
from .core.i18n import tr
from .resources import resource_path

if TYPE_CHECKING:
    from .gui.dialog import SizingDialog

_MENU = "&MSC-PSO"


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self._actions: list[QAction] = []
        self._dialog: SizingDialog | None = None

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        from .processing.provider import Provider

        translation.install()
        self._provider = Provider()
        QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        window = self._iface.mainWindow()
        size = QAction(QIcon(str(resource_path("icons", "mscpso.svg"))), tr("Size pipes…"), window)
        size.setObjectName("mscpsoSizePipes")
        size.setToolTip(tr("Find the cheapest pipe diameters for a water network"))
        size.triggered.connect(lambda: self.open_dialog())
        example = QAction(tr("Load example"), window)
        example.setObjectName("mscpsoLoadExample")
        example.triggered.connect(lambda: self.open_example())
        self._actions = [size, example]
        self._iface.addToolBarIcon(size)
        for action in self._actions:
            self._iface.addPluginToMenu(_MENU, action)

    def unload(self) -> None:
        if self._dialog is not None:
            self._dialog.shut_down()
            self._dialog = None
        for action in self._actions:
            self._iface.removePluginMenu(_MENU, action)
            self._iface.removeToolBarIcon(action)
            action.deleteLater()
        self._actions = []
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        translation.uninstall()

    def open_dialog(self) -> SizingDialog:
        if self._dialog is None:
            from .gui.dialog import SizingDialog

            self._dialog = SizingDialog(self._iface)
        self._dialog.show()
        self._dialog.raise_()
        self._dialog.activateWindow()
        return self._dialog

    def open_example(self) -> None:
        self.open_dialog().load_example()
