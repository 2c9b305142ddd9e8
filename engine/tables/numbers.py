"""Numbers as people type them, with either decimal mark. `1,5` and `1.5` are never 15."""

import math
import re
import unicodedata
from collections.abc import Iterable

from engine.messages import InputError, Message

_LONGEST = 100
_SIGNS = str.maketrans({"−": "-", "–": "-", "’": "'", "\u200e": "", "\u200f": "", "\u200b": ""})
_OTHER = {".": ",", ",": "."}


def _pattern(mark: str) -> re.Pattern[str]:
    decimal, group = re.escape(mark), re.escape(_OTHER[mark])
    thousands = rf"[1-9]\d{{0,2}}(?P<group>[{group} '])\d{{3}}(?:(?P=group)\d{{3}})*"
    lakhs = r"|[1-9]\d?(?:,\d\d)+,\d{3}" if mark == "." else ""
    whole = rf"(?:\d+|{thousands}{lakhs})"
    return re.compile(rf"[+-]?(?:{whole}(?:{decimal}\d*)?|{decimal}\d+)(?:[eE][+-]?\d+)?", re.ASCII)


_PATTERNS = {mark: _pattern(mark) for mark in _OTHER}


def readings(text: str) -> dict[str, float]:
    """The finite value of `text` under each decimal mark that makes it a number."""
    text = unicodedata.normalize("NFKC", text[: _LONGEST + 1]).translate(_SIGNS).strip()
    if len(text) > _LONGEST:
        return {}
    values = {
        mark: float(re.sub(f"[{_OTHER[mark]} ']", "", text).replace(mark, "."))
        for mark, pattern in _PATTERNS.items()
        if pattern.fullmatch(text)
    }
    return {mark: value + 0.0 for mark, value in values.items() if math.isfinite(value)}


def parse_number(text: str, decimal: str | None = ".") -> float:
    """One typed or pasted number.

    `decimal` settles only what reads both ways, such as `1,500`; with None that is refused.
    """
    values = readings(text)
    if not values:
        raise InputError(Message("“{text}” is not a number", text=text.strip()[:40]))
    if decimal in values:
        return values[decimal]
    if len(set(values.values())) > 1:
        raise InputError(
            Message("“{text}” is ambiguous: its mark may set off decimals or thousands", text=text.strip())
        )
    return next(iter(values.values()))


def decimal_mark(texts: Iterable[str]) -> str | None:
    """The decimal mark that a block of numbers proves it uses; None if it proves neither or both."""
    marked = (readings(text) for text in set(texts) if "." in text or "," in text)
    proven = {next(iter(values)) for values in marked if len(values) == 1}
    return proven.pop() if len(proven) == 1 else None
