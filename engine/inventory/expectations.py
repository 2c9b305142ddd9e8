"""What following a table leads to, be it worked out exactly or simulated, and what that costs."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.inventory.horizon import Horizon
from engine.model.item import Item
from engine.model.ordering import largest_order
from engine.model.plan import TRAITS, CostSplit, Floats, Policy, Table
from engine.passes.pricing import NO_ORDER, Ordering


class Expectations(NamedTuple):
    """Expectations, with an entry for each period of the table."""

    order_chance: Floats
    ordered: Floats
    order_sd: Floats
    # None if it is all at the list price.
    spend: Floats | None
    demand: Floats
    served: Floats
    short: Floats
    left: Floats
    in_stock: Floats
    opening: Floats
    # Four rows: the 5% and 95% points of opening stock, and those of closing stock.
    bands: Floats
    # Of the stock and the orders under way, after the item's own periods and after the table's.
    worth: dict[int, float]
    wasted: Floats | None = None
    step: int = 1


def charges(horizon: Horizon, table: Table, policy: Policy) -> tuple[Floats, Floats, Floats]:
    """By period: what a booked order and a count cost in any case, and what an order costs if placed."""
    reviews, periods = np.array(table.reviews, bool), len(table.S)
    is_booked = reviews & TRAITS[policy].books_dates
    is_booked[horizon.shown :] = False
    order = np.where(reviews, horizon.order[:periods], horizon.extra[:periods])
    return order * is_booked, horizon.review[:periods] * reviews, order * ~is_booked


def cost_split(
    horizon: Horizon, fees: tuple[Floats, Floats, Floats], outcome: Expectations, end: int
) -> CostSplit:
    """Of the first so many periods. `fees` are the table's `charges`."""
    booked, review, placed = fees
    return CostSplit(
        order=float(booked[:end].sum() + placed[:end].dot(outcome.order_chance[:end])),
        review=float(review[:end].sum()),
        holding=float(horizon.holding[:end].dot(outcome.left[:end])),
        shortage=float(horizon.shortage[:end].dot(outcome.short[:end])),
        unit=float(horizon.unit[:end].dot(outcome.ordered[:end])) - outcome.worth[end],
        waste=0.0 if outcome.wasted is None else float(horizon.waste[:end].dot(outcome.wasted[:end])),
    )


def as_levels(table: Table) -> NDArray[np.int64]:
    return np.array([level for pair in table.levels for level in pair or (NO_ORDER, 0)], np.int64).reshape(
        -1, 2
    )


def ordering_of(item: Item) -> Ordering:
    largest = largest_order(item)
    return Ordering(
        float(item.min_order), float(item.pack_size), math.inf if largest is None else float(largest)
    )
