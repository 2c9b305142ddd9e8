"""Counted stock in, and the quantity to order out."""

from collections.abc import Mapping

from PySide6.QtWidgets import QWidget

from engine.catalogue.attention import attention
from engine.inventory.advice import likely_order_periods, order_now
from engine.model.fields import MOST_UNITS
from engine.model.item import Item
from engine.model.ordering import opening_position
from engine.routine.counting import with_counts
from engine.terms.term import Limits
from gui.core.document import Document
from gui.core.text import period_label, tr, translated
from gui.panels.routine.item_sheet import Entries, ItemSheet, SheetColumn, awaits_plan, plan_in_force


class CountSheet(ItemSheet):
    def __init__(self, document: Document, parent: QWidget) -> None:
        def stale(item: Item) -> bool:
            return document.is_stale(item.id)

        columns = (
            SheetColumn(
                tr("Counted stock"),
                tr("Type or paste the units on hand. A backlog is a number below zero."),
                lambda item: item.on_hand,
                Limits(-MOST_UNITS, MOST_UNITS, whole=True, optional=True),
            ),
            SheetColumn(
                tr("On order"),
                tr("The open orders that arrive no later than an order placed now."),
                lambda item: opening_position(item) - item.on_hand or None,
            ),
            SheetColumn(tr("Position"), tr("Counted stock plus what is on order."), opening_position),
            SheetColumn(
                tr("Reorder point (s)"),
                tr("Order if the position is at or below this. Blank if this is not a review date."),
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
                tr("The quantity by the plan's rule. It is in italics while the plan is being refreshed."),
                self.quantity,
                bold=True,
                muted=lambda item: stale(item) or not self.quantity(item),
            ),
            SheetColumn(tr("Note"), "", self._note, text=True, warns=lambda item: bool(self._shortage(item))),
        )
        super().__init__(document, columns, parent)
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
        self._count({id: count for (id, _), count in entries.items() if count is not None})

    def _count(self, counts: Mapping[str, int]) -> None:
        scenario = with_counts(self.document.scenario, counts, received=self._received)
        self._counted.update((item.id, _as_counted(item)) for item in scenario.items if item.id in counts)
        self.document.edit(tr("stock count"), scenario)

    def quantity(self, item: Item) -> int | None:
        plan = plan_in_force(self.document, item)
        return order_now(item, plan) if plan else None

    def _level(self, item: Item, name: str) -> int | None:
        plan = plan_in_force(self.document, item)
        return getattr(plan.table, name)[0] if plan else None

    def _shortage(self, item: Item) -> int | None:
        document, result = self.document, self.document.result_of(item.id)
        if result is None or document.is_stale(item.id):
            return None
        return attention(item, result, document.policy).shortage_period

    def _note(self, item: Item) -> str:
        if (period := self._shortage(item)) is None:
            return self._next_step(item)
        date = period_label(self.document.scenario.calendar, period, year=False)
        return tr("Shortage: {date}", date=date) + "  ·  " + self._next_step(item)

    def _next_step(self, item: Item) -> str:
        document, calendar = self.document, self.document.scenario.calendar
        if awaits_plan(document, item):
            return tr("Being planned…") if document.solving else tr("Not planned yet")
        plan, result = plan_in_force(document, item), document.result_of(item.id)
        if plan is None:
            return translated(result.error) if result and result.error else tr("No current rule")
        if order_now(item, plan):
            if not item.lead_time:
                return tr("Arrives at once")
            return tr("Arrives {date}", date=period_label(calendar, 1 + item.lead_time, year=False))
        following = next((period for period in likely_order_periods(plan) if period > 1), None)
        if following is None:
            return tr("No order ahead")
        date = period_label(calendar, following, year=False)
        if plan.policy == "fixed":
            return tr("Next order {date}", date=date)
        return tr("Next order about {date}", date=date)


def _as_counted(item: Item) -> tuple[int, int]:
    return item.on_hand, len(item.history)
