"""Which policy suits an item, and why."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from engine.analysis.figures import difference, running_cost
from engine.model.plan import Plan, Policy

# Dates that can be promised, and no counts between them, are taken to be worth this share of the cost.
FIXED_DATES_WORTH = 0.05
# Hybrid is the harder rule to explain, so it has to save this share.
LEAST_HYBRID_SAVING = 0.005

Reason = Literal["cheapest", "near", "dates_dear", "fewer_counts", "target"]


@dataclass(frozen=True)
class Suggestion:
    policy: Policy
    reason: Reason
    # What the calendar in question costs above min-max, and its share.
    amount: float = 0.0
    share: float = 0.0


def is_alike(cost: float, other: float) -> bool:
    """Whether their difference would show as 0.0%."""
    return abs(cost - other) <= 5e-4 * abs(other)


def hybrid_repeats_minmax(plans: Mapping[Policy, Plan]) -> bool:
    """Whether the two cost and serve alike, as they do where counting is free."""
    minmax, hybrid = plans.get("minmax"), plans.get("hybrid")
    if minmax is None or hybrid is None:
        return False
    same_cost = is_alike(running_cost(hybrid), running_cost(minmax))
    return hybrid.table == minmax.table or (same_cost and abs(hybrid.fill_rate - minmax.fill_rate) < 5e-4)


def suggestion(costs: Mapping[Policy, float], missing_target: set[Policy]) -> Suggestion | None:
    """From the running costs that are shown. None while they are not all known, or if all miss the target."""
    if "minmax" not in costs or "fixed" not in costs:
        return None
    fit = {p: cost for p, cost in costs.items() if p != "current" and p not in missing_target}
    if not fit:
        return None
    if "minmax" not in fit or "fixed" not in fit:
        return Suggestion(min(fit, key=fit.__getitem__), "target")
    amount, share = difference(fit["fixed"], fit["minmax"])
    if fit["fixed"] <= min(fit.values()) * (1 + FIXED_DATES_WORTH):
        return Suggestion("fixed", "near" if amount > 0 else "cheapest", amount, share)
    if fit.get("hybrid", fit["minmax"]) < fit["minmax"] * (1 - LEAST_HYBRID_SAVING):
        return Suggestion("hybrid", "fewer_counts", *difference(fit["hybrid"], fit["minmax"]))
    return Suggestion("minmax", "dates_dear", amount, share)
