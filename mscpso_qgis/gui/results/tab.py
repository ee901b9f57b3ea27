"""What the tabs of the results page have in common."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ..map_view import MapView
from ..runs import Outcome
from .run import Run

Target = tuple[tuple[str, ...], tuple[str, ...]]  # ids of nodes, and of links


class Tab(QWidget):
    """It is filled only while it is in front, since a city's tables take a moment."""

    def __init__(self, map_view: MapView) -> None:
        super().__init__()
        self.map = map_view
        self.run: Run | None = None
        self._shown: Outcome | None = None

    def show_run(self, run: Run) -> None:
        if run is not self.run or run.outcome is not self._shown:
            is_same_run, self.run, self._shown = run is self.run, run, run.outcome
            self.fill(run, is_same_run)

    def forget(self) -> None:
        self.run = self._shown = None

    def fill(self, run: Run, is_same_run: bool) -> None:
        raise NotImplementedError

    def zoom_to(self, target: Target) -> None:
        if self.run is not None:
            self.map.zoom_to(*self.run.places(*target))
