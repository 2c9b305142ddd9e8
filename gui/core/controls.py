"""Labels, actions and message boxes in which users' text stays text."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence, QPalette
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from engine.files.log import record_error
from gui.core.text import tooltip, translated


def plain_label(
    text: str = "", *, wrap: bool = False, bold: bool = False, muted: bool = False, scale: float = 1.0
) -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if bold or scale != 1:
        font = label.font()
        font.setBold(bold)
        font.setPointSizeF(font.pointSizeF() * scale)
        label.setFont(font)
    if muted:
        label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


def action(
    parent: QObject,
    text: str,
    run: Callable[[], object],
    shortcut: QKeySequence.StandardKey | str | None = None,
    tip: str = "",
) -> QAction:
    """A menu entry. `tip` shows in the status bar."""
    entry = QAction(text, parent, statusTip=tip)
    if isinstance(shortcut, QKeySequence.StandardKey):
        entry.setShortcuts(shortcut)
    elif shortcut:
        entry.setShortcut(QKeySequence(shortcut))
    entry.triggered.connect(lambda: run())
    return entry


def button(text: str, run: Callable[[], object], tip: str = "") -> QPushButton:
    made = QPushButton(text, autoDefault=False)
    made.setToolTip(tooltip(tip))
    made.clicked.connect(lambda: run())
    return made


# A widget or a layout, a pair of one and its stretch, or None for empty room.
Part = QWidget | QBoxLayout | tuple[QWidget | QBoxLayout, int] | None


def in_a_row(*parts: Part) -> QBoxLayout:
    return _filled(QHBoxLayout(), parts)


def in_a_column(*parts: Part) -> QBoxLayout:
    return _filled(QVBoxLayout(), parts)


def _filled(layout: QBoxLayout, parts: Sequence[Part]) -> QBoxLayout:
    layout.setContentsMargins(0, 0, 0, 0)
    for each in parts:
        part, stretch = each if isinstance(each, tuple) else (each, 0)
        if part is None:
            layout.addStretch()
        elif isinstance(part, QWidget):
            layout.addWidget(part, stretch)
        else:
            layout.addLayout(part, stretch)
    return layout


def message_box(parent: QWidget | None, icon: QMessageBox.Icon, headline: str, text: str) -> QMessageBox:
    # The informative text would be read as markup whatever the format, so all goes in the main text.
    box = QMessageBox(icon, "Restock", f"{headline}\n\n{text}".strip(), parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return box


def show_error(parent: QWidget | None, headline: str, cause: str | Exception = "") -> None:
    """Say what could not be done and why, and wait for OK."""
    if isinstance(cause, Exception):
        record_error(cause)
    _show(message_box(parent, QMessageBox.Icon.Warning, headline, translated(cause)))


def show_message(parent: QWidget | None, headline: str, text: str = "") -> None:
    _show(message_box(parent, QMessageBox.Icon.Information, headline, text))


def ask(
    parent: QWidget | None, question: str, text: str, answers: Sequence[str], *, safe: bool = False
) -> int | None:
    """The index of the answer chosen, or None for Cancel. Enter chooses the first, or Cancel if `safe`."""
    box = message_box(parent, QMessageBox.Icon.Question, question, text)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    cancel = box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(cancel if safe else buttons[0])
    _show(box)
    return next((index for index, button in enumerate(buttons) if button is box.clickedButton()), None)


def _show(box: QMessageBox) -> None:
    box.exec()
    box.deleteLater()


@contextmanager
def busy() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def commit_typing() -> None:
    """Make a half-typed value count, as if the planner had left its field."""
    if field := QApplication.focusWidget():
        # A table's cell editor closes as it loses the focus, which then belongs to the table.
        field.clearFocus()
        if field.isVisible():
            field.setFocus()
