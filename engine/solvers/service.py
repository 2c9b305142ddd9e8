"""Plans for a service target. They meet it by exact pricing, but their dates are sought by heuristic."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from engine.inventory.pricing import deficits, price_on
from engine.solvers.dates.candidates import Candidates
from engine.solvers.dates.cycles import cycle_costs
from engine.solvers.dates.first_guess import first_guess
from engine.solvers.dates.paths import cheapest_calendar
from engine.solvers.dates.sketching import sketched
from engine.solvers.dates.sweep import sweep
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.rules import Walk, tables
from engine.solvers.levels.targets import Levels, Target, first_penalty
from engine.solvers.schedule import Schedule
from engine.solvers.search import Search
from engine.solvers.shortfall import LATENESS, periods_late
from engine.stopping import Clock

SWEEP_WIDTH = 6
# Up to this many decisions, a search is cheap enough to be thorough.
SHORT_HORIZON = 30
# A thorough search plans screened calendars in full for so many periods in all, and at least so many.
TRIAL_PERIODS, FEWEST_TRIALS = 400, 6
DESCENTS = 6
# By default, no more are planned after this much work, but always so many.
EXPLORING_SECONDS, SURE_TRIALS = 0.15, 3
# Dates are proposed again if the shortage cost that meets the target is off by more than this factor.
PENALTY_DRIFT = 1.6
CORRECTIONS = 4
# Multiples of the shortage cost that the target implies.
HARDER_PENALTIES = (8, 64, 512)
# A calendar is tried without the dates that order with less than each of these chances.
RARE_ORDERS = (0.02, 0.4)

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
    if search.dates.policy == "minmax":
        own, search.problem = search.problem, search.problem.for_any_stock()
        _run(search, starts, None, explore=False)
        if search.best and (not search.shortfall or search.grid.largest is None):
            search.best = replace(search.best, sure_losses=own.cover.sure_losses())
            return
        # A maximum order is slow to make up for a low stock.
        search.problem = own
    _run(search, starts, propose, explore)


def _run(search: Search, starts: list[Schedule], propose: Proposer | None, explore: bool) -> None:
    while not (trials := _Trials(search)).run(starts, propose, explore):
        if search.clock.cancelled() or not search.problem.widen():
            break
        starts = [trials.best.schedule]
    trials.offer()
    search.report()


def swept(search: Search, grid: Grid, in_stock: float | None) -> Schedule | None:
    dates = search.dates
    if in_stock is None and dates.most is None:
        return sketched(grid, dates, search.clock.share(0.5))
    if in_stock is None:
        found = sweep(grid, dates, SWEEP_WIDTH, search.clock.share(0.5))
        return found.schedules[0] if found else None
    cycles = cycle_costs(grid, dates, search.clock.share(0.5), in_stock)
    if cycles is None:
        return None
    setup = (grid.order_cost + grid.review_cost)[: dates.planned]
    calendar = cheapest_calendar(cycles.waiting, cycles.costs, setup, dates)
    return None if calendar is None else dates.schedule(calendar)


class _Trials:
    def __init__(self, search: Search) -> None:
        self.search, self.grid, self.clock = search, search.grid, search.clock
        service = search.horizon.item.service
        assert service is not None
        self.target = self._target(service.in_stock or service.fill_rate or 0.0)
        self.penalty = first_penalty(self.grid.horizon)
        self.tried: dict[bytes, Levels] = {}
        self.late: dict[Schedule, int] = {}
        # One order more or less matters most where there are few, or where their size is limited.
        is_worth_it = search.dates.planned <= SHORT_HORIZON or self.grid.largest is not None
        self.is_thorough = is_worth_it and not search.is_hasty
        # With extra orders, the floors are the same on any dates, and the recursion itself can choose them.
        self.has_own_floors = self.target.is_in_stock and search.horizon.takes_extras.any()

    @property
    def best(self) -> Levels:
        trials = list(self.tried.values())
        # Ranking takes a pass over the periods, which a lone trial can do without.
        return (
            trials[0] if len(trials) == 1 else min(trials, key=lambda trial: (self._miss(trial), trial.cost))
        )

    @property
    def is_off_target(self) -> bool:
        return not self.tried or self._miss(self.best) > 0

    def run(self, starts: list[Schedule], propose: Proposer | None, explore: bool) -> bool:
        """False if the grid was too narrow."""
        for schedule in starts:
            self._try(schedule)
        if propose:
            self._try_proposals(propose)
        if explore and not self.has_own_floors:
            self._explore()
        if self.is_off_target:
            self._try_harder(propose)
        if propose:
            self._drop_rare_dates()
        return not self.target.is_cramped(self.best)

    def offer(self) -> None:
        """Where the grid only approximates the item, its aim is corrected by what pricing finds."""
        search, levels = self.search, self.best
        aim = self._aim_for_lost_sales(levels)
        for _ in range(CORRECTIONS):
            if aim != self.target.aim:
                levels = self._target(aim).levels(levels.schedule, levels.penalty or self.penalty, self.clock)
            plan = search.offer(levels.schedule, *tables(levels.grid, levels.schedule, levels.rules))
            is_hopeless = self._miss(levels) or (self.grid.is_exact and self.grid.largest is not None)
            if not search.shortfall or is_hopeless or search.horizon.perishes or self.clock.cancelled():
                return
            first = 0 if len(missed := deficits(search.horizon, plan)) == 1 else self._forced_wait()
            worst, allowed = float(missed[first:].max(initial=0)), 1 - self.target.aim
            # With delays the grid keeps the target for each order, and not for each period.
            if not 0 < worst < (np.inf if search.horizon.delays else allowed):
                return
            aim = 1 - (1 - aim) * 0.98 * allowed / (allowed + worst)

    def _aim_for_lost_sales(self, levels: Levels) -> float:
        """The grid lets the position fall by sales that are lost, and so counts too many of them."""
        horizon, aim = self.grid.horizon, self.target.aim
        if self.target.is_in_stock or not horizon.needs_simulation or levels.miss or not levels.penalty:
            return aim
        plan = price_on(
            horizon, tables(levels.grid, levels.schedule, levels.rules)[0], self.search.dates.policy
        )
        lost, counted = (
            plan.expected_shortage[horizon.first_reachable :],
            self.target.unserved_from_opening(levels),
        )
        return max(1 - (1 - aim) / np.clip(1.1 * lost.sum() / max(counted, 1e-9), 0.5, 1), aim / 2)

    def _forced_wait(self) -> int:
        return int(self.search.dates.allowed.argmax() - self.search.horizon.open.argmax())

    def _target(self, aim: float) -> Target:
        problem = self.search.problem
        return Target(self.grid, self.search.dates, problem.cover, aim, problem.is_for_any_stock)

    def _miss(self, levels: Levels) -> float:
        return levels.miss + LATENESS * self.late[levels.schedule]

    def _try(self, schedule: Schedule | None, *, force: bool = False) -> None:
        if schedule is None or not self.search.dates.admits(schedule.reviews):
            return
        if self.tried and not force and self.clock.expired:
            return
        schedule, late = (schedule, 0) if self.has_own_floors else self._in_time(schedule)
        if (key := schedule.reviews.tobytes()) not in self.tried:
            self.tried[key], self.late[schedule] = (
                self.target.levels(schedule, self.penalty, self.clock),
                late,
            )
            self.penalty = self.best.penalty or self.penalty

    def _in_time(self, schedule: Schedule) -> tuple[Schedule, int]:
        """Brings a late first date forward. The number is how late a cap on dates leaves it."""
        dates = self.search.dates
        while late := periods_late(self.search.problem.cover, dates.allowed, schedule.reviews):
            calendar = schedule.reviews[: dates.planned].copy()
            first = int(np.append(calendar, True).argmax())
            calendar[first : first + 1], calendar[first - late] = False, True
            if not dates.admits((earlier := dates.schedule(calendar)).reviews):
                break
            schedule = earlier
        return schedule, late

    def _try_proposals(self, propose: Proposer) -> None:
        search = self.search
        sketch = search.problem.sketch if search.method == "exact" else self.grid
        if self.has_own_floors and search.method == "exact":
            floors = self.target.floors(search.dates.schedule([]))
            self._try(propose(search, sketch.with_floors(floors).at_margin(), None))
            if self.tried and not sketch.largest:
                return
        if self.target.is_in_stock:
            self._try(propose(search, sketch, self.target.aim))
            # Cycles cost what they seem to only if each order can bring the stock to its level.
            cycle = search.horizon.mean.sum() / max(self.best.schedule.reviews.sum(), 1) if self.tried else 0
            if (
                search.dates.booked
                and not sketch.largest
                and 3 * sketch.smallest * sketch.step <= max(3, cycle)
            ):
                return
        for _ in range(3):
            penalty = self.penalty
            self._try(propose(search, sketch.at_margin().with_penalty(penalty), None))
            drift = 1.1 if self.is_thorough else PENALTY_DRIFT
            if 1 / drift < self.penalty / penalty < drift:
                return

    def _try_harder(self, propose: Proposer | None) -> None:
        """A limit on order size can call for dates far ahead of the demand that they serve."""
        search, dates = self.search, self.search.dates
        self._try(dates.schedule(dates.allowed[: dates.planned]), force=not self.clock.cancelled())
        if propose and (dates.most is not None or not self.is_off_target):
            for factor in HARDER_PENALTIES:
                grid = self.grid.with_penalty(search.horizon.implied_shortage() * factor)
                self._try(propose(search, grid, None))
        self._try(first_guess(search.horizon, dates), force=True)

    def _drop_rare_dates(self) -> None:
        dates, best, walk = self.search.dates, self.best, Walk(self.grid)
        for rule in best.rules[: dates.planned]:
            walk.follow(rule)
        chances = walk.order_chances * best.schedule.reviews[: dates.planned]
        for rare in RARE_ORDERS:
            self._try(dates.schedule(chances > rare))

    def _explore(self) -> None:
        """Screens evenly spaced calendars and neighbours, and plans those that may beat the best."""
        search, dates = self.search, self.search.dates
        like = self.best.schedule if self.tried else first_guess(search.horizon, dates)
        is_sparse = search.horizon.mean.mean() < 1 or like.reviews[: dates.planned].sum() <= 2
        widely = (self.is_thorough or is_sparse or self.is_off_target) and not search.is_hasty
        # Screening has an effort of its own, so that a search that ran out still ends with a sensible plan.
        clock = self.clock if self.clock.remaining else Clock(np.inf, self.clock.cancelled)
        candidates = Candidates(search.problem.sketch, dates, clock)
        candidates.add_spaced(like, widely=widely)
        candidates.descend(DESCENTS if widely and self.clock.remaining else 0)
        trials = max(FEWEST_TRIALS, TRIAL_PERIODS // dates.planned) if widely else 1
        enough = self.clock.spent + (EXPLORING_SECONDS if self.clock.counts_work else np.inf)
        for rank, (schedule, _) in enumerate(candidates.ranked()[:trials]):
            if rank < SURE_TRIALS or self.clock.spent < enough:
                self._try(schedule, force=not rank and not self.clock.cancelled())
        centre = None
        while (
            self.is_thorough and self.tried and centre is not self.best.schedule and self.clock.spent < enough
        ):
            centre, around = self.best.schedule, Candidates(search.problem.sketch, dates, self.clock)
            around.add_near(centre)
            for schedule, _ in around.ranked()[: trials // 2]:
                if self.clock.spent < enough:
                    self._try(schedule)
