"""Closing period 1 and making period 2 the new period 1."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from engine.buying.placed import placed_quantities
from engine.buying.receiving import due_now, with_received
from engine.buying.transfers import with_transfer_records
from engine.editing.dates import order_pattern
from engine.forecasting.moving import sales_after_period
from engine.forecasting.refreshing import is_driven
from engine.inventory.demand import standard_deviations
from engine.messages import InputError, Message
from engine.model.fields import MOST_DEMAND, MOST_PERIODS
from engine.model.item import Item, OrderPattern, PastPeriod, Promise
from engine.model.lots import Lot, after_selling, aged
from engine.model.purchasing import OpenOrder
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier


@dataclass(frozen=True)
class Outcome:
    """What happened to an item in period 1."""

    # None if it is not known: stock then falls by the forecast, and no actual is recorded.
    demand: float | None
    # The review periods of the calendar being followed. None if there is none, as under min-max.
    order_dates: tuple[int, ...] | None = None
    # What came of the open orders that were due, if not all. The rest is then a period late.
    received: int | None = None

    @property
    def sold(self) -> float | None:
        """For the history. Returns beyond the sales only reach the stock."""
        return None if self.demand is None else max(self.demand, 0)


def roll_forward(
    scenario: Scenario, outcomes: Mapping[str, Outcome], *, keep_length: bool = False
) -> Scenario:
    """The scenario one period later, before its forecasts are made again.

    Each horizon loses a period, unless `keep_length` repeats its last. An item's only period is always
    repeated, and a forecast that is made from sales keeps its full length. Order dates are
    promised for `scenario.settings.keep_dates` periods.
    """
    keep_dates, placed = scenario.settings.keep_dates, placed_quantities(scenario)
    arrived = {
        key: units
        for item in scenario.items
        for key, units in _arrivals(scenario, item, outcomes[item.id]).items()
    }
    scenario = with_received(scenario, arrived)
    scenario = with_stock_shared(scenario, lambda item: outcomes[item.id].demand)
    covered = {
        id
        for id, members in scenario.successions.items()
        if any(item.on_hand > 0 or outcomes[item.id].demand for item in members)
    }
    # A warehouse plans as far ahead as its stores.
    supplying = {item.source for item in scenario.items if is_driven(item)}
    longer = {item.supplier for item in scenario.items if is_driven(item) or item.id in supplying}
    rolled = scenario.edited(
        calendar=scenario.calendar and scenario.calendar.advanced(1),
        elapsed=scenario.elapsed + 1,
        purchasing=scenario.purchasing.model_copy(update={"typed": ()}),
        suppliers=[_rolled_supplier(each, keep_length or each.id in longer) for each in scenario.suppliers],
        items=[
            _rolled_item(
                item,
                outcomes[item.id],
                placed.get(item.id, 0),
                keep_length or item.id in supplying,
                keep_dates,
                item.id in covered,
            )
            for item in scenario.items
        ],
    )
    return with_transfer_records(rolled, rolled.purchasing.transfers)


def expected_now(scenario: Scenario, item: Item) -> int:
    """The units that are due in period 1, unless no delivery can come in it."""
    closures = scenario.closures_of(scenario.supplier_of(item)) if item.open_orders else None
    return 0 if closures and not closures.delivers(1) else sum(due_now(item).values())


def _arrivals(scenario: Scenario, item: Item, outcome: Outcome) -> dict[tuple[str, int], int]:
    """What was received is laid against the orders due, in turn. Any surplus goes to the last."""
    due = due_now(item)
    if outcome.received and not due:
        raise InputError(
            Message(
                "Item “{item}” has no delivery due. Receive an early one on the Orders page.", item=item.id
            )
        )
    left = expected_now(scenario, item) if outcome.received is None else outcome.received
    last = max(due, default=None)
    for key, units in due.items():
        due[key] = left if key == last else min(left, units)
        left -= due[key]
    return due


def movement(item: Item, demand: float | None, received: int) -> tuple[int, int]:
    """The stock once period 1's deliveries are in, and the whole units that its demand takes.

    Fractions of a unit are carried from one period to the next. What an update took is not taken again.
    """
    opening = item.free_stock + received
    taken = item.so_far.taken if item.so_far else 0.0
    demand = max(item.demand.mean[0], taken) if demand is None else demand
    if demand == int(demand) and taken == int(taken):
        return opening, int(demand - taken)
    past = zip(item.history.forecast, item.history.actual, strict=True)
    before = sum(said if sold is None else sold for said, sold in past)
    return opening, round(before + demand) - round(before + taken)


def closing_stock(item: Item, demand: float | None, received: int) -> int:
    """Stock at the end of period 1. Below zero it is a backlog."""
    opening, taken = movement(item, demand, received)
    if item.discontinued and demand is None:
        # Nobody is promised what will not be bought.
        taken = min(taken, max(opening, 0))
    return max(opening - taken, min(opening, 0)) if item.lost_sales else opening - taken


def _closing_lots(item: Item, left: int) -> tuple[Lot, ...]:
    return after_selling(item.dated_stock, item.on_hand - left) if item.perishes else ()


def expiring(item: Item, left: int) -> int:
    """The part of the stock `left` at the end of period 1 that is thrown away. Deliveries count as fresh."""
    return sum(lot.quantity for lot in _closing_lots(item, left) if lot.sell_by == 1)


def with_stock_shared(scenario: Scenario, demand: Callable[[Item], float | None]) -> Scenario:
    """An item and those that it replaces make up what any of them lacks for its demand, oldest stock first.

    Known sales come off their own id's stock, as in the firm's books. Unknown ones take the oldest.
    """
    moved = []
    for members in scenario.all_successions:
        flows = [movement(item, demand(item), 0) for item in members]
        spare = [opening - taken for opening, taken in flows]
        stock = [item.on_hand for item in members]
        for taker, item in enumerate(members):
            is_unknown = demand(item) is None
            wanted = max(-spare[taker], flows[taker][1] * is_unknown, 0)
            for giver in range(len(members)):
                units = max(min(wanted, spare[giver]), 0)
                if giver == taker:
                    wanted = max(-spare[taker], 0)
                    continue
                wanted -= units
                for member, change in ((giver, -units), (taker, units)):
                    spare[member] += change
                    stock[member] += change
        moved += [
            item.model_copy(update=item.stock_moved_to(units))
            for item, units in zip(members, stock, strict=True)
            if units != item.on_hand
        ]
    return scenario.with_items(*moved) if moved else scenario


def _rolled_item(
    item: Item, outcome: Outcome, placed: int, keep_length: bool, keep_dates: int, is_covered: bool
) -> Item:
    """`item` has had its deliveries, so what is still due in period 1 is late.

    It `is_covered` if it could sell the stock of an item that it replaces, or is replaced by.
    """
    repeats, left = (
        keep_length or item.periods == 1 or is_driven(item),
        closing_stock(item, outcome.demand, 0),
    )
    promised = _promise(item, outcome, keep_dates)
    pinned, closed, pattern = _rolled_dates(item, repeats)
    # An empty shelf sells nothing, which says nothing of demand.
    had_none = item.lost_sales and outcome.demand == 0 and left == 0 and not is_covered
    max_orders = item.max_orders
    # A cap belongs to a horizon: a horizon that keeps its length keeps its cap.
    if max_orders and not repeats and (placed or 1 in (outcome.order_dates or ())):
        owed = len({*pinned, *(promised.periods if promised else ())})
        max_orders = min(max_orders, max(max_orders - 1, owed))
    return item.edited(
        **_rolled_parts(item, repeats),
        **{**item.stock_moved_to(left - expiring(item, left)), "lots": aged(_closing_lots(item, left))},
        committed=0,
        so_far=None,
        open_orders=_still_open(item),
        closed=closed,
        pinned=pinned,
        order_pattern=pattern,
        sales=sales_after_period(item, outcome.sold, out_of_stock=had_none),
        max_orders=max_orders,
        promised=promised,
        history=item.history.followed_by(_past_period(item, outcome, placed)),
        actual_demand=item.actual_demand[1:],
    )


def _rolled_dates(item: Item, repeats: bool) -> tuple[tuple[int, ...], tuple[int, ...], OrderPattern | None]:
    """The pinned and closed periods and the pattern, a period later. The pattern lays out a new period."""
    pinned, closed, pattern = _earlier(item.pinned), _earlier(item.closed), order_pattern(item)
    if pattern is None:
        return pinned, closed, None
    pattern = pattern.edited(first=pattern.first - 1 or pattern.every)

    def is_on_pattern(period: int) -> bool:
        return period >= pattern.first and (period - pattern.first) % pattern.every == 0

    if repeats and not is_on_pattern(item.periods):
        closed = tuple(sorted({*closed, item.periods}))
    last = item.last_order_period
    if repeats and pattern.pin and is_on_pattern(last) and last not in closed:
        pinned = tuple(sorted({*pinned, last}))
    return pinned, closed, pattern if repeats or item.order_pattern else None


def _rolled_parts(item: Item, repeats: bool) -> dict[str, dict[str, Any]]:
    """The fields of the demand, the costs and the current rule, a period later."""
    parts = {"demand": dict(item.demand), "costs": dict(item.costs)}
    if rule := item.current_rule:
        parts["current_rule"] = {**dict(rule), "first": rule.first - 1 or rule.every}
    for (part, field), values in item.per_period_lists().items():
        parts[part][field] = _without_first(values, repeats)
    return parts


def _still_open(item: Item) -> list[OpenOrder]:
    orders = [
        entry.model_copy(
            update={"period": entry.period - 1}
            if entry.period > 1
            else {"late": min(entry.late + 1, MOST_PERIODS)}
        )
        for entry in item.open_orders
        if entry.quantity
    ]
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


def _past_period(item: Item, outcome: Outcome, placed: int) -> PastPeriod:
    sd = float(standard_deviations(item)[0])
    return PastPeriod(
        forecast=item.demand.mean[0],
        sd=min(sd, MOST_DEMAND),
        actual=outcome.sold,
        ordered=placed,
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
