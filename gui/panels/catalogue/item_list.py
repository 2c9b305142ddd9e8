"""The item list with its search, filter and sort, and the catalogue's total beneath it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QActionGroup, QKeySequence, QShortcut
from PySide6.QtWidgets import QGridLayout, QLineEdit, QMenu, QPushButton, QWidget

from engine.overview.classes import CLASSES
from gui.core.controls import action
from gui.core.document import Document
from gui.core.text import tooltip, tr, translated
from gui.panels.catalogue.actions import CatalogueActions
from gui.panels.catalogue.arrangement import CONCERN_NAMES, ORDERS
from gui.panels.catalogue.item_model import ItemListModel
from gui.panels.catalogue.item_rows import ItemRows
from gui.panels.catalogue.total_line import TotalLine
from gui.panels.catalogue.view_switch import LIST, ViewSwitch
from gui.widgets.choice import Choice

REVIEW_ORDER_MS = 1000
_FILTERS = (None, *CONCERN_NAMES)


class ItemList(QWidget):
    """Rows move by themselves only once, when a newly opened catalogue or policy has been planned, and
    only if the planner has not started on the list. After that a button offers to sort them again."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._model = ItemListModel(document, self)
        self._rows = ItemRows(document, self._model)
        self._may_sort = True
        self.item_actions = CatalogueActions(document, self, self._rows)
        self.item_actions.search_wanted.connect(self.focus_search)

        self._search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self._search.setAccessibleName(tr("Search items"))
        self._search.setToolTip(tooltip(tr("Finds items by id, name, group, supplier or notes")))
        self._search.textChanged.connect(lambda text: self._arrange(search=text))
        self._search.returnPressed.connect(self._enter_rows)
        _on_key(self._search, Qt.Key.Key_Down, self._enter_rows)
        self._filter = Choice()
        self._filter.setAccessibleName(tr("Show"))
        self._filter.addItems([""] * len(_FILTERS))
        for name in CLASSES:
            self._filter.addItem(tr("Class {name}", name=name), name)
        self._filter.currentIndexChanged.connect(self._apply_filter)
        self._sort_again = QPushButton(tr("Sort again"))
        self._sort_again.hide()
        self._sort_again.setToolTip(tooltip(tr("Plans have changed since the list was sorted and filtered")))
        self._sort_again.clicked.connect(lambda: self._arrange())
        self._menu = self._edit_menu()

        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(ViewSwitch(LIST, self.item_actions.grid.trigger), 0, 0, 1, 2)
        layout.addWidget(self._search, 1, 0)
        layout.addWidget(_menu_button(tr("Edit"), self._menu), 1, 1)
        layout.addWidget(self._filter, 2, 0)
        layout.addWidget(_menu_button(tr("Sort"), self._sort_menu()), 2, 1)
        total = TotalLine(document, self.item_actions.totals)
        for row, widget in enumerate((self._rows, self._sort_again, total), 3):
            layout.addWidget(widget, row, 0, 1, 2)
        layout.setColumnStretch(0, 1)

        self._rows.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self._rows.customContextMenuRequested.connect(self._show_menu)
        self._rows.used.connect(self._hold_order)
        _on_key(self._rows, QKeySequence.StandardKey.Delete, self.item_actions.remove.trigger)
        self._reviewer = QTimer(self, singleShot=True)
        self._reviewer.timeout.connect(self._review_order)
        self._model.standings.caught_up.connect(self._review_soon)
        document.solving_changed.connect(self._review_soon)
        document.loaded.connect(self._start_over)
        document.policy_selected.connect(self._allow_sort)
        document.scenario_changed.connect(self._notice_import)
        self._item_count = len(document.scenario.items)
        self._show_counts()

    def step(self, rows: int) -> None:
        """Selects the item that many rows further down."""
        if ids := self._model.ids:
            row = self._model.row_of(self._document.item.id)
            self._hold_order()
            self._document.select_item(ids[0 if row is None else max(0, min(row + rows, len(ids) - 1))])

    def focus_search(self) -> None:
        self._search.setFocus()
        self._search.selectAll()

    def _edit_menu(self) -> QMenu:
        menu, actions = QMenu(self), self.item_actions
        menu.addActions([actions.add, actions.duplicate, actions.remove])
        menu.addSeparator()
        menu.addAction(action(menu, tr("Select All Listed"), self._rows.selectAll))
        menu.addActions([actions.bulk_edit, actions.suppliers])
        return menu

    def _sort_menu(self) -> QMenu:
        menu = QMenu(self)
        group = QActionGroup(menu)
        for order in ORDERS:
            entry = action(group, translated(order.label), partial(self._arrange, order=order))
            entry.setCheckable(True)
            entry.setChecked(order is self._model.arrangement.order)
        menu.addActions(group.actions())
        return menu

    def _show_menu(self, point: QPoint) -> None:
        self._menu.popup(self._rows.viewport().mapToGlobal(point))

    def _enter_rows(self) -> None:
        self.step(0)
        self._rows.setFocus()

    def _arrange(self, **changes: Any) -> None:
        self._model.arrangement = replace(self._model.arrangement, **changes)
        self._model.arrange()
        self._rows.scrollToTop()
        self._sort_again.hide()

    def _apply_filter(self, index: int) -> None:
        grade = self._filter.currentData() or ""
        self._arrange(concern=_FILTERS[0 if grade else index], grade=grade)

    def _start_over(self) -> None:
        self._search.clear()
        self._filter.setCurrentIndex(0)
        self._allow_sort()

    def _notice_import(self) -> None:
        before, self._item_count = self._item_count, len(self._document.scenario.items)
        if self._item_count > 2 * before:
            self._allow_sort()
        if self._item_count == 1:
            # The list is hidden now, and an unseen filter would keep it from showing the item.
            self._start_over()

    def _allow_sort(self) -> None:
        self._may_sort = True

    def _hold_order(self) -> None:
        self._may_sort = False

    def _review_soon(self) -> None:
        self._show_counts()
        if not self._document.solving:
            self._reviewer.start(0)
        elif not self._reviewer.isActive():
            self._reviewer.start(REVIEW_ORDER_MS)

    def _review_order(self) -> None:
        if self._model.standings.behind:
            return
        if self._may_sort and not self._document.solving and not self._document.unplanned:
            self._may_sort = False
            if not self._rows.underMouse():
                return self._arrange()
        self._sort_again.setVisible(self._model.wanted_ids() != self._model.ids)

    def _show_counts(self) -> None:
        counts = self._model.standings.counts
        entries = [(tr("All items"), self._item_count)]
        entries += [(translated(name), counts[concern]) for concern, name in CONCERN_NAMES.items()]
        for index, (name, count) in enumerate(entries):
            self._filter.setItemText(index, tr("{name} ({count:,})", name=name, count=count))


def _on_key(widget: QWidget, key: Qt.Key | QKeySequence.StandardKey, slot: Callable[[], object]) -> None:
    # PySide ignores a context given to the constructor, and would take the key from the whole window.
    QShortcut(key, widget, slot).setContext(Qt.ShortcutContext.WidgetShortcut)


def _menu_button(text: str, menu: QMenu) -> QPushButton:
    button = QPushButton(text)
    button.setMenu(menu)
    return button
