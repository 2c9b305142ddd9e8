"""What the whole catalogue costs under each policy."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from engine.model.plan import POLICIES, Policy
from engine.model.results import ItemResult, ScenarioResult
from engine.model.scenario import Scenario


@dataclass(frozen=True)
class Total:
    # How many items have a plan of this policy. The costs are theirs.
    items: int
    item_cost: float
    supplier_cost: float
    # How many of those items' suppliers have no plan, and so are not in `supplier_cost`.
    suppliers_missing: int
    # The cost above min-max, and the saving over the current rule, on the items that have both plans.
    premium: float | None
    saving: float | None

    @property
    def cost(self) -> float:
        return self.item_cost + self.supplier_cost


def totals(scenario: Scenario, result: ScenarioResult) -> dict[Policy, Total]:
    """A total for each policy under which some item is planned."""
    members: dict[str | None, set[str]] = {}
    for item in scenario.items:
        members.setdefault(item.supplier, set()).add(item.id)
    costs = {
        policy: {id: r.plans[policy].comparable_cost for id, r in result.items.items() if policy in r.plans}
        for policy in POLICIES
    }
    fees = {
        policy: {id: r.plans[policy].supplier_cost for id, r in result.suppliers.items() if policy in r.plans}
        for policy in POLICIES
    }

    def difference(one: Policy, other: Policy) -> float | None:
        shared = [id for id in costs[one] if id in costs[other]]
        if not shared:
            return None
        # A supplier's costs compare only if they are for the same items.
        unmatched = costs[one].keys() ^ costs[other].keys()
        suppliers = [id for id in fees[one] if id in fees[other] and unmatched.isdisjoint(members[id])]
        on_items = sum(costs[one][id] - costs[other][id] for id in shared)
        return on_items + sum(fees[one][id] - fees[other][id] for id in suppliers)

    return {
        policy: Total(
            items=len(costs[policy]),
            item_cost=sum(result.items[id].plans[policy].expected_cost for id in costs[policy]),
            supplier_cost=sum(fees[policy].values()),
            suppliers_missing=sum(
                id not in fees[policy] and not costs[policy].keys().isdisjoint(own)
                for id, own in members.items()
                if id is not None
            ),
            premium=difference(policy, "minmax"),
            saving=difference("current", policy),
        )
        for policy in POLICIES
        if costs[policy]
    }


def supplier_dates(results: Iterable[ItemResult | None]) -> dict[int, int]:
    """For each date of a supplier's items' fixed calendars, how many of the items join it."""
    plans = (result.plans["fixed"] for result in results if result and "fixed" in result.plans)
    return dict(sorted(Counter(period for plan in plans for period in plan.table.review_periods).items()))
