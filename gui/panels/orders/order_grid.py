"""The order sheet as a grid to work in: searched, filtered and sorted."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLineEdit

from engine.model.item import Item
from gui.core.controls import action
from gui.core.document import Document
from gui.core.standings import standings_of
from gui.core.text import tooltip, tr
from gui.panels.catalogue.search import matching, natural
from gui.panels.orders.order_sheet import OrderSheet
from gui.panels.orders.proposing import Proposal
from gui.panels.routine.item_sheet import ItemSheetView
from gui.widgets.choice import Choice

SEARCH_WIDTH, NOTE_WIDTH = 200, 340


class OrderGrid(ItemSheetView):
    """Its owner gives `search` and `filter` their place."""

    arranged = Signal()
    # The width that each column has beyond its own.
    _added = 0

    def __init__(
        self, document: Document, sheet: OrderSheet, proposal: Proposal, name: str, to_do: str
    ) -> None:
        """`to_do` names the filter for the lines that have a quantity."""
        super().__init__(sheet, name)
        self._document, self._sheet, self._proposal = document, sheet, proposal
        self._standings = standings_of(document)
        self._items: Sequence[Item] = ()
        self._is_filling = self._holds_rows = False
        self._period = document.scenario.elapsed
        self._filters: list[tuple[str, Callable[[Item], object]]] = [
            (tr("All items"), lambda item: True),
            (to_do, self._is_to_order),
            (tr("Needs attention"), lambda item: self._standings.last_known(item.id).alerts),
            (tr("Typed by hand"), lambda item: item.id in proposal.typed),
        ]
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search orders"))
        self.search.setToolTip(tooltip(tr("Finds items by id, name, group, supplier or notes")))
        self.search.setFixedWidth(SEARCH_WIDTH)
        self.filter = Choice()
        self.filter.setAccessibleName(tr("Lines shown"))
        self.filter.addItems([name for name, _ in self._filters])
        self.filter.setMinimumContentsLength(20)
        header = self.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        for signal in (self.search.textChanged, self.filter.currentIndexChanged, header.sortIndicatorChanged):
            signal.connect(lambda *_: self.show_items(self._items, afresh=True))
        self.search.returnPressed.connect(self.setFocus)
        self.doubleClicked.connect(self._open_unless_editable)
        self.menu_groups.append([action(self, tr("Open Item"), self._open)])
        self.selectionModel().currentRowChanged.connect(self._select_item)
        sheet.entered.connect(self._hold_rows)
        document.loaded.connect(self._start_over)

    @property
    def current_item(self) -> Item | None:
        index = self.currentIndex()
        return self._sheet.items[index.row()] if index.isValid() else None

    def show_items(self, items: Sequence[Item], *, afresh: bool = False) -> None:
        """Once the planner has typed, rows neither move nor leave until they are arranged `afresh`."""
        before, self._period = self._period, self._document.scenario.elapsed
        self._items, self._holds_rows = items, self._holds_rows and not afresh and before == self._period
        passing = [list(filter(passes, items)) for _, passes in self._filters]
        for index, ((name, _), found) in enumerate(zip(self._filters, passing, strict=True)):
            self.filter.setItemText(index, tr("{name} ({count:,})", name=name, count=len(found)))
        wanted = matching(passing[self.filter.currentIndex()], self.search.text())
        if self._holds_rows or self.state() == self.State.EditingState:
            by_id = {item.id: item for item in items}
            kept = {item.id: by_id[item.id] for item in self._sheet.items if item.id in by_id}
            wanted = [*kept.values(), *(item for item in wanted if item.id not in kept)]
        else:
            wanted = self._sorted(wanted)
        self._fill(wanted, afresh)

    def _fill(self, items: Sequence[Item], afresh: bool) -> None:
        current, column = self.current_item, self.currentIndex().column()
        self._is_filling = True
        self._sheet.show_items(items)
        if current and not afresh and (now := self.current_item) and now.id != current.id:
            row = next((row for row, item in enumerate(items) if item.id == current.id), 0)
            self.setCurrentIndex(self._sheet.index(row, column))
        self._is_filling = False
        for place in self._sheet.optional_columns:
            if self._sheet.needs_column(place, self._items) == self.isColumnHidden(place):
                self._widen(-self._added)
                self.setColumnHidden(place, not self.isColumnHidden(place))
        self._share_width()
        for control in (self.search, self.filter):
            control.setVisible(len(self._document.scenario.items) > 1)
        self.arranged.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _share_width(self) -> None:
        """What the note does not need goes to the figures, for as long as there is room."""
        columns = self._columns_before_note()
        spare = self.viewport().width() - sum(map(self.columnWidth, columns)) - NOTE_WIDTH
        self._widen(max(spare // len(columns), -self._added))

    def _widen(self, step: int) -> None:
        self._added += step
        for column in self._columns_before_note() if step else ():
            self.setColumnWidth(column, self.columnWidth(column) + step)

    def _columns_before_note(self) -> list[int]:
        return [column for column in range(self.sheet.columnCount() - 1) if not self.isColumnHidden(column)]

    def _start_at_top(self) -> None:
        self._added = 0
        super()._start_at_top()

    def _sorted(self, items: Sequence[Item]) -> list[Item]:
        """Blanks come last, either way."""
        header = self.horizontalHeader()
        if (column := header.sortIndicatorSection()) < 0:
            return list(items)
        keys = [(self._sheet.sort_key(column, item), item) for item in items]
        filled = [
            (natural(key) if isinstance(key, str) else key, item)
            for key, item in keys
            if key not in (None, "")
        ]
        filled.sort(
            key=lambda pair: pair[0], reverse=header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        )
        return [item for _, item in filled] + [item for key, item in keys if key in (None, "")]

    def _is_to_order(self, item: Item) -> bool:
        """A line that was dropped is listed too, with its reason."""
        if line := self._proposal.line(item.id):
            return bool(line.quantity or line.advised or line.reason)
        return self._standings.last_known(item.id).order_now > 0

    def _hold_rows(self) -> None:
        self._holds_rows = True

    def _start_over(self) -> None:
        self._items, self._holds_rows = (), False
        self._sheet.show_items(())
        self.search.clear()
        self.filter.setCurrentIndex(0)

    def _select_item(self) -> None:
        if (item := self.current_item) and not self._is_filling:
            self._document.select_item(item.id)

    def _open_unless_editable(self, index: QModelIndex) -> None:
        if not self._sheet.is_editable(index):
            self._open()

    def _open(self) -> None:
        if item := self.current_item:
            self._document.item_wanted.emit(item.id)
