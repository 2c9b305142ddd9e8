"""What the text of a header says. A header is understood whole, with its unit, or not at all."""

import re
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from engine.importing.meanings import MEANINGS
from engine.importing.qualifiers import TIMES, Unit, class_of, tokens, unit_of
from engine.importing.vocabulary import headers_of, phrases, plain
from engine.messages import Message
from engine.tables.sheet import Cell, folded, words_of

_SIZES = {"count", "packs", "measure", "thousand", "million"}
_PRICE = {"money", *_SIZES}
# Meanings that count units of the item, and those that are money for one unit.
IN_UNITS = (
    "forecast",
    "sold",
    "past_forecast",
    "sd",
    "lower",
    "upper",
    "on_hand",
    "committed",
    "open_orders",
    "received",
    "min_order",
    "max_order",
    "current_s",
    "current_S",
)
FOR_A_UNIT = ("unit_cost", "holding_cost", "shortage_cost", "selling_price", "lost_margin", "salvage", "load")


def _each(meanings: tuple[str, ...], classes: set[str]) -> dict[str, set[str]]:
    return dict.fromkeys(meanings, classes)


# The classes of words that may qualify each meaning.
_ALLOWED = {
    **_each(IN_UNITS, _SIZES),
    **_each(("forecast", "sold"), {*_SIZES, *TIMES[1:], "total"}),
    **_each(("on_hand", "open_orders"), {*_SIZES, "total"}),
    **_each(
        (*FOR_A_UNIT, "order_cost", "review_cost", "waste_cost", "supplier_order_cost", "supplier_min_value"),
        _PRICE,
    ),
    **_each(
        ("lead_time", "shelf_life", "current_every", "supplier_default_lead_time"),
        {*TIMES, "working", "calendar", "total"},
    ),
    **_each(("load", "supplier_max_load"), _SIZES),
    **_each(("cv", "in_stock", "fill_rate", "discount"), {"percent"}),
    **_each(("sd", "received"), {*_SIZES, "percent"}),
    "pack_size": {"count", "measure"},
    "holding_cost": {*_PRICE, *TIMES[1:], "percent"},
    "shortage_cost": {*_PRICE, *TIMES[1:]},
    "holding_percent": {"percent", "year"},
    "period": {"day", "week", "month", "year"},
    "due": {"day", "week", "month"},
}
_TOTAL_WORDS = {word for word, topics in phrases("topics").items() if "sum" in topics}
_BESIDE_TOTAL = {word for word, topics in phrases("topics").items() if "beside_sum" in topics}
_BOUND = re.compile(r"(?:(.*)[-_ .])?(lo|hi|lower|upper|alt|ust)[-_ .(%]*(\d\d(?:\.\d+)?)?[%)]*")
_EXCEL_BOUND = re.compile(r"(?:(lower|upper) confidence bound|confidence interval) ?\((.*)\)")
_QUANTILE = re.compile(
    r"(?:(.*?)[-_ ])??(?:(?:p|q|ql|quantile|percentile)[-_ ]?(0?\.\d+|\d\d?(?:\.\d+)?)"
    r"|(\d\d?(?:\.\d+)?) ?(?:%|th percentile)|(0\.\d+))"
)


def _known_headers() -> dict[str, tuple[str, int]]:
    known: dict[str, tuple[str, int]] = {}
    for key, meaning in MEANINGS.items():
        own = map(plain, [meaning.label, key, *meaning.headers.split(",")]) if meaning.by_header else ()
        for rank, header in enumerate([*own, *headers_of(key)]):
            known.setdefault(header, (key, rank))
    for unclear in ("", "discount", "currents"):
        del known[unclear]
    return known


_KNOWN = _known_headers()


class Heading(NamedTuple):
    meaning: str
    # Lower the more surely the header names the meaning.
    rank: int
    unit: Unit = Unit()
    # Why the column cannot be that meaning, although the header has its name in it.
    objection: Message | None = None


@lru_cache(maxsize=8192)
def understood(header: Cell) -> Heading | None:
    # The forecasting tools' y is small; a capital Y is an item's name.
    if not isinstance(header, str) or header == "Y":
        return None
    if header in ("current_s", "current_S"):
        return Heading(header, 0)
    words = tokens(header)
    if (found := _KNOWN.get(plain(header))) and {"$", "%"}.isdisjoint(words):
        return Heading(*found)
    outside = tokens(re.sub(r"\(.*?\)|\[.*?\]", " ", header[:200]))
    if len(words) > 10:
        return None
    # The longest name that the other words can qualify.
    spans = sorted(combinations(range(len(words) + 1), 2), key=lambda part: part[0] - part[1])
    readings = (
        _qualified(*found, words[:start] + words[end:], outside)
        for start, end in spans
        if (found := _KNOWN.get("".join(words[start:end]))) and words[start] in outside
    )
    return next(filter(None, readings), None)


def _qualified(meaning: str, rank: int, others: list[str], outside: list[str]) -> Heading | None:
    if MEANINGS[meaning].kind in ("text", "periods", "choice"):
        # A remark in brackets cannot change a text or a date, as it could a number.
        others = [word for word in others if word in outside]
    else:
        others = [word for word in others if class_of(word) or _KNOWN.get(word, ("",))[0] != meaning]
    kinds = {class_of(word) for word in others} - {"neutral"}
    allowed = _ALLOWED.get(meaning, set())
    # "Shortage qty" is no cost, though "Shortage per unit" is.
    counts = (
        "money" in allowed
        and "count" in kinds
        and {"unit", "per", "each", "birim", "basina"}.isdisjoint(others)
    )
    if kinds <= allowed and not counts:
        return Heading(meaning, rank + 100, unit_of(others))
    if None in kinds or meaning not in (*IN_UNITS, "pack_size"):
        return None
    if "money" in kinds:
        return Heading(meaning, rank, objection=Message("It holds money, not units"))
    if not kinds.isdisjoint(TIMES):
        return Heading(meaning, rank, objection=Message("It holds a length of time, not units"))
    return Heading(meaning, rank, objection=Message("It does not hold units"))


def named(header: Cell) -> tuple[str, int] | None:
    """The meaning that a header names, and a rank that is lower the more surely it does."""
    heading = understood(header)
    return heading[:2] if heading and not heading.objection else None


class Bound(NamedTuple):
    # "lower", "upper", or "margin" for half the interval's width.
    side: str
    # The forecast column that it belongs to, or "" if it does not say.
    model: str
    percent: float | None


def bound(header: Cell) -> Bound | None:
    """AutoETS-lo-80, Hi 95, yhat_upper and the like."""
    if match := _EXCEL_BOUND.fullmatch(folded(header)):
        return Bound(match[1] or "margin", "forecast" + plain(match[2]), None)
    if match := _BOUND.fullmatch(folded(header)):
        side = "lower" if match[2] in ("lo", "lower", "alt") else "upper"
        return Bound(side, plain(match[1] or ""), float(match[3] or 0) or None)
    found = named(header)
    return Bound(found[0], "", None) if found and found[0] in ("lower", "upper") else None


def quantile(header: Cell) -> tuple[str, float] | None:
    """The model, if one is named, and the per cent, for P90, q0.9, 90%, 0.9, ETS-q-90 and the like."""
    if plain(header) in ("median", "medyan"):
        return "", 50
    if not (match := _QUANTILE.fullmatch(folded(header))):
        return None
    value = float(match[2] or match[3] or match[4])
    return plain(match[1] or ""), round(value * 100 if value < 1 else value, 6)


def mentions_total(cell: Cell) -> bool:
    return isinstance(cell, str) and not _TOTAL_WORDS.isdisjoint(words_of(cell))


def is_total(cell: Cell) -> bool:
    """Whether the text says "total" and nothing else, unlike an item named Total Care."""
    return mentions_total(cell) and (_TOTAL_WORDS | _BESIDE_TOTAL).issuperset(words_of(cell))
