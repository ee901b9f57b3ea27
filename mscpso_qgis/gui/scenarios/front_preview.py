"""Shows designs of a front in one scenario, which each takes over from the last until it is kept."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.i18n import tr
from ...core.monitor import Monitor
from ...core.problem.network import PIPE
from ..jobs import Job
from ..results.run import Run
from ..runs import Outcome
from .collection import Scenarios
from .revising import Reviser
from .run_layers import sizes_in


class FrontPreview(QObject):
    added = pyqtSignal(object)  # a Run
    changed = pyqtSignal()  # which scenario it holds
    failed = pyqtSignal(object)

    def __init__(self, scenarios: Scenarios, reviser: Reviser) -> None:
        super().__init__(scenarios)
        self._scenarios, self._reviser = scenarios, reviser
        self._run: Run | None = None
        self._as_shown: tuple[str, Outcome] | None = None
        self.job = Job(self, quiet=True)
        self.job.succeeded.connect(lambda found: self._take(*found))
        self.job.failed.connect(self.failed)

    def holds(self, run: Run) -> bool:
        """A scenario that the user has renamed or edited is theirs, and counts as kept."""
        layers = run.layers.present().values()
        is_untouched = self._as_shown == (run.name, run.opened) and not run.problem
        return run is self._run and is_untouched and not any(layer.isEditable() for layer in layers)

    def show(self, row: int) -> None:
        """Of the shown scenario's front."""
        source = self._scenarios.current
        if source is not None and source.opened is not None:
            self.job.start(
                tr("Opening {run}…", run=_name(row)), partial(_design, source, source.outcome, row)
            )

    def keep(self) -> None:
        self._run = self._as_shown = None
        self.changed.emit()

    def _take(self, source: Run, row: int, outcome: Outcome) -> None:
        scenarios, run = self._scenarios, self._run
        self._reviser.catch_up()
        if source not in scenarios.runs:
            return
        if run in scenarios.runs and run and self.holds(run) and run.result.front is outcome.result.front:
            scenarios.replace_outcome(run, outcome)
            run.layers.fill(outcome.tables, outcome.result.units)
            run.sizes_seen = sizes_in(outcome.tables[PIPE])
            scenarios.draw(run)
            scenarios.rename(run, _name(row))
        else:
            run = scenarios.add(outcome, source.sources, list(source.log), _name(row))
            run.note = tr("From the front of {run}", run=source.name)
            self.added.emit(run)
        self._run, self._as_shown = run, (run.name, outcome)
        scenarios.show(run)
        self.changed.emit()


def _name(row: int) -> str:
    return tr("Front design {number}", number=row + 1)


def _design(source: Run, outcome: Outcome, row: int, _monitor: Monitor) -> tuple[Run, int, Outcome]:
    from ...core.revision.results import front_design

    return source, row, outcome.with_result(front_design(outcome.result, row))
