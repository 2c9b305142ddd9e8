"""Turns quantities into a numbered purchase order, whose lines are open orders at once."""

import re
from collections.abc import Mapping

from engine.buying.dates import delivery_date, supplier_order_date
from engine.buying.placed import placed_now
from engine.messages import InputError, Message
from engine.model.item import Item
from engine.model.prices import unit_price
from engine.model.purchasing import OpenOrder, OrderedLine, PurchaseOrder
from engine.model.scenario import Scenario


def next_number(scenario: Scenario) -> str:
    """It also follows the numbers of open orders that were imported."""
    used = [order.number for order in scenario.purchasing.orders]
    used += [entry.order for item in scenario.items for entry in item.open_orders]
    highest = max(
        (int(found[1]) for number in used if (found := re.fullmatch(r"PO-(\d{1,12})", number))), default=0
    )
    return f"PO-{highest + 1:04}"


def drafted(
    scenario: Scenario, supplier: str | None, quantities: Mapping[str, int], number: str
) -> PurchaseOrder:
    """The order as it would be placed. Nothing is recorded."""
    items = [scenario.standalone(item) for item in scenario.items if quantities.get(item.id)]
    if not items:
        raise InputError(Message("There is nothing to order."))
    return PurchaseOrder(
        number=number,
        supplier=supplier,
        period=scenario.elapsed + 1,
        date=supplier_order_date(scenario, scenario.supplier_of(items[0]), 1),
        extra=any(order.supplier == supplier and not order.extra for order in placed_now(scenario)),
        lines=[_line(scenario, item, quantities[item.id]) for item in items],
    )


def with_order_placed(scenario: Scenario, supplier: str | None, quantities: Mapping[str, int]) -> Scenario:
    """The order is the last of `purchasing.orders`."""
    order = drafted(scenario, supplier, quantities, next_number(scenario))
    items = {item.id: item for item in scenario.items}
    changed = []
    for line in order.lines:
        entry = OpenOrder(period=line.due - scenario.elapsed, quantity=line.quantity, order=order.number)
        entries = sorted((*items[line.id].open_orders, entry), key=lambda entry: entry.period)
        changed.append(items[line.id].model_copy(update={"open_orders": tuple(entries)}))
    settled = {id for id, item in items.items() if item.supplier == supplier and not item.source}.union(
        quantities
    )
    typed = tuple(entry for entry in scenario.purchasing.typed if entry.id not in settled)
    purchasing = scenario.purchasing.edited(orders=(*scenario.purchasing.orders, order), typed=typed)
    return scenario.with_items(*changed).model_copy(update={"purchasing": purchasing})


def _line(scenario: Scenario, item: Item, quantity: int) -> OrderedLine:
    return OrderedLine(
        **{
            name: getattr(item, name)
            for name in ("id", "name", "supplier_code", "pack_size", "pack_name", "load")
        },
        quantity=quantity,
        unit_cost=unit_price(item, quantity),
        due=scenario.elapsed + 1 + item.lead_time,
        due_date=delivery_date(scenario, item, 1 + item.lead_time),
    )
