"""The first step of an import: what each column's header nominates it for, and what its cells are like."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, pairwise
from operator import itemgetter
from typing import Literal

import numpy as np

from engine.importing.headers import Bound, bound, mentions_total, named, understood
from engine.importing.meanings import TERMS
from engine.importing.topics import topics_of
from engine.importing.vocabulary import phrases, plain
from engine.messages import Message
from engine.model.plan import Floats
from engine.tables.dating import proven_order
from engine.tables.labels import Label, any_label, read_label
from engine.tables.numbers import decimal_mark, readings
from engine.tables.sheet import Cell, Row, column_name, excerpt, is_blank
from engine.tables.values import bare_digits, is_missing, is_number

Contents = Literal["nothing", "numbers", "dates", "periods", "text"]
_FEW_CELLS = 40
_SAMPLE_ROWS = 2_000


@dataclass(eq=False)
class Column:
    index: int
    header: Cell
    # What the header says of a period besides naming it, such as "Qty".
    caption: Cell
    # All the table's rows, and some from all over it that are neither blank nor totals.
    rows: list[Row] = field(repr=False)
    sampled: list[Row] = field(repr=False)
    # How often the header comes again among the rows.
    pages: int = 0
    # The meaning that the whole header names, and how surely. Lower is surer, and a system's own is below 0.
    meaning: str | None = None
    rank: int = 0
    # The header as a period, or as a bound of a forecast.
    label: Label | None = None
    bound: Bound | None = None
    is_total: bool = False
    # Why the column is left out, although its header names a meaning.
    objection: Message | None = None

    @property
    def title(self) -> str:
        return excerpt(self.header) or column_name(self.index)

    @property
    def topics(self) -> frozenset[str]:
        return topics_of(self.header)

    def speaks_of(self, *topics: str) -> bool:
        return not self.topics.isdisjoint(topics)

    @property
    def cells(self) -> list[Cell]:
        return list(map(itemgetter(self.index), self.rows))

    @cached_property
    def counts(self) -> Counter[Cell]:
        """Of all its cells but the blanks, and its header on later pages."""
        counts = Counter(self.cells)
        del counts[""]
        return counts - Counter({self.header: self.pages})

    @cached_property
    def sample(self) -> list[Cell]:
        return list(map(itemgetter(self.index), self.sampled))

    @cached_property
    def first_cells(self) -> list[Cell]:
        cells = (row[self.index] for row in self.sampled)
        return list(islice((cell for cell in cells if not is_missing(cell)), _FEW_CELLS))

    @cached_property
    def holds(self) -> Contents:
        return _contents(self.first_cells)

    @cached_property
    def is_dated(self) -> bool:
        """Serial numbers are dates only under a header that says so. Invoice numbers are none."""
        if self.speaks_of("code", "count", "money") and not (self.speaks_of("date") or self.meaning):
            return False
        if self.holds == "numbers" and self.speaks_of(
            "date", "due", "requested", "created", "departure", "void"
        ):
            return all((label := any_label(cell)) and label.dated for cell in self.first_cells)
        return self.holds == "dates"

    @cached_property
    def filled(self) -> float:
        """The share of the lines."""
        return sum(not is_missing(cell) for cell in self.sample) / max(len(self.sample), 1)

    @cached_property
    def repeats(self) -> bool:
        return len(self.counts) * 1.2 < self.counts.total()

    @cached_property
    def counts_up(self) -> bool:
        """Whether it runs 0 or 1, 2, 3."""
        values = [label.value for cell in self.first_cells if (label := any_label(cell)) and label.bare]
        steps = {later - earlier for earlier, later in pairwise(values)}
        return len(values) == len(self.first_cells) and steps == {1} and values[0] <= 1

    @cached_property
    def is_flag(self) -> bool:
        """Whether it holds only yes and no, in any spelling."""
        return 0 < len(self.counts) < 5 and all(yes_or_no(cell) is not None for cell in self.counts)

    def as_figures(self, cells: list[Cell]) -> Floats:
        """NaN for what is no number. They serve as evidence only: `Numbers` reads what is imported."""
        texts = {cell: bare_digits(cell) for cell in set(cells) if isinstance(cell, str)}
        mark = decimal_mark(texts.values()) or "."
        values: dict[Cell, float] = {}
        for cell, text in texts.items():
            with suppress(StopIteration):
                values[cell] = (found := readings(text)).get(mark, next(iter(found.values())))
        return np.array([cell if isinstance(cell, float) else values.get(cell, np.nan) for cell in cells])

    @cached_property
    def figures(self) -> Floats:
        return self.as_figures(self.sample)

    @cached_property
    def is_whole(self) -> bool:
        return not (np.nan_to_num(self.figures) % 1).any()

    @cached_property
    def days(self) -> Floats:
        """The sample's dates as ordinals, and NaN for other cells."""
        order = proven_order(self.sample) or "dmy"
        labels = {cell: read_label(cell, order) for cell in set(self.sample)}
        return np.array([at.value if (at := labels[cell]) and at.dated else np.nan for cell in self.sample])

    def determines(self, other: "Column") -> bool:
        """Whether lines that agree in this column agree in the other, a few slips aside."""
        pairs = Counter(pair for pair in zip(self.sample, other.sample, strict=True) if "" not in pair)
        usual = {own: count for (own, _), count in reversed(pairs.most_common())}
        return sum(usual.values()) >= 0.9 * pairs.total()


def yes_or_no(cell: Cell) -> bool | None:
    text = plain(cell) if not is_number(cell) else {"1": "1", "0": "0"}.get(str(cell).removesuffix(".0"), "")
    kinds = phrases("labels").get(text, frozenset())
    return True if "yes" in kinds else False if "no" in kinds else None


def columns_of(rows: list[Row], header: Row, captions: Row, above: Row | None) -> list[Column]:
    """`above` is the row over the table, which may come again on each page."""
    half = _SAMPLE_ROWS // 2
    some = rows[:half] + rows[half :: max(1, len(rows) // half)]
    some = [row for row in some if not is_blank(row) and row != above]
    # Rows of totals, or of terms in a sheet with items across, say nothing of what a column holds.
    some = [row for row in some if not _is_aside(next(cell for cell in row if cell != ""))] or some
    pages = rows.count(above) if above else 0
    return [
        _nominated(Column(index, cell, captions[index], rows, some, pages))
        for index, cell in enumerate(header)
    ]


def _is_aside(first: Cell) -> bool:
    return mentions_total(first) or ((found := named(first)) is not None and found[0] in TERMS)


def _nominated(column: Column) -> Column:
    header, label = column.header, any_label(column.header)
    if label and label.is_period:
        column.label = label
    else:
        column.label = None if understood(header) else label
        column.meaning, column.rank = named(header) or (None, 0)
    column.is_total = column.meaning is None and mentions_total(header)
    column.bound = bound(header)
    heading = understood(f"forecast {column.caption}" if column.caption != "" else header)
    column.objection = heading.objection if heading else None
    return column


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
