"""Items that replace one another. The newest is planned for them all: their demand, stock and history.

Each item keeps its own stock, orders and sales on record, so that they still match the firm's books.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import starmap
from math import hypot
from typing import Any

from engine.messages import Message, listed
from engine.model.item import Demand, Item
from engine.model.lots import after_selling, merged
from engine.model.past_periods import Column
from engine.model.sales import Promotions, Sales

# Oldest first. The last is the one that is bought.
Succession = tuple[Item, ...]

_MOST_REMEMBERED = 4
_remembered: list[tuple[Sequence[Item], Mapping[str, Succession]]] = []


def successions_of(items: Sequence[Item]) -> Mapping[str, Succession]:
    """By the id of each item that is in one. Every item's plan asks, so the last answers are remembered."""
    for known, found in _remembered[:]:
        if known is items:
            return found
    successors = {item.replaces: item for item in items if item.replaces}
    by_member: dict[str, Succession] = {}
    for item in items if successors else ():
        if item.id in successors and not item.replaces:
            members = [item]
            while members[-1].id in successors:
                members.append(successors[members[-1].id])
            by_member |= dict.fromkeys((each.id for each in members), tuple(members))
    _remembered[:] = [(items, by_member), *_remembered[: _MOST_REMEMBERED - 1]]
    return by_member


def broken_links(items: Sequence[Item]) -> Iterator[Message]:
    replaced = {item.id: item.replaces for item in items if item.replaces}
    ids, successors = {item.id for item in items} if replaced else (), dict[str, str]()
    is_sound = True
    for id, old in replaced.items():
        if old not in ids:
            yield Message("Item “{item}” replaces “{old}”, but there is no such item.", item=id, old=old)
        elif old == id:
            yield Message("Item “{item}” cannot replace itself.", item=id)
        elif (other := successors.setdefault(old, id)) != id:
            yield Message(
                "Items “{item}” and “{other}” both replace “{old}”. Only one can.",
                item=id,
                other=other,
                old=old,
            )
        else:
            continue
        is_sound = False
    if is_sound and replaced and (ring := sorted(replaced.keys() - successions_of(items).keys())):
        yield Message("These items would replace each other in a ring: {ids}", ids=listed(ring))
    for item in items if is_sound and replaced else ():
        if item.source in successors and item.id not in successors and not item.discontinued:
            yield Message(
                "Item “{item}” would get no stock, as “{new}” replaces its source “{old}”. Replace it "
                "first, or let the new item supply it.",
                item=item.id,
                new=successors[item.source],
                old=item.source,
            )


def retired(item: Item) -> Item:
    """An item that has been replaced has nothing left to plan."""
    nothing = {"on_hand": 0, "committed": 0, "lots": (), "open_orders": (), "sales": None, "history": ()}
    demand = Demand(mean=(0.0,) * item.periods, sd=0.0)
    return item.model_copy(
        update={**nothing, "demand": demand, "discontinued": True, "replaces": None, "assumed_stock": None}
    )


def heir(members: Succession) -> Item:
    """The newest, with all that it takes over. It replaces nothing any more."""
    *older, item = members
    on_hand = item.on_hand + sum(old.free_stock for old in older)
    lots = (after_selling(old.dated_stock, old.committed) for old in older if old.perishes)
    orders = (order for each in members for order in each.open_orders)
    changes = {
        "replaces": None,
        "on_hand": max(on_hand, min(item.on_hand, 0)) if item.lost_sales else on_hand,
        "lots": merged([*item.lots, *(lot for each in lots for lot in each)]),
        "open_orders": tuple(sorted(orders, key=lambda order: order.period)),
        "so_far": next((each.so_far for each in reversed(members) if each.so_far), None),
        "demand": joint_demand(members),
        "sales": joint_sales(members),
    }
    return item.model_copy(update=changes)


def has_own_forecast(item: Item) -> bool:
    return not (item.sales and item.sales.drives_forecast) and any(item.demand.mean)


def joint_demand(members: Succession) -> Demand:
    """The forecasts added up. The planner's own for the newest takes the place of those made from sales."""
    *older, item = members
    older = [old for old in older if has_own_forecast(old) or not has_own_forecast(item)]
    parts = [part for each in (*older, item) if any((part := _demand_over(each, item.periods)).mean)]
    if len(parts) < 2:
        return parts[0] if parts else item.demand
    mean = [sum(means) for means in zip(*(part.mean for part in parts), strict=True)]
    if all(part.distribution == "poisson" for part in parts):
        return Demand(mean=mean, distribution="poisson")
    spreads = [spread for part in parts if (spread := _spread(part))]
    is_given = len(spreads) == len(parts)
    return Demand(mean=mean, sd=[hypot(*sds) for sds in zip(*spreads, strict=True)] if is_given else None)


def _demand_over(item: Item, periods: int) -> Demand:
    """After its last period, an item that keeps selling goes on as in that one."""
    changes = {}
    for name, values in item.demand:
        if isinstance(values, tuple):
            after = values[-1] if item.ending == "continue" else 0.0
            changes[name] = (*values, *[after] * (periods - len(values)))[:periods]
    return item.demand.model_copy(update=changes)


def _spread(demand: Demand) -> list[float] | None:
    if demand.distribution == "poisson":
        return [mean**0.5 for mean in demand.mean]
    if (given := demand.cv if demand.sd is None else demand.sd) is None:
        return None
    values = given if isinstance(given, tuple) else (given,) * len(demand.mean)
    scale = demand.mean if demand.sd is None else [float(mean > 0) for mean in demand.mean]
    return [value * factor for value, factor in zip(values, scale, strict=True)]


def joint_sales(members: Succession) -> Sales | None:
    """The newest item's record, with what sold under any of the ids."""
    own, records = members[-1].sales, [each.sales or Sales() for each in members]
    # From here on, columns run backwards from the last period.
    columns = [_sold(each)[::-1] for each in members]
    if not any(columns[:-1]):
        return own
    periods = max(map(len, columns))
    columns = [(*column, *[None] * (periods - len(column))) for column in columns]
    on_sale = _times_on_sale(columns)

    def total(at: int, cells: Column) -> float | None:
        """A blank of an id that is on sale makes the period unknown, unless a newer id sold in it."""
        gaps = (n for n, units in enumerate(cells) if units is None and at in on_sale[n])
        is_known = any(units is not None for units in cells) and all(any(cells[n + 1 :]) for n in gaps)
        return sum(filter(None, cells), 0.0) if is_known else None

    def holds(member: int, ago: int) -> bool:
        """An empty shelf matters only if no other id was selling."""
        others = (column for index, column in enumerate(columns) if index != member)
        is_on_sale = member == len(members) - 1 or ago - 1 in on_sale[member]
        return is_on_sale and not any(column[ago - 1] for column in others if ago <= periods)

    days_out = {
        ago: days
        for member, record in enumerate(records)
        for ago, days in enumerate(reversed(record.days_out), 1)
        if days and holds(member, ago)
    }
    changes = {
        "sold": tuple(starmap(total, enumerate(zip(*columns, strict=True))))[::-1],
        "one_offs": tuple(sorted({ago for record in records for ago in record.one_offs})),
        "confirmed": tuple(sorted({ago for record in records for ago in record.confirmed})),
        "out_of_stock": tuple(
            sorted({ago for n, record in enumerate(records) for ago in record.out_of_stock if holds(n, ago)})
        ),
        "days_out": tuple(days_out.get(ago) for ago in range(max(days_out, default=0), 0, -1)),
        "promotions": _joint_promotions([record.promotions for record in records if record.promotions]),
    }
    return (own or Sales()).model_copy(update=changes)


def _sold(item: Item) -> Column:
    recorded, rolled = item.sales.sold if item.sales else (), item.history.actual
    return (*recorded[: max(len(recorded) - len(rolled), 0)], *rolled)


def _times_on_sale(columns: Sequence[Column]) -> list[range]:
    """Each id is on sale from its first sale to its last, or until a newer one has taken over."""
    spans, newer_since = [], -1
    for column in reversed(columns):
        sales = [at for at, units in enumerate(column) if units]
        spans.append(range(min(sales[0], newer_since + 1), sales[-1] + 1) if sales else range(0))
        newer_since = max([newer_since, *sales])
    return spans[::-1]


def _joint_promotions(records: Sequence[Promotions]) -> Promotions | None:
    """Where several have a record of a period, the newest holds."""
    if len(records) < 2:
        return records[0] if records else None
    first = min(record.first for record in records)
    columns: dict[str, Any] = {"first": first}
    for name in ("price", "promotion", "uplift"):
        known = {
            period: value
            for record in records
            for period, value in enumerate(getattr(record, name), record.first)
            if value is not None
        }
        columns[name] = tuple(known.get(period) for period in range(first, max(known, default=first - 1) + 1))
    return Promotions(**columns)
