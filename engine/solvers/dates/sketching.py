"""Finds a good calendar in one quick pass, with no proof: point-based value iteration.

Like `sweep`, it carries the values of many tails backwards. But it keeps a tail only if that is the best for
one of a fixed set of guesses at the stock: bell curves of a few widths, centred all over the window.
"""

from functools import cache

import numpy as np

from engine.model.plan import Floats
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import ending, reviewed
from engine.solvers.schedule import Dates, Schedule
from engine.stopping import Clock

CENTRES = 64
# In distances between centres.
WIDTHS = (1, 3, 8)


def sketched(grid: Grid, dates: Dates, clock: Clock) -> Schedule | None:
    """None if time runs out first. It ignores a cap on dates."""
    (values, slopes), calendars = ending(grid).before_order[0], np.zeros(1, object)
    for t in reversed(range(dates.planned)):
        if clock.expired:
            return None
        if len(values) > 1:
            # The top cell is only a bound.
            samples = values[:, : -1 : -(-values.shape[1] // CENTRES)]
            kept = np.bincount((samples @ _guesses(samples.shape[1])).argmin(axis=0)).nonzero()[0]
            values, slopes, calendars = values[kept], slopes[kept], calendars[kept]
        values, slopes = grid.cost_from(t, values, slopes)
        clock.spend_on(values.size, steps=3)
        choices = [] if dates.required[t] else [(values, slopes, calendars)]
        if dates.allowed[t]:
            choices.append((*reviewed(grid, t, values, slopes, t < dates.booked), calendars | 1 << t))
        values, slopes, calendars = (np.concatenate(part) for part in zip(*choices, strict=True))
    best = calendars[grid.at_start(values, slopes).argmin()]
    return dates.schedule([t for t in range(dates.planned) if best >> t & 1])


@cache
def _guesses(count: int) -> Floats:
    distances = np.arange(count)[:, None] - np.arange(count)
    bells = np.hstack([np.exp(-0.5 * (distances / width) ** 2) for width in WIDTHS])
    # Numbers too small for full precision slow a product down many times.
    return np.where(bells > 1e-12, bells, 0.0)
