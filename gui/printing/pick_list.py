"""Pick lists on paper, each store's on pages of its own."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QSizeF

from engine.exporting.pick_list import PickList
from engine.exporting.printout import Paper
from gui.core.text import number, tr, translated
from gui.printing.blocks import FIGURE, title
from gui.printing.devices import page_size, pdf_of
from gui.printing.pages import Pages, PageSetter, Strip
from gui.printing.purchase_order import packing, when
from gui.printing.tables import PrintedColumn, PrintedRow, table, text_column

_TO_FILL_IN = "________"


def pick_list_pages(forms: Sequence[PickList], size: QSizeF) -> Pages:
    pages = Pages(size, tr("Pick list"), "", numbers_sections=True)
    for form in forms:
        pages.add_section(form.transfer.destination, _pick_list(PageSetter(size), form))
    return pages


def pdf_bytes(forms: Sequence[PickList], paper: Paper | None) -> bytes:
    return pdf_of(pick_list_pages(forms, QSizeF(page_size(paper).sizePoints())), iter)


def _pick_list(layout: PageSetter, form: PickList) -> Iterator[Strip]:
    transfer, lines = form.transfer, form.lines
    leaves = tr("Leaves {warehouse} on {date}", warehouse=transfer.origin, date=when(form.date))
    yield from title(
        layout, tr("Pick list for {store}", store=transfer.destination), [form.number(translated), leaves]
    )
    packed = any(line.pack_size > 1 for line in lines)
    columns = [
        text_column(tr("Product"), bold=True),
        *[PrintedColumn(tr("Packs"))] * packed,
        PrintedColumn(tr("Pieces"), bold=True),
        PrintedColumn(tr("Delivery")),
        PrintedColumn(tr("Picked")),
    ]
    rows = [
        PrintedRow(
            [
                (line.product, line.name) if line.name else line.product,
                *[packing(line)] * packed,
                number(line.quantity),
                when(form.due(line)),
                _TO_FILL_IN,
            ]
        )
        for line in lines
    ]
    yield from table(layout, columns, rows)
    total = tr("Lines: {lines} · Pieces: {units}", lines=number(len(lines)), units=number(form.units))
    yield Strip(
        FIGURE.line, lambda canvas, y: canvas.text(0, y, layout.page_width, total, FIGURE, "right"), 8
    )
