"""A tinted line of text for a warning or an error. It takes no room while it is empty."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel

from gui.theme import colors


class Notice(QLabel):
    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True, minimumWidth=80)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setContentsMargins(10, 3, 6, 3)
        self.is_error = False
        self.hide()

    def show_error(self, text: str) -> None:
        self._show(text, is_error=True)

    def show_warning(self, text: str) -> None:
        self._show(text, is_error=False)

    def _show(self, text: str, *, is_error: bool) -> None:
        self.is_error = is_error
        self.setText(text)
        self.setVisible(bool(text))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = colors()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.bad_soft if self.is_error else theme.warning_soft))
            painter.fillRect(0, 0, 3, self.height(), QColor(theme.bad if self.is_error else theme.warning))
        super().paintEvent(event)
