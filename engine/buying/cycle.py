"""How long an order placed now must last: until the next delivery after its own.

A fixed calendar books that date. Under the other policies it depends on sales, so each period's forecast
counts by the chance that no later order has arrived by then. By Wald's identity the sum is the demand
expected until that delivery, and the position less that sum is the stock expected just before it.
"""

import math
from dataclasses import dataclass

import numpy as np

from engine.inventory.continuing import last_level
from engine.inventory.demand import law_of, standard_deviations
from engine.inventory.distribution import Distribution
from engine.model.item import Item
from engine.model.plan import Floats, Plan

# An item that keeps selling is followed for so many periods after its forecast.
FURTHEST = 1_500
NEGLIGIBLE = 1e-4
# Sales are counted in steps of at most this share of their spread, and of what the position can bear.
STEP_OF_SPREAD, STEP_OF_ROOM = 1 / 8, 1 / 100
# Up to this many steps, the periods after the forecast are summed at once.
MOST_STEPS = 600


@dataclass(frozen=True)
class Cycle:
    # From the start of period 1. An average, unless the date is booked.
    periods: float
    demand: float
    # The part of `demand` that is lost before this order can arrive, and so takes no stock.
    lost: float = 0.0
    # Open orders that come after this one and within the cycle.
    due_later: int = 0
    # False if the cycle lasts to the end of the forecast.
    has_next_delivery: bool = True
    # The units that the plan expects to throw away within it.
    waste: float = 0.0
    # Of the demand in a cycle of this length, and of what late deliveries add to it.
    variance: float = 0.0

    @property
    def most_safety_stock(self) -> int:
        """More would guard against nothing: by Bernstein's bound on a gamma law, demand stays below it."""
        if not (self.demand and self.variance):
            return 1
        rarity = -math.log(NEGLIGIBLE)
        return math.ceil(math.sqrt(2 * rarity * self.variance) + rarity * self.variance / self.demand) + 1


def cycle_of(item: Item, plan: Plan, position: int) -> Cycle:
    """`item` is standalone, and `position` is the one after this period's order."""
    mean, variance = coming_demand(item)
    lead, whole = min(item.lead_time, len(mean)), variance.copy()
    lost = np.zeros(len(mean))
    if item.lost_sales:
        shown = min(lead, item.periods)
        # A simulated plan's demand strays a little from the forecast, so its share is used.
        share = plan.expected_shortage[:shown] / np.maximum(plan.expected_demand[:shown], 1e-12)
        if plan.for_chain:
            share = plan.for_chain.lost_shares[:shown]
        lost[:shown], variance[:shown] = share * mean[:shown], (1 - share) * variance[:shown]
    waste = np.zeros(len(mean))
    if plan.expected_waste is not None:
        waste[: item.periods] = plan.expected_waste
    arrivals = np.zeros(len(mean))
    for order in item.open_orders:
        if item.longest_lead_time + 1 < order.period <= len(mean):
            arrivals[order.period - 1] += order.quantity
    # By period, from 0: the position at its review if nothing were sold, and the sales it can bear.
    supply = position + np.append(arrivals.cumsum()[lead:], [arrivals.sum()] * lead)
    room = supply - np.append(0, waste.cumsum()[:-1]) - _reorder_points(item, plan, len(mean)) - 1
    waiting = _no_order_yet(item, plan, room, mean - lost, np.sqrt(variance))
    covered = np.append(np.ones(lead), waiting[: len(mean) - lead])
    lateness = 0.0
    if item.delays:
        covered = 1 - np.convolve(1 - covered, item.delays)[: len(mean)]
        lateness = float(np.cov(np.arange(len(item.delays)), aweights=item.delays, ddof=0))

    def until(end: int) -> Cycle:
        by_period = (np.ones(end), mean, arrivals, waste, whole)
        periods, demand, due, wasted, scatter = (float(each[:end] @ covered[:end]) for each in by_period)
        scatter += lateness * (demand / periods) ** 2
        has_next = end < len(mean) or bool(covered[-1] < 0.5)
        return Cycle(periods, demand, float(lost.sum()), round(due), has_next, wasted, scatter)

    # Stock may be lowest just before an order that is on its way already. That is then the next delivery.
    ends = [len(mean), *(int(t) for t in arrivals.nonzero()[0] if covered[t] >= 0.5)]
    return min(map(until, ends), key=lambda cycle: cycle.due_later - cycle.demand - cycle.waste)


def coming_demand(item: Item) -> tuple[Floats, Floats]:
    """Each period's mean and variance, going on as plans take it to where the item continues."""
    mean, variance = np.array(item.demand.mean), standard_deviations(item) ** 2
    if item.ending != "continue":
        return mean, variance
    going_on, spread = last_level(item.demand.mean, standard_deviations(item))
    added = FURTHEST if going_on else 0
    return np.append(mean, np.full(added, going_on)), np.append(variance, np.full(added, spread**2))


def _reorder_points(item: Item, plan: Plan, periods: int) -> Floats:
    """Minus infinity where no later order is placed."""
    table, points = plan.table, np.full(periods, -np.inf)
    for t, levels in enumerate(table.levels):
        if levels:
            points[t] = min(levels[0], levels[1] - 1)
    last = next((s for s in reversed(table.s) if s is not None), -np.inf)
    points[item.periods :] = last if plan.later_reorder_point is None else plan.later_reorder_point
    points[0] = -np.inf
    return points


def _no_order_yet(item: Item, plan: Plan, room: Floats, mean: Floats, sd: Floats) -> Floats:
    """For each period, the chance that sales have kept within `room` at every review so far."""
    if plan.traits.books_dates:
        # A booked date brings the next delivery, unless the stock is expected to make it needless. Levels
        # that were shifted for a supplier's terms tell nothing of that.
        booked, room = [period - 1 for period in plan.table.review_periods if period > 1], room.copy()
        is_needless = (np.append(0, mean.cumsum())[booked] <= room[booked]) & (not plan.levelled_by)
        room[booked] = np.where(is_needless, np.inf, -1)
    # More sales than this are sure to call for an order at the next review that is not booked.
    most = max(room[np.isfinite(room)].max(initial=0), 0)
    if np.isinf(room[room >= 0]).all():
        return np.minimum.accumulate(room >= 0).astype(float)
    step = max(1, int(min(STEP_OF_SPREAD * sd[: item.periods].mean(), STEP_OF_ROOM * most)))
    chances, sold, chance = np.zeros(len(room)), Distribution.certain(0, step), 1.0
    laws: dict[tuple[float, float], Distribution] = {}
    for t in range(len(room)):
        limit = float(room[t])
        sold = _up_to(sold, min(limit, most + step))
        chances[t] = chance = float(sold.chances.sum()) if limit < math.inf else chance
        if chance < NEGLIGIBLE:
            break
        if (moments := (float(mean[t]), float(sd[t]))) not in laws:
            laws[moments] = _up_to(law_of(item.demand.distribution, *moments).distribution(step), most + step)
        if t >= item.periods and limit == room[-1] and limit - sold.low < MOST_STEPS * step:
            # Only the sum of the remaining chances matters, as nothing changes any more.
            periods = _periods_within(sold, laws[moments], limit) / chance
            chances[t:] = chance * np.clip(periods - np.arange(len(room) - t), 0, 1)
            break
        sold = sold.plus(laws[moments])
    return chances


def _up_to(sales: Distribution, limit: float) -> Distribution:
    """Without the chances of more. A step that straddles the limit counts in part."""
    steps = (limit + 0.5 - sales.low) / sales.step + 0.5
    if steps >= len(sales.chances):
        return sales
    kept = sales.chances[: max(math.ceil(steps), 1)].copy()
    kept[-1] *= max(steps - len(kept) + 1, 0)
    return Distribution(sales.low, sales.step, kept)


def _periods_within(sold: Distribution, law: Distribution, limit: float) -> float:
    """The renewal sum 1 + P + P² + ..., as the product (1 + P)(1 + P²)(1 + P⁴)..., which takes few steps."""
    count = int(limit - sold.low) // sold.step + 2
    visits = np.append(sold.chances, np.zeros(count))[:count]
    power = np.concatenate((np.zeros(min(law.low // law.step, count)), law.chances))[:count]
    for _ in range(FURTHEST.bit_length()):
        visits = visits + np.convolve(visits, power)[:count]
        if (power := np.convolve(power, power)[:count]).sum() < NEGLIGIBLE:
            break
    return float(_up_to(Distribution(sold.low, sold.step, visits), limit).chances.sum())
