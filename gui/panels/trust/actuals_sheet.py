"""The column of actual demand that is replayed through the selected item's plans."""

from typing import Any

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QWidget

from engine.editing.typed import typed_number
from engine.messages import InputError, Message
from engine.model.fields import MOST_DEMAND
from engine.pasting.figures import without_heading
from engine.tables.clipboard import Block
from engine.tables.numbers import decimal_mark as proven_mark
from engine.terms.term import Limits
from gui.core.document import Document
from gui.core.text import decimal_mark, period_label, quantity, tr
from gui.widgets.number_field import editable_text
from gui.widgets.sheet import Cells, Index, SheetModel

Role = Qt.ItemDataRole
DEMAND = Limits(0, MOST_DEMAND, optional=True)


class ActualsSheet(SheetModel):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self._item, self._calendar = document.item, document.scenario.calendar

    def refresh(self) -> None:
        item, calendar = self._document.item, self._document.scenario.calendar
        if (item.id, item.periods, calendar) != (self._item.id, self._item.periods, self._calendar):
            self.beginResetModel()
            self._item, self._calendar = item, calendar
            self.endResetModel()
        elif item is not self._item:
            self._item = item
            self.dataChanged.emit(self.index(0, 0), self.index(item.periods - 1, 0))

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else self._item.periods

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Horizontal:
            return tr("Actual demand")
        return period_label(self._calendar, section + 1)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        actuals = self._item.actual_demand
        if role == Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role not in (Role.DisplayRole, Role.EditRole) or index.row() >= len(actuals):
            return None
        return (quantity if role == Role.DisplayRole else editable_text)(actuals[index.row()])

    def paste(self, block: Block, selected: list[QModelIndex]) -> None:
        """A row or a column. What runs past the last period is left out."""
        if len(block) == len(block[0]) == 1:
            return super().paste(block, selected)
        rows = without_heading([[text] for text in block[0]] if len(block) == 1 else block)
        if len(rows[0]) > 1:
            raise InputError(Message("Paste one row or one column of actual demand, without its dates."))
        top = min(index.row() for index in selected)
        room = self._item.periods - top
        self.set_cells({(top + r, 0): row[0] for r, row in enumerate(rows[:room])}, tr("paste"))
        if len(rows) > room:
            self._document.notify(
                tr("Figures past the last period were left out: {count:,}.", count=len(rows) - room)
            )

    def set_cells(self, cells: Cells, label: str) -> None:
        item, mark = self._document.item, proven_mark(cells.values()) or decimal_mark()
        values: list[float | None] = [*item.actual_demand, *[None] * item.periods][: item.periods]
        for (row, _), text in cells.items():
            try:
                values[row] = typed_number(text, DEMAND, mark)
            except InputError as error:
                raise self._refusal(row, error.problems[0]) from None
        while values and values[-1] is None:
            values.pop()
        if None in values:
            raise self._refusal(
                values.index(None), Message("a replay cannot skip it; type 0 if nothing sold")
            )
        self._document.edit_item(tr("actual demand"), item.edited(actual_demand=values))

    def _refusal(self, row: int, cause: str) -> InputError:
        date = period_label(self._calendar, row + 1)
        return InputError(Message("Actual demand, {date}: {cause}", date=date, cause=cause))
