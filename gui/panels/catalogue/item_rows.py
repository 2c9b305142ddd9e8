"""Shows the item list's rows, two lines each, and keeps the selection in step with the document."""

from collections.abc import Iterable
from itertools import groupby

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QRect, Qt, Signal
from PySide6.QtGui import QFont, QFontMetrics, QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from gui.core.document import Document
from gui.core.text import tr
from gui.core.theme import colors
from gui.panels.catalogue.item_model import Index, ItemListModel

PADDING = 8
_Select = QItemSelectionModel.SelectionFlag


class ItemRows(QTableView):
    """A table of one column, since a list view would ask Python about every row to lay itself out."""

    # The planner has chosen a row or scrolled.
    used = Signal()

    def __init__(self, document: Document, model: ItemListModel) -> None:
        super().__init__(showGrid=False)
        self.setAccessibleName(tr("Items"))
        self.setTabKeyNavigation(False)
        self._document, self._model = document, model
        self._kept: list[str] = []
        self._following = False
        self.setModel(model)
        self.setItemDelegate(_RowPainter(model, self))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.ExtendedSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + PADDING)
        self.selectionModel().currentChanged.connect(self._choose)
        self.verticalScrollBar().actionTriggered.connect(self.used)
        model.modelAboutToBeReset.connect(self._remember_selection)
        model.modelReset.connect(self._restore_selection)
        document.item_selected.connect(self._follow_document)
        self.select_ids(())

    def selected_ids(self) -> list[str]:
        spans = sorted((span.top(), span.bottom()) for span in self.selectionModel().selection())  # type: ignore[attr-defined]
        return list(dict.fromkeys(id for top, bottom in spans for id in self._model.ids[top : bottom + 1]))

    def listed_ids(self) -> list[str]:
        return self._model.ids

    def next_besides(self, ids: Iterable[str]) -> str | None:
        """The nearest listed item that is not one of these, looking down from the current row first."""
        skipped, listed, row = set(ids), self._model.ids, max(0, self.currentIndex().row())
        return next((id for id in (*listed[row:], *reversed(listed[:row])) if id not in skipped), None)

    def select_ids(self, ids: Iterable[str]) -> None:
        """Selects these items and the document's, as far as they are listed."""
        model, shown = self._model, self._document.item.id
        rows = sorted({row for id in (*ids, shown) if (row := model.row_of(id)) is not None})
        selection = QItemSelection()
        for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
            together = [row for _, row in run]
            selection.select(model.index(together[0]), model.index(together[-1]))
        current = model.row_of(shown)
        self._following = True
        self.setAutoScroll(False)
        self.selectionModel().setCurrentIndex(
            QModelIndex() if current is None else model.index(current), _Select.NoUpdate
        )
        self.selectionModel().select(selection, _Select.ClearAndSelect)
        self.setAutoScroll(True)
        self._following = False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # With one column, Home and End would otherwise do nothing.
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            modifiers = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            if not modifiers and self._model.ids:
                row = 0 if event.key() == Qt.Key.Key_Home else len(self._model.ids) - 1
                return self.setCurrentIndex(self._model.index(row))
        super().keyPressEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Off: Qt would read every row's text, and the search box does this better."""

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._model.ids:
            with QPainter(self.viewport()) as painter:
                painter.setPen(colors().muted)
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, tr("No item matches."))

    def _choose(self, current: QModelIndex) -> None:
        if current.isValid() and not self._following:
            self.used.emit()
            self._document.select_item(self._model.ids[current.row()])

    def _follow_document(self, id: str) -> None:
        if self._model.row_of(id) != self.currentIndex().row():
            self.select_ids(())
        self.scrollTo(self.currentIndex())

    def _remember_selection(self) -> None:
        self._kept = self.selected_ids()

    def _restore_selection(self) -> None:
        self.select_ids(self._kept if self._document.item.id in self._kept else ())


class _RowPainter(QStyledItemDelegate):
    def __init__(self, model: ItemListModel, parent: QTableView) -> None:
        super().__init__(parent)
        self._model = model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        theme, row, box = colors(), self._model.row(index.row()), option.rect
        painter.save()
        selected = option.state & QStyle.StateFlag.State_Selected
        painter.fillRect(box, theme.accent_soft if selected else theme.surface)
        painter.fillRect(box.adjusted(0, box.height() - 1, 0, 0), theme.grid)
        if selected:
            painter.fillRect(box.adjusted(0, 0, 3 - box.width(), 0), theme.accent)
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(theme.accent)
            painter.drawRect(box.adjusted(0, 0, -1, -1))
        bold = QFont(option.font)
        bold.setBold(True)
        height = option.fontMetrics.height()
        top = QRect(box.left() + PADDING, box.top() + PADDING // 2, box.width() - 2 * PADDING, height)
        bottom = top.translated(0, height)
        _write(painter, top, row.cost, option.font, theme.muted if row.stale else theme.text, right=True)
        _write(painter, top, row.item.id, bold, theme.text)
        _write(painter, top, row.item.name, option.font, theme.text)
        _write(painter, bottom, row.status, option.font, getattr(theme, row.tone))
        _write(painter, bottom, row.saving, option.font, theme.muted, right=True)
        painter.restore()


def _write(painter: QPainter, room: QRect, text: str, font: QFont, color: str, right: bool = False) -> None:
    """Writes at one end of `room`, and takes the space used out of it."""
    metrics = QFontMetrics(font)
    text = metrics.elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, room.width())
    if text:
        painter.setFont(font)
        painter.setPen(color)
        painter.drawText(room, Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft, text)
        used = metrics.horizontalAdvance(text) + 6
        room.adjust(0 if right else used, 0, -used if right else 0, 0)
