"""Order dates as an iCalendar file (RFC 5545), which updates a diary when it is imported again.

An event stands for the n-th order of a supplier or an item, counted from the start of its history. So
it keeps its UID when its date moves, and when the scenario rolls forward.
"""

import datetime
import json
import re
import uuid
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from icalendar import Calendar, Event

from engine.exporting.report import Report
from engine.inventory.advice import OrderLine, position_in_words, rule_in_words
from engine.messages import InputError, Message
from engine.model.item import Item

UID_NAMESPACE = uuid.UUID("6f0f6a0e-5a4b-4d53-9a55-0c1d7e57a0c4")
UID_ENDING = "@restock"
# More items without a supplier than this would bury a diary, so they share one event a date.
MOST_SEPARATE_ITEMS = 20
MOST_LINES_IN_AN_EVENT = 100
SEQUENCE_EPOCH = datetime.datetime(2025, 1, 1, tzinfo=datetime.UTC)
# TEXT values may hold no control character but tab and the escaped line break.
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f]")

Orders = list[tuple[Item, OrderLine]]


@dataclass(frozen=True)
class _Series:
    key: tuple[str, ...]
    name: str
    items: Sequence[Item]


def ics_bytes(report: Report, earlier: bytes = b"", now: datetime.datetime | None = None) -> bytes:
    """`earlier` is the file being replaced: its coming events that are no longer planned are cancelled."""
    if report.scenario.calendar is None:
        raise InputError(Message("A calendar file needs dates. Give the scenario a start date."))
    now = (now or datetime.datetime.now(datetime.UTC)).replace(microsecond=0)
    before = _events_in(earlier)
    events = {
        str(event["UID"]): event
        for series in report.track(_series(report))
        for event in _events(report, series)
    }
    for uid, event in before.items():
        if uid not in events and event.start >= report.scenario.calendar.start:
            events[uid] = _event(uid, event.start, str(event.get("SUMMARY", "")), "", "CANCELLED")
    if not events:
        raise InputError(Message("The plan has no order dates to export."))
    # A diary takes the copy with the higher SEQUENCE. The clock makes it rise without the earlier file.
    sequence = max(0, int((now - SEQUENCE_EPOCH).total_seconds()), *(e.sequence + 1 for e in before.values()))
    calendar = Calendar()
    calendar.add("VERSION", "2.0")
    calendar.add("PRODID", "-//Restock//Order dates//EN")
    calendar.add("CALSCALE", "GREGORIAN")
    for event in sorted(events.values(), key=lambda event: event.start):
        event.add("DTSTAMP", now)
        event.add("LAST-MODIFIED", now)
        event.add("SEQUENCE", sequence)
        calendar.add_component(event)
    return calendar.to_ical()


def _events_in(content: bytes) -> dict[str, Event]:
    """Restock's own events. A file that is anything else is simply replaced."""
    try:
        events = Calendar.from_ical(content).events if UID_ENDING.encode() in content else []
        return {
            str(event["UID"]): event
            for event in events
            if str(event["UID"]).endswith(UID_ENDING)
            and type(event.start) is datetime.date
            and 0 <= event.sequence < 2**31 - 1
        }
    except (ValueError, KeyError, AttributeError, TypeError):
        return {}


def _series(report: Report) -> list[_Series]:
    groups = report.by_supplier
    series = [_Series(("supplier", id), report.supplier_labels[id], groups[id]) for id in groups if id]
    loose = groups.get(None, [])
    if len(loose) > MOST_SEPARATE_ITEMS:
        return [*series, _Series(("items",), report.scenario.name or "Restock", loose)]
    return series + [_Series(("item", item.id), item.label, [item]) for item in loose]


def _events(report: Report, series: _Series) -> Iterator[Event]:
    by_period: dict[int, Orders] = {}
    for item in series.items:
        for line in report.calendar_lines(item):
            by_period.setdefault(line.period, []).append((item, line))
    past = {ago for item in series.items for ago, units in enumerate(item.history.ordered[::-1]) if units}
    for number, (period, orders) in enumerate(sorted(by_period.items()), len(past) + 1):
        name = uuid.uuid5(
            UID_NAMESPACE, json.dumps([report.scenario.uid or report.scenario.name, *series.key, number])
        )
        likely = all(report.watches_stock(item) and not line.certain for item, line in orders)
        summary = report.translate(_summary(series, orders, likely))
        description = "\n".join(report.translate(line) for line in _description(report, orders))
        date = min(report.order_moments(item)[period] for item, _ in orders)
        assert isinstance(date, datetime.date)
        yield _event(
            f"{name}{UID_ENDING}", date, summary, description, "TENTATIVE" if likely else "CONFIRMED"
        )


def _event(uid: str, date: datetime.date, summary: str, description: str, status: str) -> Event:
    event = Event()
    event.add("UID", uid)
    event.add("DTSTART", date)
    # The end of an all-day event is the first day that it leaves out.
    event.add("DTEND", date + datetime.timedelta(days=1))
    event.add("SUMMARY", " ".join(_CONTROLS.sub(" ", summary).split()))
    if description:
        event.add("DESCRIPTION", _CONTROLS.sub(" ", description))
    event.add("STATUS", status)
    event.add("TRANSP", "TRANSPARENT")
    return event


def _summary(series: _Series, orders: Orders, likely: bool) -> Message:
    what: str = series.name
    if len(orders) > 1:
        what = Message("{name}, {count:,} items", name=what, count=len(orders))
    elif series.key[0] != "item":
        what = Message("{name}, {item}", name=what, item=orders[0][0].label)
    if all(item.is_supplied for item, _ in orders):
        return Message("Transfer: {what}", what=what)
    if likely:
        return Message("Likely order: {what}", what=what)
    if any(line.certain for _, line in orders):
        return Message("Order: {what}", what=what)
    return Message("Count stock: {what}", what=what)


def _description(report: Report, orders: Orders) -> Iterator[str]:
    yield rule_in_words(orders[0][0])[0]
    yield position_in_words(max((item for item, _ in orders), key=lambda item: item.lead_time))
    if any(report.watches_stock(item) for item, _ in orders):
        yield Message("Stock is reviewed in every period, so the order may fall on another date.")
    yield ""
    for item, line in orders[:MOST_LINES_IN_AN_EVENT]:
        order = Message(
            "{item}: s {s:,}, S {S:,}. An order is about {quantity:,.0f} and arrives on {date}.",
            item=item.label,
            s=line.s,
            S=line.S,
            quantity=line.likely_quantity,
            date=report.delivery_moments(item)[line.delivery],
        )
        yield " ".join(report.translate(sentence) for sentence in (order, *rule_in_words(item)[1:]))
    if len(orders) > MOST_LINES_IN_AN_EVENT:
        yield Message("… and {count} more", count=len(orders) - MOST_LINES_IN_AN_EVENT)
