"""A rectangle of cells, the same whatever kind of file it came from."""

import datetime
import re
import unicodedata
from dataclasses import dataclass

from engine.messages import InputError, Message

MOST_CELLS = 20_000_000
MOST_COLUMNS = 250_000

# Text is trimmed, and a blank cell is "".
Cell = str | float | datetime.date
Row = tuple[Cell, ...]
# Row and column, from 0.
Place = tuple[int, int]


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str
    rows: list[Row]
    # For text files.
    separator: str | None = None
    # How many cells each line really had, before `rows` were made equally long.
    lengths: list[int] | None = None
    # The code page assumed for a file that is not Unicode.
    assumed_encoding: str | None = None
    # For workbooks. A cell that is merged over rows stands in each, and all but its first are `copies`.
    copies: frozenset[Place] = frozenset()
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0


def check_size(height: int, width: int) -> None:
    if height * width > MOST_CELLS or width > MOST_COLUMNS:
        raise InputError(
            Message(
                "The sheet reaches to cell {cell}, past the limit of {cells:,} cells or {columns:,} columns. "
                "Delete stray cells far from the table, or split it.",
                cell=cell_name((height - 1, width - 1)),
                cells=MOST_CELLS,
                columns=MOST_COLUMNS,
            )
        )


def is_blank(row: Row) -> bool:
    return row.count("") == len(row)


def column_name(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_name(before - 1) if before else "") + chr(ord("A") + last)


def cell_name(place: Place) -> str:
    return f"{column_name(place[1])}{place[0] + 1}"


def text_of(cell: Cell) -> str:
    if isinstance(cell, float):
        return str(int(cell)) if cell.is_integer() and abs(cell) < 1e21 else f"{cell:.15g}"
    return str(cell)


def excerpt(cell: Cell) -> str:
    """Enough of a cell to quote in a message."""
    text = " ".join(text_of(cell)[:41].split())
    return text if len(text) <= 40 else text[:39] + "…"


def folded(cell: Cell) -> str:
    """Small letters without accents, so that ŞUBAT, Şubat and subat are one word."""
    text = text_of(cell)[:200]
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.replace("ı", "i"))
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return text.casefold()


def words_of(cell: Cell) -> list[str]:
    return re.findall(r"[^\W\d_]+|[0-9]+", folded(cell))
