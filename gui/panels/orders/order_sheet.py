"""Counted stock in, and the quantity to order out."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from engine.analysis.present import placed_by_item
from engine.buying.pace import PACE_PERIODS, coming_sales, cover, recent_sales
from engine.buying.proposal import advised_line
from engine.buying.typed import with_typed
from engine.inventory.advice import always_tops_up, likely_order_periods
from engine.messages import InputError, Message
from engine.model.fields import MOST_UNITS
from engine.model.item import Item
from engine.model.ordering import opening_position
from engine.model.plan import TRAITS
from engine.model.prices import unit_price
from engine.model.purchasing import line_value
from engine.routine.counting import with_counts
from engine.terms.term import Limits
from gui.core.alert_words import in_brief, tone
from gui.core.amounts import amount, price
from gui.core.days import delivery_day, order_day
from gui.core.document import Document
from gui.core.standings import standings_of
from gui.core.text import number, period_unit, tr, translated
from gui.core.why import placed_sentence
from gui.panels.orders.proposing import Proposal
from gui.panels.routine.item_sheet import Entries, ItemSheet, SheetColumn, awaits_plan, plan_in_force

SALES, FORECAST, COUNTED, ON_ORDER, COVER, REORDER_POINT, _, ORDER, PRICE, VALUE = range(2, 12)


class OrderSheet(ItemSheet):
    # The planner has typed or pasted. It comes before the edit.
    entered = Signal()
    optional_columns = (SALES, ON_ORDER, REORDER_POINT, PRICE, VALUE)

    def __init__(self, document: Document, proposal: Proposal, parent: QWidget) -> None:
        def stale(item: Item) -> bool:
            return document.is_stale(item.id)

        def whole(item: Item) -> Item:
            """A warehouse buys for all that its chain sells."""
            scenario = document.scenario
            if item.id not in scenario.links.chains:
                return scenario.inheriting(item)
            if item.id not in self._chains:
                self._chains[item.id] = scenario.standalone(item)
            return self._chains[item.id]

        columns = (
            SheetColumn(
                "",
                tr("The average of the last {count} periods.", count=PACE_PERIODS),
                lambda item: recent_sales(whole(item)),
                widest="00,000",
            ),
            SheetColumn(
                "",
                tr("The average of the next {count} periods.", count=PACE_PERIODS),
                lambda item: coming_sales(whole(item)),
                widest="00,000",
            ),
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
                widest="00,000",
            ),
            SheetColumn(
                "",
                tr("How long the free stock and all open orders last at that forecast, without a new order."),
                lambda item: (
                    "" if (periods := cover(whole(item))) is None else number(periods, int(periods < 100))
                ),
                key=lambda item: cover(whole(item)),
                widest="000.0",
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
                marked=lambda item: item.id in proposal.typed,
            ),
            SheetColumn(
                tr("Unit price"),
                tr("At this quantity."),
                lambda item: price(each) if (each := self._price(item)) else "",
                key=self._price,
                widest="0,000.00",
            ),
            SheetColumn(
                tr("Value"),
                "",
                lambda item: amount(value) if (value := self._value(item)) else "",
                key=self._value,
                widest="000,000.00",
            ),
            SheetColumn(tr("Note"), "", self._note, text=True, tone=self._tone, key=self._urgency),
        )
        super().__init__(document, columns, parent)
        self._proposal, self._standings = proposal, standings_of(document)
        self.follow_scenario()
        # Whether counts include the deliveries due in this period.
        self._received = False
        # The counts entered here, each with the number of periods that had been rolled by then.
        self._counted: dict[str, tuple[int, int]] = {}
        document.loaded.connect(self._counted.clear)

    def follow_scenario(self) -> None:
        scenario = self.document.scenario
        self._chains: dict[str, Item] = {}
        self.placed, unit = placed_by_item(scenario), period_unit(scenario.calendar)
        titles = {
            SALES: tr("Sold per {unit}", unit=unit),
            FORECAST: tr("Forecast per {unit}", unit=unit),
            COVER: tr("Cover, {unit}", unit=period_unit(scenario.calendar, plural=True)),
        }
        self.columns = tuple(
            replace(each, title=titles.get(n, each.title)) for n, each in enumerate(self.columns)
        )
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, SALES, COVER)

    def needs_column(self, column: int, items: Sequence[Item]) -> bool:
        """One that says nothing of any of these items takes no room."""
        if column == REORDER_POINT and not TRAITS[self.document.usual_policy].books_dates:
            return True
        if column == ON_ORDER:
            return any(item.open_orders for item in items)
        if column == SALES:
            chains = self.document.scenario.links.chains
            return any(item.sales or item.history or item.replaces or item.id in chains for item in items)
        if column in (PRICE, VALUE):
            return any(item.costs.unit or item.price_breaks for item in items)
        return any(self.columns[column].value(item) is not None for item in items)

    def set_received(self, received: bool) -> None:
        """Ticking the box after the counts must not leave their deliveries counted twice."""
        self._received = received
        if received:
            items = self.document.scenario.items
            self._count({i.id: i.on_hand for i in items if self._counted.get(i.id) == _as_counted(i)})

    def enter(self, entries: Entries, label: str) -> None:
        """A blank is an item that was not counted."""
        counts = {id: n for (id, column), n in entries.items() if column == COUNTED and n is not None}
        typed = {id: units for (id, column), units in entries.items() if column == ORDER}
        for id, units in typed.items():
            if units and (result := self.document.result_of(id)) and result.error and not result.plans:
                raise InputError(Message("Item “{item}” has no plan: {cause}", item=id, cause=result.error))
        self.entered.emit()
        self._count(counts, typed)

    def _count(self, counts: Mapping[str, int], typed: Mapping[str, int | None] | None = None) -> None:
        scenario = self.document.scenario
        if counts:
            scenario = with_counts(scenario, counts, received=self._received)
        if typed:
            scenario = with_typed(scenario, typed)
        self._counted.update((item.id, _as_counted(item)) for item in scenario.items if item.id in counts)
        self.document.edit(tr("stock count") if counts else tr("order quantity"), scenario)

    def quantity(self, item: Item) -> int | None:
        """Until the order has been built, it is what the plan's rule says."""
        if item.id in self._proposal.typed:
            return self._proposal.typed[item.id]
        if line := self._proposal.line(item.id):
            return line.quantity
        plan = plan_in_force(self.document, item)
        if plan is None or item.id in self.placed:
            return None if plan is None else 0
        return advised_line(self.document.scenario.standalone(item), plan).quantity

    def _price(self, item: Item) -> float | None:
        return unit_price(item, units) if (units := self.quantity(item)) else None

    def _value(self, item: Item) -> float | None:
        return line_value(units, unit_price(item, units)) if (units := self.quantity(item)) else None

    def _level(self, item: Item, name: str) -> int | None:
        line = self._proposal.line(item.id)
        plan = line.plan if line else plan_in_force(self.document, item)
        if plan is None or (levels := plan.table.levels_in(1)) is None:
            return None
        if name == "s" and plan.table.S[0] is not None and always_tops_up(plan):
            return None
        return levels[name == "S"]

    def _urgency(self, item: Item) -> float:
        kind, period = self._standings.last_known(item.id).rank
        return kind + period / (period + 1)

    def _tone(self, item: Item) -> str:
        line, alerts = self._proposal.line(item.id), self._standings.of(item.id).alerts
        if line and line.reason and not (line.quantity or line.is_typed):
            return "bad"
        return tone(alerts[0]) if alerts else ""

    def _note(self, item: Item) -> str:
        alerts = [alert for alert in self._standings.of(item.id).alerts if alert.kind != "failed"]
        briefs = [in_brief(alert, self.document.scenario.calendar) for alert in alerts[:1]]
        return "  ·  ".join([*briefs, self._change(item) or self._next_step(item)])

    def _change(self, item: Item) -> str:
        line = self._proposal.proposed(item.id)
        if line and self._proposal.typed.get(item.id, line.quantity) != line.quantity:
            return tr("Typed in place of {proposed:,}", proposed=line.quantity)
        if line and line.reason and line.quantity != line.advised:
            return tr("{reason}; the plan says {advised:,}", reason=line.reason, advised=line.advised)
        return translated(line.reason) if line else ""

    def _next_step(self, item: Item) -> str:
        document, scenario = self.document, self.document.scenario
        if (placed := self.placed.get(item.id)) and placed.quantity:
            return placed_sentence(placed)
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
            return tr("No transfer ahead") if item.is_supplied else tr("No order ahead")
        date = order_day(scenario, item, following, year=False)
        if item.is_supplied:
            return tr("Next transfer about {date}", date=date)
        if plan.traits.books_dates:
            return tr("Next order {date}", date=date)
        return tr("Next order about {date}", date=date)


def _as_counted(item: Item) -> tuple[int, int]:
    return item.on_hand, len(item.history)
