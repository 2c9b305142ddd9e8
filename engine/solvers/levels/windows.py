"""Which stock positions a grid must hold at each decision.

A window that is too narrow never voids a bound (see `grid`); it only loosens it, and is then widened.
"""

from dataclasses import dataclass

import numpy as np

from engine.inventory.demand import TAIL, TAIL_SDS
from engine.inventory.horizon import Horizon
from engine.inventory.steps import pricing_step
from engine.model.ordering import sizes_are_free, smallest_order
from engine.model.plan import Floats
from engine.passes.reach import cycle_ends, hold_leftovers

# A window holds an order whose cycle costs this many order costs to hold: 1.4 economic cycles.
CYCLE_HOLDING = 2.0
SAFETY_SDS = 3.0
LEFTOVER_SDS = 4.5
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


class _Sums:
    """Demand and open orders from a first period up to, but not including, a last."""

    def __init__(self, horizon: Horizon) -> None:
        def running(values: Floats) -> Floats:
            return np.concatenate(([0.0], values.cumsum()))

        fewest, most = horizon.spans
        mean = horizon.clipped_means
        variance = horizon.sd**2 + 0.25 * (most > fewest)
        self.mean, self.variance = running(mean), running(variance)
        self.fewest, self.most = running(fewest), running(most)
        self.skew = float(np.max(most - mean - TAIL_SDS * horizon.sd, initial=0))

    def level(self, first: np.ndarray | int, last: np.ndarray | int, sds: Floats | float) -> Floats:
        spread = np.sqrt(np.maximum(self.variance[last] - self.variance[first], 0))
        return self.mean[last] - self.mean[first] + sds * spread

    def highest(self, first: np.ndarray | int, last: np.ndarray | int) -> Floats:
        likely = self.level(first, last, TAIL_SDS + 0.5) + 2 * self.skew
        return np.minimum(likely, self.most[last] - self.most[first])

    def lowest(self, first: np.ndarray | int, last: np.ndarray | int) -> Floats:
        return np.maximum(self.level(first, last, -TAIL_SDS), self.fewest[last] - self.fewest[first])


def price_drops(horizon: Horizon) -> Floats:
    """What a unit bought at each decision costs more than one bought at the next, or after the end."""
    prices = np.append(horizon.unit[: horizon.decisions], horizon.weight[-1] * horizon.last_price)
    return prices[:-1] - prices[1:]


def carrying_costs(horizon: Horizon) -> Floats:
    """The cost of one more unit that is never needed, from each decision to the next."""
    return horizon.on_arrival(horizon.holding_with_salvage) + price_drops(horizon)


def windows(horizon: Horizon, room: float, date_cost: float = 0.0, first_order: int = 0) -> Windows:
    """`room` is 1 at first. `date_cost` is a cost of an order date that the item itself does not pay.

    The first window also holds an order of `first_order` units.
    """
    item, lead, count = horizon.item, horizon.lead, horizon.decisions
    sums, now = _Sums(horizon), np.arange(count)
    joining = np.array(horizon.arrivals[lead + 1 :], float)
    carrying = carrying_costs(horizon)
    setup = (horizon.order + horizon.review + date_cost * horizon.weight[:-1])[:count]
    smallest = smallest_order(item) - 1

    def reached(decisions: np.ndarray) -> np.ndarray:
        return np.minimum(decisions + lead + horizon.longest_delay, horizon.periods)

    most, tail = sums.highest(now, reached(now + 1)), _tail(horizon, carrying, room)
    depth = np.log(np.maximum(tail, TAIL))
    least = sums.level(now, reached(now + 1), np.sqrt(-2 * depth)) + sums.skew * depth / np.log(TAIL)
    least = np.minimum(least, most)
    last = cycle_ends(horizon.clipped_means[lead:], carrying, setup * CYCLE_HOLDING * room**2)
    first_open = np.minimum.accumulate(np.where(horizon.open, now, count)[::-1])[::-1]
    unavoidable = np.append(first_open[1:], count)
    if item.max_orders is not None:
        even = now + int(np.ceil(1.5 * room * horizon.planned / max(item.max_orders, 1)))
        unavoidable = np.maximum(unavoidable, np.minimum(even, count))
    if item.promised:
        unavoidable = np.maximum(unavoidable, min(item.promised.through, count))
    worth_an_order = least + 1.5 * room * setup / np.maximum(carrying, 1e-290 + 1e-30 * setup)
    cycle = np.minimum(sums.level(now, reached(last), SAFETY_SDS * room), worth_an_order)
    needed = np.maximum.reduce([least, cycle, sums.level(now, reached(unavoidable), SAFETY_SDS * room)])
    if room > 1:
        # A period with no demand of its own may be the one in which to buy for later ones.
        ahead = sums.level(now, reached(now + int(room)), SAFETY_SDS * room)
        needed = np.maximum.reduce([needed, least * room / 2, ahead])

    # A chain also keeps what its stores need.
    reserve = max((need.units[-1] for need in horizon.needs), default=0)
    needed, ample = needed + reserve, sums.highest(now, horizon.periods) + smallest + reserve
    # Where holding a unit pays, as before a price rise, only ample stock bounds an order.
    pays = (carrying < 0) | (np.append(carrying[::-1].cumsum()[::-1][1:], 0) < 0)
    high = np.where(pays, ample, np.minimum(needed + smallest, ample))
    high[0] = max(high[0], horizon.opening + first_order)
    high[0] = min(high[0], ample[0])
    hold_leftovers(high, ample, joining, sums.mean, sums.variance, sums.fewest, LEFTOVER_SDS)

    floor = min(0, horizon.opening) - float(sums.highest(0, horizon.periods)) - 1
    margin = (
        min(
            smallest - floor,
            _margin(horizon, np.maximum(setup, horizon.extra[:count]), float(cycle.max()), room),
        )
        + 2
    )
    # A cost bends where some later period's demand may just be met.
    drift = sums.fewest[:count] - np.append(0, joining.cumsum()[:-1])
    bends = np.minimum.accumulate((sums.lowest(now, now + lead + 1) + drift)[::-1])[::-1] - drift
    low = 0 if item.lost_sales else np.maximum(bends - margin, floor)
    # Demand that is too wide to be priced unit by unit is not worth a fine grid either.
    width = (high if pricing_step(horizon) == 1 else np.maximum(high, most)) - low
    return Windows(margin, floor, float(width.max()), high, tail, ample)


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
