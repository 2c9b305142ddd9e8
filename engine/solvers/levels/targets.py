"""Levels that meet a service target on given dates, without needless stock."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import count, takewhile

import numpy as np

from engine.inventory.distribution import Distribution
from engine.inventory.horizon import Horizon
from engine.inventory.pricing import TARGET_TOLERANCE, miss_rank
from engine.model.plan import Floats
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import Rules, recurse
from engine.solvers.levels.rules import Walk, before_ordering, costs_to_go
from engine.solvers.levels.tuning import RuleOutcome, best_rule, is_tied, order_cost_at
from engine.solvers.schedule import Schedule
from engine.stopping import Clock

# The weight of stock that the plan does not expect. Without it, s would sink wherever a shortage is rare.
UNEXPECTED = 1e-3
ROUNDING = 1e-11
# A fill rate that cannot be met is approached to within this much of the best there is.
NEAR = 2e-4
PERIODS_WATCHED = 24
HIGHEST_PENALTY = 1e5
# The mean backlog of a period that runs short, in standard deviations of the demand that an order covers.
BACKLOG_SDS = 0.5


@dataclass(frozen=True, eq=False)
class Levels:
    schedule: Schedule
    rules: Rules
    # Where following them through the planned decisions has led.
    walk: Walk
    # How far below the target they stay: over the horizon, or in each period.
    deficits: Floats
    # The shortage cost that guided them.
    penalty: float

    @property
    def missed(self) -> float:
        return float(self.deficits.max(initial=-1))

    @cached_property
    def miss(self) -> float:
        return miss_rank(self.deficits)

    @cached_property
    def cost(self) -> float:
        return costs_to_go(self.walk.grid, self.schedule, self.rules)[0]

    @property
    def rank(self) -> tuple[float, float]:
        return self.miss, self.cost


def in_stock_chances(grid: Grid, t: int) -> Floats:
    """For each position after ordering, the chance of no shortage in the period that the order reaches."""
    horizon, units = grid.horizon, grid.units(t)
    chances = grid.exposure[t].at_most(units)
    if horizon.needs_simulation:
        no_demand = horizon.demands(grid.step).of_period[t + horizon.lead].at_most(np.zeros(1))
        chances += (1 - grid.until_delivery[t].at_most(units)) * no_demand
    return chances


def unserved_shares(grid: Grid) -> list[Floats]:
    """For each decision and position after ordering, the demand left unserved in the period that it reaches.

    Each is a share of all demand in the item's own periods that an order can reach, and 0 before those.
    """
    horizon, step = grid.horizon, grid.step
    demand = max(float(horizon.demands(step).means[horizon.first_reachable : horizon.shown].sum()), 1e-300)
    shares = []
    for t in range(max(0, horizon.shown - horizon.lead)):
        short = grid.short[t]
        if not horizon.item.lost_sales:
            before = grid.until_delivery[t] if horizon.lead else Distribution.certain(0, step)
            short = short - before.excess(grid.low[t] * step, grid.size[t])
        shares.append(short * (t + horizon.lead >= horizon.first_reachable) / demand)
    return shares


def short_share(horizon: Horizon) -> float:
    """About how much of its demand a period leaves unserved if it runs short.

    A fill rate lets periods run short that much more often, and so calls for that much less of a penalty.
    """
    demand, holding = float(horizon.mean.mean()), float(horizon.holding.mean())
    if horizon.item.lost_sales or demand * holding < 1e-9:
        return 1.0
    cycle = min(max(math.sqrt(2 * horizon.order.mean() / (demand * holding)), 1), horizon.periods)
    # The backlog is taken to be exponential, and only a period's own demand counts of it.
    backlog = max(BACKLOG_SDS * math.sqrt(np.mean(horizon.sd**2) * (cycle + horizon.lead)) / demand, 0.1)
    return backlog * -math.expm1(-1 / backlog)


class InStock:
    """Each review in turn takes the cheapest rule that keeps its own cycle on target."""

    def __init__(self, grid: Grid, target: float, is_thorough: bool) -> None:
        self.grid, self.target, self._is_thorough = grid, target, is_thorough
        horizon = grid.horizon
        self._watched = range(horizon.first_reachable - horizon.lead, horizon.planned)
        self._chances = {t: in_stock_chances(grid, t) for t in self._watched}

    def starts_late(self, schedule: Schedule) -> bool:
        """Whether the target is missed before the first review, whatever the levels."""
        walk = Walk(self.grid)
        for t in takewhile(lambda t: not schedule.reviews[t], range(self.grid.horizon.planned)):
            chances = walk.follow(None)
            if t in self._chances and chances.dot(self._chances[t]) < self.target - TARGET_TOLERANCE:
                return True
        return False

    def levels(self, schedule: Schedule, penalty: float, clock: Clock) -> Levels:
        """`penalty` is the shortage cost by which a review judges the cycles after its own."""
        grid = self.grid
        guide = recurse(penalised := grid.with_penalty(penalty), schedule)
        own_costs: list[Floats] = []
        values, slopes = guide.before_order[grid.horizon.planned]
        for t in reversed(range(grid.horizon.planned)):
            if schedule.reviews[t] and values is guide.before_order[t + 1][0]:
                # A cycle of one period differs from the guide's only by its own penalty.
                own_costs.append(guide.after_order[t] - penalised.cost[t] + grid.cost[t])
            else:
                values, slopes = grid.cost_from(t, values, slopes)
                own_costs.append(values[0])
            if schedule.reviews[t]:
                values, slopes = guide.before_order[t]
        service = self._service(guide.rules, through_reviews=False)
        return self._chosen(
            schedule, guide.rules, own_costs[::-1], guide.after_order, service, penalty, clock
        )

    def trimmed(self, levels: Levels, clock: Clock) -> Levels:
        """Stock built up ahead of a limit on orders is cut to what the later periods need."""
        if self.grid.largest is None or levels.miss:
            return levels
        schedule = levels.schedule
        costs = costs_to_go(self.grid, schedule, levels.rules)[1]
        guides = costs_to_go(self.grid.with_penalty(levels.penalty), schedule, levels.rules)[1]
        service = self._service(levels.rules, through_reviews=True)
        trial = self._chosen(schedule, levels.rules, costs, guides, service, levels.penalty, clock)
        return min(levels, trial, key=lambda levels: levels.rank)

    def _chosen(
        self,
        schedule: Schedule,
        rules: Rules,
        costs: list[Floats],
        guides: list[Floats],
        service: dict[int, Floats],
        penalty: float,
        clock: Clock,
    ) -> Levels:
        grid, rules, walk, achieved = self.grid, list(rules), Walk(self.grid), []
        for t in range(grid.horizon.planned):
            chances = walk.chances
            if (rule := rules[t]) is not None and not clock.cancelled():
                clock.spend_on(8 * len(chances) * (2 + len(service[t])), steps=6 + 2 * len(service[t]))
                floors = [(RuleOutcome(chances, row), self.target + ROUNDING) for row in service[t]]
                weighed = _weighed(grid, schedule, t, chances, costs[t], guides[t])
                rules[t] = best_rule(
                    grid, weighed, is_tied(grid, schedule, t), rule, floors, near=not self._is_thorough
                )
            ordered = walk.follow(rules[t])
            if t in self._chances:
                achieved.append(ordered.dot(self._chances[t]))
        return Levels(schedule, rules, walk, self.target - np.array(achieved), penalty)

    def _service(self, rules: Rules, through_reviews: bool) -> dict[int, Floats]:
        """For each review, a row of in-stock chances for each later period that may be the weakest."""
        grid, service = self.grid, {}
        rows = np.empty((0, 0))
        for t in reversed(range(grid.horizon.planned)):
            rows = grid.average(t, rows) if len(rows) else np.empty((0, grid.size[t]))
            own = self._chances.get(t)
            if own is not None and not (rows <= own + 1e-12).all(axis=1).any():
                rows = np.vstack((own, rows))[:PERIODS_WATCHED]
            if rules[t] is not None:
                service[t] = rows
                rows = np.array([before_ordering(grid, row, rules[t]) for row in rows if through_reviews])
        return service


class FillRate:
    """The least shortage cost that meets the target sets the levels; its overshoot is then trimmed."""

    def __init__(self, grid: Grid, target: float, is_thorough: bool) -> None:
        self.grid, self.target, self._is_thorough = grid, target, is_thorough
        self._unserved = unserved_shares(grid)
        # The share of the unserved demand that is allowed, which the penalty may leave for trimming.
        self._slack = 0.01 if is_thorough else 0.06

    def levels(self, schedule: Schedule, penalty: float, clock: Clock) -> Levels:
        """`penalty` is where the search for the shortage cost starts."""
        highest, unserved = self.grid.horizon.implied_shortage() * HIGHEST_PENALTY, 1 - self.target

        def towards_target(levels: Levels) -> float:
            """What is unserved falls about as the penalty rises."""
            return (unserved + levels.missed) / (unserved * (1 - self._slack / 2))

        low, high = None, self._at(schedule, penalty)
        for step in count():
            if high.missed <= 0 or high.penalty >= highest:
                break
            factor = max(min(towards_target(high), 6), 1.03 if step < 2 else 1.5 if step < 4 else 6)
            low, high = high, self._at(schedule, high.penalty * factor)
        allowed = high.missed + NEAR if high.missed > 0 else 0.0
        low = None if allowed else low
        for step in range(12):
            is_close = allowed - high.missed < self._slack * unserved and not (allowed and step == 0)
            if clock.cancelled() or is_close or (low and high.penalty < low.penalty * (1.02 + self._slack)):
                break
            lower = 1 / 3 if allowed or step > 1 else min(max(towards_target(high), 1 / 3), 0.97)
            trial = self._at(schedule, _between(low, high, allowed) if low else high.penalty * lower)
            low, high = (low, trial) if trial.missed <= allowed else (trial, high)
        return high

    def trimmed(self, levels: Levels, clock: Clock) -> Levels:
        """Spends the overshoot, one review after another, on the rule that saves the most."""
        grid, schedule = self.grid, levels.schedule
        for _ in range(3 if self._is_thorough else 1):
            rules, walk, spent = list(levels.rules), Walk(grid), 0.0
            cost, costs = costs_to_go(grid, schedule, rules)
            guides = costs_to_go(grid.with_penalty(levels.penalty), schedule, rules)[1]
            allowed = 1 - self.target + max(levels.missed, -ROUNDING)
            for t, to_come in enumerate(list(self._unserved_to_go(rules))[::-1]):
                chances = walk.chances
                if (rule := rules[t]) is not None and not clock.cancelled():
                    clock.spend_on(24 * len(chances), steps=10)
                    floor = RuleOutcome(chances, -to_come), spent - allowed
                    weighed = _weighed(grid, schedule, t, chances, costs[t], guides[t])
                    rules[t] = best_rule(
                        grid, weighed, is_tied(grid, schedule, t), rule, [floor], near=not self._is_thorough
                    )
                spent += float(walk.follow(rules[t]).dot(self._unserved[t]))
            trial = self._walked(schedule, rules, walk, spent, levels.penalty)
            if rules == levels.rules or trial.rank >= (levels.miss, cost):
                break
            levels = trial
        return levels

    def _at(self, schedule: Schedule, penalty: float) -> Levels:
        rules = recurse(self.grid.with_penalty(penalty), schedule).rules
        walk = Walk(self.grid)
        unserved = sum(walk.follow(rule).dot(row) for row, rule in zip(self._unserved, rules, strict=False))
        return self._walked(schedule, rules, walk, unserved, penalty)

    def _walked(
        self, schedule: Schedule, rules: Rules, walk: Walk, unserved: float, penalty: float
    ) -> Levels:
        # The orders of the last planned decisions arrive after the periods that the target covers.
        for rule in rules[len(self._unserved) : self.grid.horizon.planned]:
            walk.follow(rule)
        return Levels(schedule, rules, walk, np.array([unserved + self.target - 1]), penalty)

    def _unserved_to_go(self, rules: Rules) -> Iterator[Floats]:
        later = None
        for t, unserved in reversed(list(enumerate(self._unserved))):
            row = unserved if later is None else unserved + self.grid.average(t, later[None])[0]
            yield row
            later = before_ordering(self.grid, row, rules[t])


def _between(low: Levels, high: Levels, allowed: float) -> float:
    """The next penalty to try: by interpolation, but well inside the bracket."""
    share = (low.missed - allowed) / (low.missed - high.missed)
    return float(low.penalty * (high.penalty / low.penalty) ** min(max(share, 0.2), 0.8))


def _weighed(
    grid: Grid, schedule: Schedule, t: int, chances: Floats, cost: Floats, guide: Floats
) -> list[RuleOutcome]:
    order_cost = order_cost_at(grid, schedule, t)
    anywhere = np.full(len(chances), UNEXPECTED / len(chances))
    return [RuleOutcome(chances, cost, order_cost), RuleOutcome(anywhere, guide, order_cost)]
