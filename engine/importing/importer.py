"""From a spreadsheet to a scenario: file -> sheet -> layout -> drafts -> items."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from engine.importing.assembly import Assembly
from engine.importing.layout import Layout, detect_layout
from engine.importing.reader import read_drafts
from engine.importing.table_file import TableFile
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.tables.findings import Finding, Findings, TableError, refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import Sheet

_DETECT_ALL = ImportOptions()


@dataclass(frozen=True)
class Imported:
    scenario: Scenario
    warnings: tuple[Finding, ...]


@dataclass
class Preview:
    """As much of an import as succeeded. There is a `scenario` unless there are `errors`."""

    sheet: Sheet | None = None
    layout: Layout | None = None
    # The items in the sheet, with the length of each one's forecast, and the terms given for any of them.
    lengths: dict[str, int] = field(default_factory=dict)
    terms: set[str] = field(default_factory=set)
    calendar: Calendar | None = None
    scenario: Scenario | None = None
    # The scenario's items that the sheet adds or updates.
    items: list[Item] = field(default_factory=list)
    errors: list[Finding] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)


def import_table(
    path: str | os.PathLike[str], options: ImportOptions = _DETECT_ALL, into: Scenario | None = None
) -> Imported:
    """A new scenario, or `into` updated by item id. Raises InputError, which is mostly a `TableError`."""
    preview = preview_import(TableFile.open(path), options, into)
    if preview.scenario is None:
        raise TableError(*preview.errors)
    return Imported(preview.scenario, tuple(preview.warnings))


def preview_import(
    file: TableFile,
    options: ImportOptions = _DETECT_ALL,
    into: Scenario | None = None,
    cancelled: Callable[[], bool] = bool,
) -> Preview:
    preview, findings = Preview(), Findings(options.skip_bad, cancelled)
    try:
        _check(options)
        options = replace(options, item_id=options.item_id or file.name.strip() or None)
        preview.sheet = file.sheet(options, findings)
        preview.layout = detect_layout(preview.sheet, options)
        drafts, preview.calendar = read_drafts(preview.sheet, preview.layout, options, into, findings)
        preview.lengths = {draft.id: len(draft.forecast) for draft in drafts}
        preview.terms = {key for draft in drafts for key in draft.terms}
        defaults = {key: value for key, value in options.defaults.items() if value is not None}
        assembly = Assembly(into, defaults, findings)
        preview.scenario = assembly.scenario(drafts, file.name, preview.calendar)
        preview.items = list(assembly.items.values())
    except TableError as error:
        preview.errors = list(error.findings)
    except InputError as error:
        preview.errors = [Finding(problem, is_error=True) for problem in error.problems]
    preview.warnings = findings.warnings
    return preview


def belongs_in(scenario: Scenario, preview: Preview) -> bool:
    """Whether a sheet, previewed by itself, looks like news of this scenario's items."""
    ids = {item.id.lstrip("0") for item in scenario.items}
    return any(id.lstrip("0") in ids for id in preview.lengths)


def _check(options: ImportOptions) -> None:
    if options.periods is not None and options.periods < 1:
        raise refusal(Message("At least one period must be kept."), options=("periods",))
    if options.skip is not None and options.skip < 0:
        raise refusal(Message("The number of periods to skip cannot be negative."), options=("skip",))
    if options.start is not None:
        Calendar(start=options.start)
