"""The policies' costs when one term is changed and the item is planned afresh.

Each function takes a standalone item that can be planned, and returns what it has if it is cancelled.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from engine.analysis.curves import Curves, Point, Report, trace
from engine.analysis.figures import running_cost
from engine.analysis.variants import (
    average_cost,
    relative_spread,
    with_cost,
    with_plain_shortage,
    with_relative_spread,
)
from engine.model.item import Item, Promise, Service
from engine.model.plan import CALENDAR_POLICIES, Plan, Policy
from engine.planning import plan_item
from engine.stopping import StopRule

# Today's value first, then outwards, so that a chart cut short shows what matters most.
COST_MULTIPLES = (1, 0.5, 2, 0.25, 4, 1.5, 3)
SPREAD_MULTIPLES = (1, 0.5, 1.5, 0, 2)
SERVICE_TARGETS = (0.95, 0.99, 0.9, 0.98, 0.995, 0.85, 0.8)
# Planning with a share of the order and review costs gives the best calendar of more dates.
CHEAPER_DATES = (0.6, 0.35, 0.15)
FEWER_DATES = (0.85, 0.7, 0.55, 0.4)
# Where the item's own value is zero, these give a chart its scale.
USUAL_SPREAD = 0.25
USUAL_SHORTAGE_TO_HOLDING = 10

OPTIMISED: tuple[Policy, ...] = ("minmax", "fixed", "hybrid")


def against_order_cost(item: Item, stop: StopRule, progress: Report | None = None) -> Curves:
    # Worth ordering every second period, by the economic order quantity.
    usual = 2 * average_cost(item, "holding") * float(np.mean(item.demand.mean))
    return _against_cost(item, "order", usual, stop, progress)


def against_shortage_cost(item: Item, stop: StopRule, progress: Report | None = None) -> Curves:
    usual = USUAL_SHORTAGE_TO_HOLDING * average_cost(item, "holding")
    return _against_cost(with_plain_shortage(item), "shortage", usual, stop, progress)


def against_uncertainty(item: Item, stop: StopRule, progress: Report | None = None) -> Curves:
    """x is the spread as a share of the forecast."""
    today = relative_spread(item)
    values = [(today or USUAL_SPREAD) * multiple for multiple in SPREAD_MULTIPLES]
    return _sweep(item, today, values, with_relative_spread, stop, progress)


def service_measure(item: Item) -> str:
    """In-stock by default: a shortage that no order can reach would put every fill rate out of reach."""
    return "fill_rate" if item.service and item.service.fill_rate else "in_stock"


def against_service(item: Item, stop: StopRule, progress: Report | None = None) -> Curves:
    """The cost of meeting each target, with no shortage cost. Targets that cannot be met are left out."""
    measure = service_measure(item)
    today = getattr(item.service, measure) if item.service else None

    def step(target: float) -> dict[Policy, Point]:
        costs = item.costs.edited(shortage=None, selling_price=None, lost_margin=None)
        variant = item.edited(service=Service(**{measure: target}), costs=costs)
        plans = plan_item(variant, OPTIMISED, stop=stop).plans
        return {p: _point(target, plan) for p, plan in plans.items() if plan.meets_target}

    targets = dict.fromkeys((today, *SERVICE_TARGETS) if today else SERVICE_TARGETS)
    return trace([partial(step, target) for target in targets], today, stop, progress)


def against_order_dates(item: Item, stop: StopRule, progress: Report | None = None) -> Curves:
    """x is the number of dates on a calendar. Min-max has none, and is one point, at its expected orders."""
    free = item.edited(max_orders=None)
    best = plan_item(free, OPTIMISED, stop=stop).plans
    if "minmax" not in best or "fixed" not in best:
        return Curves({}, None, 0, 0)

    def points(plans: dict[Policy, Plan]) -> dict[Policy, Point]:
        return {p: _point(_dates(plan), plan) for p, plan in plans.items() if plan.meets_target}

    def at_most(count: int, policies: Sequence[Policy]) -> dict[Policy, Point]:
        return points(plan_item(free.edited(max_orders=count), policies, stop=stop).plans)

    def cheaper(share: float) -> dict[Policy, Point]:
        variant = free
        for field in ("order", "review"):
            variant = with_cost(variant, field, share * average_cost(free, field))
        plan = plan_item(variant, ["fixed"], stop=stop).plans.get("fixed")
        if plan is None or not plan.meets_target:
            return {}
        dates = plan.table.review_periods
        held = free.edited(promised=Promise(through=item.periods, periods=dates))
        return at_most(len(dates), ["hybrid"]) | points(plan_item(held, ["fixed"], stop=stop).plans)

    most = len(best["fixed"].table.review_periods)
    caps = {math.ceil(share * most) for share in FEWER_DATES} | {most, most - 1}
    caps |= {item.max_orders} if item.max_orders is not None and item.max_orders < most else set()
    steps = [
        partial(points, best),
        *(partial(at_most, cap, CALENDAR_POLICIES) for cap in sorted(caps, reverse=True) if cap > 0),
        *(partial(cheaper, share) for share in CHEAPER_DATES),
    ]
    return trace(steps, None, stop, progress)


def _dates(plan: Plan) -> float:
    return (
        float(plan.order_probability.sum()) if plan.traits.always_reviews else len(plan.table.review_periods)
    )


def _against_cost(item: Item, field: str, usual: float, stop: StopRule, progress: Report | None) -> Curves:
    today = average_cost(item, field)
    scale = today or float(f"{usual:.1g}") or 1.0
    values = [scale * multiple for multiple in COST_MULTIPLES]
    return _sweep(item, today, values, lambda item, value: with_cost(item, field, value), stop, progress)


def _sweep(
    item: Item,
    today: float,
    values: Sequence[float],
    vary: Callable[[Item, float], Item],
    stop: StopRule,
    progress: Report | None,
) -> Curves:
    def step(x: float) -> dict[Policy, Point]:
        plans = plan_item(item if x == today else vary(item, x), stop=stop).plans
        return {policy: _point(x, plan) for policy, plan in plans.items()}

    return trace([partial(step, x) for x in dict.fromkeys((today, *values))], today, stop, progress)


def _point(x: float, plan: Plan) -> Point:
    return Point(x, running_cost(plan), plan.fill_rate, 0.0 if plan.method == "given" else plan.running_gap)
