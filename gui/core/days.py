"""An item's order and delivery days in words, with its supplier's weekdays, and the span of its costs."""

import datetime

from engine.buying.dates import delivery_date, order_date
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.model.supplier import Shutdown
from gui.core.text import date_label, period_label, period_unit, tr


def day_label(
    calendar: Calendar | None,
    period: int,
    date: datetime.date | None,
    *,
    weekday: bool = False,
    year: bool = True,
) -> str:
    """A day in a period. The first is called as the period is, which may be by its month."""
    if calendar is None or date is None or date == calendar.date_of(period):
        return period_label(calendar, period, weekday=weekday, year=year)
    return date_label(date, weekday=weekday, year=year)


def order_day(
    scenario: Scenario, item: Item, period: int, *, weekday: bool = False, year: bool = True
) -> str:
    return day_label(
        scenario.calendar, period, order_date(scenario, item, period), weekday=weekday, year=year
    )


def delivery_day(
    scenario: Scenario, item: Item, period: int, *, weekday: bool = False, year: bool = True
) -> str:
    """`period` is that of the arrival."""
    date = delivery_date(scenario, item, period)
    return day_label(scenario.calendar, period, date, weekday=weekday, year=year)


def last_day(calendar: Calendar | None, period: int) -> str:
    """The day on which a period ends."""
    if calendar is None:
        return period_label(None, period)
    return date_label(calendar.date_of(period + 1) - datetime.timedelta(1), weekday=True)


def length(calendar: Calendar | None, periods: int) -> str:
    return tr("{count:,} {unit}", count=periods, unit=period_unit(calendar, plural=periods != 1))


def horizon_length(scenario: Scenario) -> str:
    """What the catalogue's running costs are for: 26 weeks, or up to 26 weeks."""
    periods = {item.periods for item in scenario.items}
    longest = length(scenario.calendar, max(periods))
    return longest if len(periods) == 1 else tr("up to {length}", length=longest)


def shutdown_label(shutdown: Shutdown) -> str:
    if shutdown.first == shutdown.last:
        return date_label(shutdown.first)
    first = date_label(shutdown.first, year=shutdown.first.year != shutdown.last.year)
    return tr("{first} to {last}", first=first, last=date_label(shutdown.last))
