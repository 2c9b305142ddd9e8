"""An item's past periods, the latest first, with the planner's marks."""

from collections.abc import Callable
from typing import Any

import numpy as np
from PySide6.QtCore import QModelIndex, QObject, Qt

from engine.editing.typed import typed_number
from engine.forecasting.past import Mark, days_in, sold, with_days_out, with_mark, with_sold
from engine.messages import InputError, Message
from engine.model.fields import MOST_DEMAND
from engine.model.item import Item
from engine.terms.term import Limits
from gui.core.document import Document
from gui.core.text import decimal_mark, period_label, quantity, tooltip, tr
from gui.widgets.number_field import editable_text
from gui.widgets.sheet import Cells, Index, SheetModel, on_two_lines

Role = Qt.ItemDataRole
SOLD, DAYS_OUT = 1, 4
MARKS: dict[int, Mark] = {2: "one_offs", 3: "out_of_stock"}
_ROOT = QModelIndex()


class PastSheet(SheetModel):
    def __init__(self, document: Document, change: Callable[[str, Item], None], parent: QObject) -> None:
        """`change` takes an undo label and the changed item."""
        super().__init__(parent)
        self._document, self._change = document, change
        self.item, self._sold = document.item, np.zeros(0)
        self._headings = (
            (tr("Date"), ""),
            (tr("Sold"), tr("A blank is a period that is not known.")),
            (tr("One-off"), tr("Leave the period out, as it will not happen again.")),
            (tr("Out of stock"), tr("Leave the period out, as you could have sold more.")),
            (tr("Days out"), tr("Days without stock. The period's sales are scaled up for them.")),
        )

    def show_item(self, item: Item) -> None:
        values = sold(item)
        resets = len(values) != len(self._sold)
        if resets:
            self.beginResetModel()
        self.item, self._sold = item, values
        if resets:
            self.endResetModel()
        elif len(values):
            self.dataChanged.emit(self.index(0, 0), self.index(len(values) - 1, len(self._headings) - 1))

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._sold)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._headings)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if index.column() in MARKS:
            return flags | Qt.ItemFlag.ItemIsUserCheckable
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() in (SOLD, DAYS_OUT) else flags

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        title, help = self._headings[section]
        return (
            on_two_lines(title)
            if role == Role.DisplayRole
            else tooltip(help)
            if role == Role.ToolTipRole
            else None
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        ago, column = index.row() + 1, index.column()
        if column in MARKS and role == Role.CheckStateRole:
            is_marked = self.item.sales and ago in getattr(self.item.sales, MARKS[column])
            return Qt.CheckState.Checked if is_marked else Qt.CheckState.Unchecked
        if column in (SOLD, DAYS_OUT) and role == Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if column in MARKS or role not in (Role.DisplayRole, Role.EditRole):
            return None
        if column == 0:
            return period_label(self._document.scenario.calendar, 1 - ago)
        days = self.item.sales.days_out if self.item.sales else ()
        units = float(self._sold[-ago] if column == SOLD else (ago <= len(days) and days[-ago]) or np.nan)
        return (
            "" if np.isnan(units) else quantity(units) if role == Role.DisplayRole else editable_text(units)
        )

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role != Role.CheckStateRole:
            return super().setData(index, value, role)
        mark = MARKS[index.column()] if Qt.CheckState(value) == Qt.CheckState.Checked else None
        self._change(tr("marking a period"), with_mark(self.item, [index.row() + 1], mark))
        return True

    def set_cells(self, cells: Cells, label: str) -> None:
        typed: dict[int, dict[int, float | None]] = {SOLD: {}, DAYS_OUT: {}}
        calendar = self._document.scenario.calendar
        for (row, column), text in cells.items():
            limits = Limits(0, MOST_DEMAND if column == SOLD else days_in(calendar, -row), optional=True)
            try:
                typed[column][row + 1] = typed_number(text, limits, decimal_mark())
            except InputError as error:
                date = period_label(calendar, -row)
                raise InputError(Message("{field}: {cause}", field=date, cause=error.problems[0])) from None
        self._change(label, with_days_out(with_sold(self.item, typed[SOLD]), typed[DAYS_OUT]))
