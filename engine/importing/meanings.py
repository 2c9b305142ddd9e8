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


def _meaning(term: Term) -> Meaning:
    field = "" if term in SUPPLIER_TERMS else term.key
    # A sheet gives one level of the current rule for all periods.
    by_period = term.by_period and not field.startswith("current_rule")
    label, help = term.column_label or term.label, term.column_help or term.help
    return Meaning(label, term.headers, term.notation, field, by_period, help)


_PARTS = {
    "ignore": Meaning(Message("Not imported"), kind="text"),
    "id": _meaning(SHEET_TERMS["id"]),
    "period": Meaning(
        Message("Date or period"),
        "date, ds, tarih, week start, week starting, week commencing, week beginning, week ending, "
        "period start, start date, forecast date, period, donem, week, hafta, month, ay, day, gun, week no, "
        "week number, period no, year week, year month, time, timestamp, datetime, periyot, wk, t, "
        "tarih veya donem, bucket, month end, month ending, period end, period ending, week end, invoice "
        "date, sales date, sale date, transaction date, posting date, fatura tarihi, satis tarihi",
        "text",
    ),
    "year": Meaning(Message("Year"), "yil, sene", "text"),
    "forecast": _meaning(FORECAST),
    "sold": Meaning(
        Message("Sold"),
        "actual, actuals, actual sales, actual demand, quantity sold, sales history, shipped, invoiced, "
        "consumption, satis adedi, satis miktari, gerceklesen, satilan",
    ),
    "past_forecast": Meaning(Message("Past forecast")),
    "out_of_stock": Meaning(Message("Out of stock"), "stockout, oos, stokta yok", "text"),
    "lower": Meaning(Message("Lower bound"), "yhat lower, lo, low, mean ci lower, alt sinir", by_period=True),
    "upper": Meaning(
        Message("Upper bound"), "yhat upper, hi, high, mean ci upper, ust sinir", by_period=True
    ),
}

_DUE = Meaning(
    Message("Open orders due"),
    "due date, due period, arrival, arrival date, delivery date, eta, teslim tarihi, teslim "
    "donemi, termin, acik siparis termini, expected date, expected arrival, expected delivery, expected "
    "receipt date, receipt date, promised date, scheduled date",
    "periods",
    help=Message("The date or period number in which each open order arrives."),
)

# What a list of open orders may tell besides.
ORDER_PARTS = {
    "order_number": Meaning(
        Message("Order number"),
        "po, po number, po no, purchase order, purchase order number, order reference, order no, siparis "
        "no, siparis numarasi",
        "text",
    ),
    "placed": Meaning(Message("Date ordered"), "order date, po date, ordered on, siparis tarihi", "periods"),
    "received": Meaning(Message("Already received"), "received, delivered, teslim alinan"),
}

TERMS = {name: _meaning(term) for name, term in SHEET_TERMS.items() if name != "id"} | {"due": _DUE}
MEANINGS = _PARTS | TERMS | ORDER_PARTS
CHOICES = {name: term.spellings for name, term in SHEET_TERMS.items() if term.spellings}

ROLE_NAMES: dict[Role, Message] = {
    "forecast": Message("Forecast"),
    "history": Message("Sales history"),
    "stock": Message("Stock"),
    "orders": Message("Open orders"),
    "items": Message("Item terms"),
    "past-forecast": Message("Past forecasts"),
}
# The term that a plain "Quantity" stands for.
ROLE_QUANTITIES: dict[Role, str] = {"stock": "on_hand", "orders": "open_orders"}
PAST_ROLES: tuple[Role, ...] = ("history", "past-forecast")
# These have a figure for each item and period, in the columns whose meaning is "forecast".
SERIES_ROLES: tuple[Role, ...] = ("forecast", *PAST_ROLES)


def label_of(meaning: str, role: Role) -> Message:
    return MEANINGS[
        {"history": "sold", "past-forecast": "past_forecast"}.get(role, meaning)
        if meaning == "forecast"
        else meaning
    ].label
