"""A table's profile: its columns, seen beside each other, and the system that wrote them."""

from dataclasses import dataclass
from itertools import pairwise

from engine.importing.columns import Column, columns_of
from engine.importing.headers import Bound, mentions_total, quantile
from engine.importing.meanings import MEANINGS
from engine.importing.qualifiers import TIMES, class_of, tokens
from engine.importing.topics import OTHER
from engine.importing.vocabulary import System, plain, system_of
from engine.messages import Message
from engine.tables.sheet import Row, Sheet, is_blank

_SYSTEM_RANK = -100
_NUMBERING = {"document", "code", "sold"}


@dataclass(frozen=True)
class Profile:
    columns: list[Column]
    system: System | None
    # The table's rows, each with the cells that its order or invoice has on its first line only.
    rows: list[Row]
    # The columns of such cells.
    carried: tuple[int, ...]


def profile_of(sheet: Sheet, body: range, header: Row, captions: Row) -> Profile:
    rows, system = sheet.rows[body.start : body.stop], system_of(header)

    def surveyed(rows: list[Row]) -> list[Column]:
        columns = columns_of(rows, header, captions, sheet.rows[body.start - 1] if body.start else None)
        for column in columns:
            if system and (found := system.headers.get(plain(column.header))):
                column.meaning, column.rank = found[0], _SYSTEM_RANK + found[1]
                column.objection, column.is_total = None, False
        return columns

    columns = surveyed(rows)
    later, carried = _later_lines(columns, rows)
    if carried:
        rows = _completed(rows, later, carried)
        columns = surveyed(rows)
    _mark_quantiles(columns)
    _mark_spans(columns)
    _doubt_headers(columns)
    return Profile(columns, system, rows, carried)


def numbers_documents(column: Column) -> bool:
    """Whether its header is that of an order's or an invoice's number."""
    return column.meaning in ("document", "order_number") or (
        column.meaning is None and "document" in column.topics and column.topics - {"market"} <= _NUMBERING
    )


def _later_lines(columns: list[Column], rows: list[Row]) -> tuple[list[int], tuple[int, ...]]:
    """The lines that go on with the document above them, and the columns that all of those leave blank."""
    has_blanks = any(column.filled < 1 for column in columns[:200])
    for number in filter(numbers_documents, columns if has_blanks else ()):
        if number.holds in ("nothing", "dates"):
            continue
        cells = number.cells
        later = [n for n in range(1, len(rows)) if cells[n] in ("", cells[n - 1]) and _is_line(rows[n])]
        blank = [
            column
            for column in columns
            if later
            and (column is number or column.holds in ("text", "dates"))
            and column.meaning != "id"
            and all(rows[n][column.index] == "" for n in later)
        ]
        # Remarks may be blank on all those lines by chance, but not what every first line has.
        if any(
            column.counts.total() * 10 >= 9 * (number.counts.total() - sum(cells[n] != "" for n in later))
            and (column is not number or number.index == 0)
            for column in blank
        ):
            return later, tuple(column.index for column in blank)
    return [], ()


def _is_line(row: Row) -> bool:
    """No heading, and no total."""
    return len(row) - row.count("") > 1 and not mentions_total(next(cell for cell in row if cell != ""))


def _completed(rows: list[Row], later: list[int], carried: tuple[int, ...]) -> list[Row]:
    rows = list(rows)
    for number in later:
        cells = list(rows[number])
        above = next((rows[n] for n in range(number - 1, -1, -1) if not is_blank(rows[n])), rows[number])
        for column in carried:
            cells[column] = above[column]
        rows[number] = tuple(cells)
    return rows


def _mark_quantiles(columns: list[Column]) -> None:
    """P10, P50 and P90 are periods or items too, but not beside dates and in rising order on every row."""
    found = sorted((*at, c.index) for c in columns if (at := quantile(c.header)) and c.holds == "numbers")
    centred = any(percent == 50 for _, percent, _ in found) or any(c.meaning == "forecast" for c in columns)
    if not (found and centred and any(c.holds == "dates" or c.meaning == "period" for c in columns)):
        return
    figures = [columns[index].figures for model, _, index in found if model == found[0][0]]
    if any((higher < lower).any() for lower, higher in pairwise(figures)):
        return
    for model, percent, index in found:
        column = columns[index]
        column.label = None
        if percent == 50:
            column.meaning, column.rank = "forecast", 150
        else:
            column.bound = Bound("lower" if percent < 50 else "upper", model, abs(2 * percent - 100))


def _mark_spans(columns: list[Column]) -> None:
    """Headers such as "30 day usage" name a total over a span, but "1. Hafta" beside "2. Hafta" a period."""
    numbers = {
        column: int(number)
        for column in columns
        if column.meaning is None and not (column.label and column.label.dated)
        for number, unit in pairwise(tokens(column.header))
        if number.isdigit() and class_of(unit) in TIMES
    }
    # Of "Day 30 usage", the caption is "usage".
    numbers |= {
        c: c.label.value for c in columns if c.label and c.label[:2] == (False, "day") and c.caption != ""
    }
    seen = set(numbers.values())
    for column, number in numbers.items():
        # "12 month planner" is a product.
        if OTHER in column.topics and not column.speaks_of("sold", "demand", "count"):
            continue
        if column.speaks_of("trailing") or (number > 1 and seen.isdisjoint((number - 1, number + 1))):
            column.label, column.objection = None, Message("It holds a total over many periods")


def _doubt_headers(columns: list[Column]) -> None:
    """Withdraws or changes the nominations that the cells or the other columns speak against."""
    meanings = {column.meaning for column in columns}
    has_customers = any(column.topics >= {"party", "market"} for column in columns)
    numbered = [c for c in columns if c.meaning == "id" and c.rank >= 100 and c.holds == "numbers"]
    for column in columns:
        # Over figures, "SKU-A" is no column of ids, but an item.
        if column in numbered and len(tokens(column.header)[-1]) == 1:
            column.meaning = None
        meaning = column.meaning
        if meaning == "in_stock" and column.rank == 1 and "_" not in str(column.header):
            # "In stock" heads a count of units more often than a target.
            if (
                column.holds in ("numbers", "nothing")
                and column.is_whole
                and "%" not in str(column.first_cells)
            ):
                column.meaning, column.rank = "on_hand", 200
        elif meaning == "open_orders" and has_customers and column.rank >= 0:
            column.meaning = None
            column.objection = Message("Beside customers, these are their orders and no supply")
        # Without other costs beside it, a bare "Shortage" is as likely a quantity.
        elif (
            plain(column.header) in ("shortage", "holding")
            and len(meanings & {"order_cost", "holding_cost", "shortage_cost"}) < 2
        ):
            column.meaning, column.objection = None, Message("It may hold a quantity or a cost")
        is_figure = meaning in MEANINGS and MEANINGS[meaning].kind not in ("text", "choice")
        # Odoo writes False in an empty field.
        if (
            is_figure
            and column.holds == "text"
            and column.is_flag
            and set(map(plain, column.counts)) - {"false", "yok"}
        ) or (meaning in ("received", "committed", "sold") and column.holds in ("dates", "text")):
            column.meaning = None
