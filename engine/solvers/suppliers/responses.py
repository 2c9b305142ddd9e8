"""Plans that may order in any period, and heed what each order adds to the supplier's cost."""

from dataclasses import replace

import numpy as np

from engine.model.plan import Floats, Policy
from engine.solvers.effort import EFFORT
from engine.solvers.suppliers.estimates import holding_rate
from engine.solvers.suppliers.group import JointOutcome, SupplierGroup
from engine.solvers.suppliers.joint_items import Request, planned

WORTH_A_ROUND = 1e-3


def responded(group: SupplierGroup, policy: Policy, start: JointOutcome) -> JointOutcome:
    """Each item pays the supplier's cost times the chance that none of the others orders in that period.

    From a shared calendar this keeps its dates, and adds orders between them where stock runs very low.
    """
    best, last = None, start
    for _ in range(min(EFFORT.most_rounds, max(1, EFFORT.round_periods // group.size))):
        shares = group.date_costs * none_of_the_others(group.idle_chances(last.drafts))
        requests = [
            Request(item, policy, shares=share, rival=draft)
            for item, share, draft in zip(group.items, shares, last.drafts, strict=True)
        ]
        before, last = last, group.outcome(group.each(planned, requests))
        has_gained = best is None or before.cost - last.cost > WORTH_A_ROUND * last.running_cost
        best = group.best(best, last)
        if not has_gained or group.clock.expired:
            break
    assert best is not None
    return best


def with_extras_shared(group: SupplierGroup, start: JointOutcome) -> JointOutcome:
    """The same dates, where an extra order pays the supplier's cost only as far as no other item orders."""
    if not (start.supplier_cost and any(plan.extra_orders for plan in start.plans)):
        return start
    shares = group.date_costs * none_of_the_others(group.idle_chances(start.drafts))
    requests = [
        Request(item, plan.policy, np.array(plan.table.reviews), joins_all=True, extra_shares=share)
        for item, plan, share in zip(group.items, start.plans, shares, strict=True)
    ]
    return group.best(start, group.outcome(group.each(planned, requests)))


def split(group: SupplierGroup, policy: Policy) -> tuple[JointOutcome, float | None]:
    """Each item pays a fixed part of the supplier's cost with every order. For one item that is exact.

    The parts of those that order never add up to more than the whole, so their bounds add up to a bound.
    """
    rates = np.array([holding_rate(horizon) for horizon in group.horizons]) + 1e-12
    request = Request(group.items[0], policy)
    requests = [
        replace(request, item=item, shares=group.date_costs * part)
        for item, part in zip(group.items, rates / rates.sum(), strict=True)
    ]
    outcome = group.outcome(group.each(planned, requests))
    return outcome, total([draft.bound for draft in outcome.drafts])


def total(bounds: list[float | None]) -> float | None:
    known = [bound for bound in bounds if bound is not None]
    return sum(known) if len(known) == len(bounds) else None


def none_of_the_others(idle: Floats) -> Floats:
    """From each item's chance of no order in each period, the chance that no other item orders."""
    ones = np.ones((1, idle.shape[1]))
    before = np.vstack((ones, idle[:-1])).cumprod(axis=0)
    after = np.vstack((idle[1:], ones))[::-1].cumprod(axis=0)[::-1]
    return before * after
