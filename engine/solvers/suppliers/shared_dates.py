"""A supplier's items: shared order dates under the fixed policy, and the supplier's cost under the others."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from engine.inventory.horizon import Flags, Horizon
from engine.messages import Message
from engine.model.item import Item
from engine.model.plan import POLICIES, Floats, Plan, Policy, agree
from engine.model.results import ItemResult, SupplierPlan, SupplierResult
from engine.model.supplier import Supplier
from engine.solvers.schedule import neighbours
from engine.solvers.suppliers.joint_items import bound_with_shares, cycles_of, plan_on_dates
from engine.solvers.suppliers.joint_model import JointModel
from engine.stopping import DEFAULT_SECONDS, Clock, StopRule

Map = Callable[[Callable[[Any], Any], list[Any]], Iterable[Any]]

SECONDS_AN_ITEM = 0.2
# Neighbouring dates are priced exactly while the gap exceeds this, for so many item periods in all.
WORTH_IMPROVING, IMPROVING_PERIODS = 0.002, 4_000


def plan_supplier(
    supplier: Supplier,
    items: Sequence[Item],
    alone: Mapping[str, ItemResult],
    *,
    stop: StopRule | None = None,
    map: Map = map,
) -> tuple[SupplierResult, dict[str, ItemResult]]:
    """From the items' own results, the supplier's, and theirs on shared calendars where those pay."""
    results = {item.id: alone[item.id] for item in items}
    periods = max(item.periods for item in items)
    if isinstance(supplier.order_cost, tuple) and len(supplier.order_cost) < periods:
        error = Message(
            "The supplier's order_cost has {found} values, but its longest item has {periods} periods.",
            found=len(supplier.order_cost),
            periods=periods,
        )
        return SupplierResult(supplier.id, error=error), results
    weight = max(item.costs.discount for item in items) ** np.arange(periods)
    group = _Group(items, np.resize(supplier.order_cost, periods) * weight, map)
    plans: dict[Policy, SupplierPlan] = {}
    for policy in POLICIES:
        separate = [result.plans[policy] for result in results.values() if policy in result.plans]
        if len(separate) < len(items):
            continue
        if policy != "fixed":
            plans[policy] = group.summary(separate, separate, None)
            continue
        clock = (stop or StopRule()).start(DEFAULT_SECONDS + SECONDS_AN_ITEM * len(items))
        shared, bound = group.share(separate, clock)
        plans[policy] = group.summary(shared, separate, bound)
        for item, plan, own in zip(items, shared, separate, strict=True):
            if plan is not own:
                result = results[item.id]
                results[item.id] = replace(result, plans={**result.plans, policy: plan})
    return SupplierResult(supplier.id, plans), results


class _Group:
    def __init__(self, items: Sequence[Item], date_costs: Floats, map: Map) -> None:
        self.items, self.date_costs, self.map = items, date_costs, map

    def summary(self, plans: list[Plan], separate: list[Plan], bound: float | None) -> SupplierPlan:
        def with_supplier(plans: list[Plan]) -> float:
            return sum(plan.expected_cost for plan in plans) + float(self.date_costs @ self._chances(plans))

        chances, cost, comparable = self._chances(plans), with_supplier(plans), self._rank(plans)[1]
        bound = None if bound is None else min(bound, comparable) if agree(bound, comparable) else bound
        gap = (
            None
            if bound is None
            else 0.0
            if agree(comparable, bound)
            else (comparable - bound) / (abs(cost) or 1)
        )
        return SupplierPlan(
            order_periods=tuple(((chances > 1e-9).nonzero()[0] + 1).tolist()),
            expected_cost=cost,
            supplier_cost=float(self.date_costs @ chances),
            separate_cost=with_supplier(separate),
            saving=self._rank(separate)[1] - comparable,
            lower_bound=bound if all(plan.extended_cost is None for plan in plans) else None,
            gap=gap,
        )

    def share(self, separate: list[Plan], clock: Clock) -> tuple[list[Plan], float | None]:
        """The best plans found, never dearer than `separate`, and a bound on any."""
        bound = _sum([plan.comparable_bound for plan in separate])
        if not self.date_costs.any() or clock.expired:
            return separate, bound
        pulls = self._pulls()
        cycles = list(
            self.map(
                partial(cycles_of, clock.share(0.4)), list(zip(self.items, separate, pulls, strict=True))
            )
        )
        if any(item is None for item in cycles):
            return separate, bound
        joint = JointModel(cycles, self.date_costs).solve(self._chances(separate) > 0, clock.share(0.4))
        if joint is None or clock.cancelled():
            return separate, bound
        best = min(separate, self._on_dates(joint.dates, separate, clock), key=self._rank)
        if bound is not None:
            tasks = list(zip(self.items, separate, pulls, joint.shares, strict=True))
            bound = max(bound, _sum(self.map(partial(bound_with_shares, clock), tasks)) or bound)
        return self._improved(best, separate, bound, clock), bound

    def _improved(
        self, best: list[Plan], separate: list[Plan], bound: float | None, clock: Clock
    ) -> list[Plan]:
        """The joint model ignores stock left over from one cycle to the next, which can mislead it."""
        periods = len(self.date_costs)
        trials, centre = IMPROVING_PERIODS // sum(item.periods for item in self.items), None
        while trials >= 2 * periods and centre is not best:
            centre = best
            for dates in neighbours(self._chances(centre) > 0, periods):
                cost = self._rank(best)[1]
                if clock.expired or (bound is not None and cost - bound <= WORTH_IMPROVING * abs(cost)):
                    return best
                best, trials = min(best, self._on_dates(dates, separate, clock), key=self._rank), trials - 1
        return best

    def _on_dates(self, dates: Flags, separate: list[Plan], clock: Clock) -> list[Plan]:
        moving = [
            k for k, plan in enumerate(separate) if not dates[plan.order_probability.nonzero()[0]].all()
        ]
        plans = list(separate)
        for k, plan in zip(
            moving,
            self.map(partial(plan_on_dates, dates, clock), [self.items[k] for k in moving]),
            strict=True,
        ):
            plans[k] = replace(
                plan, lower_bound=separate[k].lower_bound, extended_bound=separate[k].extended_bound
            )
        return plans

    def _chances(self, plans: list[Plan]) -> Floats:
        """For each period, the chance that any item pays its order cost."""
        none = np.ones(len(self.date_costs))
        for plan in plans:
            none[: len(plan.order_probability)] *= 1 - plan.order_probability
        return 1 - none

    def _rank(self, plans: list[Plan]) -> tuple[int, float]:
        cost = sum(plan.comparable_cost for plan in plans) + float(self.date_costs @ self._chances(plans))
        return sum(not plan.meets_target for plan in plans), cost

    def _pulls(self) -> list[float]:
        """About how much of a date's cost each item must be ready to bear by holding stock for longer."""
        horizons = [Horizon(item) for item in self.items]
        rates = np.array([float(np.mean(horizon.holding * horizon.mean)) for horizon in horizons])
        dearest = float(self.date_costs.max())
        whole = dearest + sum(float(horizon.order.mean()) for horizon in horizons)
        return (1.5 * np.minimum(dearest, whole * rates / (rates.sum() or 1))).tolist()


def _sum(bounds: Iterable[float | None]) -> float | None:
    listed = list(bounds)
    known = [bound for bound in listed if bound is not None]
    return sum(known) if len(known) == len(listed) else None
