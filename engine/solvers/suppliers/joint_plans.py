"""The best plans found for a supplier's items under each policy, and a bound on any."""

from contextlib import suppress
from functools import cached_property

import numpy as np

from engine.model.plan import Policy, agree
from engine.solvers.schedule import Dates
from engine.solvers.suppliers.calendar_search import CalendarSearch
from engine.solvers.suppliers.group import JointOutcome, SearchCancelled, SupplierGroup
from engine.solvers.suppliers.joint_items import bound_with_shares, repriced
from engine.solvers.suppliers.responses import responded, split, total

# Up to this many item periods, a group gets the searches that seldom pay in a larger one.
SMALL = 200
HYBRID_EFFORT = 0.25


class JointPlans:
    """A policy's result never depends on which others are asked for. Each search is made once."""

    def __init__(self, group: SupplierGroup) -> None:
        self.group = group
        self._is_single = len(group.items) == 1
        self._is_small = group.size <= SMALL
        self._search: CalendarSearch | None = None

    def best(self, policy: Policy, separate: JointOutcome) -> tuple[JointOutcome, float | None]:
        """Never worse than `separate`, the plans that the items chose alone."""
        group = self.group
        best, bound = separate, total([plan.comparable_bound for plan in separate.plans])
        breach = group.rank(separate).breach
        if policy == "current" or not (breach or separate.supplier_cost) or group.stop.cancelled():
            return best, bound
        group.restart()
        with suppress(SearchCancelled):
            found, proof = self._of(policy)
            best = group.best(best, found)
            if policy == "fixed" and bound is not None and self._search and not agree(best.cost, bound):
                proof = self._calendar_bound(separate)
            bound = max((known for known in (bound, proof) if known is not None), default=None)
        return group.best(best, self._search.found.get(policy) if self._search else None), bound

    def _of(self, policy: Policy) -> tuple[JointOutcome, float | None]:
        group = self.group
        if policy == "minmax":
            return self._minmax
        if self._is_single:
            outcome, bound = split(group, policy)
            if not group.rank(outcome).breach:
                return outcome, bound
        if policy == "fixed":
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
        return self._search.search("fixed")

    @cached_property
    def _hybrid(self) -> JointOutcome:
        """On shared dates only."""
        followed = self._as("hybrid", self._fixed)
        assert self._search is not None
        return self.group.best(followed, self._search.search("hybrid", HYBRID_EFFORT))

    @cached_property
    def _minmax(self) -> tuple[JointOutcome, float | None]:
        group = self.group
        if self._is_single:
            return split(group, "minmax")
        if not self._is_small:
            return responded(group, "minmax", self._fixed), None
        on_dates = responded(group, "minmax", self._hybrid)
        apart, bound = split(group, "minmax")
        # With few items, or demand that is hard to foresee, shared dates may not be the best start.
        if apart.cost < on_dates.cost + 0.2 * on_dates.running_cost:
            apart = group.best(apart, responded(group, "minmax", apart))
        return group.best(on_dates, apart), bound

    @cached_property
    def _looks_are_free(self) -> bool:
        """Whether every item's hybrid may review in all periods for nothing, and so is its min-max."""
        for horizon in self.group.horizons:
            dates = Dates.of(horizon, "hybrid")
            is_bound = dates.most is not None or not np.array_equal(dates.allowed, horizon.open)
            if is_bound or horizon.review[: dates.planned].any():
                return False
        return True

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
