"""Purchase orders on paper, each on pages of its own."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QSizeF

from engine.exporting.printout import Paper
from engine.exporting.purchase_order import OrderForm, When, packs
from engine.model.purchasing import OrderedLine, TransferLine
from gui.core.amounts import amount, price
from gui.core.text import date_label, number, period_label, tr, translated
from gui.printing.blocks import FIGURE, GAP, HEADING, title
from gui.printing.canvas import BODY, NOTE, Canvas
from gui.printing.devices import page_size, pdf_of
from gui.printing.pages import Pages, PageSetter, Strip
from gui.printing.tables import PrintedColumn, PrintedRow, table, text_column


def pdf_bytes(forms: Sequence[OrderForm], paper: Paper | None) -> bytes:
    size = QSizeF(page_size(paper).sizePoints())
    # The scenario's name is the planner's own business.
    pages = Pages(size, tr("Purchase order"), "", numbers_sections=True)
    for form in forms:
        pages.add_section(form.number(translated), _order(PageSetter(size), form))
    return pdf_of(pages, iter)


def when(moment: When) -> str:
    return period_label(None, moment) if isinstance(moment, int) else date_label(moment, weekday=True)


def _order(layout: PageSetter, form: OrderForm) -> Iterator[Strip]:
    lines, currency = form.order.lines, form.scenario.currency
    yield from title(
        layout,
        tr("Purchase order {number}", number=form.number(translated)),
        [tr("Ordered on {date}", date=when(form.date))],
    )
    yield _parties(layout, form)
    coded, packed = any(line.supplier_code for line in lines), any(map(packs, lines))
    priced = any(line.unit_cost for line in lines)
    columns = [
        *[text_column(tr("Supplier's item code"), bold=True)] * coded,
        text_column(tr("Item"), bold=not coded),
        *[PrintedColumn(tr("Packs"))] * packed,
        PrintedColumn(tr("Pieces"), bold=True),
        *[PrintedColumn(tr("Unit price")), PrintedColumn(tr("Amount"))] * priced,
        PrintedColumn(tr("Delivery")),
    ]
    rows = [
        PrintedRow(
            [
                *[line.supplier_code] * coded,
                (line.name, line.id) if line.name else line.id,
                *[packing(line)] * packed,
                number(line.quantity),
                *_money(line, currency) * priced,
                when(form.due(line)),
            ]
        )
        for line in lines
    ]
    yield from table(layout, columns, rows)
    if form.total is not None:
        total = tr("Total {amount}", amount=amount(form.total, currency))
        yield Strip(
            FIGURE.line, lambda canvas, y: canvas.text(0, y, layout.page_width, total, FIGURE, "right"), 8
        )


def _money(line: OrderedLine, currency: str) -> list[str]:
    return [price(line.unit_cost, currency), amount(line.value, currency)] if line.unit_cost else ["", ""]


def packing(line: OrderedLine | TransferLine) -> str:
    if (count := packs(line)) is None:
        return ""
    return (
        f"{number(count, 3, trim=True)} × {line.pack_name} ({number(line.pack_size)})"
        if line.pack_name
        else f"{number(count, 3, trim=True)} × {number(line.pack_size)}"
    )


def _parties(layout: PageSetter, form: OrderForm) -> Strip:
    width = layout.page_width / 2 - GAP
    blocks = []
    for label, (name, address) in (
        (tr("Supplier"), form.seller),
        (tr("Buyer and delivery address"), form.buyer),
    ):
        parts = [(label, NOTE), (name, HEADING), *((part, BODY) for part in address.splitlines()[:8])]
        blocks.append(
            [(line, style) for text, style in parts for line in layout.wrapped(text, style, width, 5)]
        )

    def draw(canvas: Canvas, y: float) -> None:
        for column, block in enumerate(blocks):
            top = y
            for line, style in block:
                canvas.text(column * (width + 2 * GAP), top, width, line, style)
                top += style.line

    return Strip(max(sum(style.line for _, style in block) for block in blocks) + 14, draw, 16)
