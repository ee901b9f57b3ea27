"""The method, the effort, and the paper's parameters."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.i18n import tr
from ...core.monitor import Monitor
from ...core.parameters import ADVANCED, PARAMETERS, SEARCH, Settings
from ...core.problem.model import Model
from ..jobs import Job
from ..numbers import editable_number
from ..widgets.basics import Text, button, column, folded, icon, row
from .base import Panel, scrolling

_AUTOMATIC = ("PARTICLES", "ITERATIONS", "MAX_STEP", "PENALTY")


class SearchPanel(Panel):
    def __init__(self) -> None:
        super().__init__(tr("Search"), icon("processingAlgorithm"))
        self.job = Job(self, quiet=True)
        names = {
            group: [one.name for one in PARAMETERS.values() if one.group == group and not one.folded]
            for group in (SEARCH, ADVANCED)
        }
        self.advanced = folded(tr("Swarm parameters (Surco et al. 2019)"), self.form(*names[ADVANCED]))
        hint = Text(tr("The defaults need no tuning. EPANET checks every design before it is shown."))
        title_block = self.fold("report", tr("Title block of the report"))
        computer = self.fold("computer", tr("This computer"))
        self.front_button = button(tr("Find what resilience costs"), icon_name="mActionStart")
        self.front_button.setToolTip(
            tr("Run, and go on to the designs that trade cost against network resilience")
        )
        column(
            self,
            scrolling(
                hint,
                self.form(*names[SEARCH]),
                row(self.front_button, None),
                self.advanced,
                computer,
                title_block,
            ),
            margin=0,
        )
        method = self.editors["METHOD"]
        method.changed.connect(lambda: self.editors["EFFORT"].setEnabled(method.value() == "hybrid"))
        self.job.succeeded.connect(self._show_values)

    def show_automatic(self, model: Model | None, settings: Settings | None) -> None:
        """Work out, in the background, what the empty fields stand for."""
        self.job.abandon()
        self._show_values({})
        if model is None or settings is None:
            return
        blank = replace(settings, **{name.lower(): None for name in _AUTOMATIC})  # type: ignore[arg-type]

        def work(_monitor: Monitor) -> dict[str, Any]:
            from ...core.run import automatic_values

            return automatic_values(model, blank)

        self.job.start(tr("Working out the automatic values"), work)

    def _show_values(self, values: dict[str, Any]) -> None:
        for name in _AUTOMATIC:
            text = tr("Automatic")
            if values.get(name) is not None:
                text = tr("Automatic: {value}", value=editable_number(float(f"{values[name]:.6g}")))
            self.editors[name].field.setPlaceholderText(text)
