"""Ticks the items that are ordered from a supplier."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QGridLayout,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTableView,
    QWidget,
)

from engine.catalogue.editing import with_items_assigned
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.text import tr
from gui.panels.catalogue.item_model import Index
from gui.panels.catalogue.search import matching

_ROOT = QModelIndex()
_Role = Qt.ItemDataRole


class _Members(QAbstractTableModel):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self.supplier = ""
        self.ids: list[str] = []

    def show_ids(self, ids: list[str]) -> None:
        self.beginResetModel()
        self.ids = ids
        self.endResetModel()

    def assign(self, ids: Sequence[str], joining: bool) -> None:
        """Unticking leaves other suppliers' items alone."""
        document = self._document
        if not joining:
            ids = [id for id in ids if (item := document.item_of(id)) and item.supplier == self.supplier]
        scenario = with_items_assigned(document.scenario, ids, self.supplier if joining else None)
        document.edit(tr("supplier's items"), scenario)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.ids)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else 2

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == _Role.DisplayRole:
            return tr("Supplier") if section else tr("Item")
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled
        return flags if index.column() else flags | Qt.ItemFlag.ItemIsUserCheckable

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if (item := self._document.item_of(self.ids[index.row()])) is None:
            return None
        if role == _Role.DisplayRole:
            return item.supplier if index.column() else item.label
        if role == _Role.CheckStateRole and not index.column():
            return Qt.CheckState.Checked if item.supplier == self.supplier else Qt.CheckState.Unchecked
        return None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        self.assign([self.ids[index.row()]], Qt.CheckState(value) == Qt.CheckState.Checked)
        return True


class MemberList(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._model = model = _Members(document, self)
        self._count = plain_label(bold=True)
        self._search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self._search.setAccessibleName(tr("Search items"))
        self._search.textChanged.connect(self._list)
        self._only_own = QCheckBox(tr("Only its own"))
        self._only_own.toggled.connect(self._list)
        self._table = QTableView(showGrid=False, wordWrap=False)
        self._table.setAccessibleName(tr("The supplier's items"))
        self._table.setTabKeyNavigation(False)
        self._table.setModel(model)
        self._table.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self._table.verticalHeader().hide()
        self._table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self._table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self._table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        tick = QPushButton(tr("Tick All Listed"), autoDefault=False)
        tick.clicked.connect(lambda: model.assign(model.ids, True))
        untick = QPushButton(tr("Untick All Listed"), autoDefault=False)
        untick.clicked.connect(lambda: model.assign(model.ids, False))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self._count, 0, 0, 1, 2)
        grid.addWidget(self._search, 1, 0)
        grid.addWidget(self._only_own, 1, 1)
        grid.addWidget(self._table, 2, 0, 1, 2)
        buttons = QHBoxLayout()
        buttons.addWidget(tick)
        buttons.addWidget(untick)
        grid.addLayout(buttons, 3, 0, 1, 2)

    def show_supplier(self, id: str) -> None:
        # Rows stay where they are while the planner ticks them.
        if id != self._model.supplier:
            self._model.supplier = id
            self._list()
        self._table.viewport().update()
        count = sum(item.supplier == id for item in self._document.scenario.items)
        self._count.setText(tr("Its items ({count:,})", count=count))

    def _list(self) -> None:
        """The supplier's own items come first."""
        items, own = matching(self._document.scenario.items, self._search.text()), self._model.supplier
        ids = [item.id for item in items if item.supplier == own]
        if not self._only_own.isChecked():
            ids += [item.id for item in items if item.supplier != own]
        self._model.show_ids(ids)
