"""A field for one number. Qt's spin boxes read 1.5 as 15 in some locales and cut 0.125 to 0.12."""

import numpy as np
from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QLineEdit, QWidget

from engine.editing.terms import Limits
from engine.editing.typed import DIGITS, typed_number
from engine.messages import InputError
from gui.text import decimal_mark, translated
from gui.theme import colors


def editable_text(value: float | None, *, percent: bool = False, digits: int = DIGITS) -> str:
    """Every digit, and no thousands mark, so that it reads back the same in any locale."""
    if value is None:
        return ""
    text = np.format_float_positional(value * 100 if percent else value, digits, fractional=False, trim="-")
    return text.replace(".", decimal_mark())


class NumberField(QLineEdit):
    """Enter or leaving the field commits it, and Escape takes back the typing. Bad text stays, marked."""

    # The new value; None for a blank.
    committed = Signal(object)
    # Why the text is refused, or "" once it no longer is.
    problem_changed = Signal(str)

    def __init__(self, limits: Limits, parent: QWidget | None = None) -> None:
        super().__init__(parent, alignment=Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.limits = limits
        self.problem = ""
        self._shown = ""
        self.editingFinished.connect(self._commit)

    def value(self) -> float | None:
        """What the text says now. Raises `InputError` if it is not a number within the limits."""
        return typed_number(self.text(), self.limits, decimal_mark())

    def set_value(self, value: float | None) -> None:
        self._shown = editable_text(value, percent=self.limits.percent)
        self._restore()

    def set_problem(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            self.setAccessibleDescription(problem)
            self.update()
            self.problem_changed.emit(problem)

    def _restore(self) -> None:
        if self.text() != self._shown:
            self.setText(self._shown)
            self.setCursorPosition(0)
        self.setModified(False)
        self.set_problem("")

    def _commit(self) -> None:
        if self.text() == self._shown and not self.problem:
            return
        try:
            value = self.value()
        except InputError as error:
            self.set_problem(translated(error) if self.text() != self._shown else "")
            return
        self.set_value(value)
        self.committed.emit(value)

    def _takes_back(self, event: QKeyEvent) -> bool:
        return event.key() == Qt.Key.Key_Escape and self.text() != self._shown

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            if self._takes_back(event):
                event.accept()
                return True
            # With nothing being typed, Undo belongs to the document and not to this field's text.
            if event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo):
                event.setAccepted(self.text() != self._shown)
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._takes_back(event):
            self._restore()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.problem:
            with QPainter(self) as painter:
                painter.setPen(QPen(QColor(colors().bad), 2))
                painter.drawRect(self.rect().adjusted(1, 1, -1, -1))
