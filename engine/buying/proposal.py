"""This period's orders by supplier: the plans' advice, brought within the terms of an order as a whole."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from engine.buying.choices import Line, LineChoices, choices_of, may_order, topped_up
from engine.buying.knapsack import Basket, cheapest_order, within_budget
from engine.buying.placed import placed_now
from engine.buying.proposed import ProposedLine, ProposedOrder, budget_left
from engine.buying.remarks import idle_reason, with_remarks
from engine.buying.typed import typed_quantities
from engine.inventory.advice import order_now
from engine.messages import Message
from engine.model.item import Item
from engine.model.ordering import smallest_order
from engine.model.plan import Plan
from engine.model.prices import list_price, unit_price
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier
from engine.solvers.suppliers.group import Map
from engine.solvers.suppliers.order_sizes import with_parts_of_minimum
from engine.stopping import StopRule

# In an order of up to so many lines, every top-up is weighed from the start.
FEW_LINES = 12
# Why a line was changed: the key of its part, and the words.
Cause = tuple[str, str]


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
    return as_typed(scenario, orders)


def as_typed(scenario: Scenario, orders: Sequence[ProposedOrder]) -> list[ProposedOrder]:
    """The orders with the planner's own quantities, which move no other line, and with their remarks."""
    if typed := typed_quantities(scenario):
        orders = [order.with_quantities(typed) for order in orders]
    has_money = scenario.purchasing.budget is not None or any(order.value for order in orders)
    return [with_remarks(order, has_money) for order in orders]


def _advised(scenario: Scenario, plans: Mapping[str, Plan]) -> list[ProposedOrder]:
    placed: dict[str | None, tuple[str, ...]] = {}
    for order in placed_now(scenario):
        if not order.extra:
            placed[order.supplier] = (*placed.get(order.supplier, ()), order.number)
    lines: dict[str | None, list[ProposedLine]] = {}
    for source in scenario.items:
        if (plan := plans.get(source.id)) and not source.is_supplied:
            item = scenario.standalone(source)
            line = ProposedLine(item, plan, 0, 0) if item.supplier in placed else advised_line(item, plan)
            lines.setdefault(item.supplier, []).append(line)
    suppliers: dict[str | None, Supplier | None] = {supplier.id: supplier for supplier in scenario.suppliers}
    return [
        ProposedOrder(supplier, tuple(lines[id]), placed=placed.get(id, ()))
        for id, supplier in (suppliers | {None: None}).items()
        if id in lines
    ]


def advised_line(item: Item, plan: Plan) -> ProposedLine:
    advice = order_now(item, plan)
    if advice and plan.sure_losses:
        s, S = (((levels[0] or 0) - plan.sure_losses, *levels[1:]) for levels in (plan.table.s, plan.table.S))
        lowered = plan.edited(table=replace(plan.table, s=s, S=S))
        if (less := order_now(item, lowered)) < advice:
            reason = Message("Sales of {units:,} will be lost before it arrives", units=plan.sure_losses)
            return ProposedLine(item, lowered, less, less, reason)
    return ProposedLine(item, plan, advice, advice, "" if advice else idle_reason(item, plan))


def _needs_building(order: ProposedOrder) -> bool:
    return any(order.breaches()) or any(line.quantity and line.item.price_breaks for line in order.lines)


class _Building:
    def __init__(self, stop: StopRule, map: Map) -> None:
        self._stop, self._map = stop, map
        self._choices: dict[str, LineChoices] = {}
        # The top-ups that have not been weighed yet.
        self._further: dict[str, int] = {}
        # The minimum order that the supplier's minimum value puts on an item's later orders.
        self._least_later: dict[str, int] = {}

    def load(self, orders: Sequence[ProposedOrder], *, beyond_demand: bool = False) -> None:
        """In a large order, a line is at first topped up only as far as its plan's own curve reaches."""
        lines = []
        for order in orders:
            least = _to_make_up(order)
            if order.supplier:
                bound = with_parts_of_minimum(order.supplier, [line.item for line in order.lines])
                self._least_later |= {item.id: item.min_order for item in bound}
            for line in _in_play(order):
                if line.item.id not in self._choices or (beyond_demand and line.advised):
                    most, curve = (
                        topped_up(line.item, line.plan, least, beyond_demand=beyond_demand),
                        line.plan.order_curve,
                    )
                    if curve and curve.most < most and len(order.lines) > FEW_LINES:
                        self._further[line.item.id], most = most, curve.most
                    lines.append(self._task(line, most))
        self._choices |= choices_of(lines, self._map)

    def _task(self, line: ProposedLine, most: int) -> Line:
        return line.item, line.plan, most, self._least_later.get(line.item.id, 0)

    def _cheapest(self, order: ProposedOrder) -> list[int] | None:
        """Lines that are topped up to the end of their choices get the rest, and it is solved again."""
        lines = _in_play(order)
        while True:
            picks = cheapest_order(self._basket(order), self._stop.start())
            at_end = [
                self._task(line, self._further.pop(line.item.id))
                for place, line in enumerate(lines)
                if line.item.id in self._further
                and (picks is None or picks[place] == len(self._choices[line.item.id].costs) - 1)
            ]
            if not at_end:
                return picks
            self._choices |= choices_of(at_end, self._map)

    def built(self, order: ProposedOrder) -> ProposedOrder:
        if (picks := self._cheapest(order)) is None and _to_make_up(order):
            # Only an item that needs an order may take more than will sell, and only if nothing else will do.
            self.load([order], beyond_demand=True)
            picks = self._cheapest(order)
        basket, nothing = self._basket(order), [0] * len(_in_play(order))
        if picks is None:
            return self._with_picks(
                order,
                nothing,
                ("supplier_terms", Message("The supplier's terms allow no order")),
                _why_none(basket, self._stop),
            )
        can_wait = any(order.breaches()) and not any(
            line.advised and line.item.service for line in order.lines
        )
        if can_wait and (saved := basket.cost(picks) - basket.cost(nothing)) > 0:
            note = Message(
                "Waiting is cheaper, by {amount:,.2f}, than any order that meets the supplier's terms.",
                amount=saved,
            )
            return self._with_picks(order, nothing, ("supplier_terms", Message("Waiting is cheaper")), note)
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
                    amount=max(0.0, _money(basket, after) - _money(basket, before)),
                )
                cut[order] = self._with_picks(order, after, ("budget", Message("Cut for the budget")), note)
        return [cut.get(order, order) for order in orders]

    def _basket(self, order: ProposedOrder) -> Basket:
        lines, supplier = [self._choices[line.item.id] for line in _in_play(order)], order.supplier
        if supplier is None:
            return Basket(lines)
        is_booked = any(
            line.plan.traits.books_dates and line.plan.table.S[0] is not None for line in order.lines
        )
        fee = 0.0 if is_booked else float(np.ravel(supplier.order_cost)[0])
        return Basket(lines, fee, supplier.min_value, _most_load(supplier))

    def _with_picks(
        self, order: ProposedOrder, picks: list[int], cut_for: Cause | None = None, *notes: str
    ) -> ProposedOrder:
        changed = {}
        for line, pick in zip(_in_play(order), picks, strict=True):
            if (quantity := int(self._choices[line.item.id].quantities[pick])) != line.quantity:
                changed[line] = line.changed(quantity, *_cause(order, line, quantity, cut_for))
        lines = tuple(changed.get(line, line) for line in order.lines)
        return replace(order, lines=lines, building_notes=(*order.building_notes, *notes))


def _most_load(supplier: Supplier) -> float:
    return np.inf if supplier.max_load is None else supplier.max_load


def _money(basket: Basket, picks: list[int]) -> float:
    return basket.cost(picks) - basket.total("charges", picks)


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


def _cause(order: ProposedOrder, line: ProposedLine, quantity: int, cut_for: Cause | None) -> Cause:
    most = _most_load(order.supplier) if order.supplier else np.inf
    if cut_for and quantity == line.advised:
        return cut_for[0], ""
    if quantity > line.quantity:
        before = unit_price(line.item, line.advised) if line.advised else list_price(line.item)
        if unit_price(line.item, quantity) < before:
            return "price_break", Message("Raised to a price break")
        return "minimum_value", Message("Added to reach the minimum value")
    if not quantity and (load := smallest_order(line.item) * line.item.load) > most:
        return "load_limit", Message(
            "Its smallest order has a load of {load:,.10g}, over the load limit of {most:,.10g}",
            load=load,
            most=most,
        )
    if cut_for:
        return cut_for
    if most < np.inf:
        return "load_limit", Message("Cut to fit the load limit")
    return "price_break" if line.item.price_breaks else "supplier_terms", Message("Cheaper at this size")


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
