"""The dates of a scenario's periods."""

import datetime
import re
from calendar import monthrange
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from engine.messages import InputError, Message
from engine.model.record import Record

PERIODS_A_YEAR = {"day": 365, "week": 52, "month": 12}


def _plain_date(value: Any) -> datetime.date:
    text = value.isoformat() if type(value) is datetime.date else value
    try:
        if isinstance(text, str) and re.fullmatch(r"(19|2\d)\d\d-\d\d-\d\d", text):
            return datetime.date.fromisoformat(text)
    except ValueError:
        pass
    raise InputError(
        Message("must be a date from 1900 to 2999 such as 2027-01-04, not {value}", value=str(value)[:40])
    )


PlainDate = Annotated[datetime.date, BeforeValidator(_plain_date)]


class Calendar(Record):
    start: PlainDate
    period: Literal["day", "week", "month"] = "week"
    # Remembers the 31st while `start` has rolled forward into a shorter month.
    day_of_month: Annotated[int, Field(strict=True, ge=1, le=31)] | None = None

    @model_validator(mode="after")
    def _starts_on_its_day(self) -> Self:
        if self.date_of(1) != self.start:
            raise InputError(Message("start does not fall on day_of_month"))
        return self

    def date_of(self, period: int) -> datetime.date:
        """The first day of a period. Period 1 is `start`; 0 and below lie before it."""
        if self.period != "month":
            return self.start + datetime.timedelta(days=(period - 1) * (7 if self.period == "week" else 1))
        year, month = divmod(self.start.year * 12 + self.start.month - 2 + period, 12)
        day = min(self.day_of_month or self.start.day, monthrange(year, month + 1)[1])
        return datetime.date(year, month + 1, day)

    def period_of(self, date: datetime.date) -> int:
        """The period in which a date falls; 0 or below if it is before the start."""
        if self.period != "month":
            return (date - self.start).days // (7 if self.period == "week" else 1) + 1
        period = (date.year - self.start.year) * 12 + date.month - self.start.month + 1
        return period - (self.date_of(period) > date)

    def advanced(self, periods: int) -> "Calendar":
        """The same dates, with period 1 moved on."""
        start = self.date_of(1 + periods)
        day = self.day_of_month or self.start.day
        remembered = day if self.period == "month" and start.day != day else None
        return Calendar(start=start, period=self.period, day_of_month=remembered)
