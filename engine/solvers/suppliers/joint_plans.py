"""The best plans found for a supplier's items under each policy, and a bound on any."""

from contextlib import suppress
from functools import cached_property

import numpy as np

from engine.model.plan import TRAITS, Policy, agree
from engine.solvers.effort import EFFORT
from engine.solvers.policies import looks_are_free
from engine.solvers.schedule import Dates
from engine.solvers.suppliers.calendar_search import CalendarSearch
from engine.solvers.suppliers.group import JointOutcome, SearchCancelled, SupplierGroup
from engine.solvers.suppliers.joint_items import Request, bound_with_shares, followed, planned, repriced
from engine.solvers.suppliers.order_sizes import with_load_limit, with_parts_of_minimum, within_sizes
from engine.solvers.suppliers.responses import responded, split, total, with_extras_shared


class JointPlans:
    """A policy's result never depends on which others are asked for. Each search is made once."""

    def __init__(self, group: SupplierGroup) -> None:
        self.group = group
        self._is_single = len(group.items) == 1
        self._is_small = group.size <= EFFORT.small_group
        self._search: CalendarSearch | None = None

    def best(self, policy: Policy, separate: JointOutcome) -> tuple[JointOutcome, float | None]:
        """Never worse than `separate`, the plans that the items chose alone, if those keep the terms."""
        group = self.group
        if TRAITS[policy].always_reviews:
            with suppress(SearchCancelled):
                if limited := self._within_order_sizes(separate):
                    return limited, None
        best, bound = separate, total([plan.comparable_bound for plan in separate.plans])
        breach = group.rank(separate).breach
        if not TRAITS[policy].is_solved or not (breach or separate.supplier_cost) or group.stop.cancelled():
            return best, bound
        group.restart()
        with suppress(SearchCancelled):
            found, proof = self._of(policy)
            best = group.best(best, found)
            if (
                TRAITS[policy].books_dates
                and bound is not None
                and self._search
                and not agree(best.cost, bound)
            ):
                proof = self._calendar_bound(separate)
            bound = max((known for known in (bound, proof) if known is not None), default=None)
        return group.best(best, self._search.found.get(policy) if self._search else None), bound

    def _within_order_sizes(self, separate: JointOutcome) -> JointOutcome | None:
        """Min-max under the supplier's minimum value and load limit. None if they change nothing."""
        group, supplier = self.group, self.group.supplier
        if not (supplier.min_value or supplier.max_load is not None):
            return None
        items = with_parts_of_minimum(supplier.edited(min_value=group.terms.min_value), group.items)
        free = separate
        if separate.supplier_cost and supplier.max_load is not None:
            # The supplier's order cost makes orders larger.
            free = self._minmax[0]
        items = [
            with_load_limit(supplier, item, plan.table) for item, plan in zip(items, free.plans, strict=True)
        ]
        places = [k for k, item in enumerate(items) if item is not group.items[k]]
        if not places:
            return None
        group.restart()
        if separate.supplier_cost:
            limited = SupplierGroup(supplier.edited(min_value=0, max_load=None), items, group.stop, group.map)
            places, made = list(range(len(items))), JointPlans(limited)._minmax[0].drafts
        else:
            made = group.each(planned, [Request(items[k], "minmax") for k in places])
        tasks = [
            (group.items[k], draft.plan, within_sizes(draft.plan.table, items[k], group.items[k]))
            for k, draft in zip(places, made, strict=True)
        ]
        drafts = dict(enumerate(separate.drafts)) | dict(
            zip(places, group.each(followed, tasks), strict=True)
        )
        return group.outcome(list(drafts.values()))

    def _of(self, policy: Policy) -> tuple[JointOutcome, float | None]:
        group = self.group
        if TRAITS[policy].always_reviews:
            return self._minmax
        if self._is_single:
            outcome, bound = split(group, policy)
            if not group.rank(outcome).breach:
                return outcome, bound
        if TRAITS[policy].books_dates:
            return self._fixed, None
        if group.terms:
            return self._hybrid, None
        if self._looks_are_free:
            return self._as("hybrid", self._minmax[0]), self._minmax[1]
        if not self._is_small:
            return self._hybrid, None
        apart, bound = split(group, "hybrid")
        return group.best(self._hybrid, apart, responded(group, "hybrid", self._hybrid)), bound

    @cached_property
    def _fixed(self) -> JointOutcome:
        self._search = CalendarSearch(self.group)
        return with_extras_shared(self.group, self._search.search("fixed"))

    @cached_property
    def _hybrid(self) -> JointOutcome:
        """On shared dates only."""
        as_fixed = self._as("hybrid", self._fixed)
        assert self._search is not None
        return self.group.best(
            as_fixed, with_extras_shared(self.group, self._search.search("hybrid", EFFORT.hybrid_share))
        )

    @cached_property
    def _minmax(self) -> tuple[JointOutcome, float | None]:
        group = self.group
        if self._is_single:
            return split(group, "minmax")
        if any(item.service for item in group.items):
            # A target's min-max takes only its start from a calendar, and none of its tables.
            start = CalendarSearch(group).search("fixed", share=0)
        else:
            start = self._hybrid if self._is_small else self._fixed
        on_dates = responded(group, "minmax", start)
        if not self._is_small:
            return on_dates, None
        apart, bound = split(group, "minmax")
        # With few items, or demand that is hard to foresee, shared dates may not be the best start.
        if apart.cost < on_dates.cost + 0.2 * on_dates.running_cost:
            apart = group.best(apart, responded(group, "minmax", apart))
        return group.best(on_dates, apart), bound

    @cached_property
    def _looks_are_free(self) -> bool:
        """Whether every item's hybrid may review in all periods for nothing, and so is its min-max."""
        return all(
            looks_are_free(horizon) and np.array_equal(Dates.of(horizon, "hybrid").allowed, horizon.open)
            for horizon in self.group.horizons
        )

    def _as(self, policy: Policy, outcome: JointOutcome) -> JointOutcome:
        tasks = [
            (item, draft, draft.plan.table, policy)
            for item, draft in zip(self.group.items, outcome.drafts, strict=True)
        ]
        return self.group.outcome(self.group.each(repriced, tasks))

    def _calendar_bound(self, separate: JointOutcome) -> float | None:
        assert self._search is not None
        own = [plan.comparable_bound for plan in separate.plans]
        tasks = list(zip(self.group.items, own, self._search.joint.shares, strict=True))
        return None if self.group.clock.expired else total(self.group.each(bound_with_shares, tasks))
