"""The corner of the status bar that shows solving: progress and Cancel, or where it stopped."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QWidget

from gui.core.controls import action, plain_label
from gui.core.document import Document
from gui.core.text import tr
from gui.shell.solving import Solver

# Most solves are over sooner, and a bar would only flicker.
PATIENCE_MS = 300


class SolveStatus(QWidget):
    def __init__(self, document: Document, solver: Solver) -> None:
        super().__init__()
        self._document, self._solver = document, solver
        self.solve_action = action(
            self, tr("&Solve Now"), solver.solve, "F5", tr("Finish a solve that was cancelled.")
        )
        self.cancel_action = action(
            self, tr("&Cancel Solving"), solver.cancel, "Esc", tr("Stop, and keep the best plans so far.")
        )
        self._label = plain_label(muted=True)
        self._bar = QProgressBar(textVisible=False)
        self._bar.setAccessibleName(tr("Solving progress"))
        self._bar.setFixedSize(160, 10)
        self._cancel = QPushButton(tr("Cancel"))
        self._cancel.setToolTip(self.cancel_action.statusTip())
        self._cancel.clicked.connect(solver.cancel)
        self._resume = QPushButton(tr("Resume"))
        self._resume.setToolTip(self.solve_action.statusTip())
        self._resume.clicked.connect(solver.solve)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 8, 0)
        row.addStretch()
        for widget in (self._label, self._bar, self._cancel, self._resume):
            row.addWidget(widget)
        # The window must not jump when a button appears.
        self.setFixedHeight(self._cancel.sizeHint().height())

        self._patience = QTimer(self, singleShot=True, interval=PATIENCE_MS)
        self._patience.timeout.connect(self._show_state)
        document.solving_changed.connect(self._solving_changed)
        solver.progressed.connect(self._show_progress)
        self._show_state()

    def _solving_changed(self, solving: bool) -> None:
        if solving:
            self._show_progress(0, 1)
            self._patience.start()
        else:
            self._patience.stop()
            self._show_state()

    def _show_state(self) -> None:
        solving = self._document.solving
        stopped = self._solver.stopped and not solving
        self._bar.setVisible(solving)
        self._cancel.setVisible(solving)
        self.cancel_action.setEnabled(solving)
        self._resume.setVisible(stopped)
        if not solving:
            self._label.setText(self._summary())

    def _summary(self) -> str:
        if waiting := self._document.unplanned:
            return tr("Stopped. Items not planned yet: {count:,}", count=waiting)
        if self._solver.stopped:
            return tr("Stopped. These are the best plans so far")
        return tr("Plans are up to date")

    def _show_progress(self, done: int, total: int) -> None:
        several = total > 1
        self._bar.setRange(0, total if several else 0)
        self._bar.setValue(done)
        self._label.setText(
            tr("Planned {done:,} of {total:,} items", done=done, total=total) if several else tr("Solving…")
        )
