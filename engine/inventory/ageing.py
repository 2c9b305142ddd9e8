"""How the stock that is there or on its way sells and expires. The oldest is sold first."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.inventory.distribution import Distribution, gathered
from engine.inventory.horizon import Horizon


class OldStock(NamedTuple):
    """In one period. Below zero it is the demand that is left for a new order."""

    opening: Distribution
    # After demand, and then after what has expired is thrown away.
    closing: Distribution
    kept: Distribution
    expired: float


def supplies(horizon: Horizon) -> list[tuple[int, float, int]]:
    """The stock and each open order: its first period, its last, and its units."""
    item = horizon.item
    on_hand = [(0, lot.sell_by - 1, lot.quantity) for lot in item.dated_stock]
    undated = max(item.on_hand, 0) - sum(units for _, _, units in on_hand)
    life = item.shelf_life or math.inf
    coming = [(t, t + life - 1, units) for t, units in enumerate(horizon.arrivals) if units]
    return [*on_hand, (0, math.inf, undated), *coming]


def old_stock(horizon: Horizon, step: int) -> Iterator[OldStock]:
    """By period, without an order placed now. That would be newer, and so changes none of this."""
    item, parts = horizon.item, supplies(horizon)
    stock = Distribution.certain(item.on_hand, step)
    for t, demand in enumerate(horizon.demands(step).of_period):
        opening = stock.shifted(horizon.arrivals[t])
        stock = closing = opening.minus(demand)
        keeps, expired = sum(units for first, last, units in parts if first <= t < last), 0.0
        if closing.high > keeps:
            stock = gathered(np.minimum(closing.values, keeps), closing.chances, step, anchor=keeps)
            expired = float(np.maximum(closing.values - keeps, 0) @ closing.chances)
        if item.lost_sales and t < horizon.lead:
            stock = stock.at_least_zero()
        yield OldStock(opening, closing, stock, expired)


def without_unsold(horizon: Horizon) -> Horizon:
    """Without the stock and open orders that expire unsold, if demand follows the forecast."""
    item, unsold = horizon.item, 0.0
    demanded, parts = horizon.mean.cumsum() - min(item.on_hand, 0), supplies(horizon)
    for last in {int(last) for _, last, _ in parts if last < horizon.periods}:
        unsold = max(unsold, sum(units for _, end, units in parts if end <= last) - demanded[last])
    left, kept = round(unsold), []
    for units in (max(item.on_hand, 0), *(order.quantity for order in item.open_orders)):
        kept.append(max(units - left, 0))
        left -= units - kept[-1]
    orders = (order.edited(quantity=units) for order, units in zip(item.open_orders, kept[1:], strict=True))
    return horizon.with_stock(min(item.on_hand, kept[0]), tuple(orders)) if round(unsold) else horizon
