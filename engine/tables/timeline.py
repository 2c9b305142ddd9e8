"""Gives each of a sheet's period labels its period in the scenario."""

import datetime
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.fields import MOST_PERIODS
from engine.model.scenario import Scenario
from engine.tables.dating import DAYS, day_of_month, natural_period, period_of, read_labels
from engine.tables.findings import Findings, refusal
from engine.tables.labels import Label, any_label
from engine.tables.options import ImportOptions, PeriodLength
from engine.tables.sheet import Cell, Place

_MOST_LABELS = 50 * MOST_PERIODS


@dataclass(frozen=True)
class Timeline:
    calendar: Calendar | None
    # For each label, its period from 0, or None if it is left out.
    periods: list[int | None]
    # For each label, a number that it shares only with other spellings of itself.
    slots: list[int]
    # The periods that the sheet covers, and those among them that it has no label for.
    span: range
    gaps: frozenset[int]


def build_timeline(
    cells: Sequence[Cell],
    places: Sequence[Place],
    options: ImportOptions,
    into: Scenario | None,
    findings: Findings,
) -> Timeline:
    """Blank `cells` stand for periods that have only their position."""
    check_label_count(len(cells))
    labels = _labels(cells, places, options, findings)
    theirs = into.calendar if into else None
    dated = labels[0].dated
    calendar = _calendar(labels, places, options, theirs, findings) if dated else None
    if calendar:
        slots = [label.value for label in labels]
        absent = _absent_weeks(labels, calendar)
        periods = [_index(calendar, label.date, absent) for label in labels]
        first = max(0, _index(calendar, options.start, absent)) if options.start else 0
    else:
        slots = periods = _ranks(labels) if dated else _counted(labels)
        early = (p for p, at in zip(periods, labels, strict=True) if dated and _before(at, options.start))
        first = max(early, default=-1) + 1
    first += options.skip or 0
    end = min(max(periods) + 1, first + (options.periods or max(periods) + 1))
    if first >= end:
        raise refusal(Message("No periods are left after those skipped."), options=("skip", "start"))
    if calendar:
        passed = [_index(calendar, date, absent) for date in absent]
        if any(first < period < end for period in passed):
            findings.warn(
                Message(
                    "The sheet has no week 53, so week 1 follows week 52, and the dates from then on "
                    "are a week earlier than the ISO calendar's."
                ),
                *(at for at, period in zip(places, periods, strict=True) if period in passed),
            )
        calendar = calendar.advanced(first + sum(period <= first for period in passed))
    elif options.start and not dated:
        unit = options.period or (labels[0].unit if labels[0].unit in DAYS else "week")
        calendar = Calendar(start=options.start, period=theirs.period if theirs else unit)
    shift = _offset(calendar, theirs, findings) - first if into else -first
    span = range(max(0, first + shift), end + shift)
    if not span:
        raise refusal(Message("All the sheet's dates are before the scenario's first period."), *places)
    if span.stop > MOST_PERIODS:
        raise refusal(
            Message(
                "The sheet spans {count:,} periods; the limit is {limit:,}.",
                count=span.stop,
                limit=MOST_PERIODS,
            ),
            options=("periods", "start"),
        )
    if past := [at for at, period in zip(places, periods, strict=True) if first <= period < -shift]:
        findings.warn(Message("Dates before the scenario's first period are left out."), *past)
    kept = [period + shift if period + shift in span else None for period in periods]
    calendar = theirs if into else calendar
    gaps = frozenset(span).difference(kept)
    if gaps:
        findings.warn(
            Message(
                "Periods that the sheet skips have no demand: {count:,} in all, the first being {first}.",
                count=len(gaps),
                first=calendar.date_of(min(gaps) + 1) if calendar else min(gaps) + 1,
            )
        )
    return Timeline(calendar, kept, slots, span, gaps)


def _absent_weeks(labels: list[Label], calendar: Calendar) -> list[datetime.date]:
    """The weeks 53 that a sheet passes over because all its years have 52: they are no gap in demand."""
    if calendar.period != "week" or any(
        at.unit != "week" or at.date.isocalendar().week == 53 for at in labels
    ):
        return []
    first, last = min(label.date for label in labels), max(label.date for label in labels)
    ends = (datetime.date(year, 12, 28).isocalendar() for year in range(first.year, last.year + 1))
    mondays = (datetime.date.fromisocalendar(end.year, 53, 1) for end in ends if end.week == 53)
    return [monday for monday in mondays if first < monday < last]


def _index(calendar: Calendar, date: datetime.date, absent: list[datetime.date]) -> int:
    return period_of(calendar, date) - 1 - bisect_left(absent, date)


def check_label_count(count: int) -> None:
    """Far more periods than a scenario holds may be read, since the planner may keep only some."""
    if count > _MOST_LABELS:
        raise refusal(Message("The sheet has over {count:,} different periods.", count=_MOST_LABELS))


def _before(label: Label, date: datetime.date | None) -> bool:
    return date is not None and label.date < date


def _labels(
    cells: Sequence[Cell], places: Sequence[Place], options: ImportOptions, findings: Findings
) -> list[Label]:
    known = [any_label(cell) for cell in cells]
    if all(known) or sum(label is not None and label.dated for label in known) * 2 > len(cells):
        labels = read_labels(cells, places, options.date_order, findings)
        dated = sum(label.dated for label in labels) * 2 >= len(labels)
        if odd := [place for label, place in zip(labels, places, strict=True) if label.dated != dated]:
            raise refusal(Message("Dates and undated periods are mixed."), *odd)
        if dated or len({label.unit for label in labels} - {""}) <= 1:
            return labels
    if len(cells) > 1 and any(cell != "" for cell in cells):
        findings.warn(
            Message("These are not all dates or period numbers, so they keep their order."), *places
        )
    return [Label(False, "", position) for position in range(len(cells))]


def _calendar(
    labels: list[Label],
    places: Sequence[Place],
    options: ImportOptions,
    theirs: Calendar | None,
    findings: Findings,
) -> Calendar | None:
    dates = sorted({label.date for label in labels})
    period: PeriodLength | None = options.period
    if period and (
        longer := [p for at, p in zip(labels, places, strict=True) if DAYS[at.unit] > DAYS[period]]
    ):
        raise refusal(
            Message("These periods cannot be split into shorter ones."), *longer, options=("period",)
        )
    if not period and theirs and labels[0].unit == "day" and len(dates) < 3:
        period = theirs.period if all(_starts_period(theirs, date) for date in dates) else None
    period = period or natural_period(labels, places)
    if period is None:
        findings.warn(
            Message("The dates are not a day, a week or a month apart, so the periods are only numbered."),
            *places,
            options=("period",),
        )
        return None
    if period == "month":
        day = day_of_month(dates) or 1
        start = dates[0].replace(day=min(day, dates[0].day))
        calendar = Calendar(start=start, period=period, day_of_month=day if day != start.day else None)
    else:
        calendar = Calendar(start=dates[0], period=period)
    if len({period_of(calendar, date) for date in dates}) < len(dates):
        findings.warn(Message("Dates that fall in the same period are added up."), options=("period",))
        anchor = Calendar(start=options.start, period=period) if options.start else theirs
        if anchor and anchor.period == period:
            calendar = anchor.advanced(period_of(anchor, dates[0]) - 1)
    return calendar


def _starts_period(calendar: Calendar, date: datetime.date) -> bool:
    return calendar.date_of(period_of(calendar, date)) == date


def _ranks(labels: list[Label]) -> list[int]:
    ranks = {value: rank for rank, value in enumerate(sorted({label.value for label in labels}))}
    return [ranks[label.value] for label in labels]


def _counted(labels: list[Label]) -> list[int]:
    """Numbered periods from 0. Weeks, months and days with no year may run on into the next."""
    values, unit = [label.value for label in labels], labels[0].unit
    ends = {"month": (12,), "quarter": (4,), "week": (52, 53), "": (52, 53)}.get(unit, ())
    if all(later == earlier + 1 or (earlier in ends and later == 1) for earlier, later in pairwise(values)):
        return list(range(len(values)))
    distinct = sorted(set(values))
    if unit == "day of year" or (unit and distinct[0] <= 1 and distinct[-1] in ends):
        # The run starts after its widest gap, if that is wider than the one at New Year.
        widest, start = max(((b - a, b) for a, b in pairwise(distinct)), default=(0, 0))
        year = 366 if unit == "day of year" else distinct[-1]
        if widest > max(2, distinct[0] + year - distinct[-1] + 1):
            values = [value + year * (value < start) for value in values]
    if unit == "day of year":
        return _ranks([label._replace(value=value) for label, value in zip(labels, values, strict=True)])
    lowest = min(values)
    return [value - lowest for value in values]


def _offset(ours: Calendar | None, theirs: Calendar | None, findings: Findings) -> int:
    """How many of the open scenario's periods pass before the sheet's first."""
    if ours is None or theirs is None:
        if ours or theirs:
            findings.warn(
                Message("Sheet and scenario are not both dated, so the sheet starts in period 1."),
                options=("start",) if theirs else (),
            )
        return 0
    if ours.period != theirs.period:
        raise refusal(
            Message(
                "The sheet's periods are not as long as the scenario's. Add them up to the scenario's "
                "period length, or import them as a new scenario."
            ),
            options=("period",),
        )
    if ours.period == "month":
        period = period_of(theirs, ours.start.replace(day=1) - datetime.timedelta(1)) + 1
    else:
        period = period_of(theirs, ours.start + datetime.timedelta(int(DAYS[ours.period]) // 2))
    if theirs.date_of(period) != ours.start:
        findings.warn(
            Message(
                "The sheet's periods start on other days: its {ours} is taken for the scenario's {theirs}.",
                ours=ours.start,
                theirs=theirs.date_of(period),
            )
        )
    return period - 1
