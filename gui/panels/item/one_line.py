"""Lines that keep their height whatever they say, so that nothing beneath them moves."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QToolButton, QWidget

from gui.core.controls import show_message
from gui.core.text import tooltip, tr
from gui.core.theme import colors


class OneLine(QLabel):
    """Text that is cut short where it does not fit. Its tooltip has it whole."""

    def __init__(self, *, bold: bool = False, scale: float = 1.0) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        font = QFont(self.font())
        font.setBold(bold)
        font.setPointSizeF(font.pointSizeF() * scale)
        self.setFont(font)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def say(self, text: str, more: str = "") -> None:
        self.setText(" ".join(text.split("\n")))
        self.setToolTip(tooltip(f"{text}\n\n{more}".strip()))

    def sizeHint(self) -> QSize:
        return QSize(200, self.fontMetrics().height())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        fitted = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.setPen(self.palette().color(self.foregroundRole()))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, fitted)


class NoticeLine(QWidget):
    """The first of an item's notices, and a button to read them all."""

    def __init__(self) -> None:
        super().__init__(accessibleName=tr("Notices"))
        self.notices: list[str] = []
        self._tone = "warning"
        self._first = OneLine()
        self._more = QToolButton(autoRaise=True)
        self._more.clicked.connect(self._show_all)
        height = self.fontMetrics().height() + 6
        self._more.setFixedHeight(height)
        self.setFixedHeight(height)
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 0, 0, 0)
        row.addWidget(self._first, 1)
        row.addWidget(self._more)
        self.show_notices([])

    def show_notices(self, notices: list[str], tone: str = "warning") -> None:
        """`tone` is "bad", "warning" or "accent"."""
        self.notices, self._tone = notices, tone
        self._first.say(notices[0] if notices else "", "\n\n".join(notices[1:]))
        self._more.setText(tr("{count} more…", count=len(notices) - 1) if len(notices) > 1 else tr("Read…"))
        self._offer_more()
        self.update()

    def _offer_more(self) -> None:
        is_cut = self.fontMetrics().horizontalAdvance(self._first.text()) > self.width() - 10
        self._more.setVisible(len(self.notices) > 1 or (bool(self.notices) and is_cut))

    def resizeEvent(self, event: object) -> None:
        self._offer_more()

    def _show_all(self) -> None:
        show_message(self, "\n\n".join(self.notices))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.notices:
            with QPainter(self) as painter:
                painter.fillRect(self.rect(), QColor(getattr(colors(), f"{self._tone}_soft")))
                painter.fillRect(0, 0, 3, self.height(), QColor(getattr(colors(), self._tone)))
