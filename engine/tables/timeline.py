"""Gives each of a sheet's period labels its period in the scenario."""

import datetime
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.fields import MOST_PERIODS
from engine.model.mapping import PeriodLength
from engine.model.scenario import Scenario
from engine.tables.dating import DAYS, day_of_month, natural_period
from engine.tables.findings import Findings, refusal
from engine.tables.labels import Convention, Label
from engine.tables.options import ImportOptions
from engine.tables.period_labels import PeriodCells, closed_days, far_dates, labels_of
from engine.tables.splitting import Split, Stretch

_LENGTHS: tuple[PeriodLength, ...] = ("day", "week", "month")
_OTHER_LENGTH = Message(
    "The sheet's periods are not as long as the scenario's. Choose the scenario's period length, to add "
    "them up or split them, or import them as a new scenario."
)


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
    # The length of a period, which undated labels such as W1 may also tell.
    length: str | None = None
    # The order of day and month that the labels showed.
    order: Convention | None = None
    # Where the sheet's periods are longer than the calendar's, all of the above count the sheet's.
    split: Split | None = None
    # For a history: the periods that the sheet covers only in part.
    partial: frozenset[int] = frozenset()
    # The days that are no working days, since the sheet never has their day of the week.
    closed: frozenset[int] = frozenset()
    labels: Sequence[Label] = ()
    # The numbers of the labels that are left out for lying far from the others.
    far: frozenset[int] = frozenset()
    # Whether a period's sales stay below zero where more came back than was sold.
    keeps_returns: bool = False

    @property
    def dates(self) -> tuple[datetime.date, datetime.date] | None:
        """The first and the last of those that count."""
        pairs = zip(self.labels, self.periods, strict=False)
        dates = [
            at.date for at, period in pairs if at.dated and period is not None and period not in self.partial
        ]
        return (min(dates), max(dates)) if dates else None


def build_timeline(
    given: PeriodCells, options: ImportOptions, into: Scenario | None, findings: Findings
) -> Timeline:
    """For a forecast, which lies from period 1 on."""
    theirs = into.calendar if into else None
    labels, order = labels_of(given, options, theirs, findings)
    if options.period and (stretches := _longer_periods(labels, options.period)):
        timeline = _split(stretches, options, theirs, findings)
    else:
        timeline = _placed(labels, given, options, into, findings)
    undated = next((unit for unit in (options.period, labels[0].unit) if unit in _LENGTHS), None)
    if far := far_dates(labels):
        places = (place for label, place in zip(labels, given.places, strict=True) if label.value in far)
        findings.doubt(Message("The date is far from all the others."), *places)
    length = timeline.calendar.period if timeline.calendar else undated
    closed = frozenset() if timeline.split else closed_days(labels, timeline.calendar, 1, timeline.span.stop)
    return replace(timeline, order=order, length=length, closed=closed, labels=labels)


def _longer_periods(labels: list[Label], wanted: PeriodLength) -> list[Stretch] | None:
    """Each label's first day and the day after its last, if its period is longer than the one wanted."""
    unit, values = labels[0].unit, sorted({label.value for label in labels})
    if labels[0].dated:
        starts = [label.date for label in labels]
        shortest = min((later - earlier for earlier, later in pairwise(values)), default=0)
        if unit == "day" or shortest > 80:
            unit = next(
                (name for name in ("year", "quarter", "month", "week") if 0.9 < shortest / DAYS[name] < 1.1),
                unit,
            )
    elif unit == "year" and values[0] > 1900:
        starts = [datetime.date(label.value, 1, 1) for label in labels]
    elif unit == "quarter" and values[0] > 4 * 1900:
        starts = [datetime.date((at.value - 1) // 4, (at.value - 1) % 4 * 3 + 1, 1) for at in labels]
    else:
        return None
    if DAYS[unit] <= DAYS[wanted]:
        return None
    steps = {"year": 12, "quarter": 3}.get(unit, 1)
    length = "week" if unit == "week" else "month"
    return [(start, Calendar(start=start, period=length).date_of(1 + steps)) for start in starts]


def _split(
    stretches: list[Stretch], options: ImportOptions, theirs: Calendar | None, findings: Findings
) -> Timeline:
    kept = sorted(set(stretches))[options.skip or 0 :]
    if not kept:
        raise refusal(Message("No periods are left after those skipped."), options=("skip", "start"))
    first = kept[0][0]
    monday = first + datetime.timedelta(-first.weekday() % 7)
    ours = Calendar(
        start=options.start or (monday if options.period == "week" else first), period=options.period
    )
    if theirs and theirs.period != ours.period:
        raise refusal(_OTHER_LENGTH, options=("period",))
    split = Split.of(kept, theirs or ours, options.periods or MOST_PERIODS)
    if not any(split.parts):
        raise refusal(Message("All the sheet's dates are before the scenario's first period."))
    findings.warn(
        Message(
            "The sheet's periods are shared out evenly by days. A period that it covers in part is left out."
        ),
        options=("period",),
    )
    numbers = {stretch: number for number, stretch in enumerate(kept)}
    periods, slots = [numbers.get(stretch) for stretch in stretches], [s[0].toordinal() for s in stretches]
    return Timeline(theirs or ours, periods, slots, range(len(kept)), frozenset(), split=split)


def _placed(
    labels: list[Label], given: PeriodCells, options: ImportOptions, into: Scenario | None, findings: Findings
) -> Timeline:
    places, theirs, dated = given.places, into.calendar if into else None, labels[0].dated
    calendar = _calendar(labels, given, options, theirs, findings) if dated else None
    if calendar:
        slots = [label.slot for label in labels]
        absent = absent_weeks(labels, calendar)
        periods = [index_of(calendar, label.date, absent) for label in labels]
        first = max(0, index_of(calendar, options.start, absent)) if options.start else 0
    else:
        slots = periods = _ranks(labels) if dated else counted(labels)
        early = (p for p, at in zip(periods, labels, strict=True) if dated and _before(at, options.start))
        first = max(early, default=-1) + 1
    first += options.skip or 0
    end = min(max(periods) + 1, first + (options.periods or max(periods) + 1))
    if first >= end:
        raise refusal(Message("No periods are left after those skipped."), options=("skip", "start"))
    if calendar:
        passed = [index_of(calendar, date, absent) for date in absent]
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
        unit = options.period or (labels[0].unit if labels[0].unit in _LENGTHS else "week")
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
    if gaps and not (into and given.has_rows):
        findings.warn(
            Message(
                "Periods that the sheet skips have no demand: {count:,} in all, the first being {first}.",
                count=len(gaps),
                first=calendar.date_of(min(gaps) + 1) if calendar else min(gaps) + 1,
            )
        )
    return Timeline(calendar, kept, slots, span, gaps)


def absent_weeks(labels: list[Label], calendar: Calendar) -> list[datetime.date]:
    """The weeks 53 that a sheet passes over because all its years have 52: they are no gap in demand."""
    if calendar.period != "week" or any(
        at.unit != "week" or at.date.isocalendar().week == 53 for at in labels
    ):
        return []
    first, last = min(label.date for label in labels), max(label.date for label in labels)
    ends = (datetime.date(year, 12, 28).isocalendar() for year in range(first.year, last.year + 1))
    mondays = (datetime.date.fromisocalendar(end.year, 53, 1) for end in ends if end.week == 53)
    return [monday for monday in mondays if first < monday < last]


def index_of(calendar: Calendar, date: datetime.date, absent: list[datetime.date]) -> int:
    return calendar.period_of(date) - 1 - bisect_left(absent, date)


def _before(label: Label, date: datetime.date | None) -> bool:
    return date is not None and label.date < date


def _calendar(
    labels: list[Label],
    given: PeriodCells,
    options: ImportOptions,
    theirs: Calendar | None,
    findings: Findings,
) -> Calendar | None:
    dates, places = sorted({label.date for label in labels}), given.places
    period: PeriodLength | None = options.period
    if not period and given.unit in _LENGTHS and DAYS[labels[0].unit] <= DAYS[given.unit]:
        period = "week" if given.unit == "week" else "month"
    # A few rows for an open scenario, such as promotions, are spaced by nothing in particular.
    is_patch = given.has_rows and theirs and theirs.period == "week" and len(dates) < 6
    if not period and theirs and labels[0].unit == "day" and (len(dates) < 3 or is_patch):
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
    if len({calendar.period_of(date) for date in dates}) < len(dates):
        findings.warn(Message("Dates that fall in the same period are added up."), options=("period",))
        anchor = Calendar(start=options.start, period=period) if options.start else theirs
        if anchor and anchor.period == period:
            calendar = anchor.advanced(anchor.period_of(dates[0]) - 1)
    return calendar


def _starts_period(calendar: Calendar, date: datetime.date) -> bool:
    return calendar.date_of(calendar.period_of(date)) == date


def _ranks(labels: list[Label]) -> list[int]:
    ranks = {value: rank for rank, value in enumerate(sorted({label.value for label in labels}))}
    return [ranks[label.value] for label in labels]


def counted(labels: list[Label]) -> list[int]:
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
            _OTHER_LENGTH,
            options=("period",),
        )
    if ours.period == "month":
        period = theirs.period_of(ours.start.replace(day=1) - datetime.timedelta(1)) + 1
    else:
        period = theirs.period_of(ours.start + datetime.timedelta(int(DAYS[ours.period]) // 2))
    if theirs.date_of(period) != ours.start:
        findings.warn(
            Message(
                "The sheet's periods start on other days: its {ours} is taken for the scenario's {theirs}.",
                ours=ours.start,
                theirs=theirs.date_of(period),
            )
        )
    return period - 1
