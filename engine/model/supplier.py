"""A supplier, and the terms that hold for an order as a whole."""

from typing import Literal, get_args

from engine.model import fields as f
from engine.model.record import Record

Weekday = Literal["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
# In the order of `datetime.date.weekday`.
WEEKDAYS: tuple[Weekday, ...] = get_args(Weekday)


class Supplier(Record):
    id: f.Id
    name: f.Text = ""
    address: f.Text = ""
    order_cost: f.PerPeriod[f.Money] = 0.0
    closed: tuple[f.Period, ...] = ()
    # Given to items that join the supplier. An item's own `lead_time` is what is planned with.
    lead_time: f.Count | None = None
    order_day: Weekday | None = None
    delivery_day: Weekday | None = None
    # An order is worth at least this, at the prices paid, or is not placed.
    min_value: f.Money = 0.0
    # The most that the loads of one order's units may add up to.
    max_load: f.Load | None = None
