"""One item's part in sharing a supplier's dates. Each function may run in a worker process."""

from dataclasses import replace

import numpy as np

from engine.inventory.horizon import Flags, Horizon
from engine.model.item import Item
from engine.model.plan import Floats, Plan
from engine.solvers.dates.cycles import cycle_costs
from engine.solvers.dates.sweep import sweep
from engine.solvers.exact import FIRST_WIDTH
from engine.solvers.levels.targets import FillRate
from engine.solvers.policies import run
from engine.solvers.schedule import Dates
from engine.solvers.search import Problem, Search
from engine.solvers.suppliers.joint_model import ItemCycles
from engine.stopping import Clock


def cycles_of(clock: Clock, task: tuple[Item, Plan, float]) -> ItemCycles | None:
    """From the item, its own plan, and the part of a date's cost that it may have to bear."""
    item, own, pull = task
    horizon = Horizon(item)
    if not horizon.decisions:
        return ItemCycles(np.zeros(1), np.empty((0, 1)), None)
    grid, dates = Problem(horizon, pull).grid, Dates.of(horizon, "fixed")
    if item.service and item.service.fill_rate:
        schedule = dates.schedule([period - 1 for period in own.table.review_periods])
        levels = FillRate(grid, item.service.fill_rate).levels(schedule, horizon.implied_shortage(), clock)
        grid = grid.with_penalty(levels.penalty)
    cycles = cycle_costs(grid, dates, clock, item.service.in_stock if item.service else None)
    if cycles is None:
        return None
    starts, ends = np.isfinite(cycles.costs).nonzero()
    costs = np.full((dates.planned, int((ends - starts).max(initial=1))), np.inf)
    costs[starts, ends - starts - 1] = (
        cycles.costs[starts, ends] + (grid.order_cost + grid.review_cost)[starts]
    )
    return ItemCycles(cycles.waiting, costs, dates.most)


def plan_on_dates(shared: Flags, clock: Clock, item: Item) -> Plan:
    """The item's best calendar among the shared dates and its own pinned ones."""
    horizon = Horizon(item)
    dates = Dates.of(horizon, "fixed")
    allowed = dates.allowed.copy()
    allowed[: dates.planned] &= shared[: dates.planned] | dates.required[: dates.planned]
    search = Search(Problem(horizon), replace(dates, allowed=allowed), "exact", clock)
    run(search)
    return replace(search.plan, method="shared")


def bound_with_shares(clock: Clock, task: tuple[Item, Plan, float, Floats]) -> float | None:
    """A bound on the item's cost if it paid these shares of the supplier's. Together they bound the whole."""
    item, own, pull, shares = task
    horizon = Horizon(item)
    if not horizon.decisions or own.comparable_bound is None:
        return own.comparable_bound
    grid = Problem(horizon, pull).grid.with_order_costs(shares[: horizon.planned])
    found = sweep(grid, Dates.of(horizon, "fixed"), FIRST_WIDTH, clock) if grid.is_exact else None
    return max(own.comparable_bound, found.bound) if found else own.comparable_bound
