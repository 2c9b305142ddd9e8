"""Finds the forecast in a pasted block: which way it runs, and what is a name, a heading or a date."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile

from engine.messages import InputError, Message
from engine.tables.clipboard import Block
from engine.tables.labels import SPREAD_WORDS, any_label
from engine.tables.numbers import readings
from engine.tables.sheet import Place, words_of
from engine.terms.demand import FORECAST
from engine.terms.item_terms import COLUMN_TERMS
from engine.terms.term import Term

MOST_HEADING_ROWS = 3
# Dates are looked for in this many rows and columns.
CORNER = 12
_FORECAST_WORDS = (
    "forecast",
    "demand",
    "mean",
    "sales",
    "quantity",
    "qty",
    "units",
    "tahmin",
    "talep",
    "satis",
)
_HEADINGS = {
    **dict.fromkeys(_FORECAST_WORDS, FORECAST),
    **dict.fromkeys((*SPREAD_WORDS, "spread", "std dev", "standard deviation"), COLUMN_TERMS["demand.sd"]),
    "cv": COLUMN_TERMS["demand.cv"],
    **{" ".join(words_of(term.label)): term for term in COLUMN_TERMS.values()},
}
_ID_WORDS = {"item", "id", "sku", "code", "product", "article", "part", "urun", "kod", "malzeme"}
_PERIOD_WORDS = {"period", "week", "month", "day", "date", "donem", "hafta", "ay", "gun", "tarih"}
_TOTAL_WORDS = {"total", "sum", "toplam"}


@dataclass(frozen=True)
class Cell:
    text: str
    place: Place

    @property
    def is_number(self) -> bool:
        return bool(readings(self.text.strip("%")))

    @property
    def is_date(self) -> bool:
        label = None if self.is_number else any_label(self.text)
        return label is not None and label.dated

    @property
    def words(self) -> str:
        return " ".join(words_of(self.text))

    def says(self, words: set[str]) -> bool:
        return not words.isdisjoint(words_of(self.text))


Line = list[Cell]


@dataclass(frozen=True)
class PastedLayout:
    # A cell for each period, by term.
    series: dict[Term, Line]
    dates: Line
    name: str
    # It runs along a row or has labels, and so is a forecast in its own right and no patch of cells.
    complete: bool
    labelled: bool
    notes: tuple[Message, ...]


def find_layout(block: Block, terms: Sequence[Term], headings: Mapping[str, Term | None]) -> PastedLayout:
    """Series with no known heading take `terms` in turn. `headings` adds known ones; None is left out."""
    known = {**_HEADINGS, **{" ".join(words_of(text)): term for text, term in headings.items()}}
    rows = [[Cell(text, (r, c)) for c, text in enumerate(row)] for r, row in enumerate(block)]
    across = _runs_across(rows, len(terms), known)
    lines = [line for line in (rows if across else _turned(rows)) if any(cell.text for cell in line)]
    notes: list[Message] = []
    lines = _around_the_dates(lines, known, notes)
    start = _heading_count(lines)
    end = len(lines[0]) - any(line[-1].says(_TOTAL_WORDS) for line in lines)
    if end < len(lines[0]):
        notes.append(Message("The total was left out."))
    labels = []
    while len(lines) > 1 and _is_labels(lines[0][:start], lines[0][start:end]):
        labels.append(lines.pop(0)[start:end])
    if start >= end:
        raise InputError(Message("There are no numbers in what you pasted."))
    dates = next((line for line in labels if sum(cell.is_date for cell in line) * 2 > len(line)), [])
    series = _by_term(lines, start, terms, known)
    names = [cell.text for cell in series.get(FORECAST, [])[:start] if cell.text and cell.words not in known]
    labelled = bool(start or labels)
    return PastedLayout(
        {term: line[start:end] for term, line in series.items()},
        dates,
        " ".join(names),
        across or labelled,
        labelled,
        tuple(notes),
    )


def _turned(rows: list[Line]) -> list[Line]:
    return [list(column) for column in zip(*rows, strict=True)]


def _runs_across(rows: list[Line], room: int, known: Mapping[str, object]) -> bool:
    top, left = rows[0], [row[0] for row in rows]
    corner = [row[:CORNER] for row in rows[:CORNER]]
    along, down = (max(map(_date_count, lines)) for lines in (corner, _turned(corner)))
    if along or any(cell.words in known for cell in top[1:]):
        return along > down
    if any(cell.words in known for cell in left[1:]):
        return True
    named_row = len(rows) == 1 and not top[0].is_number
    return len(top) > len(rows) and (len(top) > room or named_row)


def _date_count(line: Line) -> int:
    return sum(cell.is_date for cell in line[:CORNER])


def _around_the_dates(lines: list[Line], known: Mapping[str, object], notes: list[Message]) -> list[Line]:
    """Dates tell which cells are periods, so titles, empty rows and remarks can go. They come first."""
    dates = max(lines[:CORNER], key=_date_count)
    if _date_count(dates) < 2:
        return lines
    first = next(index for index, cell in enumerate(dates) if cell.is_date)

    def belongs(index: int, cells: Line) -> bool:
        is_title = index < first - 1 and not any(cell.text for cell in cells[1:])
        return any(cell.text for cell in cells) and not is_title

    def is_remark(line: Line) -> bool:
        named = any(cell.words in known for cell in line[:first])
        return not named and not any(cell.is_number or cell.text.startswith("#") for cell in line[first:])

    others = [line for line in lines if line is not dates]
    remarks = [line for line in others if is_remark(line)]
    if remarks and len(remarks) < len(others):
        notes.append(Message("Text beside the figures was left out."))
        others = [line for line in others if not is_remark(line)]
    kept = [index for index, cells in enumerate(_turned(lines)) if belongs(index, cells)]
    return [[line[index] for index in kept] for line in (dates, *others)]


def _heading_count(lines: list[Line]) -> int:
    """How many cells at the start of each line come before its first period."""
    return len(
        list(takewhile(lambda cells: _is_heading(cells, lines[0]), _turned(lines)[:MOST_HEADING_ROWS]))
    )


def _is_heading(cells: Line, first_line: Line) -> bool:
    corner, filled = cells[0], [cell for cell in cells if cell.text]
    # A spreadsheet's #N/A, and a typing slip beside a date, are bad values and no headings.
    if any(cell.text.startswith("#") or cell.is_date for cell in filled) or (
        cells[1:] and _is_period(corner)
    ):
        return False
    if filled and not any(cell.is_number for cell in filled):
        return True
    # An id that is all digits shows by its leading zero, by what stands above it, or by its size.
    if corner is first_line[0] and _dwarfs_the_rest(first_line):
        return True
    beside_periods = not corner.text and _is_period(first_line[-1])
    return (
        beside_periods or corner.says(_ID_WORDS) or any(re.fullmatch(r"0\d+", cell.text) for cell in filled)
    )


def _dwarfs_the_rest(line: Line) -> bool:
    if len(line) < 4 or not re.fullmatch(r"[0-9]{5,20}", line[0].text):
        return False
    rest = [value for cell in line[1:] for value in readings(cell.text).values()]
    return bool(rest) and int(line[0].text) > 1000 * max(1, *rest)


def _is_period(cell: Cell) -> bool:
    label = None if cell.is_number else any_label(cell.text)
    return label is not None and label.is_period


def _is_labels(heading: Line, cells: Line) -> bool:
    if any(cell.words in _PERIOD_WORDS or cell.words in _ID_WORDS for cell in heading):
        return True
    counting = len(cells) > 3 and [cell.text for cell in cells] == [str(n + 1) for n in range(len(cells))]
    return counting or sum(bool(cell.text) and not cell.is_number for cell in cells) * 2 > len(cells)


def _by_term(
    lines: list[Line], start: int, terms: Sequence[Term], known: Mapping[str, Term | None]
) -> dict[Term, Line]:
    series: dict[Term, Line] = {}
    unknown = []
    for line in lines:
        heading = next((cell.words for cell in line[:start] if cell.words in known), None)
        if heading is None or known[heading] in series:
            unknown.append(line)
        elif term := known[heading]:
            series[term] = line
    free = [term for term in terms if term not in series]
    named = [line for line in unknown if any(cell.text for cell in line[:start])]
    if named and len(unknown) + (FORECAST in series) > 1:
        raise InputError(
            Message(
                "This looks like several items, such as “{name}”. Paste one item, or use Import.",
                name=next(cell.text for cell in named[-1] if cell.text)[:40],
            )
        )
    if len(unknown) > len(free):
        raise InputError(
            Message(
                "You pasted {count:,} series of numbers, but there is room here for {room:,}. "
                "Use Import for several items.",
                count=len(unknown),
                room=len(free),
            )
        )
    series.update(zip(free, unknown, strict=False))
    if not series:
        raise InputError(Message("The plan's columns cannot be pasted back. Paste a forecast."))
    return series
