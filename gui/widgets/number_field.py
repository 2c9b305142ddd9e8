"""A field for one number. Qt's spin boxes read 1.5 as 15 in some locales and cut 0.125 to 0.12."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from engine.editing.typed import DIGITS, typed_number
from engine.terms.term import Limits
from gui.core.text import decimal_mark, decimals_of
from gui.widgets.text_field import TextField


def editable_text(value: float | None, *, percent: bool = False, digits: int = DIGITS) -> str:
    """Every digit, and no thousands mark, so that it reads back the same in any locale."""
    if value is None:
        return ""
    text = np.format_float_positional(value * 100 if percent else value, digits, fractional=False, trim="-")
    return text.replace(".", decimal_mark())


def short_text(value: float | None, *, percent: bool = False) -> str:
    """For reading: 0.00969 and not 0.009694230769."""
    if value is None:
        return ""
    value *= 100 if percent else 1
    return editable_text(round(value, decimals_of(value)))


class NumberField(TextField):
    """Its value is None for a blank. A long one is shown rounded, and stays whole unless it is typed over."""

    def __init__(self, limits: Limits, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.limits = limits
        # The last value that was shown rounded, by its text.
        self._exact: dict[str, float] = {}
        self.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def value(self) -> float | None:
        if self.text() in self._exact:
            return self._exact[self.text()]
        return typed_number(self.text(), self.limits, decimal_mark())

    def text_for(self, value: float | None) -> str:
        text = short_text(value, percent=self.limits.percent)
        self._exact = {} if value is None else {text: value}
        return text
