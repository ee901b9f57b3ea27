"""A reservoir's head. Its pattern, if it has one, multiplies the new head."""

from __future__ import annotations

from typing import ClassVar

from ...i18n import tr
from ...units import Quantity
from ..network import RESERVOIR
from .decision import Cells, Decision, Edit


class SourceHead(Decision):
    type = RESERVOIR
    columns: ClassVar = {"head": ("head", "head", "head level")}

    def option(self, cells: Cells) -> tuple[list[str], list[Edit]]:
        head = cells.value("head")
        if head is None:
            return [], []
        section = "RESERVOIRS" if self.own_rows("RESERVOIRS") else "TANKS"
        edit = Edit(section, self.id, 1, (self.in_file(Quantity.LENGTH, head),))
        return [tr("head {value}", value=self.units.show(Quantity.LENGTH, head))], [edit]
