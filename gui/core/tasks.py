"""Runs engine work in a QThread: it can be cancelled, only the newest answer counts, and it is joined."""

import threading
import weakref
from collections.abc import Callable

import shiboken6
from PySide6.QtCore import QObject, QThread, QTimer, Signal

from engine.messages import InputError
from engine.stopping import StopRule

REPORT_EVERY_MS = 80
MOST_DRAWING_SECONDS = 0.1
# A change reaches the screen by way of a layout, a scene update and a paint, one turn of the event loop each.
DRAWING_TURNS = 3


class Job:
    """What the work sees of its task. The work must touch no widget and no document."""

    def __init__(self, wake_window: Callable[[threading.Event], None]) -> None:
        self._wake_window = wake_window
        self._cancel = threading.Event()
        self._reports: list[object] = []

    def cancelled(self) -> bool:
        return self._cancel.is_set()

    def stop_rule(self, time_limit: float | None = None) -> StopRule:
        return StopRule(time_limit, self.cancelled)

    def report(self, progress: object) -> None:
        """Cheap enough to call in a loop: the window is sent the latest, a few times a second."""
        self._reports[:] = [progress]

    def let_window_draw(self) -> None:
        """Hands over the latest report at once, and pauses, as the two threads share one interpreter."""
        if not self.cancelled():
            self._wake_window(drawn := threading.Event())
            drawn.wait(MOST_DRAWING_SECONDS)


class _Worker(QThread):
    paused = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.job = Job(self.paused.emit)
        self.work: Callable[[Job], object] | None = None
        self.answer: object = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.answer = self.work(self.job) if self.work else None
        except Exception as error:
            self.error = error

    def join(self) -> None:
        self.job._cancel.set()
        # At exit PySide may have destroyed an idle thread already.
        if shiboken6.isValid(self):
            self.wait()


class Task(QObject):
    """One line of work, such as a view's charts. Starting it again drops what it was doing."""

    progressed = Signal(object)
    # What the work returned. After `cancel` that is its best so far.
    done = Signal(object)
    # An InputError or OSError. Any other error is a bug, and goes to the last-resort dialog.
    failed = Signal(object)
    running_changed = Signal(bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.running = False
        self._wanted = False
        self._next: Callable[[Job], object] | None = None
        self._reporter = QTimer(self, interval=REPORT_EVERY_MS)
        self._reporter.timeout.connect(self._pass_on_progress)
        # Qt aborts if a running thread is destroyed, so it has no parent and is joined however we end.
        self._worker = _Worker()
        self._worker.finished.connect(self._finish)
        self._worker.paused.connect(self._draw)
        join = weakref.finalize(self, self._worker.join)
        self.destroyed.connect(lambda: join())

    def start(self, work: Callable[[Job], object]) -> None:
        self.abandon()
        self._next = work
        if not self.running:
            self._launch()
            self.running = True
            self.running_changed.emit(True)

    def cancel(self) -> None:
        """Ask the work to stop early. What it returns still comes as `done`."""
        self._next = None
        self._worker.job._cancel.set()

    def abandon(self) -> None:
        """Stop the work and drop its answer."""
        self.cancel()
        self._wanted = False

    def close(self) -> None:
        """Abandon the work, and wait until its thread has ended."""
        self.abandon()
        self._worker.join()

    def _launch(self) -> None:
        self._worker.job = Job(self._worker.paused.emit)
        self._worker.work, self._next = self._next, None
        self._wanted = True
        self._worker.start()
        self._reporter.start()

    def _pass_on_progress(self) -> None:
        if self._wanted and (reports := self._worker.job._reports):
            self.progressed.emit(reports.pop())

    def _draw(self, drawn: threading.Event) -> None:
        self._pass_on_progress()
        self._after_turns(DRAWING_TURNS, drawn.set)

    def _after_turns(self, turns: int, then: Callable[[], None]) -> None:
        QTimer.singleShot(0, self, then if turns == 1 else lambda: self._after_turns(turns - 1, then))

    def _finish(self) -> None:
        worker = self._worker
        worker.wait()
        answer, error = worker.answer, worker.error
        worker.work = worker.answer = worker.error = None
        if self._next:
            self._launch()
            return
        self._reporter.stop()
        self._pass_on_progress()
        self.running = False
        if self._wanted and error is None:
            self.done.emit(answer)
        elif self._wanted and isinstance(error, InputError | OSError):
            self.failed.emit(error)
        if not self.running:
            self.running_changed.emit(False)
        if error is not None and not isinstance(error, InputError | OSError):
            raise error
