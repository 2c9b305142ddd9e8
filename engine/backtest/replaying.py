"""Follows one contender through the past, for an item or for the items that share a supplier's order cost."""

from dataclasses import dataclass

import numpy as np

from engine.backtest.deciding import by_current_rule, by_policy, by_rule_of_thumb, in_stock_chances
from engine.backtest.results import Contender, Showing, Tally
from engine.backtest.subject import PastItem
from engine.inventory.horizon import Horizon
from engine.messages import InputError
from engine.model.item import Item
from engine.model.plan import Floats, Plan, Policy
from engine.model.supplier import Supplier
from engine.planning import plan_item
from engine.solvers.suppliers.responses import none_of_the_others
from engine.solvers.suppliers.shared_dates import plan_supplier
from engine.stopping import StopRule


@dataclass(frozen=True, eq=False)
class Party:
    """Items that are planned together. `supplier` has one order cost for all periods."""

    subjects: list[PastItem]
    supplier: Supplier | None
    contenders: tuple[Contender, ...]
    dates_held: int


# For each item and then for the supplier, how each contender did.
Showings = list[dict[Contender, Showing]]


def replayed(party: Party, stop: StopRule) -> Showings | str | None:
    """Text is the reason why the items cannot be planned, and None is a cancel."""
    found: Showings = [{} for _ in range(len(party.subjects) + 1)]
    items = [subject.item for subject in party.subjects]
    is_minmax = not any(item.costs.review or item.max_orders is not None for item in items)
    for name in party.contenders:
        try:
            if name == "hybrid" and is_minmax and "minmax" in found[0]:
                showings: list[Showing] | None = [each["minmax"] for each in found]
            else:
                showings = _Replay(party, name, stop).run()
        except InputError as error:
            return error.problems[0]
        if showings is None:
            return None
        for each, showing in zip(found, showings, strict=True):
            each[name] = showing
    return found


class _Shelf:
    """One item's stock, and what it has cost and was expected to."""

    def __init__(self, subject: PastItem) -> None:
        self.subject, self.lead = subject, subject.item.lead_time
        self.stock, self.due = subject.opening_stock, [0] * self.lead
        self.achieved, self.promised = Tally.empty(subject.periods), Tally.empty(subject.periods)
        self.ordered: list[int] = []
        # The periods in which an order can still arrive in time.
        self.decisions = subject.periods - self.lead

    def expect(self, plan: Plan, t: int, count: int) -> None:
        """Takes the plan's word for the next so many decisions."""
        count, subject, tally = min(count, self.decisions - t), self.subject, self.promised
        for k in range(count):
            tally.orders += plan.order_probability[k]
            tally.costs[t + k] += subject.cost("order") * plan.order_probability[k]
            tally.costs[t + k] += subject.cost("review") * (plan.table.S[k] is not None)
            at = k + self.lead
            left, short = plan.expected_on_hand[at], plan.expected_shortage[at]
            self._count(tally, t + at, left, short, plan.expected_demand[at], plan.expected_served[at])

    def pass_period(self, t: int, ordered: int, is_review: bool, pays: bool) -> None:
        subject, tally = self.subject, self.achieved
        self.ordered.append(ordered)
        tally.orders += pays
        tally.costs[t] += subject.cost("order") * pays + subject.cost("review") * is_review
        self.due.append(ordered)
        opening, demand = self.stock + self.due.pop(0), subject.demand(t)
        closing = opening - demand
        if t >= self.lead:
            self._count(tally, t, max(closing, 0), max(-closing, 0), demand, min(max(opening, 0), demand))
            tally.periods_in_stock += closing >= 0
        self.stock = max(closing, 0) if subject.item.lost_sales else closing

    def _count(self, tally: Tally, t: int, left: float, short: float, demand: float, served: float) -> None:
        subject = self.subject
        tally.costs[t] += subject.cost("holding") * left + subject.shortage * short
        tally.stock_values[t] += subject.cost("unit") * left
        tally.stock_value += subject.cost("unit") * left / self.decisions
        tally.stock_units += left / self.decisions
        tally.demand += demand
        tally.served += served
        tally.periods += 1


class _Replay:
    def __init__(self, party: Party, name: Contender, stop: StopRule) -> None:
        self.party, self.name, self.stop = party, name, stop
        self.shelves = [_Shelf(subject) for subject in party.subjects]
        self.periods = party.subjects[0].periods
        self.fee = float(np.max(party.supplier.order_cost)) if party.supplier else 0.0
        self.fees, self.promised_fees = Tally.empty(self.periods), Tally.empty(self.periods)
        self.plans: list[Plan] = []
        self.shares: Floats | None = None

    def run(self) -> list[Showing] | None:
        for t in range(self.periods):
            if self.name != "rule_of_thumb" and t % self.party.dates_held == 0:
                self._plan(t, self.name)
            if self.stop.cancelled():
                return None
            paying = [self._pass_period(k, t) for k in range(len(self.shelves))]
            self.fees.costs[t] = self.fee * any(paying)
        promises = self.name != "rule_of_thumb"
        return [
            *(Showing(s.achieved, s.promised if promises else None, tuple(s.ordered)) for s in self.shelves),
            Showing(self.fees, self.promised_fees if promises else None),
        ]

    def _items(self, t: int) -> list[Item]:
        return [shelf.subject.item_at(t, shelf.stock, shelf.due) for shelf in self.shelves]

    def _plan(self, t: int, policy: Policy) -> None:
        """As when a calendar is printed: its dates hold, and its figures are the promise."""
        items, held = self._items(t), self.party.dates_held
        results = {item.id: plan_item(item, [policy], stop=self.stop, compared=False) for item in items}
        if error := next((result.error for result in results.values() if result.error), None):
            raise InputError(error)
        if self.stop.cancelled():
            return
        if self.party.supplier:
            results = plan_supplier(self.party.supplier, items, results, stop=self.stop)[1]
        self.plans = [results[item.id].plans[policy] for item in items]
        for shelf, plan in zip(self.shelves, self.plans, strict=True):
            shelf.expect(plan, t, held)
        if self.fee:
            idle = 1 - np.array([plan.order_probability for plan in self.plans])
            count = max(0, min(held, max(shelf.decisions for shelf in self.shelves) - t))
            self.promised_fees.costs[t : t + count] = self.fee * (1 - idle.prod(axis=0))[:count]
            self.shares = self.fee * none_of_the_others(idle)

    def _pass_period(self, k: int, t: int) -> bool:
        """Whether the item pays its order cost."""
        shelf, name, age = self.shelves[k], self.name, t % self.party.dates_held
        subject, ordered, is_review = shelf.subject, 0, False
        if t < shelf.decisions and name == "rule_of_thumb":
            if is_review := bool(subject.is_open[t]):
                ordered = by_rule_of_thumb(
                    subject, t, shelf.stock + sum(shelf.due), self.fee / len(self.shelves)
                )
        elif t < shelf.decisions and name != "rule_of_thumb":
            levels = self.plans[k].table.S
            is_review = levels[age] is not None
            if is_review or not age:
                item = subject.item_at(t, shelf.stock, shelf.due)
                if name == "current":
                    ordered, horizon = by_current_rule(item) * is_review, Horizon(item)
                else:
                    shares = None if self.shares is None else self.shares[k, age:]
                    ordered, horizon = by_policy(item, name, self.plans[k], age, shares, self.stop)
                end = min(self.party.dates_held, shelf.decisions - t + age)
                cycle = next((at for at in range(age + 1, end) if levels[at] is not None), end) - age
                shelf.promised.periods_in_stock += float(in_stock_chances(horizon, ordered, cycle).sum())
        pays = is_review if name == "fixed" else ordered > 0
        shelf.pass_period(t, ordered, is_review, pays)
        return pays
