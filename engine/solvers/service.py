"""Plans for a service target. They meet it by exact pricing, but the cheapest is sought by heuristic."""

from collections.abc import Callable

from engine.inventory.pricing import deficits
from engine.solvers.dates.cycles import cycle_costs
from engine.solvers.dates.first_guess import first_guess
from engine.solvers.dates.paths import cheapest_calendar
from engine.solvers.dates.sweep import sweep
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.rules import is_cramped, positions
from engine.solvers.levels.targets import HIGHEST_PENALTY, FillRate, InStock, Levels
from engine.solvers.schedule import Schedule, neighbours
from engine.solvers.search import Search

SWEEP_WIDTH = 8
# Neighbouring calendars are tried until this many periods have been levelled, so short horizons try them all.
NEIGHBOUR_PERIODS = 600
CORRECTIONS = 4
# Multiples of the shortage cost that the target implies.
HARDER_PENALTIES = (8, 64, 512)
# A calendar is tried without the dates that order with less than each of these chances.
RARE_ORDERS = (0.02, 0.4)

# Proposes dates on a grid that includes a penalty, with an in-stock target or None.
Proposer = Callable[[Search, Grid, float | None], Schedule | None]


def solve(search: Search, starts: list[Schedule], propose: Proposer | None, *, explore: bool) -> None:
    """Tries `starts`, then what `propose` suggests, then with `explore` the neighbours of the best."""
    while not _Trials(search).run(starts, propose, explore):
        if search.clock.expired or not search.problem.widen():
            return


def swept(search: Search, grid: Grid, in_stock: float | None) -> Schedule | None:
    dates = search.dates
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
        self.setter = self._setter(self.target)
        self.penalty = search.horizon.implied_shortage()
        self.tried: dict[bytes, tuple[Schedule, Levels]] = {}

    @property
    def best(self) -> tuple[Schedule, Levels]:
        return min(self.tried.values(), key=lambda trial: trial[1].rank)

    @property
    def is_off_target(self) -> bool:
        return not self.tried or self.best[1].rank[0] > 0

    def run(self, starts: list[Schedule], propose: Proposer | None, explore: bool) -> bool:
        """False if the grid was too narrow."""
        search = self.search
        for schedule in starts:
            self._try(schedule)
        if propose and self.is_in_stock:
            self._try(propose(search, self.grid, self.target))
        needs_penalty = not (self.tried and self.is_in_stock and search.dates.booked and self.grid.free_sizes)
        for _ in range(3 if propose and needs_penalty else 0):
            if not self._try(propose and propose(search, self.grid.with_penalty(self.penalty), None)):
                break
        if self.is_off_target:
            self._try_harder(propose)
        self._drop_rare_dates()
        if explore:
            self._explore()
        schedule, levels = self.best
        self._offer(schedule, levels)
        search.report()
        return not is_cramped(self.grid, levels.rules)

    def _setter(self, target: float) -> InStock | FillRate:
        return (InStock if self.is_in_stock else FillRate)(self.grid, target)

    def _try(self, schedule: Schedule | None, *, force: bool = False, quickly: bool = False) -> bool:
        """False if there was nothing new to try."""
        if schedule is None or (key := schedule.reviews.tobytes()) in self.tried:
            return False
        if not self.search.dates.admits(schedule.reviews) or (
            self.tried and self.clock.expired and not force
        ):
            return False
        self.clock.spend_on(20 * sum(self.grid.size), steps=15 * len(self.grid.size))
        levels = self.setter.levels(schedule, self.penalty, self.clock)
        if self.is_in_stock and not quickly and not (schedule.booked and self.grid.largest is None):
            levels = self._with_best_penalty(schedule, levels)
        if quickly and not self.is_in_stock and levels.cost < self.best[1].cost * 1.1:
            quickly = False
        self.tried[key] = schedule, levels if quickly else self.setter.trimmed(schedule, levels, self.clock)
        self.penalty = self.best[1].penalty
        return True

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
            schedule, levels = self.best
            stock = zip(levels.rules, positions(self.grid, levels.rules), strict=True)
            busy = [
                rule is not None and before[: max(0, rule.s + 1)].sum() > rare for rule, (before, _) in stock
            ]
            self._try(Schedule(schedule.reviews & busy | dates.required, dates.booked))

    def _with_best_penalty(self, schedule: Schedule, best: Levels) -> Levels:
        highest = self.search.horizon.implied_shortage() * HIGHEST_PENALTY
        for factor in (3, 1 / 3):
            first, penalty = best, best.penalty
            while highest / HIGHEST_PENALTY**1.5 < (penalty := penalty * factor) < highest:
                # Reaching the target matters more than the time limit.
                is_needed = factor > 1 and best.rank[0] and self.is_off_target
                if self.clock.cancelled() or (self.clock.expired and not is_needed):
                    break
                trial = self.setter.levels(schedule, penalty, self.clock)
                gained = trial.rank < (best.rank[0], best.cost - 1e-3 * abs(best.cost))
                best = min(best, trial, key=lambda levels: levels.rank)
                if not gained and not (factor > 1 and best.rank[0] and penalty < first.penalty * 100):
                    break
            if best is not first:
                break
        return best

    def _explore(self) -> None:
        dates = self.search.dates
        trials = NEIGHBOUR_PERIODS // len(dates.allowed) // (1 if self.is_in_stock else 2)
        centre = None
        while trials >= dates.planned and centre is not self.best[0]:
            centre = self.best[0]
            for reviews in neighbours(centre.reviews, dates.planned):
                trials -= self._try(Schedule(reviews, dates.booked), quickly=True)

    def _offer(self, schedule: Schedule, levels: Levels) -> None:
        """Where the grid only approximates the item, its target is corrected by what pricing finds."""
        target = self.target
        for _ in range(CORRECTIONS):
            plan = self.search.offer_rules(schedule, levels.rules)
            missed = float(deficits(self.search.horizon, plan).max(initial=-1))
            error = missed - (levels.missed + self.target - target)
            overshoots = self.search.horizon.needs_simulation and error < -0.1 * (1 - self.target)
            if (plan.meets_target and not (overshoots and target == self.target)) or levels.rank[0]:
                return
            if self.clock.cancelled():
                return
            scale = (1 - self.target) / max(1 - self.target + missed, 1e-9)
            target = max(
                1e-6, 1 - (1 - target) * min(scale * (0.98 if overshoots or missed > 1e-4 else 0.999), 2)
            )
            setter = self._setter(target)
            levels = setter.trimmed(schedule, setter.levels(schedule, levels.penalty, self.clock), self.clock)
