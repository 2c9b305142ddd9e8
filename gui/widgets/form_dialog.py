"""A small dialog with OK and Cancel that stays open, and says why, while its input is refused."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from engine.messages import InputError, Message
from engine.terms.term import Limits
from gui.core.controls import plain_label
from gui.core.text import translated
from gui.widgets.notice import Notice
from gui.widgets.number_field import NumberField


class FormDialog(QDialog):
    def __init__(self, parent: QWidget | None, title: str, explanation: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(380)
        self.form = QFormLayout()
        self._notice = Notice()
        self._finish: Callable[[], object] = lambda: None
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.buttons.accepted.connect(self._try)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.setSpacing(10)
        layout.addWidget(plain_label(explanation, wrap=True, muted=True))
        layout.addLayout(self.form, 1)
        layout.addWidget(self._notice)
        layout.addWidget(self.buttons)

    def add_number(
        self, label: str, limits: Limits, value: float | None, blank: str = ""
    ) -> Callable[[], Any]:
        """Adds a field, and returns what reads it."""
        field = NumberField(limits)
        field.setAccessibleName(label)
        field.setPlaceholderText(blank)
        field.set_value(value)
        self.form.addRow(label, field)

        def read() -> float | None:
            try:
                return field.value()
            except InputError as error:
                field.setFocus()
                raise InputError(Message("{field}: {cause}", field=label, cause=error.problems[0])) from None

        return read

    def show_problem(self, text: str) -> None:
        self._notice.show_error(text)

    def run(self, finish: Callable[[], object]) -> None:
        """OK calls `finish`, which may raise `InputError`."""
        self._finish = finish
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setDefault(True)
        # The buttons were made first, and would otherwise take the first keys typed.
        first = self.form.itemAt(0, QFormLayout.ItemRole.FieldRole)
        if first and (field := first.widget()) and self.focusWidget() is None:
            field.setFocus(Qt.FocusReason.TabFocusReason)
        self.exec()
        self.deleteLater()

    def _try(self) -> None:
        try:
            self._finish()
        except InputError as error:
            self.show_problem(translated(error))
        else:
            self.accept()
