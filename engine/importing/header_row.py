"""Finds the header row beneath any titles and empty rows, and where its table ends."""

from itertools import islice, pairwise
from statistics import median_high

from engine.importing.captions import heads_pairs
from engine.importing.headers import named, understood
from engine.importing.meanings import TERMS
from engine.importing.topics import topics_of
from engine.tables.labels import any_label
from engine.tables.sheet import Row, Sheet, is_blank
from engine.tables.values import is_missing, is_number

_ROWS, _COLUMNS = 60, 150
_OF_HEADERS = {"product", "count", "date", "price", "stock"}


def find_header_row(sheet: Sheet) -> int | None:
    """Its index, or None if the table starts with data."""
    filled = ((index, row) for index, row in enumerate(sheet.rows) if not is_blank(row))
    rows = {index: row[:_COLUMNS] for index, row in islice(filled, _ROWS)}
    if not rows:
        return None
    # A line with several dates is no row of periods: other lines have dates in the same columns.
    lines = {n for pair in pairwise(rows) if _dated_alike(*map(rows.__getitem__, pair)) for n in pair}
    lines = {index for index in lines if any(map(is_number, rows[index]))}
    scores = {index: 0 if index in lines else _score(row) for index, row in rows.items()}
    best = max(scores, key=scores.__getitem__)
    # A table of periods comes before whatever lies beneath it.
    first = next(
        (index for index, row in rows.items() if scores[index] and _period_count(row) and index + 1 in rows),
        best,
    )
    if (
        first < best
        and any(is_blank(row) for row in sheet.rows[first:best])
        and any(map(is_number, rows[first + 1]))
    ):
        best = first
    if scores[best] >= 2:
        return best + (best + 1 in rows and heads_pairs(rows[best], rows[best + 1]))
    usual = median_high(_fill(row) for row in list(rows.values())[len(rows) // 2 :])
    header = None
    for index, row in rows.items():
        if header is not None and rows[header][0] == "" and (found := named(row[0])) and found[0] in TERMS:
            break
        if (
            not any(map(is_number, row))
            and not all(map(is_missing, row))
            and not _dated_alike(row, rows.get(index + 1))
        ):
            if header is None or _weight(row) >= _weight(rows[header]):
                header = index
        elif _fill(row) * 2 > usual or (header is not None and _fill(rows[header]) * 2 > usual):
            below = [other for number, other in rows.items() if number > index]
            titled = header is None or _fill(rows[header]) * 2 <= _fill(row)
            if below and _heads_with_numbers(row, below, titled):
                return index
            if header is not None and _fill(rows[header]) * 2 < _fill(row) and not scores[header]:
                return None
            break
    return header


def table_end(sheet: Sheet, header_row: int | None) -> int:
    """The row at which another table begins, or else the number of rows.

    The same header again is only a new page, unless the rows under it name what the rows above did.
    """
    rows = sheet.rows
    if header_row is None:
        return len(rows)
    header, set_apart = rows[header_row], None
    for index in range(header_row + 2, len(rows) - 1):
        row = rows[index]
        if len(row) - row.count("") <= 1 and not any(map(is_number, row)):
            set_apart = set_apart or index
            continue
        if row == header:
            if _names(rows[index + 1]) in set(map(_names, rows[max(header_row + 1, index - 5_000) : index])):
                return set_apart or index
        elif set_apart and _is_header(row[:_COLUMNS]):
            return set_apart
        set_apart = None
    return len(rows)


def _names(row: Row) -> tuple[object, ...]:
    return tuple(cell for cell in row if cell != "" and not is_number(cell)) or row[:1]


def _is_header(row: Row) -> bool:
    return _score(row) >= 2 or (_score(row) == 1 and not any(map(is_number, row)))


def _dated_alike(row: Row, below: Row | None) -> bool:
    """Whether a date has another right beneath it, as in a table's body."""
    pairs = zip(row, below or (), strict=False)
    return any(
        all((label := any_label(cell)) and label.dated and not label.bare for cell in pair) for pair in pairs
    )


def _fill(row: Row) -> int:
    return len(row) - row.count("")


def _weight(row: Row) -> int:
    return _fill(row) + _score(row)


def _score(row: Row) -> int:
    """How many cells name a meaning or spell out a period. One date alone is likelier data or a title."""
    meanings = {found[0] for cell in row if (found := understood(cell))}
    if _fill(row) > 2 and not any(is_number(cell) or ((at := any_label(cell)) and at.dated) for cell in row):
        meanings |= {topic for cell in row if not understood(cell) for topic in topics_of(cell) & _OF_HEADERS}
    return len(meanings) + _period_count(row)


def _period_count(row: Row) -> int:
    labels = {label for cell in row if (label := any_label(cell)) and label.is_period and not label.bare}
    alike = max(
        (sum(other.unit == unit for other in labels) for unit in {at.unit for at in labels}), default=0
    )
    return alike if alike > 2 or (alike == 2 and not any(map(is_number, row))) else 0


def _heads_with_numbers(row: Row, below: list[Row], nothing_above: bool) -> bool:
    """Whether a row's numbers are periods or item ids, and not quantities."""
    left = min(next(index for index, cell in enumerate(other) if cell != "") for other in (row, *below))
    if (found := named(row[left])) and found[0] in ("id", "period"):
        return True
    if not nothing_above:
        return False
    if row[left] == "" and all(not is_number(other[left]) and other[left] != "" for other in below[:2]):
        return True
    labels = [any_label(cell) for cell in row if is_number(cell)]
    values = [label.value for label in labels if label]
    if len(values) < max(3, len(labels)):
        return False
    dated = all(label and label.dated for label in labels)
    steps = {later - earlier for earlier, later in pairwise(values)}
    return steps <= {1, 7, 28, 29, 30, 31} if dated else steps == {1} and values[0] <= 1
