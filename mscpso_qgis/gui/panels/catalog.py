"""The sizes that may be bought, and their prices."""

from __future__ import annotations

from functools import partial

from ...core.i18n import tr, translatable
from ...resources import resource_path
from ..tables.editor import TableEditor
from ..widgets.basics import Text, add_item, column, menu_button
from .base import Panel

STARTER_LISTS = {
    "example-prices-pvc.csv": translatable("PVC (example prices)"),
    "example-prices-hdpe.csv": translatable("HDPE (example prices)"),
    "example-prices-ductile-iron.csv": translatable("Ductile iron (example prices)"),
}


class CatalogPanel(Panel):
    def __init__(self) -> None:
        super().__init__(tr("Catalogue"), "mActionOpenTable")
        self.starters = menu_button(tr("Starter lists"))
        self.table = self.tables["CATALOG"] = TableEditor("CATALOG", self.starters)
        for name, label in STARTER_LISTS.items():
            add_item(
                self.starters.menu(),
                tr(label),
                partial(self.table.load_file, resource_path("catalogs", name)),
            )
        hint = Text(
            tr(
                "The sizes that may be bought: internal diameter, and cost per length in any currency. "
                "Type them, paste them from a spreadsheet, or load a file."
            )
        )
        self.caution = Text()
        column(self, hint, self.table, self.caution, margin=0)
        self.table.changed.connect(self._warn_of_example_prices)
        self.caution.hide()

    def _warn_of_example_prices(self) -> None:
        text = tr(
            "These prices are made-up examples, and the roughness is a Hazen-Williams C. "
            "Enter your supplier's sizes and prices before you rely on a design."
        )
        self.caution.say(text if self.table.sheet.name in STARTER_LISTS else "", "bad")
