"""One calendar for a supplier's items, or for the whole catalogue."""

import math
from collections.abc import Iterator, Sequence

from engine.analysis.figures import running_cost, waste_share
from engine.exporting.report import Moment, Report
from engine.inventory.advice import OrderLine
from engine.messages import listed
from engine.model.item import Item
from engine.model.plan import TRAITS, Plan
from engine.model.results import SupplierPlan
from gui.core.amounts import amount
from gui.core.days import length
from gui.core.text import number, percent, quantity, tr, translated
from gui.printing import wording
from gui.printing.assumptions import supplier_cost
from gui.printing.blocks import Figure, figures, heading, paragraph, title
from gui.printing.date_grid import date_grid
from gui.printing.level_matrix import level_matrix
from gui.printing.notices import rule_box, unplanned_box, warning_box
from gui.printing.pages import PageSetter, Strip
from gui.printing.placed_orders import placed_orders
from gui.printing.tables import PrintedColumn, PrintedRow, blank_column, table, text_column

# By period and day.
Orders = dict[tuple[int, Moment], list[tuple[Item, OrderLine]]]


def group_calendar(layout: PageSetter, report: Report) -> Iterator[Strip]:
    calendar, report = report.scenario.calendar, report.as_followed
    planned = [(item, plan) for item in report.items if (plan := report.plan_of(item))]
    items = [item for item in report.dated_items if report.plan_of(item)]
    orders: Orders = {}
    for item in report.track(items):
        for line in report.calendar_lines(item):
            orders.setdefault((line.period, report.order_moments(item)[line.period]), []).append((item, line))
    suppliers = {s.id: s.plans[report.policy] for s in report.whole_suppliers if report.policy in s.plans}
    details = [wording.policy_name(report), *wording.horizon(calendar, report.periods)]
    yield from title(layout, wording.subject(report), details)
    yield figures(layout, _key_figures(report, [plan for _, plan in planned], suppliers, len(orders)))
    yield from rule_box(layout, report, items)
    yield from unplanned_box(layout, report)
    yield from date_grid(layout, calendar, report.periods, wording.marks_of(report, items))
    yield from placed_orders(layout, report, report.items)
    yield from _supplier_table(layout, report, suppliers)
    yield from _date_table(layout, report, orders)
    yield from level_matrix(layout, report)
    yield from _item_table(layout, report, planned)
    yield from warning_box(layout, report, report.items)


def _key_figures(
    report: Report, plans: Sequence[Plan], suppliers: dict[str, SupplierPlan], dates: int
) -> list[Figure]:
    currency, total = report.scenario.currency, report.totals[report.policy]
    fees, span = total.supplier_cost, length(report.scenario.calendar, report.periods)
    proven, shared = sum(plan.gap == 0 for plan in plans), sum(plan.method == "shared" for plan in plans)
    quality = tr("{count:,} proven optimal", count=proven) if proven else ""
    if shared:
        quality = tr("{count:,} on shared dates", count=shared)
    likely, extras = report.followed_policies == {"minmax"}, sum(plan.extra_orders for plan in plans)
    tiles = [
        Figure(tr("Items"), number(len(plans)), quality),
        Figure(
            tr("Likely order dates") if likely else tr("Order dates"),
            number(dates),
            tr("and about {count:,.1f} extra orders", count=extras) if extras else "",
        ),
        Figure(
            tr("Running cost, {length}", length=span),
            amount(total.cost, currency),
            tr("{cost} of it suppliers' costs", cost=amount(fees, currency)) if fees else "",
        ),
    ]
    if total.spend:
        tiles.append(Figure(tr("Spend"), amount(total.spend, currency), tr("the orders at their prices")))
    elif saved := sum(report.supplier_figures[id][report.policy].saving for id in suppliers):
        tiles.append(
            Figure(tr("Saved by sharing dates"), amount(saved, currency), tr("against separate calendars"))
        )
    return tiles


def _supplier_table(layout: PageSetter, report: Report, plans: dict[str, SupplierPlan]) -> Iterator[Strip]:
    scenario, shared = report.scenario, TRAITS[report.policy].is_solved
    columns = [
        text_column(tr("Supplier"), bold=True),
        text_column(tr("Order cost")),
        PrintedColumn(tr("Items")),
    ]
    columns += [PrintedColumn(tr("Running cost"))]
    if shared:
        names = (tr("With separate calendars"), tr("Saved by sharing dates"), tr("Order dates"))
        columns += [*map(PrintedColumn, names), PrintedColumn(tr("Status"), wraps=True)]
    rows = []
    for supplier in scenario.suppliers:
        if plan := plans.get(supplier.id):
            items = number(len(report.by_supplier[supplier.id]))
            shown = report.supplier_figures[supplier.id][report.policy]
            amounts = (amount(a, scenario.currency) for a in (shown.cost, shown.separate, shown.saving))
            terms = (report.supplier_labels[supplier.id], supplier_cost(scenario, supplier.order_cost))
            rows.append(
                PrintedRow([*terms, items, *amounts, number(len(plan.order_periods)), _status(plan.gap)])
            )
    if rows:
        yield from table(layout, columns, rows, heading(layout, tr("Suppliers")))


def _status(gap: float | None) -> str:
    if gap is None:
        return tr("best found")
    return tr("optimal") if gap == 0 else tr("within {gap:.1f}% of optimal", gap=math.ceil(gap * 1000) / 10)


def _date_table(layout: PageSetter, report: Report, orders: Orders) -> Iterator[Strip]:
    calendar, likely = report.scenario.calendar, report.followed_policies == {"minmax"}
    above = heading(layout, tr("Likely order dates") if likely else tr("Order dates"))
    if not orders:
        yield from above
        yield from paragraph(layout, tr("This plan places no orders."))
        return
    delayed = any(wording.is_delayed(report, item) for item in report.items)
    by_supplier = len(report.by_supplier) > 1
    columns = [
        PrintedColumn(tr("Order date") if calendar else tr("Order period"), "left", bold=True),
        *[PrintedColumn(tr("Delivery"), "left")] * delayed,
        text_column(tr("Suppliers") if by_supplier else tr("Which items")),
        PrintedColumn(tr("Items")),
        PrintedColumn(tr("Likely quantity")),
        blank_column(tr("Done")),
    ]
    rows = []
    for (period, moment), entries in sorted(orders.items()):
        deliveries = sorted(
            {(line.delivery, report.delivery_moments(item)[line.delivery]) for item, line in entries}
        )
        first, last = (wording.day(calendar, *deliveries[end], brief=True) for end in (0, -1))
        names = dict.fromkeys(
            (item.supplier or tr("No supplier")) if by_supplier else item.id for item, _ in entries
        )
        units = sum(report.likely_quantity(item, line) for item, line in entries)
        due = first if len(deliveries) == 1 else tr("{first} to {last}", first=first, last=last)
        dates = [wording.day(calendar, period, moment), *[due] * delayed]
        rows.append(PrintedRow([*dates, listed(names, 5), number(len(entries)), number(units)]))
    yield from table(layout, columns, rows, above)


def _item_table(layout: PageSetter, report: Report, planned: Sequence[tuple[Item, Plan]]) -> Iterator[Strip]:
    calendar, currency = report.scenario.calendar, report.scenario.currency
    sized = any(wording.order_sizes(item) for item, _ in planned)
    perishing = any(item.perishes for item, _ in planned)
    columns = [
        text_column(tr("Item"), bold=True),
        *[text_column(tr("Order sizes"))] * sized,
        *map(PrintedColumn, (tr("Lead time"), tr("On hand"), tr("Forecast"), tr("Fill rate"))),
        *[PrintedColumn(tr("Waste"))] * perishing,
        PrintedColumn(tr("Running cost")),
        PrintedColumn(tr("Status"), wraps=True),
    ]
    rows = [
        PrintedRow(
            [
                (item.id, item.name),
                *[wording.order_sizes(item)] * sized,
                length(calendar, lead) if (lead := report.planned(item).lead_time) else "–",
                number(item.on_hand),
                quantity(sum(report.scenario.inheriting(item).demand.mean)),
                percent(plan.fill_rate) if report.scenario.is_bought(item) else "–",
                *[percent(waste_share(plan) or 0) if item.perishes else "–"] * perishing,
                amount(running_cost(plan), currency),
                translated(plan.status) if report.scenario.is_bought(item) else tr("never bought"),
            ]
        )
        for item, plan in report.track(planned)
    ]
    yield from table(layout, columns, rows, heading(layout, tr("Items")))
