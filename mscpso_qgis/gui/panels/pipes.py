"""What may be done with each pipe, each device, and whatever else has a table of options."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QTabWidget

from ...core.i18n import tr
from ...core.parameters import PARAMETERS
from ...core.problem.network import PIPE
from ..selection import Selection, SelectionBar
from ..tables.editor import TableEditor
from ..widgets.basics import Text, column, icon
from .base import Panel, scrolling
from .devices import DeviceOptions


class PipesPanel(Panel):
    def __init__(self, selection: Selection) -> None:
        super().__init__(tr("Options"), icon("mActionOptions"))
        table = self.tables["PIPE_OPTIONS"] = TableEditor("PIPE_OPTIONS")
        self.bar = SelectionBar(selection, PIPE, table)
        hint = Text(
            tr(
                "Size suits a new scheme; Replace or Parallel reinforces an existing network. "
                "The table lists the exceptions. Your layers are not edited."
            )
        )
        items = (self.form("DEFAULT_ACTION"), self.fold("pipes", tr("More options")), hint, self.bar, table)
        self.tabs = QTabWidget()
        self.tabs.addTab(scrolling(*items, margin=6, grows=table), tr("Pipes"))
        self.devices = DeviceOptions(selection)
        self.tables["DEVICE_OPTIONS"] = self.devices.table
        self.tabs.addTab(self.devices, tr("Sources, tanks, pumps and valves"))
        column(self, self.tabs, margin=0)

    def add_table(self, name: str) -> None:
        table = self.tables[name] = TableEditor(name)
        page = scrolling(Text(tr(PARAMETERS[name].help)), table, margin=6, grows=table)
        self.tabs.addTab(page, tr(PARAMETERS[name].label))
