"""Chooses the orders that a file holds in pages of columns."""

from collections.abc import Iterator, Sequence

from engine.model.closed_orders import ClosedLines, ClosedOrders, Lookup, OrderPage, Product
from engine.model.purchasing import PurchaseOrder
from engine.model.scenario import Scenario

# Fewer lines than this stay written out, for a person to read.
FEWEST_LINES = 500
PAGE_LINES = 10_000


def split_orders(scenario: Scenario) -> tuple[list[PurchaseOrder], ClosedOrders | None]:
    """The orders to write out, and the others. A page whose orders are unchanged stays the same object."""
    orders = scenario.purchasing.orders
    awaited = {entry.order for item in scenario.items for entry in item.open_orders}
    closed = [
        n
        for n, order in enumerate(orders)
        if order.period <= scenario.elapsed and order.number not in awaited
    ]
    products, pages = _standing_pages(orders, closed)
    paged = {place for _, places in pages for place in places}
    rest = [place for place in closed if place not in paged]
    if sum(len(orders[place].lines) for place in rest) >= FEWEST_LINES:
        table = Lookup(products)
        for places in _in_pages(orders, rest):
            pages.append((OrderPage.of((orders[place] for place in places), table), places))
        products = tuple(table.entries)
        paged.update(rest)
    written_out = [order for place, order in enumerate(orders) if place not in paged]
    if not pages:
        return written_out, None
    columns, positions = zip(*pages, strict=True)
    return written_out, ClosedOrders.model_construct(products=products, pages=columns, places=positions)


def with_orders_packed(scenario: Scenario) -> Scenario:
    """The same scenario in less memory, if it has many closed orders that are not in pages yet."""
    written_out, closed = split_orders(scenario)
    if closed is None or len(written_out) == sum(type(o.lines) is tuple for o in scenario.purchasing.orders):
        return scenario
    purchasing = scenario.purchasing.model_copy(update={"orders": closed.among(written_out)})
    return scenario.model_copy(update={"purchasing": purchasing})


def _standing_pages(
    orders: Sequence[PurchaseOrder], closed: list[int]
) -> tuple[tuple[Product, ...], list[tuple[OrderPage, tuple[int, ...]]]]:
    """The pages that still say what their orders do, with the products that they share."""
    products: tuple[Product, ...] = ()
    found: dict[int, tuple[OrderPage, list[int]]] = {}
    for place in closed:
        order, lines = orders[place], orders[place].lines
        if isinstance(lines, ClosedLines):
            products, page, n = products or lines.products, lines.page, lines.order
            places = found.setdefault(id(page), (page, []))[1]
            said = (page.number[n], page.days[page.placed[n]], page.extra[n])
            is_same = said == (order.number, (order.period, order.date), order.extra)
            if is_same and lines.products is products and n == len(places):
                places.append(place)
    standing = []
    for page, places in found.values():
        if len(places) == len(page.number):
            # Suppliers can be renamed.
            if (suppliers := tuple(orders[place].supplier for place in places)) != page.supplier:
                page = page.model_copy(update={"supplier": suppliers})
            standing.append((page, tuple(places)))
    return products, standing


def _in_pages(orders: Sequence[PurchaseOrder], places: list[int]) -> Iterator[tuple[int, ...]]:
    start = lines = 0
    for index, place in enumerate(places):
        if lines and lines + len(orders[place].lines) > PAGE_LINES:
            yield tuple(places[start:index])
            start, lines = index, 0
        lines += len(orders[place].lines)
    yield tuple(places[start:])
