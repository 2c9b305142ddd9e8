"""A tinted line of text for a note, a warning or an error. It takes no room while it is empty."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel

from gui.core.theme import colors


class Notice(QLabel):
    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.setMinimumWidth(80)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setContentsMargins(10, 3, 6, 3)
        self._tone = "accent"
        self.hide()

    def show_error(self, text: str) -> None:
        self._show(text, "bad")

    def show_warning(self, text: str) -> None:
        self._show(text, "warning")

    def show_note(self, text: str) -> None:
        self._show(text, "accent")

    def _show(self, text: str, tone: str) -> None:
        self._tone = tone
        self.setText(text)
        self.setVisible(bool(text))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = colors()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(getattr(theme, f"{self._tone}_soft")))
            painter.fillRect(0, 0, 3, self.height(), QColor(getattr(theme, self._tone)))
        super().paintEvent(event)
