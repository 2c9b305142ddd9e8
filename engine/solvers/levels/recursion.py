"""Scarf's backward recursion for given review dates, and the (s, S) rules that it yields."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.model.plan import Floats
from engine.passes import backward
from engine.solvers.levels.grid import Grid
from engine.solvers.schedule import Schedule

# For each decision, s and S as cells, counted from the bottom of its window. s may be NEVER or NO_RULE.
Rules = NDArray[np.int64]


class Recursion(NamedTuple):
    # The least cost on these dates, with any allowed quantity ordered from any position.
    cost: float
    rules: Rules
    # Whether the rules do just what the recursion does.
    is_faithful: bool
    # For each decision, the cost of each position after ordering, in the first cells of its row.
    after_order: Floats
    # The values and their slope before the first of its decisions.
    before_order: tuple[Floats, Floats]


def recurse(grid: Grid, schedule: Schedule) -> Recursion:
    """The cheapest levels on the schedule's dates."""
    return _back(grid, schedule, 0, grid.horizon.planned, ending(grid))


def ending(grid: Grid) -> Recursion:
    """The recursion over the decisions after the planned ones, which run as min-max under every policy."""
    if "best" not in grid.endings:
        horizon, shape = grid.horizon, grid.programme.cost.shape
        rules, values = np.full((shape[0], 2), backward.NO_RULE), (np.zeros((1, 1)), np.zeros(1))
        end = Recursion(0.0, rules, grid.free_sizes, np.zeros(shape), values)
        grid.endings["best"] = _back(grid, Schedule(horizon.open, 0), horizon.planned, horizon.decisions, end)
    return grid.endings["best"]


def _back(grid: Grid, schedule: Schedule, first: int, end: int, later: Recursion) -> Recursion:
    rules, after_order = later.rules.copy(), later.after_order.copy()
    values, slopes, is_faithful = backward.recurse(
        grid.programme,
        schedule.reviews,
        schedule.booked,
        first,
        end,
        *later.before_order,
        grid.horizon.needs_simulation,
        rules,
        after_order,
    )
    cost = np.nan if first else float(grid.at_start(values, slopes)[0])
    return Recursion(cost, rules, is_faithful and later.is_faithful, after_order, (values, slopes))
