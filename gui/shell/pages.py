"""The window's upper level: the catalogue's two pages, and the items. Each is imported when first shown."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QStackedWidget, QWidget

from gui.core.document import Document
from gui.core.focus import tab_stops
from gui.core.text import tr
from gui.shell.workspace import Workspace
from gui.widgets.flat_tabs import FlatTabBar, LazyView, focus_inside

OVERVIEW, ORDERS, ITEMS = range(3)
# The Items page's other view. It has no tab of its own.
GRID = 3
MARGINS = (10, 8, 10, 4)


class PageStack(QStackedWidget):
    """`switch` chooses the page. It belongs in the toolbar, where it takes no height from the pages."""

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__()
        self._document, self.workspace = document, workspace
        self._orders = LazyView(self._build_orders, MARGINS)
        self.switch = FlatTabBar(tr("Pages"))
        for page, title, tip in (
            (
                LazyView(self._build_overview, MARGINS),
                tr("Overview"),
                tr("Money and risk, for all the items"),
            ),
            (self._orders, tr("Orders"), tr("This period's orders by supplier, and what is on its way")),
            (workspace, tr("Items"), tr("One item's forecast, terms and plans")),
        ):
            self.addWidget(page)
            self.switch.setTabToolTip(self.switch.addTab(title), tip)
        self.addWidget(LazyView(self._build_grid, MARGINS))
        self._shows_grid = False
        self.switch.currentChanged.connect(self._turn)
        self.switch.installEventFilter(self)
        document.loaded.connect(self.start)
        document.item_wanted.connect(self._show_item)
        document.orders_wanted.connect(self._show_orders)
        document.scenario_changed.connect(self._leave_grid_of_one)
        workspace.wanted.connect(partial(self._show_items, as_grid=False))
        workspace.item_list.item_actions.grid_wanted.connect(partial(self._open_items, as_grid=True))
        self.switch.setCurrentIndex(self._first_page())

    def start(self) -> None:
        self.workspace.tabs.setCurrentIndex(0)
        self._shows_grid = False
        self.open(self._first_page())

    def _first_page(self) -> int:
        """A catalogue opens on its overview, and one item on its plan."""
        return OVERVIEW if len(self._document.scenario.items) > 1 else ITEMS

    def open(self, index: int) -> None:
        """Shows a page with the keyboard in it."""
        self.switch.setCurrentIndex(index)
        self._turn(index)
        if self.currentIndex() == ITEMS:
            self.workspace.take_focus()
        elif page := self.currentWidget():
            focus_inside(page)

    def _turn(self, index: int) -> None:
        self.setCurrentIndex(GRID if index == ITEMS and self._shows_grid else index)

    def _show_items(self, *, as_grid: bool) -> None:
        self._shows_grid = as_grid
        self.switch.setCurrentIndex(ITEMS)
        self._turn(ITEMS)

    def _open_items(self, *, as_grid: bool) -> None:
        self._shows_grid = as_grid
        self.open(ITEMS)

    def _leave_grid_of_one(self) -> None:
        if self._shows_grid and len(self._document.scenario.items) == 1:
            self._shows_grid = False
            self._turn(self.switch.currentIndex())

    def focusNextPrevChild(self, forward: bool) -> bool:
        stops, focus = list(tab_stops(self)), QApplication.focusWidget()
        if focus not in stops:
            return super().focusNextPrevChild(forward)
        stops.append(self.switch)
        reason = Qt.FocusReason.TabFocusReason if forward else Qt.FocusReason.BacktabFocusReason
        stops[stops.index(focus) + (1 if forward else -1)].setFocus(reason)
        return True

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Tab leads from the switch back into the page, although the two lie in different parents."""
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            end = {Qt.Key.Key_Tab: 0, Qt.Key.Key_Backtab: -1}.get(Qt.Key(event.key()))
            if end is not None and (stops := list(tab_stops(self))):
                stops[end].setFocus(Qt.FocusReason.TabFocusReason)
                return True
        return False

    def _show_item(self, id: str) -> None:
        self._document.select_item(id)
        self._open_items(as_grid=False)

    def _show_orders(self, supplier: str, number: str) -> None:
        self.switch.setCurrentIndex(ORDERS)
        self._orders.view().show_order(supplier, number)  # type: ignore[attr-defined]

    def _build_overview(self) -> QWidget:
        from gui.panels.overview.page import OverviewPage

        return OverviewPage(self._document)

    def _build_grid(self) -> QWidget:
        from gui.panels.grid.page import GridPage

        page = GridPage(self._document)
        page.list_wanted.connect(partial(self._open_items, as_grid=False))
        return page

    def _build_orders(self) -> QWidget:
        from gui.panels.orders.page import OrdersPage

        return OrdersPage(self._document)
