"""Sends pages to the printer that the planner chooses."""

from PySide6.QtCore import QSizeF
from PySide6.QtGui import QPageLayout, QPageSize
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from engine.exporting.report import Tracker
from engine.messages import InputError, Message
from gui.core.text import tr
from gui.exporting.file_choice import file_stem
from gui.printing.devices import paint_pages
from gui.printing.pages import Pages


def choose_printer(parent: QWidget, pages: Pages) -> QPrinter | None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(file_stem(pages.name))
    printer.setCreator("Restock")
    printer.setPageSize(QPageSize(QSizeF(pages.size), QPageSize.Unit.Point))
    printer.setPageOrientation(QPageLayout.Orientation.Portrait)
    dialog = QPrintDialog(printer, parent)
    dialog.setMinMax(1, pages.count)
    accepted = dialog.exec()
    # Now, and not later: the dialog holds a bare pointer to the printer.
    dialog.setParent(None)
    del dialog
    return printer if accepted else None


def print_pages(printer: QPrinter, pages: Pages, track: Tracker) -> Message | None:
    """Raises OSError if the printer reports a failure. Other paper than was previewed is scaled to."""
    printer.setFullPage(True)
    warning = paint_pages(printer, pages, _chosen_pages(printer, pages.count), track)
    if printer.printerState() in (QPrinter.PrinterState.Error, QPrinter.PrinterState.Aborted):
        raise OSError(tr("The printer did not accept the pages."))
    return warning


def _chosen_pages(printer: QPrinter, count: int) -> list[int]:
    ranges = printer.pageRanges()
    everything = printer.printRange() != QPrinter.PrintRange.PageRange or ranges.isEmpty()
    pages = [index for index in range(count) if everything or ranges.contains(index + 1)]
    if not pages:
        raise InputError(Message("None of those pages exists. The last is page {page:,}.", page=count))
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    return pages * copies if printer.collateCopies() else [page for page in pages for _ in range(copies)]
