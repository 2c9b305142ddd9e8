"""The band above the opening example, which offers three ways to begin."""

from collections.abc import Callable, Sequence

from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QToolButton, QWidget

from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.text import tooltip, tr
from gui.core.theme import colors

# A button's label, its tip, and what it does.
Way = tuple[str, str, Callable[[], object]]


class WaysIn(QWidget):
    """Hidden until it is offered, and gone once another scenario is open."""

    def __init__(self, document: Document) -> None:
        super().__init__(accessibleName=tr("Ways to begin"), visible=False)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(12, 4, 8, 4)
        document.loaded.connect(self.hide)

    def add(self, ways: Sequence[Way]) -> None:
        self._row.addWidget(plain_label(tr("This is an example. How would you like to begin?"), bold=True))
        self._row.addSpacing(8)
        for label, tip, begin in ways:
            button = QPushButton(label)
            button.setToolTip(tooltip(tip))
            button.clicked.connect(lambda _=False, begin=begin: begin())
            self._row.addWidget(button)
        self._row.addStretch()
        close = QToolButton(autoRaise=True)
        close.setText("×")
        close.setAccessibleName(tr("Hide"))
        close.setToolTip(tr("Hide"))
        close.clicked.connect(self.hide)
        self._row.addWidget(close)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colors().accent_soft))
