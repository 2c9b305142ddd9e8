"""The plans as a formatted workbook. Its Forecast sheet can be imported again."""

import io
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from engine.analysis import figures
from engine.analysis.present import past_start
from engine.exporting.overview_sheets import add_overview
from engine.exporting.report import Report, periods_covered
from engine.exporting.sheets import ANY, DATE, DECIMAL, MONEY, PERCENT, WHOLE, ExportColumn, new_book
from engine.inventory.advice import always_tops_up, rule_in_words
from engine.messages import Message
from engine.model.plan import POLICY_NAMES, Policy

# With more item-periods than this, only the plan to follow is given period by period.
MOST_ROWS_FOR_ALL_POLICIES = 100_000
Rows = Iterator[Sequence[Any]]

_ITEM = (ExportColumn(Message("Item"), width=14), ExportColumn(Message("Name"), width=24))
_SUPPLIER = ExportColumn(Message("Supplier"), width=14)
_POLICY = ExportColumn(Message("Policy"), width=15)
_LEVELS = (ExportColumn(Message("Reorder point (s)"), WHOLE), ExportColumn(Message("Order up to (S)"), WHOLE))
_ORDER = (
    ExportColumn(Message("Chance of ordering"), PERCENT),
    ExportColumn(Message("Expected quantity"), DECIMAL),
)
_COST = ExportColumn(Message("Running cost"), MONEY, 15)
_PREMIUM = ExportColumn(Message("Gap to min-max"), MONEY)
_SPEND = ExportColumn(Message("Spend"), MONEY, 15)
_NOTES = ExportColumn(Message("Notes"), width=80)


def workbook_bytes(report: Report) -> bytes:
    content = io.BytesIO()
    small = sum(item.periods for item in report.items) <= MOST_ROWS_FOR_ALL_POLICIES
    with new_book(content, report.translate) as book:
        book.add_table(Message("Summary"), _summary_columns(report), _summary(report))
        book.add_table(Message("Orders"), _order_columns(report), _orders(report))
        if len(report.items) > 1:
            book.add_table(Message("Totals"), _TOTALS, _totals(report))
        if report.suppliers:
            book.add_table(Message("Suppliers"), _SUPPLIERS, _suppliers(report))
        for policy in report.policies:
            if small or policy in report.followed_policies:
                book.add_table(POLICY_NAMES[policy], _period_columns(report), _periods(report, policy))
        book.add_table(Message("Forecast"), _forecast_columns(report), _forecasts(report))
        if len(report.items) > 1:
            add_overview(book, report)
    return content.getvalue()


def _when(report: Report, dated: Message, undated: Message) -> ExportColumn:
    return ExportColumn(dated, DATE) if report.scenario.calendar else ExportColumn(undated, ANY)


def _summary_columns(report: Report) -> list[ExportColumn]:
    return [
        *_ITEM,
        _SUPPLIER,
        _POLICY,
        ExportColumn(Message("Order now"), WHOLE),
        _COST,
        ExportColumn(Message("Status"), width=24),
        ExportColumn(Message("Fill rate"), PERCENT),
        ExportColumn(Message("Expected orders"), DECIMAL),
        *(ExportColumn(name, MONEY) for part, (name, _) in figures.COST_PARTS.items() if part != "waste"),
        _PREMIUM,
        _SPEND,
        ExportColumn(Message("Lowest in-stock chance"), PERCENT),
        ExportColumn(Message("Periods"), WHOLE, 10),
        _when(report, Message("Date of this order"), Message("Period of this order")),
        ExportColumn(Message("Already placed"), WHOLE),
        _NOTES,
        *[ExportColumn(Message("Waste"), MONEY), ExportColumn(Message("Share wasted"), PERCENT)]
        * report.has_waste,
    ]


def _summary(report: Report) -> Rows:
    past, blanks = (
        past_start(report.scenario.calendar),
        len(_summary_columns(report)) - 8 - 2 * report.has_waste,
    )
    for item in report.track(report.items):
        result, placed = report.result_of(item), report.placed.get(item.id)
        names = (item.id, item.name, item.supplier)
        notes = " ".join(
            report.translate(note) for note in (result.error, past, *report.warnings_of(item)) if note
        )
        if not result.plans:
            yield (*names, None, None, None, Message("not planned"), *[None] * blanks, notes)
        for policy, plan in result.plans.items():
            extra, parts = figures.premium(result, policy), figures.cost_parts(plan)
            waste = [parts.pop("waste", None), figures.waste_share(plan)] * report.has_waste
            yield (
                *names,
                POLICY_NAMES[policy],
                report.order_now(item, plan),
                figures.running_cost(plan),
                plan.status,
                plan.fill_rate,
                figures.routine(plan).expected_orders,
                *parts.values(),
                extra[0] if extra else None,
                figures.spend(plan),
                figures.lowest(report.planned(item), plan).chance,
                item.periods,
                report.order_moments(item)[1],
                placed.quantity if placed else None,
                notes,
                *waste,
            )


_TOTALS = (
    _POLICY,
    ExportColumn(Message("Items planned"), WHOLE),
    ExportColumn(Message("Items' costs"), MONEY, 15),
    ExportColumn(Message("Suppliers' order costs"), MONEY, 15),
    _COST,
    _PREMIUM,
    _SPEND,
)


def _totals(report: Report) -> Rows:
    for policy, total in report.totals.items():
        extra = total.premium_in(report.totals)
        costs = (total.item_cost, total.supplier_cost, total.cost, extra, total.spend)
        yield (POLICY_NAMES[policy], total.items, *costs)


def _order_columns(report: Report) -> list[ExportColumn]:
    return [
        *_ITEM,
        _SUPPLIER,
        _POLICY,
        _when(report, Message("Order date"), Message("Order period")),
        _when(report, Message("Delivery date"), Message("Delivery period")),
        ExportColumn(Message("Periods covered"), WHOLE),
        *_LEVELS,
        *_ORDER,
        _SPEND,
        ExportColumn(Message("Rule"), width=80),
    ]


def _orders(report: Report) -> Rows:
    for item in report.track(report.items):
        if plan := report.plan_of(item):
            policy = report.translate(POLICY_NAMES[plan.policy])
            sentences = rule_in_words(item, tops_up=always_tops_up(plan))
            rule: str | None = " ".join(map(report.translate, sentences))
            lines, values = report.lines(item, plan), figures.period_spend(plan)
            ordered, delivered = report.order_moments(item), report.delivery_moments(item)
            covered = periods_covered(item, lines)
            for line in lines:
                when = (ordered[line.period], delivered[line.delivery], covered.get(line.period))
                order = (line.s, line.S, line.probability, line.expected_quantity, values[line.period - 1])
                yield (item.id, item.name, item.supplier, policy, *when, *order, rule)
                rule = None


_SUPPLIERS = (
    _SUPPLIER,
    _POLICY,
    ExportColumn(Message("Items"), WHOLE),
    ExportColumn(Message("Order dates"), WHOLE),
    _COST,
    ExportColumn(Message("Of which the supplier's order cost"), MONEY, 17),
    ExportColumn(Message("With separate calendars"), MONEY, 15),
    ExportColumn(Message("Saved by sharing dates"), MONEY, 15),
    ExportColumn(Message("Most that other dates could save"), PERCENT, 17),
    _NOTES,
)


def _suppliers(report: Report) -> Rows:
    sizes = Counter(item.supplier for item in report.scenario.items)
    for supplier in report.suppliers:
        items = sizes[supplier.id]
        if supplier.error:
            yield (supplier.id, None, items, *[None] * 6, supplier.error)
        for policy, plan in supplier.plans.items():
            shown = report.supplier_figures[supplier.id][policy]
            costs = (shown.cost, shown.supplier_cost, shown.separate, shown.saving, plan.gap)
            yield (supplier.id, POLICY_NAMES[policy], items, len(plan.order_periods), *costs)


_EXTRA_LEVELS = (
    ExportColumn(Message("Extra order at or below"), WHOLE),
    ExportColumn(Message("Extra order up to"), WHOLE),
)


def _period_columns(report: Report) -> list[ExportColumn]:
    return [
        _ITEM[0],
        _when(report, Message("Date"), Message("Period")),
        ExportColumn(Message("Expected demand"), DECIMAL),
        *_LEVELS,
        *_ORDER,
        ExportColumn(Message("Expected closing stock"), DECIMAL),
        ExportColumn(Message("In-stock chance"), PERCENT),
        *_EXTRA_LEVELS * bool(report.with_extra_orders),
    ]


def _periods(report: Report, policy: Policy) -> Rows:
    moments = report.moments[1:]
    for item in report.track(report.items):
        if plan := report.result_of(item).plans.get(policy):
            values = (plan.order_probability, plan.expected_order, plan.expected_stock, plan.in_stock)
            demand, *outcomes = np.round([plan.expected_demand, *values], 6).tolist()
            extras = (plan.table.extra_s, plan.table.extra_S) if plan.table.extra_S else ()
            for row in zip(moments, demand, plan.table.s, plan.table.S, *outcomes, *extras, strict=False):
                yield (item.id, *row)


def _forecast_columns(report: Report) -> list[ExportColumn]:
    periods = [ExportColumn(moment, ANY, 11) for moment in report.moments[1 : report.periods + 1]]
    return [*_ITEM, _SUPPLIER, *periods]


def _forecasts(report: Report) -> Rows:
    for item in report.track(report.items):
        yield (item.id, item.name, item.supplier, *item.demand.mean)
