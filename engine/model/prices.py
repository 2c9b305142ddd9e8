"""What a unit costs in an order of a given size."""

import numpy as np
from numpy.typing import ArrayLike

from engine.model.item import Item
from engine.model.plan import Floats
from engine.model.scenario import Scenario


def list_price(item: Item, period: int = 1) -> float:
    unit = item.costs.unit
    return unit[min(period, len(unit)) - 1] if isinstance(unit, tuple) else unit


def unit_price(item: Item, quantity: float, period: int = 1) -> float:
    """The price of the highest break that the quantity reaches, or else the list price."""
    reached = [(b.quantity, -b.unit) for b in item.price_breaks if quantity >= b.quantity]
    return -max(reached)[1] if reached else list_price(item, period)


def unit_prices(item: Item, quantities: ArrayLike, period: int = 1) -> Floats:
    """`unit_price` of many quantities at once."""
    quantities = np.asarray(quantities)
    prices = np.full(quantities.shape, list_price(item, period), float)
    for price_break in sorted(item.price_breaks, key=lambda b: (b.quantity, -b.unit)):
        prices[quantities >= price_break.quantity] = price_break.unit
    return prices


def may_be_rebuilt(scenario: Scenario, item: Item) -> bool:
    """Whether this period's order may differ from the plan's advice, for a term of the order as a whole."""
    supplier = scenario.supplier_of(item)
    has_terms = supplier is not None and (supplier.min_value > 0 or supplier.max_load is not None)
    return has_terms or bool(item.price_breaks) or scenario.purchasing.budget is not None
