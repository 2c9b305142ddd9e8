"""Prices and promotions by date: beside a history's sales, or in a sheet of their own."""

import datetime
from collections import defaultdict
from collections.abc import Sequence, Set
from itertools import pairwise
from statistics import fmean

from engine.forecasting.promotions import COLUMNS, Column, diluted, regular_price, shares_of_periods
from engine.importing import columns
from engine.importing.choices import ColumnChoices
from engine.importing.drafts import Draft
from engine.importing.layout import Layout
from engine.importing.meanings import MEANINGS
from engine.importing.vocabulary import phrases, plain
from engine.importing.which_date import choose_period
from engine.importing.which_product import choose_product
from engine.messages import InputError, Message
from engine.model.calendar import PERIODS_A_YEAR, Calendar
from engine.model.fields import MOST_MONEY, MOST_PERIODS
from engine.model.sales import LEAST_UPLIFT, MOST_PAST_PERIODS, MOST_UPLIFT
from engine.model.scenario import Scenario
from engine.tables.dating import read_labels
from engine.tables.findings import Findings, TableError, refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Place, Row, Sheet, excerpt
from engine.tables.values import Numbers, is_missing

_LIMITS: dict[Column, tuple[float, float, Message]] = {
    "price": (0, MOST_MONEY, Message("a price of 0 or more")),
    "promotion": (0, 1, Message("yes, no, or a share from 0 to 1")),
    "uplift": (LEAST_UPLIFT, MOST_UPLIFT, Message("a percentage such as +40%")),
}
# A row's cells, with the days that it is about.
_Entry = tuple[datetime.date, datetime.date, dict[Column, float]]


def _named(choices: ColumnChoices, meaning: str) -> list[columns.Column]:
    return [c for c in choices.free if meaning in phrases("promotions").get(plain(c.header), ())]


def lists_promotions(choices: ColumnChoices) -> bool:
    """Whether the sheet has dated promotions, and no column that is named as a quantity."""
    named = {kind for c in choices.columns for kind in phrases("promotions").get(plain(c.header), ())}
    has_units = any(c.meaning in ("forecast", "sold", "on_hand", "open_orders") for c in choices.columns)
    return (
        bool(named & {"promotion", "uplift"})
        and any(c.holds == "dates" for c in choices.columns)
        and not has_units
    )


def choose_beside_sales(choices: ColumnChoices, into: Scenario | None) -> None:
    """The prices of invoice lines are left out: a large order gets a low price, and not the reverse."""

    def is_share(column: columns.Column) -> bool:
        figures = column.as_figures([cell for cell in column.counts if columns.yes_or_no(cell) is None])
        return bool(((figures >= 0) & (figures <= 1)).all())

    promotion = choices.take("promotion", filter(is_share, _named(choices, "promotion")))
    item, place, date = (
        column.cells if (column := choices.column(key)) else [""] * len(choices.columns[0].rows)
        for key in ("id", "location", "period")
    )
    if len(set(zip(item, place, date, strict=True))) < 0.95 * len(date) and not promotion:
        return
    if any(column.speaks_of("document") for column in choices.columns) and not promotion:
        return
    prices = [c for c in _named(choices, "price") if c.holds == "numbers"]
    # Prices that never change teach nothing, but one week's go on from those that are known.
    has_prices = into and any(
        each.sales and each.sales.promotions and each.sales.promotions.price for each in into.items
    )
    items = 0 if has_prices else len(set(zip(item, place, strict=True)))
    choices.take("price", (c for c in prices if len(set(zip(item, place, c.cells, strict=True))) > items))


def choose_line_price(choices: ColumnChoices) -> None:
    """Prices that teach the forecast nothing still tell what an item usually sells for."""
    if not (choices.column("price") or choices.column("lost_margin")):
        choices.take("selling_price", (c for c in _named(choices, "price") if c.holds == "numbers"))


def choose_promotions(choices: ColumnChoices, known: Set[str]) -> None:
    for meaning in (*COLUMNS, "until"):
        choices.take(meaning, _named(choices, meaning))
    choices.take("period", _named(choices, "since"))
    if not choose_period(choices):
        choices.ask("period", [column for column in choices.free if column.holds != "nothing"])
    if not choose_product(choices, known) and len(known) > 1:
        choices.ask("id", [column for column in choices.free if column.holds != "nothing"])
    choices.take_named("location")
    if not any(map(choices.column, COLUMNS)):
        choices.ask("promotion", [column for column in choices.free if column.holds != "nothing"])


def _value(
    name: Column, cell: Cell, place: Place, draft: Draft, numbers: Numbers, findings: Findings
) -> float | None:
    """None for a blank. A bad cell rejects its item."""
    least, most, wanted = _LIMITS[name]
    if name == "promotion" and (answer := columns.yes_or_no(cell)) is not None:
        return float(answer)
    if is_missing(cell):
        return None
    try:
        is_percent = isinstance(cell, str) and "%" in cell and name != "price"
        value = numbers.read(str(cell).replace("%", "").strip() if is_percent else cell, place)
        # A bare 40 could be per cent or a factor. Spreadsheets hold 40% as 0.4.
        is_clear = is_percent or name != "uplift" or (value is not None and value < 1)
        if (
            value is not None
            and is_clear
            and least <= (value := value / 100 if is_percent else value) <= most
        ):
            return value
    except TableError:
        raise
    except InputError:
        pass
    cause = Message("“{text}” is not {wanted}.", text=excerpt(cell), wanted=wanted)
    findings.reject(draft.id, Message("{field}: {cause}", field=MEANINGS[name].label, cause=cause), place)
    return None


def read_beside_sales(
    draft: Draft,
    rows: list[tuple[int, int]],
    sheet_rows: Sequence[Row],
    layout: Layout,
    numbers: Numbers,
    findings: Findings,
) -> None:
    """`rows` has the item's (period, row) pairs, where 0 is the period before period 1. Days are averaged."""
    for name in COLUMNS:
        if (column := layout.column(name)) is not None:
            found = defaultdict(list)
            for period, row in rows:
                value = _value(name, sheet_rows[row][column], (row, column), draft, numbers, findings)
                if value or name == "promotion":
                    found[period].append(value or 0.0)
            draft.promotions[name] = {period: round(fmean(values), 6) for period, values in found.items()}


def read_promotions(
    sheet: Sheet,
    layout: Layout,
    ids: dict[int, str],
    numbers: Numbers,
    options: ImportOptions,
    into: Scenario | None,
    findings: Findings,
) -> tuple[list[Draft], tuple[datetime.date, datetime.date]]:
    """With the first and the last date. Between them, a listed item's other periods have no promotion."""
    if into is None or (calendar := into.calendar) is None:
        raise refusal(
            Message("Promotions go into a scenario with dates. Import the sales first."), options=("role",)
        )
    starts = _dates(sheet, layout.column("period"), list(ids), options, findings)
    ends = _dates(sheet, layout.column("until"), list(ids), options, findings)
    drafts: dict[str, Draft] = {}
    entries: dict[str, list[_Entry]] = defaultdict(list)
    days = _days_of_a_row(calendar, [(ids[row], date) for row, date in starts.items() if row not in ends])
    for row, id in ids.items():
        place, id = (row, layout.column("period") or 0), id or options.item_id or into.items[0].id
        draft = drafts.setdefault(id, Draft(id, (row, layout.column("id") or 0), lines=[]))
        draft.lines = [*draft.lines, row]
        if row not in starts:
            findings.reject(id, Message("The promotion has no date."), place)
            continue
        first, period = starts[row], calendar.period_of(starts[row])
        last = ends.get(row) or first + datetime.timedelta(days - 1)
        if last < first and row in ends:
            findings.reject(id, Message("The promotion ends before it begins."), place)
        elif period <= -MOST_PAST_PERIODS or calendar.period_of(last) > MOST_PERIODS:
            findings.reject(id, Message("The date is far from all the others."), place)
        else:
            if not days and row not in ends:
                first, last = calendar.date_of(period), calendar.date_of(period + 1) - datetime.timedelta(1)
            cells = {name: layout.column(name) for name in COLUMNS}
            values = {
                name: _value(name, sheet.rows[row][column], (row, column), draft, numbers, findings)
                for name, column in cells.items()
                if column is not None
            }
            entries[id].append(
                (first, last, {name: value for name, value in values.items() if value is not None})
            )
    if not entries:
        raise (
            TableError(*findings.errors)
            if findings.errors
            else refusal(Message("The sheet has no lines beneath its header."))
        )
    span = (
        min(e[0] for own in entries.values() for e in own),
        max(e[1] for own in entries.values() for e in own),
    )
    items = {item.product: item for item in into.items} | {item.id: item for item in into.items}
    for id, own in entries.items():
        regular = regular_price(items[id], PERIODS_A_YEAR[calendar.period]) if id in items else None
        drafts[id].promotions = _by_period(own, calendar, regular)
        drafts[id].planned_through = calendar.period_of(span[1])
    return list(drafts.values()), span


def _dates(
    sheet: Sheet, column: int | None, rows: list[int], options: ImportOptions, findings: Findings
) -> dict[int, datetime.date]:
    if column is None or not (filled := [row for row in rows if not is_missing(sheet.rows[row][column])]):
        return {}
    places = {sheet.rows[row][column]: (row, column) for row in filled}
    labels, _ = read_labels(list(places), list(places.values()), options.date_order, findings)
    for label, (cell, place) in zip(labels, places.items(), strict=True):
        if not label.dated:
            raise refusal(
                Message("“{text}” is not {wanted}.", text=excerpt(cell), wanted=Message("a date")), place
            )
    dates = {cell: label.date for cell, label in zip(places, labels, strict=True)}
    return {row: dates[sheet.rows[row][column]] for row in filled}


def _days_of_a_row(calendar: Calendar, dated: list[tuple[str, datetime.date]]) -> int:
    """0 if a row stands for its whole period. It does unless an item has several dates in one."""
    gaps = [
        (later - date).days
        for (id, date), (same, later) in pairwise(sorted(set(dated)))
        if id == same and calendar.period_of(date) == calendar.period_of(later)
    ]
    return 0 if not gaps else 7 if all(gap % 7 == 0 for gap in gaps) else 1


def _by_period(
    entries: list[_Entry], calendar: Calendar, regular: float | None
) -> dict[Column, dict[int, float | None]]:
    """Rows add up by the share of the period that they cover. Where they overlap, they are averaged."""
    parts: dict[tuple[Column, int], list[tuple[float, float]]] = defaultdict(list)
    for first, last, values in entries:
        for period, share in shares_of_periods(calendar, first, last).items():
            for name, value in values.items():
                parts[name, period].append((share, value))
    found: dict[Column, dict[int, float | None]] = defaultdict(dict)
    for (name, period), pairs in parts.items():
        total = sum(share for share, _ in pairs)
        mean, covered = sum(share * value for share, value in pairs) / total, min(total, 1)
        found[name][period] = diluted(mean, covered, regular) if name == "price" else round(covered * mean, 6)
    return dict(found)
