"""The menu entries for printing. All that draws is loaded when one is first chosen."""

from collections.abc import Collection
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QWidget

from gui.core.controls import action, commit_typing
from gui.core.document import Document
from gui.core.text import tr


class PrintActions(QObject):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        tip = tr("The replenishment calendar or an order sheet")
        show = partial(_open_dialog, document, parent)
        self.preview = action(self, tr("Print Pre&view…"), show, tip=tip)
        self.print = action(self, tr("&Print…"), show, QKeySequence.StandardKey.Print, tip)
        self.pdf = action(self, tr("Save as P&DF…"), partial(show, for_pdf=True), "Ctrl+Shift+P", tip)
        self.actions = [self.preview, self.print, self.pdf]


def print_order_sheet(
    document: Document, parent: QWidget, period: int = 1, item_ids: Collection[str] | None = None
) -> None:
    """Opens the print dialog on the order sheet of a period, for these items or for all."""
    _open_dialog(document, parent, sheet_period=period, item_ids=item_ids)


def print_overview(document: Document, parent: QWidget) -> None:
    _open_dialog(document, parent, overview=True)


def _open_dialog(
    document: Document,
    parent: QWidget,
    *,
    for_pdf: bool = False,
    overview: bool = False,
    sheet_period: int | None = None,
    item_ids: Collection[str] | None = None,
) -> None:
    from gui.printing.choices import Choices
    from gui.printing.dialog import PrintDialog

    commit_typing()
    PrintDialog(document, Choices(document, sheet_period, item_ids, overview), parent, for_pdf=for_pdf).open()
