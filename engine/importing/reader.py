"""Reads a sheet, in its layout, into one draft for each item."""

from collections import Counter
from dataclasses import replace

from engine.importing.body import data_rows
from engine.importing.drafts import Draft, Drafter
from engine.importing.headers import bound, named
from engine.importing.ids import mend_ids, report_ids_alike, unify_suppliers
from engine.importing.layout import FITTING, SHARED, Layout
from engine.importing.long import LongTable
from engine.importing.meanings import MEANINGS
from engine.importing.prophet import first_forecast
from engine.importing.term_cells import TermCells
from engine.importing.wide import WideTable, items_across, items_down
from engine.messages import Message, listed
from engine.model.calendar import Calendar
from engine.model.fields import MOST_ITEMS
from engine.model.scenario import Scenario
from engine.tables.findings import Findings, refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import MOST_CELLS, Row, Sheet, excerpt
from engine.tables.timeline import build_timeline
from engine.tables.values import Numbers, is_number


def read_drafts(
    sheet: Sheet, layout: Layout, options: ImportOptions, into: Scenario | None, findings: Findings
) -> tuple[list[Draft], Calendar | None]:
    _check_meanings(layout)
    _report_reading(sheet, layout, options, findings)
    counted = [c for c, key in enumerate(layout.meanings) if MEANINGS[key].kind not in ("text", "periods")]
    numbers = Numbers(sheet, layout.top, counted, options.decimal, findings)
    rows = data_rows(sheet, layout, numbers, findings)
    id = options.item_id or "1"
    table: LongTable | WideTable
    if layout.shape == "long":
        table = LongTable(sheet, layout, rows, id, findings)
    elif layout.shape == "down":
        table = items_down(sheet, layout, rows, id)
    else:
        table = items_across(sheet, layout, rows, id, findings)
    cells, places = table.labels()
    if isinstance(table, LongTable) and options.skip is None and options.start is None:
        options = replace(options, start=first_forecast(sheet, layout, cells, places, options, findings))
    timeline = build_timeline(cells, places, options, into, findings) if cells else None
    calendar = into.calendar if into else timeline.calendar if timeline else None
    existing = {item.id for item in into.items} if into else set()
    drafter = Drafter(
        numbers, TermCells(numbers, calendar, options, findings), timeline, existing, options, findings
    )
    most = min(MOST_ITEMS, MOST_CELLS // (timeline.span.stop if timeline else 1))
    drafts = []
    for draft in table.drafts(drafter):
        drafts.append(draft)
        if len(drafts) > most:
            raise refusal(
                Message("There are more items than the limit of {limit:,}", limit=most), draft.place
            )
    mend_ids(drafts, existing, findings)
    report_ids_alike(drafts, existing, findings)
    unify_suppliers(drafts, [supplier.id for supplier in into.suppliers] if into else [], findings)
    return [draft for draft in drafts if draft.id not in findings.bad_items], calendar


def _check_meanings(layout: Layout) -> None:
    allowed, shared = FITTING[layout.shape], SHARED[layout.shape]
    for key, count in Counter(layout.meanings).items():
        if key not in allowed or (count > 1 and key not in shared):
            raise refusal(
                Message("Only one column can be “{meaning}”.", meaning=MEANINGS[key].label)
                if key in allowed
                else Message("“{meaning}” does not fit this layout.", meaning=MEANINGS[key].label),
                *((layout.header_row or 0, column) for column in layout.columns(key)),
                options=("columns", "layout"),
            )


def _report_reading(sheet: Sheet, layout: Layout, options: ImportOptions, findings: Findings) -> None:
    if sheet.assumed_encoding:
        cells = ((r, c, cell) for r, row in enumerate(sheet.rows) for c, cell in enumerate(row))
        row, at, text = next(((r, c, cell) for r, c, cell in cells if not str(cell).isascii()), (0, 0, ""))
        findings.warn(
            Message(
                "The file is not Unicode. It is read as {encoding}, which gives “{text}”.",
                encoding=sheet.assumed_encoding,
                text=excerpt(text),
            ),
            (row, at),
            options=("encoding",),
        )
    sample = sheet.rows[layout.top : layout.top + 200]
    ignored = [c for c in layout.columns("ignore") if any(row[c] != "" for row in sample)]
    unchosen = [column for column in ignored if column not in options.columns]
    names = listed((excerpt(layout.header[c]) for c in unchosen if layout.header[c] != ""), 4)
    findings.warn_of_columns(
        Message("Not imported: {headers}", headers=names) if names else Message("Not imported"),
        [(layout.header_row or 0, column) for column in unchosen],
        ("columns",),
    )
    if layout.shape == "down" and options.header_row is None:
        _report_numeric_header(layout, findings)
    if layout.shape == "long" and not options.model:
        _report_forecast_column(sample, layout, unchosen, options, findings)


def _report_numeric_header(layout: Layout, findings: Findings) -> None:
    """A first row such as "A, 1, 2, 3" may as well be an item's."""
    column, periods = layout.column("id"), [layout.header[c] for c in layout.columns("forecast")]
    if layout.header_row is None or column is None or not periods or not all(map(is_number, periods)):
        return
    if (corner := layout.header[column]) != "" and not named(corner):
        findings.warn(
            Message("“{text}” is taken for the header.", text=excerpt(corner)),
            (layout.header_row, column),
            options=("header_row",),
        )


def _report_forecast_column(
    sample: list[Row], layout: Layout, unused: list[int], options: ImportOptions, findings: Findings
) -> None:
    """Says which column was taken for the forecast, unless its header left no doubt."""
    column = layout.column("forecast")
    if column is None or layout.header_row is None or column in options.columns:
        return
    header, place = layout.header[column], (layout.header_row, column)
    if named(header):
        return
    rivals = (layout.header[c] for c in unused if any(is_number(row[c]) for row in sample))
    if others := [excerpt(cell) for cell in rivals if cell != "" and not bound(cell)]:
        findings.warn(
            Message(
                "The forecast is that of {model}. The sheet also has: {others}",
                model=excerpt(header),
                others=listed(others),
            ),
            place,
            options=("model",),
        )
    elif layout.meanings.count("ignore") == len(layout.meanings) - 1:
        findings.warn(
            Message("“{text}” is taken for the header.", text=excerpt(header)), place, options=("header_row",)
        )
