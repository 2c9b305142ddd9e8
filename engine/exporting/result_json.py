"""The result as JSON, for scripts. Its keys are kept for good: add to them, never rename."""

import io
import json
import math
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

import numpy as np

from engine.analysis import figures
from engine.buying.dates import supplier_order_date
from engine.exporting.report import Report, iso
from engine.model.item import Item
from engine.model.plan import Floats, Plan, Policy
from engine.model.results import SupplierResult

PERIOD_FIGURES = (
    "order_probability",
    "expected_order",
    "expected_stock",
    "in_stock",
    "expected_demand",
    "stock_low",
    "stock_high",
    "expected_spend",
    "expected_shortage",
)


def json_chunks(report: Report) -> Iterator[str]:
    """One item to a line, so that a large catalogue is never held twice. All of it is ASCII."""
    yield '{"items": ['
    separator = "\n"
    for item in report.track(report.items):
        yield separator + json.dumps(_item(report, item), allow_nan=False)
        separator = ",\n"
    suppliers = [_supplier(report, supplier) for supplier in report.suppliers]
    yield f'\n],\n"suppliers": {json.dumps(suppliers, allow_nan=False)}}}\n'


def json_bytes(report: Report) -> bytes:
    content = io.BytesIO()
    content.writelines(chunk.encode() for chunk in json_chunks(report))
    return content.getvalue()


def _item(report: Report, item: Item) -> dict[str, Any]:
    result = report.result_of(item)
    return {
        "id": item.id,
        "name": item.name,
        "supplier": item.supplier,
        "policy": report.scenario.policy_of(item),
        "error": result.error,
        "warnings": report.warnings_of(item),
        "placed": placed.quantity if (placed := report.placed.get(item.id)) else 0,
        "uncounted": item.is_uncounted,
        "source": item.source,
        "plans": {policy: _plan(report, item, policy, plan) for policy, plan in result.plans.items()},
    }


def _plan(report: Report, item: Item, policy: Policy, plan: Plan) -> dict[str, Any]:
    extra = figures.premium(report.result_of(item), policy)
    return {
        "running_cost": _figure(plan.running_cost),
        "running_costs": {part: _figure(cost) for part, cost in figures.cost_parts(plan).items()},
        "premium": _figure(extra[0]) if extra else None,
        "spend": _figure(plan.spend),
        "order_now": report.order_now(item, plan),
        "lowest_in_stock": _figure(figures.lowest(report.planned(item), plan).chance),
        "expected_cost": _figure(plan.expected_cost),
        "lower_bound": _figure(plan.lower_bound),
        "proven_optimal": bool(plan.proven_optimal),
        "method": plan.method,
        "status": plan.status,
        "gap": _figure(plan.gap),
        "extended_cost": _figure(plan.extended_cost),
        "extended_bound": _figure(plan.extended_bound),
        "cost_error": _figure(plan.cost_error),
        "model_objective": _figure(plan.model_objective),
        "grid_step": int(plan.grid_step),
        "costs": {
            part: _figure(cost)
            for part, cost in asdict(plan.costs).items()
            if part != "waste" or item.perishes
        },
        "fill_rate": _figure(plan.fill_rate),
        "reachable_fill_rate": _figure(plan.reachable_fill_rate),
        "meets_target": bool(plan.meets_target),
        "stopped_early": bool(plan.stopped_early),
        "date_surprises": _figure(plan.date_surprises),
        "quantity_surprises": _figure(plan.quantity_surprises),
        "extra_orders": _figure(plan.extra_orders),
        **({"waste_share": _figure(figures.waste_share(plan) or 0.0)} if item.perishes else {}),
        "periods": _periods(report, item, plan),
    }


def _periods(report: Report, item: Item, plan: Plan) -> list[dict[str, Any]]:
    columns = [_figures(getattr(plan, name)) for name in PERIOD_FIGURES]
    rows = zip(plan.table.s, plan.table.S, *columns, strict=True)
    wasted = [0.0] * item.periods if plan.expected_waste is None else _figures(plan.expected_waste)
    lead, ordered, delivered = (
        report.planned(item).lead_time,
        report.order_moments(item),
        report.delivery_moments(item),
    )
    return [
        {
            "period": period,
            "date": report.iso_date(period),
            "review": S is not None,
            "s": None if s is None else int(s),
            "S": None if S is None else int(S),
            "order_date": None if S is None else iso(ordered[period]),
            "delivery_period": None if S is None else period + lead,
            "delivery_date": None if S is None else iso(delivered[period + lead]),
            **dict(zip(PERIOD_FIGURES, values, strict=True)),
            **dict(zip(("extra_s", "extra_S"), plan.table.extra_levels(period) or (None, None), strict=True)),
            **({"expected_waste": wasted[period - 1]} if item.perishes else {}),
        }
        for period, (s, S, *values) in enumerate(rows, 1)
    ]


def _supplier(report: Report, supplier: SupplierResult) -> dict[str, Any]:
    calendar, shown = report.scenario.calendar, report.supplier_figures[supplier.id]
    terms = next(each for each in report.scenario.suppliers if each.id == supplier.id)
    plans = {
        policy: {
            "order_periods": [int(period) for period in plan.order_periods],
            "order_dates": [
                str(supplier_order_date(report.scenario, terms, period)) for period in plan.order_periods
            ]
            if calendar
            else None,
            "running_cost": _figure(shown[policy].cost),
            "expected_cost": _figure(plan.expected_cost),
            "separate_cost": _figure(plan.separate_cost),
            "supplier_cost": _figure(plan.supplier_cost),
            "saving": _figure(plan.saving),
            "lower_bound": _figure(plan.lower_bound),
            "gap": _figure(plan.gap),
            "stopped_early": bool(plan.stopped_early),
            "warnings": plan.warnings,
        }
        for policy, plan in supplier.plans.items()
    }
    return {"id": supplier.id, "error": supplier.error, "plans": plans}


def _figure(value: float | None) -> float | None:
    """JSON has no infinity and no NaN."""
    return float(value) if value is not None and math.isfinite(value) else None


def _figures(values: Floats) -> list[float | None]:
    # Rounding drops the 1e-17 that arithmetic leaves, and adding zero drops the sign of -0.
    rounded = (np.round(values, 10) + 0.0).tolist()
    return rounded if np.isfinite(values).all() else [_figure(value) for value in rounded]
