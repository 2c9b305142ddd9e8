"""Counted stock, taken into a scenario."""

from collections.abc import Mapping, Sequence

from engine.buying.receiving import due_now, with_received
from engine.messages import InputError, Message, listed
from engine.model.fields import MOST_UNITS
from engine.model.item import Item
from engine.model.scenario import Scenario


def with_counts(scenario: Scenario, counts: Mapping[str, int], *, received: bool = False) -> Scenario:
    """Sets stock on hand by id. If `received`, the counts include period 1's deliveries, which are closed."""
    if received:
        due = {
            key: units for item in scenario.items if item.id in counts for key, units in due_now(item).items()
        }
        scenario = with_received(scenario, due)
    items = tuple(
        _counted(item, counts[item.id], item.id in scenario.links.chains) if item.id in counts else item
        for item in scenario.items
    )
    # Only checked values change, and checking 10,000 items afresh would hold up the window.
    return scenario.model_copy(update={"items": items})


def _counted(item: Item, count: int, is_warehouse: bool) -> Item:
    if abs(count) > MOST_UNITS:
        raise InputError(
            Message("Item “{item}”: a count can be {limit:,} at most.", item=item.id, limit=MOST_UNITS)
        )
    # A warehouse is below zero while it has sent on a delivery that is not received yet.
    if count < 0 and item.lost_sales and not is_warehouse:
        raise InputError(
            Message("Item “{item}” loses unmet sales, so its count cannot be below zero.", item=item.id)
        )
    if count == item.on_hand and item.assumed_stock is None:
        return item
    return item.model_copy(update={**item.stock_moved_to(int(count)), "assumed_stock": None})


def never_counted(ids: Sequence[str]) -> Message:
    """The warning about items for which `is_uncounted` holds."""
    return Message("Stock was never given for these items, so it may be higher: {ids}", ids=listed(ids))


def only_recounted(planned: Item, item: Item) -> bool:
    """Whether a table made for `planned` is still this item's rule: all that differs is its stock."""
    if planned is item:
        return True
    if item.perishes:
        # Its first order is no rule, but comes from the lots.
        return planned == item
    stock = {name: getattr(item, name) for name in ("on_hand", "assumed_stock", "open_orders")}
    return vars(planned) | stock == vars(item)
