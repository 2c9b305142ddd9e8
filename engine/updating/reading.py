"""Reads the exports into drafts, against the scenario as it will stand today."""

import datetime
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from engine.importing.choosing import detect_layout
from engine.importing.drafts import Draft
from engine.importing.layout import Layout
from engine.importing.reader import read_drafts
from engine.importing.remembering import recalled, remembered
from engine.importing.sheet_choice import choose_sheets
from engine.importing.tally import Reading
from engine.messages import InputError, Message, listed
from engine.model.mapping import Role
from engine.model.scenario import Scenario
from engine.model.sources import Kind
from engine.sources.export import Export
from engine.tables.findings import Finding, Findings, TableError, refusal
from engine.tables.options import ImportOptions
from engine.tables.recent_timeline import RecentTimeline
from engine.tables.sheet import Sheet, excerpt, is_blank
from engine.tables.values import is_number

ROLES: dict[Kind, Role] = {"sales": "history", "stock": "stock", "orders": "orders"}
_CURRENT = Message("In the current period, and kept apart until it ends")


class ExportError(TableError):
    """One of the exports cannot be read as it is."""

    def __init__(self, kind: Kind, label: str, *findings: Finding) -> None:
        InputError.__init__(
            self, *(Message("{file}: {problem}", file=label, problem=each.text) for each in findings)
        )
        self.kind, self.label, self.findings = kind, label, findings


@dataclass
class Read:
    """What one export holds. `reading` is None for a header with no lines beneath it."""

    export: Export
    findings: Findings
    reading: Reading | None = None
    drafts: dict[str, Draft] = field(default_factory=dict)
    # For sales: their dates, and by id those of each day of the current period.
    timeline: RecentTimeline | None = None
    days: dict[str, list[float]] = field(default_factory=dict)


@contextmanager
def blamed_on(kind: Kind, export: Export) -> Iterator[None]:
    try:
        yield
    except TableError as error:
        raise ExportError(kind, export.label, *error.findings) from None
    except InputError as error:
        findings = (Finding(problem, is_error=True) for problem in error.problems)
        raise ExportError(kind, export.label, *findings) from None


def read_export(
    kind: Kind, scenario: Scenario, today: datetime.date, options: ImportOptions, read: Read
) -> Scenario:
    """Fills `read`, and returns the scenario with the answers that this sheet needed."""
    file, findings = read.export.file, read.findings
    options = replace(options, role=ROLES[kind])
    if file.is_workbook and options.sheet is None:
        options = replace(options, sheet=choose_sheets(file, options, scenario, findings)[0][0])
    sheet = file.sheet(options, findings)
    if kind != "stock" and _is_only_a_header(sheet):
        return scenario
    options = recalled(sheet, options, scenario, findings)
    layout = detect_layout(sheet, options, scenario)
    given = options
    if len(scenario.items) == 1:
        options = replace(options, item_id=options.item_id or scenario.items[0].id)
    if kind == "sales":
        _read_sales(sheet, layout, options, scenario, today, read)
    else:
        read.reading = read_drafts(sheet, layout, options, scenario, findings)
    if findings.errors:
        raise TableError(*findings.errors)
    assert read.reading
    read.drafts = {draft.id: draft for draft in read.reading.drafts}
    _check_ids(kind, read.drafts, layout, scenario)
    return remembered(scenario, sheet, layout, given)


def _read_sales(
    sheet: Sheet, layout: Layout, options: ImportOptions, scenario: Scenario, today: datetime.date, read: Read
) -> None:
    assert scenario.calendar
    quantities = [layout.surveyed[column] for column in layout.columns("forecast")]
    if quantities and all(column.holds == "nothing" for column in quantities):
        message = Message("No column is clearly “{meaning}”. Choose it.", meaning=Message("Sold"))
        raise refusal(message, options=("columns",))
    read.timeline = timeline = RecentTimeline(scenario.calendar, today)
    read.reading = read_drafts(sheet, layout, options, scenario, read.findings, timeline.periods)
    if timeline.dates and timeline.dates[-1] >= scenario.calendar.start:
        findings = Findings(options.skip_bad, read.findings.cancelled)
        by_day = read_drafts(sheet, layout, options, scenario, findings, timeline.days)
        if findings.errors:
            raise TableError(*findings.errors)
        read.findings.bad_items |= findings.bad_items
        for draft in by_day.drafts:
            read.days[draft.id] = [units or 0.0 for units in draft.past.get("sold", ())]
            rows = (row for row in draft.lines if row not in findings.left_out and layout.shape == "long")
            read.findings.left_out |= dict.fromkeys(rows, _CURRENT)


def _is_only_a_header(sheet: Sheet) -> bool:
    rows = [row for row in sheet.rows if not is_blank(row)]
    return len(rows) == 1 and sheet.width > 1 and not any(map(is_number, rows[0]))


def _check_ids(kind: Kind, drafts: Mapping[str, Draft], layout: Layout, scenario: Scenario) -> None:
    """Taken at its word, the wrong column or file would close every order, or double the catalogue."""
    located = {item.product for item in scenario.items} - {item.id for item in scenario.items}
    if placeless := [draft for draft in drafts.values() if draft.id in located]:
        message = Message(
            "These products are planned for each location, and their lines name none: {ids}",
            ids=listed(excerpt(draft.id) for draft in placeless),
        )
        raise refusal(message, *(draft.place for draft in placeless), options=("columns",))
    # A firm of a few items may well order or sell nothing but a new product.
    is_telling = kind == "stock" or len(drafts) > 2
    if is_telling and drafts.keys().isdisjoint(item.id for item in scenario.items):
        column = layout.column("id")
        message = Message(
            "No item of the open scenario is in the column “{header}”, which has: {ids}",
            header="" if column is None else layout.surveyed[column].title,
            ids=listed(map(excerpt, drafts), 3),
        )
        raise refusal(message, options=("columns",))
