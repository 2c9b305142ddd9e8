"""A purchase order as the supplier gets it. It says nothing of our stock or risks."""

import datetime
import io
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from engine.exporting.plan_csv import as_text, table_bytes
from engine.messages import Message, listed
from engine.model.purchasing import OrderedLine, PurchaseOrder, TransferLine
from engine.model.scenario import Scenario

DRAFT = Message("Draft")
Translate = Callable[[str], str]
When = datetime.date | int


@dataclass(frozen=True)
class OrderForm:
    order: PurchaseOrder
    scenario: Scenario

    def number(self, translate: Translate) -> str:
        return translate(DRAFT) if self.order.number == DRAFT else self.order.number

    @property
    def seller(self) -> tuple[str, str]:
        """A name and an address."""
        known = next((each for each in self.scenario.suppliers if each.id == self.order.supplier), None)
        return (known.name or known.id, known.address) if known else (self.order.supplier or "", "")

    @property
    def buyer(self) -> tuple[str, str]:
        return self.scenario.purchasing.buyer.name, self.scenario.purchasing.buyer.address

    @property
    def date(self) -> When:
        return self.order.date or self.order.period - self.scenario.elapsed

    @cached_property
    def total(self) -> float | None:
        """None while a price is not known: a supplier would take 0.00 for an offer."""
        return self.order.value if all(line.unit_cost for line in self.order.lines) else None

    def due(self, line: OrderedLine) -> When:
        return line.due_date or line.due - self.scenario.elapsed


def packs(line: OrderedLine | TransferLine) -> float | None:
    """None for an item that comes singly."""
    return round(line.quantity / line.pack_size, 3) if line.pack_size > 1 else None


def missing_details(forms: Sequence[OrderForm]) -> Iterator[Message]:
    if not all(forms[0].buyer):
        yield Message("The order lacks your firm's name or address.")
    for form in forms:
        if not form.seller[1]:
            yield Message("Order {number} lacks the supplier's address.", number=form.order.number)
        if form.total is None:
            yield Message(
                "Order {number} has no total, as these items have no unit cost: {items}",
                number=form.order.number,
                items=listed(line.id for line in form.order.lines if not line.unit_cost),
            )


_HEADINGS = (
    Message("Supplier's item code"),
    Message("Our item code"),
    Message("Description"),
    Message("Packs"),
    Message("Pack"),
    Message("Pieces in a pack"),
    Message("Pieces"),
    Message("Unit price"),
    Message("Amount"),
    Message("Delivery"),
)
_HEAD = (
    Message("Order number"),
    Message("Order date"),
    Message("Supplier"),
    Message("Supplier's address"),
    Message("Buyer"),
    Message("Delivery address"),
    Message("Currency"),
)


def _head(form: OrderForm, translate: Translate) -> tuple[Any, ...]:
    return form.number(translate), form.date, *form.seller, *form.buyer, form.scenario.currency


def _cells(form: OrderForm, line: OrderedLine) -> tuple[Any, ...]:
    packing = (packs(line), line.pack_name, line.pack_size if line.pack_size > 1 else None)
    return (
        line.supplier_code,
        line.id,
        line.name,
        *packing,
        line.quantity,
        *((line.unit_cost, line.value) if line.unit_cost else (None, None)),
        form.due(line),
    )


def csv_bytes(forms: Sequence[OrderForm], translate: Translate = str, decimal: str = ".") -> bytes:
    """A row for each line, with its order's details, so that a program can read it."""

    def written(value: Any) -> str:
        if isinstance(value, float):
            return f"{value:.15g}".replace(".", decimal)
        return as_text(value) if isinstance(value, str) else "" if value is None else str(value)

    rows = [
        [written(cell) for cell in (*_head(form, translate), *_cells(form, line), form.total)]
        for form in forms
        for line in form.order.lines
    ]
    return table_bytes(
        [[translate(each) for each in (*_HEAD, *_HEADINGS, Message("Order total"))], *rows],
        ";" if decimal == "," else ",",
    )


def workbook_bytes(forms: Sequence[OrderForm], translate: Translate = str) -> bytes:
    """A sheet for each order."""
    from engine.exporting import sheets

    when = sheets.DATE if forms[0].scenario.calendar else sheets.ANY
    text, price = sheets.TEXT, "#,##0.00###"
    formats = (text, text, text, sheets.ANY, text, sheets.WHOLE, sheets.WHOLE, price, sheets.MONEY, when)
    widths = (22, 18, 36, 9, 10, 10, 10, 12, 14, 12)
    columns = [sheets.ExportColumn(*column) for column in zip(_HEADINGS, formats, widths, strict=True)]
    content = io.BytesIO()
    with sheets.new_book(content, translate) as book:
        for count, form in enumerate(forms, 1):
            name = form.number(translate) + (f" {count}" if form.order.number == DRAFT else "")
            rows = [_cells(form, line) for line in form.order.lines]
            total = (Message("Total"), *[None] * 7, form.total, None)
            facts = list(zip(_HEAD, _head(form, translate), strict=True))
            book.add_form(name, Message("Purchase order"), facts, columns, rows, total)
    return content.getvalue()
