"""Which stock positions a grid must hold at each decision.

A window that is too narrow never voids a bound (see `grid`); it only loosens it, and is then widened.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.inventory.demand import TAIL, TAIL_SDS
from engine.inventory.horizon import Horizon
from engine.inventory.steps import pricing_step
from engine.model.item import Item
from engine.model.ordering import sizes_are_free, smallest_order
from engine.model.plan import Floats
from engine.passes.reach import WAITING_SDS, Sums, hold_leftovers, reaches

LEAST_SAFETY_SDS = 1.5
# A window reaches so far that demand exceeds it this many times less often than it does the best level.
TAIL_MARGIN = 10


@dataclass(frozen=True, eq=False)
class Windows:
    """In units, one entry for each decision."""

    # How far a window reaches below the lowest position at which a cost bends.
    margin: float
    # No backlog can grow below this position.
    floor: float
    # The widest range of positions that matter, by which the grid's step is chosen.
    width: float
    high: Floats
    # A window also holds all demand until a delivery's close, but for this chance. G rises from there on.
    tail: Floats
    # Above this position no demand is left to serve, so every cost is a straight line.
    ample: Floats


def _sums(horizon: Horizon) -> Sums:
    (fewest, most), mean, sums = horizon.spans, horizon.clipped_means, np.zeros((4, horizon.periods + 1))
    np.cumsum((mean, horizon.sd**2 + 0.25 * (most > fewest), fewest, most), axis=1, out=sums[:, 1:])
    skew = float((most - mean - TAIL_SDS * horizon.sd).max(initial=0))
    return Sums(sums[0], sums[1], sums[2], sums[3], TAIL_SDS, skew)


def lowest_bends(exposed: np.ndarray, drawn: np.ndarray) -> np.ndarray:
    """A cost bends where some later period's demand may just be met. Both are the least that there can be."""
    drift = drawn.cumsum() - drawn
    return np.minimum.accumulate((exposed + drift)[::-1])[::-1] - drift


def price_drops(horizon: Horizon) -> Floats:
    """What a unit bought at each decision costs more than one bought at the next, or after the end."""
    prices = np.concatenate((horizon.unit[: horizon.decisions], [horizon.weight[-1] * horizon.last_price]))
    return prices[:-1] - prices[1:]


def carrying_costs(horizon: Horizon) -> Floats:
    """The cost of one more unit that is never needed, from each decision to the next."""
    return horizon.on_arrival(horizon.holding_with_salvage) + price_drops(horizon)


def windows(horizon: Horizon, room: float, date_cost: float = 0.0, first_order: int = 0) -> Windows:
    """`room` is 1 at first. `date_cost` is a cost of an order date that the item itself does not pay.

    The first window also holds an order of `first_order` units.
    """
    item, lead, count = horizon.item, horizon.lead, horizon.decisions
    sums, carrying, smallest = _sums(horizon), carrying_costs(horizon), smallest_order(item) - 1
    joining = np.array(horizon.arrivals[lead + 1 :], float)
    setup = (horizon.order + horizon.review + date_cost * horizon.weight[:-1])[:count]
    tail = _tail(horizon, carrying, room)
    safety_sds = _safety_sds(item, float(tail.min()) * TAIL_MARGIN**room)
    needed, cycle, likely, most, to_sell, exposed = reaches(
        sums,
        lead,
        horizon.longest_delay,
        carrying,
        setup,
        np.sqrt(-2 * np.log(np.maximum(tail, TAIL))),
        _next_open(horizon, room),
        safety_sds,
        float(room),
    )
    if safety_sds == WAITING_SDS:
        needed = np.maximum(needed, likely)
    # A chain also keeps what its stores need.
    reserve = smallest + max((need.units[-1] for need in horizon.needs), default=0)
    high, ample = np.minimum(needed, to_sell) + reserve, to_sell + reserve
    if carrying.min() < 0:
        # Where holding a unit pays, as before a price rise, only ample stock bounds an order.
        pays = (carrying < 0) | (np.append(carrying[::-1].cumsum()[::-1][1:], 0) < 0)
        high[pays] = ample[pays]
    high[0] = min(max(high[0], horizon.opening + first_order), ample[0])
    hold_leftovers(high, ample, joining, sums)

    floor = min(0, horizon.opening) - float(to_sell[0]) - 1
    deepest = _margin(horizon, np.maximum(setup, horizon.extra[:count]), float(cycle.max()), room)
    margin = min(smallest - floor, deepest) + 2
    # Demand that is too wide to be priced unit by unit is not worth a fine grid either.
    sold = np.maximum(cycle, likely if pricing_step(horizon) == 1 else most)
    width = np.maximum(high, np.minimum(sold, to_sell) + reserve)
    if not item.lost_sales:
        width -= np.maximum(lowest_bends(exposed, horizon.spans[0, :count] - joining) - margin, floor)
    return Windows(margin, floor, float(width.max()), high, tail, ample)


def _safety_sds(item: Item, critical: float) -> float:
    """For the longest cycle, if the best level runs short in the share `critical` of periods."""
    if item.max_order:
        # Stock is then built up well ahead.
        return WAITING_SDS
    in_last_period = math.sqrt(-2 * math.log(1 - ((item.service and item.service.in_stock) or 0)))
    on_average = math.sqrt(-2 * math.log(min(max(critical, TAIL), 1))) - 1
    return min(max(LEAST_SAFETY_SDS, on_average, in_last_period), WAITING_SDS)


def _next_open(horizon: Horizon, room: float) -> NDArray[np.int64]:
    """For each decision, the next that can be counted on to order."""
    item, count, now = horizon.item, horizon.decisions, np.arange(1, horizon.decisions + 1)
    soonest = now
    if item.closed:
        soonest = np.append(
            np.minimum.accumulate(np.where(horizon.open, now - 1, count)[::-1])[-2::-1], count
        )
    if item.max_orders is not None:
        even = now - 1 + math.ceil(1.5 * room * horizon.planned / max(item.max_orders, 1))
        soonest = np.maximum(soonest, np.minimum(even, count))
    return np.maximum(soonest, min(item.promised.through, count)) if item.promised else soonest


def _tail(horizon: Horizon, carrying: Floats, room: float) -> Floats:
    if horizon.delays:
        return np.zeros(len(carrying))
    short = horizon.shortage + horizon.implied_shortage() * horizon.weight[:-1] + horizon.holding_with_salvage
    critical = np.maximum(carrying, 0) / np.maximum(np.maximum(short[horizon.lead :], carrying), 1e-290)
    return critical / TAIL_MARGIN**room


def _margin(horizon: Horizon, setup: Floats, cycle: float, room: float) -> float:
    """Deep enough for a backlog to outweigh an order."""
    item = horizon.item
    waiting = horizon.on_arrival(horizon.shortage + horizon.implied_shortage() / 4 * horizon.weight[:-1])
    waiting = waiting - price_drops(horizon)
    depths = setup[waiting > 0] / waiting[waiting > 0]
    margin = float(depths.max()) if len(depths) else 0.0
    if not sizes_are_free(item):
        margin += smallest_order(item) - min(0, horizon.opening)
    if item.max_order is not None:
        margin += max(0, cycle - item.max_order)
    if room > 1:
        margin = max(margin, cycle / 4)
    return margin * room
