"""The review cost at which a fixed calendar is as cheap as min-max."""

from dataclasses import dataclass

from engine.messages import InputError
from engine.model.fields import MOST_MONEY
from engine.model.item import Item
from engine.model.plan import Method, Plan, agree
from engine.stopping import StopRule

BREAK_EVEN_TOLERANCE = 1e-3
# The search for a review cost that favours the calendar multiplies its guess by 4 at most this often.
MOST_GUESSES = 12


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
