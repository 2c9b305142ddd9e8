"""Blocks of cells as spreadsheets put them on the clipboard."""

import csv
import io
from collections.abc import Iterable, Sequence

from engine.messages import InputError, Message
from engine.tables.numbers import readings

MOST_CHARACTERS = 5_000_000
Block = list[list[str]]


def read_block(text: str, delimiter: str | None = None) -> Block:
    """Rows of equal length, without the blank rows and columns at the end."""
    if len(text) > MOST_CHARACTERS:
        raise InputError(Message("The clipboard holds too much to paste. Import it as a file instead."))
    text = text.lstrip("\ufeff").replace("\0", "")
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter or _delimiter(text)))
    except csv.Error:
        raise InputError(Message("The clipboard does not hold a table.")) from None
    rows = [[cell.strip() for cell in row] for row in rows]
    while rows and not any(rows[-1]):
        rows.pop()
    if not rows:
        raise InputError(Message("The clipboard holds no cells. Copy some in a spreadsheet first."))
    width = max((index + 1 for row in rows for index, cell in enumerate(row) if cell))
    if width * len(rows) > MOST_CHARACTERS:
        raise InputError(Message("The clipboard holds too much to paste. Import it as a file instead."))
    return [(row + [""] * width)[:width] for row in rows]


def block_text(rows: Iterable[Sequence[str]]) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(
        [f"'{cell}" if cell[:1] in tuple("=+-@") and not readings(cell) else cell for cell in row]
        for row in rows
    )
    return "\n".join("" if line == '""' else line for line in text.getvalue().split("\n"))


def _delimiter(text: str) -> str:
    """Tabs, unless these are lines of a CSV file. `1,5` alone on a line is always one number."""
    lines = [line for line in text.splitlines() if line.strip()]
    if "\t" in text or all(readings(line) for line in lines):
        return "\t"
    if len(lines) == 1 and all(readings(piece) for piece in lines[0].split(" ")):
        return " "
    return next((mark for mark in ";," if all(mark in line for line in lines)), "\t")
