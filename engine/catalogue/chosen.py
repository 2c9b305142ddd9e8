"""Results as they are followed, where items or suppliers have policies of their own."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine.messages import Message
from engine.model.item import Item
from engine.model.plan import POLICY_NAMES, Plan, Policy
from engine.model.results import ScenarioResult, SupplierPlan
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier

MIX = Message("Mix of policies")


def has_own_policies(scenario: Scenario) -> bool:
    return any(each.policy for each in scenario.items) or any(each.policy for each in scenario.suppliers)


def name_of_policies(scenario: Scenario, items: Sequence[Item] = ()) -> Message:
    """The policy of these items or of all, unless they differ."""
    if not has_own_policies(scenario):
        return POLICY_NAMES[scenario.settings.policy]
    first, *others = {scenario.policy_of(item) for item in items or scenario.items}
    return MIX if others else POLICY_NAMES[first]


def as_followed(scenario: Scenario, result: ScenarioResult, policy: Policy) -> ScenarioResult:
    """Under `policy`, each item and supplier has the plan of its own policy instead, if that was made."""
    if not has_own_policies(scenario):
        return result
    items, members = dict(result.items), dict[str | None, list[Plan]]()
    for item in scenario.items:
        if found := items.get(item.id):
            if own := found.plans.get(scenario.policy_of(item, policy)):
                items[item.id] = replace(found, plans=found.plans | {policy: own})
            if (plan := items[item.id].plans.get(policy)) and not item.source:
                members.setdefault(item.supplier, []).append(plan)
    suppliers = dict(result.suppliers)
    for supplier in scenario.suppliers:
        if (shared := suppliers.get(supplier.id)) and (plans := members.get(supplier.id)):
            is_alike = len({plan.policy for plan in plans}) == 1
            whole = shared.plans.get(plans[0].policy) if is_alike else None
            suppliers[supplier.id] = replace(
                shared, plans=shared.plans | {policy: whole or _mixed(supplier, plans)}
            )
    return ScenarioResult(items, suppliers)


def _mixed(supplier: Supplier, plans: list[Plan]) -> SupplierPlan:
    idle = np.ones(max(len(plan.table.S) for plan in plans))
    for plan in plans:
        idle[: len(plan.table.S)] *= 1 - plan.order_probability
    fees = float(np.resize(supplier.order_cost, len(idle)) @ (1 - idle))
    cost = sum(plan.expected_cost for plan in plans) + fees
    dates = {period for plan in plans for period in plan.table.review_periods if idle[period - 1] < 1}
    return SupplierPlan(tuple(sorted(dates)), cost, fees, cost)
