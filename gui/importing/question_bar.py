"""The question that a sheet leaves open, with a button for each answer."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QGridLayout,
    QInputDialog,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from engine.tables.findings import ANY_NUMBER, Finding, Reply
from gui.core.text import menu_text, tooltip, tr, translated
from gui.widgets.notice import Notice

_IN_A_ROW = 3
_WIDEST_TEXT = 270


class QuestionBar(QWidget):
    # A field of `ImportOptions` and a value, as `ImportOptions.answered` takes them.
    answered = Signal(str, object)

    def __init__(self) -> None:
        super().__init__()
        self._text, self._grid = Notice(), QGridLayout()
        self._text.setAccessibleName(tr("Question"))
        self._buttons: list[QPushButton] = []
        self._grid.setColumnStretch(_IN_A_ROW, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 4)
        column.addWidget(self._text)
        column.addLayout(self._grid)
        self.hide()

    def show_question(self, findings: list[Finding]) -> None:
        """The first that has answers. It takes no room if none has."""
        question = next((finding for finding in findings if finding.answers), None)
        for button in self._buttons:
            button.hide()
            button.deleteLater()
        self._buttons = [self._button(reply) for reply in question.answers] if question else []
        for number, button in enumerate(self._buttons):
            self._grid.addWidget(button, *divmod(number, _IN_A_ROW))
            button.show()
        self._text.show_warning(translated(question.message) if question else "")
        self.setVisible(question is not None)

    def _button(self, reply: Reply) -> QPushButton:
        text = translated(reply.text)
        shown = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, _WIDEST_TEXT)
        button = QPushButton(menu_text(shown), autoDefault=False)
        button.setToolTip(tooltip(text))
        button.clicked.connect(partial(self._answer, reply))
        return button

    def _answer(self, reply: Reply) -> None:
        value = reply.value
        if reply.option == "lines" and value[-1] == ANY_NUMBER:
            if (number := ask_number(self, value[1])) is None:
                return
            value = (*value[:2], number)
        self.answered.emit(reply.option, value)


def ask_number(parent: QWidget, label: str) -> float | None:
    """A measure's size or a currency's rate."""
    box = QInputDialog(parent)
    box.setWindowTitle(tr("Question"))
    box.setInputMode(QInputDialog.InputMode.DoubleInput)
    box.setLabelText(tooltip(tr("One “{label}” counts as:", label=label)))
    box.setDoubleDecimals(6)
    box.setDoubleRange(1e-6, 1e9)
    box.setDoubleValue(1)
    number = box.doubleValue() if box.exec() else None
    box.deleteLater()
    return number
