"""Reads a list of past purchase orders, to learn how late each supplier delivers."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

from engine.buying.punctuality import Arrival, Learnt, lead_times, learnt
from engine.importing.columns import Column
from engine.importing.durations import in_periods
from engine.importing.headers import is_total
from engine.importing.layout import column_named
from engine.importing.profile import numbers_documents, profile_of
from engine.importing.qualifiers import tokens
from engine.importing.table_file import TableFile
from engine.importing.vocabulary import phrases, phrases_in
from engine.messages import InputError, Message, listed
from engine.model.scenario import Scenario
from engine.tables.dating import proven_order
from engine.tables.findings import Finding, Findings, refusal
from engine.tables.labels import any_label, read_label
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Row, Sheet, excerpt, folded, is_blank, text_of
from engine.tables.values import is_missing, is_number

# The headers are the row with the most words among so many.
HEADER_ROWS = 30
GENERATION = 25
COLUMNS = {
    "placed": Message("Date ordered"),
    "arrived": Message("Date received"),
    "supplier": Message("Supplier"),
    "id": Message("Item"),
    "order_number": Message("Order number"),
}


@dataclass(frozen=True)
class PastOrders:
    # By supplier id. None where the list has too few of its orders.
    learnt: dict[str, Learnt | None]
    # The header of each column that was read, by the keys of `COLUMNS`.
    columns: dict[str, str]
    warnings: tuple[Finding, ...]


def read_past_orders(
    file: TableFile, scenario: Scenario, options: ImportOptions | None = None, supplier: str | None = None
) -> PastOrders:
    """Lines that name neither a supplier nor an item are those of `supplier`."""
    options, findings = options or ImportOptions(), Findings()
    if scenario.calendar is None:
        raise InputError(Message("The scenario's periods have no dates. Give the date of period 1 first."))
    sheet, top = _sheet(file, options, findings)
    header, body = sheet.rows[top], range(top + 1, len(sheet.rows))
    profile = profile_of(sheet, body, header, ("",) * len(header))
    columns = _columns(
        profile.columns, {key: column_named(header, name) for name, key in options.columns.items()}
    )
    if supplier is None and not {"supplier", "id"} & columns.keys():
        raise refusal(Message("No column names the supplier or the item."), options=("columns",))
    rows = {
        n: row
        for n, row in zip(body, profile.rows, strict=True)
        if not (is_blank(row) or row == header or any(map(is_total, row)))
    }
    days = _days(rows, columns["placed"].index, columns["arrived"].index, options, findings)
    owners, arrivals = _Owners(scenario, supplier), defaultdict(list)
    for n, (placed, arrived) in sorted(days.items(), key=lambda each: each[1]):
        cells = {key: text_of(rows[n][column.index]) for key, column in columns.items()}
        if found := owners.of(cells.get("supplier"), cells.get("id")):
            took = in_periods([((arrived - placed).days, "day")], scenario.calendar.period)
            arrivals[found[0]].append(Arrival(cells.get("order_number") or str(placed), took - found[1], 1.0))
        else:
            at = columns.get("supplier") or columns["id"]
            findings.warn(Message("A line that is of none of your suppliers is left out."), (n, at.index))
    if not arrivals:
        raise refusal(Message("No line has both dates and one of your suppliers."), options=("columns",))
    return PastOrders(
        {id: learnt(each) for id, each in arrivals.items()},
        {key: column.title for key, column in columns.items()},
        tuple(findings.warnings),
    )


def headers_of(file: TableFile) -> list[str]:
    sheet, top = _sheet(file, ImportOptions(), Findings())
    return [text_of(cell) for cell in sheet.rows[top] if cell != ""]


def _sheet(file: TableFile, options: ImportOptions, findings: Findings) -> tuple[Sheet, int]:
    """With its row of headers. Of a workbook it is the longest sheet, unless one is named."""
    if file.is_workbook and options.sheet is None:
        shown = [name for name, is_visible in file.names(findings).items() if is_visible] or list(
            file.sheet_names
        )
        options = replace(options, sheet=max(shown, key=lambda name: len(file.cells(name, findings).rows)))
    sheet = file.sheet(options, findings)
    words = [
        sum(cell != "" and not (is_number(cell) or any_label(cell)) for cell in row)
        for row in sheet.rows[:HEADER_ROWS]
    ]
    if words[top := words.index(max(words))] < 2:
        raise refusal(Message("The list needs a row of headers."))
    return sheet, top


def _columns(columns: list[Column], chosen: Mapping[str, int]) -> dict[str, Column]:
    if unknown := chosen.keys() - COLUMNS.keys():
        raise InputError(
            Message("“{text}” is not one of: {choices}", text=min(unknown), choices=listed(COLUMNS))
        )
    free = [column for column in columns if column.index not in chosen.values()]
    dated = [c for c in free if _has_dates(c) and "promised" not in _says(c)]
    came = [c for c in dated if c.speaks_of("received", "actual") or "arrived" in _says(c)]
    placed = [
        c
        for c in dated
        if c not in came and (c.meaning == "placed" or c.speaks_of("created", "ordered", "document"))
    ]
    candidates = {
        "placed": [c for c in placed if c.meaning == "placed"]
        or placed
        or [c for c in dated if c.meaning == "period"],
        "arrived": came or [c for c in dated if c.meaning == "due"],
        "supplier": (
            [c for c in free if c.meaning == "supplier"]
            or [c for c in free if c.speaks_of("supplier") and c.holds == "text"]
        )[:1],
        "id": [c for c in free if c.meaning == "id"][:1],
        "order_number": [c for c in free if numbers_documents(c) and not c.is_dated][:1],
    } | {key: [columns[index]] for key, index in chosen.items()}
    for key in ("placed", "arrived"):
        if len(candidates[key]) != 1:
            raise refusal(
                Message("No column is clearly “{meaning}”. Choose it.", meaning=COLUMNS[key]),
                options=("columns",),
            )
    return {key: found[0] for key, found in candidates.items() if found}


def _has_dates(column: Column) -> bool:
    """A spreadsheet's serial numbers are told from quantities by lying within a generation of today."""
    years = [
        label.date.year if (label := any_label(cell)) and label.dated else 0 for cell in column.first_cells
    ]
    is_recent = bool(years) and all(abs(year - datetime.date.today().year) < GENERATION for year in years)
    return column.is_dated or (is_recent and not column.speaks_of("code", "count", "money"))


def _says(column: Column) -> set[str]:
    known = phrases("receipts")
    return {kind for word in phrases_in(tokens(column.header), known) for kind in known.get(word, ())}


def _days(
    rows: Mapping[int, Row], placed: int, arrived: int, options: ImportOptions, findings: Findings
) -> dict[int, tuple[datetime.date, datetime.date]]:
    """By row, the day of the order and that of its receipt."""
    cells = {row[column] for row in rows.values() for column in (placed, arrived)}
    order = options.date_order or proven_order(cells)
    if order is None and any(read_label(cell, "dmy") != read_label(cell, "mdy") for cell in cells):
        raise refusal(
            Message("Day and month could be in either order. Say which comes first."), options=("date_order",)
        )

    def day(cell: Cell) -> datetime.date | None:
        label = read_label(cell, order or "dmy")
        return label.date if label and label.dated else None

    dates, days = {cell: day(cell) for cell in cells}, {}
    for n, row in rows.items():
        first, last = dates[row[placed]], dates[row[arrived]]
        if is_missing(row[arrived]):
            findings.warn(Message("An order that has not been received is left out."), (n, arrived))
        elif first is None or last is None:
            column = arrived if first else placed
            findings.warn(
                Message("“{text}” is no date, so its line is left out.", text=excerpt(row[column])),
                (n, column),
            )
        elif last < first:
            findings.warn(Message("A receipt before its order is left out."), (n, arrived))
        else:
            days[n] = first, last
    return days


class _Owners:
    """Finds a line's supplier, and the lead time that it is planned with."""

    def __init__(self, scenario: Scenario, usual: str | None) -> None:
        self._usual = usual
        self._ids = {
            folded(text): each.id for each in scenario.suppliers for text in (each.name, each.id) if text
        }
        leads = {each.id: lead_times(scenario, each.id) for each in scenario.suppliers}
        self._items = {
            key: (item.supplier, leads[item.supplier][item.id])
            for item in scenario.items
            if item.supplier and not item.source
            for key in (item.product, item.id)
        }
        self._leads = {id: Counter(own.values()).most_common(1)[0][0] for id, own in leads.items() if own}

    def of(self, supplier: str | None, item: str | None) -> tuple[str, int] | None:
        id = (
            self._ids.get(folded(supplier)) if supplier is not None else self._usual if item is None else None
        )
        if (known := self._items.get(item or "")) and (supplier is None or known[0] == id):
            return known
        return (id, self._leads[id]) if id and id in self._leads else None
