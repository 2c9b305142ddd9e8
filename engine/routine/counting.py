"""Counted stock, taken into a scenario."""

from collections.abc import Mapping

from engine.messages import InputError, Message
from engine.model.fields import MOST_UNITS
from engine.model.item import Item
from engine.model.scenario import Scenario


def due_now(item: Item) -> int:
    """What open orders deliver at the start of period 1. It is not part of `on_hand`."""
    return sum(order.quantity for order in item.open_orders if order.period == 1)


def with_counts(scenario: Scenario, counts: Mapping[str, int], *, received: bool = False) -> Scenario:
    """Sets stock on hand by id. If `received`, the counts include period 1's deliveries, which are closed."""
    items = tuple(
        _counted(item, counts[item.id], received) if item.id in counts else item for item in scenario.items
    )
    # Only checked values change, and checking 10,000 items afresh would hold up the window.
    return scenario.model_copy(update={"items": items})


def _counted(item: Item, count: int, received: bool) -> Item:
    if abs(count) > MOST_UNITS:
        raise InputError(
            Message("Item “{item}”: a count can be {limit:,} at most.", item=item.id, limit=MOST_UNITS)
        )
    if count < 0 and item.lost_sales:
        raise InputError(
            Message("Item “{item}” loses unmet sales, so its count cannot be below zero.", item=item.id)
        )
    orders = tuple(o for o in item.open_orders if o.period > 1) if received else item.open_orders
    if count == item.on_hand and orders == item.open_orders:
        return item
    return item.model_copy(update={"on_hand": int(count), "open_orders": orders})


def only_recounted(planned: Item, item: Item) -> bool:
    """Whether a table made for `planned` is still this item's rule: all that differs is its stock."""
    if planned is item:
        return True
    return {**vars(planned), "on_hand": item.on_hand, "open_orders": item.open_orders} == vars(item)
