"""Forecasts and plans as CSV: a row for each item and period, which Restock can import again."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import repeat

import numpy as np

from engine.analysis.figures import period_spend
from engine.exporting.report import Report
from engine.inventory.demand import standard_deviations
from engine.model.item import Item
from engine.model.plan import Plan

FIGURES = ("order_probability", "expected_order", "expected_stock", "in_stock")
PLAN_COLUMNS = ("review", "reorder_point", "order_up_to", *FIGURES, "expected_spend")
EXTRA_COLUMNS = ("extra_reorder_point", "extra_order_up_to")
_FORMULA = re.compile(r"'*[=+\-@\t\r]")


def as_text(text: str) -> str:
    """With an apostrophe in front if a spreadsheet would otherwise run it as a formula."""
    return "'" + text if _FORMULA.match(text) else text


def table_bytes(rows: Iterable[Sequence[object]], delimiter: str = ",") -> bytes:
    """UTF-8 with a byte-order mark, without which Excel assumes a Windows code page."""
    content = io.BytesIO()
    text = io.TextIOWrapper(content, encoding="utf-8-sig", newline="")
    csv.writer(text, delimiter=delimiter).writerows(rows)
    text.flush()
    return content.getvalue()


def csv_bytes(report: Report, decimal: str = ".") -> bytes:
    """With a decimal comma, cells are separated by semicolons, as Excel then expects."""
    return table_bytes(_rows(report, decimal), ";" if decimal == "," else ",")


def _rows(report: Report, decimal: str) -> Iterator[Sequence[object]]:
    wanted = {
        "item": True,
        "name": any(item.name for item in report.items),
        "supplier": any(item.supplier for item in report.items),
        "period": True,
        "date": report.scenario.calendar is not None,
        "forecast": True,
        "sd": any(_has_spread(item) for item in report.items),
    }
    names = [name for name, is_wanted in wanted.items() if is_wanted]
    header = names + [f"{policy}_{column}" for policy in report.policies for column in PLAN_COLUMNS]
    header += [f"{policy}_{column}" for policy in report.with_extra_orders for column in EXTRA_COLUMNS]
    wasting = report.policies if report.has_waste else ()
    yield header + [f"{policy}_expected_waste" for policy in wasting]
    for item in report.track(report.items):
        periods = range(1, item.periods + 1)
        given: dict[str, Iterable[object]] = {
            "item": repeat(as_text(item.id)),
            "name": repeat(as_text(item.name)),
            "supplier": repeat(as_text(item.supplier or "")),
            "period": periods,
            "date": map(report.iso_date, periods),
            "forecast": _numbers(item.demand.mean, decimal),
            "sd": _spreads(report, item, decimal),
        }
        columns = [given[name] for name in names]
        for policy in report.policies:
            columns += _plan_columns(report.result_of(item).plans.get(policy), decimal)
        for policy in report.with_extra_orders:
            plan = report.result_of(item).plans.get(policy)
            columns += (
                [plan.table.extra_s, plan.table.extra_S]
                if plan and plan.table.extra_S
                else [repeat(None)] * 2
            )
        for plan in map(report.result_of(item).plans.get, wasting):
            waste = plan.expected_waste if plan else None
            columns.append(repeat(None) if waste is None else _numbers(np.round(waste, 4).tolist(), decimal))
        yield from zip(*columns, strict=False)


def _has_spread(item: Item) -> bool:
    return item.demand.cv is not None or item.demand.sd is not None


def _spreads(report: Report, item: Item, decimal: str) -> Iterable[object]:
    if not _has_spread(item) or report.result_of(item).error:
        return repeat(None)
    return _numbers(np.round(standard_deviations(item), 10).tolist(), decimal)


def _plan_columns(plan: Plan | None, decimal: str) -> list[Iterable[object]]:
    if plan is None:
        return [repeat(None)] * len(PLAN_COLUMNS)
    figures = [_numbers((np.round(getattr(plan, name), 4) + 0.0).tolist(), decimal) for name in FIGURES]
    figures.append(_numbers(period_spend(plan), decimal))
    return [[int(level is not None) for level in plan.table.S], plan.table.s, plan.table.S, *figures]


def _numbers(values: Iterable[float], decimal: str) -> list[str]:
    texts = [repr(value).removesuffix(".0") for value in values]
    return texts if decimal == "." else [text.replace(".", decimal) for text in texts]
