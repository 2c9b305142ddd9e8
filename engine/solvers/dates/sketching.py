"""Finds a good calendar in one quick pass, with no proof: point-based value iteration.

Like `sweep`, it carries the values of many tails backwards. But it keeps a tail only if that is the best for
one of a fixed set of guesses at the stock: bell curves of a few widths, centred all over the window.
"""

from collections.abc import Callable
from functools import cache

import numpy as np

from engine.model.plan import Floats
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import ending, reviewed, unreviewed
from engine.solvers.schedule import Dates, Schedule
from engine.stopping import Clock

CENTRES = 64
# In distances between centres.
WIDTHS = (1, 3, 8)


def sketched(grid: Grid, dates: Dates, clock: Clock) -> Schedule | None:
    """None if time runs out first. It ignores a cap on dates."""
    found = best_of_kept(grid, dates, clock, _best_for_some_guess)
    return found[0] if found else None


def best_of_kept(
    grid: Grid, dates: Dates, clock: Clock, keep: Callable[[int, Floats], np.ndarray]
) -> tuple[Schedule, float] | None:
    """The cheapest calendar and its cost, if only the rows `keep(t, values)` go on from each decision."""
    (values, slopes), calendars = ending(grid).before_order[0], np.zeros(1, object)
    for t in reversed(range(dates.planned)):
        if clock.expired:
            return None
        values, slopes = grid.cost_from(t, values, slopes)
        clock.spend_on(values.size, steps=3)
        choices = [] if dates.required[t] else [(*unreviewed(grid, t, values, slopes), calendars)]
        if dates.allowed[t]:
            choices.append((*reviewed(grid, t, values, slopes, t < dates.booked), calendars | 1 << t))
        values, slopes, calendars = (np.concatenate(part) for part in zip(*choices, strict=True))
        kept = keep(t, values)
        values, slopes, calendars = values[kept], slopes[kept], calendars[kept]
    totals = grid.at_start(values, slopes)
    best = calendars[totals.argmin()]
    return dates.schedule([t for t in range(dates.planned) if best >> t & 1]), float(totals.min())


def _best_for_some_guess(t: int, values: Floats) -> np.ndarray:
    if not t:
        # The opening stock is known, and decides among them all.
        return np.arange(len(values))
    # The top cell is only a bound.
    samples = values[:, : -1 : -(-values.shape[1] // CENTRES)]
    return np.bincount(_guesses(samples.shape[1]).dot(samples.T).argmin(axis=1)).nonzero()[0]


@cache
def _guesses(count: int) -> Floats:
    distances = np.arange(count)[:, None] - np.arange(count)
    bells = np.vstack([np.exp(-0.5 * (distances[:: (width + 1) // 2] / width) ** 2) for width in WIDTHS])
    # Numbers too small for full precision slow a product down many times.
    return np.where(bells > 1e-12, bells, 0.0)
