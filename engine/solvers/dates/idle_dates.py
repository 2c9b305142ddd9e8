"""Dates that a calendar never needs, which is most of them for a part that seldom sells.

In a stretch with no demand and steady costs, stock changes only by orders, so the cost of given orders
is linear in their dates. The least cost is then concave in the dates, and least with each review at an end
of the stretch. Two reviews that meet there become one, at no more cost.
"""

from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.inventory.horizon import Horizon
from engine.model.ordering import sizes_are_free
from engine.solvers.schedule import Dates


def without_idle_dates(horizon: Horizon, dates: Dates) -> Dates:
    count, lead = dates.planned, horizon.lead
    if count < 3 or not sizes_are_free(horizon.item) or horizon.takes_extras.any():
        return dates
    if horizon.delays or horizon.perishes:
        return dates
    no_demand = ~sliding_window_view(horizon.mean, lead + 1)[:count].any(axis=1)
    no_arrival = np.array(horizon.arrivals[lead + 1 : lead + 1 + count]) == 0
    costs = np.array(
        [cost[:count] for cost in (horizon.order, horizon.review, horizon.unit)]
        + [cost[lead : lead + count] for cost in (horizon.holding, horizon.shortage)]
    )
    allowed = dates.allowed.copy()
    # Whether a review can slide between each decision and the next.
    slides = (no_demand & no_arrival & allowed[:count])[:-1] & allowed[1:count] & ~np.diff(costs).any(axis=0)
    allowed[1 : count - 1] &= ~(slides[:-1] & slides[1:])
    return replace(dates, allowed=allowed | dates.required)
