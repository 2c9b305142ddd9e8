"""How long an order placed now must last: until the next delivery after its own.

A fixed calendar books that date. Under the other policies it depends on sales, so each period's forecast
counts by the chance that no later order has arrived by then. By Wald's identity the sum is the demand
expected until that delivery, and the position less that sum is the stock expected just before it.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from engine.inventory.continuing import last_span
from engine.inventory.demand import standard_deviations
from engine.model.item import Item
from engine.model.plan import Floats, Plan

# An item that keeps selling is followed for so many periods after its forecast.
FURTHEST = 1_500
UNLIKELY = 1e-5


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
        """More would guard against nothing: by a gamma law, demand is all but sure to stay below it."""
        if not (self.demand and self.variance):
            return 1
        scale = self.variance / self.demand
        highest = float(special.gammainccinv(self.demand / scale, UNLIKELY)) * scale
        return max(math.ceil(highest - self.demand), 0) + 1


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
    # By period, from 0: the position before a review if nothing were sold, and what has been sold by then.
    supply = position + np.append(arrivals.cumsum()[lead:], [arrivals.sum()] * lead)
    sold, spread = (np.append(0, each.cumsum()[:-1]) for each in (mean - lost + waste, variance))
    waiting = np.minimum.accumulate(
        _no_order(plan, supply, sold, spread, _reorder_points(item, plan, len(mean)))
    )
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
    last = slice(-last_span(mean), None)
    added = FURTHEST if mean[last].any() else 0
    return np.pad(mean, (0, added), constant_values=mean[last].mean()), np.pad(
        variance, (0, added), constant_values=variance[last].mean()
    )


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


def _no_order(plan: Plan, supply: Floats, sold: Floats, variance: Floats, points: Floats) -> Floats:
    """For each period, the chance that the position is still above its reorder point."""
    chances = np.ones(len(points))
    room = supply - points - 1
    # Further below than this, demand is sure to have reached the reorder point.
    is_past = sold - 8 * np.sqrt(variance) > room
    chances[is_past] = 0
    open = np.isfinite(points) & ~is_past
    chances[open] = _at_most(room[open], sold[open], variance[open])
    if plan.traits.books_dates:
        # A booked date brings the next delivery, unless the stock is expected to make it needless.
        booked = [period - 1 for period in plan.table.review_periods if period > 1]
        # Levels that were shifted for a supplier's terms tell nothing of that.
        chances[booked] = 0 if plan.levelled_by else sold[booked] <= room[booked]
    return chances


def _at_most(units: Floats, mean: Floats, variance: Floats) -> Floats:
    """By the negative binomial of that mean and variance, or the normal law where the variance is small."""
    chances = special.ndtr((units + 0.5 - mean) / np.maximum(np.sqrt(variance), 1e-9))
    counts = (variance > 0.999 * mean) & (mean > 0) & (units >= 0)
    mean, variance = mean[counts], np.maximum(variance[counts], 1.001 * mean[counts])
    chances[counts] = special.betainc(mean**2 / (variance - mean), units[counts] + 1, mean / variance)
    return np.where(units < 0, 0, chances)
