"""The menu entries that work on the catalogue. Their dialogs load when first used."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QWidget

from engine.catalogue.editing import with_copies, without_items
from engine.messages import InputError
from engine.model.defaults import Defaults
from gui.core.controls import action, commit_typing, show_error
from gui.core.document import Document
from gui.core.text import tr
from gui.panels.catalogue.item_rows import ItemRows


class CatalogueActions(QObject):
    search_wanted = Signal()
    grid_wanted = Signal()

    def __init__(self, document: Document, parent: QWidget, rows: ItemRows) -> None:
        super().__init__(parent)
        self._document, self._parent, self._rows = document, parent, rows
        self.add = action(self, tr("&Add Item…"), self._add, tip=tr("Start another item in this scenario"))
        self.duplicate = action(self, tr("&Duplicate"), self._duplicate, tip=tr("Copy the selected items"))
        self.remove = action(self, tr("&Remove"), self._remove, tip=tr("Remove the selected items"))
        self.bulk_edit = action(
            self,
            tr("&Edit Many Items…"),
            self._bulk_edit,
            "Ctrl+B",
            tr("Give the same costs or terms to several items"),
        )
        self.suppliers = action(
            self,
            tr("&Suppliers…"),
            self._suppliers,
            tip=tr("Edit suppliers and see their shared order dates"),
        )
        self.warehouse = action(
            self,
            tr("Ware&house and Stores…"),
            self._warehouse,
            tip=tr("Say that one location supplies the others"),
        )
        self.defaults = action(
            self,
            tr("Defaults for Ne&w Items…"),
            self._defaults,
            tip=tr("The terms that a new item gets where its sheet does not say"),
        )
        self.totals = action(
            self, tr("Catalogue &Totals…"), self._totals, tip=tr("The cost of all items under each policy")
        )
        self.grid = action(
            self,
            tr("All in a &Grid"),
            self.grid_wanted.emit,
            "Ctrl+G",
            tr("All items and their terms, to edit as in a spreadsheet"),
        )
        self.find = action(self, tr("&Find Item"), self.search_wanted.emit, QKeySequence.StandardKey.Find)
        document.scenario_changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        scenario = self._document.scenario
        for entry in (self.remove, self.bulk_edit, self.find):
            entry.setEnabled(len(scenario.items) > 1)
        self.grid.setVisible(len(scenario.items) > 1)
        self.warehouse.setVisible(any(item.location for item in scenario.items))
        self.defaults.setVisible(len(scenario.items) > 1 or scenario.defaults != Defaults())

    def _selected(self) -> list[str]:
        return self._rows.selected_ids() or [self._document.item.id]

    def _duplicate(self) -> None:
        commit_typing()
        try:
            scenario, copies = with_copies(self._document.scenario, self._selected())
        except InputError as error:
            return show_error(self._parent, tr("Nothing was duplicated."), error)
        self._document.edit(tr("duplicate"), scenario, select=copies[0])
        self._rows.select_ids(copies)

    def _remove(self) -> None:
        commit_typing()
        ids = self._selected()
        try:
            scenario = without_items(self._document.scenario, ids)
        except InputError as error:
            return show_error(self._parent, tr("Nothing was removed."), error)
        self._document.edit(tr("remove"), scenario, select=self._rows.next_besides(ids))
        self._document.notify(tr("Items removed: {count:,}. Undo brings them back.", count=len(ids)))

    def _add(self) -> None:
        from gui.panels.catalogue.new_item import ask_new_item

        commit_typing()
        ask_new_item(self._document, self._parent)

    def _bulk_edit(self) -> None:
        from gui.panels.catalogue.bulk_edit import BulkEditDialog

        commit_typing()
        BulkEditDialog(self._document, self._selected(), self._rows.listed_ids(), self._parent).ask()

    def _suppliers(self) -> None:
        from gui.panels.catalogue.suppliers.dialog import SuppliersDialog

        commit_typing()
        _run(SuppliersDialog(self._document, self._parent))

    def _warehouse(self) -> None:
        from gui.panels.catalogue.warehouse_dialog import edit_warehouse

        commit_typing()
        edit_warehouse(self._document, self._parent)

    def _defaults(self) -> None:
        from gui.panels.catalogue.defaults_dialog import edit_defaults

        commit_typing()
        edit_defaults(self._document, self._parent)

    def _totals(self) -> None:
        from gui.panels.catalogue.totals_dialog import TotalsDialog

        _run(TotalsDialog(self._document, self._parent))


def _run(dialog: QDialog) -> None:
    dialog.exec()
    dialog.deleteLater()
