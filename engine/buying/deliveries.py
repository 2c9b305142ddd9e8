"""What is on its way, and what is overdue."""

import datetime
from dataclasses import dataclass

from engine.buying.dates import delivery_date
from engine.model.item import Item
from engine.model.prices import unit_price
from engine.model.purchasing import line_value
from engine.model.scenario import Scenario


@dataclass(frozen=True)
class Delivery:
    """One entry of an item's `open_orders`. Periods count from 1 for the current one."""

    item: Item
    # Its place in `item.open_orders`.
    index: int
    # The purchase order's number, or "".
    order: str
    quantity: int
    unit_cost: float
    # When it is expected now, and when it was first promised: 0 or below if that is past.
    period: int
    date: datetime.date | None
    promised: int
    promised_date: datetime.date | None

    @property
    def key(self) -> tuple[str, int]:
        return self.item.id, self.index

    @property
    def value(self) -> float:
        return line_value(self.quantity, self.unit_cost)

    @property
    def periods_late(self) -> int:
        return max(self.period - self.promised, 0)

    @property
    def overdue(self) -> bool:
        """It was promised for a period that is over."""
        return self.promised < 1


def on_its_way(scenario: Scenario) -> list[Delivery]:
    """By due date, and then by supplier and order."""
    numbers = {entry.order for item in scenario.items for entry in item.open_orders}
    orders = (order for order in scenario.purchasing.orders if order.number in numbers)
    lines = {(order.number, line.id): line for order in orders for line in order.lines}
    found = []
    for item in scenario.items:
        for index, entry in enumerate(item.open_orders):
            if not entry.quantity:
                continue
            if line := lines.get((entry.order, item.id)):
                price, promised, promised_date = line.unit_cost, line.due - scenario.elapsed, line.due_date
            else:
                price, promised = unit_price(item, entry.quantity), entry.period - entry.late
                promised_date = None
            promised_date = promised_date or delivery_date(scenario, item, promised)
            date = delivery_date(scenario, item, entry.period)
            found.append(
                Delivery(
                    item,
                    index,
                    entry.order,
                    entry.quantity,
                    price,
                    entry.period,
                    date,
                    promised,
                    promised_date,
                )
            )
    return sorted(
        found, key=lambda d: (d.period, d.date or datetime.date.min, d.item.supplier or "", d.order)
    )


def overdue(scenario: Scenario) -> list[Delivery]:
    return [delivery for delivery in on_its_way(scenario) if delivery.overdue]
