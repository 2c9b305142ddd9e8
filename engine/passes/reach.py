"""How far a grid's windows must reach, by the mean and the spread of demand. All is in units."""

import math
from typing import NamedTuple

import numpy as np

from engine.passes.compiling import Floats, Ints, Rows, compiled, leaf

# A window holds an order whose cycle costs this many order costs to hold: 1.4 economic cycles.
CYCLE_HOLDING = 2.0
# In standard deviations: the safety stock for a wait that the dates force, and how little may be sold.
WAITING_SDS, LEFTOVER_SDS = 3.0, 4.5


class Sums(NamedTuple):
    """Of demand, from the first period up to each."""

    mean: Floats
    variance: Floats
    fewest: Floats
    most: Floats
    # No demand lies further from its mean than so many standard deviations and so many units more.
    tail_sds: float
    skew: float


@leaf
def _level(sums: Sums, first: int, last: int, sds: float) -> float:
    spread = math.sqrt(max(sums.variance[last] - sums.variance[first], 0.0))
    return sums.mean[last] - sums.mean[first] + sds * spread


@leaf
def _highest(sums: Sums, first: int, last: int) -> float:
    likely = _level(sums, first, last, sums.tail_sds + 0.5) + 2 * sums.skew
    return min(likely, sums.most[last] - sums.most[first])


@compiled
def reaches(
    sums: Sums,
    lead: int,
    delay: int,
    carrying: Floats,
    setup: Floats,
    tail_sds: Floats,
    next_open: Ints,
    safety_sds: float,
    room: float,
) -> Rows:
    """Six rows, with an entry for each decision.

    They are the stock that an order may need; what its cycle may sell; the demand until its delivery's close,
    up to `tail_sds` and at the most; all that is left to sell; and the least demand until that close.
    """
    count, periods, late = len(setup), len(sums.mean) - 1, lead + delay
    found = np.empty((6, count))
    for t in range(count):
        close, last, held, cost = min(t + 1 + late, periods), t, 0.0, 0.0
        while last < count - 1 and cost <= setup[t] * CYCLE_HOLDING * room**2:
            held, last = held + max(carrying[last], 0.0), last + 1
            cost += held * (sums.mean[last + lead + 1] - sums.mean[last + lead])
        most, skew = _highest(sums, t, close), sums.skew * (tail_sds[t] / sums.tail_sds) ** 2
        likely = min(_level(sums, t, close, tail_sds[t]) + skew, most)
        worth_an_order = likely + 1.5 * room * setup[t] / max(carrying[t], 1e-290 + 1e-30 * setup[t])
        end = min(last + 1 + late, periods)
        needed = min(_level(sums, t, end, safety_sds * room), worth_an_order)
        needed = max(needed, _level(sums, t, min(next_open[t] + late, periods), WAITING_SDS * room))
        cycle = min(_level(sums, t, end, WAITING_SDS * room), worth_an_order)
        if room > 1:
            # A period with no demand of its own may be the one in which to buy for later ones.
            ahead = _level(sums, t, min(t + int(room) + late, periods), WAITING_SDS * room)
            needed = max(needed, likely * room / 2, ahead)
        fewest = sums.fewest[t + lead + 1] - sums.fewest[t]
        found[0, t], found[1, t], found[2, t], found[3, t] = needed, cycle, likely, most
        found[4, t] = _highest(sums, t, periods)
        found[5, t] = max(_level(sums, t, t + lead + 1, -sums.tail_sds), fewest)
    return found


@compiled
def hold_leftovers(high: Floats, ample: Floats, joining: Floats, sums: Sums) -> None:
    """Raises each window to the stock that an earlier one and open orders may leave."""
    for t in range(len(high) - 1, 0, -1):
        joined, top = 0.0, high[t]
        for earlier in range(t - 1, -1, -1):
            joined += joining[earlier]
            sold = max(_level(sums, earlier, t, -LEFTOVER_SDS), sums.fewest[t] - sums.fewest[earlier])
            top = max(top, min(high[earlier] + joined - sold, ample[t]))
        high[t] = top
