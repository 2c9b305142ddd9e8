"""Saves purchase orders for sending, and asks for the firm's details that they carry."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QDir
from PySide6.QtWidgets import QLineEdit, QWidget

from engine.exporting import purchase_order
from engine.exporting.erp_orders import ERP_NAMES, USUAL_UNIT, Erp, ErpOrders
from engine.exporting.purchase_order import OrderForm
from engine.files.atomic import write_atomically
from engine.messages import InputError, listed
from engine.model.purchasing import PurchaseOrder
from engine.terms.term import Limits
from gui.core.appearance import LANGUAGES
from gui.core.controls import busy, plain_label, show_error, show_message
from gui.core.document import Document
from gui.core.preferences import Preferences
from gui.core.text import date_locale, decimal_mark, speaking, tr, translated
from gui.exporting.file_choice import choose_file
from gui.printing.glyphs import warn_of_boxes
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


class _Addressee(NamedTuple):
    """The supplier, who reads `language`, or else the firm's own system."""

    language: str
    erp: Erp | None
    unit: str


def save_orders(document: Document, parent: QWidget, orders: Sequence[PurchaseOrder]) -> None:
    to = _ask_details(document, parent, orders) if orders else None
    if to is None:
        return
    kinds = {".pdf": tr("PDF file"), ".xlsx": tr("Excel workbook"), ".csv": tr("CSV file")}
    name = listed(order.number for order in orders)
    if to.erp:
        del kinds[".pdf"]
        name += f" {ERP_NAMES[to.erp]}"
    if (path := choose_file(parent, document, tr("Save Purchase Order"), name, kinds)) is None:
        return
    forms, suffix = [OrderForm(order, document.scenario) for order in orders], path.suffix.lower()
    sheet = ErpOrders(to.erp, forms, suffix, to.unit) if to.erp else None
    try:
        with busy(), speaking(to.language):
            write_atomically(path, content := sheet.content() if sheet else _content(forms, suffix))
    except (InputError, OSError) as error:
        return show_error(parent, tr("“{name}” could not be saved.", name=path.name), error)
    document.notify(done := tr("Saved {path}", path=QDir.toNativeSeparators(str(path))))
    warn_of_boxes(parent, done, content)
    if sheet and (warnings := list(sheet.warnings())):
        show_message(parent, done, "\n\n".join(map(translated, warnings)))


def _ask_details(document: Document, parent: QWidget, orders: Sequence[PurchaseOrder]) -> _Addressee | None:
    """None after Cancel."""
    dialog = FormDialog(parent, tr("Save Purchase Order"), listed(order.number for order in orders))
    preferences, layouts, languages, chosen = Preferences(), Choice(), Choice(), []
    layouts.addItem(tr("The supplier"), "")
    for erp, system in ERP_NAMES.items():
        layouts.addItem(tr("Import into {system}", system=system), erp)
    layouts.setCurrentIndex(max(0, layouts.findData(preferences.text("order_layout"))))
    dialog.form.addRow(tr("Meant for"), layouts)
    name, address = _add_buyer(dialog, document)
    for code, label in LANGUAGES.items():
        languages.addItem(label, code)
    usual = preferences.text("order_language", date_locale().name()[:2])
    languages.setCurrentIndex(max(0, languages.findData(usual)))
    dialog.form.addRow(tr("Language"), languages)
    for_supplier: list[QWidget] = [name, address, languages]
    if any(not OrderForm(order, document.scenario).seller[1] for order in orders):
        hint = plain_label(tr("A supplier has no address. Give it under Items, Suppliers."), muted=True)
        dialog.form.addRow(hint)
        for_supplier.append(hint)
    unit = QLineEdit(preferences.text("erpnext_unit", USUAL_UNIT), maxLength=LONGEST_TEXT)
    dialog.form.addRow(tr("Unit of the quantities"), unit)

    def show_what_applies() -> None:
        for field in for_supplier:
            dialog.form.setRowVisible(field, not layouts.currentData())
        dialog.form.setRowVisible(unit, layouts.currentData() == "erpnext")

    def finish() -> None:
        buyer = {"name": name.text().strip(), "address": address.text().strip()}
        purchasing = document.scenario.purchasing.edited(buyer=buyer)
        document.edit(tr("firm and budget"), document.scenario.model_copy(update={"purchasing": purchasing}))
        to = _Addressee(
            languages.currentData(), layouts.currentData() or None, unit.text().strip() or USUAL_UNIT
        )
        for key, value in zip(("order_language", "order_layout", "erpnext_unit"), to, strict=True):
            preferences.remember(key, value or "")
        chosen.append(to)

    layouts.currentIndexChanged.connect(show_what_applies)
    show_what_applies()
    dialog.run(finish)
    return next(iter(chosen), None)


def _content(forms: Sequence[OrderForm], suffix: str) -> bytes:
    if suffix == ".csv":
        return purchase_order.csv_bytes(forms, translated, decimal_mark())
    if suffix == ".xlsx":
        return purchase_order.workbook_bytes(forms, translated)
    from gui.printing.purchase_order import pdf_bytes

    return pdf_bytes(forms, None)
