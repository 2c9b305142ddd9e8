"""An update in sentences: what it changes, and what does not add up."""

import datetime
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from engine.forecasting.past import aligned, sold
from engine.messages import Message, joined, listed
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.model.sources import Kind
from engine.updating.deliveries import Settlement
from engine.updating.reading import Read
from engine.updating.sales import NewSales
from engine.updating.stock import Movement

MOST_NAMED = 5
# An item that should have sold so many units is missed if the sales do not name it.
USUAL_SELLER = 20
EXPORT_NAMES: dict[Kind, Message] = {
    "sales": Message("Sales"),
    "stock": Message("Stock"),
    "orders": Message("Open orders"),
}
_DAY = datetime.timedelta(1)


@dataclass(frozen=True)
class Facts:
    before: Scenario
    after: Scenario
    today: datetime.date
    passed: int
    reads: Mapping[Kind, Read]
    sales: NewSales
    moves: Mapping[str, Movement]
    settled: Mapping[str, Settlement]

    @property
    def pairs(self) -> Iterator[tuple[Item, Item]]:
        """Each item that was there already, before and after."""
        return zip(self.before.items, self.after.items, strict=False)


def stale(kind: Kind, *, was_used: bool) -> Message:
    if was_used:
        return Message("{kind}: this very export was taken in before this period.", kind=EXPORT_NAMES[kind])
    return Message(
        "{kind}: this very export was taken in before this period, so it is left out. Export it again.",
        kind=EXPORT_NAMES[kind],
    )


def changes(facts: Facts) -> list[Message]:
    found = [*_time(facts), *_sales(facts), *_orders(facts), *_stock(facts)]
    if new := [item.id for item in facts.after.items[len(facts.before.items) :]]:
        found.append(Message("New products join on your usual terms. Check theirs: {ids}", ids=_named(new)))
    return found or [Message("Nothing changes.")]


def doubts(facts: Facts) -> Iterator[Message]:
    yield from _doubts_of_sales(facts)
    yield from _doubts_of_stock(facts)
    settled = facts.settled.values()
    if gone := {each.item.open_orders[n].order or each.item.id for each in settled for n in each.cancelled}:
        yield Message(
            "These left the list before their date, and nothing shows that they came, so they count as "
            "cancelled: {orders}",
            orders=_named(sorted(gone)),
        )
    if twice := {number for each in settled if each.new_lines for number in each.unlisted}:
        yield Message(
            "These were placed here and are not on the list, which has other new orders of their items. If "
            "those are the same, cancel these: {orders}",
            orders=_named(sorted(twice)),
        )


def _time(facts: Facts) -> Iterator[Message]:
    if facts.passed and facts.after.calendar:
        yield Message(
            "Periods gone by: {count:,}. Period 1 now starts on {date}.",
            count=facts.passed,
            date=facts.after.calendar.start,
        )
    if facts.after.calendar and facts.today < facts.after.calendar.start:
        yield Message("Period 1 starts on {date}, with today's stock.", date=facts.after.calendar.start)
    gone = max((item.so_far.gone for item in facts.after.items if item.so_far), default=0)
    if gone and any(item.so_far != was.so_far for was, item in facts.pairs):
        yield Message("Plans leave out the {share:.0f}% of this period that is over.", share=100 * gone)


def _sales(facts: Facts) -> Iterator[Message]:
    if known := [units for move in facts.moves.values() for units in move.over if units is not None]:
        yield Message("Sold in the periods gone by: {units:,.12g}", units=round(sum(known), 3))
    units = round(sum(sum(_days(item)) for item in facts.after.items), 3)
    if (units or not facts.passed) and any(_days(was) != _days(item) for was, item in facts.pairs):
        yield Message("Sold so far in this period: {units:,.12g}", units=units)
    corrected = []
    for was, item in facts.pairs if "sales" in facts.reads else ():
        now = sold(item)
        old, new = aligned([sold(was), now[: max(len(now) - facts.passed, 0)]])
        if not np.array_equal(old, new, equal_nan=True):
            corrected.append((item.id, float(np.nansum(old)), float(np.nansum(new))))
    if corrected:
        yield Message("Past sales are corrected or filled in: {items}", items=_largest(corrected))
    if facts.sales.has_unmatched_returns:
        yield Message(
            "Returns beyond the sales in the export go back into stock, and leave the history as it is."
        )


def _orders(facts: Facts) -> Iterator[Message]:
    settled = facts.settled.values()
    if count := sum(len(each.received) for each in settled):
        units = sum(each.units_received for each in settled)
        yield Message("Deliveries received: {count:,} (units: {units:,})", count=count, units=units)
    if count := sum(each.new_lines for each in settled):
        yield Message("Open orders that are new here: {count:,}", count=count)
    if any(facts.passed or was.open_orders != item.open_orders for was, item in facts.pairs):
        late = {
            entry.order or item.id
            for item in facts.after.items
            for entry in item.open_orders
            if entry.late >= entry.period
        }
        if late:
            yield Message("Late, and still expected: {orders}", orders=_named(sorted(late)))
        totals = [
            sum(o.quantity for item in each.items for o in item.open_orders)
            for each in (facts.before, facts.after)
        ]
        if totals[0] != totals[1]:
            yield Message("Units on order: from {old:,} to {new:,}", old=totals[0], new=totals[1])
    if unlisted := {number for each in settled for number in each.unlisted}:
        yield Message(
            "Placed here since the export, and still open: {orders}", orders=_named(sorted(unlisted))
        )


def _stock(facts: Facts) -> Iterator[Message]:
    if unbooked := [id for id, move in facts.moves.items() if move.unbooked]:
        yield Message(
            "The stock export still holds transfers that were sent here, so they are taken off it: {ids}",
            ids=_named(unbooked),
        )
    if count := sum(was.on_hand != item.on_hand for was, item in facts.pairs):
        old, new = (sum(item.on_hand for item in each.items) for each in (facts.before, facts.after))
        yield Message(
            "Units in stock: from {old:,} to {new:,} (items that change: {count:,})",
            old=old,
            new=new,
            count=count,
        )


def _doubts_of_sales(facts: Facts) -> Iterator[Message]:
    calendar, unknown = facts.before.calendar, facts.sales.unknown
    if unknown and calendar:
        yield Message(
            "No sales cover all of {first} to {last}. They stay unknown until an export brings them.",
            first=calendar.date_of(unknown[0]),
            last=calendar.date_of(unknown[-1] + 1) - _DAY,
        )
    known = facts.passed - len(unknown)
    missed = [
        item.id
        for item in facts.before.items
        if facts.sales.is_absent(item) and sum(item.demand.mean[:known]) >= USUAL_SELLER
    ]
    if missed:
        yield Message("These usually sell, and have no sales in the export: {ids}", ids=_named(missed))


def _doubts_of_stock(facts: Facts) -> Iterator[Message]:
    gaps = []
    for item in facts.after.items:
        move = facts.moves[item.id]
        if gap := move.unexplained(facts.settled[item.id].units_received):
            gaps.append((item.id, item.on_hand - gap, item.on_hand))
    if gaps:
        largest = sorted(gaps, key=lambda gap: -abs(gap[2] - gap[1]))[:MOST_NAMED]
        examples = (
            Message("{item} has {count:,}, not {books:,}", item=id[:40], count=count, books=books)
            for id, books, count in largest
        )
        yield Message(
            "The stock is far from what sales and deliveries would leave: {items}",
            items=_with_count(joined(examples), len(gaps)),
        )
    if (stock := facts.reads.get("stock")) is None:
        if facts.passed:
            yield Message("With no stock export, the stock follows from sales and deliveries.")
        return
    if missing := [item.id for item in facts.after.items if item.on_hand and not facts.moves[item.id].count]:
        yield Message(
            "These are not in the stock export, so their stock follows from sales and deliveries: {ids}",
            ids=_named(missing),
        )
    below = [
        item.id
        for item in facts.after.items
        if item.lost_sales and item.id in stock.drafts and stock.drafts[item.id].terms.get("on_hand", 0) < 0
    ]
    if below:
        yield Message(
            "These lose unmet sales, so their stock below zero counts as 0: {ids}", ids=_named(below)
        )


def _days(item: Item) -> tuple[float, ...]:
    return item.so_far.sold if item.so_far and any(item.so_far.sold) else ()


def _largest(changed: list[tuple[str, float, float]]) -> str:
    largest = sorted(changed, key=lambda entry: -abs(entry[2] - entry[1]))[:MOST_NAMED]
    examples = (
        Message("{item} from {old:,.12g} to {new:,.12g}", item=id[:40], old=round(old, 3), new=round(new, 3))
        for id, old, new in largest
    )
    return _with_count(joined(examples), len(changed))


def _named(ids: Iterable[str]) -> str:
    names = [id[:40] for id in ids]
    return _with_count(listed(names, MOST_NAMED), len(names))


def _with_count(examples: str, count: int) -> str:
    return (
        Message("{place} ({count:,} in all)", place=examples, count=count) if count > MOST_NAMED else examples
    )
