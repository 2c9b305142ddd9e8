"""What to order on one date: exactly in period 1, and as is likely in a later one."""

from dataclasses import dataclass

from engine.buying.proposal import advised_line
from engine.buying.proposed import ProposedLine
from engine.inventory.advice import nearest_order
from engine.model.item import Item
from engine.model.ordering import opening_position, smallest_order
from engine.model.plan import Plan


@dataclass(frozen=True)
class SheetLine:
    # Less backorders, and before the period's deliveries.
    on_hand: float
    # Due by the time that an order placed on this date arrives.
    on_order: float
    # None for an order outside the item's dates.
    s: int | None
    S: int | None
    # A size that can be ordered. In a later period it is 0 if no order is the more likely.
    quantity: int

    @property
    def position(self) -> float:
        return self.on_hand + self.on_order


def proposed_sheet_line(line: ProposedLine) -> SheetLine | None:
    """Period 1's, at the quantity that is to be placed."""
    item, levels = line.item, line.plan.table.levels_in(1)
    if not (levels or line.quantity):
        return None
    s, S = levels or (None, None)
    return SheetLine(item.on_hand, opening_position(item) - item.on_hand, s, S, line.quantity)


def sheet_line(item: Item, plan: Plan, period: int) -> SheetLine | None:
    """`item` is standalone. None if the item cannot be ordered in that period."""
    if period > item.periods:
        return None
    if (levels := plan.table.levels_in(period)) is None:
        return None
    s, S = levels
    if period == 1:
        return proposed_sheet_line(advised_line(item, plan))
    placed_before = sum(o.quantity for o in item.open_orders if period <= o.period <= period + item.lead_time)
    planned = plan.expected_order[max(0, period - 1 - item.lead_time) : period - 1].sum()
    chance, mean = float(plan.order_probability[period - 1]), float(plan.expected_order[period - 1])
    is_likely = chance >= 0.5 and mean / chance >= smallest_order(item) / 2
    quantity = nearest_order(item, mean / chance) if is_likely else 0
    return SheetLine(float(plan.expected_stock[period - 2]), placed_before + float(planned), s, S, quantity)
