"""Everything that an export or a printout is made from."""

import datetime
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from engine.analysis.present import Placed, placed_by_item
from engine.buying.dates import delivery_date, order_date
from engine.buying.deliveries import Delivery, on_its_way
from engine.buying.proposed import ProposedLine
from engine.catalogue.chosen import MIX, as_followed
from engine.catalogue.totals import SupplierFigures, Total, figures_of_supplier, totals
from engine.inventory.advice import OrderLine, order_lines, order_now
from engine.messages import InputError, Message
from engine.model.item import Item
from engine.model.plan import POLICIES, POLICY_NAMES, TRAITS, Plan, Policy
from engine.model.purchasing import PurchaseOrder
from engine.model.results import ItemResult, ScenarioResult, SupplierResult
from engine.model.scenario import Scenario
from engine.overview.alerts import worth_telling
from engine.overview.summary import Overview, overview
from engine.routine.week import decide_by

# The periods that waiting for a delivery day can add to a lead time.
LONGEST_WAIT = 6
Moment = datetime.date | int
Tracker = Callable[[Iterable[Any]], Iterable[Any]]


def iso(moment: Moment) -> str | None:
    return None if isinstance(moment, int) else moment.isoformat()


def periods_covered(item: Item, lines: Sequence[OrderLine]) -> dict[int, int]:
    """By order period. If the item keeps selling, an order that no other follows has no known end."""
    last = max((line.period for line in lines if line.likely), default=0)
    ending = (line for line in lines if item.ending != "continue" or line.period < last)
    return {line.period: line.covers_to - line.delivery + 1 for line in ending}


@dataclass(frozen=True)
class Report:
    scenario: Scenario
    result: ScenarioResult
    # The plan to follow, wherever there is room for only one, unless an item has a policy of its own.
    policy: Policy
    # The scenario's items, or some of them.
    items: Sequence[Item]
    translate: Callable[[str], str] = str
    # Wraps each long loop, to show progress or to raise on a cancel.
    track: Tracker = iter
    # Its plans were made before this period's orders were placed, and their figures no longer quite hold.
    predates_orders: bool = False

    def result_of(self, item: Item) -> ItemResult:
        if result := self.result.items.get(item.id):
            return result
        return ItemResult(item.id, error=Message("Item “{item}” has no up-to-date plan.", item=item.id))

    def plan_of(self, item: Item) -> Plan | None:
        result = self.followed.items.get(item.id)
        return result.plans.get(self.policy) if result else None

    @cached_property
    def followed(self) -> ScenarioResult:
        """Under `policy`, it holds the plans of the items' and suppliers' own policies."""
        return as_followed(self.scenario, self.result, self.policy)

    @cached_property
    def followed_policies(self) -> set[Policy]:
        return {plan.policy for item in self.dated_items if (plan := self.plan_of(item))} or {self.policy}

    @cached_property
    def dated_items(self) -> Sequence[Item]:
        """Those whose dates a calendar shows. Stores' transfers would bury the purchases among them."""
        return [item for item in self.items if not item.is_supplied] or self.items

    @property
    def policy_name(self) -> Message:
        first, *others = self.followed_policies
        return MIX if others else POLICY_NAMES[first]

    @cached_property
    def with_extra_orders(self) -> list[Policy]:
        """The policies under which some item may order between its dates."""
        plans = (plan for item in self.items for plan in self.result_of(item).plans.values())
        found = {plan.policy for plan in plans if plan.table.extra_S}
        return [policy for policy in POLICIES if policy in found]

    def deliveries_of(self, items: Sequence[Item]) -> list[Delivery]:
        """What is on its way, by due date."""
        found = (delivery for item in items for delivery in self._deliveries.get(item.id, ()))
        return sorted(found, key=lambda delivery: (delivery.period, delivery.order))

    @cached_property
    def _deliveries(self) -> dict[str, list[Delivery]]:
        by_item: dict[str, list[Delivery]] = {}
        for delivery in on_its_way(self.scenario):
            by_item.setdefault(delivery.item.id, []).append(delivery)
        return by_item

    @cached_property
    def purchase_orders(self) -> dict[str, PurchaseOrder]:
        return {order.number: order for order in self.scenario.purchasing.orders}

    def planned(self, item: Item) -> Item:
        """The item with its supplier's closed periods and delivery day, as its plans were made for."""
        if item.supplier is None and not (self.scenario.settings.holidays or self.scenario.links):
            return item
        if item.id not in self._planned:
            try:
                self._planned[item.id] = self.scenario.standalone(item)
            except InputError:
                self._planned[item.id] = item
        return self._planned[item.id]

    @cached_property
    def _planned(self) -> dict[str, Item]:
        return {}

    def lines(self, item: Item, plan: Plan) -> tuple[OrderLine, ...]:
        return order_lines(self.planned(item), plan)

    @cached_property
    def placed(self) -> dict[str, Placed]:
        return placed_by_item(self.scenario)

    @cached_property
    def proposed(self) -> dict[str, ProposedLine]:
        """This period's lines as the Orders page has them, within the suppliers' terms and as typed."""
        suppliers, has_budget = (
            {item.supplier for item in self.items},
            self.scenario.purchasing.budget is not None,
        )
        items = (item for item in self.scenario.items if has_budget or item.supplier in suppliers)
        plans = {item.id: plan for item in items if (plan := self.plan_of(item))}
        orders = decide_by(self.scenario, plans, map=lambda work, tasks: map(work, self.track(tasks))).orders
        return {line.item.id: line for order in orders for line in order.lines}

    @cached_property
    def has_waste(self) -> bool:
        return any(item.perishes for item in self.items)

    def order_now(self, item: Item, plan: Plan) -> int:
        """0 if this period's order has been placed."""
        return 0 if item.id in self.placed else order_now(self.planned(item), plan)

    def likely_quantity(self, item: Item, line: OrderLine) -> int:
        """What a diary's date will probably bring: 0 if that is no order."""
        if line.period == 1 and (placed := self.placed.get(item.id)):
            return placed.quantity
        return line.likely_quantity if line.likely and not line.may_be_empty else 0

    def warnings_of(self, item: Item, *, of_slight_risks: bool = True) -> list[str]:
        """A warning that names a period gets that period's date beside it."""
        result = self.result_of(item)
        return list(map(self._with_date, result.warnings if of_slight_risks else worth_telling(item, result)))

    def _with_date(self, text: str) -> str:
        if not (isinstance(text, Message) and isinstance(period := text.values.get("period"), int)):
            return text
        dated = Message("{period} ({date})", period=period, date=self.date(period))
        return Message(text.template, **text.values | {"period": dated}) if self.scenario.calendar else text

    def why_no_plan(self, item: Item) -> str:
        return self.result_of(item).error or Message(
            "Item “{item}” has no plan of this kind: {policy}.",
            item=item.id,
            policy=POLICY_NAMES[self.policy],
        )

    def calendar_lines(self, item: Item) -> list[OrderLine]:
        """The dates to put in a diary: all reviews or, where every period is one, the likely orders."""
        if (plan := self.plan_of(item)) is None:
            return []
        return [line for line in self.lines(item, plan) if line.likely or not self.watches_stock(item)]

    def watches_stock(self, item: Item) -> bool:
        """Whether the plan looks at stock in every period, and so has no dates of its own."""
        rule, policy = item.current_rule, plan.policy if (plan := self.plan_of(item)) else self.policy
        return TRAITS[policy].always_reviews or (
            not TRAITS[policy].is_solved and rule is not None and rule.every == 1
        )

    @cached_property
    def policies(self) -> list[Policy]:
        """Those for which any item has a plan."""
        planned = {policy for item in self.items for policy in self.result_of(item).plans}
        return [policy for policy in POLICIES if policy in planned]

    @cached_property
    def by_supplier(self) -> dict[str | None, list[Item]]:
        """In the scenario's order of suppliers; the items without one come last, under None."""
        groups: dict[str | None, list[Item]] = {supplier.id: [] for supplier in self.scenario.suppliers}
        for item in self.dated_items:
            groups.setdefault(item.supplier, []).append(item)
        return {id: items for id, items in groups.items() if items}

    @cached_property
    def supplier_labels(self) -> dict[str, str]:
        return {s.id: f"{s.id} {s.name}".strip() for s in self.scenario.suppliers}

    @property
    def suppliers(self) -> list[SupplierResult]:
        return [result for id, result in self.result.suppliers.items() if id in self.by_supplier]

    @property
    def whole_suppliers(self) -> list[SupplierResult]:
        """Those with all their items here. A supplier's costs cannot be given for a part of them."""
        shown = {item.id for item in self.items}
        partial = {item.supplier for item in self.scenario.items if item.id not in shown}
        return [supplier for supplier in self.suppliers if supplier.id not in partial]

    @cached_property
    def supplier_figures(self) -> dict[str, dict[Policy, SupplierFigures]]:
        members: dict[str | None, list[ItemResult | None]] = {}
        for item in self.scenario.items:
            members.setdefault(item.supplier, []).append(self.result.items.get(item.id))
        return {s.id: figures_of_supplier(s, members[s.id]) for s in self.suppliers}

    @cached_property
    def totals(self) -> dict[Policy, Total]:
        """Of the items here, with the order costs of `whole_suppliers`."""
        results = {item.id: self.result_of(item) for item in self.items}
        return totals(self.scenario, ScenarioResult(results, {s.id: s for s in self.whole_suppliers}))

    @cached_property
    def as_followed(self) -> "Report":
        """A report whose figures under `policy` are those of the plans that are followed."""
        return self if self.followed is self.result else replace(self, result=self.followed)

    @cached_property
    def overview(self) -> Overview:
        results = {item.id: self.result_of(item) for item in self.items}
        part = self.scenario.model_copy(update={"items": tuple(self.items)})
        return overview(part, ScenarioResult(results, {s.id: s for s in self.whole_suppliers}), self.policy)

    @cached_property
    def periods(self) -> int:
        return max(item.periods for item in self.items)

    def date(self, period: int) -> datetime.date | None:
        return self.scenario.calendar.date_of(period) if self.scenario.calendar else None

    def iso_date(self, period: int) -> str | None:
        return self._iso_dates[period]

    def order_moments(self, item: Item) -> list[Moment]:
        """`moments`, on the supplier's day for orders."""
        return self._days(item)[0]

    def delivery_moments(self, item: Item) -> list[Moment]:
        """By the period of arrival, on the supplier's day for deliveries."""
        return self._days(item)[1]

    def _days(self, item: Item) -> tuple[list[Moment], list[Moment]]:
        planned = self.planned(item)
        key = (item.supplier, planned.lead_time == 0)
        if key not in self._known_days:
            periods = range(len(self.moments))
            self._known_days[key] = (
                [order_date(self.scenario, planned, period) or period for period in periods],
                [delivery_date(self.scenario, planned, period) or period for period in periods],
            )
        return self._known_days[key]

    @cached_property
    def _known_days(self) -> dict[tuple[str | None, bool], tuple[list[Moment], list[Moment]]]:
        return {}

    @cached_property
    def moments(self) -> list[Moment]:
        """Each period's date, or else its number, at that index. Deliveries may come after the last."""
        last = max(item.periods + item.lead_time for item in self.scenario.items)
        return [self.date(period) or period for period in range(last + LONGEST_WAIT + 1)]

    @cached_property
    def _iso_dates(self) -> list[str | None]:
        return [iso(moment) for moment in self.moments]
