"""Which items supply which, and the days on which stores take deliveries."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from engine.messages import Message, listed
from engine.model import fields as f
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.record import Record
from engine.model.succession import successions_of
from engine.model.supplier import WEEKDAYS, Weekday


class Store(Record):
    """What holds for all the items of a location that a warehouse supplies."""

    location: f.Id
    # Without any, transfers can arrive on every day.
    delivery_days: tuple[Weekday, ...] = ()

    def closed_periods(self, item: Item, calendar: Calendar | None) -> set[int]:
        """The days on which a transfer would arrive on none of them. Any week or month has such a day."""
        if not (self.delivery_days and calendar and calendar.period == "day"):
            return set()
        first = calendar.start.weekday() + item.lead_time
        return {t + 1 for t in range(item.periods) if WEEKDAYS[(first + t) % 7] not in self.delivery_days}


@dataclass(frozen=True)
class Links:
    # By the id of each warehouse, it and then the items that it supplies.
    chains: Mapping[str, tuple[Item, ...]]
    # By id, why an item's source cannot supply it, or it the others.
    refused: Mapping[str, Message]

    def __bool__(self) -> bool:
        return bool(self.chains or self.refused)

    @cached_property
    def storage_only(self) -> set[str]:
        """The ids of the warehouses that sell nothing themselves."""
        return {id for id, (own, *_) in self.chains.items() if not (any(own.demand.mean) or own.has_sold)}

    def chain_of(self, item: Item) -> tuple[Item, ...]:
        """Empty for an item that stands alone."""
        return self._by_member.get(item.id, ())

    @cached_property
    def _by_member(self) -> dict[str, tuple[Item, ...]]:
        return {item.id: chain for chain in self.chains.values() for item in chain}

    def with_partners(self, ids: Iterable[str]) -> set[str]:
        """These ids, and those that must be planned with them."""
        wanted = set(ids)
        groups = [{item.id for item in chain} for chain in self.chains.values()] + [set(self.refused)]
        return wanted.union(*(group for group in groups if not group.isdisjoint(wanted)))


def links_of(items: tuple[Item, ...]) -> Links:
    """It is asked for item by item, so the last few answers are kept."""
    return _links(_Same(items))


class _Same:
    def __init__(self, items: tuple[Item, ...]) -> None:
        self.items = items

    def __hash__(self) -> int:
        return id(self.items)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and self.items is other.items


@lru_cache(maxsize=4)
def _links(same: _Same) -> Links:
    stores = [item for item in same.items if item.is_supplied]
    by_id = {item.id: item for item in same.items} if stores else {}
    # A successor takes an item's place in its chain.
    newest = {id: members[-1].id for id, members in successions_of(same.items).items()}
    stores = [store for store in stores if newest.get(store.id, store.id) == store.id]
    sources = {id: item.source and newest.get(item.source, item.source) for id, item in by_id.items()}
    chains: dict[str, list[Item]] = {}
    refused: dict[str, Message] = {}
    for store in stores:
        path = [store.id]
        while (source := sources[path[-1]]) and source in by_id and source not in path:
            path.append(source)
        if source is None and len(path) == 2:
            chains.setdefault(path[1], [by_id[path[1]]]).append(store)
        else:
            refused = dict.fromkeys(path, _refusal(path, source)) | refused
    # A warehouse cannot buy for a part of its stores.
    for id in refused.keys() & chains.keys():
        refused = {item.id: refused[id] for item in chains.pop(id)} | refused
    return Links({id: tuple(chain) for id, chain in chains.items()}, refused)


def _refusal(path: list[str], source: str | None) -> Message:
    if source is None:
        return Message(
            "“{store}” is supplied by “{middle}”, which is itself supplied by “{top}”. A chain can have "
            "only two levels: a warehouse and its stores.",
            store=path[-3],
            middle=path[-2],
            top=path[-1],
        )
    if source not in path:
        return Message(
            "“{item}” is supplied by “{source}”, but no item has that id.", item=path[-1], source=source
        )
    if source == path[-1]:
        return Message("“{item}” is set to supply itself. Clear “Supplied by”.", item=source)
    return Message(
        "These items supply each other in a ring: {ids}. One of them must buy from outside.",
        ids=listed(sorted(path[path.index(source) :])),
    )
