"""Tarim and Kingsman's (R, S) model in cycle form. It chooses the dates; the levels are then set exactly."""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from engine.solvers.dates.cycles import Curve, Cycles, cycle_costs
from engine.solvers.dates.first_guess import first_guess
from engine.solvers.dates.paths import cheapest_calendar
from engine.solvers.dates.sweep import sweep
from engine.solvers.effort import EFFORT
from engine.solvers.levels.grid import Grid
from engine.solvers.program import Program
from engine.solvers.schedule import Dates, Schedule
from engine.solvers.search import Search

START = -1
# A tangent touches a cycle's cost where its slope has risen by these shares of the way from 0 to either end.
TANGENT_SHARES = np.array([0.1, 0.25, 0.45, 0.65, 0.85, 1.0])


def solve(search: Search) -> None:
    # The model's own bound holds only for its own approximation.
    _raise_bound(search)
    while True:
        schedules = _calendars(search, search.grid, None) or [first_guess(search.horizon, search.dates)]
        fits = [search.offer_dates(schedule, "MILP") for schedule in schedules]
        search.report()
        if all(fits) or search.clock.expired or not search.problem.widen():
            break
        _raise_bound(search)
    _drop_needless_dates(search)


def propose(search: Search, grid: Grid, in_stock: float | None) -> Schedule | None:
    return next(iter(_calendars(search, grid, in_stock)), None)


def _calendars(search: Search, grid: Grid, in_stock: float | None) -> list[Schedule]:
    """The model's optimum. If time runs out, the shortest path through its cycles and then its incumbent."""
    dates, clock = search.dates, search.clock.share(0.7)
    cycles = cycle_costs(grid, dates, clock, in_stock, with_curves=True)
    if cycles is None:
        return []
    found = []
    for with_sizes in (False,) if grid.free_sizes else (True, False):
        model = _Model(grid, dates, cycles, with_sizes)
        if solution := model.program.solve(clock):
            found = [dates.schedule([arc.start for arc in model.cycles if solution.values[arc.used] > 0.5])]
            if solution.is_optimal:
                return found
            break
    setup = grid.setup_cost[: dates.planned]
    path = cheapest_calendar(cycles.waiting, cycles.costs, setup, dates)
    return found if path is None else [dates.schedule(path), *found]


def _raise_bound(search: Search) -> None:
    if found := sweep(search.grid, search.dates, EFFORT.sweep_widths[0], search.clock.share(0.3)):
        search.raise_bound(found.bound)


def _drop_needless_dates(search: Search) -> None:
    """The model ignores stock left above S, so it may book a date that such stock makes needless."""
    if search.is_proven or search.schedule is None:
        return
    own = replace(search.dates, allowed=search.schedule.reviews, most=None)
    if found := sweep(search.grid, own, EFFORT.sweep_widths[0], search.clock):
        search.offer_dates(found.schedules[0], "MILP, less needless dates")


@dataclass(frozen=True)
class _Arc:
    start: int
    end: int
    used: int
    # The expected total ordered up to and including `start`, times `used`. None before the first review.
    supply: int | None


class _Model:
    """A binary and a level for each cycle. Quantities and costs are scaled to suit the solver."""

    def __init__(self, grid: Grid, dates: Dates, cycles: Cycles, with_sizes: bool) -> None:
        self.program, self.grid, self.leftover = Program(), grid, cycles.leftover
        self.unit = max(grid.size) * grid.step / 100
        self.money = (
            max(
                float(np.abs(cycles.costs[np.isfinite(cycles.costs)]).max(initial=0)),
                grid.programme.order_cost.max(),
            )
            / 100
            or 1
        )
        tops = [grid.units(t)[-1] - cycles.leftover[t] for t in range(dates.planned)]
        self.most_supply = np.maximum.accumulate(np.maximum(tops, 0)) / self.unit
        self.cycles = [self._cycle(start, end, curve) for (start, end), curve in cycles.curves.items()]
        waits = [
            _Arc(
                START,
                int(end),
                self.program.variable(cycles.waiting[end] / self.money, 0, 1, whole=True),
                None,
            )
            for end in np.isfinite(cycles.waiting).nonzero()[0]
        ]
        self.leaving: dict[int, list[_Arc]] = defaultdict(list)
        self.entering: dict[int, list[_Arc]] = defaultdict(list)
        for arc in waits + self.cycles:
            self.leaving[arc.start].append(arc)
            self.entering[arc.end].append(arc)
        self._conserve_flow(dates.planned)
        self._bound_expected_orders(dates.planned, with_sizes)
        if dates.most is not None:
            self.program.require([(arc.used, 1) for arc in self.cycles], high=dates.most)

    def _cycle(self, start: int, end: int, curve: Curve) -> _Arc:
        grid, program = self.grid, self.program
        setup = grid.setup_cost[start]
        used = program.variable(setup / self.money, 0, 1, whole=True)
        supply, cost = program.variable(), program.variable(1, -np.inf)
        supplies = (curve.lowest + grid.step * np.arange(len(curve.costs)) - self.leftover[start]) / self.unit
        if curve.is_floor:
            program.require([(supply, 1), (used, -supplies[0])], low=0)
        program.require([(supply, 1), (used, -self.most_supply[start])], high=0)
        slopes = np.diff(curve.costs, append=curve.costs[-1]) / self.money * self.unit / grid.step
        for cell in _tangent_cells(curve):
            intercept = curve.costs[cell] / self.money - slopes[cell] * supplies[cell]
            program.require([(cost, 1), (supply, -slopes[cell]), (used, -intercept)], low=0)
        return _Arc(start, end, used, supply)

    def _conserve_flow(self, count: int) -> None:
        self.program.require([(arc.used, 1) for arc in self.leaving[START]], 1, 1)
        for t in range(count):
            terms = [(arc.used, 1) for arc in self.leaving[t]] + [(arc.used, -1) for arc in self.entering[t]]
            self.program.require(terms, 0, 0)

    def _bound_expected_orders(self, count: int, with_sizes: bool) -> None:
        grid = self.grid
        for t in range(count):
            order = [(arc.supply, 1.0) for arc in self.leaving[t] if arc.supply is not None]
            order += [(arc.supply, -1.0) for arc in self.entering[t] if arc.supply is not None]
            smallest, largest = (grid.smallest, grid.largest) if with_sizes else (0, None)
            for size, low, high in ((smallest, 0, np.inf), (largest, -np.inf, 0)):
                if size is not None:
                    limit = [(arc.used, -size * grid.step / self.unit) for arc in self.leaving[t]]
                    self.program.require(order + limit, low, high)


def _tangent_cells(curve: Curve) -> list[int]:
    """Each tangent runs through a cell and the next. Two meet at the cheapest level."""
    if len(curve.costs) < 2:
        return [0]
    slopes, cheapest = np.diff(curve.costs), int(curve.costs.argmin())
    # Near the bottom of the grid the cost is only a bound, and may flatten.
    steepest = int(slopes[: cheapest + 1].argmin())
    slopes[:steepest] = slopes[steepest]
    slopes = np.maximum.accumulate(slopes)
    wanted = np.concatenate(
        (min(slopes[0], 0) * TANGENT_SHARES**3, max(slopes[-1], 0) * TANGENT_SHARES * 0.999)
    )
    cells = {cheapest - 1, *slopes.searchsorted(wanted).tolist()}
    return sorted({cheapest} | {min(max(cell, steepest), len(slopes) - 1) for cell in cells})
