"""The Items page's three columns: the items, the plans and the terms."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QSplitter, QVBoxLayout, QWidget

from gui.core.document import Document
from gui.core.focus import tab_stops
from gui.core.preferences import Preferences
from gui.core.text import tr
from gui.panels.catalogue.item_list import ItemList
from gui.panels.item.cards import PolicyCards
from gui.panels.item.plan_view import PlanView
from gui.panels.item.terms_panel import TermsPanel
from gui.shell.tabs import Tabs

COLUMN_WIDTHS = (250, 780, 290)


class Workspace(QSplitter):
    # Something was asked for that only this page shows.
    wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=10)
        self.setObjectName("columns")
        self._document = document
        self.item_list = ItemList(document)
        self.cards = PolicyCards(document)
        self.plan_view = PlanView(document)
        self.tabs = Tabs(document, self.plan_view)
        self.terms = TermsPanel(document)

        middle = QWidget()
        column = QVBoxLayout(middle)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(self.cards)
        column.addWidget(self.tabs, 1)
        for widget in (self.item_list, middle, self.terms):
            self.addWidget(widget)
        self.setStretchFactor(1, 1)
        self.setContentsMargins(10, 8, 10, 0)

        self.show_items = QAction(tr("&Item List"), self, checkable=True)
        self.show_items.toggled.connect(self.item_list.setVisible)
        self.show_terms = QAction(tr("Costs and Te&rms"), self, checkable=True, checked=True)
        self.show_terms.toggled.connect(self.terms.setVisible)
        self._several = False
        document.scenario_changed.connect(self._follow_item_count)
        self.item_list.item_actions.search_wanted.connect(self._show_search)
        self.item_list.item_actions.add.triggered.connect(self.wanted)
        self.reset()

    def reset(self) -> None:
        self._several = len(self._document.scenario.items) > 1
        self.show_items.setChecked(self._several)
        self.item_list.setVisible(self._several)
        self.show_terms.setChecked(True)
        self.setSizes(COLUMN_WIDTHS)

    def remember(self, preferences: Preferences) -> None:
        for splitter in self._splitters():
            preferences.remember(f"splitters/{splitter.objectName()}", splitter.saveState())

    def restore(self, preferences: Preferences) -> None:
        for splitter in self._splitters():
            splitter.restoreState(preferences.state(f"splitters/{splitter.objectName()}"))

    def _splitters(self) -> list[QSplitter]:
        return [each for each in (self, *self.findChildren(QSplitter)) if each.objectName()]

    def focus_next_part(self) -> None:
        """Jump over the many fields of one part to the next."""
        parts = [part for part in (self.item_list, self.cards, self.tabs, self.terms) if part.isVisible()]
        if not parts:
            return
        focus = QApplication.focusWidget()
        here = next((index for index, part in enumerate(parts) if focus and part.isAncestorOf(focus)), -1)
        part = parts[(here + 1) % len(parts)]
        if stops := list(tab_stops(part)):
            last = part.focusWidget()
            (last if last and last in stops else stops[0]).setFocus(Qt.FocusReason.TabFocusReason)

    def _follow_item_count(self) -> None:
        """A list of one only takes room."""
        several = len(self._document.scenario.items) > 1
        if several != self._several:
            self._several = several
            self.show_items.setChecked(several)

    def take_focus(self) -> None:
        """On the plan, that makes ready for a forecast to be typed or pasted."""
        if self.tabs.currentIndex() == 0:
            self.plan_view.table.setFocus()
        else:
            self.tabs.open(self.tabs.currentIndex())

    def open_tab(self, index: int) -> None:
        self.wanted.emit()
        self.tabs.open(index)

    def step(self, rows: int) -> None:
        self.wanted.emit()
        self.item_list.step(rows)

    def _show_search(self) -> None:
        self.wanted.emit()
        self.show_items.setChecked(True)
        self.item_list.focus_search()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """A paste that nothing else wants is meant for the forecast."""
        if event.matches(QKeySequence.StandardKey.Paste) and self.plan_view.isVisible():
            self.plan_view.table.setFocus()
            self.plan_view.table.paste()
        else:
            super().keyPressEvent(event)
