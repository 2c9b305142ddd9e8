"""The menu entry for the paper's study. Its window loads when first used."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QDialog, QWidget

from gui.core.controls import action, busy
from gui.core.document import Document
from gui.core.text import tr


class StudyActions(QObject):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._parent = parent
        self._dialog: QDialog | None = None
        self.study = action(
            self,
            tr("The Paper's &Study…"),
            self._open,
            tip=tr("Recompute Can and Taş's 144 cases and tables beside the printed figures"),
        )

    def _open(self) -> None:
        # Kept, so that its figures are still there when it is opened again.
        if self._dialog is None:
            with busy():
                from gui.study.dialog import StudyDialog

                self._dialog = StudyDialog(self._parent)
        self._dialog.exec()
