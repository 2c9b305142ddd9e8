"""Lists what stops an import and the rules that it applied, each with its cells."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle

from engine.tables.findings import Finding
from gui.core.text import tr, translated


class FindingsList(QListWidget):
    # A `Finding`, and how many times running it has been picked before.
    picked = Signal(object, int)

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setSpacing(1)
        self.setIconSize(QSize(16, 16))
        self.setAccessibleName(tr("Findings"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._findings: list[Finding] = []
        self._picks = 0
        self.currentRowChanged.connect(self._pick_first)
        self.itemActivated.connect(self._pick_next)

    def show_findings(self, findings: list[Finding]) -> None:
        self.clear()
        self._findings = findings
        icons = QStyle.StandardPixmap
        for finding in findings:
            icon = icons.SP_MessageBoxCritical if finding.is_error else icons.SP_MessageBoxInformation
            if finding.is_doubt or finding.answers:
                icon = icons.SP_MessageBoxWarning
            self.addItem(QListWidgetItem(self.style().standardIcon(icon), translated(finding.text)))

    def _pick_first(self, row: int) -> None:
        self._picks = 0
        if 0 <= row < len(self._findings):
            self.picked.emit(self._findings[row], 0)

    def _pick_next(self) -> None:
        self._picks += 1
        self.picked.emit(self._findings[self.currentRow()], self._picks)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter steps to the finding's next cell, and must not also press Import."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentRow() >= 0:
            self._pick_next()
        else:
            super().keyPressEvent(event)
