"""What the Update page shows of an export before, or without, taking it in."""

import datetime
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from engine.importing.choosing import detect_layout
from engine.importing.first_look import first_look
from engine.importing.importer import Preview
from engine.importing.remembering import recalled
from engine.importing.sheet_choice import choose_sheets
from engine.importing.table_file import TableFile
from engine.messages import InputError
from engine.model.calendar import Calendar
from engine.model.scenario import Scenario
from engine.model.sources import Kind
from engine.tables.findings import Findings
from engine.tables.options import ImportOptions
from engine.updating.reading import ROLES


def kind_of(
    file: TableFile, scenario: Scenario, today: datetime.date, cancelled: Callable[[], bool]
) -> Kind | None:
    """Which of the three exports it seems to be."""
    if scenario.calendar:
        # Dates tell sales from orders, and the new sales lie after the scenario's own start.
        tomorrow = Calendar(start=today + datetime.timedelta(1), period=scenario.calendar.period)
        scenario = scenario.model_copy(update={"calendar": tomorrow})
    layout = first_look(file, scenario, True, ImportOptions(), cancelled).preview.layout
    if layout is None:
        return None
    if layout.role == "items" and "on_hand" in layout.meanings:
        return "stock"
    return next((kind for kind, role in ROLES.items() if role == layout.role), None)


def as_read(
    kind: Kind, file: TableFile, scenario: Scenario, options: ImportOptions, cancelled: Callable[[], bool]
) -> Preview:
    """The cells and what each column is taken for, as far as they can be told. The update names any fault."""
    preview, findings = Preview(), Findings(cancelled=cancelled)
    options = replace(options, role=ROLES[kind])
    with suppress(InputError):
        if file.is_workbook and options.sheet is None:
            options = replace(options, sheet=choose_sheets(file, options, scenario, findings)[0][0])
        preview.sheet = file.sheet(options, findings)
        preview.options = recalled(preview.sheet, options, scenario, findings)
        preview.layout = detect_layout(preview.sheet, preview.options, scenario)
    return preview
