"""The labels of a sheet's periods, read together and moved to the days on which their periods start."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.fields import MOST_PERIODS
from engine.tables.dating import day_of_month, read_labels
from engine.tables.findings import Findings, refusal
from engine.tables.labels import Convention, Label, any_label, says_ending
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Place, words_of

MOST_LABELS = 50 * MOST_PERIODS
_UNITS = {
    "week": "week",
    "wk": "week",
    "hafta": "week",
    "kw": "week",
    "month": "month",
    "ay": "month",
    "year": "year",
    "yil": "year",
}
_STARTS = {"start", "starting", "beginning", "commencing", "baslangic", "baslangici", "of"}
_SUNDAY = 6
_FEWEST_TO_COMPARE = 6
_FAR_DAYS = 180


@dataclass(frozen=True)
class PeriodCells:
    """Blank `cells` stand for periods that have only their position."""

    cells: Sequence[Cell]
    places: Sequence[Place]
    # What stands above or before them, such as "Week ending".
    header: Cell = ""
    # Whether each item has rows for its own periods only, as in a long sheet.
    has_rows: bool = False

    @property
    def unit(self) -> str | None:
        """The length of period that the header names."""
        named = {_UNITS[word] for word in words_of(self.header) if word in _UNITS}
        return next((unit for unit in ("week", "month", "year") if unit in named), None)


def check_label_count(count: int, item: str = "") -> None:
    """Far more periods than a scenario holds may be read, since the planner may keep only some."""
    if count > MOST_LABELS:
        cause = Message("An item can have {limit:,} periods, not {count:,}.", limit=MOST_PERIODS, count=count)
        raise refusal(Message("Item “{item}”: {problem}", item=item[:40], problem=cause) if item else cause)


def far_dates(labels: Sequence[Label]) -> set[int]:
    """The few days, as ordinals, that lie far beyond all the others, as a mistyped year does."""
    days = sorted({label.value for label in labels if label.dated})
    few = max(1, min(3, len(days) // 15), len(days) // 50)
    if len(days) < _FEWEST_TO_COMPARE:
        return set()
    inner = days[few:-few]
    usual = max(later - earlier for earlier, later in pairwise(inner))
    far = max(_FAR_DAYS, min(inner[-1] - inner[0], 20 * usual), 4 * usual)
    early = [n + 1 for n in range(few) if days[n + 1] - days[n] > far]
    late = [n for n in range(len(days) - few, len(days)) if days[n] - days[n - 1] > far]
    return {*days[: max(early, default=0)], *days[min(late, default=len(days)) :]}


def closed_days(labels: Sequence[Label], calendar: Calendar | None, first: int, count: int) -> frozenset[int]:
    """Of `count` days from period `first`, those whose day of the week the sheet never has."""
    days = {label.value for label in labels}
    if not calendar or calendar.period != "day" or not labels[0].dated or len(days) < 10:
        return frozenset()
    start, open_days = calendar.date_of(first).toordinal(), {day % 7 for day in days}
    return frozenset(n for n in range(count) if (start + n) % 7 not in open_days)


def labels_of(
    given: PeriodCells, options: ImportOptions, theirs: Calendar | None, findings: Findings
) -> tuple[list[Label], Convention | None]:
    """With the order of day and month, if they showed one. `theirs` is the open scenario's calendar."""
    cells, places = given.cells, given.places
    check_label_count(len(cells))
    known = [any_label(cell) for cell in cells]
    if all(known) or sum(label is not None and label.dated for label in known) * 2 > len(cells):
        labels, order = read_labels(cells, places, options.date_order, findings, given.unit)
        dated = sum(label.dated for label in labels) * 2 >= len(labels)
        if odd := [place for label, place in zip(labels, places, strict=True) if label.dated != dated]:
            raise refusal(Message("Dates and undated periods are mixed."), *odd)
        if spilt := [place for label, place in zip(labels, places, strict=True) if label.spills]:
            findings.warn(
                Message("That year has 52 whole weeks, so its week 53 is added to the next week 1."), *spilt
            )
        if dated:
            return _at_starts(labels, given, options, theirs, findings), order
        if len({label.unit for label in labels} - {""}) <= 1:
            years = all(label.bare and 1990 < label.value < 2100 for label in labels)
            unit = "year" if years else given.unit or ""
            return [label._replace(unit=label.unit or unit) for label in labels], None
    if len(cells) > 1 and any(cell != "" for cell in cells):
        findings.warn(
            Message("These are not all dates or period numbers, so they keep their order."), *places
        )
    return [Label(False, "", position) for position in range(len(cells))], None


def _at_starts(
    labels: list[Label],
    given: PeriodCells,
    options: ImportOptions,
    theirs: Calendar | None,
    findings: Findings,
) -> list[Label]:
    if any(label.unit != "day" for label in labels):
        return labels
    dates = sorted({label.date for label in labels})
    steps = [(later - earlier).days for earlier, later in pairwise(dates)]
    mark = options.dates_mark
    if mark is None and (says_ending(given.header) or any(map(says_ending, given.cells[:3]))):
        mark = "end"
    elif mark is None and not _STARTS.isdisjoint(words_of(given.header)):
        mark = "start"
    monthly = given.unit == "month" or (given.unit is None and bool(steps) and min(steps) >= 28)
    if monthly and day_of_month(dates) == 31 and mark != "start":
        if mark is None and theirs and theirs.period == "month" and theirs.start.day > 27:
            return labels
        if mark is None:
            note = Message("Each date is the last day of its month, and stands for that month.")
            findings.warn(note, given.places[0], options=("dates_mark",))
        return [Label(True, "month", label.date.replace(day=1).toordinal()) for label in labels]
    if given.unit == "month" or any(step % 7 for step in steps):
        return labels
    weekly = given.unit == "week" or 7 in steps
    if mark is None and weekly and dates[0].weekday() == _SUNDAY:
        # pandas names a week by its Sunday. So does a sheet for a scenario whose weeks start on Mondays.
        ours = theirs.start.weekday() if theirs and theirs.period == "week" else None
        mark = "end" if ours == 0 or (words_of(given.header) == ["ds"] and ours != _SUNDAY) else None
        if mark or ours != _SUNDAY:
            findings.warn(
                Message("The dates are Sundays, and each is taken for the last day of its week.")
                if mark
                else Message("The dates are Sundays, and each is taken for the first day of its week."),
                given.places[0],
                options=("dates_mark",),
            )
    if mark == "end" and (weekly or not steps):
        return [label._replace(value=(label.date - datetime.timedelta(6)).toordinal()) for label in labels]
    return labels
