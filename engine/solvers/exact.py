"""The calendar of least true cost, fixed or hybrid, with a proof: ever wider sweeps, up to the bound."""

from engine.inventory.steps import FINE
from engine.model.plan import agree
from engine.solvers.dates.candidates import Candidates
from engine.solvers.dates.date_cap import charged_sweeps
from engine.solvers.dates.first_guess import first_guess
from engine.solvers.dates.idle_dates import without_idle_dates
from engine.solvers.dates.refining import likely_stock, refined
from engine.solvers.dates.sketching import sketched
from engine.solvers.dates.sweep import Sweep, sweep
from engine.solvers.levels.recursion import recurse
from engine.solvers.schedule import Dates, Schedule
from engine.solvers.search import Search

FIRST_WIDTH, WIDENING, MOST_WIDTH = 12, 3, 1_000
SPACED_TRIALS = 2
# From this many cells in all, a sweep is slow enough for a first guess to be worth showing.
SLOW_CELLS = 150_000
# Where levels are approximate or rounded anyway, a narrower gap between calendars is not worth the time.
GOOD_ENOUGH = 2e-4
# A sweep that ends further than this from its bound has probably dropped the best calendar.
WORTH_REFINING = 2e-3
# Over a longer horizon so many hybrid calendars nearly tie that a proof takes seconds and gains nothing.
# By default it is given up at this gap.
LONGEST_PROVEN_HYBRID, NEAR_ENOUGH = 30, 0.02


def solve(search: Search) -> None:
    dates = without_idle_dates(search.horizon, search.dates)
    is_sketched = search.grid.fineness is not FINE and not search.grid.is_exact
    if is_sketched and dates.most is None and search.grid.largest is None:
        _on_the_sketch(search, dates)
        return
    if sum(search.grid.size) > SLOW_CELLS:
        _guess(search)
    if dates.most is not None:
        # Counting reviews makes a sweep many times dearer, and a fee for each usually does as well.
        for charged in charged_sweeps(search, dates, FIRST_WIDTH):
            _take(search, charged, dates)
            if search.is_proven:
                break
    width, likely = FIRST_WIDTH, None
    while not search.is_proven and (found := sweep(search.grid, dates, width, search.clock, likely)):
        if not _take(search, found, dates) and search.problem.widen():
            likely = None
            continue
        if not found.was_narrow or width >= MOST_WIDTH or _is_closed(search, found):
            break
        if search.shortfall:
            # The time is better spent on plans that meet it.
            break
        if dates.most is None and found.costs[0] - found.bound > WORTH_REFINING * abs(found.costs[0]):
            search.offer_dates(refined(search.grid, dates, found.schedules[0], search.clock))
            search.report()
        if _is_near_enough(search):
            break
        if dates.most is None and search.schedule and not search.is_proven:
            likely = likely_stock(search.grid, recurse(search.grid, search.schedule).rules)
        width *= WIDENING
    if search.best is None:
        _guess(search)
    gap = search.plan.running_gap
    if (gap is None or gap > NEAR_ENOUGH) and not search.is_hasty:
        _try_spaced(search)


def _on_the_sketch(search: Search, dates: Dates) -> None:
    """With no proof to be had, the dates come from a coarse grid and only the levels from the finer one."""
    while schedule := sketched(search.problem.sketch, dates, search.clock):
        if search.offer_dates(schedule) or not search.problem.widen():
            return
    _guess(search)
    _try_spaced(search)


def _try_spaced(search: Search) -> None:
    """A search without a proof must not end dearer than an evenly spaced calendar."""
    if search.schedule and not search.clock.cancelled() and not search.horizon.item.service:
        candidates = Candidates(search.problem.sketch, search.dates, search.clock)
        candidates.add_spaced(search.schedule, widely=True)
        for schedule, _ in candidates.ranked()[:SPACED_TRIALS]:
            search.settle(schedule)


def _is_near_enough(search: Search) -> bool:
    dates, gap = search.dates, search.plan.running_gap if search.best else None
    is_tedious = dates.planned > LONGEST_PROVEN_HYBRID and not (dates.booked and search.grid.free_sizes)
    return is_tedious and search.clock.counts_work and gap is not None and gap <= NEAR_ENOUGH


def _guess(search: Search) -> None:
    search.settle(first_guess(search.horizon, search.dates))
    # No calendar beats choosing each date after seeing the stock.
    search.raise_bound(recurse(search.grid.with_free_looks(), Schedule(search.dates.allowed, 0)).cost)
    search.report()


def _take(search: Search, found: Sweep, dates: Dates) -> bool:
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
        fits = search.offer_dates(schedule) or rank > 0
    search.report()
    return fits


def _is_closed(search: Search, found: Sweep) -> bool:
    cost = found.costs[0]
    if search.grid.is_exact and search.grid.free_sizes:
        return agree(cost, found.bound)
    return cost - found.bound <= GOOD_ENOUGH * abs(cost)
