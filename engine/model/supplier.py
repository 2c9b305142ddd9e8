"""A supplier, and the terms that hold for an order as a whole."""

import datetime
from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from engine.messages import InputError, Message
from engine.model import fields as f
from engine.model.calendar import Calendar, PlainDate
from engine.model.lateness import Delays
from engine.model.record import Record

Weekday = Literal["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
# In the order of `datetime.date.weekday`.
WEEKDAYS: tuple[Weekday, ...] = get_args(Weekday)


class Shutdown(Record):
    """Days on which a supplier neither takes orders nor delivers. Both ends count."""

    first: PlainDate
    last: PlainDate

    @model_validator(mode="after")
    def _runs_forwards(self) -> Self:
        if self.last < self.first:
            raise InputError(Message("The last day is before the first."))
        return self


class Supplier(Record):
    id: f.Id
    name: f.Text = ""
    address: f.Text = ""
    order_cost: f.PerPeriod[f.Money] = 0.0
    closed: tuple[f.Period, ...] = ()
    shutdowns: Annotated[tuple[Shutdown, ...], Field(max_length=1_000)] = ()
    # Given to items that join the supplier. An item's own `lead_time` is what is planned with.
    lead_time: f.Count | None = None
    # For its items that have none of their own.
    delays: Delays = ()
    order_day: Weekday | None = None
    delivery_day: Weekday | None = None
    # An order is worth at least this, at the prices paid, or is not placed.
    min_value: f.Money = 0.0
    # The most that the loads of one order's units may add up to.
    max_load: f.Load | None = None
    # For its items, in place of the scenario's.
    policy: f.Policy | None = None

    def closed_periods(self, periods: int, lead_time: int, calendar: Calendar | None) -> set[int]:
        """Where periods are days, these include the weekdays on which nothing is ordered."""
        closed = {period for period in self.closed if period <= periods}
        if calendar and calendar.period == "day" and (day := self.order_day or self.delivery_day):
            # With a delivery day alone, an order is placed as late as still reaches it.
            first = WEEKDAYS.index(day) - calendar.start.weekday() - (0 if self.order_day else lead_time)
            closed.update(period for period in range(1, periods + 1) if (period - 1 - first) % 7)
        return closed

    def lead_time_for(self, lead_time: int, calendar: Calendar | None) -> int:
        """An item's lead time, with the wait for the delivery day where that reaches a later period."""
        if not (calendar and self.order_day and self.delivery_day) or calendar.period == "month":
            return lead_time
        ordered = on_or_after(calendar.start, self.order_day)
        if calendar.period == "day":
            ready = ordered + datetime.timedelta(days=lead_time)
            return (on_or_after(ready, self.delivery_day) - ordered).days
        return lead_time or calendar.period_of(on_or_after(ordered, self.delivery_day)) - 1


def on_or_after(date: datetime.date, day: Weekday | None) -> datetime.date:
    return date + datetime.timedelta(days=(WEEKDAYS.index(day) - date.weekday()) % 7 if day else 0)
