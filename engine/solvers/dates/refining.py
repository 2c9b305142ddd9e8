"""Improves a calendar quickly, with no proof: tails are judged only at the stock that it expects."""

from engine.model.plan import Floats, agree
from engine.solvers.dates.sketching import best_of_kept
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import Rules, recurse
from engine.solvers.levels.rules import Walk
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
    walk, stock = Walk(grid), []
    for rule in rules:
        stock.append(walk.chances)
        walk.follow(rule)
    return stock


def _one_pass(grid: Grid, dates: Dates, schedule: Schedule, clock: Clock) -> Schedule | None:
    if clock.expired:
        return None
    present = recurse(grid, schedule)
    stock = likely_stock(grid, present.rules[: dates.planned])
    found = best_of_kept(
        grid, dates, clock, lambda t, values: (values @ stock[t]).argsort(kind="stable")[:TAILS_KEPT]
    )
    return None if found is None or agree(present.cost, found[1]) else found[0]
