"""Every purchase order, the newest first, and each supplier's real lead time."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from engine.buying.order_totals import OrderTotals, totals_of
from engine.buying.receiving import lead_times
from engine.model.purchasing import PurchaseOrder
from gui.core.amounts import amount
from gui.core.controls import busy, button, in_a_column, in_a_row, plain_label
from gui.core.days import day_label
from gui.core.document import Document
from gui.core.text import number, period_unit, tr
from gui.panels.orders.sending import save_orders
from gui.widgets.figure_table import FigureTable, Line

# A supplier that is this many periods slower than assumed stands out.
SLOW = 0.25


class PlacedOrders(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        # By identity, since adding up years of orders again after each edit would be slow.
        self._totals: dict[int, tuple[PurchaseOrder, OrderTotals]] = {}
        self._orders = FigureTable(tr("Purchase orders"), (0, 1, 2, 3), by_rows=True)
        self._lead_times = FigureTable(tr("Lead times"))
        self._save = button(tr("Save purchase order…"), self._save_selected)
        left = in_a_column(
            plain_label(tr("Purchase orders"), bold=True), (self._orders, 1), in_a_row(None, self._save)
        )
        hint = plain_label(tr("From the deliveries that were received."), muted=True)
        right = in_a_column(plain_label(tr("Lead times"), bold=True), (self._lead_times, 1), hint)
        self.setLayout(in_a_row((left, 3), (right, 2)))
        document.scenario_changed.connect(self._show)

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    def _show(self) -> None:
        if not self.isVisible():
            return
        scenario = self._document.scenario
        orders, known = scenario.purchasing.orders, self._totals
        with busy():
            self._totals = {id(order): known.get(id(order)) or (order, totals_of(order)) for order in orders}
        totals = [self._totals[id(order)][1] for order in orders]
        lines = [
            Line(
                [
                    order.number,
                    order.supplier or "",
                    day_label(scenario.calendar, order.period - scenario.elapsed, order.date),
                    _state(total),
                    number(len(order.lines)),
                    amount(total.value),
                ]
            )
            for order, total in zip(orders[::-1], totals[::-1], strict=True)
        ]
        self._orders.show_lines(
            [tr("Order number"), tr("Supplier"), tr("Date"), tr("State"), tr("Items"), tr("Value")], lines
        )
        self._save.setEnabled(bool(lines))
        unit = period_unit(scenario.calendar, plural=True)
        self._lead_times.show_lines(
            [
                tr("Supplier"),
                tr("Deliveries"),
                tr("Assumed, {unit}", unit=unit),
                tr("Real, {unit}", unit=unit),
            ],
            [
                Line(
                    [
                        supplier or tr("No supplier"),
                        number(seen.deliveries),
                        number(seen.assumed, 1),
                        number(seen.real, 1),
                    ],
                    tone="warning" if seen.real > seen.assumed + SLOW else "",
                )
                for supplier, seen in lead_times(scenario, lambda order: self._totals[id(order)][1]).items()
            ],
        )

    def _save_selected(self) -> None:
        orders = self._document.scenario.purchasing.orders
        save_orders(self._document, self, [orders[-1 - row] for row in self._orders.selected_rows() or [0]])


def _state(total: OrderTotals) -> str:
    received = total.deliveries > 0
    if total.is_awaited:
        return tr("Partly received") if received else tr("On its way")
    return tr("Received") if received else tr("Cancelled")
