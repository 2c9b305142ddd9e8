"""The listed items as rows, under the chosen columns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from PySide6.QtCore import QModelIndex, QObject, Qt
from PySide6.QtGui import QColor

from engine.messages import InputError, Message
from engine.model.item import Item
from engine.pasting.item_grid import with_typed_cells
from engine.tables.clipboard import Block
from gui.core.alert_words import tone
from gui.core.controls import busy
from gui.core.document import Document
from gui.core.standings import standings_of
from gui.core.text import decimal_mark, tooltip, tr, translated
from gui.core.theme import colors
from gui.panels.catalogue.search import folded, matching, natural
from gui.panels.grid.columns import ID, STATUS, GridColumn
from gui.panels.grid.filters import criterion
from gui.widgets.sheet import Cells, Index, SheetModel, on_two_lines

Role = Qt.ItemDataRole
_READABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READABLE | Qt.ItemFlag.ItemIsEditable
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
# Longer text may not fit its cell, so its tooltip has it whole.
LONG_TEXT = 18


@dataclass
class Listing:
    """Which items are listed, and in what order."""

    search: str = ""
    # By the key of a column.
    filters: dict[str, str] = field(default_factory=dict)
    sorted_by: str | None = None
    descending: bool = False

    def of(self, items: Sequence[Item], columns: Mapping[str, GridColumn]) -> Sequence[Item]:
        items = matching(items, self.search)
        for key, typed in self.filters.items():
            if typed.strip() and key in columns:
                passes, value = criterion(typed), columns[key].value
                items = [item for item in items if passes(value(item))]
        if self.sorted_by is None or self.sorted_by not in columns:
            return items
        cells = [(columns[self.sorted_by].value(item), item) for item in items]
        numbers = [pair for pair in cells if isinstance(pair[0], int | float)]
        texts = [(natural(cell), item) for cell, item in cells if isinstance(cell, str)]
        for pairs in (numbers, texts):
            pairs.sort(key=lambda pair: pair[0], reverse=self.descending)  # type: ignore[arg-type,return-value]
        # Blanks come last, either way.
        return [item for _, item in (*numbers, *texts)] + [item for cell, item in cells if cell is None]


class GridModel(SheetModel):
    """Rows stay where they are through edits, until they are listed again."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._standings = document, standings_of(document)
        self.columns: list[GridColumn] = []
        self.ids: list[str] = []

    def show(self, columns: list[GridColumn], ids: list[str]) -> None:
        self.beginResetModel()
        self.columns, self.ids = columns, ids
        self.endResetModel()

    def item(self, row: int) -> Item | None:
        return self._document.item_of(self.ids[row])

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent and parent.isValid() else len(self.ids)

    def columnCount(self, parent: Index | None = None) -> int:
        return 0 if parent and parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.isValid() and self.columns[index.column()].is_editable else _READABLE

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return f" {self.ids[section]}" if role == Role.DisplayRole else None
        column = self.columns[section]
        if role == Role.DisplayRole:
            return on_two_lines(heading(column))
        return tooltip(column.help) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if (answer := _ANSWERS.get(role)) and (item := self.item(index.row())):
            return answer(self, self.columns[index.column()], item)
        return None

    def _color(self, column: GridColumn, item: Item) -> QColor | None:
        if column.key == STATUS and (alerts := self._standings.of(item.id).alerts):
            return QColor(getattr(colors(), tone(alerts[0])))
        return None

    def set_cells(self, cells: Cells, label: str) -> None:
        self._set(
            {(self.ids[row], self.columns[column]): text for (row, column), text in cells.items()}, label
        )

    def paste(self, block: Block, selected: list[QModelIndex]) -> None:
        """A block with headings goes to their columns, and one with ids to those items, wherever they are."""
        if len(block) == len(block[0]) == 1:
            return super().paste(block, selected)
        top, left = min(i.row() for i in selected), min(i.column() for i in selected)
        by_heading = {folded(text): c for c in self.columns for text in (c.title, heading(c))}
        if all(folded(cell) in by_heading for cell in block[0]):
            columns, block = [by_heading[folded(cell)] for cell in block[0]], block[1:]
        else:
            columns = self.columns[left : left + len(block[0])]
        at = next((place for place, column in enumerate(columns) if column.key == ID), None)
        ids = self.ids[top : top + len(block)] if at is None else [self._id_in(row[at]) for row in block]
        if (
            not block
            or len(columns) < len(block[0])
            or len(ids) < len(block)
            or not any(c.is_editable for c in columns)
        ):
            raise InputError(Message("What you pasted does not fit the cells that can be edited here."))
        texts = {
            (id, column): text
            for id, row in zip(ids, block, strict=True)
            for column, text in zip(columns, row, strict=True)
            if column.is_editable
        }
        self._set(texts, tr("paste"))
        if skipped := [column.title for column in columns if not column.is_editable and column.key != ID]:
            self._document.notify(
                tr("These columns cannot be edited, and stay: {columns}", columns=", ".join(skipped))
            )

    def _id_in(self, text: str) -> str:
        for id in (text, text.removeprefix("'")):
            if self._document.item_of(id):
                return id
        raise InputError(Message("There is no item “{id}”. Nothing was pasted.", id=text[:40]))

    def _set(self, texts: Mapping[tuple[str, GridColumn], str], label: str) -> None:
        document = self._document
        changed = {
            (id, column.term): text
            for (id, column), text in texts.items()
            if column.term and (item := document.item_of(id)) and text != column.exact_text(item)
        }
        if changed:
            with busy():
                document.edit(label, with_typed_cells(document.scenario, changed, decimal_mark(), translated))


def heading(column: GridColumn) -> str:
    return f"{column.title} ({column.unit})" if column.unit else column.title


def _tip(model: GridModel, column: GridColumn, item: Item) -> str | None:
    return tooltip(text) if len(text := column.text(item)) > LONG_TEXT else None


_ANSWERS: dict[int, Any] = {
    Role.DisplayRole: lambda model, column, item: column.text(item),
    Role.EditRole: lambda model, column, item: column.exact_text(item),
    Role.TextAlignmentRole: lambda model, column, item: _LEFT if column.is_text else _RIGHT,
    Role.BackgroundRole: lambda model, column, item: None if column.is_editable else QColor(colors().stripe),
    Role.ForegroundRole: GridModel._color,
    Role.ToolTipRole: _tip,
}
