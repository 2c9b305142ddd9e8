"""Tells the history that Prophet and Excel write from their forecast, which follows it in the same table."""

import datetime

import numpy as np

from engine.importing.layout import Layout
from engine.importing.vocabulary import plain
from engine.messages import Message
from engine.model.scenario import Scenario
from engine.tables.dating import read_labels
from engine.tables.findings import Findings, refusal
from engine.tables.labels import any_label
from engine.tables.numbers import readings
from engine.tables.options import ImportOptions
from engine.tables.period_labels import PeriodCells
from engine.tables.sheet import Sheet, text_of
from engine.tables.values import is_missing

# Prophet lets its trend change 25 times in a history. After a short one a change is so likely in the very
# next period that the trend's bounds part at once; after a long one they stay equal for a while.
_LONGEST_CLEAR_HISTORY = 110


def without_excel_history(
    sheet: Sheet, layout: Layout, ids: dict[int, str], findings: Findings
) -> dict[int, str]:
    """Excel's Forecast Sheet has Forecast(X) beside X, and repeats the last value of X in both."""
    headers, column = [plain(cell) for cell in layout.header], layout.column("forecast")
    if layout.shape != "long" or column is None or "(" not in str(layout.header[column]):
        return ids
    values = headers[column].removeprefix("forecast").removeprefix("tahmin")
    if values == headers[column] or values not in headers:
        return ids
    last = max(
        (index for index in ids if not is_missing(sheet.rows[index][headers.index(values)])), default=-1
    )
    if history := [(index, column) for index in ids if index <= last]:
        findings.warn(
            Message("These rows are the history from which the forecast was made, and are left out."),
            *history,
        )
        findings.leave_out(Message("History, and no forecast"), *(index for index, _ in history))
    return {index: id for index, id in ids.items() if index > last}


def first_of_prophet(
    sheet: Sheet,
    layout: Layout,
    given: PeriodCells,
    options: ImportOptions,
    into: Scenario | None,
    findings: Findings,
) -> datetime.date | None:
    """The date that follows the history, if there is one. Equal trend bounds alone never mark a row as
    history.
    """
    headers = [plain(cell) for cell in layout.header]
    if (
        "yhat" not in headers
        or not given.cells
        or not all((label := any_label(cell)) and label.dated for cell in given.cells)
    ):
        return None
    labels, _ = read_labels(given.cells, given.places, options.date_order, Findings())
    rows = sorted((label.date, place) for label, place in zip(labels, given.places, strict=True))
    dates = [date for date, _ in rows]

    def figures(header: str) -> list[float]:
        cells = (sheet.rows[row][headers.index(header)] for _, (row, _) in rows) if header in headers else ()
        return [max(readings(text_of(cell)).values(), default=np.nan) for cell in cells]

    lower, upper = figures("trendlower"), figures("trendupper")
    equal = next((n for n, pair in enumerate(zip(lower, upper, strict=False)) if pair[0] != pair[1]), None)
    now = into.calendar.start if into and into.calendar else datetime.date.today()
    sold = np.flatnonzero(~np.isnan(figures("y")))
    if len(sold) and sold[-1] + 1 < len(rows):
        first = int(sold[-1]) + 1
    elif equal and dates[equal - 1] < now <= dates[equal]:
        first = equal
    elif not equal or not (_bends(dates[:equal], lower[:equal]) or equal > max(30, len(rows) / 2)):
        if equal is None or dates[0] < now:
            findings.warn(
                Message(
                    "Prophet writes its fitted history too. If these rows include it, skip those periods."
                ),
                options=("skip", "start"),
            )
        return None
    elif equal <= _LONGEST_CLEAR_HISTORY:
        first = equal
    elif dates[equal * 9 // 10] < now <= dates[-1]:
        first = min(equal, sum(date <= now for date in dates) - 1)
    else:
        message = Message(
            "Prophet's fitted history ends on some day shortly before {date}. Give the first date of the "
            "forecast.",
            date=dates[equal],
        )
        raise refusal(message, rows[equal][1], options=("start", "skip"))
    findings.warn(
        Message("The rows before {date} are Prophet's fitted history, and are left out.", date=dates[first]),
        *(place for _, place in rows[:first]),
        options=("skip", "start"),
    )
    return dates[first]


def _bends(dates: list[datetime.date], trend: list[float]) -> bool:
    """Prophet's trend is a straight line in the future, and changes its slope only in the history."""
    if len(dates) < 4:
        return False
    days = np.array([(date - dates[0]).days for date in dates], float)
    misfit = np.abs(trend - np.polyval(np.polyfit(days, trend, 1), days)).max()
    # Figures that were rounded leave a line by up to their last digit.
    digits = max(len(f"{value:.10f}".rstrip("0").partition(".")[2]) for value in trend)
    return bool(misfit > 10.0**-digits + 1e-10 * np.abs(trend).max())
