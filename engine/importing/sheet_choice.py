"""Which of a workbook's sheets to read: the likeliest, and with it one for each other role."""

from dataclasses import replace

from engine.importing.choosing import detect_layout
from engine.importing.grid_workbook import header_row_of
from engine.importing.layout import Layout
from engine.importing.meanings import SERIES_ROLES
from engine.importing.remembering import recalled
from engine.importing.roles import lie_in_the_past, role_named
from engine.importing.table_file import TableFile
from engine.messages import Message, listed
from engine.model.mapping import Role
from engine.model.scenario import Scenario
from engine.tables.findings import Findings, TableError
from engine.tables.options import ImportOptions
from engine.tables.sheet import Sheet, is_blank

_MOST_SHEETS_TRIED = 8
# Restock's own workbooks begin with these. All but their forecasts are results, and nothing to import.
_OWN_FIRST_SHEETS = ({"Summary", "Orders"}, {"Özet", "Siparişler"})


def choose_sheets(
    file: TableFile, options: ImportOptions, into: Scenario | None, findings: Findings
) -> list[tuple[str, Role | None]]:
    """Names, with the role that a name or a remembered mapping gives. The options speak of the first."""
    names = file.names(findings)
    if len(names) == 1:
        return [(next(iter(names)), options.role)]
    is_own = any(first <= names.keys() for first in _OWN_FIRST_SHEETS)
    scores: dict[str, tuple[bool, ...]] = {}
    roles: dict[str, Role] = {}
    for name in list(names)[
        : 1 if is_own and role_named(next(iter(names))) == "forecast" else _MOST_SHEETS_TRIED
    ]:
        sheet = file.cells(name, findings)
        if into and header_row_of(sheet) is not None and options.role in (None, "items"):
            return [(name, "items")]
        try:
            role, layout = _role_of(sheet, into) if not all(map(is_blank, sheet.rows)) else (None, None)
        except TableError:
            role, layout = role_named(name), None
        used = sheet.width - layout.meanings.count("ignore") if layout else 0
        if (
            role
            and names[name]
            and (used > 1 or layout is None)
            and (role in SERIES_ROLES or layout is None or "id" in layout.meanings)
        ):
            roles[name] = role
        wanted = role == options.role if options.role else role in SERIES_ROLES
        scores[name] = (wanted and used > 1, names[name], role != "history", used > 2, used > 1, used > 0)
    first = max(scores, key=scores.__getitem__)
    chosen: dict[Role | None, str] = {options.role or roles.get(first): first}
    if options.role is None and first in roles:
        for name, role in roles.items():
            chosen.setdefault(role, name)
    if others := [name for name in names if name not in chosen.values()]:
        message = Message("Sheet “{name}” is read, and not: {others}", name=first, others=listed(others))
        findings.warn(
            message
            if len(chosen) == 1
            else Message("These sheets are not read: {others}", others=listed(others)),
            options=("sheet",),
        )
    return [(name, role) for role, name in chosen.items()]


def _role_of(sheet: Sheet, into: Scenario | None) -> tuple[Role | None, Layout]:
    options = recalled(sheet, ImportOptions(), into, Findings())
    layout, named = detect_layout(sheet, options, into), role_named(sheet.name)
    if options.role:
        return options.role, layout
    past = (
        named == "history" and layout.role == "forecast" and lie_in_the_past(layout.period_cells(sheet), into)
    )
    if named and (past or not layout.guess.is_clear):
        return named, detect_layout(sheet, replace(options, role=named), into)
    if layout.role == "stock" and named == "items":
        return named, layout
    return layout.role if layout.guess.is_clear else None, layout
