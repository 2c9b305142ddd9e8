"""Receives, moves and cancels what is on its way, and keeps the purchase orders' records in step."""

import datetime
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from engine.buying.dates import delivery_date
from engine.buying.order_totals import OrderTotals, totals_of
from engine.buying.typed import with_typed
from engine.messages import InputError, Message
from engine.model.item import Item
from engine.model.lots import Lot, merged
from engine.model.purchasing import OpenOrder, OrderedLine, PurchaseOrder, Purchasing, Receipt, Transfer
from engine.model.scenario import Scenario

# An item's id, and a place in its `open_orders`.
DeliveryKey = tuple[str, int]


def with_received(
    scenario: Scenario,
    quantities: Mapping[DeliveryKey, int],
    on: datetime.date | None = None,
    *,
    sell_by: int | None = None,
) -> Scenario:
    """The units join the stock, fresh or as a lot with this `sell_by`. The rest stays on its way.

    `on` is the day, if that lies in period 1.
    """
    # A typed quantity that an open order has made stale must not come back once that order is in.
    calendar, book = scenario.calendar, _Book(with_typed(scenario, {}))
    for key, quantity in quantities.items():
        item, entry = book.entry(key)
        if quantity:
            date = on if on and calendar and calendar.period_of(on) == 1 else delivery_date(scenario, item, 1)
            receipt = Receipt(period=scenario.elapsed + 1, date=date, quantity=quantity)
            book.change(key, entry.edited(quantity=max(entry.quantity - quantity, 0)), quantity)
            if line := book.line(key):
                book.note(key, line.edited(receipts=(*line.receipts, receipt)))
    return _with_lots(book.closed(), quantities, sell_by) if sell_by else book.closed()


def _with_lots(scenario: Scenario, quantities: Mapping[DeliveryKey, int], sell_by: int) -> Scenario:
    items = {item.id: item for item in scenario.items}
    for (id, _), quantity in quantities.items():
        item = items[id]
        # What went to waiting customers is in no lot.
        undated = max(item.on_hand, 0) - sum(lot.quantity for lot in item.lots)
        lot = Lot(quantity=max(min(quantity, undated), 0), sell_by=sell_by)
        items[id] = item.edited(lots=merged([*item.lots, lot]))
    return scenario.with_items(*(items[id] for id, _ in quantities))


def with_moved(scenario: Scenario, keys: Iterable[DeliveryKey], period: int) -> Scenario:
    book = _Book(scenario)
    for key in keys:
        entry = book.entry(key)[1]
        book.change(key, entry.edited(period=period, late=max(0, entry.late + period - entry.period)))
    return book.closed()


def with_cancelled(scenario: Scenario, keys: Iterable[DeliveryKey]) -> Scenario:
    """A cancelled transfer is the warehouse's stock again."""
    book = _Book(scenario)
    for key in keys:
        entry = book.entry(key)[1]
        book.change(key, entry.edited(quantity=0))
        book.send_back(key)
        if line := book.line(key):
            book.note(key, line.edited(cancelled=line.cancelled + entry.quantity))
    return book.closed()


def due_now(item: Item) -> dict[DeliveryKey, int]:
    """What open orders deliver at the start of period 1. It is not part of `on_hand`."""
    return {
        (item.id, index): entry.quantity for index, entry in enumerate(item.open_orders) if entry.period == 1
    }


class _Book:
    """Collects changes, so that the keys of the others hold until all are made."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario, self._items = scenario, {item.id: item for item in scenario.items}
        self._entries: dict[str, list[OpenOrder]] = {}
        self._arrived: dict[str, int] = {}
        awaited = {entry.order for item in scenario.items for entry in item.open_orders}
        orders = (order for order in scenario.purchasing.orders if order.number in awaited)
        self._lines = {(order.number, line.id): line for order in orders for line in order.lines}
        self._noted: set[str] = set()
        transfers = (each for each in scenario.purchasing.transfers if each.number in awaited)
        self._sent = {(each.number, line.id): line for each in transfers for line in each.lines}
        self._sent_back = Counter[tuple[str, str]]()

    def entry(self, key: DeliveryKey) -> tuple[Item, OpenOrder]:
        if key[0] not in self._items or key[1] >= len(self._items[key[0]].open_orders):
            raise InputError(Message("Item “{item}” has no such delivery any more.", item=key[0]))
        return self._items[key[0]], self._items[key[0]].open_orders[key[1]]

    def line(self, key: DeliveryKey) -> OrderedLine | None:
        return self._lines.get((self.entry(key)[1].order, key[0]))

    def change(self, key: DeliveryKey, entry: OpenOrder, arrived: int = 0) -> None:
        id, index = key
        self._entries.setdefault(id, list(self._items[id].open_orders))[index] = entry
        self._arrived[id] = self._arrived.get(id, 0) + arrived

    def note(self, key: DeliveryKey, line: OrderedLine) -> None:
        self._noted.add(number := self.entry(key)[1].order)
        self._lines[number, key[0]] = line

    def send_back(self, key: DeliveryKey) -> None:
        entry = self.entry(key)[1]
        if (line := self._sent.get((entry.order, key[0]))) and line.source in self._items:
            self._entries.setdefault(line.source, list(self._items[line.source].open_orders))
            self._arrived[line.source] = self._arrived.get(line.source, 0) + entry.quantity
            self._sent_back[entry.order, key[0]] += entry.quantity

    def closed(self) -> Scenario:
        items = [
            self._items[id].edited(
                **self._items[id].stock_moved_to(self._items[id].on_hand + self._arrived[id]),
                open_orders=sorted(
                    (entry for entry in entries if entry.quantity), key=lambda entry: entry.period
                ),
            )
            for id, entries in self._entries.items()
        ]
        return self._scenario.with_items(*items).model_copy(update={"purchasing": self._purchasing()})

    def _purchasing(self) -> Purchasing:
        orders = tuple(
            order.model_copy(
                update={"lines": tuple(self._lines[order.number, line.id] for line in order.lines)}
            )
            if order.number in self._noted
            else order
            for order in self._scenario.purchasing.orders
        )
        return self._scenario.purchasing.model_copy(
            update={"orders": orders, "transfers": tuple(self._transfers())}
        )

    def _transfers(self) -> Iterator[Transfer]:
        for transfer in self._scenario.purchasing.transfers:
            if not self._sent_back:
                yield transfer
                continue
            left = (
                (line, line.quantity - self._sent_back[transfer.number, line.id]) for line in transfer.lines
            )
            if lines := [line.edited(quantity=units) for line, units in left if units > 0]:
                yield transfer.edited(lines=lines)


@dataclass(frozen=True)
class LeadTimes:
    """In periods, averaged over the deliveries that are received or overdue."""

    deliveries: int
    assumed: float
    real: float


def lead_times(
    scenario: Scenario, totals: Callable[[PurchaseOrder], OrderTotals] = totals_of
) -> dict[str | None, LeadTimes]:
    """By supplier. Each part of a line counts by its share, and an overdue one as if it came today.

    `totals` may answer from memory. It is asked only about orders that are no longer open.
    """
    still_open: dict[str, set[str]] = {}
    for item in scenario.items:
        for entry in item.open_orders:
            still_open.setdefault(entry.order, set()).add(item.id)
    seen: dict[str | None, list[OrderTotals]] = {}
    for order in scenario.purchasing.orders:
        ids = still_open.get(order.number)
        total = totals_of(order, ids, scenario.elapsed + 1) if ids else totals(order)
        if total.deliveries:
            seen.setdefault(order.supplier, []).append(total)
    found = {}
    for id, its in seen.items():
        count = sum(total.deliveries for total in its)
        found[id] = LeadTimes(count, sum(t.assumed for t in its) / count, sum(t.real for t in its) / count)
    return found
