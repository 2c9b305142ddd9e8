"""Transfers as the warehouse picks them."""

import datetime
import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from engine.exporting.plan_csv import as_text, table_bytes
from engine.exporting.purchase_order import DRAFT, Translate, When, packs
from engine.messages import Message
from engine.model.purchasing import Transfer, TransferLine
from engine.model.scenario import Scenario


@dataclass(frozen=True)
class PickList:
    transfer: Transfer
    scenario: Scenario

    def number(self, translate: Translate) -> str:
        is_sent = self.transfer in self.scenario.purchasing.transfers
        return self.transfer.number if is_sent else translate(DRAFT)

    @property
    def date(self) -> When:
        return self.transfer.date or self.transfer.period - self.scenario.elapsed

    @property
    def lines(self) -> list[TransferLine]:
        return sorted(self.transfer.lines, key=lambda line: line.product)

    @property
    def units(self) -> int:
        return sum(line.quantity for line in self.transfer.lines)

    def due(self, line: TransferLine) -> When:
        return line.due_date or line.due - self.scenario.elapsed


_HEAD = Message("Transfer number"), Message("Date"), Message("From location"), Message("To location")
_HEADINGS = (
    Message("Product"),
    Message("Description"),
    Message("Packs"),
    Message("Pack"),
    Message("Pieces in a pack"),
    Message("Pieces"),
    Message("Delivery"),
)


def _head(form: PickList, translate: Translate) -> tuple[Any, ...]:
    return form.number(translate), form.date, form.transfer.origin, form.transfer.destination


def _cells(form: PickList, line: TransferLine) -> tuple[Any, ...]:
    size = line.pack_size if line.pack_size > 1 else None
    return line.product, line.name, packs(line), line.pack_name, size, line.quantity, form.due(line)


def csv_bytes(forms: Sequence[PickList], translate: Translate = str, decimal: str = ".") -> bytes:
    """A row for each line, with its transfer's details, so that a program can read it."""

    def written(value: str | float | datetime.date | None) -> str:
        if isinstance(value, float):
            return f"{value:.15g}".replace(".", decimal)
        return as_text(value) if isinstance(value, str) else "" if value is None else str(value)

    rows = [
        [written(cell) for cell in (*_head(form, translate), *_cells(form, line))]
        for form in forms
        for line in form.lines
    ]
    return table_bytes(
        [[translate(each) for each in (*_HEAD, *_HEADINGS)], *rows], ";" if decimal == "," else ","
    )


def workbook_bytes(forms: Sequence[PickList], translate: Translate = str) -> bytes:
    """A sheet for each store."""
    from engine.exporting import sheets

    when = sheets.DATE if forms[0].scenario.calendar else sheets.ANY
    formats = (sheets.TEXT, sheets.TEXT, sheets.ANY, sheets.TEXT, sheets.WHOLE, sheets.WHOLE, when)
    widths = (22, 36, 9, 10, 16, 10, 12)
    columns = [sheets.ExportColumn(*column) for column in zip(_HEADINGS, formats, widths, strict=True)]
    content = io.BytesIO()
    with sheets.new_book(content, translate) as book:
        for count, form in enumerate(forms, 1):
            rows = [_cells(form, line) for line in form.lines]
            total = (Message("Total"), *[None] * 4, form.units, None)
            facts = list(zip(_HEAD, _head(form, translate), strict=True))
            book.add_form(
                f"{count} {form.transfer.destination}", Message("Pick list"), facts, columns, rows, total
            )
    return content.getvalue()
