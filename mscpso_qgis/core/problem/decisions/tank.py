"""A tank's elevation and diameter. Its levels, and the controls on them, rise with its floor."""

from __future__ import annotations

from typing import ClassVar

from ...i18n import tr
from ...units import Quantity
from ..network import TANK
from .decision import Cells, Decision, Edit

_ELEVATION, _DIAMETER, _VOLUME_CURVE = 1, 5, 7


class TankSize(Decision):
    type = TANK
    columns: ClassVar = {
        "elevation": ("head", "elevation"),
        "tank_diameter": ("head", "tank diameter", "diameter"),
    }

    def option(self, cells: Cells) -> tuple[list[str], list[Edit]]:
        elevation, diameter = cells.value("elevation"), cells.value("tank_diameter")
        phrases, edits = [], []
        if elevation is not None:
            phrases.append(tr("elevation {value}", value=self.units.show(Quantity.LENGTH, elevation)))
            edits.append(Edit("TANKS", self.id, _ELEVATION, (self.in_file(Quantity.LENGTH, elevation),)))
        if diameter is not None:
            if diameter <= 0:
                raise cells.error(tr("tank_diameter must be above zero."))
            if self.own_rows("TANKS")[0][_VOLUME_CURVE:][:1] not in ([], ["*"]):
                raise cells.error(tr("This tank has a volume curve, so its diameter changes nothing."))
            phrases.append(tr("diameter {value}", value=self.units.show(Quantity.LENGTH, diameter)))
            edits.append(Edit("TANKS", self.id, _DIAMETER, (self.in_file(Quantity.LENGTH, diameter),)))
        return phrases, edits
