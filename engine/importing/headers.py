"""What the text of a header says: a meaning, a unit of time, an interval's bound or a total."""

import re
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from engine.importing.meanings import MEANINGS
from engine.tables.sheet import Cell, folded, words_of

_TIME_WORDS = {
    "day": ("day", "days", "daily", "gun", "gunluk"),
    "week": ("week", "weeks", "weekly", "wk", "wks", "hafta", "haftalik"),
    "month": ("month", "months", "monthly", "ay", "aylik"),
    "year": ("year", "years", "yearly", "annual", "yr", "yil", "yillik"),
}
_TIME_UNITS = {word: unit for unit, words in _TIME_WORDS.items() for word in words}
# Words that may stand before or after a header without changing what it means.
_ASIDES = {*_TIME_UNITS, "in", "per", "sum", "of", "unit", "units", "qty", "period", "periods"}
_ASIDES |= {"adet", "donem", "tl", "try", "usd", "eur", "gbp", "pct", "percent"}
_TOTAL_WORDS = {"total", "totals", "subtotal", "sum", "toplam", "toplami", "average", "avg", "ortalama"}
_BESIDE_TOTAL = {"grand", "sub", "all", "row", "column", "overall", "genel", "ara"}
_BOUND = re.compile(r"(?:(.*)[-_ .])?(lo|hi|lower|upper|alt|ust)[-_ .(%]*(\d\d(?:\.\d+)?)?[%)]*")


def plain(cell: Cell) -> str:
    return "".join(words_of(cell))


def _known_headers() -> dict[str, tuple[str, int]]:
    known = {
        plain(header): (key, rank)
        for key, meaning in MEANINGS.items()
        for rank, header in enumerate([meaning.label, key, *meaning.headers.split(",")])
    }
    for unclear in ("", "ignore", "notimported", "discount", "currents"):
        del known[unclear]
    return known


_KNOWN = _known_headers()


@lru_cache(maxsize=8192)
def named(header: Cell) -> tuple[str, int] | None:
    """The meaning that a header names, and a rank that is lower the more surely it does."""
    # The forecasting tools' y is small; a capital Y is an item's name.
    if not isinstance(header, str) or header == "Y":
        return None
    if header in ("current_s", "current_S"):
        return header, 0
    if found := _KNOWN.get(plain(header)):
        return found
    words = words_of(re.sub(r"\(.*?\)|\[.*?\]", " ", header[:200]))
    if len(words) > 8:
        return None
    for start, end in sorted(combinations(range(len(words) + 1), 2), key=lambda part: part[0] - part[1]):
        found = _KNOWN.get("".join(words[start:end]))
        if found and _ASIDES.issuperset(words[:start] + words[end:]):
            return found[0], found[1] + 100
    return None


def time_unit(cell: Cell) -> str | None:
    """The day, week, month or year that a text mentions, as in "Lead time (days)"."""
    return next((_TIME_UNITS[word] for word in words_of(cell) if word in _TIME_UNITS), None)


class Bound(NamedTuple):
    side: str
    # The forecast column that it belongs to, or "" if it does not say.
    model: str
    percent: float | None


def bound(header: Cell) -> Bound | None:
    """AutoETS-lo-80, Hi 95, yhat_upper and the like."""
    if match := _BOUND.fullmatch(folded(header)):
        side = "lower" if match[2] in ("lo", "lower", "alt") else "upper"
        return Bound(side, plain(match[1] or ""), float(match[3] or 0) or None)
    found = named(header)
    return Bound(found[0], "", None) if found and found[0] in ("lower", "upper") else None


def mentions_total(cell: Cell) -> bool:
    return isinstance(cell, str) and not _TOTAL_WORDS.isdisjoint(words_of(cell))


def is_total(cell: Cell) -> bool:
    """Whether the text says "total" and nothing else, unlike an item named Total Care."""
    return mentions_total(cell) and (_TOTAL_WORDS | _BESIDE_TOTAL).issuperset(words_of(cell))
