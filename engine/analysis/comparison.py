"""Sets an item's plans side by side."""

from dataclasses import dataclass

from engine.inventory.advice import lowest_in_stock
from engine.messages import InputError
from engine.model.fields import MOST_MONEY
from engine.model.item import Item
from engine.model.plan import Method, Plan, Policy, agree
from engine.model.results import ItemResult
from engine.stopping import StopRule

BREAK_EVEN_TOLERANCE = 1e-3
# The search for a review cost that favours the calendar multiplies its guess by 4 at most this often.
MOST_GUESSES = 12


def premium(result: ItemResult, policy: Policy) -> tuple[float, float] | None:
    """What a policy costs above min-max: the amount, and its share of min-max's cost."""
    plan, minmax = result.plans.get(policy), result.plans.get("minmax")
    if plan is None or minmax is None:
        return None
    amount = plan.comparable_cost - minmax.comparable_cost
    base = abs(minmax.expected_cost)
    return amount, amount / base if base > 1e-9 else 0.0


def premium_after_the_end(result: ItemResult, policy: Policy) -> float:
    """The part of the premium that comes after the last period, from the stock that each plan leaves."""
    if (found := premium(result, policy)) is None:
        return 0.0
    return found[0] - (result.plans[policy].expected_cost - result.plans["minmax"].expected_cost)


def saving(result: ItemResult, policy: Policy) -> float | None:
    """What a policy saves over the current rule."""
    plan, current = result.plans.get(policy), result.plans.get("current")
    if plan is None or current is None:
        return None
    return current.comparable_cost - plan.comparable_cost


@dataclass(frozen=True)
class Routine:
    """What living with a plan is like, apart from its cost."""

    counts: int
    expected_orders: float
    # Over the periods that an order can reach; None if there is none.
    lowest_in_stock: float | None
    average_stock: float


def routine(item: Item, plan: Plan) -> Routine:
    return Routine(
        counts=len(plan.table.review_periods),
        expected_orders=float(plan.order_probability.sum()),
        lowest_in_stock=lowest_in_stock(item, plan),
        average_stock=float(plan.expected_stock.mean()),
    )


@dataclass(frozen=True)
class BreakEven:
    # The cost of one count from which a fixed calendar is no dearer than min-max; None if it never is.
    review_cost: float | None
    # Whether every plan that the search compared was proven optimal.
    proven: bool


class _Cancelled(Exception):
    pass


def break_even(item: Item, *, method: Method = "exact", stop: StopRule | None = None) -> BreakEven | None:
    """The review cost at which min-max stops being the cheaper; None after a cancel.

    The best calendar changes with the review cost, so each trial plans the item anew. The calendar's
    premium falls as counts get dearer, since min-max counts in every period.
    """
    from scipy.optimize import brentq  # Slow to load.

    from engine.planning import plan_item

    rule = stop or StopRule()
    trials: dict[float, tuple[Plan, Plan]] = {}

    def excess(review: float) -> float:
        if review not in trials:
            trial = item.edited(costs=item.costs.edited(review=review))
            result = plan_item(trial, ("minmax", "fixed"), method=method, stop=rule)
            if rule.cancelled():
                raise _Cancelled
            if result.error:
                raise InputError(result.error)
            trials[review] = result.plans["minmax"], result.plans["fixed"]
        minmax, fixed = trials[review]
        return fixed.comparable_cost - minmax.comparable_cost

    def search() -> float | None:
        low, start = 0.0, excess(0.0)
        minmax, fixed = trials[low]
        if agree(fixed.comparable_cost, minmax.comparable_cost):
            return 0.0
        counts = set(minmax.table.review_periods)
        # Where the calendar that is best with free counts would break even.
        high = start / max(1, len(counts) - len(fixed.table.review_periods))
        for _ in range(MOST_GUESSES):
            if excess(high) <= 0:
                return float(brentq(excess, low, high, rtol=BREAK_EVEN_TOLERANCE, disp=False))
            if counts <= set(item.pinned) and item.ending == "run_out":
                break
            low, high = high, min(4 * high, MOST_MONEY)
        return None

    try:
        review_cost = search()
    except _Cancelled:
        return None
    return BreakEven(review_cost, all(plan.gap == 0 for pair in trials.values() for plan in pair))
