"""Plans for a service target. They meet it by exact pricing, but their dates are sought by heuristic."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from engine.inventory.pricing import deficits
from engine.solvers.dates.calendars import evenly_spaced, near
from engine.solvers.dates.cycles import cycle_costs
from engine.solvers.dates.first_guess import first_guess
from engine.solvers.dates.paths import cheapest_calendar
from engine.solvers.dates.sweep import sweep
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.rules import tables
from engine.solvers.levels.targets import Levels, Target, cycle_floors, first_penalty
from engine.solvers.schedule import Schedule
from engine.solvers.search import Search
from engine.solvers.shortfall import LATENESS, periods_late

# Proposes dates on a grid that includes a penalty or floors, with an in-stock target or None.
Proposer = Callable[[Search, Grid, float | None], Schedule | None]


def solve(search: Search, starts: list[Schedule], propose: Proposer | None, *, explore: bool) -> None:
    """Tries `starts`, then what `propose` suggests, then with `explore` evenly spaced calendars and more.

    The search may hold the best plan by shortage costs alone, which stays if it keeps the target as a rule.
    """
    if search.best and search.schedule:
        if not search.shortfall and _Trials(search).target.holds(search.schedule, search.best.table):
            return
        starts, search.best = [search.schedule, *starts], None
    if search.dates.traits.always_reviews:
        own, search.problem = search.problem, search.problem.for_any_stock()
        _run(search, starts, None, explore=False)
        if search.best and (not search.shortfall or search.grid.largest is None):
            search.best = search.best.edited(sure_losses=own.cover.sure_losses())
            return
        # A maximum order is slow to make up for a low stock.
        search.problem = own
    _run(search, starts, propose, explore)


def _run(search: Search, starts: list[Schedule], propose: Proposer | None, explore: bool) -> None:
    while not (trials := _Trials(search)).run(starts, propose, explore):
        if search.clock.cancelled() or not search.problem.widen():
            break
        starts = [trials.best.levels.schedule]
    trials.offer()
    search.report()


def swept(search: Search, grid: Grid, in_stock: float | None) -> Schedule | None:
    dates = search.dates
    if in_stock is None or dates.most is None:
        floors = None if in_stock is None else cycle_floors(grid, in_stock)
        found = sweep(
            grid, dates, search.effort.beam_width, search.clock.share(0.5), bounds=False, floors=floors
        )
        return found.schedules[0] if found else None
    cycles = cycle_costs(grid, dates, search.clock.share(0.5), in_stock)
    if cycles is None:
        return None
    setup = grid.setup_cost[: dates.planned]
    calendar = cheapest_calendar(cycles.waiting, cycles.costs, setup, dates)
    return None if calendar is None else dates.schedule(calendar)


class _Trial(NamedTuple):
    levels: Levels
    # How far it stays below the target, with what a late first date counts for.
    miss: float
    stage: str


class _Trials:
    def __init__(self, search: Search) -> None:
        self.search, self.grid, self.clock = search, search.grid, search.clock
        service = search.horizon.item.service
        assert service is not None
        problem, aim = search.problem, service.in_stock or service.fill_rate or 0.0
        self.target = Target(self.grid, search.dates, problem.cover, aim, problem.is_for_any_stock)
        self.penalty = first_penalty(self.grid.horizon)
        self.tried: set[bytes] = set()
        self._best: _Trial | None = None
        # With extra orders, the floors are the same on any dates, and the recursion itself can choose them.
        self.has_own_floors = self.target.is_in_stock and search.horizon.takes_extras.any()

    @property
    def best(self) -> _Trial:
        assert self._best is not None
        return self._best

    @property
    def is_off_target(self) -> bool:
        return not self.tried or self.best.miss > 0

    def run(self, starts: list[Schedule], propose: Proposer | None, explore: bool) -> bool:
        """False if the grid was too narrow."""
        for schedule in starts:
            self._try(schedule, "given dates")
        if propose:
            self._try_proposals(propose)
        if self.is_off_target or (explore and self.grid.largest):
            self._try_harder(propose)
        if explore and not self.has_own_floors:
            self._explore()
        return not self.target.hits_boundary(self.best.levels)

    def offer(self) -> None:
        """Where the grid only approximates the item, its aim is corrected by what pricing finds."""
        search, (levels, miss, stage) = self.search, self.best
        aim, schedule, target = self._aim_for_lost_sales(levels), levels.schedule, self.target
        for share in (*search.effort.corrections, 0):
            if aim != self.target.aim or schedule is not levels.schedule:
                target = target.aimed_at(aim)
                levels = target.levels(schedule, levels.penalty or self.penalty, self.clock)
            table, continuation = tables(levels.grid, levels.schedule, levels.rules)
            plan = search.offer(levels.schedule, table, continuation, stage)
            is_hopeless = miss or levels.miss or (self.grid.is_exact and self.grid.largest is not None)
            if not search.shortfall or is_hopeless or search.horizon.perishes or self.clock.cancelled():
                return
            first = 0 if len(missed := deficits(search.horizon, plan)) == 1 else self._forced_wait()
            worst, allowed = float(missed[first:].max(initial=0)), 1 - self.target.aim
            # With delays the grid keeps the target for each order, and not for each period.
            if (
                not 0
                < worst
                < (np.inf if search.horizon.delays or search.horizon.needs_simulation else allowed)
            ):
                return
            # No level helps a period before the first delivery.
            wait = int(schedule.reviews.argmax() - search.horizon.open.argmax())
            is_late = self.target.is_in_stock and missed[first:wait].max(initial=0) > 0
            if is_late and not self.has_own_floors and (sooner := self._begun_sooner(schedule, 1)):
                schedule = sooner
            else:
                aim = 1 - (1 - aim) * share * allowed / (allowed + worst)

    def _aim_for_lost_sales(self, levels: Levels) -> float:
        """The grid lets the position fall by sales that are lost, and so counts too many of them."""
        horizon, aim = self.grid.horizon, self.target.aim
        if self.target.is_in_stock or not horizon.needs_simulation or levels.miss or not levels.penalty:
            return aim
        table, continuation = tables(levels.grid, levels.schedule, levels.rules)
        # Where it is for today's stock, the price may serve again for the plan itself.
        plan = self.search.priced(horizon, table, continuation if horizon is self.search.horizon else None)
        lost, counted = (
            plan.expected_shortage[horizon.first_reachable :],
            self.target.unserved_from_opening(levels),
        )
        return max(1 - (1 - aim) / np.clip(1.1 * lost.sum() / max(counted, 1e-9), 0.5, 1), aim / 2)

    def _forced_wait(self) -> int:
        return int(self.search.dates.allowed.argmax() - self.search.horizon.open.argmax())

    def _try(self, schedule: Schedule | None, stage: str, *, force: bool = False) -> None:
        if schedule is None or not self.search.dates.admits(schedule.reviews):
            return
        if self.tried and not force and self.clock.expired:
            return
        schedule, late = (schedule, 0) if self.has_own_floors else self._in_time(schedule)
        if (key := schedule.reviews.tobytes()) in self.tried:
            return
        ceiling, best = math.inf if self.is_off_target else self.best.levels.cost, self._best
        levels = self.target.levels(schedule, self.penalty, self.clock, ceiling)
        miss = levels.miss + LATENESS * late
        self.tried.add(key)
        if best is None or miss < best.miss or (miss == best.miss and levels.cost < best.levels.cost):
            self._best, self.penalty = _Trial(levels, miss, stage), levels.penalty or self.penalty

    def _in_time(self, schedule: Schedule) -> tuple[Schedule, int]:
        """Brings a late first date forward. The number is how late a cap on dates leaves it."""
        dates = self.search.dates
        while late := periods_late(self.search.problem.cover, dates.allowed, schedule.reviews):
            if (sooner := self._begun_sooner(schedule, late)) is None:
                break
            schedule = sooner
        return schedule, late

    def _begun_sooner(self, schedule: Schedule, periods: int) -> Schedule | None:
        """With the first date moved to an allowed one, at least so many periods before it."""
        dates = self.search.dates
        calendar = schedule.reviews[: dates.planned].copy()
        first = int(np.append(calendar, True).argmax())
        earlier = dates.allowed[: max(first - periods + 1, 0)].nonzero()[0]
        calendar[first : first + 1], calendar[earlier[-1:]] = False, True
        sooner = dates.schedule(calendar)
        return sooner if len(earlier) and dates.admits(sooner.reviews) else None

    def _try_proposals(self, propose: Proposer) -> None:
        search, effort = self.search, self.search.effort
        grid = (search.problem.coarse if search.method == "exact" else self.grid).at_margin()
        aim = self.target.aim if self.target.is_in_stock else None
        if self.has_own_floors and search.method == "exact":
            grid, aim = grid.with_floors(self.target.floors(search.dates.schedule([]))), None
        # Under a maximum order, floors alone would count on orders that cannot reach them.
        if self.target.is_in_stock and not grid.largest:
            self._try(propose(search, grid, aim), "dates with floors")
            if self.tried and search.method == "exact":
                return
            aim = None
        for _ in range(effort.proposals):
            penalty = self.penalty
            self._try(propose(search, grid.with_penalty(penalty), aim), "dates at a shortage cost")
            if 1 / effort.penalty_drift < self.penalty / penalty < effort.penalty_drift:
                return

    def _try_harder(self, propose: Proposer | None) -> None:
        """A limit on order size can call for dates far ahead of the demand that they serve."""
        search, dates = self.search, self.search.dates
        self._try(
            dates.schedule(dates.allowed[: dates.planned]), "every date", force=not self.clock.cancelled()
        )
        if propose and (dates.most is not None or not self.is_off_target):
            for factor in search.effort.harder_penalties:
                grid = self.grid.with_penalty(search.horizon.implied_shortage() * factor)
                self._try(propose(search, grid, None), "dates at a high shortage cost")
        self._try(first_guess(search.horizon, dates), "first guess", force=True)

    def _explore(self) -> None:
        """Whole units make a target's cost jump between calendars, which no shortage cost foresees."""
        dates, effort, is_limited = self.search.dates, self.search.effort, self.grid.largest is not None
        if not self.tried or (self.target.is_in_stock and not is_limited and dates.most is None):
            return
        # One order more or less matters most where there are few.
        enough = self.clock.spent + effort.exploring_seconds * (dates.planned <= effort.short_horizon)
        own, allowed = self.best.levels.schedule.reviews[: dates.planned], dates.allowed[: dates.planned]
        first, count, mean = int(own.argmax()), int(own.sum()), self.grid.horizon.mean_demand
        span = dates.planned - first
        # One date more or less, or where that is the same step, a step longer or shorter.
        usual = -(-span // max(count, 1))
        longer, shorter = -(-span // max(count - 1, 1)), -(-span // (count + 1))
        for step in (usual, max(longer, usual + 1), min(shorter, usual - 1)):
            # The longer the cycle, the longer the opening stock may be left to run down.
            latest = self.search.problem.cover.latest_start(min(first + step, dates.planned - 1), step * mean)
            for start in sorted({first, max(first, latest)}) if step else ():
                self._try(dates.schedule(evenly_spaced(allowed, start, step)), "even dates")
        centre = None
        while centre is not self.best:
            centre = self.best
            # Those with fewer dates first, as they can save the most.
            for calendar in sorted(
                near(centre.levels.schedule.reviews[: dates.planned], allowed), key=np.count_nonzero
            ):
                if self.clock.spent >= enough:
                    return
                self._try(dates.schedule(calendar), "neighbouring dates")
                if centre is not self.best:
                    break
