"""The selected item and its plan as rows of periods."""

from typing import Any

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont

from engine.editing.cells import with_texts
from engine.tables.clipboard import Block
from engine.terms.term import Term
from gui.core.document import Document
from gui.core.text import decimal_mark, tooltip, tr, translated
from gui.core.theme import colors, faded
from gui.panels.item.columns import PeriodColumn, Snapshot
from gui.panels.item.date_edits import DateEdits
from gui.widgets.sheet import Cells, Index, SheetModel

Role = Qt.ItemDataRole


class DemandModel(SheetModel):
    # What an edit did beyond the obvious.
    noted = Signal(str)

    def __init__(self, document: Document, dates: DateEdits) -> None:
        super().__init__(dates)
        self._document, self._dates = document, dates
        self.shown = Snapshot(document)
        # An empty row after the last period. Typing in it adds the period.
        self.has_spare_row = False
        self._rows, self._columns = document.item.periods, len(self.shown.columns)

    def refresh(self) -> None:
        """Rows and columns come and go one by one, so that the selection and any typing survive."""
        new, root = Snapshot(self._document), QModelIndex()
        rows, columns = new.item.periods + self.has_spare_row, len(new.columns)
        if rows < self._rows:
            self.beginRemoveRows(root, rows, self._rows - 1)
            self._rows = rows
            self.endRemoveRows()
        if columns < self._columns:
            self.beginRemoveColumns(root, columns, self._columns - 1)
            self._columns = columns
            self.endRemoveColumns()
        self.shown = new
        if rows > self._rows:
            self.beginInsertRows(root, self._rows, rows - 1)
            self._rows = rows
            self.endInsertRows()
        if columns > self._columns:
            self.beginInsertColumns(root, self._columns, columns - 1)
            self._columns = columns
            self.endInsertColumns()
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, columns - 1)
        self.dataChanged.emit(self.index(0, 0), self.index(rows - 1, columns - 1))

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent and parent.isValid() else self._rows

    def columnCount(self, parent: Index | None = None) -> int:
        return 0 if parent and parent.isValid() else self._columns

    def flags(self, index: Index) -> Qt.ItemFlag:
        if not index.isValid():
            return Qt.ItemFlag.NoItemFlags
        kind = self.shown.columns[index.column()].kind
        return _READABLE if self.is_spare(index) and kind != "input" else _FLAGS.get(kind, _READABLE)

    def is_spare(self, index: Index) -> bool:
        return index.row() >= self.shown.item.periods

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return f" {section + 1} " if role == Role.DisplayRole else None
        if role == Role.DisplayRole:
            return self.shown.columns[section].heading
        return tooltip(self.shown.columns[section].help) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if self.is_spare(index) and (index.column() or role != Role.DisplayRole):
            return None
        answer = _ANSWERS.get(role)
        return answer(self.shown, self.shown.columns[index.column()], index.row() + 1) if answer else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role != Role.CheckStateRole:
            return super().setData(index, value, role)
        mark = self._dates.pin if self.shown.columns[index.column()].kind == "pinned" else self._dates.close
        ticked = Qt.CheckState(value) == Qt.CheckState.Checked
        (mark if ticked else self._dates.free)([index.row() + 1])
        return True

    def set_cells(self, cells: Cells, label: str) -> None:
        terms = [column.term for column in self.shown.columns]
        texts = {(term, row + 1): text for (row, column), text in cells.items() if (term := terms[column])}
        document, before = self._document, self._document.item
        document.edit_item(label, with_texts(before, texts, document.scenario.calendar, decimal_mark()))
        if before.demand.sd is None and document.item.demand.sd is not None:
            self.noted.emit(tr("All spreads are now in units, and no longer follow the forecast."))

    def paste(self, block: Block, selected: list[QModelIndex]) -> None:
        if len(block) == len(block[0]) == 1:
            super().paste(block, selected)
            return
        top, left = min(i.row() for i in selected), min(i.column() for i in selected)
        inputs = [column.term for column in self.shown.columns if column.term]
        terms = [column.term for column in self.shown.columns[left:] if column.term] or inputs
        whole_column = len({index.row() for index in selected}) >= self.shown.item.periods
        self._paste(block, terms, top + 1, replace=whole_column)

    def paste_new_forecast(self, block: Block) -> None:
        self._paste(block, [column.term for column in self.shown.columns if column.term], 1, replace=True)

    def _paste(self, block: Block, terms: list[Term], period: int, *, replace: bool) -> None:
        from engine.pasting.forecast import pasted

        document, headings = self._document, {c.title: c.term for c in self.shown.columns if c.kind != "date"}
        result = pasted(
            document.scenario,
            document.item,
            block,
            terms,
            period,
            decimal_mark(),
            replace=replace,
            is_example=document.untouched,
            headings=headings,
        )
        document.edit(tr("paste"), result.scenario)
        say = self.noted.emit if result.notes[1:] else document.notify
        say(" ".join(map(translated, result.notes)))


def _background(shown: Snapshot, column: PeriodColumn, period: int) -> QColor | None:
    if column.kind in ("date", "input"):
        return QColor(colors().warning_soft) if shown.is_override(column, period) else None
    line = shown.lines.get(period)
    return QColor(colors().accent_soft if line and line.likely and not shown.stale else colors().stripe)


def _foreground(shown: Snapshot, column: PeriodColumn, period: int) -> QColor | None:
    if column.kind in _PLANNED and shown.stale:
        return faded(colors().muted, 0.55)
    return QColor(colors().muted) if column.derived else None


def _font(shown: Snapshot, column: PeriodColumn, period: int) -> QFont | None:
    font = QFont()
    if column.kind in _PLANNED and shown.stale:
        font.setItalic(True)
    elif shown.is_override(column, period) or (
        column.is_text and (line := shown.lines.get(period)) and line.likely
    ):
        font.setBold(True)
    else:
        return None
    return font


def _tick(shown: Snapshot, column: PeriodColumn, period: int) -> Qt.CheckState | None:
    if column.kind not in shown.marks:
        return None
    return Qt.CheckState.Checked if period in shown.marks[column.kind] else Qt.CheckState.Unchecked


def _tip(shown: Snapshot, column: PeriodColumn, period: int) -> str | None:
    if column.kind in shown.marks and period in shown.supplier_closed:
        return tooltip(tr("Closed by the supplier, a public holiday or the end of the item."))
    if shown.is_override(column, period):
        return tooltip(tr("Your own figure. It stays when the forecast is made again."))
    if column.kind == "review" and shown.is_movable(period):
        return tooltip(tr("Drag up or down to move this date."))
    return tooltip(column.help) if column.derived or column.kind in shown.marks else None


_PLANNED = ("review", "plan")
_READABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_FLAGS = {
    "input": _READABLE | Qt.ItemFlag.ItemIsEditable,
    "pinned": _READABLE | Qt.ItemFlag.ItemIsUserCheckable,
    "closed": _READABLE | Qt.ItemFlag.ItemIsUserCheckable,
}
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_ANSWERS: dict[int, Any] = {
    Role.DisplayRole: lambda shown, column, period: column.shown(period),
    Role.EditRole: lambda shown, column, period: (column.exact or column.shown)(period),
    Role.TextAlignmentRole: lambda shown, column, period: _LEFT if column.is_text else _RIGHT,
    Role.BackgroundRole: _background,
    Role.ForegroundRole: _foreground,
    Role.FontRole: _font,
    Role.CheckStateRole: _tick,
    Role.ToolTipRole: _tip,
}
