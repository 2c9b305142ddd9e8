"""Order dates that were promised: which would move if they were free to, and what keeping them costs."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from engine.catalogue.planner import Planner
from engine.model.item import Item
from engine.model.plan import Policy
from engine.model.results import ScenarioResult
from engine.model.scenario import Scenario
from engine.stopping import StopRule

# Items planned between reports: enough to keep all cores busy.
BATCH = 32


@dataclass(frozen=True)
class Keeping:
    """The promise of one item, or of the items that share a supplier's dates."""

    ids: tuple[str, ...]
    supplier: str | None
    # Promised dates that a free plan would drop, and dates that it would add among them.
    dropped: tuple[int, ...] = ()
    added: tuple[int, ...] = ()
    # None if the item cannot be planned, with `error` as the reason.
    cost: float | None = None
    error: str | None = None


def released(scenario: Scenario, ids: Collection[str]) -> Scenario:
    wanted = set(ids)
    items = (i.model_copy(update={"promised": None}) if i.id in wanted else i for i in scenario.items)
    return scenario.model_copy(update={"items": tuple(items)})


def promise_groups(scenario: Scenario) -> list[list[Item]]:
    """The items with promises, each with those that share its dates, since these move together."""
    groups: dict[tuple[bool, str], list[Item]] = {}
    for item in scenario.items:
        # A warehouse's dates bear on its stores' costs too.
        buyer, *_ = scenario.links.chain_of(item) or (item,)
        groups.setdefault((buyer.supplier is None, buyer.supplier or buyer.id), []).append(item)
    return [group for group in groups.values() if any(item.promised for item in group)]


def cost_of_keeping(
    scenario: Scenario,
    policy: Policy,
    kept: ScenarioResult | None = None,
    *,
    stop: StopRule | None = None,
    progress: Callable[[tuple[Keeping, ...]], object] | None = None,
    jobs: int | None = None,
) -> tuple[Keeping, ...]:
    """One entry for each of `promise_groups`. `kept` holds the results that are known already."""
    stop, found = stop or StopRule(), list[Keeping]()
    with Planner(jobs) as planner:
        for groups in _batches(promise_groups(scenario)):
            items = [item for group in groups for item in group]
            part = scenario.only(items)
            before = kept if kept and _covers(kept, part) else planner.plan(part, [policy], stop=stop)
            after = planner.plan(released(part, [item.id for item in items]), [policy], stop=stop)
            if stop.cancelled():
                break
            found += [_compared(group, policy, before, after) for group in groups]
            if progress:
                progress(tuple(found))
    return tuple(found)


def _batches(groups: Sequence[list[Item]]) -> Iterator[list[list[Item]]]:
    """Growing batches, so that the first answers come at once."""
    start, size = 0, 1
    while start < len(groups):
        yield list(groups[start : start + size])
        start, size = start + size, min(2 * size, BATCH)


def _covers(result: ScenarioResult, part: Scenario) -> bool:
    return all(
        item.id in result.items
        and (item.source or item.supplier is None or item.supplier in result.suppliers)
        for item in part.items
    )


def _compared(group: list[Item], policy: Policy, kept: ScenarioResult, free: ScenarioResult) -> Keeping:
    ids = tuple(item.id for item in group if item.promised)
    supplier = next((item.supplier for item in group if not item.source), None)
    dropped, added, costs, error = set[int](), set[int](), [], None
    for item in group:
        before, after = kept.items[item.id], free.items[item.id]
        if policy not in before.plans or policy not in after.plans:
            error = before.error or after.error
            continue
        costs.append(before.plans[policy].comparable_cost - after.plans[policy].comparable_cost)
        through = item.promised.through if item.promised else 0
        old, new = (
            {p for p in r.plans[policy].table.review_periods if p <= through} for r in (before, after)
        )
        dropped, added = dropped | (old - new), added | (new - old)
    if supplier and (failure := kept.suppliers[supplier].error or free.suppliers[supplier].error):
        return Keeping(ids, supplier, error=failure)
    if not costs:
        return Keeping(ids, supplier, error=error)
    cost = sum(costs) + _supplier_cost(kept, supplier, policy) - _supplier_cost(free, supplier, policy)
    # A search cut short by its time limit may miss the promised dates, which a free plan could also keep.
    if cost < 0 or not (dropped or added):
        return Keeping(ids, supplier, cost=0.0)
    return Keeping(ids, supplier, tuple(sorted(dropped)), tuple(sorted(added)), cost)


def _supplier_cost(result: ScenarioResult, supplier: str | None, policy: Policy) -> float:
    plan = result.suppliers[supplier].plans.get(policy) if supplier else None
    return plan.supplier_cost if plan else 0.0
