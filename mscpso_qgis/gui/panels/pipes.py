"""What may be done with each pipe."""

from __future__ import annotations

from ...core.i18n import tr
from ...core.problem.network import PIPE
from ..selection import Selection, SelectionBar
from ..tables.editor import TableEditor
from ..widgets.basics import Text, column, icon
from .base import Panel


class PipesPanel(Panel):
    def __init__(self, selection: Selection) -> None:
        super().__init__(tr("Pipe options"), icon("mActionOptions"))
        table = self.tables["PIPE_OPTIONS"] = TableEditor("PIPE_OPTIONS")
        self.bar = SelectionBar(selection, PIPE, table)
        hint = Text(
            tr(
                "Size suits a new scheme; Replace or Parallel reinforces an existing network. "
                "The table lists the exceptions. Your layers are not edited."
            )
        )
        column(self, self.form("DEFAULT_ACTION"), hint, self.bar, table, margin=0)
