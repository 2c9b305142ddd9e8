"""A field for one number. Qt's spin boxes read 1.5 as 15 in some locales and cut 0.125 to 0.12."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from engine.editing.typed import DIGITS, typed_number
from engine.terms.term import Limits
from gui.core.text import decimal_mark
from gui.widgets.text_field import TextField


def editable_text(value: float | None, *, percent: bool = False, digits: int = DIGITS) -> str:
    """Every digit, and no thousands mark, so that it reads back the same in any locale."""
    if value is None:
        return ""
    text = np.format_float_positional(value * 100 if percent else value, digits, fractional=False, trim="-")
    return text.replace(".", decimal_mark())


class NumberField(TextField):
    """Its value is None for a blank."""

    def __init__(self, limits: Limits, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.limits = limits
        self.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def value(self) -> float | None:
        return typed_number(self.text(), self.limits, decimal_mark())

    def text_for(self, value: float | None) -> str:
        return editable_text(value, percent=self.limits.percent)
