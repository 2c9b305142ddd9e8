"""The sheet to take to the shelves on one date: each item's position, levels and quantity."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.buying.explaining import explain
from engine.exporting.order_sheet import SheetLine, proposed_sheet_line, sheet_line
from engine.exporting.report import Report
from engine.messages import listed
from engine.model.item import Item
from gui.core.days import day_label
from gui.core.text import number, quantity, tr
from gui.core.why import as_sum
from gui.printing import wording
from gui.printing.blocks import Figure, figures, heading, paragraph, title
from gui.printing.canvas import NOTE
from gui.printing.notices import rule_box, unplanned_box, warning_box
from gui.printing.pages import PageSetter, Strip
from gui.printing.tables import PrintedColumn, PrintedRow, TableSetter, blank_column, text_column

MOST_IDLE_ITEMS = 200
Entries = Sequence[tuple[Item, SheetLine]]


def order_sheet(layout: PageSetter, report: Report, period: int) -> Iterator[Strip]:
    # What stores get is on the pick list.
    planned = [
        (item, plan) for item in report.items if (plan := report.plan_of(item)) and not item.is_supplied
    ]
    if period == 1:
        lines = [(item, proposed_sheet_line(report.proposed[item.id])) for item, _ in planned]
    else:
        lines = [
            (item, sheet_line(report.planned(item), plan, period)) for item, plan in report.track(planned)
        ]
    due = [(item, line) for item, line in lines if line]
    date = sheet_date(report, period)
    yield from title(
        layout, tr("Orders for {date}", date=date), [wording.subject(report), wording.policy_name(report)]
    )
    if due:
        yield figures(layout, _key_figures(due, period))
        yield from rule_box(layout, report, [item for item, _ in due])
    else:
        yield from paragraph(layout, tr("No item is reviewed on this date."), space=10)
    if due and period > 1:
        expected = tr(
            "Stock and quantities are those expected for that date. Count first, then follow the rule."
        )
        yield from paragraph(layout, expected, NOTE, space=6)
    yield from unplanned_box(layout, report)
    yield from warning_box(layout, report, report.items)
    yield from _tables(layout, report, period, due)
    if due and (idle := [item.id for item, line in lines if line is None]):
        text = tr(
            "Not reviewed on this date ({count:,}): {items}",
            count=len(idle),
            items=listed(idle, MOST_IDLE_ITEMS),
        )
        yield from paragraph(layout, text, NOTE, space=8)
    if period == 1 and (ordered := [item for item, line in due if line.quantity]):
        yield from _reasons(layout, report, ordered)


def _reasons(layout: PageSetter, report: Report, items: Sequence[Item]) -> Iterator[Strip]:
    columns = [
        replace(text_column(tr("Item"), bold=True), width=0.18 * layout.page_width),
        PrintedColumn(tr("Quantity"), bold=True, width=0.1 * layout.page_width),
        replace(text_column(tr("Made up of")), width=0.72 * layout.page_width),
    ]
    rows = []
    for item in report.track(items):
        line = report.proposed[item.id]
        rows.append(
            PrintedRow(
                [item.id, number(line.quantity), as_sum(explain(line, item), report.scenario.calendar)]
            )
        )
    yield from TableSetter(layout, columns, rows).table(rows, heading(layout, tr("Why these quantities")))


def sheet_date(report: Report, period: int) -> str:
    """The day on which all the items are ordered, or else the period's first."""
    day, *others = {report.order_moments(item)[period] for item in report.items}
    return day_label(
        report.scenario.calendar, period, None if others or isinstance(day, int) else day, weekday=True
    )


def _key_figures(due: Entries, period: int) -> list[Figure]:
    total = number(sum(line.quantity for _, line in due))
    reviewed = Figure(tr("Items to review"), number(len(due)))
    if period > 1:
        return [reviewed, Figure(tr("Likely quantity"), total)]
    to_order = sum(line.quantity > 0 for _, line in due)
    return [
        reviewed,
        Figure(tr("Items to order"), number(to_order)),
        Figure(tr("Units to order"), total),
    ]


def _tables(layout: PageSetter, report: Report, period: int, entries: Entries) -> Iterator[Strip]:
    """One for each supplier, all with the same columns."""
    now = period == 1
    sized = any(wording.order_sizes(item) for item, _ in entries)
    delayed = any(wording.is_delayed(report, item) for item, _ in entries)
    on_several_days = len({report.order_moments(item)[period] for item, _ in entries}) > 1
    tops_up = report.followed_policies == {"fixed"} and all(
        line.S is None or line.s == line.S - 1 for _, line in entries
    )
    placed = report.placed if now else {}
    awaited = any(line.on_order for _, line in entries)
    columns = [
        text_column(tr("Item"), bold=True),
        *[text_column(tr("Order sizes"))] * sized,
        *[PrintedColumn(tr("Order day"), "left")] * on_several_days,
        *[PrintedColumn(tr("Delivery"), "left")] * delayed,
        *[PrintedColumn(tr("On hand")), PrintedColumn(tr("On order"))] * awaited,
        PrintedColumn(tr("Position") if now else tr("Expected position")),
        *[PrintedColumn(tr("Reorder point (s)"))] * (not tops_up),
        PrintedColumn(tr("Order up to (S)")),
        PrintedColumn(tr("Quantity to order") if now else tr("Likely quantity"), bold=True),
        blank_column(tr("Counted stock")),
        blank_column(tr("Quantity ordered")),
    ]
    rows = [
        PrintedRow(
            [
                (item.id, item.name),
                *[wording.order_sizes(item)] * sized,
                *[wording.ordered_on(report, item, period, brief=True)] * on_several_days,
                *[wording.delivered_on(report, item, period)] * delayed,
                *[quantity(line.on_hand), quantity(line.on_order)] * awaited,
                quantity(line.position),
                *["" if line.s is None else number(line.s)] * (not tops_up),
                "" if line.S is None else number(line.S),
                tr("{quantity:,} placed", quantity=placed[item.id].quantity)
                if item.id in placed and not line.quantity
                else number(line.quantity),
            ],
            marked=now and line.quantity > 0,
        )
        for item, line in report.track(entries)
    ]
    grid = TableSetter(layout, columns, rows)
    groups: dict[str | None, list[PrintedRow]] = {id: [] for id in report.by_supplier}
    for (item, _), row in zip(entries, rows, strict=True):
        groups[item.supplier].append(row)
    for supplier, its_rows in groups.items():
        if its_rows:
            name = wording.group_name(report, supplier) if len(groups) > 1 else tr("Orders")
            yield from grid.table(its_rows, heading(layout, name))
