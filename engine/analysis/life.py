"""Where an item stands in its life, in words: sold off, replaced, or the successor of others."""

from engine.messages import Message, listed
from engine.model.item import Item
from engine.model.plan import Plan
from engine.model.scenario import Scenario
from engine.model.succession import has_own_forecast


def ending(scenario: Scenario, item: Item, plan: Plan | None) -> tuple[Message, str] | None:
    """For an item that is never bought: that, and what becomes of its stock."""
    if successor := scenario.successor_of(item):
        return (
            Message("Replaced by “{item}”, and never bought.", item=successor.id),
            Message(
                "That item's plan has its demand, and uses up its stock of {units:,} first.",
                units=item.free_stock,
            )
            if item.free_stock > 0
            else Message("That item's plan has its demand."),
        )
    if not item.discontinued:
        return None
    return Message("Discontinued: it is sold off, and never bought."), _sell_off(plan) if plan else ""


def _sell_off(plan: Plan) -> Message:
    if len(short := (plan.in_stock < 0.5).nonzero()[0]):
        return Message("It is likely to be sold out in period {period}.", period=int(short[0]) + 1)
    return Message(
        "About {units:,.0f} units will be left when the forecast ends.",
        units=float(plan.expected_on_hand[-1]),
    )


def inheritance(scenario: Scenario, item: Item) -> Message | None:
    """What a successor's plan takes from the items that it replaces."""
    *older, newest = scenario.successions.get(item.id, (item,))
    if not older or newest.id != item.id:
        return None
    text = Message(
        "It replaces {items}, whose {units:,} units in stock or on order are used first.",
        items=listed(old.id for old in reversed(older)),
        units=sum(old.free_stock + sum(order.quantity for order in old.open_orders) for old in older),
    )
    if added := [old.id for old in older if has_own_forecast(old)]:
        return Message(
            "{text} Your forecast for {items} is added to its own.", text=text, items=listed(added)
        )
    return text
