"""A supplier's minimum value and load limit, as limits on each item's own orders.

Min-max has no dates on which to add up the items' orders. Each item is given its part of the minimum instead:
what it sells in the time that all of them take to sell that value. For one item that is exact.
"""

import math
from collections.abc import Sequence

import numpy as np

from engine.model.item import Item
from engine.model.ordering import allowed_quantity, largest_order, smallest_order
from engine.model.plan import Table
from engine.model.prices import list_price, unit_price
from engine.model.supplier import Supplier

ROUNDING = 1e-9


def with_parts_of_minimum(supplier: Supplier, items: Sequence[Item]) -> list[Item]:
    """The items, each with a minimum order raised to its part. They are standalone."""
    if not supplier.min_value:
        return list(items)
    demand = np.array([sum(item.demand.mean) / item.periods for item in items])
    spend = demand * [list_price(item) for item in items]
    if not spend.any():
        return list(items)
    cycle, holding = supplier.min_value / spend.sum(), demand @ [np.mean(i.costs.holding or 0) for i in items]
    # Several items reach the minimum unaided if it is a period's sales, or their shared dates lie far apart.
    if np.count_nonzero(spend) > 1 and (cycle <= 1 or cycle**2 * holding <= 2 * np.mean(supplier.order_cost)):
        return list(items)
    return [_worth_at_least(supplier, item, value) for item, value in zip(items, cycle * spend, strict=True)]


def with_load_limit(supplier: Supplier, item: Item, table: Table) -> Item:
    """The item with a maximum order of one load, if its table calls for more."""
    most = _one_load(supplier, item)
    is_over = any(S - s > most for s, S in filter(None, table.levels) if S > 0)
    return (
        item.model_copy(update={"max_order": int(most)}) if is_over and most >= smallest_order(item) else item
    )


def within_sizes(table: Table, limited: Item, item: Item) -> Table:
    """A table made for `limited`, with each S so far from its s that `item` orders about the same by it."""
    least = limited.min_order if limited.min_order > item.min_order else 1
    most = math.inf if limited.max_order == item.max_order else limited.max_order or 1
    levels = [
        pair and (pair[0], int(min(max(pair[1], pair[0] + least), pair[0] + most))) for pair in table.levels
    ]
    return Table.of(levels, table.reviews)


def _worth_at_least(supplier: Supplier, item: Item, value: float) -> Item:
    quantity = 0
    # A price break makes the same value a larger quantity.
    while (price := unit_price(item, quantity)) and quantity * price < value * (1 - ROUNDING):
        quantity = math.ceil(value / price * (1 - ROUNDING))
    quantity = int(min(float(allowed_quantity(item, quantity)), _one_load(supplier, item)))
    return item.model_copy(update={"min_order": quantity}) if quantity > smallest_order(item) else item


def _one_load(supplier: Supplier, item: Item) -> float:
    """The largest order that the item's own terms and the load limit allow."""
    most = largest_order(item) or math.inf
    if supplier.max_load is None or not item.load:
        return most
    return min(most, supplier.max_load * (1 + ROUNDING) / item.load // item.pack_size * item.pack_size)
