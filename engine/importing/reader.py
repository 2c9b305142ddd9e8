"""The third step of an import: reads a sheet, in its layout, into one draft for each item."""

import datetime
from collections.abc import Callable
from dataclasses import replace

from engine.importing.body import data_rows
from engine.importing.choosing import wanted_labels
from engine.importing.drafts import Draft, Drafter
from engine.importing.fitted_history import first_of_prophet, without_excel_history
from engine.importing.ids import mend_ids, report_ids_alike, unify_suppliers
from engine.importing.layout import Layout
from engine.importing.lines import Lines, as_read, counts_free_stock
from engine.importing.long import LongTable
from engine.importing.meanings import MEANINGS, PAST_ROLES, ROLE_QUANTITIES
from engine.importing.promotions import read_promotions
from engine.importing.remarks import check_layout
from engine.importing.repeats import Repeats
from engine.importing.row_ids import identify
from engine.importing.tally import Reading
from engine.importing.term_cells import TermCells
from engine.importing.units import convert, units_of
from engine.importing.wide import WideTable, items_across, items_down
from engine.messages import Message
from engine.model.calendar import PERIODS_A_YEAR, Calendar
from engine.model.fields import MOST_ITEMS
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.tables.dating import DAYS, proven_order
from engine.tables.findings import Findings, refusal
from engine.tables.options import ImportOptions
from engine.tables.past_timeline import build_past_timeline
from engine.tables.sheet import MOST_CELLS, Sheet, excerpt
from engine.tables.timeline import Timeline, build_timeline
from engine.tables.values import Numbers


def read_drafts(
    sheet: Sheet,
    layout: Layout,
    options: ImportOptions,
    into: Scenario | None,
    findings: Findings,
    recent: Callable[..., Timeline] | None = None,
) -> Reading:
    """`recent` lays out the periods of sales that continue a history, in place of `build_past_timeline`."""
    check_layout(sheet, layout, options, into, findings)
    options = _with_date_order(sheet, layout, options)
    counted = [c for c, key in enumerate(layout.meanings) if MEANINGS[key].kind not in ("text", "periods")]
    numbers = Numbers(sheet, layout.top, counted, options.decimal, findings)
    if options.lead_time_in is None and layout.profile.system:
        options = replace(options, lead_time_in=layout.profile.system.lead_time_in)
    wanted = wanted_labels(layout.header, options)
    rows = data_rows(sheet, layout, numbers, findings, wanted)
    if layout.profile.carried:
        above, below = sheet.rows[: layout.top], sheet.rows[layout.body.stop :]
        sheet = replace(sheet, rows=[*above, *layout.profile.rows, *below])
    ids = identify(sheet, layout, rows, wanted, options, into, findings)
    old = {item.id: item for item in into.items} if into else {}
    packs = {"": options.defaults.get("pack_size") or 1} | {id: item.pack_size for id, item in old.items()}
    listed = ids.by_row
    sheet, ids.by_row = Lines(layout, numbers, packs, findings).applied(sheet, listed)
    if listed and not ids.by_row and layout.role == "history" and not recent:
        raise refusal(Message("None of the lines is a sale."), options=("lines", "role"))
    chosen, layout = layout, as_read(layout)
    if layout.role == "promotions":
        planned, dates = read_promotions(sheet, layout, ids.by_row, numbers, options, into, findings)
        mend_ids(planned, old.keys(), findings)
        return Reading(chosen, options, sheet, planned, into.calendar if into else None, dates, findings)
    id = options.item_id or "1"
    table: LongTable | WideTable
    if layout.shape == "long":
        table = LongTable(
            sheet, layout, without_excel_history(sheet, layout, ids.by_row, findings), id, findings
        )
    elif layout.shape == "down":
        table = items_down(sheet, layout, ids.by_row, id)
    else:
        table = items_across(sheet, layout, list(ids.by_row), id, findings)
    units = units_of(sheet, layout)
    rate = (
        units["forecast"].time
        if layout.shape == "long"
        and "forecast" in units
        and "period" not in layout.meanings
        and "id" in layout.meanings
        else None
    )
    rate = rate if layout.role == "forecast" and (rate == "year" or options.period) else None
    if recent:
        timeline: Timeline | None = recent(
            table.labels(),
            options,
            into,
            findings,
            are_lines=isinstance(table, LongTable) and table.are_lines,
        )
    else:
        timeline = _timeline(
            table,
            sheet,
            layout,
            replace(options, periods=None) if rate else options,
            None if rate else into,
            findings,
        )
    calendar = into.calendar if into else timeline.calendar if timeline else None
    length = calendar.period if calendar else timeline.length if timeline else options.period
    if rate and not calendar and length:
        calendar = Calendar(start=_next_start(length), period=length)
    if timeline and timeline.order in ("dmy", "mdy"):
        options = replace(options, date_order="dmy" if timeline.order == "dmy" else "mdy")
    cells = TermCells(numbers, calendar, length, options, findings)
    drafter = Drafter(
        layout.role, Repeats(layout, options, findings), numbers, cells, timeline, old, options, findings
    )
    most = min(MOST_ITEMS, MOST_CELLS // (timeline.span.stop if timeline else 1))
    drafts = []
    for draft in table.drafts(drafter):
        draft.terms = ids.terms.get(draft.id, {}) | draft.terms
        drafts.append(draft)
        if len(drafts) > most:
            raise refusal(
                Message("There are more items than the limit of {limit:,}", limit=most), draft.place
            )
    drafts += _emptied(layout, listed, drafts)
    for draft in drafts:
        if "on_hand" in draft.terms and (counts_free_stock(layout) or "committed" in layout.meanings):
            draft.terms.setdefault("committed", 0)
    mend_ids(drafts, old.keys(), findings)
    for draft in drafts:
        convert(draft, units, old.get(draft.id), options.defaults.get("pack_size"), findings)
        if rate:
            _spread_rate(draft, rate, length, old.get(draft.id), options, findings)
    report_ids_alike(drafts, old.keys(), findings)
    unify_suppliers(drafts, [supplier.id for supplier in into.suppliers] if into else [], findings)
    return Reading(chosen, options, sheet, drafts, calendar, timeline.dates if timeline else None, findings)


def _emptied(layout: Layout, listed: dict[int, str], drafts: list[Draft]) -> list[Draft]:
    """An item whose only stock is damaged has none, and one whose only order is cancelled expects nothing."""
    key, column = ROLE_QUANTITIES.get(layout.role), layout.column("id")
    if key is None or column is None:
        return []
    read = {draft.id for draft in drafts}
    rows = {id: row for row, id in listed.items() if id not in read}
    return [
        Draft(id, (row, column), terms={key: 0 if key == "on_hand" else []}, places={key: (row, column)})
        for id, row in rows.items()
    ]


def _with_date_order(sheet: Sheet, layout: Layout, options: ImportOptions) -> ImportOptions:
    """One date anywhere in the table that can be read only one way settles all the others."""
    columns = [c for c, key in enumerate(layout.meanings) if MEANINGS[key].kind == "periods"]
    columns += [c for c in layout.columns("ignore") if layout.surveyed[c].holds == "dates"]
    if options.date_order or not columns:
        return options
    cells = (sheet.rows[row][column] for row in layout.body for column in columns)
    return replace(options, date_order=proven_order([*cells, *layout.period_cells(sheet)]))


def _timeline(
    table: LongTable | WideTable,
    sheet: Sheet,
    layout: Layout,
    options: ImportOptions,
    into: Scenario | None,
    findings: Findings,
) -> Timeline | None:
    given = table.labels()
    if not given.cells:
        return None
    if layout.role in PAST_ROLES:
        timeline = build_past_timeline(
            given, options, into, findings, are_lines=isinstance(table, LongTable) and table.are_lines
        )
    else:
        if isinstance(table, LongTable) and options.skip is None and options.start is None:
            options = replace(options, start=first_of_prophet(sheet, layout, given, options, into, findings))
        timeline = build_timeline(given, options, into, findings)
    if layout.shape == "down" and timeline.gaps:
        _check_between(layout)
    return timeline


def _check_between(layout: Layout) -> None:
    """A header that was not understood must not turn its period into one without demand."""
    periods = layout.columns("forecast")
    for column in layout.surveyed[periods[0] : periods[-1]]:
        unknown = (
            column.holds == "numbers"
            and not (column.label and column.label.is_period)
            and not (column.is_total or column.meaning)
        )
        if unknown and column.index not in layout.chosen:
            message = Message(
                "“{text}” is not a date or period like the others.", text=excerpt(column.header)
            )
            raise refusal(message, (layout.header_row or 0, column.index), options=("columns",))


def _next_start(length: str) -> datetime.date:
    today = datetime.date.today()
    if length == "month":
        return (today.replace(day=1) + datetime.timedelta(32)).replace(day=1)
    return today + datetime.timedelta(7 - today.weekday())


def _spread_rate(
    draft: Draft, rate: str, length: str | None, old: Item | None, options: ImportOptions, findings: Findings
) -> None:
    """One figure such as "Annual demand" holds for every period, by its days."""
    if length is None:
        raise refusal(
            Message("This cannot be converted, as the length of a period is not known. Choose it."),
            draft.place,
            options=("period",),
        )
    if len(draft.forecast) == 1:
        share = DAYS[length] / DAYS.get(rate, 1)
        periods = options.periods or (old.periods if old else PERIODS_A_YEAR[length])
        draft.forecast = [round((draft.forecast[0] or 0) * share, 6)] * periods
        for key, factor in (("sd", share**0.5), ("cv", share**-0.5)):
            if key in draft.terms:
                draft.terms[key] *= factor
        findings.warn(
            Message("The demand is shared out evenly over the periods."), draft.place, options=("period",)
        )
