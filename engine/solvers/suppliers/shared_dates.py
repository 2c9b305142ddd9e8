"""A supplier's result: its items' plans under each policy, which share its order cost and heed its terms."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from engine.inventory import cautions
from engine.inventory.horizon import Horizon
from engine.messages import Message, listed
from engine.model.item import Item
from engine.model.plan import (
    CALENDAR_POLICIES,
    POLICIES,
    POLICY_NAMES,
    TRAITS,
    WIDEST_TOLD_GAP,
    Plan,
    Policy,
    agree,
)
from engine.model.results import ItemResult, SupplierPlan, SupplierResult
from engine.model.supplier import Supplier
from engine.solvers.shortfall import shortfall
from engine.solvers.suppliers.group import JointOutcome, Map, SupplierGroup
from engine.solvers.suppliers.joint_items import ItemDraft
from engine.solvers.suppliers.joint_plans import JointPlans
from engine.stopping import StopRule

# A load limit that takes more than this off an item's fill rate is worth a warning.
TELLING_LOSS = 0.05


def plan_supplier(
    supplier: Supplier,
    items: Sequence[Item],
    alone: Mapping[str, ItemResult],
    *,
    stop: StopRule | None = None,
    map: Map = map,
) -> tuple[SupplierResult, dict[str, ItemResult]]:
    """From the items' own results, the supplier's, and theirs where planning them together pays."""
    results = {item.id: alone[item.id] for item in items}
    periods = max(item.periods for item in items)
    if isinstance(supplier.order_cost, tuple) and len(supplier.order_cost) < periods:
        error = Message(
            "The supplier's order cost (order_cost) has {found} values, but its longest item has "
            "{periods} periods.",
            found=len(supplier.order_cost),
            periods=periods,
        )
        return SupplierResult(supplier.id, error=error), results
    group = SupplierGroup(supplier, items, stop or StopRule(), map)
    joint = JointPlans(group)
    plans: dict[Policy, SupplierPlan] = {}
    changed: dict[str, dict[Policy, Plan]] = {item.id: {} for item in items}
    # The calendar comes first, since the other policies start from it.
    for policy in sorted(POLICIES, key=lambda policy: not TRAITS[policy].books_dates):
        if not all(policy in result.plans for result in results.values()):
            continue
        separate = group.outcome([_drafted(item, results[item.id].plans[policy]) for item in items])
        best, bound = joint.best(policy, separate)
        plans[policy] = _summary(group, best, separate, bound)
        plans[policy] = replace(plans[policy], warnings=tuple(_warnings(supplier, group, best, separate)))
        if TRAITS[policy].is_solved and (separate.supplier_cost or best is not separate):
            for item, plan, own in zip(items, best.plans, separate.plans, strict=True):
                changed[item.id][policy] = _as_member(plan, own, plans[policy])
    ordered = {policy: plans[policy] for policy in POLICIES if policy in plans}
    return SupplierResult(supplier.id, ordered), {
        item.id: _with_plans(item, results[item.id], changed[item.id]) for item in items
    }


def _drafted(item: Item, plan: Plan) -> ItemDraft:
    return ItemDraft(plan, miss=shortfall(Horizon(item), plan) if item.service else 0.0)


def _summary(
    group: SupplierGroup, best: JointOutcome, separate: JointOutcome, bound: float | None
) -> SupplierPlan:
    def expected(outcome: JointOutcome) -> float:
        return sum(plan.expected_cost for plan in outcome.plans) + outcome.supplier_cost

    is_sound = group.rank(best).breach == 0 and all(plan.meets_target for plan in best.plans)
    gap = None
    if bound is not None and is_sound and agree(bound, best.cost):
        bound = min(bound, best.cost)
        gap = 0.0 if agree(best.cost, bound) else (best.cost - bound) / (abs(expected(best)) or 1)
    if gap is None or gap * abs(expected(best)) > WIDEST_TOLD_GAP * best.running_cost:
        bound = gap = None
    is_cut_short = group.clock.ran_out or group.stop.cancelled() or any(p.stopped_early for p in best.plans)
    return SupplierPlan(
        order_periods=tuple((best.dates.nonzero()[0] + 1).tolist()),
        expected_cost=expected(best),
        supplier_cost=best.supplier_cost,
        separate_cost=expected(separate),
        saving=separate.cost - best.cost,
        lower_bound=bound if all(plan.extended_cost is None for plan in best.plans) else None,
        gap=gap,
        stopped_early=is_cut_short and gap != 0 and best.plans[0].traits.is_solved,
    )


def _as_member(plan: Plan, own: Plan, whole: SupplierPlan) -> Plan:
    """An item's own bound still holds, but must not call it optimal unless the supplier's plan is."""
    if plan is own and whole.gap == 0:
        return own
    plan = replace(
        plan.measured_like(own),
        method="shared",
        lower_bound=own.lower_bound,
        extended_bound=own.extended_bound,
        stopped_early=whole.stopped_early,
    )
    if plan.gap == 0 and (whole.gap != 0 or not agree(plan.comparable_bound or 0, plan.comparable_cost)):
        return plan.edited(lower_bound=None, extended_bound=None)
    return plan


def _with_plans(item: Item, result: ItemResult, changed: dict[Policy, Plan]) -> ItemResult:
    if not changed:
        return result
    plans, horizon = result.plans | changed, Horizon(item)
    before, after = (
        list(cautions.about_plans(horizon, list(some.values()), result.unreachable_shortage))
        for some in (result.plans, plans)
    )
    kept = [warning for warning in result.warnings if warning not in before]
    return replace(result, plans=plans, warnings=(*kept, *after))


def _warnings(
    supplier: Supplier, group: SupplierGroup, best: JointOutcome, separate: JointOutcome
) -> Iterator[Message]:
    terms, policy = group.terms, best.plans[0].policy
    names = {"name": supplier.name or supplier.id, "policy": POLICY_NAMES[policy]}
    if terms.is_value_beyond_reach:
        yield Message(
            "No order can reach the minimum value of supplier “{name}”, given its items' unit costs and "
            "maximum orders and its load limit. The plans leave the minimum out.",
            name=names["name"],
        )
    if terms.too_heavy:
        yield Message(
            "The smallest order of {items} is over the load limit of supplier “{name}”. "
            "The plans leave the limit out.",
            name=names["name"],
            items=listed(terms.too_heavy),
        )
    if not TRAITS[policy].is_solved:
        if terms:
            yield Message(
                "{policy} leaves out the terms of supplier “{name}” after this period's order, "
                "so it may cost more than is shown.",
                **names,
            )
        return
    lacking, excess = ((fault.nonzero()[0] + 1).tolist() for fault in terms.faults(best.plans))
    if policy not in CALENDAR_POLICIES:
        lacking = excess = []
        if terms.min_value and len(group.items) > 1:
            yield Message(
                "{policy} gives each item a part of the minimum value of supplier “{name}”. Orders are "
                "topped up to it, so it may cost more than is shown.",
                **names,
            )
        if (
            sum(
                plan.expected_demand.mean() * item.load
                for item, plan in zip(group.items, best.plans, strict=True)
            )
            > terms.max_load
        ):
            yield Message(
                "The items of supplier “{name}” sell more in a period than its load limit lets you order.",
                name=names["name"],
            )
    if lacking:
        yield Message(
            "{policy}: the expected order is under the minimum of supplier “{name}” in period {periods}.",
            periods=listed(lacking),
            **names,
        )
    if excess:
        yield Message(
            "{policy}: the expected order is over the load limit of supplier “{name}” in period {periods}.",
            periods=listed(excess),
            **names,
        )
    starved = [
        item.id
        for item, plan, own in zip(group.items, best.plans, separate.plans, strict=True)
        if plan.meets_target < own.meets_target
        or (not item.service and plan.fill_rate < own.fill_rate - TELLING_LOSS)
    ]
    if terms and starved:
        yield Message(
            "{policy}: keeping to the terms of supplier “{name}” lowers the service of {items}.",
            items=listed(starved),
            **names,
        )
