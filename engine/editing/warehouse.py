"""Says once that one location supplies others, for every product that they sell."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.editing.dates import order_pattern, with_pattern
from engine.editing.periods import resized
from engine.messages import InputError, Message
from engine.model.item import Demand, Item, located_id
from engine.model.places import Store
from engine.model.scenario import Scenario
from engine.model.supplier import Weekday

# These pass to the warehouse when it takes over a store's buying, and back again.
BUYING_TERMS = (
    "supplier",
    "supplier_code",
    "lead_time",
    "delays",
    "min_order",
    "max_order",
    "price_breaks",
    "closed",
    "pinned",
    "order_pattern",
    "max_orders",
    "promised",
    "policy",
    "current_rule",
)
BUYING_COSTS = ("order", "extra_order")


@dataclass(frozen=True)
class TransferTerms:
    """How one store is supplied."""

    lead_time: int = 1
    # For each product in a transfer.
    cost: float = 0.0
    delivery_days: tuple[Weekday, ...] = ()
    # Transfers leave in one period out of so many.
    every: int = 1


def locations(scenario: Scenario) -> list[str]:
    return sorted({item.location for item in scenario.items} - {""})


def usual_warehouse(scenario: Scenario) -> str | None:
    """The location that supplies the most items."""
    counts = Counter(chain[0].location for chain in scenario.links.chains.values() for _ in chain[1:])
    return counts.most_common(1)[0][0] if counts else None


def stores_of(scenario: Scenario, warehouse: str) -> dict[str, TransferTerms]:
    """By location, the terms that most of its items have."""
    counts: dict[str, Counter[TransferTerms]] = {}
    for source, *stores in scenario.links.chains.values():
        for item in stores if source.location == warehouse else ():
            store, pattern = scenario.store_of(item), order_pattern(item)
            days, every = store.delivery_days if store else (), pattern.every if pattern else 1
            terms = TransferTerms(item.lead_time, float(np.ravel(item.costs.order)[0]), days, every)
            counts.setdefault(item.location, Counter())[terms] += 1
    return {location: each.most_common(1)[0][0] for location, each in counts.items()}


def with_warehouse(
    scenario: Scenario,
    warehouse: str,
    stores: Mapping[str, TransferTerms],
    *,
    holding_share: float = 1.0,
    opens_packs: bool = False,
    only: Collection[str] | None = None,
) -> Scenario:
    """The location `warehouse` supplies these `stores` and no others. It is added where it lacks a product.

    Parameters
    ----------
    holding_share
        For an item that is added, its holding cost as a share of a store's.
    opens_packs
        Whether stores that join get single units, and not the supplier's packs.
    only
        The ids of the items that may change. By default all.
    """
    if not warehouse:
        raise InputError(Message("Give the warehouse a name."))
    if warehouse in stores:
        raise InputError(Message("“{name}” cannot supply itself.", name=warehouse))
    before, items = stores_of(scenario, warehouse), {item.id: item for item in scenario.items}
    sources = {item.product: item.id for item in scenario.items if item.location == warehouse}
    for item in (item for item in scenario.items if only is None or item.id in only):
        source = items.get(item.source or "")
        is_ours = source is not None and source.location == warehouse
        if (terms := stores.get(item.location)) is None:
            if source and is_ours:
                items[item.id] = _buying_like(item, source).edited(source=None)
        elif is_ours:
            items[item.id] = _on_terms(item, terms, before.get(item.location))
        elif not item.discontinued:
            buyer = _buying_like(item, source) if source else item
            id = sources.setdefault(item.product, located_id(item.product, warehouse))
            if id in items and items[id].location != warehouse:
                raise InputError(Message("Another item already has the id “{id}”.", id=id))
            items[id] = _supplying(items.get(id) or _new_source(buyer, warehouse, holding_share), buyer)
            items[item.id] = _on_terms(_supplied(item, id, opens_packs), terms, None)
    unused = scenario.links.storage_only - {item.source for item in items.values()}
    kept = [i for i in items.values() if i.id not in unused or i.on_hand or i.open_orders]
    records = {store.location: store for store in scenario.stores if store.location not in before}
    records |= {
        name: Store(location=name, delivery_days=terms.delivery_days) for name, terms in stores.items()
    }
    changed = scenario.edited(items=kept, stores=[store for store in records.values() if store.delivery_days])
    refuse_new_tangles(scenario, changed)
    return changed


def with_new_items_supplied(scenario: Scenario, ids: Collection[str]) -> Scenario:
    """New items at a store are supplied as its others are."""
    for warehouse in dict.fromkeys(chain[0].location for chain in scenario.links.chains.values()):
        stores = stores_of(scenario, warehouse)
        joining = {i.id for i in scenario.items if i.id in ids and i.location in stores and not i.source}
        if warehouse and joining and warehouse not in stores:
            pairs = [(chain[0], chain[1]) for chain in scenario.links.chains.values()]
            packed = [store.pack_size == 1 for source, store in pairs if source.pack_size > 1]
            share = _usual_holding_share(pairs)
            scenario = with_warehouse(
                scenario,
                warehouse,
                stores,
                holding_share=share,
                opens_packs=2 * sum(packed) > len(packed),
                only=joining,
            )
    return scenario


def refuse_new_tangles(before: Scenario, after: Scenario) -> None:
    if causes := [cause for id, cause in after.links.refused.items() if id not in before.links.refused]:
        raise InputError(causes[0])


def _new_source(store: Item, location: str, holding_share: float) -> Item:
    """On the store's terms, with no sales. Nobody has counted its stock yet."""
    rates = {
        name: (np.array(rate) * holding_share).tolist()
        for name in ("holding", "holding_percent")
        if (rate := getattr(store.costs, name)) is not None
    }
    shared = ("name", "group", "pack_size", "pack_name", "load", "lost_sales", "ending", "service")
    return Item(
        **{name: getattr(store, name) for name in (*BUYING_TERMS, *shared) if name != "current_rule"},
        id=located_id(store.product, location),
        location=location,
        demand=Demand(mean=(0.0,) * store.periods),
        costs=store.costs.edited(**rates),
        assumed_stock=0,
    )


def _supplying(source: Item, store: Item) -> Item:
    if source.supplier is None and store.supplier:
        source = _buying_like(source, store)
    return resized(source, store.periods) if store.periods > source.periods else source


def _buying_like(item: Item, other: Item) -> Item:
    other = resized(other, item.periods)
    terms = {name: getattr(other, name) for name in (*BUYING_TERMS, "pack_size") if name != "current_rule"}
    return item.edited(
        **terms, costs=item.costs.edited(**{name: getattr(other.costs, name) for name in BUYING_COSTS})
    )


def _supplied(item: Item, source: str, opens_packs: bool) -> Item:
    plain: dict[str, Any] = {name: Item.model_fields[name].default for name in BUYING_TERMS}
    pack = {"pack_size": 1, "pack_name": ""} if opens_packs else {}
    return item.edited(**plain, **pack, source=source, costs=item.costs.edited(extra_order=None))


def _on_terms(item: Item, terms: TransferTerms, before: TransferTerms | None) -> Item:
    """Only what has changed is set, so an item keeps terms of its own."""
    if before is None or terms.lead_time != before.lead_time:
        item = item.edited(lead_time=terms.lead_time)
    if before is None or terms.cost != before.cost:
        item = item.edited(costs=item.costs.edited(order=terms.cost))
    if terms.every != (before.every if before else 1):
        item = item.edited(closed=(), pinned=(), order_pattern=None)
        return with_pattern(item, terms.every, pin=False) if terms.every > 1 else item
    return item


def _usual_holding_share(pairs: Sequence[tuple[Item, Item]]) -> float:
    def shares() -> Iterable[float]:
        for source, store in pairs:
            for name in ("holding", "holding_percent"):
                if (own := getattr(source.costs, name)) is not None and np.any(
                    theirs := getattr(store.costs, name)
                ):
                    yield float(np.mean(own) / np.mean(theirs))

    return float(np.median(list(shares()) or 1.0))
