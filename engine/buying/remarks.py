"""What a buyer must be told about an order: every item that it leaves out or short, and why."""

from collections.abc import Iterator
from dataclasses import replace

from engine.buying.choices import needed_for_target
from engine.buying.proposed import ProposedOrder
from engine.inventory.cautions import never_orders, target_obstacle
from engine.messages import Message, listed
from engine.model.item import Item
from engine.model.plan import Plan


def idle_reason(item: Item, plan: Plan) -> str:
    """Why a plan that advises nothing would advise nothing at any stock."""
    if item.discontinued:
        return ""
    if item.last_order_period < 1:
        return Message("The forecast ends within the lead time. Extend it, or let the item continue")
    if plan.traits.is_solved and never_orders(plan) and not item.service:
        return Message("Ordering costs more than running short. Check the shortage cost")
    return ""


def with_remarks(order: ProposedOrder, has_money: bool) -> ProposedOrder:
    return replace(order, notes=(*order.building_notes, *_remarks(order, has_money)))


def _remarks(order: ProposedOrder, has_money: bool) -> Iterator[Message]:
    dropped: dict[str, list[str]] = {}
    missed: dict[str, list[str]] = {}
    for line in order.lines:
        if line.reason and not line.quantity:
            dropped.setdefault(line.reason, []).append(line.item.id)
        if line.reason and line.quantity < needed_for_target(line.item, line.plan):
            missed.setdefault(line.reason, []).append(line.item.id)
        elif line.plan.traits.is_solved and (obstacle := target_obstacle(line.item, line.plan)):
            missed.setdefault(obstacle, []).append(line.item.id)
    for reason, ids in dropped.items():
        yield Message("Not ordered: {items}. {reason}.", items=_counted(ids), reason=reason)
    for reason, ids in missed.items():
        yield Message("Below the service target: {items}. {reason}.", items=_counted(ids), reason=reason)
    if has_money and (
        unpriced := [line.item.id for line in order.lines if line.quantity and not line.unit_cost]
    ):
        yield Message("The value leaves out the items with no unit cost: {items}", items=listed(unpriced))


def _counted(ids: list[str]) -> str:
    shown = listed(ids)
    return Message("{ids} ({count:,} in all)", ids=shown, count=len(ids)) if shown.endswith("…") else shown
