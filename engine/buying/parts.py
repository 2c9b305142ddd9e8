"""The names of the amounts that make up a line of an order."""

from typing import NamedTuple

from engine.messages import Message


class PartName(NamedTuple):
    # As the heading of a row, and after a number in a sentence.
    full: Message
    brief: Message
    help: str = ""


# In the order in which they are shown. Scripts read the keys.
PART_NAMES = {
    "demand": PartName(
        Message("Demand until the next delivery"),
        Message("demand"),
        Message("The forecast from now until the order after this one can arrive."),
    ),
    "lost_sales": PartName(
        Message("Sales lost before this order arrives"),
        Message("lost before it arrives"),
        Message("These customers do not wait, so nothing is bought for them."),
    ),
    "expiring": PartName(Message("Expected to expire unsold"), Message("to expire")),
    "transfer_time": PartName(
        Message("Demand while it travels on to the stores"), Message("for the way to the stores")
    ),
    "safety_stock": PartName(
        Message("Safety stock"),
        Message("safety stock"),
        Message("What is expected to be left when the next delivery comes. It guards against higher sales."),
    ),
    "store_surplus": PartName(
        Message("Surplus at stores, which helps no other"),
        Message("surplus at stores"),
        Message("Stores send nothing back, so what one has above its level is of no use to the rest."),
    ),
    "built_ahead": PartName(
        Message("Bought ahead of need"),
        Message("bought ahead"),
        Message("It is for later demand, because of limits on orders, order sizes, prices or your rule."),
    ),
    "on_hand": PartName(Message("On hand"), Message("in stock")),
    "committed": PartName(Message("Committed to customers"), Message("committed")),
    "other_stock": PartName(Message("Stock of the item that it replaces"), Message("of the replaced item")),
    "at_stores": PartName(Message("In stock at the stores"), Message("at the stores")),
    "on_order": PartName(Message("On order"), Message("on order")),
    "due_later": PartName(Message("On order, due after this one"), Message("due later")),
    "to_spare": PartName(Message("Left at the next delivery"), Message("to spare")),
    "minimum_order": PartName(Message("Up to the minimum order"), Message("for the minimum order")),
    "rounding": PartName(Message("Up to whole packs"), Message("for whole packs")),
    "maximum_order": PartName(Message("Cut to the maximum order"), Message("for the maximum order")),
    "price_break": PartName(Message("For a better price"), Message("for a better price")),
    "minimum_value": PartName(Message("For the supplier's minimum value"), Message("for the minimum value")),
    "load_limit": PartName(Message("For the load limit"), Message("for the load limit")),
    "supplier_terms": PartName(
        Message("For the supplier's terms"),
        Message("for the supplier's terms"),
        Message("Its minimum value or load limit moves buying to or from a later order."),
    ),
    "budget": PartName(Message("Cut for the budget"), Message("for the budget")),
    "warehouse_short": PartName(Message("Cut, as the warehouse is short"), Message("short at the warehouse")),
    "typed": PartName(Message("Typed by hand"), Message("typed by hand")),
}
# These are given even where they are 0.
USUAL_PARTS = ("demand", "safety_stock", "on_hand", "on_order", "rounding")


def name_of(key: str, units: int, has_next_delivery: bool) -> PartName:
    """Some parts mean another thing when their sign turns, or when no delivery follows."""
    name = PART_NAMES[key]
    if key == "on_hand" and units > 0:
        return PartName(Message("Owed to customers"), Message("owed to customers"))
    if key in ("safety_stock", "to_spare") and units < 0:
        return PartName(Message("Demand that the plan leaves short"), Message("left short"))
    if key == "demand" and not has_next_delivery:
        return name._replace(full=Message("Demand until the forecast ends"))
    if key == "to_spare" and not has_next_delivery:
        return name._replace(full=Message("Left at the end"))
    return name
