"""The days on which an item is ordered and delivered, with its supplier's weekdays.

Each function gives None if the periods have no dates.
"""

import datetime

from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier, on_or_after


def order_date(scenario: Scenario, item: Item, period: int) -> datetime.date | None:
    """The day in `period` on which the item's order is placed."""
    return supplier_order_date(scenario.calendar, scenario.supplier_of(item), period)


def delivery_date(scenario: Scenario, item: Item, period: int) -> datetime.date | None:
    """The day of a delivery that arrives in `period`: that of an order plus the lead time."""
    date = supplier_delivery_date(scenario.calendar, supplier := scenario.supplier_of(item), period)
    if date and supplier and supplier.order_day and not item.lead_time:
        ordered = supplier_order_date(scenario.calendar, supplier, period)
        # With no lead time, a delivery must still follow its order.
        if ordered and supplier.lead_time_for(0, scenario.calendar) == 0:
            return on_or_after(max(date, ordered), supplier.delivery_day)
    return date


def supplier_order_date(
    calendar: Calendar | None, supplier: Supplier | None, period: int
) -> datetime.date | None:
    if calendar is None:
        return None
    # Where periods are days, the other weekdays are closed instead.
    day = supplier.order_day if supplier and calendar.period != "day" else None
    return on_or_after(calendar.date_of(period), day)


def supplier_delivery_date(
    calendar: Calendar | None, supplier: Supplier | None, period: int
) -> datetime.date | None:
    if calendar is None:
        return None
    if supplier is None or calendar.period == "day":
        return calendar.date_of(period)
    # A lead time of whole weeks ends on the weekday of the order.
    day = supplier.delivery_day or supplier.order_day
    return on_or_after(calendar.date_of(period), day)
