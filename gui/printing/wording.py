"""Phrases that the calendars and the order sheet share."""

import datetime
from collections.abc import Sequence

from engine.exporting.report import Moment, Report
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.ordering import largest_order
from gui.core.days import day_label, length
from gui.core.text import date_label, number, period_label, tr, translated
from gui.printing.date_grid import Marks


def policy_name(report: Report) -> str:
    return translated(report.policy_name)


def when(calendar: Calendar | None, period: int, *, brief: bool = False) -> str:
    """A period in a table: its date, or its bare number."""
    return period_label(calendar, period, weekday=not brief, year=not brief) if calendar else number(period)


def day(calendar: Calendar | None, period: int, moment: Moment, *, brief: bool = False) -> str:
    """`when`, for a certain day of the period."""
    if isinstance(moment, int):
        return number(period)
    return day_label(
        calendar,
        period,
        moment,
        weekday=not brief or moment != (calendar and calendar.date_of(period)),
        year=not brief,
    )


def ordered_on(report: Report, item: Item, period: int, *, brief: bool = False) -> str:
    return day(report.scenario.calendar, period, report.order_moments(item)[period], brief=brief)


def delivered_on(report: Report, item: Item, period: int) -> str:
    """For an order placed in `period`."""
    arrival = period + report.planned(item).lead_time
    return day(report.scenario.calendar, arrival, report.delivery_moments(item)[arrival], brief=True)


def is_delayed(report: Report, item: Item) -> bool:
    """Whether a delivery comes on another day than its order."""
    return (
        bool(report.planned(item).lead_time)
        or report.order_moments(item)[1] != report.delivery_moments(item)[1]
    )


def end_of(calendar: Calendar, period: int, *, year: bool = True) -> str:
    if calendar.period == "month" and calendar.start.day == 1:
        return period_label(calendar, period)
    return date_label(calendar.date_of(period + 1) - datetime.timedelta(days=1), year=year)


def horizon(calendar: Calendar | None, periods: int) -> list[str]:
    dates = calendar and tr(
        "{first} to {last}", first=period_label(calendar, 1), last=end_of(calendar, periods)
    )
    return [dates or "", length(calendar, periods)]


def order_sizes(item: Item) -> str:
    largest = largest_order(item)
    limits = (
        item.min_order > 1 and tr("at least {quantity:,}", quantity=item.min_order),
        item.pack_size > 1 and tr("packs of {size:,}", size=item.pack_size),
        largest is not None and tr("at most {quantity:,}", quantity=largest),
    )
    return ", ".join(limit for limit in limits if limit)


def subject(report: Report) -> str:
    """The supplier if the items are all one supplier's, and otherwise the catalogue."""
    id, *others = report.by_supplier
    if id and not others:
        return report.supplier_labels[id]
    whole = len(report.items) == len(report.scenario.items)
    return (report.scenario.name or tr("All items")) if whole else tr("Selected items")


def group_name(report: Report, supplier: str | None) -> str:
    return report.supplier_labels[supplier] if supplier else tr("No supplier")


def marks_of(report: Report, items: Sequence[Item]) -> Marks:
    calendar, likely = report.scenario.calendar, all(map(report.watches_stock, items))
    marks = Marks(tr("Likely order") if likely else tr("Count, and order if at or below s"))
    by_day = calendar is not None and calendar.period != "month"

    def place(period: int, moments: list[Moment]) -> Moment:
        return moments[period] if by_day else period

    closed = set.intersection(*(set(report.planned(item).closed) for item in items))
    for item in report.track(items):
        ordered, delivered = report.order_moments(item), report.delivery_moments(item)
        marks.closed.update(place(period, ordered) for period in closed if period <= report.periods)
        for line in report.calendar_lines(item):
            marks.add(line, place(line.period, ordered), place(line.delivery, delivered))
        if (placed := report.placed.get(item.id)) and placed.quantity:
            marks.orders.add(place(1, ordered))
    for delivery in report.deliveries_of(items):
        # The grid does not grow for an order that is due long after the plan's end.
        if delivery.period <= report.periods + delivery.item.lead_time:
            marks.deliveries.add(delivery.date if by_day and delivery.date else delivery.period)
    return marks
