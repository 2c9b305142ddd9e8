"""Sets an item's plans side by side."""

from engine.model.plan import Policy
from engine.model.results import ItemResult


def premium(result: ItemResult, policy: Policy) -> tuple[float, float] | None:
    """What a policy costs above min-max: the amount, and its share of min-max's cost."""
    plan, minmax = result.plans.get(policy), result.plans.get("minmax")
    if plan is None or minmax is None:
        return None
    amount = plan.comparable_cost - minmax.comparable_cost
    base = abs(minmax.expected_cost)
    return amount, amount / base if base > 1e-9 else 0.0


def saving(result: ItemResult, policy: Policy) -> float | None:
    """What a policy saves over the current rule."""
    plan, current = result.plans.get(policy), result.plans.get("current")
    if plan is None or current is None:
        return None
    return current.comparable_cost - plan.comparable_cost
