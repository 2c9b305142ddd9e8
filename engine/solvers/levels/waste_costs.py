"""The table's charge for what will expire.

H[t](y) is the expected part of position y that is unsold when an order placed at t expires. An order from x
to y wastes H[t](y) - H[t](x). The second term is charged to the decision before, so that the cost of a
position stays a function of that position alone.
"""

from collections.abc import Iterator

import numpy as np

from engine.inventory.distribution import Distribution, Distributions, counting
from engine.inventory.horizon import Horizon
from engine.model.lateness import mean_delay
from engine.model.plan import Floats


def waste_costs(horizon: Horizon, step: int, lows: list[int], sizes: list[int]) -> Iterator[Floats]:
    """For each decision, and each cell of its window."""
    item, demands = horizon.item, horizon.demands(step).of_period
    assert item.shelf_life
    span = horizon.lead + round(mean_delay(item.delays)) + item.shelf_life
    if item.ending == "continue":
        demands = Distributions.of([*demands, *[demands[-1]] * (span - horizon.lead - 1)])
    # An order that outlasts an item's last period is valued as a leftover instead.
    lives = list(demands.running_sums(span)) if span <= len(demands) else []
    expiry = np.minimum(np.arange(len(lives)) + span, horizon.periods) - 1
    # The recursion goes on selling what has expired, so that must not look a cheap way to save an order.
    reordering = (
        horizon.order[: len(lives)] / np.maximum([life.mean for life in lives], 1) * span / item.shelf_life
    )
    lost = (
        np.maximum(horizon.waste[expiry] + horizon.unit[: len(lives)] - horizon.holding[expiry], 0)
        + reordering
    )

    def unsold(demand: Distribution, first: int, size: int) -> Floats:
        return counting(size) * step + (first - demand.mean) + demand.excess(first, size)

    for t in range(horizon.decisions):
        first, size, cost = lows[t] * step, sizes[t], np.zeros(sizes[t])
        if t < len(lives):
            cost += lost[t] * unsold(lives[t], first, size)
        if t + 1 < len(lives):
            joined = first + round(horizon.joining(t) / step) * step
            cost -= lost[t + 1] * unsold(lives[t].plus(demands[t + span]), joined, size)
        yield cost
