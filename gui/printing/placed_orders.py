"""The orders that were placed before a calendar was printed, and are still to come."""

from collections.abc import Iterator, Sequence

from engine.buying.deliveries import Delivery
from engine.exporting.report import Report
from engine.messages import listed
from engine.model.item import Item
from gui.core.text import number, tr
from gui.printing import wording
from gui.printing.blocks import heading
from gui.printing.pages import PageSetter, Strip
from gui.printing.tables import PrintedColumn, PrintedRow, blank_column, table, text_column


def placed_orders(layout: PageSetter, report: Report, items: Sequence[Item]) -> Iterator[Strip]:
    """A row for each purchase order and day of delivery."""
    calendar = report.scenario.calendar
    groups: dict[tuple[int, str, str | None], list[Delivery]] = {}
    for delivery in report.deliveries_of(items):
        groups.setdefault((delivery.period, delivery.order, delivery.item.supplier), []).append(delivery)
    rows = []
    for (period, order, supplier), deliveries in groups.items():
        placed = report.purchase_orders.get(order)
        ordered = ""
        if placed:
            then = placed.period - report.scenario.elapsed
            ordered = (
                wording.day(calendar, then, placed.date or report.date(then) or then, brief=True)
                if calendar or then > 0
                else ""
            )
        cells = [
            wording.day(calendar, period, deliveries[0].date or period),
            order,
            ordered,
            wording.group_name(report, supplier),
            listed(dict.fromkeys(delivery.item.id for delivery in deliveries), 5),
            number(sum(delivery.quantity for delivery in deliveries)),
        ]
        rows.append(PrintedRow(cells))
    if rows:
        columns = [
            PrintedColumn(tr("Delivery"), "left", bold=True),
            text_column(tr("Order")),
            PrintedColumn(tr("Placed"), "left"),
            text_column(tr("Supplier")),
            text_column(tr("Which items")),
            PrintedColumn(tr("Quantity")),
            blank_column(tr("Received")),
        ]
        yield from table(layout, columns, rows, heading(layout, tr("Orders already placed")))
