"""What is on its way, by due date, to receive, move or cancel."""

from PySide6.QtCore import QItemSelection, QItemSelectionModel
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from engine.analysis import present
from engine.buying.deliveries import Delivery, on_its_way
from engine.buying.receiving import with_cancelled, with_moved, with_received
from engine.buying.transfers import place_of
from engine.model.fields import MOST_UNITS
from engine.model.item import Item
from engine.terms.term import Limits
from gui.core.amounts import amount
from gui.core.controls import button, in_a_column, in_a_row, plain_label
from gui.core.days import day_label, last_day, length
from gui.core.document import Document
from gui.core.text import number, tr
from gui.widgets.choice import Choice, period_choice
from gui.widgets.figure_table import FigureTable, Line
from gui.widgets.form_dialog import FormDialog

PERIODS_OFFERED = 26


class OnItsWay(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._deliveries: list[Delivery] = []
        self._table = FigureTable(tr("Deliveries"), range(6), by_rows=True)
        self._summary = plain_label(bold=True, scale=1.15)
        self._buttons = (
            button(tr("Select whole order"), self._select_whole),
            button(tr("Receive in full"), self._receive, tr("Adds the selected deliveries to the stock")),
            button(tr("Receive in part…"), self._receive_part),
            button(tr("Move…"), self._move, tr("Expect the selected deliveries at another date")),
            button(tr("Cancel delivery"), self._cancel),
        )
        hint = tr(
            "An update settles these from your exports. Rolling forward by hand receives what is due in this "
            "period, unless you say otherwise."
        )
        self.setLayout(
            in_a_column(
                self._summary,
                plain_label(hint, muted=True, wrap=True),
                (self._table, 1),
                in_a_row(self._buttons[0], None, *self._buttons[1:]),
            )
        )
        self._table.selectionModel().selectionChanged.connect(self._enable)
        document.scenario_changed.connect(self._show)

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    def select(self, supplier: str, number: str) -> None:
        """`number` is "-" for deliveries that have none."""
        self._select({(supplier or None, "" if number == "-" else number)})

    def _select(self, orders: set[tuple[str | None, str]]) -> None:
        model, selection = self._table.model(), QItemSelection()
        for row, each in enumerate(self._deliveries):
            if (each.item.supplier, each.order) in orders:
                selection.select(model.index(row, 0), model.index(row, model.columnCount() - 1))
        self._table.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        for index in selection.indexes()[:1]:
            self._table.scrollTo(index)

    def _show(self) -> None:
        if not self.isVisible():
            return
        scenario = self._document.scenario
        self._deliveries = deliveries = on_its_way(scenario)
        headers = [
            tr("Due"),
            tr("Promised"),
            tr("State"),
            tr("Supplier"),
            tr("Order number"),
            tr("Item"),
            tr("Quantity"),
            tr("Value"),
        ]
        self._table.show_lines(headers, [self._line(each) for each in deliveries])
        # Rows have moved, and the selection would now mean other deliveries.
        self._table.clearSelection()
        self._summary.setText(
            tr(
                "Deliveries on their way: {count:,}, worth {value}. Overdue: {overdue:,}.",
                count=len(deliveries),
                value=amount(sum(each.value for each in deliveries), scenario.currency),
                overdue=sum(each.overdue for each in deliveries),
            )
        )
        self._enable()

    def _line(self, each: Delivery) -> Line:
        calendar = self._document.scenario.calendar
        state = tr("{length} late", length=length(calendar, each.periods_late)) if each.periods_late else ""
        cells = [
            day_label(calendar, each.period, each.date, weekday=True),
            day_label(calendar, each.promised, each.promised_date, weekday=True),
            tr("Overdue, {late}", late=state) if each.overdue else state,
            self._sender(each.item),
            each.order,
            each.item.label,
            number(each.quantity),
            amount(each.value),
        ]
        return Line(cells, bold=each.overdue, tone="bad" if each.overdue else "warning" if state else "")

    def _sender(self, item: Item) -> str:
        source = self._document.item_of(item.source or "")
        return place_of(source) if source else item.supplier or ""

    def _selected(self) -> list[Delivery]:
        return [self._deliveries[row] for row in self._table.selected_rows() if row < len(self._deliveries)]

    def _enable(self) -> None:
        count = len(self._selected())
        for each in self._buttons:
            each.setEnabled(count == 1 if each is self._buttons[2] else count > 0)

    def _select_whole(self) -> None:
        self._select({(each.item.supplier, each.order) for each in self._selected()})

    def _receive(self, units: int | None = None, sell_by: int | None = None) -> None:
        quantities = {each.key: each.quantity if units is None else units for each in self._selected()}
        self._document.edit(
            tr("receiving"),
            with_received(self._document.scenario, quantities, present.today(), sell_by=sell_by),
        )

    def _receive_part(self) -> None:
        (delivery,) = self._selected()
        explanation = tr(
            "{item}: {quantity:,} are due. What has not come stays on its way.",
            item=delivery.item.label,
            quantity=delivery.quantity,
        )
        dialog = FormDialog(self, tr("Receive in Part"), explanation)
        item, limits = delivery.item, Limits(1, MOST_UNITS, whole=True)
        units = dialog.add_number(tr("Received"), limits, delivery.quantity if item.perishes else None)
        if not item.perishes:
            dialog.run(lambda: self._receive(units()))
            return
        life = item.shelf_life or max(lot.sell_by for lot in item.lots)
        calendar, last = self._document.scenario.calendar, Choice()
        last.addItems([last_day(calendar, period) for period in range(1, life + PERIODS_OFFERED)])
        last.setCurrentIndex(life - 1)
        dialog.form.addRow(tr("Sell by"), last)
        dialog.run(lambda: self._receive(units(), last.currentIndex() + 1))

    def _move(self) -> None:
        document, chosen = self._document, self._selected()
        dialog = FormDialog(self, tr("Move Delivery"), tr("The date that was promised stays on record."))
        latest = max(each.period for each in chosen)
        periods = period_choice(document.scenario.calendar, latest + PERIODS_OFFERED, latest + 1)
        dialog.form.addRow(tr("Now expected"), periods)
        keys = [each.key for each in chosen]
        dialog.run(
            lambda: document.edit(
                tr("moving a delivery"), with_moved(document.scenario, keys, periods.currentIndex() + 1)
            )
        )

    def _cancel(self) -> None:
        keys = [each.key for each in self._selected()]
        self._document.edit(tr("cancelling a delivery"), with_cancelled(self._document.scenario, keys))
        self._document.notify(tr("Deliveries cancelled: {count:,}. Undo brings them back.", count=len(keys)))
