"""Closing period 1 and making period 2 the new period 1."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from engine.inventory.demand import standard_deviations
from engine.messages import InputError, Message, listed
from engine.model.fields import MOST_DEMAND
from engine.model.item import Item, PastPeriod, Promise
from engine.model.purchasing import OpenOrder
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier
from engine.routine.counting import due_now


@dataclass(frozen=True)
class Outcome:
    """What happened to an item in period 1."""

    # None if it is not known: stock then falls by the forecast, and no actual is recorded.
    demand: int | None
    ordered: int = 0
    # The review periods of the calendar being followed. None if there is none, as under min-max.
    order_dates: tuple[int, ...] | None = None


def roll_forward(
    scenario: Scenario, outcomes: Mapping[str, Outcome], *, keep_length: bool = False
) -> Scenario:
    """The scenario one period later.

    Each horizon loses a period, unless `keep_length` repeats its last. An item's only period is
    always repeated. Order dates are promised for `scenario.settings.keep_dates` periods.
    """
    if missing := [item.id for item in scenario.items if item.id not in outcomes]:
        raise InputError(Message("Nothing was entered for these items: {ids}", ids=listed(missing)))
    keep_dates = scenario.settings.keep_dates
    return scenario.edited(
        calendar=scenario.calendar and scenario.calendar.advanced(1),
        suppliers=[_rolled_supplier(supplier, keep_length) for supplier in scenario.suppliers],
        items=[_rolled_item(item, outcomes[item.id], keep_length, keep_dates) for item in scenario.items],
    )


def delivered(item: Item, ordered: int) -> int:
    """What arrives in period 1: the open orders due, and with no lead time the period's own order."""
    return due_now(item) + (0 if item.lead_time else ordered)


def closing_stock(item: Item, outcome: Outcome) -> int:
    """Stock at the end of period 1. Below zero it is a backlog."""
    demand = round(item.demand.mean[0]) if outcome.demand is None else outcome.demand
    left = item.on_hand + delivered(item, outcome.ordered) - demand
    return max(left, 0) if item.lost_sales else left


def _rolled_item(item: Item, outcome: Outcome, keep_length: bool, keep_dates: int) -> Item:
    repeats = keep_length or item.periods == 1
    promised = _promise(item, outcome, keep_dates)
    pinned = _earlier(item.pinned)
    max_orders = item.max_orders
    # A cap belongs to a horizon: a horizon that keeps its length keeps its cap.
    if max_orders and not repeats and (outcome.ordered or 1 in (outcome.order_dates or ())):
        owed = len({*pinned, *(promised.periods if promised else ())})
        max_orders = min(max_orders, max(max_orders - 1, owed))
    return item.edited(
        **_rolled_parts(item, repeats),
        on_hand=closing_stock(item, outcome),
        open_orders=_still_open(item, outcome.ordered),
        closed=_earlier(item.closed),
        pinned=pinned,
        max_orders=max_orders,
        promised=promised,
        history=(*item.history, _past_period(item, outcome)),
        actual_demand=item.actual_demand[1:],
    )


def _rolled_parts(item: Item, repeats: bool) -> dict[str, dict[str, Any]]:
    """The fields of the demand, the costs and the current rule, a period later."""
    parts = {"demand": dict(item.demand), "costs": dict(item.costs)}
    if rule := item.current_rule:
        parts["current_rule"] = {**dict(rule), "first": rule.first - 1 or rule.every}
    for (part, field), values in item.per_period_lists().items():
        parts[part][field] = _without_first(values, repeats)
    return parts


def _still_open(item: Item, ordered: int) -> list[OpenOrder]:
    orders = [OpenOrder(period=o.period - 1, quantity=o.quantity) for o in item.open_orders if o.period > 1]
    if ordered and item.lead_time:
        orders.append(OpenOrder(period=item.lead_time, quantity=ordered))
    return sorted(orders, key=lambda order: order.period)


def _promise(item: Item, outcome: Outcome, keep_dates: int) -> Promise | None:
    if outcome.order_dates is not None:
        # Periods in which the old plan could not order were never promised to be free of orders.
        dates, known = outcome.order_dates, item.last_order_period
    elif item.promised:
        dates, known = item.promised.periods, item.promised.through
    else:
        return None
    through = min(keep_dates, known - 1)
    if through < 1:
        return None
    return Promise(through=through, periods=[period for period in _earlier(dates) if period <= through])


def _past_period(item: Item, outcome: Outcome) -> PastPeriod:
    sd = float(standard_deviations(item)[0])
    return PastPeriod(
        forecast=item.demand.mean[0], sd=min(sd, MOST_DEMAND), actual=outcome.demand, ordered=outcome.ordered
    )


def _rolled_supplier(supplier: Supplier, keep_length: bool) -> Supplier:
    cost = supplier.order_cost
    if isinstance(cost, tuple):
        cost = _without_first(cost, keep_length or len(cost) == 1)
    return supplier.edited(order_cost=cost, closed=_earlier(supplier.closed))


def _without_first(values: tuple[float, ...], repeat_last: bool) -> tuple[float, ...]:
    return values[1:] + (values[-1:] if repeat_last else ())


def _earlier(periods: Iterable[int]) -> tuple[int, ...]:
    return tuple(period - 1 for period in periods if period > 1)
