"""What can be seen of each column from its header and a sample of its cells."""

from dataclasses import dataclass
from itertools import islice, pairwise
from typing import Literal

from engine.importing.headers import Bound, bound, mentions_total, named, plain, quantile, says, understood
from engine.importing.meanings import TERMS
from engine.messages import Message
from engine.tables.labels import Label, any_label
from engine.tables.numbers import readings
from engine.tables.sheet import Cell, Row, Sheet, is_blank, text_of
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
    # What the header says of a period besides naming it, such as "Qty".
    caption: Cell
    bound: Bound | None
    # Why the column is left out, although its header names a meaning.
    objection: Message | None


def survey(sheet: Sheet, body: range, header: Row, captions: Row) -> list[Column]:
    repeated = sheet.rows[body.start - 1] if body.start else None
    rows = [
        row
        for row in sheet.rows[body.start : min(body.stop, body.start + 5_000)]
        if not is_blank(row) and row != repeated
    ]
    # Rows of totals, or of terms in a sheet with items across, say nothing of what a column holds.
    rows = [row for row in rows if not _is_aside(next(cell for cell in row if cell != ""))] or rows
    columns = [_column(index, cell, captions[index], rows) for index, cell in enumerate(header)]
    _mark_quantiles(columns, rows)
    meanings = {column.meaning for column in columns}
    for column in columns:
        if column.meaning == "open_orders" and any(
            says(c.header, "customer customers musteri") for c in columns
        ):
            column.meaning, column.objection = (
                None,
                Message("Beside customers, these are their orders and no supply"),
            )
        # Without other costs beside it, a bare "Shortage" is as likely a quantity.
        if (
            plain(column.header) in ("shortage", "holding")
            and len(meanings & {"order_cost", "holding_cost", "shortage_cost"}) < 2
        ):
            column.meaning, column.objection = None, Message("It may hold a quantity or a cost")
    return columns


def _mark_quantiles(columns: list[Column], rows: list[Row]) -> None:
    """P10, P50 and P90 are periods or items too, but not beside dates and in rising order on every row."""
    found = sorted(
        (*at, column.index)
        for column in columns
        if (at := quantile(column.header)) and column.holds == "numbers"
    )
    centred = any(percent == 50 for _, percent, _ in found) or any(c.meaning == "forecast" for c in columns)
    if not (found and centred and any(c.holds == "dates" or c.meaning == "period" for c in columns)):
        return
    sample = (
        [
            max(readings(text_of(row[at])).values(), default=0)
            for model, _, at in found
            if model == found[0][0]
        ]
        for row in rows[:_SAMPLE]
    )
    if any(values != sorted(values) for values in sample):
        return
    for model, percent, index in found:
        column = columns[index]
        column.label = None
        if percent == 50:
            column.meaning, column.rank = "forecast", 150
        else:
            column.bound = Bound("lower" if percent < 50 else "upper", model, abs(2 * percent - 100))


def _is_aside(first: Cell) -> bool:
    return mentions_total(first) or ((found := named(first)) is not None and found[0] in TERMS)


def _column(index: int, header: Cell, caption: Cell, rows: list[Row]) -> Column:
    cells = [row[index] for row in rows if row[index] != ""]
    sample = list(islice((cell for cell in cells if not is_missing(cell)), _SAMPLE))
    holds = _contents(sample)
    label = any_label(header)
    if label and not label.is_period:
        label = None if understood(header) else label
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
    heading = understood(f"forecast {caption}" if caption != "" else header)
    return Column(
        index,
        header,
        meaning,
        rank,
        label,
        total,
        holds,
        len(sample),
        repeats,
        counts_up,
        caption,
        bound(header),
        (heading and heading.objection) or None,
    )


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
