"""The running program: its one window, and what belongs to the process rather than to the window."""

import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from gui.core.appearance import Appearance
from gui.core.preferences import Preferences
from gui.shell.examples import example
from gui.shell.last_resort import LastResort
from gui.shell.responsiveness import Responsiveness
from gui.shell.window import Window
from resources import FOLDER


class Desktop(QObject):
    def __init__(self, application: QApplication) -> None:
        super().__init__(application)
        application.setWindowIcon(QIcon(str(FOLDER / "icons" / "restock.svg")))
        self._responsiveness = Responsiveness(lambda: self.window.document.solving, self)
        self._preferences = Preferences()
        self._appearance = Appearance(application, self._preferences, self)
        self._appearance.language_changed.connect(self._reopen)
        self.window = self._new_window()
        sys.excepthook = LastResort(lambda: self.window.files, self).handle

        application.setDesktopFileName("restock")
        if sys.platform == "darwin":
            application.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """macOS hands over a file that was double-clicked as an event, and not as an argument."""
        if isinstance(event, QFileOpenEvent) and (name := event.file()):
            QTimer.singleShot(0, self, lambda: self.window.files.open(Path(name)))
            return True
        return False

    def open_window(self, path: str | None) -> None:
        self.window.show()
        QTimer.singleShot(0, self, lambda: self.window.begin(path))

    def _new_window(self) -> Window:
        return Window(example(), self._preferences, self._appearance)

    def _reopen(self) -> None:
        """Labels are translated as they are made, so a new language takes a new window."""
        old, unsaved = self.window, self.window.document.modified
        old.remember_layout()
        old.files.sharing.release()
        self.window = self._new_window()
        self.window.files.take(old.files.draft(), unsaved=unsaved)
        self.window.document.select_item(old.document.item.id)
        self.window.files.autosave.save_now()
        self.window.show()
        old.document.undo_stack.setClean()
        old.close()
        old.deleteLater()
