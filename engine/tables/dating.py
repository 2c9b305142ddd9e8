"""Reads a run of period labels together, since the run settles what one label leaves open."""

import datetime
import re
from calendar import monthrange
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Literal

from engine.messages import Message
from engine.model.mapping import PeriodLength
from engine.tables.findings import Findings, refusal
from engine.tables.labels import CONVENTIONS, Convention, Label, any_label, read_label
from engine.tables.sheet import Cell, Place, excerpt

DAYS: dict[str, float] = {"day": 1, "week": 7, "month": 365.25 / 12, "quarter": 365.25 / 4, "year": 365.25}
_NUMERIC_DATE = re.compile(r"(?<![\d-])\d\d?[-/. ]\d\d?[-/. ]\d\d")


def proven_order(cells: Iterable[Cell]) -> Literal["dmy", "mdy"] | None:
    """The order of day and month, if some of the cells can be read in only that one and none in only the
    other.
    """
    texts = {cell for cell in cells if isinstance(cell, str) and _NUMERIC_DATE.search(cell)}
    readable = {(bool(read_label(text, "dmy")), bool(read_label(text, "mdy"))) for text in texts}
    day_first, month_first = (True, False) in readable, (False, True) in readable
    return None if day_first == month_first else "dmy" if day_first else "mdy"


def read_labels(
    cells: Sequence[Cell],
    places: Sequence[Place],
    order: Convention | None,
    findings: Findings,
    unit: str | None = None,
) -> tuple[list[Label], Convention | None]:
    """All the cells under the convention that spaces them most evenly, by `unit` if a header names one.

    With the labels comes the order of day and month, if the cells showed one.
    """
    conventions = (order, "weeks", "days") if order else CONVENTIONS
    tried = {way: [read_label(cell, way) for cell in cells] for way in conventions}
    # The last two say nothing of day and month, and so must not get round an order that was given.
    usual = [read_label(cell) for cell in cells]
    tried = {way: labels for way, labels in tried.items() if way in ("dmy", "mdy") or labels != usual}
    whole = {way: list(filter(None, labels)) for way, labels in tried.items() if all(labels)}
    if not whole:
        best = min(tried.values(), key=lambda labels: labels.count(None))
        bad = [index for index, label in enumerate(best) if label is None]
        raise refusal(
            Message("“{text}” is not a date or period like the others.", text=excerpt(cells[bad[0]])),
            *(places[index] for index in bad),
            options=("date_order",) if any_label(cells[bad[0]]) else (),
        )
    dotted = any(isinstance(cell, str) and "." in cell for cell in cells)
    way = next(iter(whole)) if dotted else max(whole, key=lambda way: _evenness(whole[way], way, unit))
    if unit == "week" and "weeks" in whole:
        way = "weeks"
    labels = whole[way]
    other = whole.get("mdy" if way == "dmy" else "dmy", labels) if way in ("dmy", "mdy") else labels
    if differing := [index for index, label in enumerate(labels) if label != other[index]]:
        findings.warn(
            Message(
                "Day and month could be in either order. “{text}” is read as {date}.",
                text=excerpt(cells[differing[0]]),
                date=labels[differing[0]].date,
            ),
            *(places[index] for index in differing),
            options=("date_order",),
        )
    return labels, way if differing or len(whole.keys() & {"dmy", "mdy"}) == 1 else None


def _evenness(labels: list[Label], way: Convention, unit: str | None) -> tuple[float, float]:
    """The share of steps that are one period long; between equals, the longer period."""
    values = sorted({label.value for label in labels})
    steps = [later - earlier for earlier, later in pairwise(values)]
    if way == "weeks" or not steps:
        return -1, 0
    if way == "days":
        return max(steps.count(1), steps.count(7)) / len(steps) - (2 if unit == "month" else 0.3), 0
    monthly = sum(28 <= step <= 31 for step in steps)
    spacings = {"day": (steps.count(1), 1), "week": (steps.count(7), 7), "month": (monthly, 30)}
    count, days = spacings.get(unit or "") or max(spacings.values())
    return count / len(steps), days


def natural_period(labels: Sequence[Label], places: Sequence[Place]) -> PeriodLength | None:
    """The length of period that dates are spaced by. None if evenly by another, such as quarters."""
    days = sorted({label.value for label in labels})
    dates = [datetime.date.fromordinal(day) for day in days]
    steps = [later - earlier for earlier, later in pairwise(days)]
    months = [later - earlier for earlier, later in pairwise(d.year * 12 + d.month for d in dates)]
    units = {label.unit for label in labels}
    if units == {"week"}:
        return "week"
    if units == {"month"} or (all(months) and steps and day_of_month(dates)):
        return None if len(months) > 1 and set(months) in ({3}, {6}, {12}) else "month"
    if len(steps) > 1 and len(set(steps)) == 1 and steps[0] not in (1, 7):
        return None
    if set(months) == {1} and min(steps) >= 25:
        return "month"
    if all(step % 7 == 0 for step in steps):
        return "week"
    if min(steps) == 1 and steps.count(7) * 2 < len(steps):
        return "day"
    usual = Counter(day % 7 for day in days).most_common(1)[0][0]
    odd = [place for label, place in zip(labels, places, strict=True) if label.value % 7 != usual]
    raise refusal(
        Message("The dates are not a day, a week or a month apart. Correct them, or choose a period length."),
        *(odd if len(odd) * 2 < len(days) else places),
        options=("period",),
    )


def day_of_month(dates: Sequence[datetime.date]) -> int | None:
    """The day on which all these dates fall, allowing for months too short to have it."""
    day = 31 if all((date + datetime.timedelta(1)).day == 1 for date in dates) else max(d.day for d in dates)
    return day if all(date.day == min(day, monthrange(date.year, date.month)[1]) for date in dates) else None
