"""Quantities that the planner typed over the proposal. They stand until they are placed or stale."""

from collections import Counter
from collections.abc import Iterable, Mapping

from engine.messages import InputError, Message
from engine.model.purchasing import OpenOrder, TypedQuantity
from engine.model.scenario import Scenario


def typed_quantities(scenario: Scenario) -> dict[str, int]:
    """By item id, those that still stand."""
    return {id: entry.quantity for id, entry in _standing(scenario).items()}


def with_typed(scenario: Scenario, quantities: Mapping[str, int | None]) -> Scenario:
    """None goes back to the proposal."""
    entries = _standing(scenario)
    for item in (item for item in scenario.items if item.id in quantities):
        if (quantity := quantities[item.id]) is None:
            entries.pop(item.id, None)
        elif quantity and not scenario.is_bought(item):
            raise InputError(
                Message("Item “{item}” is discontinued or replaced, and is never bought.", item=item.id)
            )
        else:
            entries[item.id] = TypedQuantity(id=item.id, quantity=quantity, open_orders=item.open_orders)
    purchasing = scenario.purchasing.model_copy(update={"typed": tuple(entries.values())})
    return scenario.model_copy(update={"purchasing": purchasing})


def _standing(scenario: Scenario) -> dict[str, TypedQuantity]:
    """An order that has appeared since may be this very one, entered in the firm's own system."""
    entries = {entry.id: entry for entry in scenario.purchasing.typed}
    return {
        item.id: entry
        for item in (scenario.items if entries else ())
        if (entry := entries.get(item.id))
        and scenario.is_bought(item)
        and _by_order(item.open_orders) <= _by_order(entry.open_orders)
    }


def _by_order(entries: Iterable[OpenOrder]) -> Counter[str | int]:
    units = Counter[str | int]()
    for entry in entries:
        units[entry.order or entry.period] += entry.quantity
    return units
