"""The supplier editor. Each change is an undo step, and is planned at once."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QGridLayout, QListWidget, QPushButton, QStackedWidget, QWidget

from engine.catalogue.editing import unused_id, with_supplier, without_supplier
from engine.model.supplier import Supplier
from gui.core.controls import commit_typing, plain_label
from gui.core.document import Document
from gui.core.text import tr
from gui.panels.catalogue.suppliers.form import SupplierForm
from gui.panels.catalogue.suppliers.members import MemberList
from gui.panels.catalogue.suppliers.outcome import SupplierOutcome
from gui.panels.catalogue.suppliers.reliability import Reliability


class SuppliersDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Suppliers"))
        self._document = document
        self._id = document.item.supplier
        self._list = QListWidget()
        self._list.setAccessibleName(tr("Suppliers"))
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list.currentRowChanged.connect(self._choose)
        add = QPushButton(tr("Add"), autoDefault=False)
        add.clicked.connect(self._add)
        self._remove = QPushButton(tr("Remove"), autoDefault=False)
        self._remove.clicked.connect(self._remove_chosen)
        self._form = SupplierForm(document)
        self._form.renaming.connect(self._expect)
        self._members, self._outcome = MemberList(document), SupplierOutcome(document)
        self._reliability = Reliability(document)
        close = QPushButton(tr("Close"), autoDefault=False)
        close.clicked.connect(self.reject)

        invitation = plain_label(
            tr(
                "Add a supplier, and tick its items. Their fixed calendars then share order dates, so that "
                "the supplier's order cost is paid less often."
            ),
            wrap=True,
            muted=True,
        )
        invitation.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedWidget()
        self._pages.addWidget(invitation)
        self._pages.addWidget(self._details())
        grid = QGridLayout(self)
        grid.addWidget(self._list, 0, 0, 1, 2)
        grid.addWidget(add, 1, 0)
        grid.addWidget(self._remove, 1, 1)
        grid.addWidget(self._pages, 0, 2)
        grid.addWidget(close, 1, 2, Qt.AlignmentFlag.AlignRight)
        grid.setColumnStretch(2, 1)
        self._list.setMaximumWidth(200)
        self.resize(1000, min(690, self.screen().availableSize().height() - 60))
        QShortcut(QKeySequence.StandardKey.Undo, self, document.undo_stack.undo)
        QShortcut(QKeySequence.StandardKey.Redo, self, document.undo_stack.redo)
        document.scenario_changed.connect(self._refresh)
        self._refresh()

    def reject(self) -> None:
        commit_typing()
        self._reliability.close_work()
        super().reject()

    def _details(self) -> QWidget:
        page = QWidget()
        grid = QGridLayout(page)
        grid.setContentsMargins(8, 0, 0, 0)
        grid.setSpacing(14)
        grid.addWidget(self._form, 0, 0, 1, 2)
        grid.addWidget(self._reliability, 1, 0, 1, 2)
        for column, part in enumerate((self._members, self._outcome)):
            grid.addWidget(part, 2, column)
            grid.setColumnStretch(column, 1)
        grid.setRowStretch(2, 1)
        return page

    def _refresh(self) -> None:
        suppliers = self._document.scenario.suppliers
        ids = [supplier.id for supplier in suppliers]
        row = ids.index(self._id) if self._id in ids else min(max(0, self._list.currentRow()), len(ids) - 1)
        labels = [" · ".join(filter(None, (supplier.id, supplier.name))) for supplier in suppliers]
        self._list.blockSignals(True)
        if len(labels) != self._list.count():
            self._list.clear()
            self._list.addItems(labels)
        for place, label in enumerate(labels):
            self._list.item(place).setText(label)
        self._list.setCurrentRow(row)
        self._list.blockSignals(False)
        self._choose(row)

    def _choose(self, row: int) -> None:
        self._pages.setCurrentIndex(int(row >= 0))
        self._remove.setEnabled(row >= 0)
        if row >= 0:
            supplier = self._document.scenario.suppliers[row]
            self._id = supplier.id
            self._form.show_supplier(supplier)
            self._reliability.show_supplier(supplier)
            self._members.show_supplier(supplier.id)
            self._outcome.show_supplier(supplier.id)

    def _expect(self, id: str) -> None:
        self._id = id

    def _add(self) -> None:
        scenario = self._document.scenario
        self._id = unused_id(tr("New supplier"), {supplier.id for supplier in scenario.suppliers})
        self._document.edit(tr("add supplier"), with_supplier(scenario, Supplier(id=self._id)))
        self._form.setFocus(Qt.FocusReason.TabFocusReason)

    def _remove_chosen(self) -> None:
        if self._id is not None:
            self._document.edit(tr("remove supplier"), without_supplier(self._document.scenario, self._id))
