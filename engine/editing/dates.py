"""Overrules a plan's dates: pin, close, move, or follow a pattern.

The planner's newest word wins, so pinning opens a closed period and both amend a promise.
"""

from collections.abc import Collection

from engine.messages import InputError, Message
from engine.model.item import Item, OrderPattern, Promise


def with_pinned(item: Item, periods: Collection[int]) -> Item:
    if late := [period for period in periods if period > item.last_order_period]:
        raise InputError(
            Message(
                "An order placed in period {period} would arrive after the last period.", period=min(late)
            )
        )
    return _overruled(item, {*item.pinned, *periods}, set(item.closed).difference(periods))


def with_closed(item: Item, periods: Collection[int]) -> Item:
    return _overruled(item, set(item.pinned).difference(periods), {*item.closed, *periods})


def with_freed(item: Item, periods: Collection[int]) -> Item:
    """Neither pinned nor closed."""
    return _overruled(item, set(item.pinned).difference(periods), set(item.closed).difference(periods))


def with_free_dates(item: Item) -> Item:
    return item.edited(pinned=(), closed=(), order_pattern=None)


def with_date_moved(item: Item, source: int, target: int) -> Item:
    """Pins the target, and closes the source so that the plan cannot go back to it."""
    return item if source == target else with_pinned(with_closed(item, [source]), [target])


def with_pattern(
    item: Item, every: int, first: int = 1, *, pin: bool = True, keep_closed: Collection[int] = ()
) -> Item:
    """Closes all but periods `first`, `first` + `every`, and so on; with `pin`, each of those is a review."""
    allowed = set(range(first, item.periods + 1, every)).difference(keep_closed)
    pinned = {period for period in allowed if pin and period <= item.last_order_period}
    item = item.edited(order_pattern=OrderPattern(every=every, first=first, pin=pin))
    return _overruled(item, pinned, set(range(1, item.periods + 1)) - allowed)


def order_pattern(item: Item) -> OrderPattern | None:
    """The one that was chosen, or else the one that the open periods follow without a break."""
    if item.order_pattern:
        return item.order_pattern
    opened = sorted(set(range(1, item.periods + 1)).difference(item.closed))
    if not item.closed or len(opened) < 2:
        return None
    first, every = opened[0], opened[1] - opened[0]
    if every == 1 or first > every or opened != list(range(first, item.periods + 1, every)):
        return None
    pin = set(item.pinned) >= {period for period in opened if period <= item.last_order_period}
    return OrderPattern(every=every, first=first, pin=pin)


def differ_only_in_dates(one: Item, other: Item) -> bool:
    differing = {name for name, value in one if value != getattr(other, name)}
    return bool(differing) and differing <= {"pinned", "closed", "promised", "order_pattern"}


def _overruled(item: Item, pinned: set[int], closed: set[int]) -> Item:
    promised = item.promised
    if promised:
        dates = {*promised.periods, *(period for period in pinned if period <= promised.through)} - closed
        promised = Promise(through=promised.through, periods=tuple(sorted(dates)))
    return item.edited(pinned=sorted(pinned), closed=sorted(closed), promised=promised)
