"""The suppliers beside the order sheet, each with what its order comes to."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, Signal

from engine.buying.proposed import ProposedOrder
from gui.core.amounts import amount
from gui.core.document import Document
from gui.core.text import tr
from gui.widgets.figure_table import FigureTable, Line

# No supplier has an empty id, and None is the items that have no supplier.
ALL = ""
WIDTH = 215


class SupplierList(FigureTable):
    chosen = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(tr("Suppliers"), by_rows=True)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setFixedWidth(WIDTH)
        self._document = document
        self.shown: str | None = ALL
        self._ids: list[str | None] = [ALL]
        self.selectionModel().currentRowChanged.connect(self._follow)

    def shows(self, supplier: str | None) -> bool:
        return self.shown in (ALL, supplier)

    def choose(self, id: str | None) -> None:
        self.selectRow(self._ids.index(id) if id in self._ids else 0)

    def show_orders(self, orders: Sequence[ProposedOrder]) -> None:
        scenario, by_id = self._document.scenario, {order.supplier_id: order for order in orders}
        used = {item.supplier for item in scenario.items if not item.is_supplied}
        names: dict[str | None, str] = {each.id: each.name or each.id for each in scenario.suppliers}
        names[None] = tr("No supplier")
        self._ids = [ALL, *(id for id in names if id in used)]
        total = amount(sum(order.value for order in orders)) if orders else ""
        lines = [Line([tr("All suppliers"), total], bold=True)]
        for id in self._ids[1:]:
            order = by_id.get(id)
            if order and order.placed and not order.quantities:
                lines.append(Line([names[id], order.placed[0]], tr("Placed"), tone="good"))
            elif order and order.quantities:
                lines.append(Line([names[id], amount(order.value)]))
            else:
                lines.append(Line([names[id], "–" if order else ""], tone="muted"))
        shown = self.shown
        self.show_lines([tr("Supplier"), tr("To order")], lines)
        self.setVisible(used != {None})
        self.choose(shown)

    def _follow(self, index: QModelIndex) -> None:
        if index.isValid() and self._ids[index.row()] != self.shown:
            self.shown = self._ids[index.row()]
            self.chosen.emit()
