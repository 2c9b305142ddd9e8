"""Asks for a new item's id and name."""

from PySide6.QtWidgets import QLineEdit, QWidget

from engine.catalogue.editing import unused_id, with_new_item
from gui.core.document import Document
from gui.core.text import tr
from gui.widgets.form_dialog import FormDialog


def ask_new_item(document: Document, parent: QWidget) -> None:
    hint = tr("It starts with no demand, and with the costs of “{item}”.", item=document.item.label[:60])
    dialog = FormDialog(parent, tr("Add Item"), hint)
    id_field = QLineEdit(unused_id(tr("New item"), {item.id for item in document.scenario.items}))
    name_field = QLineEdit()
    dialog.form.addRow(tr("Item id"), id_field)
    dialog.form.addRow(tr("Name"), name_field)
    id_field.selectAll()
    id_field.setFocus()

    def add() -> None:
        id, name = id_field.text().strip(), name_field.text().strip()
        document.edit(tr("add item"), with_new_item(document.scenario, id, name, document.item), select=id)

    dialog.run(add)
