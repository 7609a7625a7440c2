"""The dock's work as background tasks, with progress, cancelling and plain errors."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingFeedback, QgsTask
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ..algorithms.errors import Cancelled, WindScreenError
from ..algorithms.progress import Progress
from ..algorithms.text import tr
from ..processing_provider.dependencies import require
from ..processing_provider.worker import Worker

Work = Callable[[Progress], Any]
Done = Callable[[Any, Progress], None]
MAIN = "main"  # the channel that the dock's progress bar follows


class _Task(QgsTask):
    noticed = pyqtSignal(str)

    def __init__(
        self, title: str, work: Work, on_end: Callable[[_Task], None], quiet: bool
    ) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        super().__init__(
            title, flags | getattr(QgsTask.Flag, "Hidden" if quiet else "Silent", flags)
        )
        self._work, self._on_end = work, on_end
        self._feedback = QgsProcessingFeedback(False)
        self._feedback.progressChanged.connect(self.setProgress, Qt.ConnectionType.DirectConnection)
        self._worker = Worker(self._feedback, self.noticed.emit)
        self.noted = self._worker.progress
        self.result: Any = None
        self.error = ""

    def run(self) -> bool:
        try:
            self._worker.run(require)
            self.result = self._worker.run(lambda: self._work(self.noted))
        except Cancelled:
            self.cancel()
        except WindScreenError as error:
            self.error = str(error)
        except Exception as error:
            QgsMessageLog.logMessage(
                traceback.format_exc(), "WindScreen", Qgis.MessageLevel.Critical
            )
            self.error = tr(
                "WindScreen met a fault of its own ({error}); please report it with the log "
                "messages.",
                error=error,
            )
        return True  # QGIS would add a notice of its own to a failure

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def finished(self, result: bool) -> None:
        self._on_end(self)


class Tasks(QObject):
    """A new task on a channel cancels the one before it, so a stale answer never shows."""

    busy = pyqtSignal(str)  # the main task's title; empty when it ends
    progressed = pyqtSignal(float)
    noticed = pyqtSignal(str)  # what the main task is waiting for
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._running: dict[_Task, tuple[str, Done]] = {}

    @property
    def is_idle(self) -> bool:
        return not self._running

    def is_running(self, channel: str) -> bool:
        return any(
            own == channel and not task.isCanceled() for task, (own, _) in self._running.items()
        )

    def start(self, title: str, work: Work, done: Done, channel: str = MAIN) -> None:
        if channel:
            self.cancel(channel)
        task = _Task(f"WindScreen: {title}", work, self._ended, quiet=channel != MAIN)
        self._running[task] = channel, done
        if channel == MAIN:
            task.progressChanged.connect(self.progressed)
            task.noticed.connect(self.noticed)
            self.busy.emit(title)
        QgsApplication.taskManager().addTask(task)

    def cancel(self, channel: str | None = None) -> None:
        for task, (own, _) in list(self._running.items()):
            if channel in (None, own):
                task.cancel()

    def shut_down(self) -> None:
        """Waits, because a task must not outlive the plugin's code."""
        self.cancel()
        for task in list(self._running):
            if task in self._running:
                task.waitForFinished(10_000)
        _LEFT_RUNNING.extend(self._running)
        self._running.clear()

    def _ended(self, task: _Task) -> None:
        if task not in self._running:
            return
        channel, done = self._running.pop(task)
        if channel == MAIN and all(own != MAIN for own, _ in self._running.values()):
            self.busy.emit("")
        if task.isCanceled():
            return
        try:
            if task.error:
                raise WindScreenError(task.error)
            done(task.result, task.noted)
        except WindScreenError as error:
            self.failed.emit(str(error))


_LEFT_RUNNING: list[_Task] = []  # held until QGIS has told them that they finished
