"""The one rule that turns a stock position into an order."""

import numpy as np
from numpy.typing import ArrayLike

from engine.model.item import Item
from engine.model.plan import Floats, Table


def smallest_order(item: Item) -> int:
    return -(-max(item.min_order, 1) // item.pack_size) * item.pack_size


def largest_order(item: Item) -> int | None:
    return None if item.max_order is None else item.max_order // item.pack_size * item.pack_size


def sizes_are_free(item: Item) -> bool:
    return smallest_order(item) == 1 and item.max_order is None


def allowed_quantity(item: Item, wanted: ArrayLike) -> Floats:
    """Raised to the minimum, rounded up to whole packs and cut to the maximum."""
    packs = np.ceil(np.maximum(wanted, item.min_order) / item.pack_size)
    return np.minimum(packs * item.pack_size, np.inf if item.max_order is None else largest_order(item) or 0)


def opening_position(item: Item) -> int:
    """Stock on hand plus all that arrives no later than an order placed now."""
    last = 1 + item.longest_lead_time
    return item.on_hand + sum(order.quantity for order in item.open_orders if order.period <= last)


def order_quantity(item: Item, table: Table, period: int, position: int) -> int:
    """What the table says to order in a period, counted from 1."""
    if (levels := table.levels_in(period)) is None or position > min(levels[0], levels[1] - 1):
        return 0
    return int(allowed_quantity(item, levels[1] - position))
