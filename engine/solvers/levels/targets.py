"""Levels that meet a service target on given dates, as a rule that holds for any stock.

An in-stock target is a floor under each review: below it an order is forced. A fill rate is one shortage cost
for the whole plan, the least that meets it from the worst position that the first review can leave. Where a
maximum order cannot always reach the floors, an in-stock target gets such a shortage cost too.
"""

import copy
import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count

import numpy as np
from numpy.typing import NDArray

from engine.inventory.horizon import Horizon
from engine.inventory.pricing import TARGET_TOLERANCE, miss_rank
from engine.inventory.targets import Cover, Floors
from engine.model.plan import Floats, Table
from engine.passes import sweeping
from engine.passes.backward import NEVER, follow_back
from engine.passes.programme import Programme
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import Rules, ending, recurse
from engine.solvers.levels.rules import Walk, costs_to_go, rules_of
from engine.solvers.schedule import Dates, Schedule
from engine.stopping import Clock

# A target that cannot be met is approached to within this much of the best there is.
NEAR = 2e-4
HIGHEST_PENALTY = 1e5
# The search for a shortage cost ends once it leaves less than this share of the allowed shortages unused.
SLACK = 0.03
# The mean backlog of a period that runs short, in standard deviations of the demand that an order covers.
BACKLOG_SDS = 0.5


@dataclass(frozen=True, eq=False)
class Levels:
    # With the floors that they keep to.
    grid: Grid
    schedule: Schedule
    rules: Rules
    # How far below the target they stay, or how far above it as a negative number.
    missed: float
    # The shortage cost that set them.
    penalty: float

    @cached_property
    def cost(self) -> float:
        return costs_to_go(self.grid, self.schedule, self.rules)[0]

    @cached_property
    def miss(self) -> float:
        return miss_rank(np.array([self.missed])) if self.missed > 0 else 0.0


def in_stock_chances(grid: Grid) -> Floats:
    """For each planned decision and each position after it, that of no shortage where its order arrives."""
    horizon, width = grid.horizon, grid.costs.short.shape[1]
    firsts = np.array(grid.low[: horizon.planned], np.int64) * grid.step
    chances = grid.draws.exposure.at_most(firsts, width)
    if horizon.needs_simulation:
        no_demand = horizon.demands(grid.step).of_period[horizon.lead :].at_most(firsts * 0, 1)
        chances += (1 - grid.draws.until_delivery.at_most(firsts, width)) * no_demand
    return chances


def cycle_floors(grid: Grid, target: float) -> NDArray[np.int64]:
    """[i, j]: the lowest cell at decision i that meets an in-stock target until decision j takes over."""
    first = grid.horizon.first_reachable - grid.horizon.lead
    return sweeping.cycle_floors(grid.programme, in_stock_chances(grid), first, target - TARGET_TOLERANCE)


def unserved_units(grid: Grid) -> Floats:
    """For each decision whose order reaches one of the item's own periods, and each position after it."""
    horizon, draws, short = grid.horizon, grid.draws, grid.costs.short
    firsts = np.array(grid.low[: max(0, horizon.shown - horizon.lead)], np.int64) * grid.step
    if horizon.item.lost_sales:
        return short[: len(firsts)]
    backlog = draws.exposure.excesses(firsts, short.shape[1]) if horizon.delays else short[: len(firsts)]
    return backlog - draws.until_delivery.excesses(firsts, short.shape[1])


def first_penalty(horizon: Horizon) -> float:
    """About the shortage cost that meets the target, besides the price that a lost sale saves."""
    service, implied = horizon.item.service, horizon.implied_shortage()
    demand, holding = horizon.mean_demand, float(horizon.holding.sum()) / horizon.periods
    if horizon.item.lost_sales:
        return implied - horizon.last_price
    if not (service and service.fill_rate) or demand * holding < 1e-9:
        return implied
    # A period that runs short still serves a part of its demand, so a fill rate lets more of them run short.
    cycle = min(
        max(math.sqrt(2 * horizon.order.sum() / horizon.periods / (demand * holding)), 1), horizon.periods
    )
    # The backlog is taken to be exponential, and only a period's own demand counts of it.
    backlog = max(
        BACKLOG_SDS * math.sqrt(horizon.sd @ horizon.sd / horizon.periods * (cycle + horizon.lead)) / demand,
        0.1,
    )
    return implied * backlog * -math.expm1(-1 / backlog)


class Target:
    """Sets levels for `aim`. Unless they are `for_any_stock`, they also meet it from the opening stock."""

    def __init__(self, grid: Grid, dates: Dates, cover: Cover, aim: float, for_any_stock: bool) -> None:
        self.grid, self.dates, self.cover, self.aim = grid, dates, cover, aim
        horizon, service = grid.horizon, grid.horizon.item.service
        self.for_any_stock, self.is_in_stock = for_any_stock, bool(service and service.in_stock)
        # Min-max keeps its target in the added periods too, or its last rows would bend towards their costs.
        self._lasts = for_any_stock and horizon.periods > horizon.shown
        self._lasts &= self.is_in_stock or horizon.shown > horizon.lead
        self._tried: list[Levels] = []

    def aimed_at(self, aim: float) -> "Target":
        """What was tried for a fill rate tells as much about another, so the search need not start again."""
        other = copy.copy(self)
        other.aim, other._tried = aim, []
        if not self.is_in_stock:
            other._tried = [replace(each, missed=each.missed + aim - self.aim) for each in self._tried]
        return other

    def floors(self, schedule: Schedule) -> Floors:
        horizon = self.grid.horizon
        end = horizon.decisions if self._lasts else horizon.planned
        if self.is_in_stock:
            return self.cover.in_stock_floors(schedule.reviews | horizon.takes_extras, end, self.aim)
        return self.cover.fill_rate_floors(schedule.reviews, end, self.aim)

    def holds(self, schedule: Schedule, table: Table) -> bool:
        """Whether a table that was made without the target keeps it all the same."""
        for floor, levels in zip(self.floors(schedule), table.levels, strict=False):
            if floor is not None and (levels is None or levels[0] < floor - 1):
                return False
        return self._missed(schedule, rules_of(self.grid, table)) <= TARGET_TOLERANCE

    def levels(self, schedule: Schedule, penalty: float, clock: Clock, ceiling: float = math.inf) -> Levels:
        """`penalty` is where the search for the shortage cost starts. It gives up at the cost `ceiling`."""
        horizon, grid = self.grid.horizon, self.grid.with_floors(self.floors(schedule))
        at_margin = grid.at_margin(lasting=self._lasts)
        highest, allowance = horizon.implied_shortage() * HIGHEST_PENALTY, 1 - self.aim

        known = {
            each.penalty: each
            for each in self._tried
            if each.schedule is schedule and each.grid.floors == grid.floors
        }

        def at(penalty: float) -> Levels:
            if penalty not in known:
                clock.spend_on(3 * sum(grid.size[: horizon.planned]), steps=3 * horizon.planned)
                known[penalty] = self._at(grid, at_margin, schedule, penalty)
                self._tried.append(known[penalty])
            return known[penalty]

        def towards_target(levels: Levels) -> float:
            """What is missed falls about as the penalty rises."""
            return (allowance + levels.missed) / (allowance * (1 - SLACK / 2))

        def is_beaten(levels: Levels) -> bool:
            """Meeting the target would only cost more."""
            return ceiling < math.inf and levels.miss > 0 and levels.cost >= ceiling

        may_need_none = self.is_in_stock or horizon.item.lost_sales or horizon.given_shortage
        if may_need_none and not (free := at(0.0)).miss:
            return free
        enough = [each.penalty for each in known.values() if not each.miss]
        high = at(min(enough, default=max(known, default=0) or penalty))
        for step in count():
            if not high.miss or high.penalty >= highest:
                break
            if is_beaten(high):
                return high
            factor = max(min(towards_target(high), 6), 1.03 if step < 2 else 1.5 if step < 4 else 6)
            high = at(high.penalty * factor)
        allowed = high.missed + NEAR if high.miss else TARGET_TOLERANCE
        too_low = max((each for each in known if 0 < each < high.penalty), default=0)
        low = known[too_low] if too_low and not high.miss else None
        for step in range(12):
            is_close = allowed - high.missed < SLACK * allowance and allowed < NEAR
            if clock.cancelled() or is_close or (low and high.penalty < low.penalty * (1.02 + SLACK)):
                break
            lower = 1 / 3 if high.miss or step > 1 else min(max(towards_target(high), 1 / 3), 0.97)
            trial = at(_between(low, high, allowed) if low else high.penalty * lower)
            if is_beaten(trial):
                break
            low, high = (low, trial) if trial.missed <= allowed else (trial, high)
        return high

    def hits_boundary(self, levels: Levels) -> bool:
        grid, start = levels.grid, self._worst_start(levels.schedule, levels.rules)
        if (grid.programme.floor >= grid.programme.size[:-1] - 1)[: grid.horizon.planned].any():
            return True
        return Walk(grid, levels.rules, start if self.for_any_stock else None).hits_boundary

    def unserved_from_opening(self, levels: Levels) -> float:
        """The units that the grid takes to be unserved in the periods that an order can reach."""
        first = self.grid.horizon.first_reachable - self.grid.horizon.lead
        return float(Walk(self.grid, levels.rules).expected(self._unserved)[first:].sum())

    def _at(self, grid: Grid, at_margin: Grid, schedule: Schedule, penalty: float) -> Levels:
        planned = grid.horizon.planned
        # The periods after the item's own are priced alike under every plan, so that plans can be compared.
        later = ending(self.grid).rules[planned:]
        rules = recurse(at_margin.with_penalty(penalty, lasting=self._lasts), schedule).rules
        rules[planned:] = later
        if self._lasts and (first := grid.horizon.steady_from) < planned and rules[first, 0] > NEVER:
            # Where nothing changes any more, the rule furthest from the horizon's end is the best throughout.
            rules[first:planned] = rules[first] + grid.low[first] - np.array(grid.low[first:planned])[:, None]
        return Levels(grid, schedule, rules, self._missed(schedule, rules), penalty)

    def _missed(self, schedule: Schedule, rules: Rules) -> float:
        if not self.is_in_stock:
            return self._unserved_share(schedule, rules) + self.aim - 1
        if self.grid.largest is None:
            return -1.0
        starts = [self._worst_start(schedule, rules)] + [None] * (not self.for_any_stock)
        return max(self._in_stock_missed(rules, start) for start in starts)

    def _worst_start(self, schedule: Schedule, rules: Rules) -> tuple[int, int]:
        """The first review, and the lowest cell from which it does not order."""
        t = int(schedule.reviews.argmax())
        return t, min(max(int(rules[t, 0]) + 1, 0), self.grid.size[t] - 1)

    def _in_stock_missed(self, rules: Rules, start: tuple[int, int] | None) -> float:
        deficits = self.aim - Walk(self.grid, rules, start).expected(self._in_stock)
        deficits[: self.dates.allowed.argmax()] -= 1
        deficits = deficits[start[0] if start else 0 :]
        return float(deficits[deficits > TARGET_TOLERANCE].sum() or deficits.max(initial=-1))

    def _unserved_share(self, schedule: Schedule, rules: Rules) -> float:
        """From the worst position that the first review can leave, or from the opening stock if worse."""
        grid, (first, lowest), end = self.grid, self._worst_start(schedule, rules), len(self._unserved)
        if not end:
            return 0.0
        horizon, after, later = grid.horizon, np.empty_like(grid.costs.short), np.zeros((1, grid.size[end]))
        demands = horizon.demands(grid.step).of_period.means[horizon.lead : horizon.shown]
        before, _ = follow_back(self._counting, schedule.reviews, 0, 0, end, later, np.zeros(1), rules, after)
        share = 0.0
        if first < end and schedule.reviews[first]:
            share = float(after[first, lowest : grid.size[first]].max()) / max(
                float(demands[first:].sum()), 1e-9
            )
        if self.for_any_stock:
            return share
        unserved = float(before[0, min(max(grid.start - grid.low[0], 0), grid.size[0] - 1)])
        return max(share, unserved / max(float(demands[self._first_counted :].sum()), 1e-9))

    @cached_property
    def _counting(self) -> Programme:
        """The grid's moves, with a unit that is unserved as the only cost."""
        own, unserved = self.grid.programme, self._unserved.copy()
        unserved[: self._first_counted], free = 0, np.zeros(len(own.size))
        return own._replace(
            cost=unserved,
            slope_below=free,
            slope_above=free,
            bounds_top=free > 0,
            order_cost=free,
            review_cost=free,
            extra_cost=free,
        )

    @cached_property
    def _first_counted(self) -> int:
        """Later periods make up for a wait that the dates force, unless it takes half the allowance."""
        horizon = self.grid.horizon
        reachable, allowed = int(horizon.open.argmax()), int(self.dates.allowed.argmax())
        if allowed <= reachable:
            return reachable
        waiting = Walk(self.grid, np.full((allowed, 2), NEVER)).expected(self._unserved)
        allowance = (1 - self.aim) * float(horizon.mean[horizon.first_reachable : horizon.shown].sum())
        return reachable if waiting[reachable:].sum() <= allowance / 2 else allowed

    @cached_property
    def _unserved(self) -> Floats:
        return unserved_units(self.grid)

    @cached_property
    def _in_stock(self) -> Floats:
        return in_stock_chances(self.grid)


def _between(low: Levels, high: Levels, allowed: float) -> float:
    """The next penalty to try: by interpolation, but well inside the bracket."""
    share = (low.missed - allowed) / (low.missed - high.missed)
    return float(low.penalty * (high.penalty / low.penalty) ** min(max(share, 0.2), 0.8))
