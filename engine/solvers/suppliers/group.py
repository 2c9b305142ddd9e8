"""A supplier's items as one problem: what a set of their plans costs, and how work on them is handed out."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from engine.inventory.horizon import Flags, Horizon
from engine.model.item import Item
from engine.model.plan import Floats, Plan
from engine.model.supplier import Supplier
from engine.solvers.suppliers.joint_items import ItemDraft
from engine.solvers.suppliers.order_terms import OrderTerms
from engine.stopping import StopRule

Map = Callable[[Callable[[Any], Any], list[Any]], Iterable[Any]]

# A target that is out of an item's reach anyway may be missed by this much more, rather than cost a date.
MISS_FACTOR, MISS_SLACK = 1.1, 0.005
SHORTEST_LIMIT = 1e-3


class SearchCancelled(Exception):
    pass


class Rank(NamedTuple):
    """The least is the best: the supplier's terms come first, then the items' targets, then the cost."""

    breach: float
    miss: float
    cost: float


@dataclass(frozen=True, eq=False)
class JointOutcome:
    """A plan for each item."""

    drafts: list[ItemDraft]
    # For each period, the chance that any item pays its order cost.
    chances: Floats
    supplier_cost: float

    @property
    def plans(self) -> list[Plan]:
        return [draft.plan for draft in self.drafts]

    @cached_property
    def dates(self) -> Flags:
        """The periods in which an item may order at a review."""
        dates = np.zeros(len(self.chances), bool)
        for plan in self.plans:
            dates[: len(plan.table.S)] |= (plan.order_probability > 1e-9) & plan.table.reviews
        return dates

    @cached_property
    def cost(self) -> float:
        return sum(plan.comparable_cost for plan in self.plans) + self.supplier_cost

    @cached_property
    def running_cost(self) -> float:
        return sum(plan.running.total for plan in self.plans) + self.supplier_cost


class SupplierGroup:
    def __init__(self, supplier: Supplier, items: Sequence[Item], stop: StopRule, map: Map) -> None:
        self.supplier, self.items, self.stop, self.map = supplier, items, stop, map
        self.periods = max(item.periods for item in items)
        weight = max(item.costs.discount for item in items) ** np.arange(self.periods)
        self.date_costs = np.resize(supplier.order_cost, self.periods) * weight
        self.terms = OrderTerms(supplier, items)
        # What one plan for every item takes, by which efforts are measured out.
        self.size = sum(item.periods for item in items)
        # By an item's place, the miss that it cannot avoid on any dates.
        self.least_miss: dict[int, float] = {}
        # The nominal seconds of all the items' plans so far.
        self.work = 0.0
        self.restart()

    @cached_property
    def horizons(self) -> list[Horizon]:
        return [Horizon(item) for item in self.items]

    def restart(self) -> None:
        """Each policy has the time limit to itself. By default, effort is counted in trials instead."""
        self.clock = self.stop.start(np.inf)

    def each(self, task: Callable[[StopRule, Any], Any], arguments: list[Any]) -> list[Any]:
        stop = self.stop
        if stop.time_limit is not None:
            stop = replace(stop, time_limit=max(SHORTEST_LIMIT, self.clock.remaining / (len(arguments) + 1)))
        answers = list(self.map(partial(task, stop), arguments))
        if self.stop.cancelled():
            raise SearchCancelled
        self.work += sum(answer.work for answer in answers if isinstance(answer, ItemDraft))
        return answers

    def outcome(self, drafts: list[ItemDraft]) -> JointOutcome:
        chances = 1 - self.idle_chances(drafts).prod(axis=0)
        return JointOutcome(drafts, chances, float(self.date_costs @ chances))

    def idle_chances(self, drafts: list[ItemDraft]) -> Floats:
        """For each item and period, the chance of no order. The items' demands are independent."""
        idle = np.ones((len(drafts), self.periods))
        for row, draft in zip(idle, drafts, strict=True):
            row[: len(draft.plan.order_probability)] -= draft.plan.order_probability
        return idle.clip(0, 1)

    def rank(self, outcome: JointOutcome) -> Rank:
        is_calendar = not outcome.drafts[0].plan.traits.always_reviews
        miss = sum(self.needless_miss(k, draft) for k, draft in enumerate(outcome.drafts))
        return Rank(self.terms.breach(outcome.plans) if is_calendar else 0.0, miss, outcome.cost)

    def needless_miss(self, place: int, draft: ItemDraft) -> float:
        least = self.least_miss.get(place)
        return max(0.0, draft.miss - (least * MISS_FACTOR + MISS_SLACK if least else 0))

    def best(self, *outcomes: JointOutcome | None) -> JointOutcome:
        return min(filter(None, outcomes), key=self.rank)
