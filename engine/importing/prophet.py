"""Tells Prophet's fitted history from its forecast, which it writes in one table."""

import datetime
from collections.abc import Sequence

from engine.importing.headers import plain
from engine.importing.layout import Layout
from engine.messages import Message
from engine.tables.dating import read_labels
from engine.tables.findings import Findings
from engine.tables.labels import any_label
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Place, Sheet


def first_forecast(
    sheet: Sheet,
    layout: Layout,
    cells: Sequence[Cell],
    places: Sequence[Place],
    options: ImportOptions,
    findings: Findings,
) -> datetime.date | None:
    """The date that follows the history, if there is one: only from then on is the trend uncertain."""
    headers = [plain(cell) for cell in layout.header]
    if (
        "yhat" not in headers
        or not cells
        or not all((label := any_label(cell)) and label.dated for cell in cells)
    ):
        return None
    dates = [label.date for label in read_labels(cells, places, options.date_order, Findings())]
    future = []
    if "trendlower" in headers and "trendupper" in headers:
        lower, upper = headers.index("trendlower"), headers.index("trendupper")
        rows = (sheet.rows[row] for row, _ in places)
        future = [date for date, row in zip(dates, rows, strict=True) if row[lower] != row[upper]]
    if not future:
        findings.warn(
            Message("Prophet writes its fitted history too. If these rows include it, skip those periods."),
            options=("skip", "start"),
        )
        return None
    start = min(future)
    if history := [place for date, place in zip(dates, places, strict=True) if date < start]:
        findings.warn(
            Message("The rows before {date} are Prophet's fitted history, and are left out.", date=start),
            *history,
            options=("skip", "start"),
        )
    return start
