"""Edits to items that also touch the scenario around them."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from engine.editing.successors import with_reference_renamed, with_successors_forecast
from engine.editing.values import with_values
from engine.messages import InputError, Message
from engine.model.closed_orders import with_id_replaced
from engine.model.fields import MOST_MONEY
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier

# What an extra order is taken to cost, in order costs.
USUAL_EXTRA_ORDER = 2


def with_terms(scenario: Scenario, ids: Collection[str], values: Mapping[str, Any]) -> Scenario:
    """Gives the same values to each of these items. A supplier that is not known yet is added."""
    chosen, suppliers = set(ids), scenario.suppliers
    if (name := values.get("supplier")) and all(supplier.id != name for supplier in suppliers):
        suppliers = (*suppliers, Supplier(id=name))
    if "id" in values and any(item.id == values["id"] and item.id not in chosen for item in scenario.items):
        raise InputError(Message("Another item already has the id “{id}”.", id=values["id"]))
    items = tuple(with_values(item, values) if item.id in chosen else item for item in scenario.items)
    if "costs.order" in values and "costs.extra_order" not in values:
        pairs = zip(scenario.items, items, strict=True)
        items = tuple(
            new if new is old else with_extra_order_following(scenario, old, new) for old, new in pairs
        )
    if name and "lead_time" not in values:
        joined = next(supplier for supplier in suppliers if supplier.id == name)
        items = tuple(with_default_lead_time(item, joined) if item.id in chosen else item for item in items)
    if "id" in values:
        items = tuple(with_reference_renamed(item, chosen, values["id"]) for item in items)
    after = scenario.edited(items=items, suppliers=suppliers, **_renamed(scenario, chosen, values.get("id")))
    return with_successors_forecast(scenario, after) if "replaces" in values else after


def with_usual_extra_orders(scenario: Scenario) -> Scenario:
    """Lets calendars order between their dates, wherever a date costs something and the item does not say."""
    items = []
    for item in scenario.items:
        if item.costs.extra_order is None and np.any(item.costs.order):
            extra = _usual_extra_order(item.costs.order)
            item = item.model_copy(update={"costs": item.costs.edited(extra_order=extra)})
        items.append(item)
    return scenario.model_copy(update={"items": tuple(items)})


def with_extra_order_following(scenario: Scenario, old: Item, new: Item) -> Item:
    """An extra order's cost that the first import derived from a guess follows the true order cost."""
    defaults = scenario.defaults
    is_derived = defaults.extra_order_cost is None and old.costs.order == defaults.order_cost
    if is_derived and old.costs.extra_order and old.costs.extra_order == _usual_extra_order(old.costs.order):
        return new.edited(costs=new.costs.edited(extra_order=_usual_extra_order(new.costs.order)))
    return new


def _usual_extra_order(order: float | tuple[float, ...]) -> Any:
    return np.minimum(USUAL_EXTRA_ORDER * np.array(order), MOST_MONEY).tolist() if np.any(order) else None


def with_default_lead_time(item: Item, supplier: Supplier | None, former: int | None = None) -> Item:
    """The supplier's, for an item of its own that has no lead time or still has the `former` default."""
    if not supplier or supplier.lead_time is None or item.supplier != supplier.id:
        return item
    return item.edited(lead_time=supplier.lead_time) if item.lead_time in (0, former) else item


def _renamed(scenario: Scenario, old: Collection[str], new: str | None) -> dict[str, Any]:
    """What is kept about an item follows its id, or its deliveries would lose their record."""
    if new is None:
        return {}
    purchasing = scenario.purchasing
    typed, put_off = (
        [entry.edited(id=new) if entry.id in old else entry for entry in entries]
        for entries in (purchasing.typed, scenario.put_off)
    )
    orders = with_id_replaced(purchasing.orders, old, new)
    return {"purchasing": purchasing.edited(orders=orders, typed=typed), "put_off": put_off}
