"""Today's transfers from warehouses to their stores: proposing them, and sending them."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from engine.buying.dates import delivery_date, order_date
from engine.buying.placed import transferred_quantities
from engine.buying.proposed import ProposedLine
from engine.buying.typed import typed_quantities
from engine.chains.sharing import Claim, shared
from engine.messages import InputError, Message
from engine.model.item import Item
from engine.model.ordering import smallest_order
from engine.model.plan import Plan
from engine.model.purchasing import OpenOrder, Transfer, TransferLine
from engine.model.scenario import Scenario


def propose_transfers(
    scenario: Scenario, plans: Mapping[str, Plan], bought: Mapping[str, int] | None = None
) -> list[ProposedLine]:
    """A line for each store whose whole chain is planned. One that has had its transfer gets no other.

    `bought` are today's purchases that are not placed yet. They count where they arrive at once.
    """
    sent, typed, lines = transferred_quantities(scenario), typed_quantities(scenario), list[ProposedLine]()
    for chain in scenario.links.chains.values():
        if any(item.id not in plans for item in chain):
            continue
        warehouse, *stores = map(scenario.with_terms_folded, chain)
        stock = to_send(warehouse) + (
            0 if warehouse.longest_lead_time else (bought or {}).get(warehouse.id, 0)
        )
        asked = [_asked(store, plans[store.id], store.id in sent, typed.get(store.id)) for store in stores]
        lines += _within(stock, asked, plans[warehouse.id])
    return lines


def to_send(warehouse: Item) -> int:
    """Its free stock, and what is due now unless that may be late. `warehouse` has its terms folded in."""
    is_punctual = warehouse.longest_lead_time == warehouse.lead_time
    due = sum(order.quantity for order in warehouse.open_orders if order.period == 1 and not order.late)
    return warehouse.on_hand + due * is_punctual


def _asked(store: Item, plan: Plan, is_sent: bool, typed: int | None) -> ProposedLine:
    wanted = plan.order_curve.most if plan.order_curve and not is_sent else 0
    line = ProposedLine(store, plan, wanted, wanted)
    return line if typed is None else line.changed(typed, "typed", Message("Typed by hand"))


def _within(stock: int, asked: Sequence[ProposedLine], warehouse: Plan) -> Iterator[ProposedLine]:
    """Typed quantities stand. The warehouse's own customers have a claim like any store's."""
    claims = {
        line: Claim(
            curve, float(np.ravel(line.item.costs.order)[0]), smallest_order(line.item), line.item.pack_size
        )
        for line in asked
        if line.advised and not line.is_typed and (curve := line.plan.order_curve)
    }
    own = warehouse.for_chain and warehouse.for_chain.own_sales
    stock -= sum(line.quantity for line in asked if line.is_typed)
    given = dict(zip(claims, shared(stock, [*claims.values(), *([Claim(own)] if own else [])]), strict=False))
    reason = (
        Message("Shared, as the warehouse is short") if stock > 0 else Message("The warehouse has none left")
    )
    for line in asked:
        units = given.get(line, line.quantity)
        yield line if units == line.quantity else line.changed(units, "warehouse_short", reason)


def drafted_transfers(scenario: Scenario, quantities: Mapping[str, int]) -> list[Transfer]:
    """One for each pair of places, numbered as they would be sent. Nothing is recorded."""
    routes: dict[tuple[str, str], list[Item]] = {}
    for warehouse, *stores in scenario.links.chains.values():
        for store in stores:
            if quantities.get(store.id):
                routes.setdefault((place_of(warehouse), place_of(store)), []).append(
                    scenario.inheriting(store)
                )
    return [
        Transfer(
            number=f"TR-{count:04}",
            origin=origin,
            destination=destination,
            period=scenario.elapsed + 1,
            date=order_date(scenario, stores[0], 1),
            lines=[_line(scenario, store, quantities[store.id]) for store in stores],
        )
        for count, ((origin, destination), stores) in enumerate(
            sorted(routes.items()), scenario.purchasing.transfers_sent + 1
        )
    ]


def place_of(item: Item) -> str:
    return item.location or item.id


def _line(scenario: Scenario, store: Item, quantity: int) -> TransferLine:
    return TransferLine(
        **{
            name: getattr(store, name)
            for name in ("id", "source", "product", "name", "pack_size", "pack_name")
        },
        quantity=quantity,
        due=scenario.elapsed + 1 + store.lead_time,
        due_date=delivery_date(scenario, store, 1 + store.lead_time),
    )


def overdrawn(scenario: Scenario, quantities: Mapping[str, int]) -> Iterator[Message]:
    """The warehouses that have less than these transfers take."""
    for warehouse, *stores in scenario.links.chains.values():
        units = sum(quantities.get(store.id, 0) for store in stores)
        if units and units > (stock := max(to_send(scenario.with_terms_folded(warehouse)), 0)):
            yield Message(
                "The transfers take {units:,} of “{item}”, which has only {stock:,} to send.",
                item=warehouse.id,
                units=units,
                stock=stock,
            )


def with_transfers_sent(scenario: Scenario, quantities: Mapping[str, int]) -> Scenario:
    """The units leave the warehouse's stock, and are the stores' open orders.

    What is sent from a delivery that is due and not received yet takes that stock below zero until it is.
    """
    if problems := list(overdrawn(scenario, quantities)):
        raise InputError(*problems[:10])
    transfers, items = drafted_transfers(scenario, quantities), {item.id: item for item in scenario.items}
    for transfer in transfers:
        for line in transfer.lines:
            store, warehouse = items[line.id], items[line.source]
            entry = OpenOrder(
                period=line.due - scenario.elapsed, quantity=line.quantity, order=transfer.number
            )
            entries = sorted((*store.open_orders, entry), key=lambda entry: entry.period)
            items[line.id] = store.model_copy(update={"open_orders": tuple(entries)})
            items[line.source] = warehouse.model_copy(
                update=warehouse.stock_moved_to(warehouse.on_hand - line.quantity)
            )
    before = scenario.purchasing
    changes = {
        "transfers": (*before.transfers, *transfers),
        "transfers_sent": before.transfers_sent + len(transfers),
        "typed": tuple(entry for entry in before.typed if not quantities.get(entry.id)),
    }
    return scenario.model_copy(
        update={"items": tuple(items.values()), "purchasing": before.model_copy(update=changes)}
    )


def with_transfer_records(scenario: Scenario, transfers: Sequence[Transfer]) -> Scenario:
    """Of these, it keeps those of its own period and those that are still on their way."""
    if not transfers:
        return scenario
    awaited = {entry.order for item in scenario.items for entry in item.open_orders}
    kept = tuple(each for each in transfers if each.number in awaited or each.period > scenario.elapsed)
    return scenario.model_copy(
        update={"purchasing": scenario.purchasing.model_copy(update={"transfers": kept})}
    )
