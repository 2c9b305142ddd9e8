"""Drop-down lists."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox

from engine.model.calendar import Calendar
from gui.core.text import period_label


class Choice(QComboBox):
    """The wheel scrolls the panel, and never changes the value by accident."""

    def __init__(self) -> None:
        super().__init__(minimumContentsLength=6)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


def period_choice(calendar: Calendar | None, periods: int, chosen: int) -> Choice:
    """Period n is at index n - 1."""
    box = Choice()
    box.addItems([period_label(calendar, period, weekday=True) for period in range(1, periods + 1)])
    box.setCurrentIndex(min(chosen, periods) - 1)
    return box
