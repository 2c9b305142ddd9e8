"""Improves a calendar quickly, with no proof: tails are judged only at the stock that it expects."""

import numpy as np

from engine.model.plan import Floats, agree
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import Rules, ending, recurse, reviewed
from engine.solvers.levels.rules import positions
from engine.solvers.schedule import Dates, Schedule
from engine.stopping import Clock

TAILS_KEPT = 24
MOST_PASSES = 6


def refined(grid: Grid, dates: Dates, schedule: Schedule, clock: Clock) -> Schedule:
    """Never dearer than `schedule`. It ignores a cap on dates."""
    for _ in range(MOST_PASSES):
        if (better := _one_pass(grid, dates, schedule, clock)) is None:
            break
        schedule = better
    return schedule


def likely_stock(grid: Grid, rules: Rules) -> list[Floats]:
    """For each decision, the chance of each cell before ordering."""
    return [before for before, _ in positions(grid, rules)]


def _one_pass(grid: Grid, dates: Dates, schedule: Schedule, clock: Clock) -> Schedule | None:
    if clock.expired:
        return None
    present = recurse(grid, schedule)
    stock = likely_stock(grid, present.rules[: dates.planned])
    (values, slopes), calendars = ending(grid).before_order[0], np.zeros(1, object)
    for t in reversed(range(len(stock))):
        if clock.expired:
            return None
        values, slopes = grid.cost_from(t, values, slopes)
        clock.spend_on(values.size, steps=3)
        choices = [] if dates.required[t] else [(values, slopes, calendars)]
        if dates.allowed[t]:
            choices.append((*reviewed(grid, t, values, slopes, t < dates.booked), calendars | 1 << t))
        values, slopes, calendars = (np.concatenate(part) for part in zip(*choices, strict=True))
        kept = (values @ stock[t]).argsort(kind="stable")[:TAILS_KEPT]
        values, slopes, calendars = values[kept], slopes[kept], calendars[kept]
    totals = grid.at_start(values, slopes)
    if agree(present.cost, float(totals.min())):
        return None
    return dates.schedule([t for t in range(dates.planned) if calendars[totals.argmin()] >> t & 1])
