"""Purchase orders with nothing left to come, held in pages of columns.

A large firm has millions of such lines, and reads few of them. Its orders stay `PurchaseOrder`s, whose
`lines` look into a page.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, islice, pairwise
from typing import Any, Generic, Self, TypeVar

from pydantic import model_validator

from engine.messages import InputError, Message
from engine.model import fields as f
from engine.model.calendar import PlainDate
from engine.model.packed import Packed
from engine.model.purchasing import OrderedLine, PurchaseOrder, Purchasing, Receipt
from engine.model.record import Record

PRODUCT_FIELDS = ("id", "name", "supplier_code", "pack_size", "pack_name", "load")
Product = tuple[f.Id, f.Text, f.Text, f.PositiveUnits, f.Text, f.Load]
# A period, counted from the scenario's very first, and its day.
Day = tuple[f.Units, PlainDate | None]
Key = TypeVar("Key", bound=Hashable)


class Lookup(Generic[Key]):
    """Values that are written once, and named by their place."""

    def __init__(self, entries: Iterable[Key] = ()) -> None:
        self.entries = list(entries)
        self._places = {entry: place for place, entry in enumerate(self.entries)}

    def place(self, entry: Key) -> int:
        place = self._places.setdefault(entry, len(self.entries))
        if place == len(self.entries):
            self.entries.append(entry)
        return place


class OrderPage(Record):
    """Some closed orders. Each takes the next so many lines, and each line the next so many receipts."""

    days: tuple[Day, ...]
    # For each order. `placed`, `due` and `received_on` are places in `days`, from 0.
    number: tuple[f.Id, ...]
    supplier: tuple[f.Id | None, ...]
    placed: f.UnitsColumn
    extra: tuple[f.Flag, ...]
    lines: f.UnitsColumn
    # For each line. `product` is a place in `products`.
    product: f.UnitsColumn
    quantity: f.UnitsColumn
    unit_cost: tuple[f.Money, ...]
    due: f.UnitsColumn
    cancelled: f.UnitsColumn
    receipts: f.UnitsColumn
    # For each receipt.
    received: f.UnitsColumn
    received_on: f.UnitsColumn

    @model_validator(mode="after")
    def _lines_up(self) -> Self:
        lengths = (
            (len(self.number), (self.supplier, self.placed, self.extra, self.lines)),
            (sum(self.lines), (self.product, self.quantity, self.unit_cost, self.due, self.cancelled)),
            (sum(self.lines), (self.receipts,)),
            (sum(self.receipts), (self.received, self.received_on)),
        )
        last_day = max(max(column, default=0) for column in (self.placed, self.due, self.received_on))
        is_ragged = any(len(column) != length for length, columns in lengths for column in columns)
        if is_ragged or last_day >= len(self.days) or 0 in self.lines:
            raise InputError(Message("its lists do not fit together"))
        return self

    @classmethod
    def of(cls, orders: Iterable[PurchaseOrder], products: Lookup[Product]) -> "OrderPage":
        """Products that are new are added to `products`."""
        days = Lookup[Day]()
        heads, lines, receipts = [], [], []
        for order in orders:
            placed = days.place((order.period, order.date))
            heads.append((order.number, order.supplier, placed, order.extra, len(order.lines)))
            for product, quantity, unit_cost, due, cancelled, came in line_rows(order):
                lines.append(
                    (products.place(product), quantity, unit_cost, days.place(due), cancelled, len(came))
                )
                receipts += [(units, days.place(day)) for units, day in came]
        columns = (
            *zip(*heads, strict=True),
            *zip(*lines, strict=True),
            *(zip(*receipts, strict=True) if receipts else ((), ())),
        )
        return cls(**dict(zip(cls.model_fields, (days.entries, *columns), strict=True)))

    def orders(self, products: tuple[Product, ...]) -> Iterator[PurchaseOrder]:
        first_receipt = 0
        for index, (start, stop) in enumerate(pairwise(accumulate(self.lines, initial=0))):
            period, date = self.days[self.placed[index]]
            yield PurchaseOrder(
                number=self.number[index],
                supplier=self.supplier[index],
                period=period,
                date=date,
                extra=self.extra[index],
                lines=ClosedLines(self, products, index, start, stop, first_receipt),
            )
            first_receipt += sum(self.receipts[start:stop])


class ClosedOrders(Record):
    """Orders with nothing left to come, as columns."""

    # The id, name, supplier's code, pack size, pack name and load of each item, as it was ordered.
    products: tuple[Product, ...]
    pages: tuple[OrderPage, ...]
    # For each page, where its orders stand among all the scenario's, from 0.
    places: tuple[f.UnitsColumn, ...]

    @model_validator(mode="after")
    def _lines_up(self) -> Self:
        if [len(page.number) for page in self.pages] != list(map(len, self.places)) or any(
            max(page.product, default=0) >= len(self.products) for page in self.pages
        ):
            raise InputError(Message("its lists do not fit together"))
        return self

    def among(self, written_out: Iterable[PurchaseOrder]) -> tuple[PurchaseOrder, ...]:
        """All orders, oldest first, also if a script has added or removed some of those written out."""
        placed = [
            pair
            for page, places in zip(self.pages, self.places, strict=True)
            for pair in zip(places, page.orders(self.products), strict=True)
        ]
        orders, others = list[PurchaseOrder](), iter(written_out)
        for place, order in sorted(placed, key=lambda pair: pair[0]):
            orders += islice(others, max(place - len(orders), 0))
            orders.append(order)
        return (*orders, *others)


class Paged(Record):
    """What a file's `purchasing` may have beside the fields of `Purchasing`."""

    closed_orders: ClosedOrders


def read_purchasing(value: Any, check: Callable[[Any], Purchasing]) -> Purchasing:
    if not isinstance(value, dict) or "closed_orders" not in value:
        return check(value)
    closed = Paged(closed_orders=value["closed_orders"]).closed_orders
    purchasing = check({key: entry for key, entry in value.items() if key != "closed_orders"})
    return purchasing.model_copy(update={"orders": closed.among(purchasing.orders)})


# A line's product, quantity, unit cost, due day, units cancelled, and the units and day of each receipt.
LineRow = tuple[Product, int, float, Day, int, list[tuple[int, Day]]]


@dataclass(frozen=True, eq=False, repr=False)
class ClosedLines(Packed[OrderedLine]):
    page: OrderPage
    products: tuple[Product, ...]
    # The order's place in the page, and those of its lines and its first receipt.
    order: int
    start: int
    stop: int
    first_receipt: int

    def __len__(self) -> int:
        return self.stop - self.start

    def __iter__(self) -> Iterator[OrderedLine]:
        return map(_line, self.rows())

    def rows(self, start: int = 0) -> Iterator[LineRow]:
        page, days = self.page, self.page.days
        at = self.first_receipt + sum(page.receipts[self.start : self.start + start])
        for n in range(self.start + start, self.stop):
            came = [(page.received[r], days[page.received_on[r]]) for r in range(at, at + page.receipts[n])]
            at += page.receipts[n]
            product, due = self.products[page.product[n]], days[page.due[n]]
            yield product, page.quantity[n], page.unit_cost[n], due, page.cancelled[n], came

    def _record(self, index: int) -> OrderedLine:
        return _line(next(self.rows(index)))

    def _values(self) -> object:
        return list(self.rows())


def line_rows(order: PurchaseOrder) -> Iterator[LineRow]:
    """Any order's lines as plain values, which is many times quicker for a closed one."""
    if isinstance(order.lines, ClosedLines):
        return order.lines.rows()
    return (
        (
            (n.id, n.name, n.supplier_code, n.pack_size, n.pack_name, n.load),
            n.quantity,
            n.unit_cost,
            (n.due, n.due_date),
            n.cancelled,
            [(receipt.quantity, (receipt.period, receipt.date)) for receipt in n.receipts],
        )
        for n in order.lines
    )


def with_id_replaced(orders: Iterable[PurchaseOrder], old: Collection[str], new: str) -> list[PurchaseOrder]:
    # By the identity of the old table, which the orders share.
    tables: dict[int, tuple[Product, ...]] = {}
    changed = []
    for order in orders:
        lines = order.lines
        if isinstance(lines, ClosedLines):
            if id(lines.products) not in tables:
                tables[id(lines.products)] = tuple(
                    (new, *p[1:]) if p[0] in old else p for p in lines.products
                )
            lines = replace(lines, products=tables[id(lines.products)])
        else:
            lines = tuple(line.edited(id=new) if line.id in old else line for line in lines)
        changed.append(order.model_copy(update={"lines": lines}))
    return changed


def _line(row: LineRow) -> OrderedLine:
    product, quantity, unit_cost, (due, due_date), cancelled, came = row
    return OrderedLine(
        **dict(zip(PRODUCT_FIELDS, product, strict=True)),
        quantity=quantity,
        unit_cost=unit_cost,
        due=due,
        due_date=due_date,
        receipts=[Receipt(period=period, date=date, quantity=units) for units, (period, date) in came],
        cancelled=cancelled,
    )
