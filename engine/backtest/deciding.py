"""What each contender orders in a period, from what was known before it."""

import math

import numpy as np
from scipy import special

from engine.backtest.subject import PastItem
from engine.inventory.horizon import Horizon
from engine.inventory.steps import pricing_step
from engine.model.item import Item, Promise
from engine.model.ordering import allowed_quantity, opening_position, order_quantity, sizes_are_free
from engine.model.plan import Floats, Plan, Policy
from engine.solvers.first_order import first_order
from engine.solvers.policies import search_for
from engine.solvers.schedule import Dates
from engine.solvers.search import Problem
from engine.stopping import StopRule


def by_rule_of_thumb(subject: PastItem, t: int, position: int, shared_cost: float) -> int:
    """A moving average, normal safety stock, and an economic order quantity on top."""
    item, recent, holding = subject.item, subject.recent(t), subject.cost("holding")
    target = item.service and (item.service.in_stock or item.service.fill_rate)
    chance = max(target or 0.0, subject.shortage / (subject.shortage + holding or 1))
    z, exposed = special.ndtri(min(max(chance, 1e-4), 1 - 1e-4)), item.lead_time + 1
    point = recent.mean() * exposed + z * recent.std(ddof=1) * math.sqrt(exposed)
    order_cost = subject.cost("order") + shared_cost
    lot = math.sqrt(2 * order_cost * recent.mean() / holding) if holding else recent.sum()
    wanted = round(point + lot - position) if position <= point else 0
    return int(allowed_quantity(item, wanted)) if wanted > 0 else 0


def by_current_rule(item: Item) -> int:
    rule, position = item.current_rule, opening_position(item)
    assert rule and isinstance(rule.s, int) and isinstance(rule.S, int)
    return int(allowed_quantity(item, rule.S - position)) if position <= min(rule.s, rule.S - 1) else 0


def by_policy(
    item: Item, policy: Policy, plan: Plan, age: int, shares: Floats | None, stop: StopRule
) -> tuple[int, Horizon]:
    """The order with fresh levels, on the dates of a `plan` that was made `age` periods ago.

    `shares` are what an order in each period from now adds to the supplier's cost.
    """
    if policy != "minmax":
        dates = [period - age for period in plan.table.review_periods if period > age]
        promise = Promise.model_construct(through=item.periods, periods=(*dates, *_later_dates(plan, age)))
        item = item.model_copy(update={"promised": promise, "max_orders": None})
    horizon = Horizon(item)
    if not age:
        return order_quantity(item, plan.table, 1, horizon.opening), horizon
    if shares is not None and policy != "fixed":
        horizon.order[: len(shares)] += shares
    if item.service or not sizes_are_free(item):
        table = search_for(Problem(horizon), policy, "exact", stop, is_hasty=True).plan.table
        return order_quantity(item, table, 1, horizon.opening), horizon
    return first_order(horizon, Dates.of(horizon, policy).schedule([])), horizon


def _later_dates(plan: Plan, age: int) -> range:
    """The periods that have come into view since go on at the calendar's own pace."""
    dates, periods = plan.table.review_periods, len(plan.table.S)
    step = round(periods / len(dates)) if dates else periods
    return range(max((dates[-1] if dates else 0) + step, periods + 1) - age, periods + 1, step)


def in_stock_chances(horizon: Horizon, ordered: int, periods: int) -> Floats:
    """For so many periods from the order's arrival on, with no other order."""
    step = pricing_step(horizon)
    demands, chances = horizon.demands(step).of_period, []
    stock = horizon.stock_at_delivery(step).shifted(ordered)
    for demand in demands[horizon.lead : horizon.lead + periods]:
        stock = stock.minus(demand)
        chances.append(1 - float(stock.at_most(np.array(-1.0))))
        stock = stock.at_least_zero() if horizon.item.lost_sales else stock
    return np.array(chances)
