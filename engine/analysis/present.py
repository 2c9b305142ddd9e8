"""Where a plan's first period stands: against today's date, and against the orders already placed."""

import datetime
from dataclasses import dataclass
from typing import Literal

from engine.buying.placed import placed_now, transferred_now
from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.scenario import Scenario


def today() -> datetime.date:
    return datetime.date.today()


def tense(
    calendar: Calendar | None, order_date: datetime.date | None = None
) -> Literal["past", "now", "future"]:
    """Whether period 1's order is still to come, is due, or belongs to a period that has ended."""
    if calendar is None:
        return "now"
    if today() >= calendar.date_of(2):
        return "past"
    return "now" if today() >= (order_date or calendar.start) else "future"


def past_start(calendar: Calendar | None) -> Message | None:
    if calendar is None or tense(calendar) != "past":
        return None
    return Message(
        "The plan starts on {date}, which is past. Update, roll forward or change the dates before you "
        "order.",
        date=calendar.start,
    )


@dataclass(frozen=True)
class Placed:
    quantity: int
    # Those of the purchase orders.
    numbers: tuple[str, ...]
    is_transfer: bool = False


def placed_by_item(scenario: Scenario) -> dict[str, Placed]:
    """What was ordered in this period. Such an item is not advised again, nor are its supplier's others."""
    placed: dict[str, Placed] = {}
    orders = placed_now(scenario)
    for order in orders:
        for line in order.lines:
            if quantity := line.quantity - line.cancelled:
                before = placed.get(line.id, Placed(0, ()))
                placed[line.id] = Placed(before.quantity + quantity, (*before.numbers, order.number))
    for transfer in transferred_now(scenario):
        for sent in transfer.lines:
            before = placed.get(sent.id, Placed(0, ()))
            placed[sent.id] = Placed(
                before.quantity + sent.quantity, (*before.numbers, transfer.number), True
            )
    done = {order.supplier: Placed(0, (order.number,)) for order in orders if not order.extra}
    others = (item for item in scenario.items if item.supplier in done and not item.source) if done else ()
    return {item.id: done[item.supplier] for item in others} | placed
