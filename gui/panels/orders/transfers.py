"""What goes from the warehouse to which store today: count, look over, send, and pick."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from engine.buying.placed import transferred_now
from engine.buying.proposed import ProposedOrder
from engine.buying.receiving import due_now
from engine.buying.transfers import (
    drafted_transfers,
    overdrawn,
    place_of,
    propose_transfers,
    to_send,
    with_transfers_sent,
)
from engine.exporting.pick_list import PickList
from engine.messages import InputError, listed
from engine.model.item import Item
from gui.core.controls import ask, button, commit_typing, in_a_column, in_a_row, plain_label, show_error
from gui.core.document import Document
from gui.core.tasks import Job
from gui.core.text import period_label, tr, translated
from gui.panels.catalogue.search import natural
from gui.panels.catalogue.warehouse_dialog import edit_warehouse
from gui.panels.orders.order_grid import OrderGrid
from gui.panels.orders.order_sheet import ORDER, PRICE, REORDER_POINT, VALUE, OrderSheet
from gui.panels.orders.picking import print_pick_lists, save_pick_lists
from gui.panels.orders.proposing import Built, Proposal, may_come
from gui.panels.routine.item_sheet import SheetColumn
from gui.widgets.choice import Choice
from gui.widgets.notice import Notice

MOST_NOTES = 3


def sharing(document: Document) -> Callable[[Job], Built]:
    """With what was typed, since that is not there for the other stores."""
    scenario = document.scenario
    members = [item for chain in scenario.links.chains.values() for item in chain]
    plans = {item.id: plan for item in members if (plan := document.ordering_plan(item))}
    waiting = {item.supplier for item in members if item.id not in plans and may_come(document, item)}
    return lambda job: Built((ProposedOrder(None, tuple(propose_transfers(scenario, plans))),), waiting)


class TransferSheet(OrderSheet):
    def __init__(self, document: Document, proposal: Proposal, parent: QWidget) -> None:
        super().__init__(document, proposal, parent)
        columns = list(self.columns)
        columns[ORDER] = replace(
            columns[ORDER],
            title=tr("Send now"),
            help=tr("Type over it to send another quantity. Delete brings the proposal back."),
        )
        columns[PRICE] = SheetColumn(tr("Packs"), "", self._packs, widest="0,000")
        columns[VALUE] = SheetColumn(
            tr("At the warehouse"),
            tr("Its free stock, with deliveries due in this period."),
            self._at_warehouse,
        )
        self.columns = tuple(columns)

    def needs_column(self, column: int, items: Sequence[Item]) -> bool:
        if column == PRICE:
            return any(item.pack_size > 1 for item in items)
        return column in (REORDER_POINT, VALUE) or super().needs_column(column, items)

    def quantity(self, item: Item) -> int | None:
        """The plan's own would promise what the warehouse may not have."""
        line = self._proposal.line(item.id)
        return self._proposal.typed.get(item.id, line.quantity if line else None)

    def _packs(self, item: Item) -> float | None:
        units = self.quantity(item)
        return units / item.pack_size if units and item.pack_size > 1 else None

    def _at_warehouse(self, item: Item) -> int | None:
        scenario = self.document.scenario
        return (
            to_send(scenario.with_terms_folded(chain[0]))
            if (chain := scenario.links.chain_of(item))
            else None
        )


class TransfersView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._proposal = Proposal(document, self, sharing, follows_notes=True)
        self._sheet = TransferSheet(document, self._proposal, self)
        self._table = OrderGrid(document, self._sheet, self._proposal, tr("Transfers"), tr("To send"))
        self._store, self._places = Choice(), list[str]()
        self._store.setAccessibleName(tr("Store"))
        self._store.setMinimumContentsLength(16)
        self._heading, self._total = plain_label(bold=True, scale=1.15), plain_label(bold=True, wrap=True)
        self._problem, self._notes = Notice(), Notice()
        self._print = button(tr("Print pick list…"), lambda: print_pick_lists(self, self._pick_lists()))
        self._save = button(
            tr("Save pick list…"), lambda: save_pick_lists(document, self, self._pick_lists())
        )
        self._send = button("", self._send_shown)
        font = self._send.font()
        font.setBold(True)
        self._send.setFont(font)
        terms = button(tr("Warehouse and stores…"), lambda: edit_warehouse(document, self))
        self.setLayout(
            in_a_column(
                in_a_row(self._heading, None, self._store, self._table.filter, self._table.search),
                (self._table, 1),
                self._problem,
                self._notes,
                self._total,
                in_a_row(terms, None, self._print, self._save, self._send),
            )
        )
        self._store.activated.connect(lambda: self._refresh(afresh=True))
        self._sheet.refused.connect(self._problem.show_error)
        self._sheet.remarked.connect(self._problem.show_warning)
        self._table.arranged.connect(self._show_state)
        self._proposal.changed.connect(self._refresh)
        document.scenario_changed.connect(lambda: self._problem.show_error(""))

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self, *, afresh: bool = False) -> None:
        if not self.isVisible():
            return
        stores = [item for item in self._document.scenario.items if item.is_supplied]
        if (places := sorted({place_of(item) for item in stores}, key=natural)) != self._places:
            chosen, self._places = self._store.currentText(), places
            self._store.clear()
            self._store.addItems([tr("All stores"), *places])
            self._store.setCurrentIndex(places.index(chosen) + 1 if chosen in places else 0)
        self._sheet.follow_scenario()
        self._table.show_items([item for item in stores if self._shows(place_of(item))], afresh=afresh)

    def _shows(self, place: str) -> bool:
        return self._store.currentIndex() < 1 or place == self._store.currentText()

    def _quantities(self) -> dict[str, int]:
        lines = (line for order in self._proposal.orders for line in order.lines)
        return {
            line.item.id: line.quantity
            for line in lines
            if line.quantity and self._shows(place_of(line.item))
        }

    def _pick_lists(self) -> list[PickList]:
        """What was sent in this period, and as drafts what is still to send."""
        commit_typing()
        scenario = self._document.scenario
        sent = [each for each in transferred_now(scenario) if self._shows(each.destination)]
        return [
            PickList(each, scenario) for each in (*sent, *drafted_transfers(scenario, self._quantities()))
        ]

    def _show_state(self) -> None:
        scenario, built, quantities = self._document.scenario, self._proposal.built, self._quantities()
        self._heading.setText(
            tr("Transfers for {date}", date=period_label(scenario.calendar, 1, weekday=True))
        )
        is_ready = built is not None and not built.waiting
        count = len({place_of(item) for id in quantities if (item := self._document.item_of(id))})
        sent = [each.number for each in transferred_now(scenario) if self._shows(each.destination)]
        self._send.setText(tr("Send {count:,} transfers", count=count) if count > 1 else tr("Send transfer"))
        self._send.setEnabled(is_ready and bool(quantities))
        for each in (self._print, self._save):
            each.setEnabled(is_ready and bool(quantities or sent))
        total = [
            tr(
                "Lines to send: {count:,}. Units: {units:,}.",
                count=len(quantities),
                units=sum(quantities.values()),
            )
        ]
        total += [tr("Sent in this period: {numbers}.", numbers=listed(sent))] * bool(sent)
        self._total.setText("  ".join(total) if is_ready else tr("Planning…"))
        notes = [*map(translated, overdrawn(scenario, quantities)), *self._remarks()]
        more = [tr("… and {count} more", count=len(notes) - MOST_NOTES)] * (len(notes) > MOST_NOTES)
        self._notes.show_warning("\n".join(notes[:MOST_NOTES] + more))

    def _remarks(self) -> list[str]:
        scenario, remarks = self._document.scenario, []
        lines = [
            line
            for order in self._proposal.orders
            for line in order.lines
            if self._shows(place_of(line.item))
        ]
        short = [line.item for line in lines if line.quantity < line.advised and not line.is_typed]
        sources = {chain[0].id: chain[0] for item in short if (chain := scenario.links.chain_of(item))}
        if uncounted := [id for id, item in sources.items() if item.is_uncounted]:
            remarks.append(
                tr(
                    "The warehouse's stock has not been counted. Enter it under To order: {ids}",
                    ids=listed(uncounted),
                )
            )
        elif sources:
            products = listed(item.product for item in sources.values())
            remarks.append(tr("Short at the warehouse, and shared where it saves most: {ids}", ids=products))
        if waiting := [
            id
            for id, item in sources.items()
            if due_now(item) and to_send(scenario.with_terms_folded(item)) <= item.on_hand
        ]:
            text = tr(
                "A delivery that may be late can be sent on once it is received: {ids}", ids=listed(waiting)
            )
            remarks.append(text)
        if any(not scenario.with_terms_folded(item).longest_lead_time for item in sources.values()):
            remarks.append(tr("A purchase that arrives at once can be sent on as soon as it is placed."))
        return remarks

    def _send_shown(self) -> None:
        commit_typing()
        document, quantities = self._document, self._quantities()
        if not (quantities and document.may_place()):
            return
        lines = [
            line for order in self._proposal.orders for line in order.lines if line.item.id in quantities
        ]
        doubts = "\n".join(map(translated, list(ProposedOrder(None, tuple(lines)).breaches())[:10]))
        if (
            doubts
            and ask(self, tr("Send the transfers all the same?"), doubts, [tr("Send")], safe=True) is None
        ):
            return
        try:
            scenario = with_transfers_sent(document.scenario, quantities)
        except InputError as error:
            return show_error(self, tr("Nothing was sent."), error)
        new = scenario.purchasing.transfers[len(document.scenario.purchasing.transfers) :]
        document.place(tr("sending transfers"), scenario)
        document.notify(tr("Sent {transfers}.", transfers=listed(each.number for each in new)))
