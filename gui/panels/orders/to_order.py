"""The day of ordering: count the stock, look over each supplier's order, and place it."""

from PySide6.QtCore import QModelIndex
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QWidget

from engine.analysis.present import placed_by_item, tense
from engine.buying.effects import Danger, danger_in_words
from engine.buying.placed import placed_now
from engine.buying.proposed import ProposedOrder, budget_left
from engine.buying.receiving import due_now
from engine.catalogue.chosen import name_of_policies
from engine.messages import InputError, listed
from engine.model.purchasing import PurchaseOrder
from engine.routine.counting import never_counted
from engine.routine.week import place
from gui.core.amounts import amount
from gui.core.controls import ask, button, commit_typing, in_a_column, in_a_row, plain_label, show_error
from gui.core.document import Document
from gui.core.text import dated, number, period_label, tooltip, tr, translated
from gui.panels.forecast.odd_sales import OddSales
from gui.panels.orders.order_sheet import REORDER_POINT, OrderSheet
from gui.panels.orders.proposing import Proposal
from gui.panels.orders.sending import edit_purchasing, save_orders
from gui.panels.orders.supplier_list import ALL, SupplierList
from gui.panels.routine.actions import roll_forward, show_promised_dates
from gui.panels.routine.item_sheet import ItemSheetView
from gui.printing.actions import print_order_sheet
from gui.widgets.notice import Notice

MOST_NOTES = 3


class ToOrder(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._proposal = Proposal(document, self)
        self._sheet = OrderSheet(document, self._proposal, self)
        self._table = ItemSheetView(self._sheet, tr("Stock counts and orders"))
        self._suppliers = SupplierList(document)
        self._heading, self._total = plain_label(bold=True, scale=1.15), plain_label(bold=True, wrap=True)
        self._hint = plain_label(wrap=True, muted=True)
        self._problem, self._notes, self._danger = Notice(), Notice(), Notice()
        self._odd = OddSales(document, names_items=True)
        self._only_orders = QCheckBox(tr("Only items to order"))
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
        self._filling = False
        self._lay_out()
        self._suppliers.chosen.connect(self._show_items)
        self._only_orders.toggled.connect(self._show_items)
        self._received.toggled.connect(self._sheet.set_received)
        self._sheet.refused.connect(self._problem.show_error)
        self._sheet.remarked.connect(self._problem.show_warning)
        self._table.selectionModel().currentRowChanged.connect(self._select_item)
        self._proposal.changed.connect(self._show_proposal)
        document.scenario_changed.connect(self._follow_scenario)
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
        lines = in_a_column((self._table, 1), self._problem, self._notes, self._danger, self._odd)
        self.setLayout(
            in_a_column(
                in_a_row((self._heading, 1), self._received, self._only_orders),
                self._hint,
                (in_a_row(self._suppliers, (lines, 1)), 1),
                self._total,
                in_a_row(*buttons),
            )
        )

    def select_supplier(self, id: str) -> None:
        self._suppliers.choose(id or ALL)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow_scenario()

    def _follow_scenario(self) -> None:
        self._problem.show_error("")
        if self.isVisible():
            self._sheet.placed = placed_by_item(self._document.scenario)
            self._suppliers.show_orders(self._proposal.orders())
            self._show_items()

    def _show_proposal(self) -> None:
        if self.isVisible():
            self._suppliers.show_orders(self._proposal.orders())
            if self._only_orders.isChecked() and self._proposal.built:
                self._show_items()
            self._sheet.repaint()
            self._show_state()

    def _show_items(self) -> None:
        scenario, shown = self._document.scenario, self._suppliers.shows
        self._odd.ask_about([item for item in scenario.items if shown(item.supplier)])
        items = [item for item in scenario.items if shown(item.supplier)]
        # A list of open orders tells what has come.
        may_have_come = scenario.sources.orders is None or self._received.isChecked()
        self._received.setVisible(may_have_come and any(item.open_orders and due_now(item) for item in items))
        self._promises.setVisible(any(item.promised for item in items))
        if self._only_orders.isChecked():
            lines, typed = self._proposal.line, self._proposal.typed
            items = [
                i
                for i in items
                if self._sheet.quantity(i)
                or i.id in typed
                or ((at := lines(i.id)) and (at.advised or at.reason))
            ]
        self._filling = True
        self._sheet.show_items(items)
        self._filling = False
        hint = tr("Type or paste counted stock, and type over any quantity that you want to change.")
        has_sources = bool(scenario.sources.by_kind())
        self._roll.setVisible(not has_sources)
        if tense(scenario.calendar) == "past" and has_sources:
            hint = tr("This period is over: choose Update before you order.")
        elif tense(scenario.calendar) == "past":
            # Today's count, taken as that period's opening stock, would lose its demand twice.
            hint += " " + tr("This period is over: roll forward before you enter today's count.")
        self._hint.setText(hint)
        self._show_state()

    def _shown_orders(self) -> list[ProposedOrder]:
        return [order for order in self._proposal.orders() if self._suppliers.shows(order.supplier_id)]

    def _show_state(self) -> None:
        scenario, built, orders = self._document.scenario, self._proposal.built, self._shown_orders()
        self._table.setColumnHidden(REORDER_POINT, not self._sheet.has_reorder_points)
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
        self._show_danger()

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
        return "  ".join(parts)

    def _remarks(self, orders: list[ProposedOrder], *, only_breaches: bool = False) -> list[str]:
        notes = [
            f"{order.supplier_id}: {translated(note)}" if order.supplier else translated(note)
            for order in orders
            for note in (*order.breaches(), *(() if only_breaches else order.notes))
        ]
        if uncounted := self._uncounted(orders):
            notes.insert(0, translated(never_counted(uncounted)))
        left = budget_left(self._document.scenario)
        if left is not None and (value := round(sum(order.value for order in orders), 2)) > max(left, 0):
            notes.insert(0, tr("The orders are {amount} over the budget.", amount=amount(value - left)))
        return notes

    def _uncounted(self, orders: list[ProposedOrder]) -> list[str]:
        items = (self._document.item_of(id) for order in orders for id in order.quantities)
        return [item.id for item in items if item and item.is_uncounted]

    def _dangers(self) -> list[Danger]:
        """Those of the supplier shown, with the selected item's first."""
        document, built = self._document, self._proposal.built
        found = [
            danger
            for id, danger in (built.dangers if built else {}).items()
            if (item := document.item_of(id)) and self._suppliers.shows(item.supplier)
        ]
        return sorted(found, key=lambda danger: (danger.id != document.item.id, not danger.is_reachable))

    def _show_danger(self) -> None:
        found, text = self._dangers(), ""
        if found:
            text = dated(danger_in_words(found[0]), self._document.scenario.calendar)
        if found[1:]:
            text += " " + tr("Also in danger: {ids}", ids=listed(danger.id for danger in found[1:]))
        self._danger.show_error(text)

    def _select_item(self, index: QModelIndex) -> None:
        if index.isValid() and not self._filling:
            self._document.select_item(self._sheet.items[index.row()].id)
            self._show_danger()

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
        self._proposal.type({line.item.id: None for order in due for line in order.lines})

    def _record(self, orders: list[ProposedOrder]) -> None:
        before = self._document.scenario
        try:
            scenario = place(before, orders)
        except InputError as error:
            return show_error(self, tr("Nothing was placed."), error)
        if new := scenario.purchasing.orders[len(before.purchasing.orders) :]:
            self._document.edit(tr("placing orders"), scenario)
            self._document.notify(tr("Placed {orders}.", orders=listed(order.number for order in new)))

    def _placed(self) -> list[PurchaseOrder]:
        return [
            order for order in placed_now(self._document.scenario) if self._suppliers.shows(order.supplier)
        ]

    def _print(self) -> None:
        commit_typing()
        ids = None if self._suppliers.shown == ALL else [item.id for item in self._sheet.items]
        print_order_sheet(self._document, self, period=1, item_ids=ids)
