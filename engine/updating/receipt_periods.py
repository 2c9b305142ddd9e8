"""In which period a delivery came, when the last update found it due and missing.

Some firms export before the day's deliveries, so that a punctual one is always missing. Where the exports
often show what is due, one that they lacked was late, and counts from the next period.
"""

import datetime
from collections.abc import Mapping

from engine.buying.dates import delivery_date
from engine.buying.placed import placed_now
from engine.model.scenario import Scenario
from engine.updating.deliveries import Settlement
from engine.updating.stock import Movement

OFTEN = 1 / 6


def date_receipts(
    before: Scenario, moves: Mapping[str, Movement], settled: Mapping[str, Settlement], today: datetime.date
) -> tuple[int, int]:
    """Moves such receipts in `settled`. Returns the new `Updated.due_seen`."""
    last = before.updated
    seen, due = last.due_seen if last else (0, 0)
    moving = [each for each in settled.values() if each.now > 1 and each.item.open_orders]
    for each in (each for each in moving if moves[each.item.id].count):
        date = delivery_date(before, each.item, each.now)
        if date and date <= today and any(entry.period == each.now for entry in each.item.open_orders):
            due += 1
            seen += any(entry.period == each.now for entry in each.received)
    if last and last.on and seen > OFTEN * due:
        since = {order.number for order in placed_now(before)}
        for each in moving:
            date = delivery_date(before, each.item, 1)
            if date and date <= last.on and _sold_without_it(moves[each.item.id]):
                each.received = [
                    entry.edited(period=2) if entry.period == 1 and entry.order not in since else entry
                    for entry in each.received
                ]
    return seen, due


def _sold_without_it(move: Movement) -> bool:
    """Where sales are lost, those beyond the stock prove that a delivery came within the period."""
    item, sold = move.item, move.over[0]
    taken = item.so_far.taken if item.so_far else 0.0
    return not item.lost_sales or (sold is not None and sold - taken <= item.free_stock)
