"""Phrases that the calendars and the order sheet share."""

import datetime
from collections.abc import Iterator, Sequence

from engine.advice import position_in_words, rule_in_words
from engine.files.exporting.report import Report
from engine.messages import Message, listed
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.ordering import largest_order
from engine.model.plan import POLICY_NAMES
from gui.printing.blocks import callout
from gui.printing.canvas import BODY, SMALL, STRONG, Style
from gui.printing.date_grid import Marks
from gui.printing.pages import Layout, Strip
from gui.text import date_label, number, period_label, period_unit, tr, translated

MOST_WARNINGS = 12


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


def rule_box(layout: Layout, report: Report, items: Sequence[Item]) -> Iterator[Strip]:
    rule, *limits = map(translated, rule_in_words(items[0]))
    if len(items) > 1:
        limits = [tr("Then keep to the item's order sizes.")] * any(map(order_sizes, items))
    if all(map(report.watches_stock, items)):
        reviews = tr("Review the stock every {unit}.", unit=period_unit(report.scenario.calendar))
    else:
        reviews = tr("Review the stock on the listed dates only.")
    position = translated(
        position_in_words(max(items, key=lambda item: (not item.lost_sales, item.lead_time)))
    )
    return callout(layout, [(" ".join([rule, *limits]), STRONG), (f"{reviews} {position}", BODY)])


def warning_box(layout: Layout, report: Report, items: Sequence[Item]) -> Iterator[Strip]:
    """Items that have no plan come first. A warning that several items share is given once."""
    alike: dict[str, list[tuple[Item, str]]] = {}
    problems = [(item, report.why_no_plan(item)) for item in items if report.plan_of(item) is None]
    unplanned = [item.id for item, _ in problems]
    problems += [(item, text) for item in items for text in report.warnings_of(item)]
    for item, text in problems:
        alike.setdefault(text.template if isinstance(text, Message) else text, []).append((item, text))
    texts: list[tuple[str, Style]] = []
    if len(items) > 1:
        if unplanned:
            texts.append(
                (
                    tr("Not planned ({count:,}): {items}", count=len(unplanned), items=listed(unplanned, 40)),
                    STRONG,
                )
            )
        texts += [(translated(supplier.error), SMALL) for supplier in report.suppliers if supplier.error][
            :MOST_WARNINGS
        ]
        texts += [(_shared_warning(group), SMALL) for group in alike.values()][:MOST_WARNINGS]
        if len(alike) > MOST_WARNINGS:
            texts.append((tr("… and {count} more", count=len(alike) - MOST_WARNINGS), SMALL))
    else:
        texts += [(translated(text), SMALL) for group in alike.values() for _, text in group]
    return callout(layout, texts, warning=True)


def _shared_warning(group: Sequence[tuple[Item, str]]) -> str:
    (item, text), *others = group
    said = translated(text)
    if f"“{item.id}”" not in text:
        said = tr("Item “{item}”: {problem}", item=item.id, problem=said)
    if not others:
        return said
    ids = listed((other.id for other, _ in others), 12)
    return tr("{warning} Likewise for {count:,} more: {items}", warning=said, count=len(others), items=ids)
