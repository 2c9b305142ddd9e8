"""Edits that concern several items, or the lists of items and suppliers. Each returns a new scenario."""

from collections.abc import Collection, Container
from itertools import count

from engine.editing.scenarios import with_default_lead_time
from engine.editing.successors import bequeathed, with_successors_forecast
from engine.messages import InputError, Message
from engine.model.item import Demand, Item
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier
from engine.model.updated import Updated


def unused_id(stem: str, taken: Container[str]) -> str:
    """The stem, or the stem with the first number that makes it new."""
    return next(id for n in count(1) if (id := stem if n == 1 else f"{stem[:990]} ({n})") not in taken)


def with_new_item(scenario: Scenario, id: str, name: str, like: Item) -> Scenario:
    """Adds an item with no demand yet. It takes its length, costs and service target from `like`."""
    _check_id(id, {item.id for item in scenario.items})
    demand = Demand(mean=(0,) * like.periods)
    item = Item(id=id, name=name, demand=demand, costs=like.costs, service=like.service, ending="continue")
    return scenario.edited(items=(*scenario.items, item))


def with_copies(scenario: Scenario, ids: Collection[str]) -> tuple[Scenario, list[str]]:
    """Puts a copy after each of these items. Also returns the copies' ids."""
    taken, wanted = {item.id for item in scenario.items}, set(ids)
    items, copies = [], []
    for item in scenario.items:
        items.append(item)
        if item.id in wanted:
            copies.append(unused_id(item.id, taken))
            taken.add(copies[-1])
            items.append(item.model_copy(update={"id": copies[-1], "replaces": None}))
    return scenario.edited(items=tuple(items)), copies


def without_items(scenario: Scenario, ids: Collection[str]) -> Scenario:
    gone = set(ids)
    heirs = bequeathed(scenario, gone)
    items = tuple(heirs.get(item.id, item) for item in scenario.items if item.id not in gone)
    if not items:
        raise InputError(Message("A scenario needs at least one item."))
    if orphan := next((item for item in items if item.source in gone), None):
        raise InputError(
            Message(
                "“{source}” supplies “{item}”. Remove its stores too, or let them buy for themselves.",
                source=orphan.source,
                item=orphan.id,
            )
        )
    updated = scenario.updated
    # The next update would bring back a product that the firm's exports have.
    if exported := {item.id for item in scenario.items if item.id in gone and (updated or item.sales)}:
        updated = updated or Updated()
        updated = updated.edited(removed=sorted(exported.union(updated.removed)))
    return with_successors_forecast(scenario, scenario.edited(items=items, updated=updated))


def with_supplier(scenario: Scenario, supplier: Supplier, replacing: str | None = None) -> Scenario:
    """Adds a supplier, or puts it in the place of the one whose id is `replacing`, with that one's items."""
    _check_id(supplier.id, {other.id for other in scenario.suppliers} - {replacing})
    if replacing is None:
        return scenario.edited(suppliers=(*scenario.suppliers, supplier))
    suppliers = tuple(supplier if other.id == replacing else other for other in scenario.suppliers)
    before = next(other for other in scenario.suppliers if other.id == replacing)
    items = _moved(scenario, _ids_of(scenario, replacing), supplier.id)
    if supplier.lead_time not in (None, before.lead_time):
        items = tuple(with_default_lead_time(item, supplier, before.lead_time) for item in items)
    purchasing = scenario.purchasing
    if supplier.id != replacing:
        orders = [o.edited(supplier=supplier.id) if o.supplier == replacing else o for o in purchasing.orders]
        purchasing = purchasing.edited(orders=orders)
    return scenario.edited(suppliers=suppliers, items=items, purchasing=purchasing)


def without_supplier(scenario: Scenario, id: str) -> Scenario:
    """Its items stay, with no supplier."""
    suppliers = tuple(supplier for supplier in scenario.suppliers if supplier.id != id)
    return scenario.edited(suppliers=suppliers, items=_moved(scenario, _ids_of(scenario, id), None))


def with_items_assigned(scenario: Scenario, ids: Collection[str], supplier: str | None) -> Scenario:
    chosen, terms = set(ids), next((each for each in scenario.suppliers if each.id == supplier), None)
    items = _moved(scenario, chosen, supplier)
    return scenario.edited(items=[with_default_lead_time(i, terms) if i.id in chosen else i for i in items])


def _ids_of(scenario: Scenario, supplier: str) -> set[str]:
    return {item.id for item in scenario.items if item.supplier == supplier}


def _moved(scenario: Scenario, ids: Container[str], supplier: str | None) -> tuple[Item, ...]:
    # Unchecked copies are several times faster, and the scenario checks its items' suppliers anyway.
    return tuple(
        item.model_copy(update={"supplier": supplier})
        if item.id in ids and item.supplier != supplier
        else item
        for item in scenario.items
    )


def _check_id(id: str, taken: Container[str]) -> None:
    if not id:
        raise InputError(Message("The id must not be empty."))
    if id in taken:
        raise InputError(Message("The id “{id}” is already in use.", id=id))
