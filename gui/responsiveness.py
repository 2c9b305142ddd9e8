"""Tunes the interpreter so that the window stays quick while Python works on another thread."""

import gc
import sys

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QGuiApplication

# A repaint calls into Python thousands of times, and waits this long for the interpreter each time.
SWITCH_SECONDS = 0.0002
COLLECT_EVERY_MS = 500


class Responsiveness(QObject):
    """Collects garbage on the window's thread, in small steps.

    Left alone, Python would collect on whichever thread was running, destroying widgets on a worker,
    and would now and then walk all the objects of a large catalogue with the window frozen.
    """

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        sys.setswitchinterval(SWITCH_SECONDS)
        gc.disable()
        self._timer = QTimer(self, interval=COLLECT_EVERY_MS)
        self._timer.timeout.connect(self._collect_young)
        self._timer.start()
        application = QGuiApplication.instance()
        assert isinstance(application, QGuiApplication)
        application.applicationStateChanged.connect(self._collect_all)

    def _collect_young(self) -> None:
        gc.collect(1)

    def _collect_all(self, state: Qt.ApplicationState) -> None:
        """The full pass waits until the planner has turned to another program."""
        if state == Qt.ApplicationState.ApplicationInactive:
            gc.collect()
