"""A table that behaves like a spreadsheet: type over a cell, copy and paste blocks, fill down, delete."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QAction,
    QContextMenuEvent,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
)
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QLineEdit,
    QMenu,
    QTableView,
    QWidget,
)

from engine.messages import InputError, Message
from engine.tables.clipboard import Block, block_text, read_block
from gui.core.controls import action
from gui.core.text import tr, translated
from gui.widgets.cell_delegate import Index, TextDelegate

# Text by (row, column).
Cells = Mapping[tuple[int, int], str]


class SheetModel(QAbstractTableModel):
    """`EditRole` gives a cell's text in full, for editing and copying. `flags` tell which cells take text."""

    # Why a change was refused, or "" after one that was not.
    refused = Signal(str)
    problem = ""

    def set_cells(self, cells: Cells, label: str) -> None:
        """Make one undo step called `label`, or raise `InputError` naming the cell and change nothing."""
        raise NotImplementedError

    def paste(self, block: Block, selected: list[QModelIndex]) -> None:
        """Lays the block from the first selected cell. One value fills the whole selection."""
        if len(block) == len(block[0]) == 1:
            cells = {(i.row(), i.column()): block[0][0] for i in selected if self.is_editable(i)}
        else:
            top, left = min(i.row() for i in selected), min(i.column() for i in selected)
            cells = {(top + r, left + c): text for r, row in enumerate(block) for c, text in enumerate(row)}
        if not cells or not all(self.is_editable(self.index(*place)) for place in cells):
            raise InputError(Message("What you pasted does not fit the cells that can be edited here."))
        self.set_cells(cells, tr("paste"))

    def is_editable(self, index: Index) -> bool:
        return index.isValid() and Qt.ItemFlag.ItemIsEditable in self.flags(index)

    def attempt(self, change: Callable[[], object]) -> bool:
        try:
            change()
        except InputError as error:
            self.problem = translated(error)
        else:
            self.problem = ""
        self.refused.emit(self.problem)
        return not self.problem

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        return self.attempt(lambda: self.set_cells({(index.row(), index.column()): str(value)}, tr("typing")))


class SheetView(QTableView):
    def __init__(self, model: SheetModel, name: str, parent: QWidget | None = None) -> None:
        super().__init__(parent, wordWrap=False)
        self.setAccessibleName(name)
        self.setTabKeyNavigation(False)
        self.sheet = model
        # Enter has left the last row, so what is typed next is not meant for it.
        self._is_past_end = False
        self.setModel(model)
        delegate = TextDelegate(self)
        delegate.block_pasted.connect(self.paste)
        self.setItemDelegate(delegate)
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setHighlightSections(False)
        # The context menu, in groups. Add your own.
        self.menu_groups: list[list[QAction]] = [
            [
                action(self, tr("Copy"), self.copy),
                action(self, tr("Copy with Headings"), lambda: self.copy(headings=True)),
                action(self, tr("Paste"), self.paste),
                action(self, tr("Fill Down"), self.fill_down),
            ]
        ]

    def selected_cells(self) -> list[QModelIndex]:
        current = self.currentIndex()
        return self.selectedIndexes() or ([current] if current.isValid() else [])

    def copy(self, *, headings: bool = False) -> None:
        cells = self.selected_cells()
        rows, columns = sorted({i.row() for i in cells}), sorted({i.column() for i in cells})
        block = [[self._text(row, column) for column in columns] for row in rows]
        if headings:
            titles = (self.sheet.headerData(column, Qt.Orientation.Horizontal) or "" for column in columns)
            block.insert(0, [title.replace("\n", " ") for title in titles])
        if cells:
            QGuiApplication.clipboard().setText(block_text(block))

    def paste(self) -> None:
        self.sheet.attempt(lambda: self.sheet.paste(self.clipboard_block(), self._paste_target()))

    def clipboard_block(self) -> Block:
        return clipboard_block()

    def fill_down(self) -> None:
        """The selection's top row fills the rest of it. A single row takes the row above."""
        cells = [index for index in self.selected_cells() if self.sheet.is_editable(index)]
        rows = {index.row() for index in cells}
        source = min(rows, default=0) - (len(rows) == 1)
        if source >= 0:
            filled = {
                (i.row(), i.column()): self._text(source, i.column()) for i in cells if i.row() > source
            }
            self._set(filled, tr("fill down"))

    def clear_cells(self) -> None:
        cells = {(i.row(), i.column()): "" for i in self.selected_cells() if self.sheet.is_editable(i)}
        self._set(cells, tr("delete"))

    def commit_typing(self) -> None:
        """Takes the text of an open cell editor. Raises `InputError` if the model refuses it."""
        index = self.currentIndex()
        if isinstance(editor := self.indexWidget(index), QLineEdit) and editor.isModified():
            self.sheet.set_cells({(index.row(), index.column()): editor.text()}, tr("typing"))

    def _paste_target(self) -> list[QModelIndex]:
        first_row = (self.sheet.index(0, column) for column in range(self.sheet.columnCount()))
        return self.selected_cells() or [next(filter(self.sheet.is_editable, first_row), QModelIndex())]

    def _set(self, cells: Cells, label: str) -> None:
        if cells:
            self.sheet.attempt(lambda: self.sheet.set_cells(cells, label))

    def _text(self, row: int, column: int) -> str:
        index = self.sheet.index(row, column)
        text = index.data(Qt.ItemDataRole.EditRole)
        return str((index.data() or "") if text is None else text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys, is_enter = QKeySequence.StandardKey, event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if self._is_past_end and (is_enter or (event.text().isprintable() and event.text())):
            if not is_enter:
                self.sheet.refused.emit(tr("That was the last row. Select a cell to type in it."))
            return
        self._is_past_end = False
        if event.matches(keys.Copy):
            self.copy()
        elif event.matches(keys.Cut):
            self.copy()
            self.clear_cells()
        elif event.matches(keys.Paste):
            self.paste()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.clear_cells()
        elif event.key() == Qt.Key.Key_D and event.modifiers() == Qt.KeyboardModifier.ControlModifier:
            self.fill_down()
        elif event.key() == Qt.Key.Key_Space and event.modifiers() == Qt.KeyboardModifier.ControlModifier:
            self.selectColumn(self.currentIndex().column())
        elif is_enter:
            if self.state() != QTableView.State.EditingState:
                self._step_down()
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and not self._step_down():
            self.clearSelection()
            self._is_past_end = not self.sheet.problem

    def _step_down(self) -> bool:
        current = self.currentIndex()
        if (below := current.siblingAtRow(current.row() + 1)).isValid():
            self.setCurrentIndex(below)
        return below.isValid()

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        self._is_past_end = False
        super().selectionChanged(selected, deselected)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        show_menu(self, self.menu_groups, event)


def show_menu(parent: QWidget, groups: list[list[QAction]], event: QContextMenuEvent) -> None:
    menu = QMenu(parent)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    for group in groups:
        menu.addActions(group)
        menu.addSeparator()
    menu.popup(event.globalPos())


def clipboard_block() -> Block:
    return read_block(QGuiApplication.clipboard().text())


def on_two_lines(title: str) -> str:
    """A heading cut as evenly as can be, which keeps its column narrow."""
    words = title.split(" ")
    halves = [(" ".join(words[:cut]), " ".join(words[cut:])) for cut in range(1, len(words))]
    return "\n".join(min(halves, key=lambda lines: max(map(len, lines)), default=words))
