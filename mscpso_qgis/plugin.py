"""What QGIS loads at start-up: the Processing provider, the toolbar button and the menu."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from . import translation
from .core.i18n import tr
from .resources import resource_path

if TYPE_CHECKING:
    from .gui.dialog import SizingDialog
    from .gui.setup_window import SetupWindow

_MENU = "&MSC-PSO"


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self._actions: list[QAction] = []
        self._dialog: SizingDialog | None = None
        self.setup: SetupWindow | None = None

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
        QgsProject.instance().readProject.connect(self._keep_scenarios)
        self._keep_scenarios()

    def unload(self) -> None:
        if self._actions:
            QgsProject.instance().readProject.disconnect(self._keep_scenarios)
        if self.setup is not None:
            self.setup.shut_down()
            self.setup = None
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

    def open_dialog(self) -> SizingDialog | None:
        """None while the setup window is shown in its place."""
        if self._needs_setup():
            self._show_setup(self.open_dialog)
            return None
        dialog = self._made_dialog()
        dialog.show()
        dialog.raise_()
        dialog.activateWindow()
        return dialog

    def open_example(self) -> None:
        if dialog := self.open_dialog():
            dialog.load_example()
        else:
            self._show_setup(self.open_example)

    def _made_dialog(self) -> SizingDialog:
        if self._dialog is None:
            from .gui.dialog import SizingDialog

            self._dialog = SizingDialog(self._iface)
        return self._dialog

    def _needs_setup(self) -> bool:
        from .gui.setup_window import needs_setup

        return self._dialog is None and needs_setup()

    def _show_setup(self, then: Callable[[], object]) -> None:
        from .gui.setup_window import SetupWindow

        self.setup = self.setup or SetupWindow(self._iface.mainWindow(), then)
        self.setup.then = then
        self.setup.show()
        self.setup.raise_()

    def _keep_scenarios(self, _document: Any = None) -> None:
        """The dialog, even closed, takes a project's scenarios along when it is saved elsewhere."""
        if QgsProject.instance().readEntry("mscpso", "scenarios")[0] and not self._needs_setup():
            self._made_dialog()
