"""Runs the core in a Python thread of its own.

pyproj keeps a context for each thread. On the pooled threads of QGIS's tasks that context outlives
its owner, and the second or third run crashes QGIS (pyproj issue 1509).
"""

from __future__ import annotations

import queue
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import ContextVar
from functools import partial
from typing import TypeVar

from qgis.core import QgsProcessingFeedback

from ..algorithms.formats.backends.pool import close_idle_datasets
from ..algorithms.formats.staging import plain_shortages
from ..algorithms.progress import Note, Progress

Result = TypeVar("Result")
_POLL_SECONDS = 0.05
_CURRENT: ContextVar[Worker] = ContextVar("worker")  # the core hands it on to its own threads


class Worker:
    """Messages come back through a queue, so that `feedback` is only called on its own thread."""

    def __init__(
        self, feedback: QgsProcessingFeedback, on_notice: Callable[[str], object] | None = None
    ) -> None:
        self._feedback, self._on_notice = feedback, on_notice
        self._calls: queue.SimpleQueue[Callable[[], object]] = queue.SimpleQueue()
        self._qgis_thread: int | None = None
        self.progress = Progress(
            lambda percent: self.post(partial(feedback.setProgress, percent)),
            lambda note: self.post(partial(self._show, note)),
            feedback.isCanceled,
        )

    def post(self, call: Callable[[], object]) -> None:
        if threading.get_ident() == self._qgis_thread:
            call()
        else:
            self._calls.put(call)

    def run(self, work: Callable[[], Result]) -> Result:
        self._qgis_thread = threading.get_ident()
        with ThreadPoolExecutor(1, initializer=lambda: _CURRENT.set(self)) as thread:
            future = thread.submit(_then_close, work)
            future.add_done_callback(lambda _: self._calls.put(lambda: None))
            while not (future.done() and self._calls.empty()):
                try:
                    self._calls.get(timeout=_POLL_SECONDS)()
                except queue.Empty:
                    continue
        return future.result()

    def _show(self, note: Note) -> None:
        show = self._feedback.pushWarning if note.kind == "warning" else self._feedback.pushInfo
        (self._on_notice if self._on_notice and note.kind == "notice" else show)(note.text)


def _then_close(work: Callable[[], Result]) -> Result:
    try:
        with plain_shortages():
            return work()
    finally:
        close_idle_datasets()


def on_qgis_thread(work: Callable[[], Result]) -> Result:
    """From within a worker's run: does `work` on the thread that waits for it."""
    future: Future[Result] = Future()

    def call() -> None:
        try:
            future.set_result(work())
        except Exception as error:  # raised again on the asking thread
            future.set_exception(error)

    _CURRENT.get().post(call)
    return future.result()
