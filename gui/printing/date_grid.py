"""The wall calendar: month grids for days and weeks, rows of years for months, and else numbered boxes."""

import datetime
from calendar import monthrange
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from PySide6.QtCore import QLineF, QLocale, QRectF

from engine.exporting.report import Moment
from engine.inventory.advice import OrderLine
from engine.model.calendar import Calendar
from gui.core.text import date_locale, month_label, tr
from gui.core.theme import LIGHT
from gui.printing.canvas import NOTE, Canvas, Style
from gui.printing.pages import PageSetter, Strip

GUTTER = 12.0
MONTH_NAME = Style(8, bold=True)
OUTSIDE = "#aab3bf"
BOXES_TO_A_ROW = 13
# By the number of months, where five across would leave a ragged last row.
MONTHS_ACROSS = {1: 3, 2: 3, 3: 3, 4: 4, 6: 6, 7: 4, 8: 4, 11: 6, 12: 6}
WEEKDAY = Style(6, color=LIGHT.muted)


@dataclass
class Marks:
    """The cells in which something happens: dates in a grid of days, and otherwise periods."""

    # What a ring means: the plan may or may not order then.
    possible_label: str
    orders: set[Moment] = field(default_factory=set)
    possible: set[Moment] = field(default_factory=set)
    deliveries: set[Moment] = field(default_factory=set)
    closed: set[Moment] = field(default_factory=set)

    def add(self, line: OrderLine, ordered: Moment, delivered: Moment) -> None:
        (self.orders if line.certain else self.possible).add(ordered)
        if delivered != ordered and line.likely:
            self.deliveries.add(delivered)


def date_grid(layout: PageSetter, calendar: Calendar | None, periods: int, marks: Marks) -> Iterator[Strip]:
    for moment in marks.deliveries:
        periods = max(
            periods, moment if isinstance(moment, int) else calendar.period_of(moment) if calendar else 0
        )
    if calendar is None:
        yield from _box_rows(layout, _numbered_rows(periods), marks)
    elif calendar.period == "month":
        yield from _box_rows(layout, _year_rows(calendar, periods), marks)
    else:
        yield from _month_rows(layout, calendar, periods, marks)
    yield _legend(marks)


def _cell(canvas: Canvas, rect: QRectF, text: str, size: int, marks: Marks, cell: Moment, color: str) -> None:
    """Filled, ringed, boxed or struck through, so that a black-and-white copy reads as well."""
    style = Style(size, color=color)
    if cell in marks.deliveries:
        canvas.box(rect.adjusted(-0.3, -0.3, 0.3, 0.3), outline=LIGHT.good, weight=0.8)
    if cell in marks.orders:
        canvas.box(rect, LIGHT.accent, radius=rect.height() / 2)
        style = Style(size, True, LIGHT.on_accent)
    elif cell in marks.possible:
        canvas.box(rect, LIGHT.accent_soft, LIGHT.accent, rect.height() / 2, 0.9)
        style = Style(size, True)
    elif cell in marks.closed:
        stroke = rect.adjusted(1.5, 1.5, -1.5, -1.5)
        canvas.line(QLineF(stroke.bottomLeft(), stroke.topRight()), LIGHT.bad, 0.5)
        style = Style(size, color=LIGHT.muted)
    canvas.text(rect.left(), rect.center().y() - style.line / 2, rect.width(), text, style, "centre")


def _legend(marks: Marks) -> Strip:
    kinds = (
        (marks.orders, Marks("", orders={1}), tr("Order date")),
        (marks.possible - marks.orders, Marks("", possible={1}), marks.possible_label),
        (marks.deliveries, Marks("", deliveries={1}), tr("Delivery")),
        (marks.closed, Marks("", closed={1}), tr("Closed")),
    )

    def draw(canvas: Canvas, y: float) -> None:
        x = 0.0
        for periods, sample, label in kinds:
            if periods:
                _cell(canvas, QRectF(x + 0.5, y + 1, 9, 9), "", 7, sample, 1, LIGHT.text)
                canvas.text(x + 14, y, 250, label, NOTE)
                x += 30 + canvas.width(label, NOTE)

    return Strip(NOTE.line, draw, 3)


def _month_rows(layout: PageSetter, calendar: Calendar, periods: int, marks: Marks) -> Iterator[Strip]:
    first, last = calendar.start, calendar.date_of(periods + 1) - datetime.timedelta(days=1)
    numbers = range(first.year * 12 + first.month - 1, last.year * 12 + last.month)
    months = [datetime.date(number // 12, number % 12 + 1, 1) for number in numbers]
    across = MONTHS_ACROSS.get(len(months), 5)
    width = (layout.page_width + GUTTER) / across - GUTTER
    side, size = min(width / 7, 16.0 if across == 3 else 14.0), max(7, 12 - across)
    week_start = QLocale().firstDayOfWeek().value
    weekdays = [
        date_locale().standaloneDayName((week_start + index - 1) % 7 + 1, QLocale.FormatType.ShortFormat)
        for index in range(7)
    ]

    def days_of(month: datetime.date) -> list[tuple[int, datetime.date]]:
        """Each day, with its place in the grid."""
        days = (month.replace(day=day + 1) for day in range(monthrange(month.year, month.month)[1]))
        return list(enumerate(days, (month.isoweekday() - week_start) % 7))

    def draw(row: Sequence[datetime.date], canvas: Canvas, y: float) -> None:
        for index, month in enumerate(row):
            x = index * (width + GUTTER)
            canvas.text(x + 1, y, width, month_label(month, full=True), MONTH_NAME)
            canvas.rule(x, y + 12, width)
            for column, name in enumerate(weekdays):
                canvas.text(x + column * width / 7 + 0.7, y + 14, width / 7 - 1.4, name, WEEKDAY, "centre")
            for place, day in days_of(month):
                left, top = x + (place % 7 + 0.5) * width / 7 - side / 2, y + 23.5 + place // 7 * side
                rect = QRectF(left + 0.5, top + 0.5, side - 1, side - 1)
                color = LIGHT.text if first <= day <= last else OUTSIDE
                _cell(canvas, rect, str(day.day), size, marks, day, color)

    for start in range(0, len(months), across):
        row = months[start : start + across]
        weeks = max(days_of(month)[-1][0] // 7 + 1 for month in row)
        yield Strip(
            24 + weeks * side,
            partial(draw, row),
            6 if start else 9,
            keep_with_next=start + across >= len(months),
        )


# A row's label, and a text and a period for each of its boxes. Period 0 lies outside the plan.
BoxRow = tuple[str, list[tuple[str, int]]]


def _numbered_rows(periods: int) -> list[BoxRow]:
    boxes = [(str(period), period) for period in range(1, periods + 1)]
    return [("", boxes[start : start + BOXES_TO_A_ROW]) for start in range(0, periods, BOXES_TO_A_ROW)]


def _year_rows(calendar: Calendar, periods: int) -> list[BoxRow]:
    names = [date_locale().standaloneMonthName(m, QLocale.FormatType.ShortFormat) for m in range(1, 13)]
    years: dict[int, list[tuple[str, int]]] = {}
    for period in range(1, periods + 1):
        date = calendar.date_of(period)
        name = names[date.month - 1] if date.day == 1 else f"{date.day} {names[date.month - 1]}"
        years.setdefault(date.year, [(name, 0) for name in names])[date.month - 1] = (name, period)
    return [(str(year), boxes) for year, boxes in years.items()]


def _box_rows(layout: PageSetter, rows: list[BoxRow], marks: Marks) -> Iterator[Strip]:
    left = 28.0 if rows[0][0] else 0.0
    width, height = (layout.page_width - left) / (12 if left else BOXES_TO_A_ROW), 21.0

    def draw(row: BoxRow, canvas: Canvas, y: float) -> None:
        label, boxes = row
        canvas.text(0, y + (height - MONTH_NAME.line) / 2, left, label, MONTH_NAME)
        for index, (text, period) in enumerate(boxes):
            rect = QRectF(left + index * width, y, width, height)
            canvas.box(rect, outline=LIGHT.border)
            _cell(
                canvas, rect.adjusted(3, 3, -3, -3), text, 8, marks, period, LIGHT.text if period else OUTSIDE
            )

    for index, row in enumerate(rows):
        yield Strip(height, partial(draw, row), 0 if index else 10, keep_with_next=index == len(rows) - 1)
