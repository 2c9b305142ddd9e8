"""The day of ordering: count the stock, look over each supplier's order, and place it."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QCheckBox, QWidget

from engine.analysis.present import tense
from engine.buying.placed import placed_now
from engine.buying.proposed import ProposedOrder, budget_left, over_budget
from engine.buying.receiving import due_now
from engine.catalogue.chosen import name_of_policies
from engine.messages import InputError, listed
from engine.model.purchasing import PurchaseOrder
from engine.routine.counting import never_counted
from engine.routine.week import place
from gui.core.amounts import amount
from gui.core.controls import ask, button, commit_typing, in_a_column, in_a_row, plain_label, show_error
from gui.core.document import Document
from gui.core.standings import standings_of
from gui.core.text import number, period_label, tooltip, tr, translated
from gui.panels.item.one_line import OneLine
from gui.panels.orders.order_grid import OrderGrid
from gui.panels.orders.order_sheet import OrderSheet
from gui.panels.orders.proposing import Proposal
from gui.panels.orders.sending import edit_purchasing, save_orders
from gui.panels.orders.supplier_list import ALL, SupplierList
from gui.panels.orders.why_panel import WhyPanel
from gui.panels.routine.actions import roll_forward, show_promised_dates
from gui.printing.actions import print_order_sheet
from gui.widgets.notice import Notice

MOST_NOTES = 3
# From this width on, the reasons stand beside the grid and not beneath it.
WIDE = 1_780


class ToOrder(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._proposal = Proposal(document, self)
        self._sheet = OrderSheet(document, self._proposal, self)
        self._table = OrderGrid(
            document, self._sheet, self._proposal, tr("Stock counts and orders"), tr("To order")
        )
        self._suppliers = SupplierList(document)
        self._heading, self._total = plain_label(bold=True, scale=1.15), plain_label(bold=True, wrap=True)
        self._hint, self._why = OneLine(), WhyPanel(document, self._proposal)
        self._hint.say(tr("Type or paste counted stock, and type over any quantity that you want to change."))
        self._hint.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self._problem, self._notes, self._over = Notice(), Notice(), Notice()
        self._received = QCheckBox(tr("My counts include the deliveries due in this period"))
        self._received.setToolTip(
            tooltip(
                tr("This closes those open orders for the items you count, so that they do not count twice.")
            )
        )
        self._promises = button(tr("Promised dates…"), lambda: show_promised_dates(document, self))
        self._place = button("", self._place_shown)
        self._save = button(tr("Save purchase order…"), lambda: save_orders(document, self, self._placed()))
        roll_tip = tr("When the period is over: enter its demand, and move on to the next.")
        self._roll = button(tr("Roll forward…"), lambda: roll_forward(document, self), roll_tip)
        self._lay_out()
        self._suppliers.chosen.connect(lambda: self._show_items(afresh=True))
        self._received.toggled.connect(self._sheet.set_received)
        self._sheet.refused.connect(self._problem.show_error)
        self._sheet.remarked.connect(self._problem.show_warning)
        self._table.selectionModel().currentRowChanged.connect(self._show_why)
        self._table.arranged.connect(self._show_why)
        self._table.arranged.connect(self._show_state)
        self._proposal.changed.connect(self._refresh)
        standings_of(document).alerts_changed.connect(self._refresh)
        document.scenario_changed.connect(lambda: self._problem.show_error(""))
        document.results_changed.connect(self._sheet.repaint)

    def _lay_out(self) -> None:
        document = self._document
        buttons = (
            button(tr("Firm and budget…"), lambda: edit_purchasing(document, self)),
            self._promises,
            button(tr("Print order sheet…"), self._print),
            None,
            self._save,
            self._place,
            self._roll,
        )
        font = self._place.font()
        font.setBold(True)
        self._place.setFont(font)
        lines = in_a_column((self._table, 1), self._problem, self._notes)
        self._desk = in_a_column((in_a_row(self._suppliers, (lines, 1)), 1), self._why)
        self.setLayout(
            in_a_column(
                in_a_row(self._heading, (self._hint, 1), self._table.filter, self._table.search),
                self._over,
                (self._desk, 1),
                in_a_row((self._total, 1), self._received),
                in_a_row(*buttons),
            )
        )

    def select_supplier(self, id: str) -> None:
        self._suppliers.choose(id or ALL)

    def event(self, event: QEvent) -> bool:
        """Find belongs to this page's search, where the menu would lead to the item list's."""
        if isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Find):
            if event.type() == QEvent.Type.KeyPress:
                self._table.search.setFocus(Qt.FocusReason.ShortcutFocusReason)
            event.accept()
            return True
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        is_wide, directions = self.width() >= WIDE, QBoxLayout.Direction
        self._desk.setDirection(directions.LeftToRight if is_wide else directions.TopToBottom)
        self._why.stand(is_beside=is_wide)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if self.isVisible():
            self._sheet.follow_scenario()
            self._suppliers.show_orders(self._proposal.orders)
            self._show_items()

    def _show_items(self, *, afresh: bool = False) -> None:
        scenario = self._document.scenario
        items = [
            item for item in scenario.items if self._suppliers.shows(item.supplier) and not item.is_supplied
        ]
        # A list of open orders tells what has come.
        may_have_come = scenario.sources.orders is None or self._received.isChecked()
        self._received.setVisible(may_have_come and any(item.open_orders and due_now(item) for item in items))
        self._promises.setVisible(any(item.promised for item in items))
        self._table.show_items(items, afresh=afresh)
        has_sources = bool(scenario.sources.by_kind())
        self._roll.setVisible(not has_sources)
        if tense(scenario.calendar) != "past":
            self._over.show_warning("")
        elif has_sources:
            self._over.show_warning(tr("This period is over: choose Update before you order."))
        else:
            # Today's count, taken as that period's opening stock, would lose its demand twice.
            self._over.show_warning(tr("This period is over: roll forward before you enter today's count."))

    def _shown_orders(self) -> list[ProposedOrder]:
        return [order for order in self._proposal.orders if self._suppliers.shows(order.supplier_id)]

    def _show_state(self) -> None:
        scenario, built, orders = self._document.scenario, self._proposal.built, self._shown_orders()
        date = period_label(scenario.calendar, 1, weekday=True)
        self._heading.setText(
            tr("Orders for {date}: {policy}", date=date, policy=name_of_policies(scenario, self._sheet.items))
        )
        due = [order for order in orders if order.quantities]
        is_ready = built is not None and not any(map(self._suppliers.shows, built.waiting))
        self._place.setText(
            tr("Place {count:,} orders", count=len(due)) if len(due) > 1 else tr("Place order")
        )
        self._place.setEnabled(is_ready and bool(due))
        self._save.setVisible(bool(self._placed()))
        self._total.setText(self._totals(orders) if is_ready else tr("Planning…"))
        notes = self._remarks(orders)
        more = [tr("… and {count} more", count=len(notes) - MOST_NOTES)] * (len(notes) > MOST_NOTES)
        self._notes.show_warning("\n".join(notes[:MOST_NOTES] + more))

    def _totals(self, orders: list[ProposedOrder]) -> str:
        scenario = self._document.scenario
        quantities = [units for order in orders for units in order.quantities.values()]
        parts = [
            tr("Items to order: {count:,}. Units: {units:,}.", count=len(quantities), units=sum(quantities))
        ]
        if value := sum(order.value for order in orders):
            parts.append(tr("Value: {value}.", value=amount(value, scenario.currency)))
        if len(orders) == 1 and (supplier := orders[0].supplier):
            if supplier.min_value:
                parts.append(tr("Minimum: {amount}.", amount=amount(supplier.min_value, scenario.currency)))
            if supplier.max_load is not None:
                load, most = (number(each, 2, trim=True) for each in (orders[0].load, supplier.max_load))
                parts.append(tr("Load: {load} of {most}.", load=load, most=most))
        if (left := budget_left(scenario)) is not None:
            parts.append(tr("Budget not yet spent: {amount}.", amount=amount(left, scenario.currency)))
        listed_ids = {item.id for item in self._sheet.items}
        if hidden := sum(id not in listed_ids for order in orders for id in order.quantities):
            parts.append(tr("Of those, not listed above: {count:,}.", count=hidden))
        return "  ".join(parts)

    def _remarks(self, orders: list[ProposedOrder], *, only_breaches: bool = False) -> list[str]:
        notes = [
            f"{order.supplier_id}: {translated(note)}" if order.supplier else translated(note)
            for order in orders
            for note in (*order.breaches(), *(() if only_breaches else order.notes))
        ]
        if uncounted := self._uncounted(orders):
            notes.insert(0, translated(never_counted(uncounted)))
        if excess := over_budget(self._document.scenario, orders):
            notes.insert(0, translated(excess))
        return notes

    def _uncounted(self, orders: list[ProposedOrder]) -> list[str]:
        items = (self._document.item_of(id) for order in orders for id in order.quantities)
        return [item.id for item in items if item and item.is_uncounted]

    def _show_why(self) -> None:
        self._why.show_item(self._table.current_item)

    def _place_shown(self) -> None:
        commit_typing()
        if not self._document.may_place():
            return
        due = [order for order in self._shown_orders() if order.quantities]
        doubts = self._remarks(due, only_breaches=True)
        doubts += [
            tr("{orders} was placed in this period already.", orders=listed(o.placed))
            for o in due
            if o.placed
        ]
        if (
            doubts
            and ask(
                self, tr("Place the order all the same?"), "\n".join(doubts[:10]), [tr("Place")], safe=True
            )
            is None
        ):
            return
        self._record(due)

    def _record(self, orders: list[ProposedOrder]) -> None:
        before = self._document.scenario
        try:
            scenario = place(before, orders)
        except InputError as error:
            return show_error(self, tr("Nothing was placed."), error)
        if new := scenario.purchasing.orders[len(before.purchasing.orders) :]:
            self._document.place(tr("placing orders"), scenario)
            self._document.notify(tr("Placed {orders}.", orders=listed(order.number for order in new)))

    def _placed(self) -> list[PurchaseOrder]:
        return [
            order for order in placed_now(self._document.scenario) if self._suppliers.shows(order.supplier)
        ]

    def _print(self) -> None:
        commit_typing()
        ids = [item.id for item in self._sheet.items]
        print_order_sheet(self._document, self, period=1, item_ids=ids)
