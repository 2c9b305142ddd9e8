"""How the stock that is there or on its way sells and expires. The oldest is sold first."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.inventory.distribution import Distribution, gathered
from engine.inventory.horizon import Horizon
from engine.model.item import Item
from engine.model.lots import Lot
from engine.model.plan import Floats


class OldStock(NamedTuple):
    """In one period. Below zero it is the demand that is left for a new order."""

    opening: Distribution
    # After demand, and before what has expired is thrown away.
    closing: Distribution


def _supplies(horizon: Horizon) -> list[tuple[int, float, int]]:
    """The stock and each open order: its first period, its last, and its units."""
    item = horizon.item
    on_hand = [(0, lot.sell_by - 1, lot.quantity) for lot in item.dated_stock]
    undated = max(item.on_hand, 0) - sum(units for _, _, units in on_hand)
    life = item.shelf_life or math.inf
    coming = [(t, t + life - 1, units) for t, units in enumerate(horizon.arrivals) if units]
    return [*on_hand, (0, math.inf, undated), *coming]


def old_stock(horizon: Horizon, step: int) -> Iterator[OldStock]:
    """By period, without an order placed now. That would be newer, and so changes none of this."""
    item, parts = horizon.item, _supplies(horizon)
    stock = Distribution.certain(item.on_hand, step)
    for t, demand in enumerate(horizon.demands(step).of_period):
        opening = stock.shifted(horizon.arrivals[t])
        stock = closing = opening.minus(demand)
        keeps = sum(units for first, last, units in parts if first <= t < last)
        if closing.high > keeps:
            stock = gathered(np.minimum(closing.values, keeps), closing.chances, step, anchor=keeps)
        if item.lost_sales and t < horizon.lead:
            stock = stock.at_least_zero()
        yield OldStock(opening, closing)


def expiring_at(item: Item, demand: Floats, arrivals: Floats) -> Floats:
    """What is thrown away in each period, if just this is demanded and delivered."""
    last = np.zeros(len(demand))
    for lot in item.dated_stock:
        last[lot.sell_by - 1 : lot.sell_by] += lot.quantity
    if (life := item.shelf_life) and life <= len(demand):
        last[life - 1 :] += arrivals[: len(demand) - life + 1]
    wasted, stock, overdue = np.zeros(len(demand)), float(item.on_hand), min(item.on_hand, 0.0)
    for t in range(int(last.nonzero()[0].max(initial=-1)) + 1):
        taken = min(demand[t], stock + arrivals[t]) if item.lost_sales else demand[t]
        wasted[t] = max(overdue + last[t] - taken, 0)
        stock, overdue = stock + arrivals[t] - taken - wasted[t], overdue + last[t] - taken - wasted[t]
    return wasted


def unsold_lots(item: Item, forecast: Floats) -> list[tuple[Lot, int]]:
    """The lots on hand of which some will expire if demand follows the forecast, each with those units."""
    lots = [lot for lot in item.dated_stock if lot.sell_by <= len(forecast)]
    wasted = expiring_at(item, forecast, np.zeros(len(forecast)))
    return [(lot, units) for lot in lots if (units := round(wasted[lot.sell_by - 1]))]


def without_unsold(horizon: Horizon) -> Horizon:
    """Without the stock and open orders that expire unsold, if demand follows the forecast."""
    item = horizon.item
    if not (unsold := round(expiring_at(item, horizon.mean, np.array(horizon.arrivals[:-1])).sum())):
        return horizon
    kept = []
    for units in (max(item.on_hand, 0), *(order.quantity for order in item.open_orders)):
        kept.append(max(units - unsold, 0))
        unsold -= units - kept[-1]
    orders = (order.edited(quantity=units) for order, units in zip(item.open_orders, kept[1:], strict=True))
    return horizon.with_stock(min(item.on_hand, kept[0]), tuple(orders))
