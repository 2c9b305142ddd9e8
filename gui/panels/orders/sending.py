"""Saves purchase orders for sending, and asks for the firm's details that they carry."""

from collections.abc import Sequence

from PySide6.QtCore import QDir
from PySide6.QtWidgets import QLineEdit, QWidget

from engine.exporting import purchase_order
from engine.exporting.purchase_order import OrderForm
from engine.files.atomic import write_atomically
from engine.messages import listed
from engine.model.purchasing import PurchaseOrder
from engine.terms.term import Limits
from gui.core.appearance import LANGUAGES
from gui.core.controls import busy, plain_label, show_error
from gui.core.document import Document
from gui.core.preferences import Preferences
from gui.core.text import date_locale, decimal_mark, speaking, tr, translated
from gui.exporting.file_choice import choose_file
from gui.widgets.choice import Choice
from gui.widgets.form_dialog import FormDialog
from gui.widgets.text_field import LONGEST_TEXT


def edit_purchasing(document: Document, parent: QWidget) -> None:
    explanation = tr(
        "Purchase orders carry your name and address. The budget holds for each period's orders."
    )
    dialog, purchasing = FormDialog(parent, tr("Firm and Budget"), explanation), document.scenario.purchasing
    name, address = _add_buyer(dialog, document)
    budget = dialog.add_number(tr("Budget"), Limits(optional=True), purchasing.budget, tr("None"))

    def finish() -> None:
        changed = purchasing.edited(
            buyer={"name": name.text().strip(), "address": address.text().strip()}, budget=budget()
        )
        document.edit(tr("firm and budget"), document.scenario.model_copy(update={"purchasing": changed}))

    dialog.run(finish)


def _add_buyer(dialog: FormDialog, document: Document) -> tuple[QLineEdit, QLineEdit]:
    buyer = document.scenario.purchasing.buyer
    name, address = (QLineEdit(text, maxLength=LONGEST_TEXT) for text in (buyer.name, buyer.address))
    dialog.setMinimumWidth(520)
    dialog.form.addRow(tr("Your firm"), name)
    dialog.form.addRow(tr("Delivery address"), address)
    return name, address


def save_orders(document: Document, parent: QWidget, orders: Sequence[PurchaseOrder]) -> None:
    language = _ask_details(document, parent, orders) if orders else None
    if language is None:
        return
    kinds = {".pdf": tr("PDF file"), ".xlsx": tr("Excel workbook"), ".csv": tr("CSV file")}
    name = listed(order.number for order in orders)
    if (path := choose_file(parent, document, tr("Save Purchase Order"), name, kinds)) is None:
        return
    forms = [OrderForm(order, document.scenario) for order in orders]
    try:
        with busy(), speaking(language):
            write_atomically(path, _content(forms, path.suffix.lower()))
    except OSError as error:
        return show_error(parent, tr("“{name}” could not be saved.", name=path.name), error)
    document.notify(tr("Saved {path}", path=QDir.toNativeSeparators(str(path))))


def _ask_details(document: Document, parent: QWidget, orders: Sequence[PurchaseOrder]) -> str | None:
    """The language, or None after Cancel."""
    dialog = FormDialog(parent, tr("Save Purchase Order"), listed(order.number for order in orders))
    (name, address), languages, chosen = _add_buyer(dialog, document), Choice(), []
    for code, label in LANGUAGES.items():
        languages.addItem(label, code)
    usual = Preferences().text("order_language", date_locale().name()[:2])
    languages.setCurrentIndex(max(0, languages.findData(usual)))
    dialog.form.addRow(tr("Language"), languages)
    if any(not OrderForm(order, document.scenario).seller[1] for order in orders):
        dialog.form.addRow(
            plain_label(tr("A supplier has no address. Give it under Items, Suppliers."), muted=True)
        )

    def finish() -> None:
        buyer = {"name": name.text().strip(), "address": address.text().strip()}
        purchasing = document.scenario.purchasing.edited(buyer=buyer)
        document.edit(tr("firm and budget"), document.scenario.model_copy(update={"purchasing": purchasing}))
        chosen.append(languages.currentData())
        Preferences().remember("order_language", chosen[0])

    dialog.run(finish)
    return next(iter(chosen), None)


def _content(forms: Sequence[OrderForm], suffix: str) -> bytes:
    if suffix == ".csv":
        return purchase_order.csv_bytes(forms, translated, decimal_mark())
    if suffix == ".xlsx":
        return purchase_order.workbook_bytes(forms, translated)
    from gui.printing.purchase_order import pdf_bytes

    return pdf_bytes(forms, None)
