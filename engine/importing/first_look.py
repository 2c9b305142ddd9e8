"""The window's best guess for a file: what it is, and whether it is news for the open scenario."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from engine.importing.grid_workbook import header_row_of
from engine.importing.importer import Preview, preview_import
from engine.importing.meanings import SERIES_ROLES
from engine.importing.roles import lie_in_the_past
from engine.importing.table_file import TableFile
from engine.importing.topics import says_forecast
from engine.model.mapping import Role
from engine.model.scenario import Scenario
from engine.tables.options import ImportOptions
from engine.tables.sheet import text_of


@dataclass(frozen=True)
class Look:
    preview: Preview
    merging: bool
    # A role that had to be given, as the sheet does not settle it.
    guessed: Role | None = None


def first_look(
    file: TableFile, scenario: Scenario, has_work: bool, options: ImportOptions, cancelled: Callable[[], bool]
) -> Look:
    """Suggests merging for news of the open items, and for more items on the planner's own dates."""
    into = scenario if has_work or scenario.mappings else None
    seen = preview_import(file, options, into, cancelled)
    if seen.sheet is None or seen.layout is None:
        return Look(seen, into is not None)
    if header_row_of(seen.sheet) is not None:
        return Look(seen if into else preview_import(file, options, scenario, cancelled), True)
    layout = seen.layout
    guessed: Role | None = None
    if seen.options.role is None:
        of_sales = (
            layout.role in ("forecast", "orders")
            and not any(map(says_forecast, layout.header))
            and "lower" not in layout.meanings
            and not {"placed", "due"} <= set(layout.meanings)
        )
        dates = layout.period_cells(seen.sheet) or [
            row[c.index] for c in layout.surveyed if c.meaning == "period" for row in seen.sheet.rows
        ]
        if of_sales and lie_in_the_past(
            dates, None if into is None or not _names_its_items(seen, scenario) else into
        ):
            guessed = "history"
        elif not layout.guess.is_clear:
            guessed = layout.role
    options = replace(options, role=guessed or options.role)
    merging = _names_its_items(seen, scenario) or (has_work and (guessed or layout.role) not in SERIES_ROLES)
    if not merging and (into or guessed):
        seen = preview_import(file, options, None, cancelled)
        merging = has_work and bool(seen.lengths) and seen.calendar == scenario.calendar
        into = None
    if merging and (into is None or guessed):
        seen = preview_import(file, options, scenario, cancelled)
    return Look(seen, merging, guessed)


def _names_its_items(seen: Preview, scenario: Scenario) -> bool:
    assert seen.sheet and seen.layout
    column = seen.layout.column("id")
    named = [*seen.lengths, *(text_of(row[column]) for row in seen.sheet.rows[:5_000] if column is not None)]
    ids = {id.lstrip("0") for item in scenario.items for id in (item.id, item.product)}
    return any(id.lstrip("0") in ids for id in named if id)
