"""What every solver works with: the item's grid, the time left, and the best plan and bound so far."""

from collections.abc import Callable
from dataclasses import replace

from engine.inventory.horizon import Horizon
from engine.inventory.pricing import deficits, miss_rank, price_on
from engine.inventory.steps import FINE, ROUGH, SKETCHY, Fineness
from engine.model.ordering import sizes_are_free
from engine.model.plan import Floats, Plan, Policy, Table, agree
from engine.solvers.levels.endless_buying import bounded
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.lowering import lowered
from engine.solvers.levels.recursion import Rules, recurse
from engine.solvers.levels.rules import Walk, tables
from engine.solvers.levels.tuning import polished
from engine.solvers.schedule import Dates, Schedule
from engine.stopping import Clock

MOST_ROOM = 64
# Where no proof is to be had, stock is counted unit by unit only up to this many cells in all periods.
UNPROVEN_CELLS = 40_000
# On a coarse grid, values and true costs differ by about this share even when the grid is wide enough.
COARSE_TOLERANCE = 3e-4


class Problem:
    """One item being planned. Its policies share the grid, and may start from each other's plans."""

    def __init__(self, horizon: Horizon, date_cost: float = 0.0) -> None:
        self.horizon = horizon
        self.grid = Grid(bounded(horizon), date_cost=date_cost, fineness=_fineness(horizon))
        self._sketch: Grid | None = None
        self.searches: dict[tuple[Policy, str], Search] = {}

    @property
    def is_relaxed(self) -> bool:
        """Whether the grid values leftovers below their true worth, and so bounds nothing."""
        return self.grid.horizon is not self.horizon

    @property
    def sketch(self) -> Grid:
        """A coarser grid, on which dates come out nearly the same."""
        grid = self.grid
        if max(grid.size) <= 1.5 * SKETCHY.exact_up_to:
            return grid
        if self._sketch is None or self._sketch.room != grid.room:
            self._sketch = Grid(grid.horizon, grid.room, grid.date_cost, SKETCHY, grid.window)
        return self._sketch

    def widen(self) -> bool:
        if self.grid.room >= MOST_ROOM:
            return False
        self.grid = self.grid.wider()
        return True


class Search:
    """Solvers offer tables to it. It prices each one, keeps the best, and reports every improvement."""

    def __init__(
        self,
        problem: Problem,
        dates: Dates,
        method: str,
        clock: Clock,
        progress: Callable[[Plan], None] | None = None,
    ) -> None:
        self.problem, self.dates, self.method, self.clock = problem, dates, method, clock
        self.horizon = problem.horizon
        self._progress = progress
        # One of many searches, as on a supplier's trial dates, does without the steps that seldom pay.
        self.is_hasty = False
        self.bound: float | None = None
        self.best: Plan | None = None
        self.schedule: Schedule | None = None
        self.continuation: Table | None = None
        self._tried: dict[tuple[float, bytes], bool] = {}
        self._first_costs: dict[tuple[float, bytes], Floats] = {}

    @property
    def grid(self) -> Grid:
        return self.problem.grid

    @property
    def is_proven(self) -> bool:
        return (
            self.best is not None and self.best.meets_target and agree(self.best.comparable_cost, self.bound)
        )

    @property
    def plan(self) -> Plan:
        assert self.best is not None
        stopped_early = self.best.stopped_early or (self.clock.ran_out and not self.is_proven)
        plan = replace(self.best, method=self.method, stopped_early=stopped_early)
        if self.bound is None or not plan.meets_target or plan.grid_step > 1:
            return plan
        cost = plan.comparable_cost
        if not agree(self.bound, cost):
            # Rounding can lift a bound above the cost when costs differ a billionfold, and it is then void.
            return plan
        bound = min(self.bound, cost)
        return (
            replace(plan, lower_bound=bound)
            if plan.extended_cost is None
            else replace(plan, extended_bound=bound)
        )

    def costs_after_first_order(self) -> Floats | None:
        """C[0] on the best plan's dates and the present grid, if a recursion has been made there."""
        assert self.schedule is not None
        return self._first_costs.get((self.grid.room, self.schedule.reviews.tobytes()))

    def raise_bound(self, bound: float) -> None:
        """`bound` comes from the present grid, and counts only if that is exact."""
        if self.grid.is_exact and not self.problem.is_relaxed and (self.bound is None or bound > self.bound):
            self.bound = bound

    def report(self) -> None:
        if self._progress and self.best is not None:
            self._progress(self.plan)

    def offer(self, schedule: Schedule, table: Table, continuation: Table | None) -> Plan:
        plan = price_on(self.horizon, table, self.dates.policy, continuation)
        if self.grid.step > plan.grid_step and self.grid.fineness is FINE:
            plan = replace(plan, grid_step=self.grid.step)
        if self.best is None or self._rank(plan) < self._rank(self.best):
            self.best, self.schedule, self.continuation = plan, schedule, continuation
        return plan

    def adopt(self, rival: "Search") -> None:
        """Offers another policy's table, if this policy can follow it and it could be the cheaper."""
        if rival.best is None or rival.schedule is None:
            return
        schedule = Schedule(rival.schedule.reviews | self.dates.required, self.dates.booked)
        could_win = not self.is_proven or self._rank(rival.best) < self._rank(self.plan)
        if could_win and self.dates.admits(schedule.reviews):
            s, S = list(rival.best.table.s), list(rival.best.table.S)
            # A review that the rival does without never orders.
            for t in (schedule.reviews & ~rival.schedule.reviews).nonzero()[0].tolist():
                s[t], S[t] = self.grid.never, 0
            self.offer(schedule, Table(tuple(s), tuple(S)), rival.continuation)

    def copy(self, twin: "Search") -> None:
        """Takes over the result of a search that solved the same problem."""
        self.best = twin.best and replace(
            twin.best, policy=self.dates.policy, stopped_early=twin.plan.stopped_early
        )
        self.bound, self.schedule, self.continuation = twin.bound, twin.schedule, twin.continuation
        self._first_costs = twin._first_costs

    def offer_rules(self, schedule: Schedule, rules: Rules) -> Plan:
        return self.offer(schedule, *tables(self.grid, schedule, rules))

    def offer_dates(self, schedule: Schedule, *, only_choice: bool = False) -> bool:
        """Offers the cheapest levels on these dates. False if the grid was too narrow for them."""
        grid = self.grid
        key = (grid.room, schedule.reviews.tobytes())
        if key not in self._tried:
            recursion = recurse(grid, schedule)
            self._first_costs[key] = recursion.after_order[0]
            if only_choice:
                self.raise_bound(recursion.cost)
            rules = (
                recursion.rules if recursion.is_faithful else polished(grid, schedule, recursion, self.clock)
            )
            table, continuation = tables(grid, schedule, rules)
            plan = self.offer(schedule, table, continuation)
            cost = plan.comparable_cost
            if self.horizon.needs_simulation and not self.clock.cancelled():
                self._offer_lowered(schedule, plan, continuation)
            close = agree(cost, recursion.cost) or (
                not grid.is_exact and abs(cost - recursion.cost) <= COARSE_TOLERANCE * abs(cost)
            )
            self._tried[key] = close or not Walk(grid).is_cramped(rules)
        return self._tried[key]

    def settle(self, schedule: Schedule, *, only_choice: bool = False) -> None:
        """Offers the cheapest levels on these dates, widening the grid as far as they need."""
        while not self.offer_dates(schedule, only_choice=only_choice):
            if self.clock.cancelled() or not self.problem.widen():
                return

    def _offer_lowered(self, schedule: Schedule, plan: Plan, continuation: Table | None) -> None:
        shown = self.horizon.shown
        whole = plan.table.followed_by(continuation) if continuation else plan.table
        if lower := lowered(self.horizon, plan, whole):
            later = Table(lower.s[shown:], lower.S[shown:]) if continuation else None
            self.offer(schedule, Table(lower.s[:shown], lower.S[:shown]), later)

    def _rank(self, plan: Plan) -> tuple[float, float]:
        return miss_rank(deficits(self.horizon, plan)), plan.comparable_cost


def _fineness(horizon: Horizon) -> Fineness:
    """A rough grid chooses nearly as well as a fine one, but proves nothing."""
    item = horizon.item
    needs_target = item.service and not horizon.shortage[: horizon.shown].any()
    if sizes_are_free(item) and not needs_target and not horizon.needs_simulation:
        return FINE
    periods = horizon.planned
    return Fineness(
        max(ROUGH.exact_up_to, UNPROVEN_CELLS // periods),
        max(ROUGH.steps, UNPROVEN_CELLS // 2 // periods),
        ROUGH.steps_per_sd,
    )
