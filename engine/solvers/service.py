"""Plans for a service target. They meet it by exact pricing, but the cheapest is sought by heuristic."""

from collections.abc import Callable

import numpy as np

from engine.inventory.pricing import deficits
from engine.model.plan import Table
from engine.solvers.dates.candidates import Candidates
from engine.solvers.dates.cycles import cycle_costs
from engine.solvers.dates.first_guess import first_guess
from engine.solvers.dates.paths import cheapest_calendar
from engine.solvers.dates.sketching import sketched
from engine.solvers.dates.sweep import sweep
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.targets import HIGHEST_PENALTY, FillRate, InStock, Levels, short_share
from engine.solvers.schedule import Schedule
from engine.solvers.search import Search
from engine.stopping import Clock

SWEEP_WIDTH = 6
# Up to this many decisions, a search is cheap enough to be thorough.
SHORT_HORIZON = 30
# A thorough search plans screened calendars in full for so many periods in all, and at least so many.
TRIAL_PERIODS, FEWEST_TRIALS = 400, 6
DESCENTS = 6
# By default, no more are planned after this much work, but always so many.
EXPLORING_SECONDS, SURE_TRIALS = 0.5, 3
# Dates are proposed again if the shortage cost that meets the target is off by more than this factor.
PENALTY_DRIFT = 1.6
CORRECTIONS = 4
# Multiples of the shortage cost that the target implies.
HARDER_PENALTIES = (8, 64, 512)
# A calendar is tried without the dates that order with less than each of these chances.
RARE_ORDERS = (0.02, 0.4)
# A calendar is delayed by this part of its cycle, and then by less, down to so many periods.
DELAY_PARTS, LEAST_DELAY = 8, 3

# Proposes dates on a grid that includes a penalty, with an in-stock target or None.
Proposer = Callable[[Search, Grid, float | None], Schedule | None]


def solve(search: Search, starts: list[Schedule], propose: Proposer | None, *, explore: bool) -> None:
    """Tries `starts`, then what `propose` suggests, then with `explore` evenly spaced calendars and more."""
    while not _Trials(search).run(starts, propose, explore):
        if search.clock.expired or not search.problem.widen():
            break
    service = search.horizon.item.service
    if explore and service and service.fill_rate and not search.is_hasty:
        _delay(search)
        search.report()


def _delay(search: Search) -> None:
    """With few dates, whole units overshoot a fill rate. The same levels on later dates hold less stock."""
    dates, shown = search.dates, search.horizon.shown
    step = dates.planned // (DELAY_PARTS * max(len(search.plan.table.review_periods), 1))
    while step >= LEAST_DELAY and (best := search.best) and search.clock.remaining:
        later = [period - 1 + step for period in best.table.review_periods]
        if later and later[-1] < dates.planned:
            schedule = dates.schedule(later)
            needs_no_more = schedule.reviews[: dates.planned].sum() == len(later)
            if needs_no_more and dates.admits(schedule.reviews):
                s, S = (((None,) * step + levels)[:shown] for levels in (best.table.s, best.table.S))
                search.offer(schedule, Table(s, S), search.continuation)
        if search.best is best:
            step //= 2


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
        self.is_in_stock = service.in_stock is not None
        self.target = service.in_stock or service.fill_rate or 0.0

        share = 1 if self.is_in_stock else short_share(search.horizon)
        self.penalty = share * search.horizon.implied_shortage()
        self.tried: dict[bytes, Levels] = {}
        self.trimmed: set[bytes] = set()
        # One order more or less matters most where there are few, or where their size is limited.
        is_worth_it = search.dates.planned <= SHORT_HORIZON or self.grid.largest is not None
        self.is_thorough = is_worth_it and not search.is_hasty
        self.setter = self._setter(self.target)

    @property
    def best(self) -> Levels:
        trials = list(self.tried.values())
        # Ranking takes a pass over the periods, which a lone trial can do without.
        return trials[0] if len(trials) == 1 else min(trials, key=lambda trial: trial.rank)

    @property
    def is_off_target(self) -> bool:
        return not self.tried or self.best.miss > 0

    def run(self, starts: list[Schedule], propose: Proposer | None, explore: bool) -> bool:
        """False if the grid was too narrow."""
        search = self.search
        for schedule in starts:
            self._try(schedule)
        if propose:
            self._try_proposals(propose)
        if explore:
            self._explore()
        if self.is_off_target:
            self._try_harder(propose)
        if propose:
            self._drop_rare_dates()
        self._trim()
        levels = self.best
        self._offer(levels)
        search.report()
        return not levels.walk.is_cramped(levels.rules)

    def _setter(self, target: float) -> InStock | FillRate:
        return (InStock if self.is_in_stock else FillRate)(self.grid, target, self.is_thorough)

    def _try(self, schedule: Schedule | None, *, force: bool = False) -> bool:
        """False if there was nothing new to try."""
        if schedule is None or (key := schedule.reviews.tobytes()) in self.tried:
            return False
        if not self.search.dates.admits(schedule.reviews) or (
            self.tried and not force and self.clock.expired
        ):
            return False
        if isinstance(self.setter, InStock) and self.setter.starts_late(schedule) and not self.is_off_target:
            return False
        planned = self.search.dates.planned
        self.clock.spend_on(10 * sum(self.grid.size[:planned]), steps=8 * planned)
        levels = self.setter.levels(schedule, self.penalty, self.clock)
        if self.is_in_stock and not (schedule.booked and self.grid.largest is None):
            levels = self._with_best_penalty(levels)
        self.tried[key] = levels
        if self.is_thorough and levels.cost < self.best.cost + 0.15 * self._running(self.best):
            self._trim(key)
        self.penalty = self.best.penalty
        return True

    def _trim(self, key: bytes | None = None) -> None:
        key = key or self.best.schedule.reviews.tobytes()
        if key not in self.trimmed:
            self.trimmed.add(key)
            self.tried[key] = self.setter.trimmed(self.tried[key], self.clock)

    def _running(self, levels: Levels) -> float:
        """About the cost without purchases."""
        horizon = self.search.horizon
        bought = float(horizon.unit @ horizon.mean) - horizon.last_price * (
            horizon.opening + sum(horizon.arrivals[horizon.lead + 1 :])
        )
        return abs(levels.cost - bought)

    def _try_proposals(self, propose: Proposer) -> None:
        search = self.search
        sketch = search.problem.sketch if search.method == "exact" else self.grid
        if self.is_in_stock:
            self._try(propose(search, sketch, self.target))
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
            self._try(propose(search, sketch.with_penalty(penalty), None))
            if 1 / PENALTY_DRIFT < self.penalty / penalty < PENALTY_DRIFT and not self.is_thorough:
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
        dates = self.search.dates
        for rare in RARE_ORDERS:
            chances = self.best.walk.order_chances[: dates.planned]
            self._try(dates.schedule(np.array(chances) > rare))

    def _with_best_penalty(self, best: Levels) -> Levels:
        highest = self.search.horizon.implied_shortage() * HIGHEST_PENALTY
        for factor in (3, 1 / 3) if self.is_thorough or best.miss else ():
            first, penalty = best, best.penalty
            while highest / HIGHEST_PENALTY**1.5 < (penalty := penalty * factor) < highest:
                # Reaching the target matters more than the time limit.
                is_needed = factor > 1 and best.miss and self.is_off_target
                if self.clock.cancelled() or (self.clock.expired and not is_needed):
                    break
                trial = self.setter.levels(best.schedule, penalty, self.clock)
                gained = trial.rank < (best.miss, best.cost - 1e-3 * abs(best.cost))
                best = min(best, trial, key=lambda levels: levels.rank)
                if not gained and not (factor > 1 and best.miss and penalty < first.penalty * 100):
                    break
            if best is not first:
                break
        return best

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

    def _offer(self, levels: Levels) -> None:
        """Where the grid only approximates the item, its target is corrected by what pricing finds."""
        target = self.target
        for _ in range(CORRECTIONS):
            plan = self.search.offer_rules(levels.schedule, levels.rules)
            missed = float(deficits(self.search.horizon, plan).max(initial=-1))
            error = missed - (levels.missed + self.target - target)
            overshoots = self.search.horizon.needs_simulation and error < -0.1 * (1 - self.target)
            if (plan.meets_target and not (overshoots and target == self.target)) or levels.miss:
                return
            if self.clock.cancelled():
                return
            scale = (1 - self.target) / max(1 - self.target + missed, 1e-9)
            target = max(
                1e-6, 1 - (1 - target) * min(scale * (0.98 if overshoots or missed > 1e-4 else 0.999), 2)
            )
            setter = self._setter(target)
            levels = setter.trimmed(setter.levels(levels.schedule, levels.penalty, self.clock), self.clock)
