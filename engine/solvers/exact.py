"""The calendar of least true cost, fixed or hybrid, with a proof: ever wider sweeps, up to the bound."""

from engine.inventory.steps import FINE
from engine.model.plan import agree
from engine.solvers.dates.date_cap import charged_sweeps
from engine.solvers.dates.first_guess import first_guess
from engine.solvers.dates.idle_dates import without_idle_dates
from engine.solvers.dates.sweep import Sweep, sweep
from engine.solvers.levels.recursion import recurse
from engine.solvers.schedule import Dates, Schedule
from engine.solvers.search import Search


def solve(search: Search) -> None:
    dates, grid = without_idle_dates(search.horizon, search.dates), search.grid
    if grid.fineness is FINE or grid.is_exact or grid.largest or dates.most is not None:
        _up_to_the_bound(search, dates)
    else:
        _on_the_coarse_grid(search, dates)
    if search.best is None:
        _guess(search)


def _up_to_the_bound(search: Search, dates: Dates) -> None:
    widths = list(search.effort.sweep_widths)
    if search.clock.counts_work and not search.grid.free_sizes:
        widths = [width for width in widths if width <= search.effort.widest_with_packs]
    if sum(search.grid.size) > search.effort.slow_cells:
        _guess(search)
    if dates.most is not None:
        # Counting reviews makes a sweep many times dearer, and a fee for each usually does as well.
        for charged in charged_sweeps(search, dates, widths[0]):
            _take(search, charged, dates, "sweep with a fee")
            if search.is_proven:
                return
    while widths and not search.is_proven and (found := sweep(search.grid, dates, widths[0], search.clock)):
        if not _take(search, found, dates, f"sweep of {widths[0]}") and search.problem.widen():
            continue
        # Under a target that is missed, the time is better spent on plans that meet it.
        if not found.was_narrow or search.shortfall or _is_closed(search, found) or _is_near_enough(search):
            return
        del widths[0]


def _on_the_coarse_grid(search: Search, dates: Dates) -> None:
    """With no proof to be had, the dates come from a coarse grid and only the levels from the finer one."""
    while found := sweep(search.problem.coarse, dates, search.effort.beam_width, search.clock, bounds=False):
        if search.offer_dates(found.schedules[0], "beam search") or not search.problem.widen():
            return


def _is_near_enough(search: Search) -> bool:
    dates, gap = search.dates, search.plan.running_gap if search.best else None
    is_tedious = dates.planned > search.effort.longest_proven and not (
        dates.booked and search.grid.free_sizes
    )
    return is_tedious and search.clock.counts_work and gap is not None and gap <= search.effort.near_enough


def _guess(search: Search) -> None:
    search.settle(first_guess(search.horizon, search.dates), "first guess")
    # No calendar beats choosing each date after seeing the stock.
    search.raise_bound(recurse(search.grid.with_free_looks(), Schedule(search.dates.allowed, 0)).cost)
    search.report()


def _take(search: Search, found: Sweep, dates: Dates, stage: str) -> bool:
    """Offers what a sweep found. False if the grid was too narrow for it."""
    search.raise_bound(found.bound)
    fits = True
    for rank, (schedule, value) in enumerate(zip(found.schedules, found.costs, strict=True)):
        if not dates.admits(schedule.reviews):
            continue
        # A value is a bound on its calendar's plans, so later calendars matter only if the first fell short.
        hopeless = search.best is not None and (
            agree(search.best.comparable_cost, value) or search.clock.expired
        )
        if rank and (hopeless or not fits or (search.grid.free_sizes and not search.grid.is_exact)):
            break
        fits = search.offer_dates(schedule, f"{stage}, runner-up" if rank else stage) or rank > 0
    search.report()
    return fits


def _is_closed(search: Search, found: Sweep) -> bool:
    cost = found.costs[0]
    if search.grid.is_exact and search.grid.free_sizes:
        return agree(cost, found.bound)
    return cost - found.bound <= search.effort.good_enough * abs(cost)
