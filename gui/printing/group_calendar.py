"""One calendar for a supplier's items, or for the whole catalogue."""

import math
from collections.abc import Iterator, Sequence

from engine.exporting.report import Report
from engine.inventory.advice import OrderLine
from engine.messages import listed
from engine.model.item import Item
from engine.model.plan import Plan
from engine.model.results import SupplierPlan
from gui.core.text import money, number, percent, quantity, tr, translated
from gui.printing import wording
from gui.printing.assumptions import supplier_cost
from gui.printing.blocks import Figure, figures, heading, paragraph, title
from gui.printing.canvas import NOTE
from gui.printing.date_grid import date_grid
from gui.printing.level_matrix import level_matrix
from gui.printing.notices import rule_box, warning_box
from gui.printing.pages import PageSetter, Strip
from gui.printing.tables import PrintedColumn, PrintedRow, blank_column, table, text_column

Orders = dict[int, list[tuple[Item, OrderLine]]]


def group_calendar(layout: PageSetter, report: Report) -> Iterator[Strip]:
    calendar = report.scenario.calendar
    planned = [(item, plan) for item in report.items if (plan := report.plan_of(item))]
    items = [item for item, _ in planned]
    marks = wording.empty_marks(report, items)
    orders: Orders = {}
    for item in report.track(items):
        for line in report.calendar_lines(item):
            marks.add(line)
            orders.setdefault(line.period, []).append((item, line))
    suppliers = {s.id: s.plans[report.policy] for s in report.whole_suppliers if report.policy in s.plans}
    details = [wording.policy_name(report), *wording.horizon(calendar, report.periods)]
    yield from title(layout, wording.subject(report), details)
    yield figures(layout, _key_figures(report, [plan for _, plan in planned], suppliers, len(orders)))
    yield from rule_box(layout, report, items)
    yield from warning_box(layout, report, report.items)
    yield from date_grid(layout, calendar, report.periods, marks)
    yield from _supplier_table(layout, report, suppliers)
    yield from _date_table(layout, report, orders)
    yield from level_matrix(layout, report)
    yield from _item_table(layout, report, planned)


def _key_figures(
    report: Report, plans: Sequence[Plan], suppliers: dict[str, SupplierPlan], dates: int
) -> list[Figure]:
    currency, fees = report.scenario.currency, sum(plan.supplier_cost for plan in suppliers.values())
    proven, shared = sum(plan.gap == 0 for plan in plans), sum(plan.method == "shared" for plan in plans)
    quality = tr("{count:,} proven optimal", count=proven) if proven else ""
    if shared:
        quality = tr("{count:,} on shared dates", count=shared)
    cost = money(sum(plan.expected_cost for plan in plans) + fees, currency)
    likely = report.policy == "minmax"
    tiles = [
        Figure(tr("Items"), number(len(plans)), quality),
        Figure(tr("Likely order dates") if likely else tr("Order dates"), number(dates)),
        Figure(
            tr("Expected cost"),
            cost,
            tr("with suppliers' order costs of {cost}", cost=money(fees, currency)) if fees else "",
        ),
    ]
    if suppliers and report.policy == "fixed":
        saving = money(sum(plan.saving for plan in suppliers.values()), currency)
        tiles.append(Figure(tr("Saved by sharing dates"), saving, tr("against separate calendars")))
    return tiles


def _supplier_table(layout: PageSetter, report: Report, plans: dict[str, SupplierPlan]) -> Iterator[Strip]:
    scenario, shared = report.scenario, report.policy == "fixed"
    columns = [
        text_column(tr("Supplier"), bold=True),
        text_column(tr("Order cost")),
        PrintedColumn(tr("Items")),
    ]
    columns += [PrintedColumn(tr("Expected cost"))]
    if shared:
        names = (tr("With separate calendars"), tr("Saved by sharing dates"), tr("Order dates"))
        columns += [*map(PrintedColumn, names), PrintedColumn(tr("Status"), wraps=True)]
    rows = []
    for supplier in scenario.suppliers:
        if plan := plans.get(supplier.id):
            items = number(len(report.by_supplier[supplier.id]))
            amounts = (
                money(a, scenario.currency) for a in (plan.expected_cost, plan.separate_cost, plan.saving)
            )
            terms = (report.supplier_labels[supplier.id], supplier_cost(scenario, supplier.order_cost))
            rows.append(
                PrintedRow([*terms, items, *amounts, number(len(plan.order_periods)), _status(plan.gap)])
            )
    if rows:
        yield from table(layout, columns, rows, heading(layout, tr("Suppliers")))
    if shared and any(abs(p.separate_cost - p.expected_cost - p.saving) > 0.005 for p in plans.values()):
        yield from paragraph(layout, tr("The saving also counts the stock that is left at the end."), NOTE)


def _status(gap: float | None) -> str:
    if gap is None:
        return tr("best found")
    return tr("optimal") if gap == 0 else tr("within {gap:.1f}% of optimal", gap=math.ceil(gap * 1000) / 10)


def _date_table(layout: PageSetter, report: Report, orders: Orders) -> Iterator[Strip]:
    calendar, likely = report.scenario.calendar, report.policy == "minmax"
    above = heading(layout, tr("Likely order dates") if likely else tr("Order dates"))
    if not orders:
        yield from above
        yield from paragraph(layout, tr("This plan places no orders."))
        return
    delayed = any(item.lead_time for item in report.items)
    by_supplier = len(report.by_supplier) > 1
    columns = [
        PrintedColumn(tr("Order date") if calendar else tr("Order period"), "left", bold=True),
        *[PrintedColumn(tr("Delivery"), "left")] * delayed,
        text_column(tr("Suppliers") if by_supplier else tr("Which items")),
        PrintedColumn(tr("Items")),
        PrintedColumn(tr("Expected quantity")),
        blank_column(tr("Done")),
    ]
    rows = []
    for period, entries in sorted(orders.items()):
        deliveries = sorted({line.delivery for _, line in entries})
        first, last = (wording.when(calendar, deliveries[end], brief=True) for end in (0, -1))
        names = dict.fromkeys(
            (item.supplier or tr("No supplier")) if by_supplier else item.id for item, _ in entries
        )
        units = sum(line.quantity_if_ordered if likely else line.expected_quantity for _, line in entries)
        due = first if len(deliveries) == 1 else tr("{first} to {last}", first=first, last=last)
        dates = [wording.when(calendar, period), *[due] * delayed]
        rows.append(PrintedRow([*dates, listed(names, 5), number(len(entries)), quantity(units)]))
    yield from table(layout, columns, rows, above)


def _item_table(layout: PageSetter, report: Report, planned: Sequence[tuple[Item, Plan]]) -> Iterator[Strip]:
    calendar, currency = report.scenario.calendar, report.scenario.currency
    sized = any(wording.order_sizes(item) for item, _ in planned)
    # Alike down the column, so that the digits line up.
    decimals = 2 if any(abs(plan.expected_cost) < 10 for _, plan in planned) else 0
    columns = [
        text_column(tr("Item"), bold=True),
        *[text_column(tr("Order sizes"))] * sized,
        *map(
            PrintedColumn,
            (tr("Lead time"), tr("On hand"), tr("Forecast"), tr("Fill rate"), tr("Expected cost")),
        ),
        PrintedColumn(tr("Status"), wraps=True),
    ]
    rows = [
        PrintedRow(
            [
                (item.id, item.name),
                *[wording.order_sizes(item)] * sized,
                wording.length(calendar, item.lead_time) if item.lead_time else "–",
                number(item.on_hand),
                quantity(sum(item.demand.mean)),
                percent(plan.fill_rate),
                money(plan.expected_cost, currency, decimals=decimals),
                translated(plan.status),
            ]
        )
        for item, plan in report.track(planned)
    ]
    yield from table(layout, columns, rows, heading(layout, tr("Items")))
