"""Runs a function in a QgsTask. The worker only queues what it reports; the main thread fetches it."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Sequence
from queue import SimpleQueue
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMapLayer, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core.errors import Cancelled, MscPsoError
from ..core.i18n import tr
from ..core.monitor import Iteration, Monitor

_FETCH_MS = 150
_alive: set[QgsTask] = set()  # QGIS owns a task, but its Python half would be collected


class _QueueMonitor(Monitor):
    def __init__(self, task: QgsTask) -> None:
        self._task = task
        self.events: SimpleQueue[tuple[str, Any]] = SimpleQueue()
        self.percent = 0.0

    def info(self, message: str) -> None:
        self.events.put(("informed", message))

    def warn(self, message: str) -> None:
        self.events.put(("warned", message))

    def iteration(self, point: Iteration) -> None:
        self.events.put(("iterated", point))

    def existing_cost(self, cost: float | None) -> None:
        self.events.put(("priced", cost))

    def existing_point(self, cost: float, resilience: float) -> None:
        self.events.put(("placed", (cost, resilience)))

    def front(self, points: tuple[tuple[float, float], ...]) -> None:
        self.events.put(("grown", points))

    def progress(self, percent: float) -> None:
        if int(percent) != int(self.percent):
            self._task.setProgress(percent)
        self.percent = percent

    def cancelled(self) -> bool:
        return bool(self._task.isCanceled())


class _Task(QgsTask):
    def __init__(self, title: str, work: Callable[[Monitor], Any], quiet: bool) -> None:
        flags = QgsTask.Flag.CanCancel
        for name in ("CancelWithoutPrompt", "Hidden", "Silent") if quiet else ():
            flags |= getattr(QgsTask.Flag, name, getattr(QgsTask, name, QgsTask.Flag.CanCancel))
        super().__init__(title, flags)
        self._work = work
        self.monitor = _QueueMonitor(self)
        self.on_end: Callable[[], None] | None = None
        self.value: Any = None
        self.error: MscPsoError | None = Cancelled(tr("Stopped before there was a result."))

    def run(self) -> bool:
        try:
            self.value, self.error = self._work(self.monitor), None
        except MscPsoError as error:
            self.error = error
        except Exception as error:
            QgsMessageLog.logMessage(traceback.format_exc(), "MSC-PSO", Qgis.MessageLevel.Critical)
            self.error = MscPsoError(
                tr("Something unexpected went wrong: {cause}. QGIS's log has the details.", cause=repr(error))
            )
        return self.error is None

    def finished(self, _succeeded: bool) -> None:
        _alive.discard(self)
        if self.on_end is not None:
            self.on_end()


class Job(QObject):
    """One piece of background work at a time. All signals are emitted in the main thread."""

    informed = pyqtSignal(str)
    warned = pyqtSignal(str)
    iterated = pyqtSignal(object)
    priced = pyqtSignal(object)
    placed = pyqtSignal(object)  # the existing network, beside the front
    grown = pyqtSignal(object)  # the front so far
    progressed = pyqtSignal(float)
    succeeded = pyqtSignal(object)
    failed = pyqtSignal(object)  # an MscPsoError

    def __init__(self, parent: QObject, *, quiet: bool = False) -> None:
        super().__init__(parent)
        self._quiet = quiet
        self._task: _Task | None = None
        self._timer = QTimer(self)
        self._timer.setInterval(_FETCH_MS)
        self._timer.timeout.connect(self._fetch)

    @property
    def running(self) -> bool:
        return self._task is not None

    def start(self, title: str, work: Callable[[Monitor], Any], needs: Sequence[QgsMapLayer] = ()) -> None:
        self.abandon()
        self._task = _Task(title, work, self._quiet)
        self._task.on_end = self._end
        self._task.setDependentLayers(list(needs))
        _alive.add(self._task)
        self._timer.start()
        QgsApplication.taskManager().addTask(self._task)

    def stop(self) -> None:
        """Ask the work to end. What it returns is still delivered."""
        if self._task is not None:
            self._task.cancel()

    def abandon(self) -> None:
        """Ask the work to end, and hear no more of it."""
        task, self._task = self._task, None
        self._timer.stop()
        if task is not None:
            task.on_end = None
            task.cancel()

    def _fetch(self) -> None:
        if self._task is not None:
            monitor = self._task.monitor
            for _ in range(monitor.events.qsize()):
                signal, value = monitor.events.get()
                getattr(self, signal).emit(value)
            self.progressed.emit(monitor.percent)

    def _end(self) -> None:
        self._fetch()
        task, self._task = self._task, None
        self._timer.stop()
        if task is None:
            return
        if task.error is None:
            self.succeeded.emit(task.value)
        else:
            self.failed.emit(task.error)
