"""Lengths of time as people and ERP systems write them, in whole periods."""

import math
import re

from engine.importing.qualifiers import time_unit
from engine.messages import InputError, Message
from engine.tables.dating import DAYS
from engine.tables.sheet import Cell, excerpt, folded

_DAYS = DAYS | {"hour": 1 / 24, "working day": 7 / 5}
_NUMBER = r"\d+(?:[.,]\d+)*"
# In a cell these letters can be nothing else, as in Business Central's 1M+2W.
_LETTERS = {"m": "month", "y": "year", "q": "quarter", "g": "day"}


def parts_of(cell: str) -> list[tuple[str, str | None]]:
    """Each number's text with its unit: "2 weeks", 1W+3D, P14D, PT48H, "3 days 00:00:00". Of 2-3 weeks, the
    longer.
    """
    text = folded(cell).strip("<> ")
    if text in ("same day", "immediate", "ex stock", "ayni gun"):
        return [("0", "day")]
    if re.fullmatch(rf"p(?:{_NUMBER}[ymwd])*(?:t(?:{_NUMBER}[hms])+)?", text):
        days, _, clock = text[1:].partition("t")
        text = days + "".join(re.findall(rf"{_NUMBER}h", clock)) or "0d"
    text = re.sub(r",? *(\d+):\d\d(?::\d\d(?:\.\d+)?)?$", r" \1h", text).replace("(s)", "s")
    text = re.sub(rf"^{_NUMBER} *(?:-|–|to) *(?=\d)", "", text).strip()
    pairs = re.findall(rf"({_NUMBER}) *([a-z][a-z. ]*)?[+, ]*", text)
    parts = [(number, _LETTERS.get(words.strip()) or time_unit(words)) for number, words in pairs]
    whole = re.fullmatch(rf"(?:{_NUMBER} *(?:[a-z][a-z. ]*)?[+, ]*){{1,4}}", text[:60])
    if not whole or any(words and not unit for (_, words), (_, unit) in zip(pairs, parts, strict=True)):
        raise InputError(Message("“{text}” is not a length of time.", text=excerpt(cell)))
    return parts


def is_written_out(cell: Cell) -> bool:
    return isinstance(cell, str) and re.search(r"[^\W\d]|:|\d *[-–] *\d", cell) is not None


def in_periods(amounts: list[tuple[float, str]], period: str) -> int:
    periods = sum(min(amount, 1e9) * _DAYS[unit] for amount, unit in amounts) / DAYS[period]
    # 31 days are one month.
    return math.ceil(periods - (0.02 if period == "month" and periods > 1 else 1e-9))
