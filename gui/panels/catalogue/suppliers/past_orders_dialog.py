"""Shows what a list of past orders says of each supplier, before that is planned with."""

from collections.abc import Callable
from typing import Literal

from PySide6.QtWidgets import QWidget

from engine.buying.punctuality import FEWEST_ORDERS
from engine.importing.past_orders import COLUMNS, PastOrders, headers_of, read_past_orders
from engine.importing.table_file import TableFile
from engine.messages import InputError, Message
from engine.model.scenario import Scenario
from engine.tables.options import ImportOptions
from gui.core.controls import busy, plain_label, show_error
from gui.core.document import Document
from gui.core.text import number, tr, translated
from gui.panels.item.lateness_dialog import lateness_text
from gui.updating.choosing import choose_files
from gui.widgets.choice import Choice
from gui.widgets.figure_table import FigureTable, Line
from gui.widgets.form_dialog import FormDialog

MOST_WARNINGS = 3
DATE_ORDERS: tuple[Literal["dmy", "mdy"] | None, ...] = (None, "dmy", "mdy")


class PastOrdersDialog(FormDialog):
    def __init__(self, parent: QWidget, file: TableFile, scenario: Scenario, supplier: str) -> None:
        self._file, self._scenario, self._supplier, self._headers = file, scenario, supplier, headers_of(file)
        explanation = tr("Each order's time from placing to receipt is set against today's lead time.")
        super().__init__(parent, tr("Learn from Past Orders"), explanation)
        self._past: PastOrders | None = None
        self._columns = {key: Choice() for key in ("placed", "arrived", "supplier", "id")}
        self._date_order = Choice()
        self._date_order.addItems([tr("Automatic"), tr("Day first"), tr("Month first")])
        for key, choice in self._columns.items():
            choice.addItems([tr("Automatic"), *self._headers])
            self.form.addRow(translated(COLUMNS[key]), choice)
        self.form.addRow(tr("Dates"), self._date_order)
        for choice in (*self._columns.values(), self._date_order):
            choice.activated.connect(self._read)
        self._table, self._remarks = (
            FigureTable(tr("Lateness"), (0, 1, 2)),
            plain_label(wrap=True, muted=True),
        )
        self.form.addRow(self._table)
        self.form.addRow(self._remarks)
        self.resize(760, 480)
        self._read()

    def found(self) -> PastOrders:
        if not (self._past and any(self._past.learnt.values())):
            raise InputError(Message("No supplier has {count} orders in the list.", count=FEWEST_ORDERS))
        return self._past

    def _read(self) -> None:
        columns = {box.currentText(): key for key, box in self._columns.items() if box.currentIndex()}
        options = ImportOptions(columns=columns, date_order=DATE_ORDERS[self._date_order.currentIndex()])
        try:
            with busy():
                self._past = past = read_past_orders(self._file, self._scenario, options, self._supplier)
        except InputError as error:
            self._past = None
            self._table.show_lines([], [])
            self._remarks.clear()
            self.show_problem(translated(error))
            return
        self.show_problem("")
        for key, box in self._columns.items():
            if not box.currentIndex():
                box.setItemText(0, tr("Automatic: {header}", header=past.columns.get(key, tr("none"))))
        calendar, now = self._scenario.calendar, {each.id: each.delays for each in self._scenario.suppliers}
        lines = [
            Line(
                [
                    id,
                    lateness_text(now[id], calendar),
                    lateness_text(found.delays, calendar),
                    number(found.orders),
                ]
            )
            if found
            else Line([id, lateness_text(now[id], calendar), tr("too few orders"), ""], tone="warning")
            for id, found in past.learnt.items()
        ]
        self._table.show_lines([tr("Supplier"), tr("Planned as"), tr("Learnt"), tr("Orders")], lines)
        self._remarks.setText("\n".join(translated(each.text) for each in past.warnings[:MOST_WARNINGS]))


def ask_past_orders(
    parent: QWidget, document: Document, supplier: str, take: Callable[[PastOrders], None]
) -> None:
    if not (paths := choose_files(parent, document.path, None, several=False)):
        return
    try:
        dialog = PastOrdersDialog(parent, TableFile.open(paths[0]), document.scenario, supplier)
    except (InputError, OSError) as error:
        show_error(parent, tr("The list of past orders could not be read."), error)
        return
    dialog.run(lambda: take(dialog.found()))
