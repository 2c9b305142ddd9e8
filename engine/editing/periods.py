"""Adds and removes periods. All that belongs to a period moves with it."""

from collections.abc import Collection, Sequence
from typing import Any

from engine.forecasting.moving import sales_rearranged
from engine.messages import InputError, Message
from engine.model.fields import MOST_PERIODS
from engine.model.item import Item, Promise


def resized(item: Item, periods: int) -> Item:
    """Cuts or extends the end. New periods repeat the last, and open orders keep their dates."""
    if periods == item.periods:
        return item
    _check_length(periods)
    sources = [min(index, item.periods - 1) for index in range(periods)]
    changes = _lists_from(item, sources)
    if periods < item.periods:
        changes["closed"] = [period for period in item.closed if period <= periods]
        changes["pinned"] = [period for period in item.pinned if period <= periods]
        changes["actual_demand"] = item.actual_demand[:periods]
        if item.promised:
            kept = tuple(period for period in item.promised.periods if period <= periods)
            changes["promised"] = Promise(through=min(item.promised.through, periods), periods=kept)
    return item.edited(**changes)


def with_periods_inserted(item: Item, before: int, count: int = 1) -> Item:
    """New periods start as copies of the one that they push down."""
    _check_length(item.periods + count)
    sources = list(range(item.periods))
    sources[before - 1 : before - 1] = [min(before, item.periods) - 1] * count
    return _rearranged(item, sources, [p + count * (p >= before) for p in _all_periods()], ())


def without_periods(item: Item, removed: Collection[int]) -> Item:
    """An open order due in a removed period arrives in the one that takes its place."""
    gone = set(removed)
    sources = [index for index in range(item.periods) if index + 1 not in gone]
    _check_length(len(sources))
    numbers, passed = [], 0
    for period in _all_periods():
        numbers.append(period - passed)
        passed += period in gone
    return _rearranged(item, sources, numbers, gone)


def _all_periods() -> range:
    """Every period that an item can name, from 0 so that a list of them is indexed by period."""
    return range(2 * MOST_PERIODS + 1)


def _check_length(periods: int) -> None:
    if periods < 1:
        raise InputError(Message("An item needs at least one period."))
    if periods > MOST_PERIODS:
        raise InputError(
            Message("An item can have {limit:,} periods, not {count:,}.", limit=MOST_PERIODS, count=periods)
        )


def _lists_from(item: Item, sources: Sequence[int]) -> dict[str, Any]:
    parts: dict[str, Any] = {"sales": sales_rearranged(item, sources)}
    for (name, field), values in item.per_period_lists().items():
        parts.setdefault(name, dict(getattr(item, name)))[field] = [values[index] for index in sources]
    return parts


def _rearranged(item: Item, sources: Sequence[int], new_number: Sequence[int], gone: Collection[int]) -> Item:
    def moved(periods: Sequence[int]) -> tuple[int, ...]:
        return tuple(new_number[period] for period in periods if period not in gone)

    promised = None
    if item.promised and (through := new_number[item.promised.through] - (item.promised.through in gone)):
        promised = Promise(through=through, periods=moved(item.promised.periods))
    return item.edited(
        **_lists_from(item, sources),
        closed=moved(item.closed),
        pinned=moved(item.pinned),
        promised=promised,
        open_orders=[order.edited(period=new_number[order.period]) for order in item.open_orders],
        actual_demand=[item.actual_demand[index] for index in sources if index < len(item.actual_demand)],
    )
