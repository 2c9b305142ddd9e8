"""The days on which an item is ordered and delivered, with its supplier's weekdays and around closures.

Each function gives None if the periods have no dates.
"""

import datetime

from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier, Weekday, on_or_after


def order_date(scenario: Scenario, item: Item, period: int) -> datetime.date | None:
    """The day in `period` on which the item's order is placed."""
    return supplier_order_date(scenario, scenario.supplier_of(item), period)


def delivery_date(scenario: Scenario, item: Item, period: int) -> datetime.date | None:
    """The day of a delivery that arrives in `period`: that of an order plus the lead time."""
    supplier, store, calendar = scenario.supplier_of(item), scenario.store_of(item), scenario.calendar
    if store and store.delivery_days and calendar and calendar.period != "day":
        return min(filter(None, (_day(scenario, None, period, day) for day in store.delivery_days)))
    # A lead time of whole weeks ends on the weekday of the order.
    date = _day(
        scenario, supplier, period, (supplier.delivery_day or supplier.order_day) if supplier else None
    )
    if date and supplier and supplier.order_day and not item.lead_time:
        ordered = supplier_order_date(scenario, supplier, period)
        # With no lead time, a delivery must still follow its order.
        if ordered and supplier.lead_time_for(0, scenario.calendar) == 0:
            return on_or_after(max(date, ordered), supplier.delivery_day)
    return date


def supplier_order_date(scenario: Scenario, supplier: Supplier | None, period: int) -> datetime.date | None:
    return _day(scenario, supplier, period, supplier.order_day if supplier else None)


def _day(
    scenario: Scenario, supplier: Supplier | None, period: int, weekday: Weekday | None
) -> datetime.date | None:
    if (calendar := scenario.calendar) is None:
        return None
    # Where periods are days, the other weekdays are closed instead.
    usual = on_or_after(calendar.date_of(period), None if calendar.period == "day" else weekday)
    if closures := scenario.closures_of(supplier):
        return closures.open_day(period, weekday) or closures.open_day(period, None) or usual
    return usual
