"""Turns cells into numbers, under one decimal mark for the whole sheet."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property

from engine.messages import InputError, Message
from engine.tables.findings import Findings, refusal
from engine.tables.numbers import decimal_mark, readings
from engine.tables.sheet import Cell, Place, Sheet, excerpt

# What reads the same under either mark, and as Python reads it.
_PLAIN = re.compile(r"-?(?:[0-9]{1,15}(?:\.(?:[0-9]{1,2}|[0-9]{4,30}))?|0\.[0-9]{3})")
_ORNAMENTS = re.compile(r"[$€£₺¥₹%]|\b(?:TL|TRY|USD|EUR|GBP|pcs|units?|adet)\b|(?<=\d)TL$", re.IGNORECASE)
_MISSING = frozenset(
    (
        "",
        "na",
        "n/a",
        "n.a.",
        "#n/a",
        "<na>",
        "nan",
        "null",
        "(null)",
        "\\n",
        "none",
        "#yok",
        "yok",
        "not stocked",
        "not tracked",
    )
)
# What a failed formula shows, in English and in Turkish.
_ERROR = re.compile(r"#(N/A|YOK|NAME\?|AD\?|(REF|BAŞV|VALUE|DEĞER|NUM|SAYI|NULL|BOŞ|DIV/0|SAYI/0|BÖL/0)!)")
_DASHES = ("-", "–", "—")


def is_missing(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.lower() in _MISSING


def is_error(cell: Cell) -> bool:
    return isinstance(cell, str) and _ERROR.fullmatch(cell) is not None


def bare_digits(text: str) -> str:
    """Without a currency or per cent sign, and with an accountant's (5) or 5- as -5."""
    text = _ORNAMENTS.sub("", text[:200]).strip()
    if text in _DASHES:
        return "0"
    if text[:1] + text[-1:] == "()":
        return "-" + text[1:-1].strip()
    return "-" + text[:-1] if text.endswith("-") else re.sub(r"^-\s+", "-", text)


def is_number(cell: Cell) -> bool:
    if isinstance(cell, str):
        return bool(cell and (_PLAIN.fullmatch(cell) or readings(bare_digits(cell))))
    return isinstance(cell, float)


def _no_number(cell: Cell) -> Message:
    if isinstance(cell, str) and cell.startswith("="):
        return Message(
            "The formula “{text}” has no saved result. Open the file in a spreadsheet, and save it again.",
            text=excerpt(cell),
        )
    return Message("“{text}” is not a number.", text=excerpt(cell))


class Numbers:
    """Reads the cells of `columns`, from row `top` down. Only they are evidence of the decimal mark."""

    def __init__(
        self, sheet: Sheet, top: int, columns: Sequence[int], decimal: str | None, findings: Findings
    ) -> None:
        self._sheet, self._top, self._columns = sheet, top, columns
        self._decimal, self._findings = decimal, findings
        self._known: dict[Cell, float | None] = {"": None}

    def read(self, cell: Cell, place: Place) -> float | None:
        """None for a blank. Raises InputError, which does not name the cell, for what is no number."""
        if isinstance(cell, float) and math.isfinite(cell):
            return cell
        if cell in self._known:
            return self._known[cell]
        if isinstance(cell, str) and _PLAIN.fullmatch(cell):
            value: float | None = float(cell) + 0.0
        elif is_missing(cell):
            value = None
        elif not isinstance(cell, str) or not (values := readings(bare_digits(cell))):
            raise InputError(_no_number(cell))
        elif len(set(values.values())) == 1:
            value = next(iter(values.values()))
        else:
            mark, assumed = self._mark
            if mark is None:
                raise refusal(
                    Message(
                        "“{text}” is ambiguous: its mark may set off decimals or thousands. "
                        "Choose the decimal mark.",
                        text=excerpt(cell),
                    ),
                    place,
                    options=("decimal",),
                )
            if assumed:
                self._findings.warn(assumed, place, options=("decimal",))
                return values[mark]
            value = values[mark]
        if len(self._known) < 100_000:
            self._known[cell] = value
        return value

    @cached_property
    def _mark(self) -> tuple[str | None, Message | None]:
        """The mark for what reads both ways, such as 1,500, and a warning if it is not proven."""
        if self._decimal:
            return self._decimal, None
        texts = {bare_digits(text) for text in set(self._texts())}
        if mark := decimal_mark(texts):
            return mark, None
        counts = {text: len(set(readings(text).values())) for text in texts}
        unclear = [text for text, count in counts.items() if count == 2]
        marks = {"." if "." in text else "," for text in unclear}
        if len(marks) > 1 and self._sheet.separator == ",":
            marks = {","}
        if len(marks) != 1 or any(len(readings(text)) == 1 for text in texts):
            return None, None
        seen = marks.pop()
        usual = {",": ".", ";": ","}.get(self._sheet.separator or "")
        if usual == "." == seen:
            return ".", None
        # Beside a plain 950, a decimal 1,200 would have been written 1,2; and 1200 rules out thousands.
        whole = [text for text, count in counts.items() if count == 1 and text.isdigit()]
        if any(len(text) > 3 for text in whole):
            usual = seen
        elif whole and any(text.endswith("0") for text in unclear):
            usual = "." if seen == "," else ","
        if usual == seen:
            return usual, Message("The mark in “1{mark}234” is read as a decimal mark.", mark=seen)
        return usual, Message("The mark in “1{mark}234” is read as setting off thousands.", mark=seen)

    def _texts(self) -> Iterator[str]:
        for row in self._sheet.rows[self._top :]:
            yield from (cell for column in self._columns if isinstance(cell := row[column], str))
