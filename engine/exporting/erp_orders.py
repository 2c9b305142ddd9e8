"""Purchase orders in the layouts that Odoo and ERPNext import.

Both start a new order at every row whose order cells are filled, so those stand on an order's first row only.
"""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from engine.exporting.plan_csv import as_text, table_bytes
from engine.exporting.purchase_order import DRAFT, OrderForm
from engine.messages import InputError, Message, listed

Erp = Literal["odoo", "erpnext"]
ERP_NAMES: dict[Erp, str] = {"odoo": "Odoo", "erpnext": "ERPNext"}
# What ERPNext calls pieces. Without a unit it would read a quantity in the item's purchase unit.
USUAL_UNIT = "Nos"
# There is no `id` for Odoo: with one, a second import would double an order's lines.
_COLUMNS: dict[Erp, tuple[str, ...]] = {
    "odoo": (
        *("name", "date_order", "partner_id"),
        *(f"order_line/{name}" for name in ("product_id", "product_qty", "price_unit", "date_planned")),
    ),
    "erpnext": (
        *("name", "transaction_date", "supplier"),
        *(f"items.{name}" for name in ("item_code", "qty", "rate", "schedule_date", "uom")),
    ),
}


@dataclass(frozen=True)
class ErpOrders:
    erp: Erp
    forms: Sequence[OrderForm]
    # ".csv" or ".xlsx".
    suffix: str
    unit: str = USUAL_UNIT

    def content(self) -> bytes:
        if self.forms[0].scenario.calendar is None:
            raise InputError(
                Message(
                    "{system} needs the dates of an order. Give the periods a start date first.",
                    system=ERP_NAMES[self.erp],
                )
            )
        if self.suffix == ".csv":
            rows = (
                [as_text(cell) if isinstance(cell, str) else cell for cell in row] for row in self._rows()
            )
            return table_bytes([_COLUMNS[self.erp], *rows])
        from engine.exporting import sheets

        content = io.BytesIO()
        with sheets.new_book(content) as book:
            columns = [sheets.ExportColumn(name, sheets.ANY, 24) for name in _COLUMNS[self.erp]]
            book.add_table("Purchase orders", columns, self._rows())
        return content.getvalue()

    def warnings(self) -> Iterator[Message]:
        system, orders = ERP_NAMES[self.erp], [form.order for form in self.forms]
        if nameless := [line.id for order in orders if not order.supplier for line in order.lines]:
            yield Message(
                "{system} refuses an order without a supplier. Fill one in for these items: {items}",
                system=system,
                items=listed(nameless),
            )
        if free := [line.id for order in orders for line in order.lines if not line.unit_cost]:
            yield Message(
                "These items have no unit cost, so check their prices in {system}: {items}",
                system=system,
                items=listed(free),
            )
        products = self._products()
        if located := [line.id for order in orders for line in order.lines if line.id in products]:
            yield Message(
                "The file does not say where to deliver. Choose the warehouse in {system} for: {items}",
                system=system,
                items=listed(located),
            )
        texts = (cell for row in self._rows() for cell in row if isinstance(cell, str))
        if self.suffix == ".csv" and (guarded := [text for text in texts if as_text(text) != text]):
            yield Message(
                "In CSV these get an apostrophe in front, so {system} will not know them. Use .xlsx: {items}",
                system=system,
                items=listed(dict.fromkeys(guarded)),
            )

    def _products(self) -> dict[str, str]:
        """The firm's own codes of the items whose ids also hold a location."""
        return {item.id: item.product for item in self.forms[0].scenario.items if item.product != item.id}

    def _rows(self) -> Iterator[tuple[Any, ...]]:
        products, is_odoo = self._products(), self.erp == "odoo"
        for form in self.forms:
            # Each system numbers a draft itself: Odoo one that is named "New", ERPNext one with no name.
            number = ("New" if is_odoo else None) if form.order.number == DRAFT else form.order.number
            head: tuple[Any, ...] = number, str(form.date), form.seller[0] if is_odoo else form.order.supplier
            for line in form.order.lines:
                cells = products.get(line.id, line.id), line.quantity, line.unit_cost or None
                yield *head, *cells, str(form.due(line)), *(() if is_odoo else (self.unit,))
                head = None, None, None
