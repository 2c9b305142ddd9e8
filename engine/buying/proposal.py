"""This period's orders by supplier: the plans' advice, brought within the terms of an order as a whole."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from engine.buying.choices import LineChoices, choices_of, may_order, topped_up
from engine.buying.knapsack import Basket, cheapest_order, within_budget
from engine.buying.placed import placed_now
from engine.inventory.advice import order_now
from engine.messages import Message, listed
from engine.model.item import Item
from engine.model.ordering import allowed_quantity
from engine.model.plan import Plan
from engine.model.prices import list_price, unit_price
from engine.model.purchasing import line_value
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier
from engine.solvers.suppliers.group import Map
from engine.stopping import StopRule

# In an order of up to so many lines, every top-up is weighed from the start.
FEW_LINES = 12


@dataclass(frozen=True, eq=False)
class ProposedLine:
    # Standalone.
    item: Item
    plan: Plan
    # What the plan says, and what is proposed.
    advised: int
    quantity: int
    # Why the two differ.
    reason: str = ""

    @property
    def unit_cost(self) -> float:
        return unit_price(self.item, self.quantity)

    @property
    def value(self) -> float:
        return line_value(self.quantity, self.unit_cost)


@dataclass(frozen=True, eq=False)
class ProposedOrder:
    """It has a line for each of the supplier's planned items, most of them with nothing to order."""

    supplier: Supplier | None
    lines: tuple[ProposedLine, ...]
    notes: tuple[str, ...] = ()
    # The numbers of its regular orders in this period. With one, nothing more is proposed.
    placed: tuple[str, ...] = ()

    @property
    def supplier_id(self) -> str | None:
        return self.supplier.id if self.supplier else None

    @property
    def quantities(self) -> dict[str, int]:
        return {line.item.id: line.quantity for line in self.lines if line.quantity}

    @property
    def value(self) -> float:
        return round(sum(line.value for line in self.lines if line.quantity), 2)

    @property
    def load(self) -> float:
        return round(sum(line.quantity * line.item.load for line in self.lines), 6)

    def with_quantities(self, typed: Mapping[str, int]) -> "ProposedOrder":
        lines = (
            replace(line, quantity=typed[line.item.id]) if line.item.id in typed else line
            for line in self.lines
        )
        return replace(self, lines=tuple(lines))

    def breaches(self) -> Iterator[Message]:
        """The terms that it breaks, which only a planner's own quantities can."""
        supplier = self.supplier
        if supplier and self.quantities and self.value < supplier.min_value:
            yield Message(
                "The order is worth {value:,.2f}, under the minimum of {least:,.2f}.",
                value=self.value,
                least=supplier.min_value,
            )
        if supplier and supplier.max_load is not None and self.load > supplier.max_load:
            yield Message(
                "Its load of {load:,.10g} is over the limit of {most:,.10g}.",
                load=self.load,
                most=supplier.max_load,
            )
        for line in self.lines:
            if line.quantity and (size := int(allowed_quantity(line.item, line.quantity))) != line.quantity:
                yield Message(
                    "Item “{item}” does not come in {quantity:,}. Try {size:,}.",
                    item=line.item.id,
                    quantity=line.quantity,
                    size=size,
                )


def budget_left(scenario: Scenario) -> float | None:
    """Of this period's, after the orders that were placed."""
    if (budget := scenario.purchasing.budget) is None:
        return None
    lines = (line for order in placed_now(scenario) for line in order.lines)
    return round(
        budget - sum(line_value(line.quantity - line.cancelled, line.unit_cost) for line in lines), 2
    )


def propose(
    scenario: Scenario, plans: Mapping[str, Plan], stop: StopRule | None = None, map: Map = map
) -> list[ProposedOrder]:
    """An order for each supplier of the items in `plans`, and last one for the items without.

    Where the advice breaks a minimum value, a load limit or the budget, or misses a price break, the
    cheapest order by the plans' own cost curves takes its place. `map` may spread the curves over processes.
    """
    stop, orders, budget = stop or StopRule(), _advised(scenario, plans), budget_left(scenario)
    work = _Building(stop, map)
    work.load([order for order in orders if _needs_building(order)])
    orders = [work.built(order) if _needs_building(order) else order for order in orders]
    if budget is not None and round(sum(order.value for order in orders), 2) > budget:
        orders = work.cut(orders, max(budget, 0.0))
    has_money = budget is not None or any(order.value for order in orders)
    return [_with_unpriced_named(order) for order in orders] if has_money else orders


def _with_unpriced_named(order: ProposedOrder) -> ProposedOrder:
    if unpriced := [line.item.id for line in order.lines if line.quantity and not line.unit_cost]:
        note = Message("The value leaves out the items with no unit cost: {items}", items=listed(unpriced))
        return replace(order, notes=(*order.notes, note))
    return order


def _advised(scenario: Scenario, plans: Mapping[str, Plan]) -> list[ProposedOrder]:
    placed: dict[str | None, tuple[str, ...]] = {}
    for order in placed_now(scenario):
        if not order.extra:
            placed[order.supplier] = (*placed.get(order.supplier, ()), order.number)
    lines: dict[str | None, list[ProposedLine]] = {}
    for source in scenario.items:
        if plan := plans.get(source.id):
            item = scenario.standalone(source)
            advice = 0 if item.supplier in placed else order_now(item, plan)
            lines.setdefault(item.supplier, []).append(ProposedLine(item, plan, advice, advice))
    suppliers: dict[str | None, Supplier | None] = {supplier.id: supplier for supplier in scenario.suppliers}
    return [
        ProposedOrder(supplier, tuple(lines[id]), placed=placed.get(id, ()))
        for id, supplier in (suppliers | {None: None}).items()
        if id in lines
    ]


def _needs_building(order: ProposedOrder) -> bool:
    return any(order.breaches()) or any(line.quantity and line.item.price_breaks for line in order.lines)


class _Building:
    def __init__(self, stop: StopRule, map: Map) -> None:
        self._stop, self._map = stop, map
        self._choices: dict[str, LineChoices] = {}
        # The top-ups that have not been weighed yet.
        self._further: dict[str, int] = {}

    def load(self, orders: Sequence[ProposedOrder]) -> None:
        """In a large order, a line is at first topped up only as far as its plan's own curve reaches."""
        lines = []
        for order in orders:
            least = _to_make_up(order)
            for line in _in_play(order):
                if line.item.id not in self._choices:
                    most, curve = topped_up(line.item, line.plan, least), line.plan.order_curve
                    if curve and curve.most < most and len(order.lines) > FEW_LINES:
                        self._further[line.item.id], most = most, curve.most
                    lines.append((line.item, line.plan, most))
        self._choices |= choices_of(lines, self._map)

    def _cheapest(self, order: ProposedOrder) -> list[int] | None:
        """Lines that are topped up to the end of their choices get the rest, and it is solved again."""
        lines = _in_play(order)
        while True:
            picks = cheapest_order(self._basket(order), self._stop.start())
            at_end = [
                (line.item, line.plan, self._further.pop(line.item.id))
                for place, line in enumerate(lines)
                if line.item.id in self._further
                and (picks is None or picks[place] == len(self._choices[line.item.id].costs) - 1)
            ]
            if not at_end:
                return picks
            self._choices |= choices_of(at_end, self._map)

    def built(self, order: ProposedOrder) -> ProposedOrder:
        picks = self._cheapest(order)
        basket, nothing = self._basket(order), [0] * len(_in_play(order))
        if picks is None:
            return self._with_picks(
                order, nothing, Message("The supplier's terms allow no order"), _why_none(basket, self._stop)
            )
        if any(order.breaches()) and (saved := basket.cost(picks) - basket.cost(nothing)) > 0:
            note = Message(
                "Waiting is cheaper, by {amount:,.2f}, than any order that meets the supplier's terms.",
                amount=saved,
            )
            return self._with_picks(order, nothing, Message("Waiting is cheaper"), note)
        return self._with_picks(order, picks)

    def cut(self, orders: list[ProposedOrder], budget: float) -> list[ProposedOrder]:
        due = [order for order in orders if order.quantities]
        self.load(due)
        baskets = [self._basket(order) for order in due]
        unlimited = [
            [
                int(self._choices[line.item.id].quantities.searchsorted(line.quantity))
                for line in _in_play(order)
            ]
            for order in due
        ]
        picks = within_budget(baskets, budget, unlimited, self._stop.start())
        cut = {}
        for order, basket, before, after in zip(due, baskets, unlimited, picks, strict=True):
            if before != after:
                note = Message(
                    "The budget takes this order from {before:,.2f} to {after:,.2f}, which is expected to "
                    "cost {amount:,.2f} later.",
                    before=order.value,
                    after=basket.total("values", after),
                    amount=max(0.0, basket.cost(after) - basket.cost(before)),
                )
                cut[order] = self._with_picks(order, after, Message("Cut for the budget"), note)
        return [cut.get(order, order) for order in orders]

    def _basket(self, order: ProposedOrder) -> Basket:
        lines, supplier = [self._choices[line.item.id] for line in _in_play(order)], order.supplier
        if supplier is None:
            return Basket(lines)
        is_booked = any(
            line.plan.policy == "fixed" and line.plan.table.S[0] is not None for line in order.lines
        )
        fee = 0.0 if is_booked else float(np.ravel(supplier.order_cost)[0])
        return Basket(
            lines, fee, supplier.min_value, np.inf if supplier.max_load is None else supplier.max_load
        )

    def _with_picks(
        self, order: ProposedOrder, picks: list[int], cut_for: str = "", *notes: str
    ) -> ProposedOrder:
        changed = {}
        for line, pick in zip(_in_play(order), picks, strict=True):
            if (quantity := int(self._choices[line.item.id].quantities[pick])) != line.quantity:
                changed[line] = replace(
                    line, quantity=quantity, reason=_reason(order, line, quantity, cut_for)
                )
        return replace(
            order, lines=tuple(changed.get(line, line) for line in order.lines), notes=(*order.notes, *notes)
        )


def _in_play(order: ProposedOrder) -> list[ProposedLine]:
    """A line that the plan does not order matters only for making up a minimum value."""
    tops_up = _to_make_up(order) > 0
    return [line for line in order.lines if line.advised or (tops_up and may_order(line.item))]


def _to_make_up(order: ProposedOrder) -> float:
    """The minimum value, unless a large order's advice is within its supplier's terms as it stands."""
    if order.supplier is None:
        return 0.0
    advice = order.with_quantities({line.item.id: line.advised for line in order.lines if line.reason})
    return order.supplier.min_value if len(order.lines) <= FEW_LINES or any(advice.breaches()) else 0.0


def _reason(order: ProposedOrder, line: ProposedLine, quantity: int, cut_for: str) -> str:
    supplier = order.supplier
    if quantity == line.advised:
        return ""
    if quantity < line.quantity:
        if cut_for:
            return cut_for
        if supplier and supplier.max_load is not None:
            return Message("Cut to fit the load limit")
        return Message("Cheaper at this size")
    if unit_price(line.item, quantity) < (
        unit_price(line.item, line.advised) if line.advised else list_price(line.item)
    ):
        return Message("Raised to a price break")
    return Message("Added to reach the minimum value")


def _why_none(basket: Basket, stop: StopRule) -> Message:
    if cheapest_order(replace(basket, min_value=0), stop.start()) is None:
        return Message(
            "No order is possible: even the smallest is over the load limit of {most:,.10g}.",
            most=basket.max_load,
        )
    if sum(line.values.max() for line in basket.lines) < basket.min_value:
        return Message(
            "No order is possible: none reaches the minimum value of {least:,.2f}. Check the unit costs "
            "and the maximum orders.",
            least=basket.min_value,
        )
    return Message(
        "No order is possible: the minimum value of {least:,.2f} and the load limit of {most:,.10g} cannot "
        "both be met.",
        least=basket.min_value,
        most=basket.max_load,
    )
