"""The entries of the Export menu."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from engine.exporting.formats import Kind
from gui.core.controls import action
from gui.core.document import Document
from gui.core.text import tr


class ExportActions(QObject):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._owner = document, parent
        self.workbook = self._entry(
            "xlsx", tr("Excel &Workbook…"), tr("Costs, orders, levels and forecasts of all items"), "Ctrl+E"
        )
        self.csv = self._entry("csv", tr("&CSV…"), tr("A row for each item and period"))
        self.ics = self._entry("ics", tr("Order &Dates (.ics)…"), tr("For Outlook, Google or Apple Calendar"))
        self.odoo = self._entry(
            "odoo", tr("&Odoo Min/Max Sheet…"), tr("Today's min-max levels as Odoo's reordering rules")
        )
        self.json = self._entry("json", tr("Result as &JSON…"), tr("Every figure of every plan, for scripts"))
        self.actions = [self.workbook, self.csv, self.ics, self.odoo, self.json]

    def _entry(self, kind: Kind, text: str, tip: str, shortcut: str | None = None) -> QAction:
        return action(self, text, partial(self._export, kind), shortcut, tip)

    def _export(self, kind: Kind) -> None:
        from gui.exporting.exporter import start_export  # Not needed to open the window.

        start_export(self._document, self._owner, kind)
