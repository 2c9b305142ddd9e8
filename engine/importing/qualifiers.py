"""The words that may stand beside a header's name, and what they say of its unit."""

import re
from dataclasses import dataclass

from engine.importing.vocabulary import phrases
from engine.tables.names import currency_codes
from engine.tables.sheet import Cell, folded, text_of

TIMES = ("hour", "day", "week", "month", "year")
_THOUSANDS = re.compile(r"(?<![\d.,])(?:['’]?000['’]?s?|1[,. ]?000s?)(?![\d.,])")


@dataclass(frozen=True)
class Unit:
    """What a header says of the figures beneath it."""

    scale: float = 1
    in_packs: bool = False
    # Such as kg, where it is named.
    measure: str = ""
    # One of `TIMES`, or "working day".
    time: str | None = None


def tokens(cell: Cell) -> list[str]:
    """Words and numbers, with $ for any currency's sign, and %."""
    text = folded(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text_of(cell)[:200]))
    text = re.sub("[€£₺¥₹]", "$", _THOUSANDS.sub(" thousands ", text))
    return re.findall(r"[^\W\d_]+|[0-9]+|[$%]", text)


def class_of(word: str) -> str | None:
    """The name of its list among the languages' `units`."""
    if kinds := phrases("units").get(word):
        return min(kinds)
    if word in ("$", "%"):
        return "money" if word == "$" else "percent"
    return "money" if len(word) < 4 and word in currency_codes() else None


def unit_of(words: list[str]) -> Unit:
    kinds = {class_of(word): word for word in words}
    time = "working day" if "working" in kinds else next((unit for unit in TIMES if unit in kinds), None)
    scale = 1e6 if "million" in kinds else 1e3 if "thousand" in kinds else 1
    return Unit(scale, "packs" in kinds, kinds.get("measure", "").rstrip("s"), time)


def time_unit(cell: Cell) -> str | None:
    """The unit of time that a text mentions, as in "Lead time (days)"."""
    return unit_of(tokens(cell)).time
