"""The tab for the day of ordering: count, read the quantities, print the sheet, roll forward."""

import datetime

from PySide6.QtCore import QModelIndex, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from engine.model.plan import POLICY_NAMES
from engine.routine.counting import due_now
from gui.core.controls import commit_typing, plain_label
from gui.core.document import Document
from gui.core.text import period_label, tooltip, tr
from gui.panels.routine.actions import roll_forward, show_promised_dates
from gui.panels.routine.count_sheet import CountSheet
from gui.panels.routine.item_sheet import ItemSheetView
from gui.printing.actions import print_order_sheet
from gui.widgets.notice import Notice

TOTAL_DELAY_MS = 120


class ThisPeriodView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._sheet = CountSheet(document, self)
        self._table = ItemSheetView(self._sheet, tr("Stock counts and orders"))
        self._heading = plain_label(bold=True)
        self._hint = plain_label(wrap=True, muted=True)
        self._total = plain_label(wrap=True)
        self._notice = Notice()
        self._supplier = QComboBox(minimumContentsLength=14)
        self._supplier.setAccessibleName(tr("Supplier shown"))
        self._supplier.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._supplier_names: dict[str, str] | None = None
        self._received = QCheckBox(tr("My counts include the deliveries due in this period"))
        self._received.setToolTip(
            tooltip(
                tr("This closes those open orders for the items you count, so that they do not count twice.")
            )
        )
        self._promises = QPushButton(tr("Promised dates…"))
        self._quantities: dict[str, int | None] = {}
        self._filling = False
        self._total_timer = QTimer(self, singleShot=True, interval=TOTAL_DELAY_MS)
        self._lay_out()

        self._supplier.activated.connect(self._show_items)
        self._received.toggled.connect(self._sheet.set_received)
        self._promises.clicked.connect(lambda: show_promised_dates(document, self))
        self._total_timer.timeout.connect(self._show_total)
        self._sheet.refused.connect(self._notice.show_error)
        self._sheet.remarked.connect(self._notice.show_warning)
        self._table.selectionModel().currentRowChanged.connect(self._select_item)
        document.scenario_changed.connect(self._follow_scenario)
        document.results_changed.connect(self._follow_results)
        document.policy_selected.connect(self._follow_policy)
        document.solving_changed.connect(self._show_figures)
        document.item_selected.connect(self._follow_selection)

    def _lay_out(self) -> None:
        print_sheet = QPushButton(tr("Print order sheet…"))
        print_sheet.clicked.connect(self._print)
        roll = QPushButton(tr("Roll forward…"))
        roll.clicked.connect(lambda: roll_forward(self._document, self))
        roll.setToolTip(tooltip(tr("When the period is over: enter its demand, and move on to the next.")))
        top, bottom = QHBoxLayout(), QHBoxLayout()
        top.addWidget(self._heading, 1)
        top.addWidget(self._supplier)
        bottom.addWidget(self._total, 1)
        for button in (self._promises, print_sheet, roll):
            bottom.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(top)
        layout.addWidget(self._hint)
        layout.addWidget(self._received)
        layout.addWidget(self._table, 1)
        layout.addWidget(self._notice)
        layout.addLayout(bottom)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._show_items()

    def _follow_scenario(self) -> None:
        self._notice.show_error("")
        self._forget(self._document.changed_ids)
        if self.isVisible():
            self._show_items()

    def _follow_results(self, ids: set[str]) -> None:
        self._forget(ids)
        self._show_figures()

    def _follow_policy(self) -> None:
        self._quantities.clear()
        self._show_figures()

    def _forget(self, ids: set[str]) -> None:
        for id in ids:
            self._quantities.pop(id, None)

    def _show_items(self) -> None:
        self._list_suppliers()
        supplier, items = self._supplier.currentData(), self._document.scenario.items
        self._filling = True
        self._sheet.show_items([item for item in items if item.supplier == supplier] if supplier else items)
        self._filling = False
        self._received.setVisible(any(item.open_orders and due_now(item) for item in items))
        self._promises.setVisible(any(item.promised for item in items))
        self._hint.setText(self._what_to_do())
        self._follow_selection()
        self._show_figures()

    def _what_to_do(self) -> str:
        calendar = self._document.scenario.calendar
        text = tr("Type counted stock, or paste a column of counts, or ids and counts side by side.")
        if calendar and calendar.date_of(2) <= datetime.date.today():
            # Today's count, taken as that period's opening stock, would lose its demand twice.
            text += " " + tr("This period is over: roll forward before you enter today's count.")
        return text

    def _list_suppliers(self) -> None:
        names = {s.id: f"{s.id} {s.name}".strip() for s in self._document.scenario.suppliers}
        if names != self._supplier_names:
            self._supplier_names, chosen = names, self._supplier.currentData()
            self._supplier.clear()
            self._supplier.addItem(tr("All suppliers"))
            for id, name in names.items():
                self._supplier.addItem(name, id)
            self._supplier.setCurrentIndex(max(0, self._supplier.findData(chosen)))
            self._supplier.setVisible(bool(names))

    def _show_figures(self) -> None:
        if self.isVisible():
            date = period_label(self._document.scenario.calendar, 1, weekday=True)
            self._heading.setText(
                tr("Orders for {date}: {policy}", date=date, policy=POLICY_NAMES[self._document.policy])
            )
            self._table.viewport().update()
            if not self._total_timer.isActive():
                self._total_timer.start()

    def _show_total(self) -> None:
        known, items = self._quantities, self._sheet.items
        if not self.isVisible():
            return
        known.update({item.id: self._sheet.quantity(item) for item in items if item.id not in known})
        quantities = [known[item.id] for item in items]
        orders = [quantity for quantity in quantities if quantity]
        text = tr(
            "Items to order: {count:,} of {items:,}. Units: {units:,}.",
            count=len(orders),
            items=len(items),
            units=sum(orders),
        )
        if missing := quantities.count(None):
            text += " " + tr("Without a plan: {count:,}.", count=missing)
        self._total.setText(text)

    def _select_item(self, index: QModelIndex) -> None:
        if index.isValid() and not self._filling:
            self._document.select_item(self._sheet.items[index.row()].id)

    def _follow_selection(self) -> None:
        items, id, current = self._sheet.items, self._document.item.id, self._table.currentIndex()
        if self.isVisible() and current.isValid() and items[current.row()].id != id:
            row = next((row for row, item in enumerate(items) if item.id == id), current.row())
            if row != current.row():
                self._table.setCurrentIndex(current.siblingAtRow(row))

    def _print(self) -> None:
        commit_typing()
        ids = [item.id for item in self._sheet.items] if self._supplier.currentData() else None
        print_order_sheet(self._document, self, period=1, item_ids=ids)
