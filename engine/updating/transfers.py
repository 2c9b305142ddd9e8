"""Keeps a transfer from counting twice, whether or not the firm's system has booked it or lists it."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import Any

from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.tables.sheet import folded
from engine.updating.deliveries import MOST_OF_IT, Settlement
from engine.updating.stock import Movement


def as_one_total(
    store: Item, lines: Sequence[Mapping[str, Any]], sent: Collection[str]
) -> list[Mapping[str, Any]]:
    """The firm's system gives a transfer its own number and date. Such lines are then told by their total."""
    listed = {folded(line["order"]).strip() for line in lines}
    known = {folded(entry.order).strip() for entry in store.open_orders}
    if all(entry.order not in sent or folded(entry.order) in listed for entry in store.open_orders):
        return list(lines)
    return [
        line if folded(line["order"]).strip() in known - {""} else {"quantity": line["quantity"], "order": ""}
        for line in lines
    ]


def without_unbooked(
    move: Movement, own: Settlement, stores: Sequence[Settlement], sent: Mapping[str, bool]
) -> Movement:
    """A warehouse's count may still hold transfers that are on their way, if it was made before they left.

    It is taken to hold the newest so many as bring it nearest to the books. `sent` says of each transfer's
    number whether it is so new that the count may well hold it. An older one needs a close match. `own` is
    how its orders would be settled by the count as it is.
    """
    units = Counter[str]()
    for entry in (entry for store in stores for entry in store.still_open if entry.order in sent):
        units[entry.order] += entry.quantity
    if move.count is None or not units:
        return move
    fresh = sum(quantity for number, quantity in units.items() if sent[number])
    if (evidence := move.evidence) is None:
        held = fresh
    else:
        came = _may_have_come(own)

        def misfit(held: int) -> float:
            return min(abs(evidence.units - held - received) + doubt for received, doubt in came)

        totals = accumulate(units[number] for number in reversed(list(sent)) if number in units)
        likely = [total for total in totals if total <= fresh or misfit(total) <= (1 - MOST_OF_IT) * total]
        held = min([fresh, 0, *likely], key=misfit)
    return replace(move, count=replace(move.count, on_hand=move.count.on_hand - held), unbooked=held)


def _may_have_come(own: Settlement) -> list[tuple[int, float]]:
    """The units that the warehouse may have received, each with half a unit of doubt if that is early."""
    orders = sorted(own.item.open_orders, key=lambda entry: entry.period)
    totals = accumulate(entry.quantity for entry in orders)
    options = [
        (0, 0.0),
        *((units, (entry.period > own.now) / 2) for entry, units in zip(orders, totals, strict=True)),
    ]
    if not own.listed:
        return options
    # What is still on the list has not come.
    return [
        (own.units_received, 0.0),
        *(option for option in options if option[0] <= own.units_received + _cancelled(own)),
    ]


def _cancelled(own: Settlement) -> int:
    return sum(own.item.open_orders[index].quantity for index in own.cancelled)


def sent_transfers(scenario: Scenario, now: int) -> dict[str, bool]:
    """By number, oldest first: whether it was sent in period `now`."""
    return {each.number: each.period >= scenario.elapsed + now for each in scenario.purchasing.transfers}
