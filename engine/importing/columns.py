"""What can be seen of each column from its header and a sample of its cells."""

from dataclasses import dataclass
from itertools import islice, pairwise
from typing import Literal

from engine.importing.headers import mentions_total, named
from engine.importing.meanings import TERMS
from engine.tables.labels import Label, any_label
from engine.tables.sheet import Cell, Row, Sheet, is_blank
from engine.tables.values import is_missing, is_number

Contents = Literal["nothing", "numbers", "dates", "periods", "text"]
_SAMPLE = 40


@dataclass(eq=False)
class Column:
    index: int
    header: Cell
    # The meaning that the header names, if it does, and how surely (lower is surer).
    meaning: str | None
    rank: int
    # The header as a period.
    label: Label | None
    is_total: bool
    holds: Contents
    # Of the sample: how many cells are filled, whether any repeats, and whether they run 0 or 1, 2, 3.
    size: int
    repeats: bool
    counts_up: bool


def survey(sheet: Sheet, header_row: int | None, header: Row) -> list[Column]:
    top = 0 if header_row is None else header_row + 1
    rows = [row for row in islice(sheet.rows, top, top + 5_000) if not is_blank(row) and row != header]
    # Rows of totals, or of terms in a sheet with items across, say nothing of what a column holds.
    body = [row for row in rows if not _is_aside(next(cell for cell in row if cell != ""))] or rows
    return [_column(index, cell, body) for index, cell in enumerate(header)]


def _is_aside(first: Cell) -> bool:
    return mentions_total(first) or ((found := named(first)) is not None and found[0] in TERMS)


def _column(index: int, header: Cell, rows: list[Row]) -> Column:
    cells = [row[index] for row in rows if row[index] != ""]
    sample = list(islice((cell for cell in cells if not is_missing(cell)), _SAMPLE))
    holds = _contents(sample)
    label = any_label(header)
    meaning, rank = (None if label and label.is_period else named(header)) or (None, 0)
    labels = [any_label(cell) for cell in sample]
    values = [label.value for label in labels if label and label.bare]
    counts_up = (
        len(values) == len(sample) > 1 and values[0] <= 1 and all(b == a + 1 for a, b in pairwise(values))
    )
    # "In stock" heads a count of units more often than a target.
    if meaning == "in_stock" and rank == 1 and "_" not in str(header) and len(values) == len(sample):
        meaning, rank = "on_hand", 200
    repeats = len(set(cells)) * 1.2 < len(cells)
    total = meaning is None and mentions_total(header)
    return Column(index, header, meaning, rank, label, total, holds, len(sample), repeats, counts_up)


def _contents(sample: list[Cell]) -> Contents:
    if not sample:
        return "nothing"
    labels = [label for cell in sample if (label := any_label(cell)) and label.is_period]
    if sum(label.dated and not label.bare for label in labels) * 2 > len(sample):
        return "dates"
    days = sorted({label.value for label in labels if label.dated})
    steps = {later - earlier for earlier, later in pairwise(days)}
    if len(labels) == len(sample) and len(days) > 2 and (steps == {7} or steps <= {28, 29, 30, 31}):
        return "dates"
    if sum(map(is_number, sample)) * 2 >= len(sample):
        return "numbers"
    # P1 and D2 are as likely to be item codes.
    units = ("week", "month", "quarter", "day of year")
    return "periods" if sum(label.unit in units for label in labels) * 2 > len(sample) else "text"
