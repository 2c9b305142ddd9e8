"""What orders are paid for, price breaks included. Plans are chosen at the list price."""

import numpy as np

from engine.model.item import Item
from engine.model.plan import Floats
from engine.model.prices import unit_prices


def order_values(item: Item, quantities: Floats, period: int) -> Floats:
    """The value of an order of each of these sizes, placed in a period that is counted from 1."""
    return unit_prices(item, quantities, period) * quantities


def spend_at_list_price(item: Item, ordered: Floats) -> Floats:
    return np.asarray(item.costs.unit) * ordered
