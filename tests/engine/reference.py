"""Slow, plain answers that share no method with the engine, and seeded random items to compare them on."""

import itertools

import numpy as np
import pytest

from engine import Item, StopRule, plan_item
from engine.inventory.horizon import Horizon
from engine.study import paper

EVERY_SOLVER = pytest.mark.parametrize(
    ("policy", "method"), [("minmax", "exact"), ("fixed", "exact"), ("fixed", "milp"), ("hybrid", "exact")]
)


def plan(item, policy, method="exact"):
    """With time to spare, so that a slow machine finds the same plan."""
    return plan_item(item, [policy], method=method, stop=StopRule(time_limit=120)).plans[policy]


def paper_case(name):
    return next(case.item for case in paper.cases() if case.name == name)


def item(mean, order, shortage, *, law="poisson", cv=None, sd=None, costs=None, **terms):
    return Item(
        id="item",
        demand={"distribution": law, "mean": mean, "cv": cv, "sd": sd},
        costs={"order": order, "holding": 1, "shortage": shortage, **(costs or {})},
        **terms,
    )


def plain_item(seed, most_periods=10):
    """With zero periods, opening stock or backlog, and sharp drops in demand."""
    random = np.random.default_rng(seed)
    periods = random.integers(1, most_periods + 1)
    mean = random.choice([0, 0, 0.4, 1, 3, 8, 25], periods) * random.uniform(0.8, 1.2, periods)
    law = random.choice(["poisson", "normal", "auto"])
    return item(
        mean.round(1).tolist(),
        int(random.choice([0, 5, 20, 60, 300])),
        int(random.choice([1, 4, 15])),
        law=str(law),
        cv=None if law == "poisson" else float(random.choice([0, 0.1, 0.3, 0.6])),
        costs={"review": int(random.choice([0, 1, 4, 15]))},
        on_hand=int(random.choice([0, 0, -9, 6, 45])),
    )


def mixed_item(seed, most_periods=7, *, sizes=False, service=False, simulated=False, ending=False):
    """A plain item with any mix of supply terms. The flags admit those that enumeration cannot check."""
    base, random = plain_item(seed, most_periods), np.random.default_rng([seed, 1])
    periods, costs, terms = base.periods, {}, {}

    def sometimes(chance=0.35):
        return random.random() < chance

    for name, low, high in ("order", 0, 60), ("holding", 0.2, 2), ("shortage", 1, 20), ("review", 0, 6):
        if sometimes(0.25):
            costs[name] = random.uniform(low, high, periods).round(1).tolist()
    if sometimes(0.5):
        costs["unit"] = random.choice([2, 3, 6], periods).tolist() if sometimes(0.6) else 3
        costs["salvage"] = float(random.choice([-1, 0, 2])) if sometimes(0.8) else None
    if sometimes():
        costs["discount"] = float(random.choice([0.8, 0.97]))
    lead = terms["lead_time"] = int(random.integers(0, 4)) if sometimes(0.6) else 0
    if sometimes():
        due = random.integers(1, periods + 1, 2)
        terms["open_orders"] = [{"period": int(t), "quantity": int(random.integers(1, 30))} for t in due]
    if sometimes(0.25) and (simulated or not lead):
        terms.update(lost_sales=True, on_hand=max(0, base.on_hand))
    dates = (random.permutation(max(0, periods - lead)) + 1).tolist()
    terms["closed"] = dates[:2][: random.integers(3)] if sometimes() else []
    terms["pinned"] = dates[2:3] if sometimes() else []
    if sometimes():
        terms["max_orders"] = int(random.integers(len(terms["pinned"]), 3))
    if sometimes(0.2) and base.demand.cv:
        terms["demand"] = base.demand.edited(distribution="gamma")
    if sizes:
        terms["pack_size"] = int(random.choice([1, 4, 6]))
        terms["min_order"] = int(random.choice([0, 5, 18]))
        terms["max_order"] = int(random.choice([20, 40])) if sometimes() else None
    if service:
        terms["service"] = {str(random.choice(["in_stock", "fill_rate"])): float(random.choice([0.8, 0.95]))}
        costs["shortage"] = None if sometimes(0.7) else 1
    if ending and sometimes(0.5):
        terms["ending"] = "continue"
    return base.edited(costs=base.costs.edited(**costs), **terms)


class Enumeration:
    """The recursion on one very wide range of positions, for every calendar in turn."""

    def __init__(self, item):
        self.item, self.periods, self.lead = item, item.periods, item.lead_time
        self.decisions = max(0, self.periods - self.lead)
        laws = Horizon(item).demands(1).of_period
        self.demand = [np.concatenate((np.zeros(law.low), law.chances)) for law in laws]
        self.due = [
            sum(o.quantity for o in item.open_orders if o.period == t + 1) for t in range(self.periods)
        ]
        reach = (
            sum(map(len, self.demand)) + abs(item.on_hand) + sum(self.due) + item.min_order + item.pack_size
        )
        self.x = np.arange(-reach, reach + 1)
        self.period_costs = [self._period_cost(t) for t in range(self.decisions)]

    def cost(self, name, t):
        value = getattr(self.item.costs, name) or 0
        return (value[t] if isinstance(value, tuple) else value) * self.item.costs.discount**t

    def calendars(self, policy, extra_closed=()):
        item = self.item
        free = [t for t in range(self.decisions) if t + 1 not in (*item.closed, *extra_closed)]
        if policy == "minmax":
            return [tuple(free)]
        most = len(free) if item.max_orders is None else item.max_orders
        every = itertools.chain.from_iterable(itertools.combinations(free, n) for n in range(most + 1))
        return [calendar for calendar in every if {t - 1 for t in item.pinned} <= set(calendar)]

    def best(self, policy):
        return min(self.costs(policy).values())

    def costs(self, policy):
        """For each calendar, the least cost with any allowed quantity ordered from any position."""
        known = {}

        def value(t, calendar):
            if t == self.decisions:
                return np.zeros(len(self.x))
            if (t, calendar) not in known:
                reviews = bool(calendar) and calendar[0] == t
                after = self.period_costs[t] + self._expected(t, value(t + 1, calendar[reviews:]))
                if reviews:
                    after = self._reviewed(t, after, policy == "fixed")
                elif self.item.costs.extra_order is not None and t + 1 not in self.item.closed:
                    after = np.minimum(after, self.cost("extra_order", t) + self._best_order(t, after))
                known[t, calendar] = after
            return known[t, calendar]

        start = self.item.on_hand + sum(self.due[: self.lead + 1]) - self.x[0]
        early = sum(self._early_cost(t) for t in range(min(self.lead, self.periods)))
        return {calendar: early + value(0, calendar)[start] for calendar in self.calendars(policy)}

    def _stock_cost(self, t, stock):
        costs = self.item.costs
        left, short = np.maximum(stock, 0), np.maximum(-stock, 0)
        cost = self.cost("holding", t) * left + self.cost("shortage", t) * short
        if t == self.periods - 1:
            price = np.ravel(costs.unit)[-1]
            salvage = price if costs.salvage is None else costs.salvage
            cost = cost + costs.discount**self.periods * (
                price * short * (not self.item.lost_sales) - salvage * left
            )
        return cost

    def _total(self, first, last):
        total = np.ones(1)
        for demand in self.demand[first : last + 1]:
            total = np.convolve(total, demand)
        return total

    def _early_cost(self, t):
        total = self._total(0, t)
        return total @ self._stock_cost(t, self.item.on_hand + sum(self.due[: t + 1]) - np.arange(len(total)))

    def _period_cost(self, t):
        total = self._total(t, t + self.lead)
        stock = np.arange(self.x[0] - len(total) + 1, self.x[-1] + 1)
        return np.convolve(self._stock_cost(t + self.lead, stock), total, "valid")

    def _expected(self, t, later):
        left = np.arange(self.x[0] - len(self.demand[t]) + 1, self.x[-1] + 1)
        left = np.maximum(left, 0) if self.item.lost_sales else left
        position = left + sum(self.due[t + self.lead + 1 : t + self.lead + 2])
        return np.convolve(later.take(position - self.x[0], mode="clip"), self.demand[t], "valid")

    def _best_order(self, t, after):
        item, bought = self.item, after + self.cost("unit", t) * self.x
        if item.pack_size == 1 and item.min_order <= 1 and item.max_order is None:
            best = np.minimum.accumulate(bought[::-1])[::-1]
        else:
            best = np.full(len(bought), np.inf)
            for quantity in range(
                item.pack_size, min(item.max_order or np.inf, len(best) - 1) + 1, item.pack_size
            ):
                if quantity >= item.min_order:
                    best[:-quantity] = np.minimum(best[:-quantity], bought[quantity:])
        return best - self.cost("unit", t) * self.x

    def _reviewed(self, t, after, booked):
        order, best = self.cost("order", t), self._best_order(t, after)
        return self.cost("review", t) + (
            order + np.minimum(after, best) if booked else np.minimum(after, order + best)
        )
