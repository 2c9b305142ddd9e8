"""A position's holding and shortage cost, mixed over the periods that a late order may reach."""

import numpy as np

from engine.inventory.distribution import Distribution, counting
from engine.inventory.horizon import Horizon
from engine.model.plan import Floats


def late_costs(
    horizon: Horizon, t: int, until_due: Distribution, first: int, size: int, discounted_loss: float
) -> tuple[Floats, Floats]:
    """The cost and the units short, for `size` positions from `first`. A period after the end costs nothing.

    `discounted_loss` is taken off the shortage cost.
    """
    step, is_lost = until_due.step, horizon.item.lost_sales
    demands, holding = horizon.demands(step), horizon.holding_with_salvage
    # Where sales are lost, today's position falls only by what today's pipeline lets it sell.
    sold = {h.lead: h.sold_before_delivery(step) for _, h in horizon.cases if _is_first(h, t)}
    cost, short, before = np.zeros(size), np.zeros(size), until_due
    for period, chance in zip(range(t + horizon.lead, horizon.periods), horizon.delays, strict=False):
        before = sold.get(period, before)
        exposure = before.plus(demands.needs[period])
        if chance:
            beyond = exposure.excess(first, size)
            missed = beyond - before.excess(first, size) if is_lost else beyond
            left = counting(size) * step + (first - exposure.mean) + beyond
            cost += chance * (holding[period] * left + (horizon.shortage[period] - discounted_loss) * missed)
            short += chance * missed
        before = before.plus(demands.of_period[period]) if horizon.needs else exposure
    return cost, short


def cost_before_delivery(horizon: Horizon, step: int) -> float:
    """Of the periods in which no new order has arrived yet."""
    cost, holding = 0.0, horizon.holding_with_salvage
    for chance, slower in horizon.cases or [(1.0, horizon)]:
        for t, (opening, closing) in enumerate(slower.before_first_delivery(step)):
            if horizon.needs and t >= horizon.lead:
                closing = opening.minus(horizon.demands(step).needs[t])
            units = closing.values
            cost += chance * closing.chances @ (units * np.where(units > 0, holding[t], -horizon.shortage[t]))
    return float(cost)


def _is_first(slower: Horizon, t: int) -> bool:
    return not t and slower.item.lost_sales and slower.lead < slower.periods
