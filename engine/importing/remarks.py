"""Checks a layout before its cells are read, and reports what it leaves out."""

from collections import Counter

from engine.importing.headers import named
from engine.importing.layout import SHARED, Layout
from engine.importing.meanings import MEANINGS, ROLE_NAMES, ROLE_QUANTITIES, SERIES_ROLES
from engine.importing.roles import lie_in_the_past
from engine.importing.topics import says_forecast
from engine.messages import Message, listed
from engine.model.scenario import Scenario
from engine.tables.findings import Findings, TableError, refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import Row, Sheet, excerpt, is_blank
from engine.tables.values import is_number


def check_layout(
    sheet: Sheet, layout: Layout, options: ImportOptions, into: Scenario | None, findings: Findings
) -> None:
    if layout.role not in SERIES_ROLES and all(map(is_blank, layout.profile.rows)):
        raise refusal(Message("The sheet has no lines beneath its header."), options=("header_row",))
    if options.role is None and not layout.guess.is_clear:
        message = Message(
            "The sheet does not say what it is: a forecast, a sales history, stock, open orders or item "
            "terms. "
            "Choose one. The likeliest is “{role}”.",
            role=ROLE_NAMES[layout.guess.role],
        )
        raise refusal(message, options=("role",))
    _check_meanings(layout)
    _report_reading(sheet, layout, options, findings)
    _report_unseen(sheet, layout, findings)
    if layout.questions:
        raise TableError(*layout.questions)
    if (own := ROLE_QUANTITIES.get(layout.role)) and own not in layout.meanings:
        message = Message("No column is clearly “{meaning}”. Choose it.", meaning=MEANINGS[own].label)
        raise refusal(message, options=("columns", "layout"))
    series = layout.columns("forecast")
    of_sales = (
        options.role is None
        and series
        and not any(says_forecast(cell) for cell in layout.header)
        and "lower" not in layout.meanings
    )
    if of_sales and layout.role == "forecast" and lie_in_the_past(layout.period_cells(sheet), into):
        findings.warn(
            Message(
                "The dates are past, but the sheet is read as a forecast. If it holds sales, read it as a "
                "sales history."
            ),
            options=("role",),
        )


def _report_unseen(sheet: Sheet, layout: Layout, findings: Findings) -> None:
    if rest := [
        index for index in range(layout.body.stop, len(sheet.rows)) if not is_blank(sheet.rows[index])
    ]:
        findings.warn(
            Message("Another table begins here, and is left out."), (rest[0], 0), options=("header_row",)
        )
    if hidden := [
        (row, 0) for row in sorted(sheet.hidden_rows) if row in layout.body and not is_blank(sheet.rows[row])
    ]:
        findings.warn(Message("The row is hidden in the workbook, and is read like the others."), *hidden)
    findings.warn_of_columns(
        Message("Hidden in the workbook, and read like the others."),
        [
            (layout.header_row or 0, c)
            for c in sorted(sheet.hidden_columns)
            if c < sheet.width and layout.meanings[c] != "ignore"
        ],
    )


def _check_meanings(layout: Layout) -> None:
    allowed, shared = layout.fitting, SHARED[layout.shape]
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
    for column in (layout.surveyed[c] for c in ignored if c not in layout.chosen):
        if column.objection:
            message = Message(
                "{cause}, so “{header}” is left out.",
                cause=column.objection,
                header=excerpt(column.caption or column.header),
            )
            findings.warn_of_columns(message, [(layout.header_row or 0, column.index)], ("columns",))
    unchosen = [c for c in ignored if c not in layout.chosen and not layout.surveyed[c].objection]
    names = listed((excerpt(layout.header[c]) for c in unchosen if layout.header[c] != ""), 4)
    findings.warn_of_columns(
        Message("Not imported: {headers}", headers=names) if names else Message("Not imported"),
        [(layout.header_row or 0, column) for column in unchosen],
        ("columns",),
    )
    if layout.shape == "down" and options.header_row is None:
        _report_numeric_header(layout, findings)
    if layout.shape == "long" and layout.role != "history" and not options.model:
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
    if column is None or layout.header_row is None or column in layout.chosen:
        return
    header, place = layout.header[column], (layout.header_row, column)
    if named(header) or any(c.bound and c.bound.side == "margin" for c in layout.surveyed):
        return
    rivals = (layout.surveyed[c] for c in unused if any(is_number(row[c]) for row in sample))
    if others := [excerpt(c.header) for c in rivals if c.header != "" and not c.bound and not c.meaning]:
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
