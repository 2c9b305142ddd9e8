"""The Orders page: what to order, what is on its way, and what was placed."""

from functools import partial

from PySide6.QtWidgets import QWidget

from gui.core.document import Document
from gui.core.text import tr
from gui.panels.orders.on_its_way import OnItsWay
from gui.panels.orders.placed_orders import PlacedOrders
from gui.panels.orders.to_order import ToOrder
from gui.widgets.flat_tabs import FlatTabs

TRANSFERS, ON_ITS_WAY = 1, 2


def _transfers(document: Document) -> QWidget:
    from gui.panels.orders.transfers import TransfersView

    return TransfersView(document)


class OrdersPage(FlatTabs):
    def __init__(self, document: Document) -> None:
        super().__init__(tr("Orders"))
        self._to_order, self._on_its_way = ToOrder(document), OnItsWay(document)
        self.add(
            tr("To order"), tr("Count the stock, and place this period's orders"), lambda: self._to_order
        )
        self.add(
            tr("Transfers"), tr("What goes from the warehouse to the stores"), partial(_transfers, document)
        )
        self.add(tr("On its way"), tr("Receive, move or cancel deliveries"), lambda: self._on_its_way)
        self.add(
            tr("Placed"), tr("All purchase orders, to save or send again"), partial(PlacedOrders, document)
        )
        self._on_its_way.setParent(self.widget(ON_ITS_WAY))
        self._document = document
        document.scenario_changed.connect(self._follow_stores)
        self._follow_stores()
        document.loaded.connect(lambda: self.setCurrentIndex(0))

    def _follow_stores(self) -> None:
        has_stores = bool(self._document.scenario.links)
        if self.currentIndex() == TRANSFERS and not has_stores:
            self.setCurrentIndex(0)
        self.setTabVisible(TRANSFERS, has_stores)

    def show_order(self, supplier: str, number: str) -> None:
        """With a `number`, or "-" for deliveries that have none, it shows what is on its way."""
        self.setCurrentIndex(ON_ITS_WAY if number else 0)
        if number:
            self._on_its_way.select(supplier, number)
        else:
            self._to_order.select_supplier(supplier)
