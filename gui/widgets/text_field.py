"""A one-line field whose text counts only once it is committed."""

from typing import Any

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QLineEdit, QWidget

from engine.messages import InputError
from engine.model.fields import LONGEST_TEXT
from gui.core.text import translated
from gui.core.theme import colors


class TextField(QLineEdit):
    """Enter or leaving the field commits it, and Escape takes back the typing. Bad text stays, marked."""

    committed = Signal(object)
    # Why the text is refused, or "" once it no longer is.
    problem_changed = Signal(str)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, maxLength=LONGEST_TEXT)
        self.problem = ""
        self._shown = self._before = ""
        self.editingFinished.connect(self._commit)

    def value(self) -> Any:
        """What the text says now. Raises `InputError` if it is bad."""
        return self.text().strip()

    def text_for(self, value: Any) -> str:
        return value or ""

    def set_value(self, value: Any) -> None:
        self._shown = self._before = self.text_for(value)
        self._restore()

    def refuse(self, problem: str) -> None:
        """Turns down the value just committed. Escape then brings back the one before."""
        self._shown = self._before
        self._set_problem(problem)

    def _set_problem(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            self.setAccessibleDescription(problem)
            self.update()
            self.problem_changed.emit(problem)

    def _restore(self) -> None:
        if self.text() != self._shown:
            self.setText(self._shown)
            self.setCursorPosition(0)
        self._set_problem("")

    def _commit(self) -> None:
        if self.text() == self._shown:
            self._set_problem("")
            return
        try:
            value = self.value()
        except InputError as error:
            self._set_problem(translated(error))
            return
        self._before, self._shown = self._shown, self.text_for(value)
        self._restore()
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
            if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
                # What is typed next is a new value.
                self.selectAll()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.problem:
            with QPainter(self) as painter:
                painter.setPen(QPen(QColor(colors().bad), 2))
                painter.drawRect(self.rect().adjusted(1, 1, -1, -1))
