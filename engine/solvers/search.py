"""What every solver works with: the item's grid, the time left, and the best plan and bound so far."""

import copy
from collections.abc import Callable

from engine.inventory.ageing import without_unsold
from engine.inventory.horizon import Horizon
from engine.inventory.pricing import price_on
from engine.inventory.steps import COARSE, FINE, ROUGH, Fineness
from engine.inventory.targets import Cover
from engine.model.ordering import sizes_are_free
from engine.model.plan import Floats, Plan, Policy, Table, agree
from engine.solvers.effort import EFFORT, Effort
from engine.solvers.levels.endless_buying import bounded
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.lowering import lowered
from engine.solvers.levels.recursion import recurse
from engine.solvers.levels.rules import Walk, polished, tables
from engine.solvers.schedule import Dates, Schedule
from engine.solvers.shortfall import shortfall
from engine.stopping import Clock

# On a coarse grid, values and true costs differ by about this share even when the grid is wide enough.
COARSE_TOLERANCE = 3e-4


class Problem:
    """One item being planned. Its policies share the grid, and may start from each other's plans."""

    def __init__(self, horizon: Horizon, date_cost: float = 0.0) -> None:
        self.horizon, self._date_cost = horizon, date_cost
        self._sellable = without_unsold(horizon) if horizon.perishes else horizon
        self._bounded = bounded(self._sellable)
        self.is_for_any_stock = False
        self.room = 1.0
        # By room and whether it is the coarse one.
        self._grids: dict[tuple[float, bool], Grid] = {}
        self.cover = Cover(self._sellable)
        self.searches: dict[tuple[Policy, str], Search] = {}

    @property
    def grid(self) -> Grid:
        if (key := (self.room, False)) not in self._grids:
            self._grids[key] = Grid(self._bounded, self.room, self._date_cost, _fineness(self.horizon))
        return self._grids[key]

    def afresh(self) -> "Problem":
        """For another policy, whose plan must not depend on how far an earlier one widened the grid."""
        other = copy.copy(self)
        other.room = 1.0
        return other

    def for_any_stock(self) -> "Problem":
        """The same item without today's stock, for levels that must not depend on it."""
        usual = Problem(self.horizon.for_any_stock(), self._date_cost)
        usual.is_for_any_stock = True
        return usual

    @property
    def is_relaxed(self) -> bool:
        """Whether the grid values leftovers below their true worth, and so bounds nothing."""
        return self._bounded is not self._sellable

    @property
    def coarse(self) -> Grid:
        """A coarser grid, on which dates come out nearly the same."""
        grid = self.grid
        if max(grid.size) <= 1.5 * COARSE.exact_up_to:
            return grid
        if (key := (self.room, True)) not in self._grids:
            self._grids[key] = Grid(grid.horizon, grid.room, grid.date_cost, COARSE, grid.window)
        return self._grids[key]

    def widen(self) -> bool:
        if self.room >= EFFORT.most_room:
            return False
        self.room *= 2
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
        effort: Effort = EFFORT,
    ) -> None:
        self.problem, self.dates, self.method, self.clock = problem, dates, method, clock
        self.horizon = problem.horizon
        self._progress, self.effort = progress, effort
        self.bound: float | None = None
        self.best: Plan | None = None
        # How far the best plan falls short of the item's target.
        self.shortfall = 0.0
        self.schedule: Schedule | None = None
        self.continuation: Table | None = None
        self._tried: dict[tuple[float, bytes], bool] = {}
        self._first_costs: dict[tuple[float, bytes], Floats] = {}
        self._priced: dict[tuple[Horizon, Table, Table | None], Plan] = {}

    @property
    def grid(self) -> Grid:
        return self.problem.grid

    @property
    def is_proven(self) -> bool:
        return self.best is not None and not self.shortfall and agree(self.best.comparable_cost, self.bound)

    @property
    def plan(self) -> Plan:
        assert self.best is not None
        stopped_early = self.best.stopped_early or (self.clock.ran_out and not self.is_proven)
        plan = self.best.edited(method=self.method, stopped_early=stopped_early)
        if self.bound is None or not plan.meets_target or plan.grid_step > 1:
            return plan
        cost = plan.comparable_cost
        if not agree(self.bound, cost):
            # Rounding can lift a bound above the cost when costs differ a billionfold, and it is then void.
            return plan
        bound = min(self.bound, cost)
        return (
            plan.edited(lower_bound=bound)
            if plan.extended_cost is None
            else plan.edited(extended_bound=bound)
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

    def priced(self, horizon: Horizon, table: Table, continuation: Table | None) -> Plan:
        if (key := (horizon, table, continuation)) not in self._priced:
            self._priced[key] = price_on(horizon, table, self.dates.policy, continuation)
        return self._priced[key]

    def offer(self, schedule: Schedule, table: Table, continuation: Table | None, stage: str) -> Plan:
        plan = self.priced(self.horizon, table, continuation)
        if self.grid.step > plan.grid_step and self.grid.fineness is FINE:
            plan = plan.edited(grid_step=self.grid.step)
        missed = shortfall(self.horizon, plan, self.problem.cover if self.horizon.item.service else None)
        if self.best is None or (missed, plan.comparable_cost) < (self.shortfall, self.best.comparable_cost):
            self.best, self.shortfall = plan.edited(found_by=stage), missed
            self.schedule, self.continuation = schedule, continuation
        return plan

    def adopt(self, rival: "Search") -> None:
        """Offers another policy's table, if this policy can follow it and it could be the cheaper."""
        if rival.best is None or rival.schedule is None:
            return
        if not self.is_proven or rival.best.comparable_cost < self.plan.comparable_cost:
            self.offer_table(rival.best.table, rival.continuation)

    def offer_table(self, table: Table, continuation: Table | None) -> None:
        """A review that this policy requires and the table lacks orders only as its extra order would."""
        reviews = self.horizon.flags(table.review_periods) | self.dates.required
        if self.dates.admits(reviews):
            own = reviews[: self.dates.planned].tolist() + [False] * (len(table.S) - self.dates.planned)
            levels = [
                pair or ((self.grid.never, 0) if review else None)
                for pair, review in zip(table.levels, own, strict=True)
            ]
            self.offer(
                Schedule(reviews, self.dates.booked), Table.of(levels, own), continuation, "another policy"
            )

    def copy(self, twin: "Search") -> None:
        """Takes over the result of a search that solved the same problem."""
        self.best = twin.best and twin.best.edited(
            policy=self.dates.policy, stopped_early=twin.plan.stopped_early
        )
        self.bound, self.schedule, self.continuation = twin.bound, twin.schedule, twin.continuation
        self.shortfall, self._first_costs = twin.shortfall, twin._first_costs
        self.problem.room = twin.problem.room

    def offer_dates(self, schedule: Schedule, stage: str, *, only_choice: bool = False) -> bool:
        """Offers the cheapest levels on these dates. False if the grid was too narrow for them."""
        grid = self.grid
        key = (grid.room, schedule.reviews.tobytes())
        if key not in self._tried:
            recursion = recurse(grid, schedule)
            self._first_costs[key] = recursion.after_order[0].copy()
            if only_choice:
                self.raise_bound(recursion.cost)
            rules = (
                recursion.rules
                if recursion.is_faithful
                else polished(grid, schedule, recursion, self.effort.polishing_rounds, self.clock)
            )
            table, continuation = tables(grid, schedule, rules)
            plan = self.offer(schedule, table, continuation, stage)
            cost = plan.comparable_cost
            if self.horizon.needs_simulation and not (self.horizon.is_rough or self.clock.cancelled()):
                self._offer_lowered(schedule, plan, continuation)
            close = agree(cost, recursion.cost) or (
                not grid.is_exact and abs(cost - recursion.cost) <= COARSE_TOLERANCE * abs(cost)
            )
            self._tried[key] = (close and not self.horizon.needs_simulation) or not Walk(
                grid, rules
            ).hits_boundary
        return self._tried[key]

    def settle(self, schedule: Schedule, stage: str, *, only_choice: bool = False) -> None:
        """Offers the cheapest levels on these dates, widening the grid as far as they need."""
        while not self.offer_dates(schedule, stage, only_choice=only_choice):
            if self.clock.cancelled() or not self.problem.widen():
                return

    def _offer_lowered(self, schedule: Schedule, plan: Plan, continuation: Table | None) -> None:
        whole = plan.table.followed_by(continuation) if continuation else plan.table
        if lower := lowered(self.horizon, plan, whole):
            self.offer(schedule, *lower.split(self.horizon.shown), "lowered levels")


def _fineness(horizon: Horizon) -> Fineness:
    """A rough grid chooses nearly as well as a fine one, but proves nothing."""
    item = horizon.item
    needs_target = item.service and not horizon.shortage[: horizon.shown].any()
    if sizes_are_free(item) and not (needs_target or horizon.needs_simulation or horizon.perishes):
        return FINE
    cells = (EFFORT.limited_cells if item.max_order else EFFORT.unproven_cells) // horizon.planned
    return Fineness(max(ROUGH.exact_up_to, cells), max(ROUGH.steps, cells // 2), ROUGH.steps_per_sd)
