"""The running cost: a plan's cost less the purchases that no plan can avoid.

Give a unit on hand in period t a worth v[t]: what it costs to have it there, by the cheapest of buying it
for then and holding it from before. Stock obeys I[t] = I[t-1] + arrivals[t] - demand[t] + lost[t], so

    purchases = Σ v[t] (demand[t] - open orders[t]) - v[1] on hand        the same under every plan
              - Σ v[t] lost[t]                                            taken off the shortage cost
              + Σ v[t] expired[t]                                         added to the cost of waste
              + Σ (price - v on arrival) order + Σ (v[t] - v[t+1]) I[t]   what the timing of orders costs

Dropping the first line keeps the differences between plans. At a steady price with no discounting the last
line is 0, and ordering, counting, holding and shortage are all that is left.
"""

from dataclasses import replace

import numpy as np

from engine.inventory.horizon import Horizon
from engine.inventory.simulation import Simulation
from engine.model.plan import CostSplit, Floats


def running_split(
    horizon: Horizon,
    costs: CostSplit,
    ordered: Floats,
    left: Floats,
    short: Floats,
    wasted: Floats | None = None,
) -> CostSplit:
    """From a plan's `costs`, and its expected orders, stock left and shortage in the item's own periods."""
    item, end, lead = horizon.item, horizon.shown, horizon.lead
    if not horizon.unit.any() and not horizon.salvage:
        return costs
    worth = _worth(horizon)
    owed = np.zeros(end) if item.lost_sales else short
    stock, arriving = left - owed, max(0, end - lead)
    # A unit bought after the last period, or still on its way then, counts at the last price.
    last_price, salvage = horizon.weight[end] * horizon.last_price, horizon.weight[end] * horizon.salvage
    on_arrival = np.concatenate((worth[lead:], np.full(end - arriving, last_price)))
    if horizon.delays:
        on_arrival = np.correlate(np.append(on_arrival, [last_price] * horizon.longest_delay), horizon.delays)
    if wasted is not None:
        costs = replace(costs, waste=costs.waste + float(worth @ wasted))
    timing = (horizon.unit[:end] - on_arrival) @ ordered - (worth[1:] - worth[:-1]) @ stock[:-1]
    leftovers = (worth[-1] - salvage) * left[-1] - (worth[-1] - last_price) * owed[-1]
    shortage = costs.shortage
    if item.lost_sales:
        # A sale that is lost for less than its unit costs is not counted as a gain.
        shortage = float(np.maximum(horizon.shortage[:end] - worth, 0) @ short)
    return replace(costs, shortage=shortage, unit=float(timing + leftovers + _windfall(horizon, worth)))


def running_costs(horizon: Horizon, run: Simulation) -> Floats:
    """The running cost of each simulated run, over as many periods as it has."""
    end = run.demand.shape[1]
    worth = _worth(horizon)[:end]
    needed = (run.demand - horizon.arrivals[:end]) @ worth - worth[0] * horizon.item.on_hand
    lost = (run.demand - run.served) * horizon.item.lost_sales
    cheap_losses = lost @ np.maximum(worth - horizon.shortage[:end], 0)
    return run.total_cost - needed + cheap_losses + _windfall(horizon, worth)


def _windfall(horizon: Horizon, worth: Floats) -> float:
    """What rising prices make on stock that is there from the start and never sold. It is no plan's doing."""
    end = len(worth)
    surplus = horizon.item.on_hand + sum(horizon.arrivals[:end]) - float(horizon.mean[:end].sum())
    if surplus <= 0:
        return 0.0
    later = np.concatenate((worth[1:], [horizon.weight[end] * horizon.salvage]))
    return float(np.maximum(later - worth, 0.0).sum()) * surplus


def _worth(horizon: Horizon) -> Floats:
    prices = horizon.unit[np.maximum(np.arange(horizon.shown) - horizon.lead, 0)]
    if (prices[1:] <= prices[:-1]).all():
        return prices
    held = np.concatenate(([0.0], horizon.holding[: horizon.shown - 1].cumsum()))
    return held + np.minimum.accumulate(prices - held)
