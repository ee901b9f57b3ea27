"""Shows a run as it goes, then its result, and keeps the earlier ones for comparison."""

from __future__ import annotations

import html
import time

from qgis.PyQt.QtWidgets import QComboBox, QLabel, QTabWidget, QTextBrowser, QWidget

from ...core.i18n import tr
from ...core.monitor import Iteration
from ...core.outputs.fields import pipes_of
from ...core.outputs.summary import search_note, verdict
from ...core.problem.network import JUNCTION, PIPE
from ...core.result import Result
from ...layers.results.styles import NODE_STYLES, PIPE_STYLES, show_style
from ..map_view import MapView
from ..panels.base import Panel
from ..widgets.basics import Text, column, icon, row, tone
from ..widgets.form import with_labels
from ..widgets.rows_view import RowsView
from . import listings
from .actions import RunActions
from .cards import Cards
from .plots import ConvergencePlot, DiameterPlot, PressurePlot
from .run import Run

_REDRAW_SECONDS = 0.4
# With the usual padding, eight tabs do not fit in Portuguese or Spanish.
_NARROW_TABS = (
    "QTabBar::tab { padding: 5px 6px; margin: 0; background: transparent; border: none; border-radius: 0;"
    " border-bottom: 3px solid transparent } QTabBar::tab:selected { border-bottom-color: #2b8cd6 }"
    " QTabBar::tab:hover { background: rgba(128, 128, 128, 40) }"
)


class ResultsPanel(Panel):
    def __init__(self, map_view: MapView) -> None:
        super().__init__(tr("Results"), icon("histogram"))
        self._map = map_view
        self.runs: list[Run] = []
        self.current: Run | None = None
        self.log: list[tuple[bool, str]] = []
        self._history: list[Iteration] = []
        self._existing_cost: float | None = None
        self._started = self._drawn = 0.0
        self._live = False

        self.verdict = Text()
        self.cards = Cards()
        self.convergence, self.diameters, self.pressures = ConvergencePlot(), DiameterPlot(), PressurePlot()
        self.changes = RowsView(tr("No pipe changes."))
        self.nodes = RowsView()
        self.violations, self.comparison = RowsView(ends_in_prose=True), RowsView(ends_in_prose=True)
        self.diagnosis, self.messages = QTextBrowser(), QTextBrowser()
        self._trouble = QWidget()
        column(self._trouble, self.diagnosis, self.violations, margin=0)
        self.diagnosis.document().documentLayout().documentSizeChanged.connect(
            lambda size: self.diagnosis.setMaximumHeight(int(size.height()) + 8)
        )
        self.tabs = QTabWidget()
        for page, title in (
            (self.convergence, tr("Convergence")),
            (self.diameters, tr("Diameters")),
            (self.pressures, tr("Pressures")),
            (self.changes, tr("Changes")),
            (self.nodes, tr("Tightest nodes")),
            (self._trouble, tr("Violations")),
            (self.comparison, tr("Runs")),
            (self.messages, tr("Log")),
        ):
            self.tabs.addTab(page, title)
        self.tabs.setStyleSheet(_NARROW_TABS)
        self.map_style = QComboBox()
        for key, label in {**PIPE_STYLES, **NODE_STYLES}.items():
            self.map_style.addItem(tr(label), key)
        self.run_actions = RunActions(self)
        self._footer = QWidget()
        actions = self.run_actions
        footer = row(QLabel(tr("Map")), self.map_style, None, actions.apply_button, actions.export_button)
        column(self._footer, footer, margin=0)
        self._body = QWidget()
        column(self._body, self.cards, self.tabs, self._footer, margin=0).setStretch(1, 1)
        layout = column(self, self.verdict, self._body, margin=0)
        layout.setStretch(1, 100)
        layout.addStretch(1)

        for view in (self.changes, self.nodes, self.violations):
            view.chosen.connect(self._zoom)
        self.comparison.chosen.connect(self.show_run)
        self.map_style.activated.connect(self._restyle)
        self.show_run(None)

    def begin(self) -> None:
        self.log, self._history, self._existing_cost = [], [], None
        self._started, self._drawn, self._live = time.monotonic(), 0.0, True
        self.verdict.say(tr("Working… Stop keeps the best design so far."))
        self.messages.clear()
        self._body.show()
        self._footer.setEnabled(False)
        self._offer_tabs(self.convergence, self.messages)
        self.tabs.setCurrentWidget(self.convergence)
        self.redraw()

    def add_line(self, is_warning: bool, line: str) -> None:
        self.log.append((is_warning, line))
        self._append(is_warning, line)

    def add_point(self, point: Iteration) -> None:
        self._history.append(point)

    def set_existing_cost(self, cost: float | None) -> None:
        self._existing_cost = cost

    def redraw(self) -> None:
        now = time.monotonic()
        if self._live and now - self._drawn > _REDRAW_SECONDS:
            last = self._history[-1] if self._history else Iteration(0, (), None)
            self.cards.show_progress(
                self._existing_cost, last.best_feasible, last.number, now - self._started
            )
            self.convergence.draw(self._history, self._existing_cost)
            self._drawn = time.monotonic()

    def add_run(self, run: Run) -> None:
        self.runs.append(run)
        self.comparison.show_rows(*listings.comparison(self.runs))
        self.show_run(run)
        if not run.result.feasible:
            self.tabs.setCurrentWidget(self._trouble)
        elif run.result.settings.method == "hybrid":  # the other methods are run for their convergence
            self.tabs.setCurrentWidget(self.diameters)
        run.add_layers()
        style = _first_style(run.result)
        if len(self.runs) == 1 or style != _first_style(self.runs[-2].result):  # or the user's choice stays
            self.map_style.setCurrentIndex(self.map_style.findData(style))
        self._restyle()
        pipes = run.layer(PIPE)
        if pipes is not None and not self._map.is_in_view(pipes):
            self._map.show_layer(pipes)

    def clear(self) -> None:
        self.runs = []
        self.comparison.show_rows([], [])
        self.show_run(None)

    def show_run(self, run: Run | None) -> None:
        self.current = self.run_actions.run = run
        self._live = False
        self._map.unmark()
        self._body.setVisible(run is not None)
        if run is None:
            self.verdict.say(
                tr("Run finds the cheapest design. Check simulates and prices the network as it is.")
            )
            return
        result = run.result
        for other in self.runs:
            other.set_shown(other is run)
        warnings = sum(is_warning for is_warning, _ in run.log)
        caution = tr("Warnings in the log: {count}.", count=warnings) if warnings else ""
        sentences = (f"{run.name}:", verdict(result), search_note(result), caution)
        self.verdict.say(" ".join(filter(None, sentences)), "good" if result.feasible else "bad")
        self.cards.show_result(result)
        existing = None if result.is_reinforcement else result.existing_cost
        self.convergence.draw(result.history, existing)
        self.diameters.draw(result)
        self.pressures.draw(result)
        self.changes.show_rows(*listings.changed_pipes(result))
        self.nodes.show_rows(*listings.tightest_nodes(result))
        self.violations.show_rows(*listings.violations(result))
        self.diagnosis.setPlainText("\n".join(result.diagnosis))
        self.diagnosis.setVisible(bool(result.diagnosis))
        self.messages.clear()
        for line in sorted(run.log, key=lambda line: not line[0]):
            self._append(*line)
        self.messages.moveCursor(self.messages.textCursor().MoveOperation.Start)
        pages = [self.diameters, self.pressures, self.nodes, self.comparison, self.messages]
        pages += [self.convergence] * bool(result.history) + [self.changes] * result.searched
        self._offer_tabs(*pages, *[self._trouble] * (not result.feasible))
        self._footer.setEnabled(True)
        self.run_actions.refresh()
        self._restyle()

    def _offer_tabs(self, *pages: QWidget) -> None:
        current = self.tabs.currentWidget()
        for place in range(self.tabs.count()):
            self.tabs.setTabVisible(place, self.tabs.widget(place) in pages)
        self.tabs.setCurrentWidget(current if current in pages else pages[0])

    def _append(self, is_warning: bool, line: str) -> None:
        style = f' style="color:{tone(self, "bad").name()}"' if is_warning else ""
        text = html.escape(tr("Warning: {message}", message=with_labels(line)) if is_warning else line)
        self.messages.append(f"<div{style}>{text}</div>".replace("\n", "<br>"))

    def _zoom(self, target: tuple[str, str]) -> None:
        if self.current is not None and (place := self.current.place(*target)):
            self._map.zoom_to(place)

    def _restyle(self) -> None:
        key = self.map_style.currentData()
        layer = self.current.layer(PIPE if key in PIPE_STYLES else JUNCTION) if self.current else None
        if layer is not None:
            show_style(layer, key)
            layer.triggerRepaint()


def _first_style(result: Result) -> str:
    """In a check nothing changes, and in a new scheme everything does."""
    is_alike = not result.searched or all(pipe.change == "new" for pipe in pipes_of(result))
    return "diameter" if is_alike else "change"
