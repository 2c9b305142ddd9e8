"""How fast an item sells, and how long its stock lasts at that pace."""

import numpy as np

from engine.forecasting.past import sold
from engine.model.item import Item

# Sales and the forecast are averaged over so many periods.
PACE_PERIODS = 8


def recent_sales(item: Item) -> float | None:
    """In a period. None if none of the recent ones is known."""
    last = sold(item)[-PACE_PERIODS:]
    return None if np.isnan(last).all() else float(np.nanmean(last))


def coming_sales(item: Item) -> float:
    coming = item.demand.mean[:PACE_PERIODS]
    return sum(coming) / len(coming)


def cover(item: Item) -> float | None:
    """The periods that the free stock and all open orders last. None without demand or a count."""
    supply, pace = item.free_stock + sum(order.quantity for order in item.open_orders), coming_sales(item)
    return max(supply, 0) / pace if pace and not item.is_uncounted else None
