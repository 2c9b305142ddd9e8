"""What the whole catalogue costs under each policy."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from engine.analysis.figures import cents, difference, running_cost, spend
from engine.catalogue.chosen import as_followed, has_own_policies
from engine.model.plan import POLICIES, Policy
from engine.model.results import ItemResult, ScenarioResult, SupplierResult
from engine.model.scenario import Scenario


@dataclass(frozen=True)
class Total:
    """Money is the sum of the amounts shown for the items and suppliers."""

    # How many items have a plan of this policy. The running costs are theirs.
    items: int
    item_cost: float
    supplier_cost: float
    # How many of those items' suppliers have no plan, and so are not in `supplier_cost`.
    suppliers_missing: int
    # This policy's cost and min-max's, on the items that have both plans. The same with the current rule.
    beside_minmax: tuple[float, float] | None
    beside_current: tuple[float, float] | None
    spend: float

    @property
    def cost(self) -> float:
        return cents(self.item_cost + self.supplier_cost)

    @property
    def premium(self) -> float | None:
        return difference(*self.beside_minmax)[0] if self.beside_minmax else None

    def premium_in(self, totals: Mapping[Policy, "Total"]) -> float | None:
        """The premium, if it is the difference of two of these totals: those of the same items."""
        whole = "minmax" in totals and self.beside_minmax == (self.cost, totals["minmax"].cost)
        return self.premium if whole else None

    @property
    def saving(self) -> float | None:
        return difference(*self.beside_current[::-1])[0] if self.beside_current else None


def totals(scenario: Scenario, result: ScenarioResult) -> dict[Policy, Total]:
    """A total for each policy under which some item is planned."""
    members: dict[str | None, set[str]] = {}
    for item in scenario.items:
        members.setdefault(item.supplier, set()).add(item.id)
    costs = {
        policy: {id: running_cost(r.plans[policy]) for id, r in result.items.items() if policy in r.plans}
        for policy in POLICIES
    }
    fees = {
        policy: {
            id: cents(r.plans[policy].supplier_cost)
            for id, r in result.suppliers.items()
            if policy in r.plans
        }
        for policy in POLICIES
    }

    def side_by_side(one: Policy, other: Policy) -> tuple[float, float] | None:
        shared = [id for id in costs[one] if id in costs[other]]
        if not shared:
            return None
        # A supplier's costs compare only if they are for the same items.
        unmatched = costs[one].keys() ^ costs[other].keys()
        suppliers = [id for id in fees[one] if id in fees[other] and unmatched.isdisjoint(members[id])]
        first, second = (
            cents(sum(costs[p][id] for id in shared) + sum(fees[p][id] for id in suppliers))
            for p in (one, other)
        )
        return first, second

    return {
        policy: Total(
            items=len(costs[policy]),
            item_cost=cents(sum(costs[policy].values())),
            supplier_cost=cents(sum(fees[policy].values())),
            suppliers_missing=sum(
                id not in fees[policy] and not costs[policy].keys().isdisjoint(own)
                for id, own in members.items()
                if id is not None
            ),
            beside_minmax=side_by_side(policy, "minmax"),
            beside_current=side_by_side(policy, "current"),
            spend=spend(*(result.items[id].plans[policy] for id in costs[policy])),
        )
        for policy in POLICIES
        if costs[policy]
    }


def followed_totals(
    scenario: Scenario, result: ScenarioResult, plain: dict[Policy, Total]
) -> dict[Policy, Total]:
    """The `plain` totals, with the items that have a policy of their own counted under that one."""
    if not has_own_policies(scenario):
        return plain
    return {policy: totals(scenario, as_followed(scenario, result, policy))[policy] for policy in plain}


@dataclass(frozen=True)
class SupplierFigures:
    # The running costs of the supplier's items, and the supplier's own order costs.
    items_cost: float
    supplier_cost: float
    # Against planning each item alone.
    saving: float

    @property
    def cost(self) -> float:
        return cents(self.items_cost + self.supplier_cost)

    @property
    def separate(self) -> float:
        return cents(self.cost + self.saving)


def supplier_figures(scenario: Scenario, result: ScenarioResult, id: str) -> dict[Policy, SupplierFigures]:
    """Empty while the supplier has no plans."""
    members = [result.items.get(item.id) for item in scenario.items if item.supplier == id]
    return figures_of_supplier(result.suppliers[id], members) if id in result.suppliers else {}


def figures_of_supplier(
    supplier: SupplierResult, members: Sequence[ItemResult | None]
) -> dict[Policy, SupplierFigures]:
    return {
        policy: SupplierFigures(
            cents(sum(running_cost(r.plans[policy]) for r in members if r and policy in r.plans)),
            cents(plan.supplier_cost),
            cents(plan.saving),
        )
        for policy, plan in supplier.plans.items()
    }


def supplier_dates(results: Iterable[ItemResult | None]) -> dict[int, int]:
    """For each date of a supplier's items' fixed calendars, how many of the items join it."""
    plans = (result.plans["fixed"] for result in results if result and "fixed" in result.plans)
    return dict(sorted(Counter(period for plan in plans for period in plan.table.review_periods).items()))
