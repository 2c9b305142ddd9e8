"""A field for one date, with a calendar to pick it from."""

import datetime

from PySide6.QtCore import QDate
from PySide6.QtWidgets import QDateEdit


class DateField(QDateEdit):
    def __init__(self, name: str, date: datetime.date) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setCalendarPopup(True)
        self.setDateRange(QDate(1900, 1, 1), QDate(2999, 12, 31))
        # Some locales' short dates have two digits for the year, which Qt reads as 19xx.
        self.setDisplayFormat(self.displayFormat().replace("yyyy", "yy").replace("yy", "yyyy"))
        self.setDate(QDate(date.year, date.month, date.day))

    def value(self) -> datetime.date:
        return datetime.date(self.date().year(), self.date().month(), self.date().day())
