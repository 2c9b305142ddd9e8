"""The search over calendars: one backward sweep that carries the values of every promising tail at once.

A tail is a calendar from some decision to the end, and its row holds its cost from each position. A tail that
another beats from every position is dropped. If more are left than the sweep's width, the least promising are
merged into their pointwise minimum, which stands for no calendar but bounds them all. So the least row at the
start bounds every calendar, and a real row that reaches this bound is proven best.

Both steps are valid because the recursion is monotone: if V ≤ W at every position, the same holds after an
expectation, an added cost, a review and an extra order. So whatever dates are put before a beaten tail,
they cost no less than before its rival, and no less before a tail than before a minimum that includes it.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.passes.sweeping import Reviews, Tails, sweep_back
from engine.solvers.effort import EFFORT
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import ending
from engine.solvers.schedule import Dates, Schedule
from engine.stopping import Clock

# The cells that are carried at a time, which bounds the memory, and those seen between looks at the clock.
MOST_CELLS, CELLS_AT_ONCE = 2_500_000, 500_000


@dataclass(frozen=True, eq=False)
class Sweep:
    bound: float
    # The best real calendars, cheapest first, with their values.
    schedules: list[Schedule]
    costs: list[float]
    # Whether a greater width could do better.
    was_narrow: bool


def sweep(
    grid: Grid,
    dates: Dates,
    width: int,
    clock: Clock,
    *,
    bounds: bool = True,
    floors: NDArray[np.int64] | None = None,
) -> Sweep | None:
    """None if time runs out first. Unless it `bounds`, it is a beam search, whose bound means nothing.

    With `floors`, from `cycle_floors`, each cycle keeps an in-stock target. They take no cap on dates.
    """
    t, zero, is_real = dates.planned, np.zeros(1, np.int64), np.ones(1, bool)
    tails = Tails(
        *ending(grid).before_order, np.zeros((1, t), bool), is_real, zero + t, zero + t * (floors is not None)
    )
    most_from = (dates.most or 0) - dates.required.cumsum() + dates.required
    floors = np.zeros((0, 0), np.int64) if floors is None else floors
    reviews = Reviews(dates.allowed, dates.required, dates.booked, dates.most is not None, most_from, floors)
    slack, was_narrow = 0.0, False
    while t:
        if clock.expired:
            return None
        tails, reached, cells, allowance, is_narrow = sweep_back(
            grid.programme, reviews, tails, t, width, bounds, MOST_CELLS, CELLS_AT_ONCE
        )
        clock.spend_on(cells, steps=5 * (t - reached))
        t, slack, was_narrow = reached, slack + allowance, was_narrow or is_narrow
    totals = grid.at_start(tails.values, tails.slopes)
    # The opening stock must last until the first review.
    is_late = len(floors) and floors[0, tails.next_review] > max(grid.start - grid.low[0], 0)
    order = np.lexsort((totals, tails.next_review * is_late))
    best = order[tails.is_real[order]][: EFFORT.candidates]
    schedules = [dates.schedule(calendar) for calendar in tails.calendars[best]]
    return Sweep(float(totals.min()) - slack, schedules, totals[best].tolist(), was_narrow)
