"""All items and their terms in one grid, to sort, filter, edit and export."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QModelIndex, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QLineEdit, QMenu, QPushButton, QWidget

from engine.catalogue.editing import without_items
from engine.editing.item_cells import TermCell
from engine.files.atomic import write_atomically
from engine.importing.grid_workbook import grid_workbook
from engine.model.item import Item
from gui.core.controls import (
    action,
    button,
    commit_typing,
    in_a_column,
    in_a_row,
    plain_label,
    show_error,
)
from gui.core.document import Document
from gui.core.preferences import Preferences
from gui.core.standings import standings_of
from gui.core.tasks import Job, Task
from gui.core.text import menu_text, tooltip, tr, translated
from gui.exporting.file_choice import choose_file
from gui.panels.catalogue.view_switch import GRID, ViewSwitch
from gui.panels.grid.columns import ID, GridColumn, all_columns, usual_keys
from gui.panels.grid.model import GridModel, Listing, heading
from gui.panels.grid.table import GridTable
from gui.widgets.notice import Notice

COLUMNS_KEY = "grid/columns"
SEARCH_WIDTH = 240
TYPING_PAUSE_MS = 150


class GridPage(QWidget):
    list_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._preferences, self._listing = document, Preferences(), Listing()
        self._offered: dict[str, GridColumn] = {}
        # The items and the length of a period that the rows and columns were made for.
        self._known: set[str] = set()
        self._period: object = None
        self._model = GridModel(document, self)
        self.table = GridTable(self._model)
        self._switch = ViewSwitch(GRID, self._show_list)
        self._search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self._search.setAccessibleName(tr("Search the grid"))
        self._search.setToolTip(tooltip(tr("Finds items by id, name, group, supplier or notes")))
        self._search.setFixedWidth(SEARCH_WIDTH)
        self._count, self._problem = plain_label(muted=True), Notice()
        self._show_all = button(tr("Show all"), self._drop_filters, tr("Clears the search and the filters"))
        self._menu, choose = QMenu(self), QPushButton(tr("Columns"))
        choose.setMenu(self._menu)
        export = button(
            tr("Export…"),
            self._export,
            tr("These rows and columns as a workbook. Import it later, and only your edits are taken in."),
        )
        bar = in_a_row(self._switch, self._search, self._count, self._show_all, None, choose, export)
        self.setLayout(in_a_column(bar, (self.table, 1), self._problem))
        self._pause = QTimer(self, singleShot=True, interval=TYPING_PAUSE_MS)
        self._saving = Task(self)
        self._saving.running_changed.connect(export.setDisabled)
        self._saving.done.connect(self._tell_saved)
        self._saving.failed.connect(
            lambda error: show_error(self, tr("The grid could not be exported."), error)
        )
        self._connect()

    def _connect(self) -> None:
        document, table, header = self._document, self.table, self.table.header
        table.menu_groups += [
            [action(self, tr("Select Column"), self._select_column)],
            [action(self, tr("Open Item"), self._open), action(self, tr("Remove Items"), self._remove)],
        ]
        table.doubleClicked.connect(self._open_unless_editable)
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.customContextMenuRequested.connect(self._show_heading_menu)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.sortIndicatorChanged.connect(self._sort)
        header.filter_typed.connect(self._filter)
        for entered in (header.entered, self._search.returnPressed):
            entered.connect(self._enter_rows)
        self._search.textChanged.connect(lambda: self._pause.start())
        self._pause.timeout.connect(self._list)
        self._menu.aboutToShow.connect(self._list_columns)
        self._model.refused.connect(self._problem.show_error)
        document.loaded.connect(self._start_over)
        document.scenario_changed.connect(self._follow_scenario)
        standings_of(document).caught_up.connect(table.viewport().update)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow_scenario()
        self._go_to(self._document.item.id, max(self.table.currentIndex().column(), 0))

    def event(self, event: QEvent) -> bool:
        """Find belongs to this page's search, where the menu would lead to the item list's."""
        if isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Find):
            if event.type() == QEvent.Type.KeyPress:
                self._search.setFocus(Qt.FocusReason.ShortcutFocusReason)
            event.accept()
            return True
        return super().event(event)

    # Rows

    def _start_over(self) -> None:
        self._listing, self._offered, self._known = Listing(), {}, set()
        self._search.clear()
        self._model.show([], [])

    def _follow_scenario(self) -> None:
        if not self.isVisible():
            return
        scenario = self._document.scenario
        ids, period = {item.id for item in scenario.items}, scenario.calendar and scenario.calendar.period
        known, self._known = self._known, ids
        if not self._offered or period != self._period:
            self._offered, self._period = all_columns(self._document), period
            self._show_columns(self._preferences.text(COLUMNS_KEY).split() or usual_keys(scenario))
        elif ids != known:
            self._list()
        self._problem.show_error("")
        self.table.viewport().update()

    def _list(self) -> None:
        self._pause.stop()
        if self.table.state() == self.table.State.EditingState:
            commit_typing()
        model, items, current = self._model, self._document.scenario.items, self.table.currentIndex()
        id = model.ids[current.row()] if current.isValid() else ""
        self._listing.search = self._search.text()
        listed = self._listing.of(items, {column.key: column for column in model.columns})
        model.show(model.columns, [item.id for item in listed])
        self._go_to(id, max(current.column(), 0), scroll=False)
        is_narrowed = len(listed) < len(items)
        self._count.setText(
            tr("{count:,} of {total:,} items", count=len(listed), total=len(items))
            if is_narrowed
            else tr("{count:,} items", count=len(items))
        )
        self._show_all.setVisible(is_narrowed)

    def _go_to(self, id: str, column: int, *, scroll: bool = True) -> None:
        ids = self._model.ids
        self.table.setAutoScroll(scroll)
        self.table.setCurrentIndex(self._model.index(ids.index(id) if id in ids else 0, column))
        self.table.setAutoScroll(True)

    def _sort(self, section: int, order: Qt.SortOrder) -> None:
        self._listing.sorted_by = self._model.columns[section].key if section >= 0 else None
        self._listing.descending = order == Qt.SortOrder.DescendingOrder
        self._list()
        self.table.scrollToTop()
        self._go_to("", max(section, 0), scroll=False)

    def _filter(self, key: str, typed: str) -> None:
        self._listing.filters[key] = typed
        self._pause.start()

    def _enter_rows(self) -> None:
        self._list()
        self.table.setFocus()

    def _drop_filters(self) -> None:
        self._listing.filters.clear()
        self._search.clear()
        self._show_fields()
        self._enter_rows()

    # Columns

    def _show_columns(self, keys: list[str]) -> None:
        columns = [self._offered[key] for key in dict.fromkeys([ID, *keys]) if key in self._offered]
        shown, listing, header = [column.key for column in columns], self._listing, self.table.header
        # A filter that cannot be seen must not hide rows.
        listing.filters = {key: typed for key, typed in listing.filters.items() if key in shown}
        listing.sorted_by = listing.sorted_by if listing.sorted_by in shown else None
        self._model.show(columns, [])
        header.blockSignals(True)
        header.setSortIndicator(
            shown.index(listing.sorted_by) if listing.sorted_by else -1, header.sortIndicatorOrder()
        )
        header.blockSignals(False)
        self._list()
        self.table.fit_columns()
        self._show_fields()

    def _show_fields(self) -> None:
        self.table.header.show_fields({c.key: c.title for c in self._model.columns}, self._listing.filters)

    def _choose(self, keys: list[str] | None) -> None:
        """None brings back the usual ones."""
        commit_typing()
        self._preferences.remember(COLUMNS_KEY, " ".join(keys or ()))
        self._show_columns(keys or usual_keys(self._document.scenario))

    def _toggle(self, key: str) -> None:
        shown = [column.key for column in self._model.columns]
        if key in shown:
            return self._choose([each for each in shown if each != key])
        self._choose([*shown, key])
        self._go_to(self._document.item.id, len(shown), scroll=False)
        self.table.horizontalScrollBar().setValue(self.table.header.length())

    def _list_columns(self) -> None:
        for old in self._menu.findChildren(QMenu):
            old.deleteLater()
        self._menu.clear()
        groups: dict[str, QMenu] = {}
        for key, column in self._offered.items():
            if column.group not in groups:
                groups[column.group] = self._menu.addMenu(menu_text(column.group))
            entry = action(groups[column.group], menu_text(column.title), partial(self._toggle, key))
            entry.setCheckable(True)
            entry.setChecked(column in self._model.columns)
            entry.setEnabled(key != ID)
            groups[column.group].addAction(entry)
        self._menu.addSeparator()
        self._menu.addAction(action(self._menu, tr("All Columns"), lambda: self._choose(list(self._offered))))
        self._menu.addAction(action(self._menu, tr("Usual Columns"), lambda: self._choose(None)))

    def _show_heading_menu(self, point: QPoint) -> None:
        header = self.table.header
        if (section := header.logicalIndexAt(point)) < 0:
            return
        keys, menu = [column.key for column in self._model.columns], QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(action(menu, tr("Select Column"), partial(self.table.selectColumn, section)))
        for text, place in ((tr("Move Left"), section - 1), (tr("Move Right"), section + 1)):
            if section and 0 < place < len(keys):
                moved = [key for key in keys if key != keys[section]]
                moved.insert(place, keys[section])
                menu.addAction(action(menu, text, partial(self._choose, moved)))
        if section:
            menu.addAction(action(menu, tr("Hide Column"), partial(self._toggle, keys[section])))
        menu.popup(header.mapToGlobal(point))

    def _select_column(self) -> None:
        self.table.selectColumn(self.table.currentIndex().column())

    # Items

    def _show_list(self) -> None:
        commit_typing()
        if (current := self.table.currentIndex()).isValid():
            self._document.select_item(self._model.ids[current.row()])
        self.list_wanted.emit()

    def _open(self) -> None:
        if self.table.currentIndex().isValid():
            self._show_list()

    def _open_unless_editable(self, index: QModelIndex) -> None:
        if not self._model.is_editable(index):
            self._open()

    def _remove(self) -> None:
        document, ids = (
            self._document,
            {self._model.ids[index.row()] for index in self.table.selected_cells()},
        )
        if self._model.attempt(lambda: document.edit(tr("remove"), without_items(document.scenario, ids))):
            document.notify(tr("Items removed: {count:,}. Undo brings them back.", count=len(ids)))

    def _export(self) -> None:
        commit_typing()
        document, model = self._document, self._model
        name = tr("{name} items", name=document.path.stem if document.path else document.scenario.name)
        path = choose_file(self, document, tr("Export the Grid"), name, {".xlsx": tr("Excel workbook")})
        if path is None:
            return
        items = list(filter(None, map(document.item_of, model.ids)))
        columns = [column.term or (heading(column), _frozen(column, items)) for column in model.columns]

        calendar = document.scenario.calendar

        def save(job: Job) -> Path:
            write_atomically(path, grid_workbook(items, columns, calendar, translated))
            return path

        document.notify(tr("Saving “{file}”…", file=path.name))
        self._saving.start(save)

    def _tell_saved(self, path: Path) -> None:
        self._document.notify(tr("Saved “{file}”. Import it to take your edits in.", file=path.name))


def _frozen(column: GridColumn, items: list[Item]) -> Callable[[Item], TermCell]:
    """A figure's cells as they are now, for a thread that may not ask the document."""
    cells = {item.id: column.cell(item) for item in items}
    return lambda item: cells[item.id]
