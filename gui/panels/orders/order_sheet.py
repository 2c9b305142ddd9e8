"""Counted stock in, and the quantity to order out."""

from collections.abc import Mapping

from PySide6.QtWidgets import QWidget

from engine.analysis.present import placed_by_item
from engine.catalogue.attention import attention
from engine.inventory.advice import always_tops_up, likely_order_periods, order_now
from engine.messages import listed
from engine.model.fields import MOST_UNITS
from engine.model.item import Item
from engine.model.ordering import opening_position
from engine.model.prices import unit_price
from engine.model.purchasing import line_value
from engine.routine.counting import with_counts
from engine.terms.term import Limits
from gui.core.amounts import amount, price
from gui.core.days import delivery_day, order_day
from gui.core.document import Document
from gui.core.text import percent, period_label, tr, translated
from gui.panels.orders.proposing import Proposal
from gui.panels.routine.item_sheet import Entries, ItemSheet, SheetColumn, awaits_plan, plan_in_force

COUNTED, REORDER_POINT, ORDER = 2, 4, 6


class OrderSheet(ItemSheet):
    def __init__(self, document: Document, proposal: Proposal, parent: QWidget) -> None:
        def stale(item: Item) -> bool:
            return document.is_stale(item.id)

        columns = (
            SheetColumn(
                tr("Counted stock"),
                tr("Type or paste the units on hand. A backlog is a number below zero."),
                lambda item: None if item.is_uncounted else item.on_hand,
                Limits(-MOST_UNITS, MOST_UNITS, whole=True, optional=True),
            ),
            SheetColumn(
                tr("On order"),
                tr("The open orders that arrive no later than an order placed now."),
                lambda item: opening_position(item) - item.on_hand or None,
            ),
            SheetColumn(
                tr("Reorder point (s)"),
                tr("Order if stock and orders come to this or less. Between dates, that is an extra order."),
                lambda item: self._level(item, "s"),
                muted=stale,
            ),
            SheetColumn(
                tr("Order up to (S)"),
                tr("The position to reach with an order."),
                lambda item: self._level(item, "S"),
                muted=stale,
            ),
            SheetColumn(
                tr("Order now"),
                tr("Type over it to order another quantity. Delete brings the proposal back."),
                self.quantity,
                Limits(0, MOST_UNITS, whole=True, optional=True),
                bold=True,
                muted=lambda item: proposal.line(item.id) is None or not self.quantity(item),
            ),
            SheetColumn(tr("Unit price"), tr("At this quantity."), self._price, widest="00,000.00"),
            SheetColumn(tr("Value"), "", self._value, widest="0,000,000.00"),
            SheetColumn(tr("Note"), "", self._note, text=True, warns=self._warns),
        )
        super().__init__(document, columns, parent)
        self._proposal, self.placed = proposal, placed_by_item(document.scenario)
        # Whether counts include the deliveries due in this period.
        self._received = False
        # The counts entered here, each with the number of periods that had been rolled by then.
        self._counted: dict[str, tuple[int, int]] = {}
        document.loaded.connect(self._counted.clear)

    def set_received(self, received: bool) -> None:
        """Ticking the box after the counts must not leave their deliveries counted twice."""
        self._received = received
        if received:
            items = self.document.scenario.items
            self._count({i.id: i.on_hand for i in items if self._counted.get(i.id) == _as_counted(i)})

    def enter(self, entries: Entries, label: str) -> None:
        """A blank is an item that was not counted."""
        self._count({id: n for (id, column), n in entries.items() if column == COUNTED and n is not None})
        self._proposal.type({id: units for (id, column), units in entries.items() if column == ORDER})

    def _count(self, counts: Mapping[str, int]) -> None:
        scenario = with_counts(self.document.scenario, counts, received=self._received)
        self._counted.update((item.id, _as_counted(item)) for item in scenario.items if item.id in counts)
        self.document.edit(tr("stock count"), scenario)

    def quantity(self, item: Item) -> int | None:
        """Until the order has been built, it is what the plan's rule says."""
        if item.id in self._proposal.typed:
            return self._proposal.typed[item.id]
        if line := self._proposal.line(item.id):
            return line.quantity
        plan = plan_in_force(self.document, item)
        return None if plan is None else 0 if item.id in self.placed else order_now(item, plan)

    def _price(self, item: Item) -> str:
        units = self.quantity(item)
        return price(each) if units and (each := unit_price(item, units)) else ""

    def _value(self, item: Item) -> str:
        units = self.quantity(item)
        return amount(line_value(units, each)) if units and (each := unit_price(item, units)) else ""

    def _level(self, item: Item, name: str) -> int | None:
        plan = plan_in_force(self.document, item)
        if plan is None or (levels := plan.table.levels_in(1)) is None:
            return None
        if name == "s" and plan.table.S[0] is not None and always_tops_up(plan):
            return None
        return levels[name == "S"]

    @property
    def has_reorder_points(self) -> bool:
        return self.document.usual_policy != "fixed" or any(
            self._level(item, "s") is not None for item in self.items
        )

    def _shortage(self, item: Item) -> int | None:
        document, result = self.document, self.document.result_of(item.id)
        if result is None or document.is_stale(item.id):
            return None
        return attention(item, result, document.scenario.policy_of(item)).shortage_period

    def _warns(self, item: Item) -> bool:
        line = self._proposal.line(item.id)
        return bool(self._shortage(item) or (line and line.reason and not line.quantity))

    def _note(self, item: Item) -> str:
        line = self._proposal.line(item.id)
        if line and (change := self._proposal.effect_of_typing(item.id)):
            return tr(
                "Against {proposed:,}: cost {cost}, in stock {after} for {before}",
                proposed=line.quantity,
                cost=amount(change.cost, signed=True),
                after=percent(change.in_stock),
                before=percent(change.in_stock_before),
            )
        if line and line.reason and line.quantity == line.advised:
            return translated(line.reason)
        if line and line.reason:
            return tr("{reason}; the plan says {advised:,}", reason=line.reason, advised=line.advised)
        if (period := self._shortage(item)) is None:
            return self._next_step(item)
        date = period_label(self.document.scenario.calendar, period, year=False)
        return tr("Shortage: {date}", date=date) + "  ·  " + self._next_step(item)

    def _next_step(self, item: Item) -> str:
        document, scenario = self.document, self.document.scenario
        if (placed := self.placed.get(item.id)) and placed.quantity:
            return tr(
                "Ordered: {quantity:,}, on {order}.",
                quantity=placed.quantity,
                order=listed(placed.numbers, 2),
            )
        if awaits_plan(document, item):
            return tr("Being planned…") if document.solving else tr("Not planned yet")
        plan, result = plan_in_force(document, item), document.result_of(item.id)
        if plan is None:
            return translated(result.error) if result and result.error else tr("No current rule")
        if self.quantity(item) and (line := self._proposal.line(item.id)) and line.is_extra:
            item = scenario.standalone(item)
            return tr(
                "Extra order, arrives {date}",
                date=delivery_day(scenario, item, 1 + item.lead_time, year=False),
            )
        if self.quantity(item):
            item = scenario.standalone(item)
            date = delivery_day(scenario, item, 1 + item.lead_time, year=False)
            is_at_once = date == order_day(scenario, item, 1, year=False)
            return tr("Arrives at once") if is_at_once else tr("Arrives {date}", date=date)
        following = next((period for period in likely_order_periods(plan) if period > 1), None)
        if following is None:
            return tr("No order ahead")
        date = order_day(scenario, item, following, year=False)
        if plan.policy == "fixed":
            return tr("Next order {date}", date=date)
        return tr("Next order about {date}", date=date)


def _as_counted(item: Item) -> tuple[int, int]:
    return item.on_hand, len(item.history)
