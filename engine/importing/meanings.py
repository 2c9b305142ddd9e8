"""What a column can mean: a term, or a part of the table such as its dates."""

from dataclasses import dataclass

from engine.messages import Message
from engine.model.mapping import Role
from engine.terms.demand import FORECAST
from engine.terms.item_terms import SHEET_TERMS
from engine.terms.supplier_terms import SUPPLIER_TERMS
from engine.terms.term import Notation, Term


@dataclass(frozen=True)
class Meaning:
    label: Message
    # Headers besides the key and the label, the surest first. Case, accents and punctuation do not count.
    headers: str = ""
    kind: Notation = "number"
    # The item's field in the scenario file, where the meaning is just that.
    field: str = ""
    by_period: bool = False
    help: Message | None = None
    # Whether its key and its label are headers that name it.
    by_header: bool = True


def _meaning(term: Term) -> Meaning:
    field = "" if term in SUPPLIER_TERMS else term.key
    # A sheet gives one level of the current rule for all periods.
    by_period = term.by_period and not field.startswith("current_rule")
    label, help = term.column_label or term.label, term.column_help or term.help
    return Meaning(label, term.headers, term.notation, field, by_period, help)


# The headers of these are in the languages' files.
_PARTS = {
    "ignore": Meaning(Message("Not imported"), kind="text", by_header=False),
    "id": _meaning(SHEET_TERMS["id"]),
    "period": Meaning(Message("Date or period"), kind="text"),
    "year": Meaning(Message("Year"), kind="text"),
    "forecast": _meaning(FORECAST),
    "sold": Meaning(Message("Sold")),
    "past_forecast": Meaning(Message("Past forecast")),
    "out_of_stock": Meaning(Message("Out of stock"), kind="text"),
    "lower": Meaning(Message("Lower bound"), by_period=True),
    "upper": Meaning(Message("Upper bound"), by_period=True),
}
_DUE = Meaning(
    Message("Open orders due"),
    kind="periods",
    help=Message("The date or period number in which each open order arrives."),
)
_SELL_BY = Meaning(Message("Sell-by date"), kind="periods")
# What a list of open orders may tell besides.
ORDER_PARTS = {
    "order_number": Meaning(Message("Order number"), kind="text"),
    "placed": Meaning(Message("Date ordered"), kind="periods"),
    "received": Meaning(Message("Already received")),
}
# What changes the meaning of a line. No header is enough for these: the cells decide.
_OF_LINES = {
    "status": Meaning(Message("Status or type"), kind="text", by_header=False),
    "void": Meaning(Message("Mark to leave out"), kind="text", by_header=False),
    "uom": Meaning(Message("Unit of measure"), kind="text", by_header=False),
    "factor": Meaning(Message("Units in the measure"), by_header=False),
    "returned": Meaning(Message("Returned or cancelled"), by_header=False),
    "amount": Meaning(Message("Amount, minus for a return"), by_header=False),
    "unusable": Meaning(Message("Not usable"), by_header=False),
    "available": Meaning(Message("Available"), by_header=False),
    "was_in_stock": Meaning(Message("Was in stock"), kind="text", by_header=False),
    "currency": Meaning(Message("Currency"), kind="text", by_header=False),
    "price_unit": Meaning(Message("Units that the cost is for"), by_header=False),
    "price": Meaning(Message("Price in the period"), by_header=False),
    "promotion": Meaning(Message("Promotion"), by_header=False),
    "uplift": Meaning(Message("Expected change in sales"), by_header=False),
    "until": Meaning(Message("Last day"), kind="periods", by_header=False),
}
_OF_ANY_LINE = ("status", "void", "uom", "factor")
# By role, what may stand beside the quantity.
LINE_PARTS: dict[Role, tuple[str, ...]] = {
    "history": (
        "past_forecast",
        "out_of_stock",
        "was_in_stock",
        "returned",
        "amount",
        "price",
        "promotion",
        *_OF_ANY_LINE,
    ),
    "stock": ("available", "unusable", "sell_by", *_OF_ANY_LINE),
    "orders": ("returned", *_OF_ANY_LINE),
    "items": ("available", "unusable", "sell_by"),
}
MONEY_TERMS = ("unit_cost", "selling_price", "lost_margin", "salvage")

TERMS = {name: _meaning(term) for name, term in SHEET_TERMS.items() if name != "id"} | {"due": _DUE}
MEANINGS = _PARTS | TERMS | ORDER_PARTS | {"sell_by": _SELL_BY} | _OF_LINES
CHOICES = {name: term.spellings for name, term in SHEET_TERMS.items() if term.spellings}

ROLE_NAMES: dict[Role, Message] = {
    "forecast": Message("Forecast"),
    "history": Message("Sales history"),
    "stock": Message("Stock"),
    "orders": Message("Open orders"),
    "items": Message("Item terms"),
    "past-forecast": Message("Past forecasts"),
    "promotions": Message("Promotions"),
}
# The term that a plain "Quantity" stands for.
ROLE_QUANTITIES: dict[Role, str] = {"stock": "on_hand", "orders": "open_orders"}
PAST_ROLES: tuple[Role, ...] = ("history", "past-forecast")
# These have a figure for each item and period, in the columns whose meaning is "forecast".
SERIES_ROLES: tuple[Role, ...] = ("forecast", *PAST_ROLES)


def quantity_of(role: Role) -> str:
    """The meaning that answers the role's "how many"."""
    return ROLE_QUANTITIES.get(role, "forecast")


def label_of(meaning: str, role: Role) -> Message:
    return MEANINGS[
        {"history": "sold", "past-forecast": "past_forecast"}.get(role, meaning)
        if meaning == "forecast"
        else meaning
    ].label
