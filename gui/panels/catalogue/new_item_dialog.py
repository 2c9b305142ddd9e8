"""Asks for a new item's id and name."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from engine.catalogue.editing import unused_id, with_new_item
from engine.messages import InputError
from gui.controls import plain_label
from gui.document import Document
from gui.text import tr, translated


class NewItemDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add Item"))
        self._document = document
        self._id = QLineEdit(unused_id(tr("New item"), {item.id for item in document.scenario.items}))
        self._id.selectAll()
        self._name = QLineEdit()
        self._problem = plain_label(wrap=True, bold=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(tr("Add"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.accepted.connect(self._add)
        buttons.rejected.connect(self.reject)
        hint = tr("It starts with no demand, and with the costs of “{item}”.", item=document.item.label[:60])
        form = QFormLayout(self)
        form.addRow(tr("Item id"), self._id)
        form.addRow(tr("Name"), self._name)
        for widget in (plain_label(hint, wrap=True, muted=True), self._problem, buttons):
            form.addRow(widget)
        self.setMinimumWidth(420)

    def _add(self) -> None:
        document, id = self._document, self._id.text().strip()
        try:
            scenario = with_new_item(document.scenario, id, self._name.text().strip(), document.item)
        except InputError as error:
            self._problem.setText(translated(error))
            self._id.setFocus()
            return
        document.edit(tr("add item"), scenario, select=id)
        self.accept()
