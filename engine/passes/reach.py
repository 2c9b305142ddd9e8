"""How far up a grid's windows must reach. Sums of demand run from the first period up to each."""

import math

import numpy as np

from engine.passes.compiling import Floats, Ints, compiled


@compiled
def cycle_ends(demand: Floats, carrying: Floats, budget: Floats) -> Ints:
    """For each decision, the one after the first whose demand costs over `budget` to hold till then."""
    ends = np.empty(len(budget), np.int64)
    for t in range(len(ends)):
        last, held, cost = t, 0.0, 0.0
        while last < len(ends) - 1 and cost <= budget[t]:
            held += max(carrying[last], 0.0)
            last += 1
            cost += held * demand[last]
        ends[t] = last + 1
    return ends


@compiled
def hold_leftovers(
    high: Floats, ample: Floats, joining: Floats, mean: Floats, variance: Floats, fewest: Floats, sds: float
) -> None:
    """Raises each window to the stock that an earlier one and open orders may leave."""
    for t in range(len(high) - 1, 0, -1):
        joined = 0.0
        for earlier in range(t - 1, -1, -1):
            joined += joining[earlier]
            likely = mean[t] - mean[earlier] - sds * math.sqrt(max(variance[t] - variance[earlier], 0.0))
            left = high[earlier] + joined - max(likely, fewest[t] - fewest[earlier])
            high[t] = max(high[t], min(left, ample[t]))
