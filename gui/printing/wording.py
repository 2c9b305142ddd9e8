"""Phrases that the calendars and the order sheet share."""

import datetime
from collections.abc import Sequence

from engine.exporting.report import Report
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.ordering import largest_order
from engine.model.plan import POLICY_NAMES
from gui.core.text import date_label, number, period_label, period_unit, tr, translated
from gui.printing.date_grid import Marks


def policy_name(report: Report) -> str:
    return translated(POLICY_NAMES[report.policy])


def when(calendar: Calendar | None, period: int, *, brief: bool = False) -> str:
    """A period in a table: its date, or its bare number."""
    return period_label(calendar, period, weekday=not brief, year=not brief) if calendar else number(period)


def length(calendar: Calendar | None, periods: int) -> str:
    return tr("{count:,} {unit}", count=periods, unit=period_unit(calendar, plural=periods != 1))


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


def empty_marks(report: Report, items: Sequence[Item]) -> Marks:
    likely = all(map(report.watches_stock, items))
    closed = set.intersection(*(set(report.scenario.standalone(item).closed) for item in items))
    return Marks(tr("Likely order") if likely else tr("Count, and order if at or below s"), closed=closed)
