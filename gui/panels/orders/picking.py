"""Prints and saves pick lists. All that draws is loaded when it is first needed."""

from collections.abc import Sequence

from PySide6.QtCore import QDir, QSizeF
from PySide6.QtWidgets import QWidget

from engine.exporting import pick_list
from engine.exporting.pick_list import PickList
from engine.files.atomic import write_atomically
from engine.messages import InputError
from gui.core.controls import busy, show_error, show_message
from gui.core.document import Document
from gui.core.text import decimal_mark, tr, translated
from gui.exporting.file_choice import choose_file
from gui.printing.glyphs import warn_of_boxes


def print_pick_lists(parent: QWidget, forms: Sequence[PickList]) -> None:
    from gui.printing.devices import page_size
    from gui.printing.pick_list import pick_list_pages
    from gui.printing.printer import choose_printer, print_pages

    with busy():
        pages = pick_list_pages(forms, QSizeF(page_size(None).sizePoints()))
    if (printer := choose_printer(parent, pages)) is None:
        return
    try:
        with busy():
            warning = print_pages(printer, pages, iter)
    except (InputError, OSError) as error:
        return show_error(parent, tr("The pick list could not be printed."), error)
    if warning:
        show_message(parent, tr("Pick list"), translated(warning))


def save_pick_lists(document: Document, parent: QWidget, forms: Sequence[PickList]) -> None:
    kinds = {".pdf": tr("PDF file"), ".xlsx": tr("Excel workbook"), ".csv": tr("CSV file")}
    if (path := choose_file(parent, document, tr("Save Pick List"), tr("Pick list"), kinds)) is None:
        return
    try:
        with busy():
            write_atomically(path, content := _content(forms, path.suffix.lower()))
    except (InputError, OSError) as error:
        return show_error(parent, tr("“{name}” could not be saved.", name=path.name), error)
    document.notify(done := tr("Saved {path}", path=QDir.toNativeSeparators(str(path))))
    warn_of_boxes(parent, done, content)


def _content(forms: Sequence[PickList], suffix: str) -> bytes:
    if suffix == ".csv":
        return pick_list.csv_bytes(forms, translated, decimal_mark())
    if suffix == ".xlsx":
        return pick_list.workbook_bytes(forms, translated)
    from gui.printing.pick_list import pdf_bytes

    return pdf_bytes(forms, None)
