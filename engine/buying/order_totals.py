"""What each purchase order came to, and how long its supplier really took."""

from collections.abc import Container
from dataclasses import dataclass

from engine.model.closed_orders import line_rows
from engine.model.purchasing import PurchaseOrder, line_value


@dataclass(frozen=True)
class OrderTotals:
    value: float
    is_awaited: bool
    # The lines of which something came, and the sums of their promised and real lead times.
    deliveries: int
    assumed: int
    real: float


def totals_of(order: PurchaseOrder, still_open: Container[str] = (), now: int = 0) -> OrderTotals:
    """A line that came in parts counts each by its share.

    What is overdue of the items that are `still_open` counts as if it came in period `now`.
    """
    value, is_awaited, deliveries, assumed, real = 0.0, False, 0, 0, 0.0
    for product, quantity, unit_cost, (due, _), cancelled, came in line_rows(order):
        received = took = 0
        for units, (period, _) in came:
            received += units
            took += units * (period - order.period)
        value += line_value(quantity, unit_cost)
        is_awaited |= quantity > cancelled + received
        if due < now and product[0] in still_open and (left := quantity - cancelled - received) > 0:
            received, took = received + left, took + left * (now - order.period)
        if received:
            deliveries, assumed, real = deliveries + 1, assumed + due - order.period, real + took / received
    return OrderTotals(round(value, 2), is_awaited, deliveries, assumed, real)
