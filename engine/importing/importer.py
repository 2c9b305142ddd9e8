"""From a spreadsheet to a scenario: file -> sheet -> profile -> layout -> drafts -> items -> sum."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from engine.importing.assembly import Assembly, for_each_place
from engine.importing.changes import Change, changes_between
from engine.importing.choosing import detect_layout
from engine.importing.doubts import raise_doubts
from engine.importing.drafts import Draft
from engine.importing.grid_workbook import EditedGrid, header_row_of
from engine.importing.layout import Guess, Layout
from engine.importing.meanings import ROLE_NAMES, TERMS
from engine.importing.reader import read_drafts
from engine.importing.remembering import recalled, remembered
from engine.importing.sheet_choice import choose_sheets
from engine.importing.table_file import TableFile
from engine.importing.tally import Reading, SheetTally
from engine.importing.usual_terms import suggested
from engine.messages import InputError, Message, joined
from engine.model.calendar import Calendar
from engine.model.defaults import Defaults
from engine.model.fields import MOST_PERIODS
from engine.model.item import Item
from engine.model.mapping import Role
from engine.model.scenario import Scenario
from engine.routine.counting import with_counts
from engine.tables.findings import Finding, Findings, TableError, refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import Sheet

_DETECT_ALL = ImportOptions()


@dataclass(frozen=True)
class Imported:
    scenario: Scenario
    warnings: tuple[Finding, ...]
    changes: tuple[Change, ...] = ()
    # One for each sheet that was read.
    tallies: tuple[SheetTally, ...] = ()


@dataclass
class Preview:
    """As much of an import as succeeded. There is a `scenario` unless there are `errors`."""

    sheet: Sheet | None = None
    # As given, with what the scenario remembered.
    options: ImportOptions = _DETECT_ALL
    layout: Layout | None = None
    # The items in the sheet, with the length of each one's forecast, and the terms given for any of them.
    lengths: dict[str, int] = field(default_factory=dict)
    terms: set[str] = field(default_factory=set)
    # What new items take that the sheet does not give, by the keys of the options' or the firm's defaults.
    answers: dict[str, Any] = field(default_factory=dict)
    calendar: Calendar | None = None
    scenario: Scenario | None = None
    # The scenario's items that the sheet adds or updates.
    items: list[Item] = field(default_factory=list)
    # How many of them have terms that contradict each other.
    unplannable: int = 0
    changes: list[Change] = field(default_factory=list)
    tallies: list[SheetTally] = field(default_factory=list)
    # By row of the sheet: why its line does not count.
    left_out: dict[int, str] = field(default_factory=dict)
    errors: list[Finding] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)


def import_table(
    path: str | os.PathLike[str], options: ImportOptions = _DETECT_ALL, into: Scenario | None = None
) -> Imported:
    """A new scenario, or `into` updated by item id. Raises InputError, which is mostly a `TableError`."""
    preview = preview_import(TableFile.open(path), options, into)
    if preview.scenario is None:
        raise TableError(*preview.errors)
    return Imported(preview.scenario, tuple(preview.warnings), tuple(preview.changes), tuple(preview.tallies))


def preview_import(
    file: TableFile,
    options: ImportOptions = _DETECT_ALL,
    into: Scenario | None = None,
    cancelled: Callable[[], bool] = bool,
) -> Preview:
    preview, findings = Preview(), Findings(options.skip_bad, cancelled)
    try:
        _check(options)
        others: list[tuple[str, Role | None]] = []
        if file.is_workbook and options.sheet is None:
            (name, role), *others = choose_sheets(file, options, into, findings)
            options = replace(options, sheet=name, role=role)
        preview.sheet = sheet = file.sheet(options, findings)
        if into and (top := header_row_of(sheet)) is not None:
            _take_edits(preview, EditedGrid(sheet, top, into, options, findings))
            preview.warnings = findings.warnings
            return preview
        preview.options = options = recalled(sheet, options, into, findings)
        preview.layout = layout = detect_layout(sheet, options, into)
        options = replace(options, item_id=options.item_id or file.name.strip() or None)
        readings = [read_drafts(sheet, layout, options, into, findings)]
        drafts, preview.calendar = readings[0].drafts, readings[0].calendar
        for name, role in others:
            drafts, reading = _with_sheet(
                drafts, file, replace(options, sheet=name, role=role), preview.calendar, into, findings
            )
            readings.append(reading)
        preview.lengths = {
            draft.id: max(map(len, (draft.forecast, *draft.past.values()))) for draft in drafts
        }
        preview.terms = {key for draft in drafts for key in draft.terms}
        _assemble(preview, drafts, readings, file.name, into, findings)
        raise_doubts(readings[0], preview.items, findings)
        if preview.scenario:
            preview.scenario = remembered(preview.scenario, sheet, layout, options)
    except TableError as error:
        preview.errors = list(error.findings)
    except InputError as error:
        preview.errors = [Finding(problem, is_error=True) for problem in error.problems]
    preview.warnings, preview.left_out = findings.warnings, findings.left_out
    return preview


def _take_edits(preview: Preview, grid: EditedGrid) -> None:
    """An exported grid says itself what it is, so there is nothing to detect or to remember."""
    sheet, top, into = grid.sheet, grid.header_row, grid.into
    if grid.options.columns or grid.options.rows or grid.options.role not in (None, "items"):
        text = Message("An exported grid is read as item terms, by its own headings and with all its rows.")
        grid.findings.doubt(text, options=("role", "columns", "rows"))
    preview.options = replace(grid.options, role="items", header_row=top + 1, columns={}, rows=None, lines=())
    outline = detect_layout(replace(sheet, rows=sheet.rows[: top + 2]), preview.options, into)
    preview.layout = replace(
        outline,
        guess=Guess("items", True),
        body=range(top + 1, len(sheet.rows)),
        meanings=tuple(grid.terms[c].name if c in grid.terms else "ignore" for c in range(sheet.width)),
        labels=(),
        questions=(),
    )
    preview.calendar, preview.scenario = into.calendar, grid.scenario()
    preview.lengths, preview.terms = dict.fromkeys(grid.listed, 0), grid.edited
    preview.items = [
        new for old, new in zip(into.items, preview.scenario.items, strict=True) if new is not old
    ]
    preview.changes = changes_between(
        into, preview.scenario, [item.id for item in into.items], grid.unmatched
    )


def _assemble(
    preview: Preview,
    drafts: list[Draft],
    readings: list[Reading],
    name: str,
    into: Scenario | None,
    findings: Findings,
) -> None:
    options = preview.options
    defaults = {key: value for key, value in options.defaults.items() if value is not None}
    layout = readings[0].layout
    id_header = next((layout.surveyed[column].title for column in layout.columns("id")), "")
    fallback = into.defaults if into else Defaults()
    if options.suggest:
        fallback = suggested(into, preview.calendar, drafts)
    if options.unit_value is not None:
        fallback = fallback.edited(unit_value=options.unit_value)
    keeps_answers = options.suggest or into is None
    assembly = Assembly(into, defaults, findings, options.horizon, id_header, fallback, keeps_answers)
    try:
        scenario = assembly.scenario(drafts, name, preview.calendar)
    finally:
        # The sum can be checked while costs are still to be typed.
        preview.tallies = [reading.tally(assembly.unmatched) for reading in readings]
        preview.answers = assembly.answers
    if not options.suggest and (taken := [key for key in assembly.answers if key in TERMS.keys() - defaults]):
        labels = joined(TERMS[key].label for key in taken)
        findings.warn(Message("New items take these from the firm's defaults: {terms}", terms=labels))
    counted = {draft.id for draft in drafts if "on_hand" in draft.terms and "open_orders" not in draft.terms}
    due = {
        item.id: item
        for item in assembly.items.values()
        if item.id in counted and any(o.period == 1 for o in item.open_orders)
    }
    if due and options.received:
        scenario = with_counts(scenario, {id: item.on_hand for id, item in due.items()}, received=True)
    elif due:
        findings.warn(
            Message(
                "A delivery is due in this period, and is added to the count. Say so if the count includes"
                " it."
            ),
            *(draft.places.get("on_hand", draft.place) for draft in drafts if draft.id in due),
            options=("received",),
        )
    preview.scenario, preview.unplannable = scenario, assembly.unplannable
    by_id = {item.id: item for item in scenario.items}
    preview.items = [by_id[id] for id in assembly.items]
    if into:
        preview.changes = changes_between(into, scenario, list(assembly.items), assembly.unmatched)


def _with_sheet(
    drafts: list[Draft],
    file: TableFile,
    options: ImportOptions,
    calendar: Calendar | None,
    into: Scenario | None,
    findings: Findings,
) -> tuple[list[Draft], Reading]:
    """Adds what another sheet of the workbook gives. Its findings name it, and have no cells to show."""
    own, name = Findings(options.skip_bad, findings.cancelled), options.sheet

    def named(finding: Finding) -> Finding:
        return Finding(
            Message("Sheet “{name}”: {finding}", name=name, finding=finding.text),
            ("sheet",),
            finding.is_error,
        )

    sheet = file.sheet(options, own)
    options = ImportOptions(
        role=options.role,
        decimal=options.decimal,
        date_order=options.date_order,
        defaults=options.defaults,
        skip_bad=options.skip_bad,
    )
    options = recalled(sheet, options, into, own)
    # The first sheet's items and dates stand in for a scenario, so that ids and periods meet.
    costs = {"order": 0, "holding": 0, "shortage": 0}
    known = {item.id for item in into.items} if into else set()
    new = [
        Item(id=draft.id, location=draft.terms.get("location", ""), demand={"mean": [0]}, costs=costs)
        for draft in drafts
        if draft.id not in known
    ]
    so_far = Scenario(
        calendar=calendar,
        items=(*(into.items if into else ()), *new),
        suppliers=into.suppliers if into else (),
    )
    try:
        reading = read_drafts(sheet, detect_layout(sheet, options, so_far), options, so_far, own)
    except TableError as error:
        raise TableError(*map(named, error.findings)) from None
    if own.errors:
        raise TableError(*map(named, own.errors))
    findings.warn(
        Message(
            "Sheet “{name}” is read too, as: {role}", name=name, role=ROLE_NAMES[options.role or "items"]
        ),
        options=("sheet",),
    )
    for finding in own.warnings:
        findings.warn(named(finding).message)
    by_id = {draft.id: draft for draft in drafts}
    for draft in for_each_place(reading.drafts, {item.id: item for item in so_far.items}):
        by_id.setdefault(draft.id, Draft(draft.id, (0, 0))).fill_from(draft)
    return list(by_id.values()), reading


def _check(options: ImportOptions) -> None:
    if options.periods is not None and options.periods < 1:
        raise refusal(Message("At least one period must be kept."), options=("periods",))
    if options.skip is not None and options.skip < 0:
        raise refusal(Message("The number of periods to skip cannot be negative."), options=("skip",))
    if options.horizon is not None and not 1 <= options.horizon <= MOST_PERIODS:
        message = Message(
            "An item can have {limit:,} periods, not {count:,}.", limit=MOST_PERIODS, count=options.horizon
        )
        raise refusal(message, options=("horizon",))
    if options.start is not None:
        Calendar(start=options.start)
