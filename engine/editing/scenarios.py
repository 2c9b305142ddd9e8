"""Edits to items that also touch the scenario around them."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np

from engine.editing.successors import with_reference_renamed, with_successors_forecast
from engine.editing.values import with_values
from engine.editing.warehouse import refuse_new_tangles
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
    chosen = set(ids)
    if "id" not in values:
        return with_each_items_terms(scenario, dict.fromkeys(chosen, values))
    new = values["id"]
    if any(item.id == new and item.id not in chosen for item in scenario.items):
        raise InputError(Message("Another item already has the id “{id}”.", id=new))
    scenario = with_terms(scenario, chosen, {key: value for key, value in values.items() if key != "id"})
    items = (with_values(item, {"id": new}) if item.id in chosen else item for item in scenario.items)
    renamed = tuple(with_reference_renamed(item, chosen, new) for item in items)
    return scenario.edited(items=renamed, **_renamed(scenario, chosen, new))


def with_each_items_terms(scenario: Scenario, values: Mapping[str, Mapping[str, Any]]) -> Scenario:
    """By id, each item's own values, and what follows from them, such as a new supplier's lead time."""
    suppliers, changed = {supplier.id: supplier for supplier in scenario.suppliers}, []
    for old in scenario.items:
        if own := values.get(old.id):
            item = with_values(old, own)
            if "costs.order" in own and "costs.extra_order" not in own:
                item = with_extra_order_following(scenario, old, item)
            if "supplier" in own and "lead_time" not in own:
                item = with_default_lead_time(item, suppliers.get(own["supplier"]))
            changed.append(item)
    return with_changed_items(scenario, changed)


def with_changed_items(scenario: Scenario, changed: Sequence[Item]) -> Scenario:
    """They replace those with the same ids. A supplier that is not known yet is added."""
    known = {None, *(each.id for each in scenario.suppliers)}
    added = [Supplier(id=id) for id in dict.fromkeys(item.supplier for item in changed) if id not in known]
    # An item that comes out the same stays the same object, and so keeps its plans.
    old = {item.id: item for item in scenario.items}
    after = scenario.model_copy(update={"suppliers": (*scenario.suppliers, *added)})
    after = after.with_items(*(item for item in changed if item != old[item.id]))
    refuse_new_tangles(scenario, after)
    return with_successors_forecast(scenario, after)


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


def _renamed(scenario: Scenario, old: Collection[str], new: str) -> dict[str, Any]:
    """What is kept about an item follows its id, or its deliveries would lose their record."""
    purchasing = scenario.purchasing
    typed, put_off = (
        [entry.edited(id=new) if entry.id in old else entry for entry in entries]
        for entries in (purchasing.typed, scenario.put_off)
    )
    orders = with_id_replaced(purchasing.orders, old, new)
    transfers = [
        each.edited(
            lines=[
                line.edited(**{k: new for k in ("id", "source") if getattr(line, k) in old})
                for line in each.lines
            ]
        )
        for each in purchasing.transfers
    ]
    return {
        "purchasing": purchasing.edited(orders=orders, typed=typed, transfers=transfers),
        "put_off": put_off,
    }
