"""G[t](y): what position y costs in the period that an order placed at decision t reaches.

Purchases are charged as if all stock were sold back at the next decision's price, which leaves a constant.
"""

from dataclasses import dataclass

import numpy as np

from engine.inventory.distribution import Distribution, counting, gathered
from engine.inventory.horizon import Horizon
from engine.model.plan import Floats
from engine.solvers.levels.late_costs import cost_before_delivery, late_costs
from engine.solvers.levels.lowering import lost_sales_correction
from engine.solvers.levels.waste_costs import waste_costs
from engine.solvers.levels.windows import carrying_costs, price_drops


class Draws:
    """What draws on the position after each decision."""

    def __init__(self, horizon: Horizon, step: int) -> None:
        demands, count = horizon.demands(step), horizon.decisions
        # Until the next decision; until the decision's order is due; and until the close of that period.
        self.demand, self.until_due = demands.of_period[:count], demands.until_due[:count]
        self.exposure = demands.exposure
        if horizon.needs_simulation and horizon.lead:
            self._without_early_losses(horizon, step)
        self.until_delivery = self.until_due
        if horizon.delays:
            waits = demands.while_late[horizon.lead :]
            self.until_delivery, self.exposure = self.until_due.plus(waits), self.exposure.plus(waits[1:])

    def _without_early_losses(self, horizon: Horizon, step: int) -> None:
        """Sales that are lost before the first delivery never draw on the position."""
        demands, early = horizon.demands(step), min(horizon.lead, horizon.decisions)
        stocks = horizon.before_first_delivery(step)
        served = [_smaller(stock, own) for (stock, _), own in zip(stocks, demands.of_period, strict=False)]
        tail = head = Distribution.certain(0, step)
        until_due = [horizon.sold_before_delivery(step)] * horizon.lead
        for t in reversed(range(1, horizon.lead)):
            until_due[t] = tail = tail.plus(served[t])
        for t in range(1, early):
            head = head.plus(demands.of_period[horizon.lead + t - 1])
            until_due[t] = until_due[t].plus(head)
        self.demand = self.demand.starting_with(served[:early])
        self.until_due = self.until_due.starting_with(until_due[:early])
        self.exposure = self.exposure.starting_with(
            self.until_due[:early].plus(demands.needs[horizon.lead :])
        )


@dataclass(frozen=True, eq=False)
class PeriodCosts:
    """A row for each decision, and a column for each cell of the widest window."""

    cost: Floats
    # The units on backorder, or lost, in that period, and what those lost save in purchases.
    short: Floats
    saved: Floats
    slope_below: Floats
    constant: float


def period_costs(horizon: Horizon, draws: Draws, low: list[int], size: list[int]) -> PeriodCosts:
    demand, exposure = draws.demand, draws.exposure
    step, count, width, is_lost = demand.laws.step, horizon.decisions, max(size), horizon.item.lost_sales
    firsts = np.array(low[:count]) * step
    drops, carrying = price_drops(horizon), carrying_costs(horizon)
    shortage, next_price = horizon.on_arrival(horizon.shortage).copy(), horizon.unit[:count] - drops
    correction = lost_sales_correction(horizon) * max(0.0, shortage[0] - horizon.unit[0])
    shortage[0] -= correction
    units, short, mean = (
        firsts[:, None] + counting(width) * step,
        exposure.excesses(firsts, width),
        exposure.means,
    )
    # The last decision's stock is sold back only once its order has arrived.
    drawn, saved = np.concatenate((demand.means[:-1], mean[-1:])), np.zeros((1, 1))
    if is_lost and next_price.any():
        saved = next_price[:, None] * np.concatenate((demand.excesses(firsts[:-1], width), short[-1:]))
    constant = next_price @ (drawn - horizon.arrivals[horizon.lead + 1 :]) - horizon.unit[0] * horizon.opening
    if horizon.delays:
        cost = drops[:, None] * units
        for t, until_due in enumerate(draws.until_due):
            own, short[t] = late_costs(horizon, t, until_due, int(firsts[t]), width, 0.0 if t else correction)
            cost[t] += own
    else:
        cost = carrying[:, None] * (units - mean[:, None]) + (carrying - drops)[:, None] * short
        if is_lost and horizon.lead:
            short -= draws.until_delivery.excesses(firsts, width)
        cost += shortage[:, None] * short
        constant += drops @ mean
    cost -= saved
    if horizon.item.shelf_life and horizon.perishes:
        cost += list(waste_costs(horizon, step, low, [width] * count))
    slope_below = (shortage - drops) * step * (not is_lost)
    return PeriodCosts(cost, short, saved, slope_below, float(constant) + cost_before_delivery(horizon, step))


def _smaller(stock: Distribution, demand: Distribution) -> Distribution:
    """The distribution of the smaller of two independent quantities."""
    units = np.arange(
        min(stock.low, demand.low), min(stock.high, demand.high) + stock.step + 1, stock.step, dtype=float
    )
    more = (1 - stock.at_most(units)) * (1 - demand.at_most(units))
    more[-1] = 0
    return gathered(units, np.maximum(np.append(1, more[:-1]) - more, 0), stock.step, anchor=0)
