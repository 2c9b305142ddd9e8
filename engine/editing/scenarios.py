"""Edits to items that also touch the scenario around them."""

from collections.abc import Collection, Mapping
from typing import Any

from engine.editing.values import with_values
from engine.messages import InputError, Message
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier


def with_terms(scenario: Scenario, ids: Collection[str], values: Mapping[str, Any]) -> Scenario:
    """Gives the same values to each of these items. A supplier that is not known yet is added."""
    chosen, suppliers = set(ids), scenario.suppliers
    if (name := values.get("supplier")) and all(supplier.id != name for supplier in suppliers):
        suppliers = (*suppliers, Supplier(id=name))
    if "id" in values and any(item.id == values["id"] and item.id not in chosen for item in scenario.items):
        raise InputError(Message("Another item already has the id “{id}”.", id=values["id"]))
    items = tuple(with_values(item, values) if item.id in chosen else item for item in scenario.items)
    return scenario.edited(items=items, suppliers=suppliers)
