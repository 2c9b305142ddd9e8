"""How an item that keeps selling goes on after its last period."""

import math
from functools import lru_cache
from itertools import accumulate

from engine.model.item import Item
from engine.model.ordering import smallest_order
from engine.model.plan import Floats

# Demand goes on at its average over one of these numbers of last periods. Seven spans a week of days.
SPANS = (7, 3, 1)
JUDGED_PERIODS = 14
# Three order cycles are added, within these numbers of periods, ...
FEWEST_ADDED, USUAL_ADDED = 4, 60
# ... but always a cycle and a half, up to this many.
MOST_ADDED = 1_100
SURE_SDS = 2


@lru_cache(maxsize=64)
def last_span(mean: tuple[float, ...]) -> int:
    """The span whose average best foretells the rest of the forecast itself.

    That is the last period where the forecast rises or falls, and seven where it only jumps about.
    """
    sums, count, errors = [0.0, *accumulate(mean)], len(mean), dict.fromkeys(SPANS, 0.0)
    for origin in range(max(1, count - JUDGED_PERIODS), count):
        end = min(origin + SPANS[0], count)
        later = (sums[end] - sums[origin]) / (end - origin)
        for span in SPANS:
            start = max(origin - span, 0)
            errors[span] += abs((sums[origin] - sums[start]) / (origin - start) - later)
    return min(SPANS, key=lambda span: round(errors[span] / (max(mean) or 1), 9))


def last_level(mean: tuple[float, ...], sd: Floats) -> tuple[float, float]:
    """The mean and the standard deviation at which demand goes on."""
    span = min(last_span(mean), len(mean))
    return sum(mean[-span:]) / span, math.sqrt(sd[-span:] @ sd[-span:] / span)


def periods_to_expire(item: Item, demand: float, sd: float) -> int:
    """Enough to see today's order expire, unless all the stock that it can come to is sure to sell first."""
    if not (life := item.shelf_life):
        return 0
    most = item.on_hand + sum(order.quantity for order in item.open_orders) + smallest_order(item)
    if demand * life / 2 - SURE_SDS * sd * math.sqrt(life + item.longest_lead_time) > most:
        return 0
    return min(item.longest_lead_time + life + FEWEST_ADDED - item.periods, MOST_ADDED)


def periods_to_add(item: Item, demand: float, order_cost: float, carrying: float) -> int:
    """Enough that the end does not bend the item's own orders. `carrying` is for a unit and a period."""
    cycle = math.sqrt(2 * order_cost / (demand * carrying)) if demand * carrying > 0 else 0.0
    if item.service and demand:
        cycle = max(cycle, min(smallest_order(item) / demand, USUAL_ADDED / 3))
    if 3 * cycle <= USUAL_ADDED:
        return item.longest_lead_time + math.ceil(max(FEWEST_ADDED, 3 * cycle))
    # With few cycles, the last must be a whole one, or all of them would stretch to fit.
    cycle = max(cycle, smallest_order(item) / demand)
    # A target's levels must not depend on the stock.
    supply = 0 if item.service else item.on_hand + sum(order.quantity for order in item.open_orders)
    begun = (sum(item.demand.mean) - supply) / demand
    least = item.longest_lead_time + max(USUAL_ADDED, 1.5 * cycle)
    whole = math.ceil((begun + least) / cycle) * cycle - begun
    return min(math.ceil(whole), item.longest_lead_time + MOST_ADDED)
