"""The plans as a formatted workbook. Its Forecast sheet can be imported again."""

import io
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import astuple
from typing import Any

import numpy as np

from engine.exporting.report import Report, periods_covered
from engine.exporting.sheets import ANY, DATE, DECIMAL, MONEY, PERCENT, WHOLE, ExportColumn, new_book
from engine.inventory.advice import order_lines, order_now, rule_in_words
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
_COST = ExportColumn(Message("Expected cost"), MONEY, 15)
_NOTES = ExportColumn(Message("Notes"), width=80)


def workbook_bytes(report: Report) -> bytes:
    content = io.BytesIO()
    small = sum(item.periods for item in report.items) <= MOST_ROWS_FOR_ALL_POLICIES
    with new_book(content, report.translate) as book:
        book.add_table(Message("Summary"), _SUMMARY, _summary(report))
        book.add_table(Message("Orders"), _order_columns(report), _orders(report))
        if report.suppliers:
            book.add_table(Message("Suppliers"), _SUPPLIERS, _suppliers(report))
        for policy in report.policies:
            if small or policy == report.policy:
                book.add_table(POLICY_NAMES[policy], _period_columns(report), _periods(report, policy))
        book.add_table(Message("Forecast"), _forecast_columns(report), _forecasts(report))
    return content.getvalue()


def _when(report: Report, dated: Message, undated: Message) -> ExportColumn:
    return ExportColumn(dated, DATE) if report.scenario.calendar else ExportColumn(undated, ANY)


_SUMMARY = (
    *_ITEM,
    _SUPPLIER,
    _POLICY,
    ExportColumn(Message("Order now"), WHOLE),
    _COST,
    ExportColumn(Message("Status"), width=24),
    ExportColumn(Message("Fill rate"), PERCENT),
    ExportColumn(Message("Expected orders"), DECIMAL),
    ExportColumn(Message("Ordering"), MONEY),
    ExportColumn(Message("Counting"), MONEY),
    ExportColumn(Message("Holding"), MONEY),
    ExportColumn(Message("Shortage"), MONEY),
    ExportColumn(Message("Purchases"), MONEY),
    _NOTES,
)


def _summary(report: Report) -> Rows:
    for item in report.track(report.items):
        result = report.result_of(item)
        names = (item.id, item.name, item.supplier)
        notes = " ".join(report.translate(note) for note in (result.error, *report.warnings_of(item)) if note)
        if not result.plans:
            yield (*names, None, None, None, Message("not planned"), *[None] * 7, notes)
        for policy, plan in result.plans.items():
            figures = (order_now(item, plan), plan.expected_cost, plan.status, plan.fill_rate)
            orders = plan.order_probability.sum()
            yield (*names, POLICY_NAMES[policy], *figures, orders, *astuple(plan.costs), notes)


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
        ExportColumn(Message("Rule"), width=80),
    ]


def _orders(report: Report) -> Rows:
    moments, policy = report.moments, report.translate(POLICY_NAMES[report.policy])
    for item in report.track(report.items):
        if plan := report.plan_of(item):
            rule: str | None = " ".join(report.translate(sentence) for sentence in rule_in_words(item))
            lines = order_lines(item, plan)
            covered = periods_covered(item, lines)
            for line in lines:
                when = (moments[line.period], moments[line.delivery], covered.get(line.period))
                order = (line.s, line.S, line.probability, line.expected_quantity)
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
            costs = (plan.expected_cost, plan.supplier_cost, plan.separate_cost, plan.saving, plan.gap)
            yield (supplier.id, POLICY_NAMES[policy], items, len(plan.order_periods), *costs)


def _period_columns(report: Report) -> list[ExportColumn]:
    return [
        _ITEM[0],
        _when(report, Message("Date"), Message("Period")),
        ExportColumn(Message("Expected demand"), DECIMAL),
        *_LEVELS,
        *_ORDER,
        ExportColumn(Message("Expected closing stock"), DECIMAL),
        ExportColumn(Message("In-stock chance"), PERCENT),
    ]


def _periods(report: Report, policy: Policy) -> Rows:
    moments = report.moments[1:]
    for item in report.track(report.items):
        if plan := report.result_of(item).plans.get(policy):
            figures = (plan.order_probability, plan.expected_order, plan.expected_stock, plan.in_stock)
            demand, *outcomes = np.round([plan.expected_demand, *figures], 6).tolist()
            for row in zip(moments, demand, plan.table.s, plan.table.S, *outcomes, strict=False):
                yield (item.id, *row)


def _forecast_columns(report: Report) -> list[ExportColumn]:
    periods = [ExportColumn(moment, ANY, 11) for moment in report.moments[1 : report.periods + 1]]
    return [*_ITEM, _SUPPLIER, *periods]


def _forecasts(report: Report) -> Rows:
    for item in report.track(report.items):
        yield (item.id, item.name, item.supplier, *item.demand.mean)
