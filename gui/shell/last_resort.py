"""What happens after an error that nothing else caught: the work is kept, and the planner is told."""

import os
import sys
import traceback
from collections.abc import Callable
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QMessageBox

from engine.files.log import record_error
from gui.core.controls import message_box
from gui.core.text import tr
from gui.shell.files import Files

INTERRUPTED = 130


class LastResort(QObject):
    _caught = Signal(str, str)

    def __init__(self, files: Callable[[], Files], parent: QObject) -> None:
        super().__init__(parent)
        self._files = files
        self._told: set[str] = set()
        self._telling = False
        # Queued, because the error may come from another thread or from the middle of a repaint.
        self._caught.connect(self._tell, Qt.ConnectionType.QueuedConnection)

    def handle(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        """Stands in for `sys.excepthook`."""
        if issubclass(kind, KeyboardInterrupt):
            self._files().autosave.save_now()
            os._exit(INTERRUPTED)
        record_error(error)
        details = "".join(traceback.format_exception(kind, error, trace))
        print(details, file=sys.stderr)
        self._caught.emit(f"{kind.__name__}: {error}"[:300], details)

    def _tell(self, summary: str, details: str) -> None:
        # An error in painting comes again with every repaint, and must not lock the planner out.
        if self._telling or details in self._told:
            return
        self._told.add(details)
        self._telling = True
        try:
            self._show(summary, details)
        finally:
            self._telling = False

    def _show(self, summary: str, details: str) -> None:
        files = self._files()
        advice = (
            tr("Your work is still open, and any unsaved edits have been copied for recovery.")
            if files.autosave.save_now()
            else tr("Your work is still open. Save it before you go on.")
        )
        headline = tr("Restock met an error that it did not expect.")
        box = message_box(
            QApplication.activeWindow(), QMessageBox.Icon.Critical, headline, f"{advice}\n\n{summary}"
        )
        box.setDetailedText(details)
        save = box.addButton(tr("Save As…"), QMessageBox.ButtonRole.ActionRole)
        box.setDefaultButton(box.addButton(tr("Continue"), QMessageBox.ButtonRole.RejectRole))
        box.exec()
        box.deleteLater()
        if box.clickedButton() is save:
            files.save_as()
