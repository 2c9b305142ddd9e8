"""Tunes the interpreter so that the window stays quick while Python works on another thread."""

import gc
import sys
from collections.abc import Callable

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QGuiApplication

# A repaint calls into Python thousands of times, and waits this long for the interpreter each time.
SWITCH_SECONDS = 0.0002
COLLECT_EVERY_MS = 500
# The one slow pass waits until the planner has been in another program this long.
FULL_PASS_AFTER_MS = 20 * COLLECT_EVERY_MS


class Responsiveness(QObject):
    """Collects garbage on the window's thread, in small steps.

    Left alone, Python would collect on whichever thread was running, destroying widgets on a worker,
    and would now and then walk all the objects of a large catalogue with the window frozen.
    """

    def __init__(self, solving: Callable[[], bool], parent: QObject) -> None:
        super().__init__(parent)
        self._solving = solving
        self._idle_ms = 0
        sys.setswitchinterval(SWITCH_SECONDS)
        gc.disable()
        self._timer = QTimer(self, interval=COLLECT_EVERY_MS)
        self._timer.timeout.connect(self._collect)
        self._timer.start()

    def _collect(self) -> None:
        in_use = (
            self._solving() or QGuiApplication.applicationState() == Qt.ApplicationState.ApplicationActive
        )
        self._idle_ms = 0 if in_use else self._idle_ms + COLLECT_EVERY_MS
        gc.collect(2 if self._idle_ms == FULL_PASS_AFTER_MS else 1)
