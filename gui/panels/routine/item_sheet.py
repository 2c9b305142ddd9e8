"""A sheet with a row for each item, some columns of which take typed or pasted whole numbers."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont
from PySide6.QtWidgets import QHeaderView, QWidget

from engine.editing.typed import typed_number
from engine.messages import InputError, Message, listed
from engine.model.item import Item
from engine.model.plan import TRAITS, Plan
from engine.pasting.figures import match_ids, starts_with_ids, without_heading
from engine.routine.counting import only_recounted
from engine.tables.clipboard import Block
from engine.tables.numbers import decimal_mark as proven_mark
from engine.terms.term import Limits
from gui.core.document import Document
from gui.core.text import decimal_mark, number, quantity, tooltip, tr
from gui.core.theme import colors
from gui.widgets.number_field import editable_text
from gui.widgets.sheet import Cells, Index, SheetModel, SheetView, on_two_lines

Role = Qt.ItemDataRole
NAME_COLUMN = 1
# Whole numbers by item id and column; None is a blank.
Entries = Mapping[tuple[str, int], int | None]


@dataclass(frozen=True)
class SheetColumn:
    title: str
    help: str
    value: Callable[[Item], float | str | None]
    # What may be typed, if anything.
    limits: Limits | None = None
    text: bool = False
    bold: bool = False
    muted: Callable[[Item], bool] = lambda item: False
    # The name of a theme colour for the text, or "".
    tone: Callable[[Item], str] = lambda item: ""
    # Whether the cell is tinted.
    marked: Callable[[Item], bool] = lambda item: False
    # For a number that `value` gives as text.
    key: Callable[[Item], float | None] | None = None
    widest: str = "000,000"


def plan_in_force(document: Document, item: Item) -> Plan | None:
    """The item's plan under its policy. After a recount it holds until a new one comes."""
    result = document.result_of(item.id)
    if result is None or not only_recounted(document.planned_item_of(item.id), item):
        return None
    return result.plans.get(document.scenario.policy_of(item))


def awaits_plan(document: Document, item: Item) -> bool:
    result = document.result_of(item.id)
    if result is None or not only_recounted(document.planned_item_of(item.id), item):
        return True
    policy = document.scenario.policy_of(item)
    applies = TRAITS[policy].is_solved or item.current_rule is not None
    return applies and result.error is None and policy not in result.plans


class ItemSheet(SheetModel):
    # Something about a paste that went through, such as ids that were not found.
    remarked = Signal(str)

    def __init__(self, document: Document, columns: Sequence[SheetColumn], parent: QWidget) -> None:
        super().__init__(parent)
        self.document = document
        self.items: Sequence[Item] = ()
        self.columns = (
            SheetColumn(tr("Item"), "", lambda item: item.id, text=True),
            SheetColumn(tr("Name"), "", lambda item: item.name, text=True),
            *columns,
        )
        self._remark = ""
        self.editable = [index for index, column in enumerate(self.columns) if column.limits]

    def enter(self, entries: Entries, label: str) -> None:
        """Take checked figures, or raise `InputError` and change nothing."""
        raise NotImplementedError

    def show_items(self, items: Sequence[Item]) -> None:
        """The same ids again, or with more after them, leave the selection and an open editor as they are."""
        known = len(self.items)
        if known and [item.id for item in items[:known]] == [item.id for item in self.items]:
            if len(items) > known:
                self.beginInsertRows(QModelIndex(), known, len(items) - 1)
                self.items = items
                self.endInsertRows()
            self.items = items
            self.repaint()
        else:
            self.beginResetModel()
            self.items = items
            self.endResetModel()

    def sort_key(self, column: int, item: Item) -> float | str | None:
        return (self.columns[column].key or self.columns[column].value)(item)

    def repaint(self) -> None:
        if self.items:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.items) - 1, len(self.columns) - 1))

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.items)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.column() in self.editable else _READ_ONLY

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == Role.DisplayRole:
            return on_two_lines(self.columns[section].title)
        return tooltip(self.columns[section].help) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        item, column = self.items[index.row()], self.columns[index.column()]
        if role in (Role.DisplayRole, Role.EditRole):
            value = column.value(item)
            if value is None or isinstance(value, str):
                return value or ""
            if role == Role.EditRole:
                return editable_text(value)
            return number(value) if isinstance(value, int) else quantity(value)
        if role == Role.ToolTipRole and column.text:
            return tooltip(str(column.value(item) or ""))
        if role == Role.TextAlignmentRole:
            side = Qt.AlignmentFlag.AlignLeft if column.text else Qt.AlignmentFlag.AlignRight
            return side | Qt.AlignmentFlag.AlignVCenter
        if role == Role.BackgroundRole and column.marked(item):
            return QColor(colors().warning_soft)
        if role == Role.BackgroundRole and not column.limits:
            return QColor(colors().stripe)
        if role == Role.ForegroundRole and (tone := column.tone(item)):
            return QColor(getattr(colors(), tone))
        if role == Role.ForegroundRole and column.muted(item):
            return QColor(colors().muted)
        if role == Role.FontRole and (column.bold or column.muted(item)):
            font = QFont()
            font.setItalic(column.muted(item))
            font.setBold(column.bold and not font.italic())
            return font
        return None

    def attempt(self, change: Callable[[], object]) -> bool:
        self._remark = ""
        done = super().attempt(change)
        if self._remark:
            self.remarked.emit(self._remark)
        return done

    def set_cells(self, cells: Cells, label: str) -> None:
        self._read({(self.items[row].id, column): text for (row, column), text in cells.items()}, label)

    def paste(self, block: Block, selected: list[QModelIndex]) -> None:
        block, ids = without_heading(block), {item.id for item in self.document.scenario.items}
        top, left = min(i.row() for i in selected), min(i.column() for i in selected)
        columns = [column for column in self.editable if column >= left]
        if starts_with_ids(block, ids, len(columns) if left in columns else 0):
            self._paste_by_id(block, ids, columns or self.editable)
        elif len(block) == len(block[0]) == 1 or left not in columns:
            super().paste(block, selected)
        elif len(block) > len(self.items) - top:
            raise InputError(
                Message(
                    "You pasted {rows:,} rows, but the list has only {room:,} from here. "
                    "Start higher up, or paste ids beside the figures.",
                    rows=len(block),
                    room=len(self.items) - top,
                )
            )
        else:
            cells = {(top + r, left + c): text for r, row in enumerate(block) for c, text in enumerate(row)}
            self.set_cells(cells, tr("paste"))

    def _paste_by_id(self, block: Block, ids: set[str], columns: list[int]) -> None:
        matched = match_ids(block, ids, len(columns))
        texts = {(id, columns[c]): text for id, row in matched.figures.items() for c, text in enumerate(row)}
        self._read(texts, tr("paste"))
        if matched.unknown:
            self._remark = tr("Left out, as no item has these ids: {ids}", ids=listed(matched.unknown))

    def _read(self, texts: Mapping[tuple[str, int], str], label: str) -> None:
        mark = proven_mark(texts.values()) or decimal_mark()
        read: dict[tuple[str, int], int | None] = {}
        for (id, column), text in texts.items():
            if (text, column) in read:
                continue
            try:
                value = typed_number(text, self.columns[column].limits or Limits(), mark)
            except InputError as error:
                title = self.columns[column].title
                raise InputError(
                    Message(
                        "Item “{item}”, {column}: {cause}", item=id, column=title, cause=error.problems[0]
                    )
                ) from None
            read[text, column] = None if value is None else int(value)
        self.enter({(id, column): read[text, column] for (id, column), text in texts.items()}, label)


_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable


class ItemSheetView(SheetView):
    def __init__(self, model: ItemSheet, name: str) -> None:
        super().__init__(model, name)
        self._model = model
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        self.horizontalHeader().setStretchLastSection(True)
        model.modelReset.connect(self._start_at_top)
        self._start_at_top()

    def _start_at_top(self) -> None:
        """Widths come from the headings and the first rows: measuring every row would take too long."""
        model, metrics = self._model, self.fontMetrics()
        self.setColumnHidden(NAME_COLUMN, not any(item.name for item in model.items))
        for index, column in enumerate(model.columns):
            sample = (
                [str(column.value(item))[:28] for item in model.items[:50]] if index <= NAME_COLUMN else []
            )
            widest = max(
                map(
                    metrics.horizontalAdvance,
                    (*on_two_lines(column.title).split("\n"), column.widest, *sample),
                )
            )
            self.setColumnWidth(index, widest + 16)
        if model.items:
            self.setCurrentIndex(model.index(0, model.editable[0]))
