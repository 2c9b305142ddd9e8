"""What a column can mean: a term, or a part of the table such as its dates."""

from dataclasses import dataclass

from engine.messages import Message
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
        "tarih veya donem",
        "text",
    ),
    "year": Meaning(Message("Year"), "yil, sene", "text"),
    "forecast": _meaning(FORECAST),
    "lower": Meaning(Message("Lower bound"), "yhat lower, lo, low, mean ci lower, alt sinir", by_period=True),
    "upper": Meaning(
        Message("Upper bound"), "yhat upper, hi, high, mean ci upper, ust sinir", by_period=True
    ),
}

_DUE = Meaning(
    Message("Open orders due"),
    "due date, due period, arrival, arrival date, delivery date, eta, teslim tarihi, teslim "
    "donemi, termin, acik siparis termini",
    "periods",
    help=Message("The date or period number in which each open order arrives."),
)

TERMS = {name: _meaning(term) for name, term in SHEET_TERMS.items() if name != "id"} | {"due": _DUE}
MEANINGS = _PARTS | TERMS
CHOICES = {name: term.spellings for name, term in SHEET_TERMS.items() if term.spellings}
